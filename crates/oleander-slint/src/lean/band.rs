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
    panel: Rect,
    /// The line at the top of the buffer.
    top: usize,
    /// What is drawn and not yet sent, in Slint's coordinates.
    drawn: Vec<Rect>,
}

impl Band {
    pub(super) fn start(&mut self, size: Size, shift: Point, panel: Size) {
        // The margins are sent from this buffer too, so it has the panel's width.
        self.pixels.resize(LINES * panel.width as usize, 0);
        (self.size, self.shift, self.panel) = (size, shift, panel.into());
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
                (rect.moved(self.shift).intersection(&self.panel), self.size.width as usize);
            let Point { x, y } = area.origin() - self.shift;
            let first = (y as usize).checked_sub(self.top)? * stride + x as usize;
            Window::new(area.into(), self.pixels.get(first..)?, stride)
        })
    }

    /// Black for what the picture leaves of the panel, if the frame is a `whole` one.
    pub(super) fn margins(&mut self, whole: bool) -> impl Iterator<Item = Window<'_>> {
        let margins = self.panel.around(&Rect::from(self.size).moved(self.shift));
        if whole {
            self.pixels.fill(0);
        }
        let pixels = &self.pixels;
        margins.into_iter().filter(move |margin| whole && !margin.is_empty()).flat_map(
            move |margin| {
                let rows = pixels.len() / margin.width() as usize;
                (margin.top()..margin.bottom()).step_by(rows).filter_map(move |top| {
                    let strip = Rect::at(margin.left(), top, margin.width(), rows as i32);
                    Window::new(strip.intersection(&margin).into(), pixels, margin.width() as usize)
                })
            },
        )
    }
}
