//! I2C.

use super::{AsyncBus, Bus, BusKind, Interface, LONGEST_I2C_PAYLOAD, Payload, kind};

const SA0_LOW_ADDRESS: u8 = 0x3C;
const COMMANDS_FOLLOW: u8 = 0x00;
const DATA_FOLLOWS: u8 = 0x40;
const MESSAGE: usize = 1 + LONGEST_I2C_PAYLOAD;

/// I2C, blocking or async as the device is.
#[derive(Debug)]
pub struct I2c<I> {
    device: I,
    address: u8,
}

impl<I> I2c<I> {
    /// A bus to the chip at address 0x3C, which has SA0 low.
    pub const fn new(device: I) -> Self {
        Self { device, address: SA0_LOW_ADDRESS }
    }

    /// Sets the 7-bit address: 0x3D with SA0 high.
    #[must_use]
    pub const fn address(mut self, address: u8) -> Self {
        self.address = address;
        self
    }

    /// Gives the device back.
    pub fn release(self) -> I {
        self.device
    }
}

/// One slice, because some HALs put a repeated start between the writes of a transaction.
fn frame<'a>(payload: Payload, bytes: &[u8], message: &'a mut [u8; MESSAGE]) -> &'a [u8] {
    message[0] = match payload {
        Payload::Command => COMMANDS_FOLLOW,
        Payload::Parameters | Payload::Pixels => DATA_FOLLOWS,
    };
    message[1..=bytes.len()].copy_from_slice(bytes);
    &message[..=bytes.len()]
}

impl<I> Interface for I2c<I> {
    type Kind = kind::I2c;

    fn kind(&self) -> BusKind {
        BusKind::I2c
    }
}

impl<I: embedded_hal::i2c::I2c> Bus for I2c<I> {
    type Error = I::Error;

    fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), Self::Error> {
        for part in bytes.chunks(LONGEST_I2C_PAYLOAD) {
            self.device.write(self.address, frame(payload, part, &mut [0; MESSAGE]))?;
        }
        Ok(())
    }
}

impl<I: embedded_hal_async::i2c::I2c> AsyncBus for I2c<I> {
    type Error = I::Error;

    async fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), Self::Error> {
        for part in bytes.chunks(LONGEST_I2C_PAYLOAD) {
            self.device.write(self.address, frame(payload, part, &mut [0; MESSAGE])).await?;
        }
        Ok(())
    }
}
