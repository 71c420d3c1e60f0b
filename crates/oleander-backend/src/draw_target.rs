//! A backend over any embedded-graphics display.

use embedded_graphics_core::{
    draw_target::DrawTarget,
    geometry::Point,
    pixelcolor::{Rgb565, raw::RawU16},
    primitives::Rectangle,
};

use crate::{Backend, Capabilities, Cost, Palette, Window};

/// Makes any embedded-graphics [`DrawTarget`] a [`Backend`], so that an existing driver crate
/// receives only the pixels that changed.
///
/// A driver with a framebuffer of its own still needs its `flush` called after each frame, through
/// [`target_mut`](Self::target_mut).
#[derive(Debug)]
pub struct DrawTargetBackend<T> {
    target: T,
    capabilities: Capabilities,
    origin: Point,
}

impl<T: DrawTarget<Color: From<Rgb565>>> DrawTargetBackend<T> {
    /// Draws on the whole of `target`.
    pub fn new(target: T) -> Self {
        let Rectangle { top_left, size } = target.bounding_box();
        let convert = |raw| T::Color::from(Rgb565::from(RawU16::new(raw)));
        let two_colors = [0xF800, 0x07E0, 0x001F, 0x8410]
            .map(convert)
            .iter()
            .all(|color| [convert(0), convert(0xFFFF)].contains(color));
        let palette = if two_colors { Palette::Monochrome } else { Palette::Rgb565 };
        let capabilities = Capabilities::new(size).with_palette(palette);
        Self { target, capabilities, origin: top_left }
    }

    /// Sets the cost of a window, which decides how far apart changes are still sent as one.
    #[must_use]
    pub fn with_cost(mut self, cost: Cost) -> Self {
        self.capabilities = self.capabilities.with_write(cost);
        self
    }

    /// The wrapped display.
    pub fn target(&self) -> &T {
        &self.target
    }

    /// The wrapped display. The compositor does not see what you draw on it.
    pub fn target_mut(&mut self) -> &mut T {
        &mut self.target
    }

    /// Gives the wrapped display back.
    pub fn release(self) -> T {
        self.target
    }
}

impl<T: DrawTarget<Color: From<Rgb565>>> Backend for DrawTargetBackend<T> {
    type Error = T::Error;

    fn capabilities(&self) -> Capabilities {
        self.capabilities
    }

    fn write(&mut self, window: Window<'_>) -> Result<(), Self::Error> {
        let area = Rectangle::new(window.area().top_left + self.origin, window.area().size);
        let palette = self.capabilities.palette();
        let reduced = window.rows().flatten().map(|&raw| palette.reduce(raw));
        self.target.fill_contiguous(&area, reduced.map(|raw| Rgb565::from(RawU16::new(raw)).into()))
    }
}
