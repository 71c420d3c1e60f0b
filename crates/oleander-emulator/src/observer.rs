//! How handles reach a shared emulator, and how a host listens to what it decodes.

use crate::Emulator;
use core::{cell::RefCell, ops::Deref, time::Duration};

/// A piece of the decoded stream, the same whichever bus carried it.
///
/// One command's parameters or pixels may come as several events.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event<'a> {
    /// The first byte of a command.
    Opcode(u8),
    /// Bytes that follow an opcode and are not pixels.
    Parameters(&'a [u8]),
    /// Pixel bytes, as an 8-bit bus would carry them.
    Pixels(&'a [u8]),
    /// The driver paused.
    Wait(Duration),
    /// The reset pin went low.
    Reset,
}

/// Hears the decoded stream. It must not borrow the emulator, which is busy decoding.
pub trait Observer {
    /// Called for each event, in order.
    fn observe(&self, event: Event<'_>);
}

impl<F: Fn(Event<'_>)> Observer for F {
    fn observe(&self, event: Event<'_>) {
        self(event);
    }
}

/// Hears nothing.
impl Observer for () {
    fn observe(&self, _: Event<'_>) {}
}

/// A way to a shared emulator: `&RefCell<Emulator>`, `Rc<RefCell<Emulator>>` or an [`Observed`].
pub trait Link {
    /// The emulator.
    fn emulator(&self) -> &RefCell<Emulator>;

    /// Who hears the traffic that goes through this link.
    fn observer(&self) -> &dyn Observer {
        &()
    }
}

impl<T: Deref<Target = RefCell<Emulator>>> Link for T {
    fn emulator(&self) -> &RefCell<Emulator> {
        self
    }
}

/// A link that reports its traffic. Give a clone to every handle, the delay and pins included.
///
/// ```
/// use core::cell::{Cell, RefCell};
/// use embedded_hal::spi::SpiDevice;
/// use oleander_emulator::{Emulator, Event, Module, Observed, wires::Spi};
///
/// let panel = RefCell::new(Emulator::new(Module::SSD1331_96X64));
/// let opcodes = Cell::new(0);
/// let link = Observed::new(&panel, |event: Event<'_>| {
///     opcodes.set(opcodes.get() + u32::from(matches!(event, Event::Opcode(_))));
/// });
/// Spi::new(link).write(&[0xA0, 0x72, 0xAE])?;
/// assert_eq!(opcodes.get(), 2);
/// # Ok::<(), oleander_emulator::BusError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Observed<L, O> {
    link: L,
    observer: O,
}

impl<L: Link, O: Observer> Observed<L, O> {
    /// Makes `observer` the one who hears `link`.
    pub fn new(link: L, observer: O) -> Self {
        Self { link, observer }
    }
}

impl<L: Link, O: Observer> Link for Observed<L, O> {
    fn emulator(&self) -> &RefCell<Emulator> {
        self.link.emulator()
    }

    fn observer(&self) -> &dyn Observer {
        &self.observer
    }
}
