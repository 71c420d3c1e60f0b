//! Draws a colour design in monochrome, so that text shows against whatever it is on.
//!
//! No threshold on the finished picture can keep both red on black and white on orange. But Slint
//! fills shapes by the slice and blends glyphs by the pixel, so a pixel can tell the two apart.

use bytemuck::{Pod, Zeroable};
use slint::platform::software_renderer::{PremultipliedRgbaColor, TargetPixel};

/// How colours become light and dark on a monochrome panel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Monochrome {
    /// A shape is lit if its red, green or blue is at least half. Text and icons are the opposite
    /// of what they are on, unless they have nearly its colour.
    #[default]
    Contrast,
    /// Each pixel of the colour picture is lit from half luminance up.
    Threshold,
}

/// A pixel while it is drawn: four bits each of red, green and blue, and the flags below.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(transparent)]
pub(crate) struct Ink(u16);

const LIT: u16 = 0x8000;
/// It is part of a glyph, or of the smooth edge of a shape.
const STROKE: u16 = 0x4000;
/// Not even the window's background is drawn yet.
const BLANK: u16 = 0x2000;

/// A stroke takes a pixel that it covers this much of. Under half, as small glyphs have thin stems.
const LEAST_COVERAGE: u8 = 96;

/// Colours differ if one of their channels does by this many sixteenths.
const LEAST_CONTRAST: u16 = 4;

impl Ink {
    fn of([red, green, blue]: [u16; 3], flags: u16) -> Self {
        Self(red << 8 | green << 4 | blue | flags)
    }

    fn shape(channels: [u16; 3]) -> Self {
        Self::of(channels, if channels.iter().any(|&channel| channel >= 8) { LIT } else { 0 })
    }

    fn channels(self) -> [u16; 3] {
        [self.0 >> 8 & 15, self.0 >> 4 & 15, self.0 & 15]
    }

    fn is(self, flag: u16) -> bool {
        self.0 & flag != 0
    }

    fn distance(self, other: [u16; 3]) -> u16 {
        self.channels().into_iter().zip(other).fold(0, |most, (a, b)| most.max(a.abs_diff(b)))
    }

    fn cover(&mut self, color: PremultipliedRgbaColor) {
        let ([red, green, blue], rest) = (self.channels(), u16::from(!color.alpha));
        let mix = |under: u16, over: u8| ((under * 17 * rest / 255 + u16::from(over)) >> 4).min(15);
        let mixed = [mix(red, color.red), mix(green, color.green), mix(blue, color.blue)];
        // A faint veil leaves text as it is.
        *self = match self.is(STROKE) && color.alpha < 128 {
            true => Self::of(mixed, self.0 & (LIT | STROKE)),
            false => Self::shape(mixed),
        };
    }
}

impl TargetPixel for Ink {
    fn blend(&mut self, color: PremultipliedRgbaColor) {
        if self.is(BLANK) {
            return self.cover(color);
        }
        if color.alpha >= LEAST_COVERAGE {
            let pure = [color.red, color.green, color.blue]
                .map(|channel| (u16::from(channel) * 16 / u16::from(color.alpha)).min(15));
            if self.distance(pure) >= LEAST_CONTRAST {
                *self = Self::of(pure, !self.0 & LIT | STROKE);
            }
        }
    }

    fn blend_slice(slice: &mut [Self], color: PremultipliedRgbaColor) {
        match color.alpha {
            0 => {}
            u8::MAX => slice.fill(Self::from_rgb(color.red, color.green, color.blue)),
            _ => slice.iter_mut().for_each(|pixel| pixel.cover(color)),
        }
    }

    fn from_rgb(red: u8, green: u8, blue: u8) -> Self {
        Self::shape([red, green, blue].map(|channel| u16::from(channel >> 4)))
    }

    fn background() -> Self {
        Self(BLANK)
    }
}

/// Turns a span of [`Ink`] into black and white RGB565, which it would leave as it is.
pub(crate) fn develop(span: &mut [u16]) {
    // The smooth edge of a shape came as a stroke. It has the shape's colour, and goes with it.
    let join = |beside: Ink, pixel: &mut u16| {
        let is_edge = Ink(*pixel).is(STROKE) && !beside.is(STROKE);
        if is_edge && beside.distance(Ink(*pixel).channels()) <= 1 {
            *pixel = beside.0;
        }
        Ink(*pixel)
    };
    span.iter_mut().fold(Ink(STROKE), join);
    span.iter_mut().rfold(Ink(STROKE), join);
    span.iter_mut().for_each(|pixel| *pixel = if Ink(*pixel).is(LIT) { u16::MAX } else { 0 });
}
