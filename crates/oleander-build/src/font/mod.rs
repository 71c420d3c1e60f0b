//! Bakes chosen characters of a font into the tables that the device reads.

pub mod chars;
mod outline;
mod raster;

use std::collections::{BTreeSet, HashMap};
use std::path::Path;

use crate::{Error, code, file};
use outline::Outlines;
use raster::Glyph;

const MAX_FILE_BYTES: u64 = 64 << 20;
const MAX_GLYPHS: usize = 8192;
const SIZES: std::ops::RangeInclusive<u32> = 4..=128;
/// A glyph's record holds its offset in three bytes.
const MAX_COVERAGE_BYTES: usize = 1 << 24;

/// The least room above and below the baseline, in ems. Fonts of one size then line up, whichever
/// characters they hold.
const ASCENT: f32 = 0.965;
const DESCENT: f32 = 0.24;
/// For a font with neither capitals nor digits.
const CAP_HEIGHT: f32 = 0.7;

/// The arguments of `oleander::baked::Face::new`.
#[derive(Default)]
pub(crate) struct Face {
    title: String,
    line_height: u8,
    baseline: u8,
    cap_height: u8,
    /// Consecutive characters: the first, their count, and the index of the first one's glyph.
    runs: Vec<(u32, u16, u16)>,
    /// Offset (three bytes, low first), width, height, left, top and advance.
    glyphs: Vec<[u8; 8]>,
    coverage: Vec<u8>,
}

pub(crate) fn bake(path: &Path, size: u32, chars: &str) -> Result<Face, Error> {
    let refuse = |cause: String| Error::new(path, cause);
    if !SIZES.contains(&size) {
        return Err(refuse(format!(
            "the size is {size}; it must be {} to {} pixels per em",
            SIZES.start(),
            SIZES.end()
        )));
    }
    let chars: BTreeSet<char> =
        chars.chars().filter(|&c| !c.is_control() && c != '\u{feff}').collect();
    if !(1..=MAX_GLYPHS).contains(&chars.len()) {
        return Err(refuse(format!(
            "{} characters are chosen; a font holds 1 to {MAX_GLYPHS}",
            chars.len()
        )));
    }
    let data = file::read_bytes(path, MAX_FILE_BYTES)?;
    Face::new(&data, size, &chars).map_err(refuse)
}

impl Face {
    fn new(data: &[u8], size: u32, chars: &BTreeSet<char>) -> Result<Self, String> {
        let size = size as f32;
        let font = Outlines::new(data, size)?;
        let missing: Vec<char> = chars.iter().copied().filter(|&c| !font.has(c)).collect();
        if !missing.is_empty() {
            let named: Vec<_> = missing
                .iter()
                .take(8)
                .map(|&c| format!("{c:?} (U+{:04X})", u32::from(c)))
                .collect();
            return Err(format!(
                "the font lacks {} of the chosen characters: {}",
                missing.len(),
                named.join(", ")
            ));
        }
        let mut glyphs =
            chars.iter().map(|&c| raster::draw(&font, size, c)).collect::<Result<Vec<_>, _>>()?;

        let room = |ems: f32| (ems * size).round() as i32;
        // The bar is drawn to span any line, so it is cut to fit rather than given room.
        let fitted =
            || chars.iter().zip(&glyphs).filter(|&(&c, _)| c != '|').map(|(_, glyph)| glyph);
        let ascent = fitted().map(|glyph| glyph.rise).fold(room(ASCENT), i32::max);
        let descent =
            fitted().map(|glyph| glyph.height as i32 - glyph.rise).fold(room(DESCENT), i32::max);
        glyphs.iter_mut().for_each(|glyph| glyph.clip(ascent, descent));
        let too_tall =
            |_| format!("at {size} pixels a line is over 255 rows; choose a smaller size");
        let family = font.name().map_or("A font".into(), |name| code::doc_span(&name));
        // The height of a flat capital, or of a digit in a font without capitals.
        let flat = ['H', '7'].into_iter().find_map(|c| raster::draw(&font, size, c).ok());
        let cap_height = flat.map_or(room(CAP_HEIGHT), |glyph| glyph.rise);
        let mut face = Self {
            title: format!("{family} at {size} pixels per em"),
            line_height: (ascent + descent).try_into().map_err(too_tall)?,
            baseline: ascent.try_into().map_err(too_tall)?,
            cap_height: cap_height.clamp(1, ascent) as u8,
            ..Self::default()
        };
        // Characters that look alike, such as the micro sign and mu, share their coverage.
        let mut offsets = HashMap::new();
        for (&c, glyph) in chars.iter().zip(&glyphs) {
            let offset = *offsets.entry(&glyph.coverage).or_insert_with(|| {
                face.coverage.extend(&glyph.coverage);
                face.coverage.len() - glyph.coverage.len()
            });
            face.push(c, glyph, offset).ok_or_else(|| raster::too_large(c))?;
        }
        if face.coverage.len() >= MAX_COVERAGE_BYTES {
            return Err(
                "the glyphs take over 16 MiB; choose fewer characters or a smaller size".into()
            );
        }
        Ok(face)
    }

    /// Adds the record of the next character, unless a measure overflows its byte.
    fn push(&mut self, c: char, glyph: &Glyph, offset: usize) -> Option<()> {
        let signed = |value: i32| i8::try_from(value).ok().map(i8::cast_unsigned);
        let top = if glyph.height == 0 { 0 } else { i32::from(self.baseline) - glyph.rise };
        let [low, middle, high, ..] = offset.to_le_bytes();
        match self.runs.last_mut() {
            Some((first, count, _)) if *first + u32::from(*count) == u32::from(c) => *count += 1,
            _ => self.runs.push((c.into(), 1, self.glyphs.len() as u16)),
        }
        self.glyphs.push([
            low,
            middle,
            high,
            glyph.width.try_into().ok()?,
            glyph.height.try_into().ok()?,
            signed(glyph.left)?,
            signed(top)?,
            glyph.advance.try_into().ok()?,
        ]);
        Some(())
    }

    pub(crate) fn to_rust(&self, name: &str) -> String {
        let Self { title, line_height, baseline, cap_height, runs, glyphs, coverage } = self;
        let bytes = size_of_val(&runs[..]) + size_of_val(&glyphs[..]) + coverage.len();
        let count = glyphs.len();
        let glyphs = format!("{glyphs:?}").replace(' ', "");
        let coverage = code::byte_string(coverage);
        format!(
            "/// {title}: {count} characters in {bytes} bytes, on lines of {line_height} rows.\n\
             pub static {name}: ::oleander::Font = ::oleander::baked::font(&::oleander::baked::Face::new(\n\
             {line_height}, {baseline}, {cap_height},\n&{runs:?},\n&{glyphs},\n{coverage}));\n"
        )
    }
}
