//! The buses, and the traits for adding one.

mod exclusive;
mod i2c;
mod parallel;
mod spi;
mod three_wire;

use embedded_hal::delay::DelayNs;
pub use exclusive::{ExclusiveSpi, ExclusiveSpiError};
pub use i2c::I2c;
pub use parallel::{Parallel, Port, Word};
pub use spi::{Spi, SpiError};
pub use three_wire::ThreeWireSpi;

/// The most bytes that a [`Display`](crate::Display) gives a bus at once, unless the bus
/// [takes more](Interface::takes_long_transfers) and the user allows it.
pub const LONGEST_TRANSFER: usize = 256;

/// The most that an I2C write carries after its control byte: the nRF52832 takes 255 bytes in all.
pub(crate) const LONGEST_I2C_PAYLOAD: usize = 254;

/// The kinds of bus that a chip can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BusKind {
    /// SPI with a D/C pin.
    Spi,
    /// SPI with nine bits a word.
    ThreeWireSpi,
    /// I2C.
    I2c,
    /// 8080 or 6800, 8 bits wide.
    Parallel8,
    /// 8080 or 6800, 16 bits wide.
    Parallel16,
}

impl BusKind {
    /// A short name in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Spi => "spi",
            Self::ThreeWireSpi => "spi3",
            Self::I2c => "i2c",
            Self::Parallel8 => "parallel8",
            Self::Parallel16 => "parallel16",
        }
    }
}

/// Each [`BusKind`] as a type, for the check at compile time.
pub mod kind {
    /// SPI with a D/C pin.
    #[derive(Debug)]
    pub enum Spi {}
    /// SPI with nine bits a word.
    #[derive(Debug)]
    pub enum ThreeWireSpi {}
    /// I2C.
    #[derive(Debug)]
    pub enum I2c {}
    /// 8080 or 6800, 8 bits wide.
    #[derive(Debug)]
    pub enum Parallel8 {}
    /// 8080 or 6800, 16 bits wide.
    #[derive(Debug)]
    pub enum Parallel16 {}
}

/// What the bytes of a transfer are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Payload {
    /// Bytes with D/C low.
    Command,
    /// Parameters, with D/C high.
    Parameters,
    /// Pixels, with D/C high. A 16-bit bus takes two bytes a cycle, the high one first.
    Pixels,
}

/// What blocking and async buses have in common.
pub trait Interface {
    /// One of the types in [`kind`], or [`BusKind`] for a bus that is chosen at run time.
    type Kind;

    /// The same as a value.
    fn kind(&self) -> BusKind;

    /// Whether it can be given more than [`LONGEST_TRANSFER`] bytes at once.
    fn takes_long_transfers(&self) -> bool {
        false
    }
}

/// A blocking bus.
pub trait Bus: Interface {
    /// Why a transfer failed.
    type Error;

    /// Sends from 1 to [`LONGEST_TRANSFER`] bytes, which are in RAM, and returns when they are out,
    /// or queued for [`finish`](Self::finish).
    fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), Self::Error>;

    /// What a display calls: [`send`](Self::send) with its delay, for a bus that times its own pins.
    #[inline(always)]
    fn send_paced(
        &mut self,
        payload: Payload,
        bytes: &[u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error>
    where
        Self: Sized,
    {
        let _ = delay;
        self.send(payload, bytes)
    }

    /// Called before each pause and at the end of each update. Returns when all that was sent is
    /// out, and the chip is let go.
    #[inline(always)]
    fn finish(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// An async bus.
#[expect(async_fn_in_trait, reason = "embedded executors need no `Send` bound")]
pub trait AsyncBus: Interface {
    /// Why a transfer failed.
    type Error;

    /// See [`Bus::send`].
    async fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), Self::Error>;

    /// See [`Bus::finish`].
    async fn finish(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}
