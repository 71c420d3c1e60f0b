//! One character as pixels, whatever kind of font it came from.

use crate::color;

pub(super) const FULL: u8 = 15;

/// An outer row or column no brighter than this level is not worth its flash.
const FAINT: u8 = 2;

#[derive(Clone, Default)]
pub(super) struct Glyph {
    pub(super) width: usize,
    pub(super) height: usize,
    /// Columns from the pen to the first column.
    pub(super) left: i32,
    /// Rows above the baseline.
    pub(super) rise: i32,
    pub(super) advance: i32,
    /// From 0 to [`FULL`], in rows from the top.
    pub(super) levels: Vec<u8>,
}

impl Glyph {
    pub(super) fn is_blank(&self) -> bool {
        self.height == 0
    }

    pub(super) fn level(&self, x: usize, y: usize) -> u8 {
        self.levels[y * self.width + x]
    }

    /// The same without its dark margins.
    pub(super) fn cropped(&self) -> Self {
        let (all_columns, all_rows) = (0..self.width, 0..self.height);
        let shows = |x, y| self.level(x, y) > FAINT;
        let mut columns = all_columns.clone().filter(|&x| all_rows.clone().any(|y| shows(x, y)));
        let mut rows = all_rows.clone().filter(|&y| all_columns.clone().any(|x| shows(x, y)));
        let (Some(left), Some(top)) = (columns.next(), rows.next()) else {
            return Self { advance: self.advance, ..Self::default() };
        };
        let (right, bottom) =
            (columns.next_back().unwrap_or(left), rows.next_back().unwrap_or(top));
        Self {
            width: right - left + 1,
            height: bottom - top + 1,
            left: self.left + left as i32,
            rise: self.rise - top as i32,
            advance: self.advance,
            levels: (top..=bottom)
                .flat_map(|y| (left..=right).map(move |x| self.level(x, y)))
                .collect(),
        }
    }

    /// The same with each pixel as a square of `times` a side.
    pub(super) fn enlarged(&self, times: u32) -> Self {
        let (side, times) = (times as usize, times as i32);
        let (width, height) = (self.width * side, self.height * side);
        let levels = (0..width * height).map(|at| self.level(at % width / side, at / width / side));
        let [left, rise, advance] =
            [self.left, self.rise, self.advance].map(|measure| measure * times);
        Self { width, height, left, rise, advance, levels: levels.collect() }
    }

    /// Drops the rows that lie outside a line with this much room above and below its baseline.
    pub(super) fn clip(&mut self, ascent: i32, descent: i32) {
        let above = (self.rise - ascent).clamp(0, self.height as i32);
        self.rise -= above;
        self.levels.drain(..above as usize * self.width);
        self.height = (self.height - above as usize).min((self.rise + descent).max(0) as usize);
        self.levels.truncate(self.height * self.width);
    }

    /// How far its ink reaches out of its advance, to either side.
    pub(super) fn overhang(&self) -> i32 {
        (-self.left).max(self.left + self.width as i32 - self.advance)
    }

    /// Rows of whole bytes, the left pixel in the low nibble.
    pub(super) fn nibbles(&self) -> Vec<u8> {
        self.levels.chunks(self.width.max(1)).flat_map(color::pack_nibbles).collect()
    }

    /// A bit for each pixel, the first lowest.
    pub(super) fn bits(&self) -> Vec<u8> {
        let byte =
            |eight: &[u8]| eight.iter().rfold(0, |byte, &level| byte << 1 | u8::from(level > 0));
        self.levels.chunks(8).map(byte).collect()
    }
}

pub(super) fn too_large(c: char) -> String {
    format!("{c:?} is too large to store; choose a smaller size")
}
