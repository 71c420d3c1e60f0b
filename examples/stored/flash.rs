//! Stands in for a board's flash on a desktop: two pages in a file.

use std::io::{Read, Seek, SeekFrom, Write};

use embedded_storage_async::nor_flash::{ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash};

const PAGE: usize = 256;
pub(crate) const ERASED: [u8; 2 * PAGE] = [0xFF; 2 * PAGE];

pub(crate) struct Flash<F>(pub(crate) F);

impl<F> ErrorType for Flash<F> {
    type Error = NorFlashErrorKind;
}

impl<F: Read + Write + Seek> Flash<F> {
    fn at(
        &mut self,
        offset: u32,
        act: impl FnOnce(&mut F) -> std::io::Result<()>,
    ) -> Result<(), NorFlashErrorKind> {
        let done = self.0.seek(SeekFrom::Start(offset.into())).and_then(|_| act(&mut self.0));
        done.map_err(|_| NorFlashErrorKind::Other)
    }
}

impl<F: Read + Write + Seek> ReadNorFlash for Flash<F> {
    const READ_SIZE: usize = 1;

    async fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        self.at(offset, |file| file.read_exact(bytes))
    }

    fn capacity(&self) -> usize {
        ERASED.len()
    }
}

impl<F: Read + Write + Seek> NorFlash for Flash<F> {
    const WRITE_SIZE: usize = 1;
    const ERASE_SIZE: usize = PAGE;

    async fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        self.at(from, |file| file.write_all(&ERASED[from as usize..to as usize]))
    }

    /// A write can only clear bits.
    async fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        let mut cells = vec![0; bytes.len()];
        self.read(offset, &mut cells).await?;
        cells.iter_mut().zip(bytes).for_each(|(cell, byte)| *cell &= byte);
        self.at(offset, |file| file.write_all(&cells))
    }
}
