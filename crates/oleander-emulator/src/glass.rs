//! The glass as a viewer sees it: RAM through the scan, the wiring and the display mode.

use crate::chip::MAX_SIDE;
use crate::controller::{Cell, Controller, Source};
use crate::{ColorOrder, DisplayMode, Module};
use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};

/// What happened, since [`Emulator::mark`](crate::Emulator::mark), to the RAM that a pixel shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Writes {
    pub(crate) count: u8,
    pub(crate) flickered: bool,
    pub(crate) drawn: bool,
}

impl Writes {
    /// How often it was sent over the bus, up to 31.
    pub fn count(self) -> u8 {
        self.count
    }

    /// Whether it was sent with more than one value.
    pub fn flickered(self) -> bool {
        self.flickered
    }

    /// Whether a drawing command of the chip's own touched it.
    pub fn drawn(self) -> bool {
        self.drawn
    }
}

/// A view of the glass. Making one works out the whole scan, so keep it while reading many pixels.
///
/// Colours are RAM values widened to 8 bits by repeating their top bits, with no gamma or
/// brightness. Points off the glass are black and unwritten.
pub struct Glass<'a> {
    module: &'a Module,
    controller: &'a Controller,
    pub(crate) rows: [Option<Source>; MAX_SIDE],
    pub(crate) segs: [u8; MAX_SIDE],
    /// The display mode, as a mask and a toggle on each cell's colour.
    pub(crate) keep: u32,
    pub(crate) toggle: u32,
}

impl<'a> Glass<'a> {
    pub(crate) fn new(module: &'a Module, controller: &'a Controller) -> Self {
        let pins = controller.scan();
        let (mut rows, mut segs) = ([None; MAX_SIDE], [0; MAX_SIDE]);
        for (y, row) in rows[..module.size().height as usize].iter_mut().enumerate() {
            *row = pins[module.com(y)];
        }
        for (x, seg) in segs[..module.size().width as usize].iter_mut().enumerate() {
            *seg = module.seg(x) as u8;
        }
        let settings = &controller.settings;
        let (keep, toggle) = match settings.display_mode() {
            _ if !settings.is_on() => (0, 0),
            DisplayMode::AllOff => (0, 0),
            DisplayMode::AllOn => (0, Cell::WHITE),
            DisplayMode::Normal => (Cell::WHITE, 0),
            DisplayMode::Inverted => (Cell::WHITE, Cell::WHITE),
        };
        Self { module, controller, rows, segs, keep, toggle }
    }

    /// The size in pixels.
    pub fn size(&self) -> Size {
        self.module.size()
    }

    /// The colour at `point`.
    pub fn pixel(&self, point: Point) -> Rgb888 {
        let [red, green, blue] = self.rgb(self.cell_at(point));
        Rgb888::new(red, green, blue)
    }

    /// Every colour, in raster order.
    pub fn pixels(&self) -> impl Iterator<Item = Rgb888> {
        let Size { width, height } = self.size();
        let (mut x, mut y) = (width as usize, 0);
        let mut line = [[0; 3]; MAX_SIDE];
        (0..width * height).map(move |_| {
            if x == width as usize {
                self.read_row(self.rows[y], &mut line[..x]);
                (x, y) = (0, y + 1);
            }
            let [red, green, blue] = line[x];
            x += 1;
            Rgb888::new(red, green, blue)
        })
    }

    /// The fast read-out: three bytes a pixel in raster order, for as many whole rows as fit.
    pub fn read_rgb(&self, out: &mut [u8]) {
        let Size { width, height } = self.size();
        let lines = out.chunks_exact_mut(width as usize * 3);
        for (line, &source) in lines.zip(&self.rows[..height as usize]) {
            self.read_row(source, line.as_chunks_mut().0);
        }
    }

    /// What was written, since the mark, to the RAM that `point` now shows.
    pub fn writes(&self, point: Point) -> Writes {
        self.cell_at(point).map(Cell::writes).unwrap_or_default()
    }

    /// The light that `point` gives, from 0 to 1, for a wear map: its grey table's pulse width
    /// (against the table's widest) times contrast and master current, averaged over the colours.
    pub fn light(&self, point: Point) -> f32 {
        self.controller.settings.light(self.segments(self.cell_at(point)))
    }

    /// Whether power-up noise can be seen now.
    pub fn shows_noise(&self) -> bool {
        let Size { width, height } = self.size();
        let shows = |source: &Source| {
            let cells = self.controller.ram.row(source.row());
            let mut segs = self.segs[..width as usize].iter();
            segs.any(|&seg| cells[source.column(seg, cells.len())].is_noise())
        };
        self.keep != 0
            && self.controller.ram.holds_noise()
            && self.rows[..height as usize].iter().flatten().any(shows)
    }

    fn read_row(&self, source: Option<Source>, line: &mut [[u8; 3]]) {
        let Some(source) = source else {
            return line.fill([0; 3]);
        };
        let cells = self.controller.ram.row(source.row());
        for (pixel, &seg) in line.iter_mut().zip(&self.segs) {
            *pixel = self.rgb(Some(cells[source.column(seg, cells.len())]));
        }
    }

    #[inline]
    fn cell_at(&self, point: Point) -> Option<Cell> {
        let source = (*self.rows.get(point.y as usize)?)?;
        let seg = *self.segs[..self.size().width as usize].get(point.x as usize)?;
        let cells = self.controller.ram.row(source.row());
        Some(cells[source.column(seg, cells.len())])
    }

    /// The levels on the A, B and C pins. A line that is not scanned stays dark in every mode.
    #[inline(always)]
    fn segments(&self, cell: Option<Cell>) -> [u8; 3] {
        let Some(cell) = cell else { return [0; 3] };
        let color = cell.color() & self.keep ^ self.toggle;
        [color as u8, (color >> 8) as u8, (color >> 16) as u8]
    }

    #[inline(always)]
    fn rgb(&self, cell: Option<Cell>) -> [u8; 3] {
        let [a, b, c] = self.segments(cell);
        match self.module.color_order {
            ColorOrder::Rgb => [a, b, c],
            ColorOrder::Bgr => [c, b, a],
        }
    }
}
