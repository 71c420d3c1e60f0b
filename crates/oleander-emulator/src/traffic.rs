//! Counts what crosses the bus, and turns it into time.

use crate::{Bus, Emulator, Event, Observer, Slip};
use core::time::Duration;

const NANOS_PER_SECOND: u64 = 1_000_000_000;

/// Totals of bus traffic.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counters {
    bytes: u64,
    transfers: u64,
    pub(crate) pin_changes: u64,
    waits: u64,
    waited: Duration,
    sending: Duration,
}

impl Counters {
    /// Every byte on the wire, I2C addresses and control bytes and 3-wire padding included.
    pub fn bytes(&self) -> u64 {
        self.bytes
    }

    /// SPI and I2C transactions. On a parallel bus, unbroken runs of cycles at one D/C level.
    pub fn transfers(&self) -> u64 {
        self.transfers
    }

    /// Calls that set an output pin.
    pub fn pin_changes(&self) -> u64 {
        self.pin_changes
    }

    /// The number of delays.
    pub fn waits(&self) -> u64 {
        self.waits
    }

    /// The length of all delays together.
    pub fn waited(&self) -> Duration {
        self.waited
    }

    /// Bytes at the bus clock, plus the cost of each transfer, plus delays.
    pub fn bus_time(&self) -> Duration {
        self.sending.saturating_add(self.waited)
    }
}

impl Emulator {
    /// Opens a transfer. Direct calls have no `bus`, and suit any bus width that the chip is set to.
    pub(crate) fn begin_transfer(&mut self, bus: Option<Bus>) {
        self.counters.transfers += 1;
        self.spend(self.transfer_cost);
        if let Some(bus) = bus.filter(|&bus| !self.module().chip().has_bus(bus)) {
            self.controller.slips.push(Slip::NoSuchBus(bus));
        }
        self.controller.begin_transfer(bus);
    }

    /// Lets the time of `bytes` on `bus` pass.
    pub(crate) fn clock_out(&mut self, bus: Bus, bytes: usize) {
        self.counters.bytes += bytes as u64;
        self.spend(self.wire_time(bus, bytes));
    }

    pub(crate) fn wire_time(&self, bus: Bus, bytes: usize) -> Duration {
        let bytes = bytes as u64;
        let clocks = match bus {
            Bus::Spi | Bus::ThreeWireSpi => bytes * 8,
            Bus::I2c => bytes * 9,
            Bus::Parallel8 => bytes,
            Bus::Parallel16 => bytes / 2,
        };
        let hertz = match self.clock {
            Some(hertz) => hertz.get(),
            None => self.module().chip().clock_limit(bus),
        };
        Duration::from_nanos(clocks.saturating_mul(NANOS_PER_SECOND) / u64::from(hertz))
    }

    /// A delay on the driver's part.
    pub(crate) fn pause(&mut self, time: Duration, observer: &dyn Observer) {
        observer.observe(Event::Wait(time));
        self.counters.waits += 1;
        self.counters.waited = self.counters.waited.saturating_add(time);
        self.advance(time);
    }

    fn spend(&mut self, time: Duration) {
        self.counters.sending = self.counters.sending.saturating_add(time);
        self.controller.elapse(time);
    }
}
