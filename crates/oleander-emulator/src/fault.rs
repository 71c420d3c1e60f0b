//! Bus errors, and the faults and limits that a test sets to cause them.

use core::fmt;
use embedded_hal::{digital, i2c, spi};

/// Why a handle's operation failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BusError {
    /// A [`Fault`] struck.
    Injected,
    /// The transfer was above the limit; none of it was sent.
    TooLong {
        /// The size of the transfer.
        bytes: usize,
        /// The largest size allowed.
        limit: usize,
    },
    /// The write was empty, and empty writes are refused.
    Empty,
    /// Nothing answered at this I2C address.
    NoAcknowledge(u8),
    /// The awaited level or edge would never come, as the frame-sync pin is idle.
    NoSignal,
}

impl fmt::Display for BusError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Injected => f.write_str("injected bus fault"),
            Self::TooLong { bytes, limit } => {
                write!(f, "a transfer of {bytes} bytes is above the limit of {limit}")
            }
            Self::Empty => f.write_str("the bus refuses empty writes"),
            Self::NoAcknowledge(address) => write!(f, "nothing at I2C address {address:02X}"),
            Self::NoSignal => f.write_str("the frame-sync pin is idle, so the wait would not end"),
        }
    }
}

impl core::error::Error for BusError {}

impl spi::Error for BusError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl digital::Error for BusError {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl i2c::Error for BusError {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::NoAcknowledge(_) => {
                i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Address)
            }
            _ => i2c::ErrorKind::Other,
        }
    }
}

/// How much of a failing operation reaches the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Delivery {
    /// No byte; a pin keeps its level.
    Nothing,
    /// At most this many bytes; a pin changes unless it is zero.
    First(usize),
    /// Every byte; a pin changes. Only the report is wrong.
    All,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operation {
    Transfer,
    PinChange,
}

/// One failure to come. Operations are counted from zero, from when the fault is injected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fault {
    operation: Operation,
    countdown: u64,
    delivery: Delivery,
}

impl Fault {
    /// Fails the `nth` SPI or I2C transfer. A parallel bus has only pins to fail.
    pub const fn transfer(nth: u64, delivery: Delivery) -> Self {
        Self { operation: Operation::Transfer, countdown: nth, delivery }
    }

    /// Fails the `nth` call that sets any output pin.
    pub const fn pin_change(nth: u64, delivery: Delivery) -> Self {
        Self { operation: Operation::PinChange, countdown: nth, delivery }
    }
}

/// What the host's side of the bus refuses or spoils.
#[derive(Clone, Default)]
pub(crate) struct Hazards {
    pub(crate) fault: Option<Fault>,
    pub(crate) transfer_limit: Option<usize>,
    pub(crate) refuse_empty: bool,
}

impl Hazards {
    pub(crate) fn check_size(&self, bytes: usize) -> Result<(), BusError> {
        match self.transfer_limit {
            Some(limit) if bytes > limit => Err(BusError::TooLong { bytes, limit }),
            _ if bytes == 0 && self.refuse_empty => Err(BusError::Empty),
            _ => Ok(()),
        }
    }

    /// Counts an operation of `size` units; gives the units that arrive and what the caller is told.
    pub(crate) fn attempt(
        &mut self,
        operation: Operation,
        size: usize,
    ) -> (usize, Result<(), BusError>) {
        let Some(fault) = self.fault.as_mut().filter(|f| f.operation == operation) else {
            return (size, Ok(()));
        };
        if fault.countdown > 0 {
            fault.countdown -= 1;
            return (size, Ok(()));
        }
        let delivered = match fault.delivery {
            Delivery::Nothing => 0,
            Delivery::First(count) => count.min(size),
            Delivery::All => size,
        };
        self.fault = None;
        (delivered, Err(BusError::Injected))
    }
}
