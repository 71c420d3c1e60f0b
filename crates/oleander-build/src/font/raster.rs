//! Draws one outline as pixels, fitted to the pixel grid.

use zeno::{Command, Fill, Mask, Origin, Placement, Transform};

use super::glyph::{FULL, Glyph, too_large};
use crate::color;

/// Hinting aligns only horizontal edges. To align stems too, a glyph's left and right edges each
/// try these nudges, in pixels, and the sharpest result is kept.
const NUDGES: [f32; 7] = [0.0, -0.125, 0.125, -0.25, 0.25, -0.375, 0.375];
/// The most that nudges may change a glyph's width, as a share of it.
const MAX_STRETCH: f32 = 0.09;
/// Above this size, and for the dense scripts from this character on, nudges gain nothing.
const MAX_NUDGED_SIZE: f32 = 32.0;
pub(super) const FIRST_IDEOGRAPH: char = '\u{2e80}';
/// Below this size, rounded advances would make some letters touch and leave others far apart.
const TINY_SIZE: f32 = 11.0;
/// Without anti-aliasing, they do so up to this size.
const MAX_INK_SPACED_SIZE: f32 = 14.0;
/// In pixels: rounds a digit's advance up more often than down.
const DIGIT_SLACK: f32 = 0.3;
/// A column with a pixel of this level, of 15, looks like part of the letter.
const SOLID: u8 = 6;
/// Without anti-aliasing, a pixel is lit from this level; or from the second, if it is the
/// brightest across a stroke that would otherwise drop out.
const HALF: u8 = 8;
const THIN: u8 = 3;
/// No point of a glyph that fits its record is further than this from the pen, in pixels.
const MAX_REACH: f32 = 384.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Spacing {
    /// Small glyphs may be spaced anew.
    Free,
    /// Every glyph keeps its advance, as it must in a font of fixed pitch or of pixel art.
    Designed,
}

/// A hinted outline, with its measures in pixels.
pub(super) struct Outline {
    pub(super) c: char,
    /// From the pen, with y upwards.
    pub(super) path: Vec<Command>,
    /// Of the em.
    pub(super) size: f32,
    /// The advance that it was drawn for, and the one that it is to have.
    pub(super) natural: f32,
    pub(super) advance: f32,
    pub(super) spacing: Spacing,
}

impl Outline {
    fn check(&self) -> Result<(), String> {
        let bounds = zeno::bounds(&self.path, Fill::NonZero, None);
        let edges = [bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y, self.natural];
        if edges.iter().any(|edge| edge.abs() > MAX_REACH) {
            Err(too_large(self.c))
        } else {
            Ok(())
        }
    }

    /// Whether it is a letter that looks best with a pixel font's even gaps.
    fn is_spaced_by_ink(&self) -> bool {
        let is_letter = (self.c.is_alphabetic() || self.c == '°') && self.c < FIRST_IDEOGRAPH;
        is_letter && self.spacing == Spacing::Free
    }
}

/// With 16 levels of anti-aliasing.
pub(super) fn smoothly(outline: &Outline) -> Result<Glyph, String> {
    outline.check()?;
    let is_tiny = outline.size < TINY_SIZE;
    let advance = (outline.advance + if is_tiny { 0.2 } else { 0.0 }).round();
    let nudged = outline.size <= MAX_NUDGED_SIZE && outline.c < FIRST_IDEOGRAPH;
    let nudges = if nudged { &NUDGES[..] } else { &NUDGES[..1] };
    let shift = (advance - outline.natural).min(MAX_REACH) / 2.0;
    let glyph = sharpest(&outline.path, shift, nudges).map(|image| image.glyph().cropped());
    let mut glyph = Glyph { advance: advance as i32, ..glyph.unwrap_or_default() };
    if is_tiny && outline.is_spaced_by_ink() {
        space_by_ink(&mut glyph);
    }
    Ok(glyph)
}

/// With each pixel on or off. The hinting has put its stems on the grid, so it moves only by whole pixels.
pub(super) fn in_one_bit(outline: &Outline) -> Result<Glyph, String> {
    outline.check()?;
    let shift = ((outline.advance - outline.natural).min(MAX_REACH) / 2.0).round();
    let soft =
        sharpest(&outline.path, shift, &NUDGES[..1]).map(|image| image.glyph()).unwrap_or_default();
    let places = (0..soft.height).flat_map(|y| (0..soft.width).map(move |x| (x, y)));
    let levels = places.map(|(x, y)| FULL * u8::from(is_lit(&soft, outline.c, x, y))).collect();
    let mut glyph = Glyph { levels, advance: outline.advance.round() as i32, ..soft }.cropped();
    if outline.size <= MAX_INK_SPACED_SIZE && outline.is_spaced_by_ink() {
        space_by_ink(&mut glyph);
    } else if outline.c.is_ascii_digit() && outline.spacing == Spacing::Free {
        // Hinting may widen a digit to fill its advance, or push it against the next.
        glyph.advance = (outline.advance + DIGIT_SLACK).round() as i32;
        glyph.left = (glyph.advance - 1 - glyph.width as i32).max(0) / 2;
    }
    Ok(glyph)
}

/// Whether a pixel is lit without anti-aliasing.
fn is_lit(soft: &Glyph, c: char, x: usize, y: usize) -> bool {
    let level = |right: isize, down: isize| {
        let (x, y) = (x.wrapping_add_signed(right), y.wrapping_add_signed(down));
        if x < soft.width && y < soft.height { soft.level(x, y) } else { 0 }
    };
    let own = level(0, 0);
    let is_thin_stroke = |level: &dyn Fn(isize, isize) -> u8| {
        let is_brightest = own > level(-1, 0) && own >= level(1, 0);
        let goes_on = |along| (-1..=1).any(|across| level(across, along) >= THIN);
        // The faint end of a lit stroke would only lengthen it, and an ideograph is dense enough.
        let is_gap = goes_on(-1) && goes_on(1) && c < FIRST_IDEOGRAPH;
        is_brightest && (is_gap || level(0, -1).max(level(0, 1)) < HALF)
    };
    own >= HALF
        || own >= THIN
            && (is_thin_stroke(&level) || is_thin_stroke(&|across, along| level(along, across)))
}

/// Leaves exactly one dark column after the glyph, as a pixel font does.
fn space_by_ink(glyph: &mut Glyph) {
    let is_inked = |&x: &usize| (0..glyph.height).any(|y| glyph.level(x, y) >= SOLID);
    let mut columns = (0..glyph.width).filter(is_inked).map(|x| x as i32);
    if let Some(first) = columns.next() {
        let last = columns.next_back().unwrap_or(first);
        (glyph.left, glyph.advance) = (-first, last - first + 2);
    }
}

struct Image {
    data: Vec<u8>,
    placement: Placement,
}

/// Draws the outline `shift` pixels to the right, with the best nudges. A space has no image.
fn sharpest(path: &[Command], shift: f32, nudges: &[f32]) -> Option<Image> {
    let bounds =
        Some(zeno::bounds(path, Fill::NonZero, None)).filter(|bounds| bounds.width() > 0.0)?;
    let pairs = nudges.iter().flat_map(|left| nudges.iter().map(move |right| (left, right)));
    pairs
        .map(|(left, right)| (left, (right - left) / bounds.width()))
        .filter(|(_, stretch)| stretch.abs() <= MAX_STRETCH)
        .map(|(left, stretch)| {
            let shift = shift + left - stretch * bounds.min.x;
            let transform = Transform::new(1.0 + stretch, 0.0, 0.0, 1.0, shift, 0.0);
            let mut data = Vec::new();
            let placement = Mask::new(path)
                .origin(Origin::BottomLeft)
                .transform(Some(transform))
                .inspect(|format, width, height| data.resize(format.buffer_size(width, height), 0))
                .render_into(&mut data, None);
            Image { data, placement }
        })
        .min_by_key(blur)
}

/// Grows with the pixels that are neither off nor fully on.
fn blur(image: &Image) -> u64 {
    image.data.iter().map(|&level| u64::from(level) * u64::from(255 - level)).sum()
}

impl Image {
    fn glyph(&self) -> Glyph {
        let Placement { left, top, width, height } = self.placement;
        let levels = self.data.iter().map(|&level| color::narrow(level, FULL)).collect();
        Glyph {
            width: width as usize,
            height: height as usize,
            left,
            rise: top,
            advance: 0,
            levels,
        }
    }
}
