//! A few lines of buffer, in which Slint's spans join up into windows.

use alloc::vec::Vec;
use core::ops::Range;

use oleander::{Point, Rect, Size, backend::Window};

const LINES: usize = 4;

#[derive(Debug, Default)]
pub(super) struct Band {
    pixels: Vec<u16>,
    size: Size,
    shift: Point,
    /// The line at the top of the buffer.
    top: usize,
    /// What is drawn and not yet sent, in Slint's coordinates.
    drawn: Vec<Rect>,
}

impl Band {
    pub(super) fn start(&mut self, size: Size, shift: Point) {
        // A margin down the side is one column, and is sent from this buffer too.
        self.pixels.resize((LINES * size.width as usize).max(size.height as usize), 0);
        (self.size, self.shift) = (size, shift);
        self.clear();
    }

    pub(super) fn clear(&mut self) {
        self.drawn.clear();
    }

    /// Room for a line, while the band holds nothing.
    pub(super) fn scratch(&mut self) -> &mut [u16] {
        &mut self.pixels
    }

    /// Whether `line` fits beside what the band holds.
    pub(super) fn takes(&self, line: usize) -> bool {
        self.drawn.is_empty() || line.wrapping_sub(self.top) < LINES
    }

    /// The pixels for a span of a line that it [takes](Self::takes).
    pub(super) fn span(&mut self, line: usize, columns: Range<usize>) -> &mut [u16] {
        if self.drawn.is_empty() {
            self.top = line;
        }
        let (left, right, y) = (columns.start as i32, columns.end as i32, line as i32);
        let is_above =
            |rect: &&mut Rect| (rect.left(), rect.right(), rect.bottom()) == (left, right, y);
        match self.drawn.iter_mut().find(is_above) {
            Some(rect) => *rect = Rect::new(left, rect.top(), right, y + 1),
            None => self.drawn.push(Rect::new(left, y, right, y + 1)),
        }
        let start = (line - self.top) * self.size.width as usize;
        self.pixels.get_mut(start + columns.start..start + columns.end).unwrap_or_default()
    }

    pub(super) fn windows(&self) -> impl Iterator<Item = Window<'_>> {
        self.drawn.iter().filter_map(|rect| {
            let (area, stride) =
                (rect.moved(self.shift).intersection(&self.size.into()), self.size.width as usize);
            let Point { x, y } = area.origin() - self.shift;
            let first = (y as usize).checked_sub(self.top)? * stride + x as usize;
            Window::new(area.into(), self.pixels.get(first..)?, stride)
        })
    }

    /// Black for the row and the column that a shift uncovers, if the frame is a `whole` one.
    pub(super) fn margins(&mut self, whole: bool) -> impl Iterator<Item = Window<'_>> {
        let panel = Rect::from(self.size);
        let Point { x, y } = if whole { self.shift } else { Point::zero() };
        if (x, y) != (0, 0) {
            self.pixels.fill(0);
        }
        let row = Rect::at(0, if y < 0 { panel.bottom() + y } else { 0 }, panel.width(), y.abs());
        let column =
            Rect::at(if x < 0 { panel.right() + x } else { 0 }, 0, x.abs(), panel.height());
        let pixels = &self.pixels;
        [row, column]
            .into_iter()
            .filter_map(|area| Window::new(area.into(), pixels, area.width() as usize))
    }
}
