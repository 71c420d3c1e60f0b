//! Keeps the settings in two pages of any NOR flash. It needs neither `std` nor a heap.
//!
//! sequential-storage appends each record with a checksum, so a power cut in mid-write leaves the
//! record before, and it spreads the wear.

use embedded_storage_async::nor_flash::NorFlash;
use sequential_storage::{
    Error,
    cache::{Cache, Uncached},
    map::{MapConfig, MapStorage, PostcardValue},
};

use crate::config::Config;

/// postcard stores no field names. When the struct changes, take a new key, and read the old one
/// into the old struct.
const KEY: u8 = 1;
const LONGEST_RECORD: usize = 96;

impl PostcardValue<'_> for Config {}

pub(crate) struct Store<F: NorFlash>(MapStorage<u8, F, Cache<Uncached, Uncached, Uncached, u8>>);

impl<F: NorFlash> Store<F> {
    /// A store in the first two pages of `flash`.
    pub(crate) fn new(flash: F) -> Self {
        let pages = const { MapConfig::new(0..2 * F::ERASE_SIZE as u32) };
        Self(MapStorage::new(flash, pages, Cache::new_uncached()))
    }

    /// The settings that were last saved whole, or else the defaults.
    pub(crate) async fn load(&mut self) -> Result<Config, Error<F::Error>> {
        Ok(self.0.fetch_item(&mut [0; LONGEST_RECORD], &KEY).await?.unwrap_or_default())
    }

    pub(crate) async fn save(&mut self, config: &Config) -> Result<(), Error<F::Error>> {
        self.0.store_item(&mut [0; LONGEST_RECORD], &KEY, config).await
    }
}
