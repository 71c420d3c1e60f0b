//! Draws one character as cropped 4-bit coverage, fitted to the pixel grid.

use zeno::{Command, Fill, Mask, Origin, Placement, Transform};

use super::outline::Outlines;
use crate::color;

/// Hinting aligns only horizontal edges. To align stems too, a glyph's left and right edges each
/// try these nudges, in pixels, and the sharpest result is kept.
const NUDGES: [f32; 7] = [0.0, -0.125, 0.125, -0.25, 0.25, -0.375, 0.375];
/// The most that nudges may change a glyph's width, as a share of it.
const MAX_STRETCH: f32 = 0.09;
/// Above this size, and for the dense scripts from this character on, nudges gain nothing.
const MAX_NUDGED_SIZE: f32 = 32.0;
const FIRST_IDEOGRAPH: char = '\u{2e80}';
/// Below this size, rounded advances would make some letters touch and leave others far apart.
const TINY_SIZE: f32 = 11.0;
/// A column with a pixel of this level, of 15, looks like part of the letter.
const SOLID: u8 = 6;
/// An outer row or column no brighter than this level, of 15, is not worth its flash.
const FAINT: u8 = 2;
/// No point of a glyph that fits its record is further than this from the pen, in pixels.
const MAX_REACH: f32 = 384.0;

#[derive(Default)]
pub(super) struct Glyph {
    pub(super) width: usize,
    pub(super) height: usize,
    /// Columns from the pen to the first column.
    pub(super) left: i32,
    /// Rows above the baseline.
    pub(super) rise: i32,
    pub(super) advance: i32,
    /// Rows from the top, each padded to whole bytes, the left pixel in the low nibble.
    pub(super) coverage: Vec<u8>,
}

impl Glyph {
    /// Leaves exactly one dark column after the glyph, as a pixel font does.
    fn space_by_ink(&mut self) {
        let rows = || self.coverage.chunks(self.width.div_ceil(2));
        let is_inked = |&x: &usize| rows().any(|row| row[x / 2] >> (x % 2 * 4) & 15 >= SOLID);
        let mut columns = (0..self.width).filter(is_inked).map(|x| x as i32);
        if let Some(first) = columns.next() {
            let last = columns.next_back().unwrap_or(first);
            (self.left, self.advance) = (-first, last - first + 2);
        }
    }

    /// Drops the rows that lie outside a line with this much room above and below its baseline.
    pub(super) fn clip(&mut self, ascent: i32, descent: i32) {
        let row_bytes = self.width.div_ceil(2);
        let above = (self.rise - ascent).clamp(0, self.height as i32);
        self.rise -= above;
        self.coverage.drain(..above as usize * row_bytes);
        self.height = (self.height - above as usize).min((self.rise + descent).max(0) as usize);
        self.coverage.truncate(self.height * row_bytes);
    }
}

pub(super) fn draw(font: &Outlines, size: f32, c: char) -> Result<Glyph, String> {
    let damaged = || format!("the outline of {c:?} is damaged");
    let (path, natural) = font.path(c).zip(font.advance(c)).ok_or_else(damaged)?;
    let bounds = zeno::bounds(&path, Fill::NonZero, None);
    let edges = [bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y, natural];
    if edges.iter().any(|edge| edge.abs() > MAX_REACH) {
        return Err(too_large(c));
    }
    // Digits share the widest one's advance, so that a changing number stands still.
    let peers = if c.is_ascii_digit() { '0'..='9' } else { c..=c };
    let advance = peers.filter_map(|peer| font.advance(peer)).fold(0.0, f32::max);
    let advance = (advance + if size < TINY_SIZE { 0.2 } else { 0.0 }).round();
    let nudged = size <= MAX_NUDGED_SIZE && c < FIRST_IDEOGRAPH;
    let nudges = if nudged { &NUDGES[..] } else { &NUDGES[..1] };
    let shift = (advance - natural).min(MAX_REACH) / 2.0;
    let glyph = sharpest(&path, shift, nudges).map(|image| crop(&image));
    let mut glyph = Glyph { advance: advance as i32, ..glyph.unwrap_or_default() };
    if size < TINY_SIZE && (c.is_alphabetic() || c == '°') && nudged {
        glyph.space_by_ink();
    }
    Ok(glyph)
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

pub(super) fn too_large(c: char) -> String {
    format!("{c:?} is too large to store; choose a smaller size")
}

/// Grows with the pixels that are neither off nor fully on.
fn blur(image: &Image) -> u64 {
    image.data.iter().map(|&level| u64::from(level) * u64::from(255 - level)).sum()
}

fn crop(image: &Image) -> Glyph {
    let (width, height) = (image.placement.width as usize, image.placement.height as usize);
    let level = |x: usize, y: usize| color::narrow(image.data[y * width + x], 15);
    let columns: Vec<_> =
        (0..width).filter(|&x| (0..height).any(|y| level(x, y) > FAINT)).collect();
    let rows: Vec<_> = (0..height).filter(|&y| (0..width).any(|x| level(x, y) > FAINT)).collect();
    let (Some(&left), Some(&right), Some(&top), Some(&bottom)) =
        (columns.first(), columns.last(), rows.first(), rows.last())
    else {
        return Glyph::default();
    };
    let mut coverage = Vec::new();
    for y in top..=bottom {
        let row: Vec<_> = (left..=right).map(|x| level(x, y)).collect();
        coverage.extend(color::pack_nibbles(&row));
    }
    Glyph {
        width: right - left + 1,
        height: bottom - top + 1,
        left: image.placement.left + left as i32,
        rise: image.placement.top - top as i32,
        advance: 0,
        coverage,
    }
}
