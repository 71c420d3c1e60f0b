//! The driver: an encoder joined to a bus, a reset pin and a delay.

mod asynchronous;
mod blocking;
mod canvas;
mod clip;
mod draw_target;
mod features;
mod setters;

pub use canvas::Canvas;

use embedded_graphics_core::geometry::{OriginDimensions, Size};

use crate::{
    ConfigError, NoPin, Panel,
    bus::Interface,
    chip::{Controller, Supports},
    encoder::Encoder,
};

/// A panel on the bus `B`, with the reset pin `R`, the delay `D` and the TE or FR pin `S`.
///
/// It is a [`Backend`](oleander_backend::Backend) if the bus and the delay are blocking, and an
/// [`AsyncBackend`](oleander_backend::AsyncBackend) if they are async.
///
/// Setters do no I/O. What they set is remembered, and goes out with the next frame or drawing, or
/// at [`flush`](Self::flush).
#[derive(Debug)]
pub struct Display<C, B, R, D, S = NoPin> {
    encoder: Encoder<C>,
    bus: B,
    reset: R,
    delay: D,
    sync: FrameSync<S>,
}

#[derive(Debug)]
struct FrameSync<S> {
    pin: S,
    timeout_us: u32,
    missed: u32,
}

impl<C: Controller, B: Interface, R, D> Display<C, B, R, D> {
    /// A display that does nothing yet. The first frame or drawing resets and starts the chip, and
    /// lights the glass once it is painted. Pass [`NoPin`] if reset is not wired.
    ///
    /// A bus that the chip lacks does not compile:
    ///
    /// ```compile_fail,E0277
    /// use oleander_ssd::{Display, I2c, NoDelay, NoPin, panels};
    ///
    /// Display::new(panels::SSD1351_128X128, I2c::new(()), NoPin, NoDelay);
    /// ```
    #[inline]
    pub fn new(panel: Panel<C>, bus: B, reset: R, delay: D) -> Self
    where
        C: Supports<B::Kind>,
    {
        Self::assemble(panel, bus, reset, delay)
    }

    /// [`new`](Self::new) for a panel or a bus that is chosen at run time.
    pub fn try_new(panel: Panel<C>, bus: B, reset: R, delay: D) -> Result<Self, ConfigError> {
        if !panel.buses().contains(&bus.kind()) {
            return Err(ConfigError::Bus);
        }
        Ok(Self::assemble(panel, bus, reset, delay))
    }

    #[inline(always)]
    fn assemble(panel: Panel<C>, bus: B, reset: R, delay: D) -> Self {
        Self {
            encoder: Encoder::new(panel, bus.kind()),
            bus,
            reset,
            delay,
            sync: FrameSync { pin: NoPin, timeout_us: 0, missed: 0 },
        }
    }
}

impl<C: Controller, B, R, D, S> Display<C, B, R, D, S> {
    /// The panel.
    pub fn panel(&self) -> Panel<C> {
        self.encoder.panel
    }

    /// Makes the next frame reset the chip and restore every setting and the picture. Call it after
    /// a brown-out, or when something else has reset the panel.
    pub fn restart(&mut self) {
        self.encoder.restart();
    }

    /// Gives back the bus, the reset pin, the delay and the TE or FR pin.
    pub fn release(self) -> (B, R, D, S) {
        (self.bus, self.reset, self.delay, self.sync.pin)
    }
}

impl<C: Controller, B, R, D, S> OriginDimensions for Display<C, B, R, D, S> {
    fn size(&self) -> Size {
        self.encoder.orientation.view(0).rectangle().size
    }
}
