//! The chip's input pins, and the parallel buses that are made of them.

use crate::controller::Level;
use crate::fault::Operation;
use crate::{Bus, BusError, Emulator, Event, Link, Observer, Slip};
use core::{array, mem};
use embedded_hal::digital::{ErrorType, OutputPin};

/// The write strobe of a parallel bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strobe {
    /// WR#, which idles high and latches as it rises.
    Wr8080,
    /// E, which idles low and latches as it falls.
    E6800,
}

#[derive(Clone, Copy, Debug)]
enum Role {
    DataCommand,
    Reset,
    ChipSelect,
    Data { bit: usize },
    Strobe(Strobe, Bus),
}

/// One of the chip's inputs, as the host's `OutputPin`.
#[derive(Clone, Debug)]
pub struct Pin<L> {
    link: L,
    role: Role,
}

impl<L: Link> Pin<L> {
    /// D/C#, low at first.
    pub fn dc(link: L) -> Self {
        Self { link, role: Role::DataCommand }
    }

    /// RES#, high at first.
    pub fn reset(link: L) -> Self {
        Self { link, role: Role::Reset }
    }

    /// CS#. An [`SpiBus`](super::SpiBus) needs it low; a [`Parallel`] bus takes it as tied low
    /// until it is first set.
    pub fn cs(link: L) -> Self {
        Self { link, role: Role::ChipSelect }
    }

    fn set(&self, high: bool) -> Result<(), BusError> {
        let mut emulator = self.link.emulator().borrow_mut();
        emulator.counters.pin_changes += 1;
        let (changes, outcome) = emulator.hazards.attempt(Operation::PinChange, 1);
        if changes == 1 {
            emulator.drive(self.role, high, self.link.observer());
        }
        outcome
    }
}

impl<L> ErrorType for Pin<L> {
    type Error = BusError;
}

impl<L: Link> OutputPin for Pin<L> {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.set(true)
    }
}

/// Makes the pins of a parallel bus. R/W# and RD# are taken as tied for writing.
///
/// On 16 bits, opcodes and parameters use the low byte.
#[derive(Debug)]
#[non_exhaustive]
pub struct Parallel;

impl Parallel {
    /// D0 to D7, and the strobe.
    pub fn eight_bit<L: Link + Clone>(link: L, strobe: Strobe) -> ([Pin<L>; 8], Pin<L>) {
        Self::pins(link, Role::Strobe(strobe, Bus::Parallel8))
    }

    /// D0 to D15, and the strobe.
    pub fn sixteen_bit<L: Link + Clone>(link: L, strobe: Strobe) -> ([Pin<L>; 16], Pin<L>) {
        Self::pins(link, Role::Strobe(strobe, Bus::Parallel16))
    }

    fn pins<L: Clone, const N: usize>(link: L, role: Role) -> ([Pin<L>; N], Pin<L>) {
        let data = array::from_fn(|bit| Pin { link: link.clone(), role: Role::Data { bit } });
        (data, Pin { link, role })
    }
}

impl Emulator {
    fn drive(&mut self, role: Role, high: bool, observer: &dyn Observer) {
        let lines = &mut self.lines;
        let slips = &mut self.controller.slips;
        lines.cycles.set_pin();
        match role {
            Role::Data { bit } => {
                let word = lines.data & !(1 << bit) | u16::from(high) << bit;
                if mem::replace(&mut lines.data, word) != word {
                    lines.cycles.move_data(slips);
                }
            }
            Role::DataCommand => {
                let level = Level::from_high(high);
                if mem::replace(&mut lines.dc, level) != level {
                    lines.cycles.move_address();
                    self.check_flushed();
                }
            }
            Role::ChipSelect => {
                if lines.selected.replace(!high) != Some(!high) {
                    lines.nine_bit = Default::default();
                    lines.end_run();
                    let is_early = high && self.controller.ends_in_pixels_on_spi();
                    self.deselected_in_pixels += u64::from(is_early);
                    self.check_flushed();
                }
            }
            Role::Reset => {
                lines.end_run();
                if self.controller.set_reset_pin(high) {
                    observer.observe(Event::Reset);
                }
            }
            Role::Strobe(strobe, bus) => {
                let active = high == (strobe == Strobe::E6800);
                if mem::replace(&mut lines.strobe_active, active) == active
                    || lines.selected == Some(false)
                {
                    return;
                }
                if active {
                    let setup_ns = if strobe == Strobe::E6800 { 24 } else { 10 };
                    lines.cycles.start_strobe(setup_ns, slips);
                } else {
                    lines.cycles.latch(slips);
                    self.latch(bus, observer);
                }
            }
        }
    }

    fn check_flushed(&mut self) {
        if mem::take(&mut self.lines.unflushed) {
            self.controller.slips.push(Slip::PinMovedBeforeFlush);
        }
    }

    fn latch(&mut self, bus: Bus, observer: &dyn Observer) {
        let (level, word) = (self.lines.dc, self.lines.data);
        if self.lines.run.replace(level) != Some(level) {
            self.begin_transfer(Some(bus));
        }
        if bus == Bus::Parallel16 {
            self.clock_out(bus, 2);
            self.controller.receive_word(level, word, observer);
        } else {
            self.clock_out(bus, 1);
            self.controller.receive(level, &[word as u8], observer);
        }
        self.watch_glass();
    }
}
