//! 4-wire SPI.

use embedded_hal::{digital::OutputPin, spi::SpiDevice};
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;

use super::{AsyncBus, Bus, BusKind, Interface, Payload, kind};

/// SPI in mode 0 or 3 with a D/C pin, blocking or async as the device is.
///
/// Chip select is the device's business, and rises after every transfer. If the panel has the bus
/// to itself, prefer [`ExclusiveSpi`](super::ExclusiveSpi).
#[derive(Debug)]
pub struct Spi<S, P> {
    device: S,
    dc: P,
}

/// Why a transfer on [`Spi`] failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SpiError<S, P> {
    /// The SPI device failed.
    Device(S),
    /// The D/C pin failed.
    DataCommand(P),
}

impl<S, P: OutputPin> Spi<S, P> {
    /// A bus on an `SpiDevice`, which drives chip select, and the D/C pin.
    pub const fn new(device: S, dc: P) -> Self {
        Self { device, dc }
    }

    /// Gives the device and the pin back.
    pub fn release(self) -> (S, P) {
        (self.device, self.dc)
    }

    /// A transaction ends with the FIFO empty, so D/C is free to move. It is set every time, as
    /// another display may share it.
    #[inline]
    fn announce<E>(&mut self, payload: Payload) -> Result<(), SpiError<E, P::Error>> {
        let level = (payload != Payload::Command).into();
        self.dc.set_state(level).map_err(SpiError::DataCommand)
    }
}

impl<S, P> Interface for Spi<S, P> {
    type Kind = kind::Spi;

    fn kind(&self) -> BusKind {
        BusKind::Spi
    }

    fn takes_long_transfers(&self) -> bool {
        true
    }
}

impl<S: SpiDevice, P: OutputPin> Bus for Spi<S, P> {
    type Error = SpiError<S::Error, P::Error>;

    #[inline]
    fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), Self::Error> {
        self.announce(payload)?;
        self.device.write(bytes).map_err(SpiError::Device)
    }
}

impl<S: AsyncSpiDevice, P: OutputPin> AsyncBus for Spi<S, P> {
    type Error = SpiError<S::Error, P::Error>;

    async fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), Self::Error> {
        self.announce(payload)?;
        self.device.write(bytes).await.map_err(SpiError::Device)
    }
}
