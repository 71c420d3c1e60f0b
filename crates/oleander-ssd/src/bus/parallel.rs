//! The 8080 and 6800 parallel buses.

use embedded_hal::{
    delay::DelayNs,
    digital::{OutputPin, PinState},
};

use super::{Bus, BusKind, Interface, Payload, kind};
use crate::NoDelay;

/// Half of the chips' 300 ns cycle, which also covers the 60 ns that the strobe needs at each level.
const HALF_CYCLE_NS: u32 = 150;
/// From D/C to the first strobe: what a 6800 bus needs, and more than an 8080 does.
const SETUP_NS: u32 = 24;

mod sealed {
    pub trait Sealed {}
    impl Sealed for u8 {}
    impl Sealed for u16 {}
}

/// The width of a [`Port`]: `u8` or `u16`.
pub trait Word: sealed::Sealed {
    #[doc(hidden)]
    type Kind;
    #[doc(hidden)]
    const KIND: BusKind;
    #[doc(hidden)]
    fn from_bits(bits: u16) -> Self;
}

impl Word for u8 {
    type Kind = kind::Parallel8;
    const KIND: BusKind = BusKind::Parallel8;

    fn from_bits(bits: u16) -> Self {
        bits as u8
    }
}

impl Word for u16 {
    type Kind = kind::Parallel16;
    const KIND: BusKind = BusKind::Parallel16;

    fn from_bits(bits: u16) -> Self {
        bits
    }
}

/// The data lines of a parallel bus. An array of 8 or 16 pins, D0 first, is one; implement it on a
/// GPIO port's output register to set all the lines at once.
pub trait Port {
    /// `u8` or `u16`.
    type Word: Word;
    /// Why the lines could not be set.
    type Error;

    /// Puts a word on the lines.
    fn put(&mut self, word: Self::Word) -> Result<(), Self::Error>;
}

fn put_bits<P: OutputPin>(pins: &mut [P], word: u16) -> Result<(), P::Error> {
    let mut lines = pins.iter_mut().enumerate();
    lines.try_for_each(|(bit, pin)| pin.set_state((word >> bit & 1 != 0).into()))
}

impl<P: OutputPin> Port for [P; 8] {
    type Word = u8;
    type Error = P::Error;

    fn put(&mut self, word: u8) -> Result<(), P::Error> {
        put_bits(self, word.into())
    }
}

impl<P: OutputPin> Port for [P; 16] {
    type Word = u16;
    type Error = P::Error;

    fn put(&mut self, word: u16) -> Result<(), P::Error> {
        put_bits(self, word)
    }
}

/// A write-only 8080 or 6800 bus, as wide as its [`Port`]. Its pins share the port's error type.
///
/// A [`Display`](crate::Display) holds each cycle to the chips' 300 ns with its own delay, unless
/// [`paced`](Self::paced) gives another.
#[derive(Debug)]
pub struct Parallel<P, DC, W, CS, D = NoDelay> {
    port: P,
    dc: DC,
    strobe: W,
    select: CS,
    /// The level that the strobe goes to when the chip latches a word.
    latch: PinState,
    /// `None` borrows the display's.
    pace: Option<D>,
}

impl<P, DC, W, CS> Parallel<P, DC, W, CS> {
    /// An 8080 bus. Tie RD# high.
    pub const fn i8080(port: P, dc: DC, wr: W, cs: CS) -> Self {
        Self::new(port, dc, wr, cs, PinState::High)
    }

    /// A 6800 bus. Tie R/W# low.
    pub const fn m6800(port: P, dc: DC, e: W, cs: CS) -> Self {
        Self::new(port, dc, e, cs, PinState::Low)
    }

    const fn new(port: P, dc: DC, strobe: W, select: CS, latch: PinState) -> Self {
        Self { port, dc, strobe, select, latch, pace: None }
    }

    /// Times the cycles with `pace`: a finer delay than the display's, or [`NoDelay`] on an MCU
    /// whose pins are slow enough by themselves.
    pub fn paced<D: DelayNs>(self, pace: D) -> Parallel<P, DC, W, CS, D> {
        let Self { port, dc, strobe, select, latch, .. } = self;
        Parallel { port, dc, strobe, select, latch, pace: Some(pace) }
    }
}

impl<P, DC, W, CS, D> Parallel<P, DC, W, CS, D> {
    /// Gives back the port, D/C, the strobe and chip select.
    pub fn release(self) -> (P, DC, W, CS) {
        (self.port, self.dc, self.strobe, self.select)
    }
}

impl<P: Port, DC, W, CS, D> Interface for Parallel<P, DC, W, CS, D> {
    type Kind = <P::Word as Word>::Kind;

    fn kind(&self) -> BusKind {
        P::Word::KIND
    }
}

impl<P, DC, W, CS, D> Bus for Parallel<P, DC, W, CS, D>
where
    P: Port,
    DC: OutputPin<Error = P::Error>,
    W: OutputPin<Error = P::Error>,
    CS: OutputPin<Error = P::Error>,
    D: DelayNs,
{
    type Error = P::Error;

    fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), Self::Error> {
        self.send_paced(payload, bytes, &mut NoDelay)
    }

    fn send_paced(
        &mut self,
        payload: Payload,
        bytes: &[u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        let paired = payload == Payload::Pixels && self.kind() == BusKind::Parallel16;
        let mut wait = |time| match &mut self.pace {
            Some(pace) => pace.delay_ns(time),
            None => delay.delay_ns(time),
        };
        self.dc.set_state((payload != Payload::Command).into())?;
        self.select.set_low()?;
        wait(SETUP_NS);
        let sent = bytes.chunks(1 + usize::from(paired)).try_for_each(|word| {
            let bits = word.iter().fold(0, |bits, &byte| bits << 8 | u16::from(byte));
            self.strobe.set_state(!self.latch)?;
            self.port.put(P::Word::from_bits(bits))?;
            wait(HALF_CYCLE_NS);
            self.strobe.set_state(self.latch)?;
            wait(HALF_CYCLE_NS);
            Ok(())
        });
        // The lines may be shared, so the chip is let go after a fault too.
        sent.and(self.select.set_high())
    }
}
