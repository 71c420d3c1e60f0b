//! Draws one character as cropped 4-bit coverage, fitted to the pixel grid.

use swash::scale::outline::Outline;
use swash::scale::{ScaleContext, Scaler};
use swash::shape::ShapeContext;
use swash::zeno::{Mask, Origin, Placement, Transform};
use swash::{FontRef, GlyphId, GlyphMetrics};

use crate::color;

/// Hinting aligns only horizontal edges. To align stems too, a glyph's left and right edges each
/// try these nudges, in pixels, and the sharpest result is kept.
const NUDGES: [f32; 7] = [0.0, -0.125, 0.125, -0.25, 0.25, -0.375, 0.375];
/// The most that nudges may change a glyph's width, as a share of it.
const MAX_STRETCH: f32 = 0.09;
/// Above this size, and for the dense scripts from this character on, nudges gain nothing.
const MAX_NUDGED_SIZE: f32 = 32.0;
const FIRST_IDEOGRAPH: char = '\u{2e80}';
/// Below this size, advances lean towards rounding up, so that letters do not touch.
const TINY_SIZE: f32 = 11.0;
/// An outer row or column no brighter than this level, of 15, is not worth its flash.
const FAINT: u8 = 2;
/// No point of a glyph that fits its record is further than this from the pen, in pixels.
const MAX_REACH: f32 = 384.0;
const MISSING: GlyphId = 0;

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

pub(super) struct Rasterizer<'a> {
    font: FontRef<'a>,
    size: f32,
    scaler: Scaler<'a>,
    metrics: GlyphMetrics<'a>,
    digits: [GlyphId; 10],
}

impl<'a> Rasterizer<'a> {
    pub(super) fn new(
        context: &'a mut ScaleContext,
        font: FontRef<'a>,
        size: u32,
    ) -> Result<Self, String> {
        let size = size as f32;
        let scaler = context.builder(font).size(size).hint(true).build();
        if !scaler.has_outlines() {
            return Err("the font has no outlines: it is damaged, or holds only bitmaps".into());
        }
        let metrics = font.glyph_metrics(&[]).scale(size);
        Ok(Self {
            font,
            size,
            scaler,
            metrics,
            digits: tabular_digits(font),
        })
    }

    fn glyph_id(&self, c: char) -> GlyphId {
        match (c.to_digit(10), self.font.charmap().map(c)) {
            (Some(digit), _) => self.digits[digit as usize],
            (None, MISSING) if c == '\u{a0}' => self.font.charmap().map(' '),
            (None, id) => id,
        }
    }

    pub(super) fn has(&self, c: char) -> bool {
        self.glyph_id(c) != MISSING
    }

    /// The height of a flat capital, or of a digit in a font without capitals.
    pub(super) fn cap_height(&mut self) -> i32 {
        let flat = ['H', '7'].into_iter().find(|&c| self.has(c));
        let outline = flat.and_then(|c| self.scaler.scale_outline(self.glyph_id(c)));
        outline
            .map_or(0.7 * self.size, |outline| outline.bounds().max.y)
            .round() as i32
    }

    pub(super) fn draw(&mut self, c: char) -> Result<Glyph, String> {
        let id = self.glyph_id(c);
        let outline = self
            .scaler
            .scale_outline(id)
            .ok_or_else(|| format!("the outline of {c:?} is damaged"))?;
        let bounds = outline.bounds();
        let edges = [bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y];
        if edges.iter().any(|edge| edge.abs() > MAX_REACH) {
            return Err(too_large(c));
        }
        let natural = self.metrics.advance_width(id);
        // Digits share the widest one's advance, so that a changing number stands still.
        let advance = if c.is_ascii_digit() {
            let present = self.digits.iter().filter(|&&digit| digit != MISSING);
            present
                .map(|&digit| self.metrics.advance_width(digit))
                .fold(0.0, f32::max)
        } else {
            natural
        };
        let advance = (advance + if self.size < TINY_SIZE { 0.2 } else { 0.0 }).round();
        let nudged = self.size <= MAX_NUDGED_SIZE && c < FIRST_IDEOGRAPH;
        let nudges = if nudged { &NUDGES[..] } else { &NUDGES[..1] };
        let glyph = sharpest(&outline, (advance - natural) / 2.0, nudges).map(|image| crop(&image));
        Ok(Glyph {
            advance: advance as i32,
            ..glyph.unwrap_or_default()
        })
    }
}

struct Image {
    data: Vec<u8>,
    placement: Placement,
}

/// Draws the outline `shift` pixels to the right, with the best nudges. A space has no image.
fn sharpest(outline: &Outline, shift: f32, nudges: &[f32]) -> Option<Image> {
    let bounds = Some(outline.bounds()).filter(|bounds| bounds.width() > 0.0)?;
    let pairs = nudges
        .iter()
        .flat_map(|left| nudges.iter().map(move |right| (left, right)));
    pairs
        .map(|(left, right)| (left, (right - left) / bounds.width()))
        .filter(|(_, stretch)| stretch.abs() <= MAX_STRETCH)
        .map(|(left, stretch)| {
            let shift = shift + left - stretch * bounds.min.x;
            let transform = Transform::new(1.0 + stretch, 0.0, 0.0, 1.0, shift, 0.0);
            let mut data = Vec::new();
            let placement = Mask::new(outline.path())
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

/// The glyphs of 0 to 9, in their forms of equal width if the font has such.
fn tabular_digits(font: FontRef) -> [GlyphId; 10] {
    let mut context = ShapeContext::new();
    std::array::from_fn(|digit| {
        let mut shaper = context.builder(font).features(&[("tnum", 1)]).build();
        shaper.add_str(&digit.to_string());
        let mut id = MISSING;
        shaper.shape_with(|cluster| id = cluster.glyphs.first().map_or(id, |glyph| glyph.id));
        id
    })
}

/// Grows with the pixels that are neither off nor fully on.
fn blur(image: &Image) -> u64 {
    image
        .data
        .iter()
        .map(|&level| u64::from(level) * u64::from(255 - level))
        .sum()
}

fn crop(image: &Image) -> Glyph {
    let (width, height) = (
        image.placement.width as usize,
        image.placement.height as usize,
    );
    let level = |x: usize, y: usize| color::narrow(image.data[y * width + x], 15);
    let columns: Vec<_> = (0..width)
        .filter(|&x| (0..height).any(|y| level(x, y) > FAINT))
        .collect();
    let rows: Vec<_> = (0..height)
        .filter(|&y| (0..width).any(|x| level(x, y) > FAINT))
        .collect();
    let (Some(&left), Some(&right), Some(&top), Some(&bottom)) =
        (columns.first(), columns.last(), rows.first(), rows.last())
    else {
        return Glyph::default();
    };
    let mut coverage = Vec::new();
    for y in top..=bottom {
        for x in (left..=right).step_by(2) {
            let next = if x < right { level(x + 1, y) } else { 0 };
            coverage.push(level(x, y) | next << 4);
        }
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
