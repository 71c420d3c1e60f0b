//! 3-wire SPI, whose ninth bit stands for the D/C pin.

use embedded_hal::spi::SpiDevice;
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;

use super::{AsyncBus, Bus, BusKind, Interface, LONGEST_TRANSFER, Payload, kind};

const PACKED: usize = LONGEST_TRANSFER / 8 * 9;

/// 9-bit SPI on an ordinary 8-bit device, blocking or async as the device is.
///
/// Words are packed into bytes. The chip drops the spare bits at the end when chip select rises,
/// so chip select must be wired.
#[derive(Debug)]
pub struct ThreeWireSpi<S> {
    device: S,
}

impl<S> ThreeWireSpi<S> {
    /// A bus on an `SpiDevice`.
    pub const fn new(device: S) -> Self {
        Self { device }
    }

    /// Gives the device back.
    pub fn release(self) -> S {
        self.device
    }
}

fn pack<'a>(payload: Payload, bytes: &[u8], packed: &'a mut [u8; PACKED]) -> &'a [u8] {
    let dc = u16::from(payload != Payload::Command) << 8;
    for (index, &byte) in bytes.iter().enumerate() {
        let bit = index * 9;
        let [high, low] = ((dc | u16::from(byte)) << (7 - bit % 8)).to_be_bytes();
        packed[bit / 8] |= high;
        packed[bit / 8 + 1] = low;
    }
    &packed[..(bytes.len() * 9).div_ceil(8)]
}

impl<S> Interface for ThreeWireSpi<S> {
    type Kind = kind::ThreeWireSpi;

    fn kind(&self) -> BusKind {
        BusKind::ThreeWireSpi
    }
}

impl<S: SpiDevice> Bus for ThreeWireSpi<S> {
    type Error = S::Error;

    fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), Self::Error> {
        for words in bytes.chunks(LONGEST_TRANSFER) {
            self.device.write(pack(payload, words, &mut [0; PACKED]))?;
        }
        Ok(())
    }
}

impl<S: AsyncSpiDevice> AsyncBus for ThreeWireSpi<S> {
    type Error = S::Error;

    async fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), Self::Error> {
        for words in bytes.chunks(LONGEST_TRANSFER) {
            self.device.write(pack(payload, words, &mut [0; PACKED])).await?;
        }
        Ok(())
    }
}
