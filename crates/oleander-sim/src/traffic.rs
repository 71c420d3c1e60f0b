//! What crossed the bus.

use std::{iter::Sum, ops::AddAssign, time::Duration};

use oleander_emulator::Counters;

/// What crossed the bus in one frame or many. Add them up with `+=` or `sum`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Traffic {
    bytes: u64,
    transfers: u64,
    bus_time: Duration,
    pub(crate) foreign_time: Duration,
}

impl Traffic {
    /// Every byte on the wire: commands, pixels and framing.
    pub fn bytes(&self) -> u64 {
        self.bytes
    }

    /// The number of transfers.
    pub fn transfers(&self) -> u64 {
        self.transfers
    }

    /// The modelled time: bytes at the bus's clock, the cost of each transfer, and waits. By
    /// default those are the chip's fastest clock and 2 µs.
    pub fn bus_time(&self) -> Duration {
        self.bus_time
    }

    /// The longest that a pixel showed what neither the frame before nor its own has there. Of many
    /// frames, it is the longest in any.
    pub fn foreign_time(&self) -> Duration {
        self.foreign_time
    }
}

impl From<Counters> for Traffic {
    fn from(counters: Counters) -> Self {
        Self {
            bytes: counters.bytes(),
            transfers: counters.transfers(),
            bus_time: counters.bus_time(),
            foreign_time: Duration::ZERO,
        }
    }
}

impl AddAssign for Traffic {
    fn add_assign(&mut self, other: Self) {
        self.bytes += other.bytes;
        self.transfers += other.transfers;
        self.bus_time = self.bus_time.saturating_add(other.bus_time);
        self.foreign_time = self.foreign_time.max(other.foreign_time);
    }
}

impl Sum for Traffic {
    fn sum<I: Iterator<Item = Self>>(frames: I) -> Self {
        frames.fold(Self::default(), |mut total, frame| {
            total += frame;
            total
        })
    }
}
