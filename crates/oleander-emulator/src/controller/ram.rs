//! Display RAM, indexed by row and SEG pin, with a history of each cell.

use super::color;
use crate::chip::MAX_SIDE;
use crate::{Chip, Writes};

/// A pixel of RAM: levels C, B and A widened to a byte each, under a byte of history.
#[derive(Clone, Copy)]
pub(crate) struct Cell(u32);

impl Cell {
    pub(crate) const WHITE: u32 = 0x00FF_FFFF;
    const NOISE: u32 = 1 << 24;
    const DRAWN: u32 = 1 << 25;
    const FLICKERED: u32 = 1 << 26;
    const ONE_WRITE: u32 = 1 << 27;
    const WRITES: u32 = 31 * Self::ONE_WRITE;
    const HISTORY: u32 = Self::DRAWN | Self::FLICKERED | Self::WRITES;

    pub(super) fn of(color: u32) -> Self {
        Self(color)
    }

    #[inline(always)]
    pub(crate) fn color(self) -> u32 {
        self.0 & Self::WHITE
    }

    #[inline(always)]
    pub(crate) fn is_noise(self) -> bool {
        self.0 & Self::NOISE != 0
    }

    pub(crate) fn writes(self) -> Writes {
        Writes {
            count: (self.0 / Self::ONE_WRITE) as u8,
            flickered: self.0 & Self::FLICKERED != 0,
            drawn: self.0 & Self::DRAWN != 0,
        }
    }

    /// Noise stays noise when it is dimmed or inverted.
    pub(super) fn recolored(self, color: u32) -> Self {
        Self(self.0 & Self::NOISE | color)
    }

    /// Stores a colour that came over the bus.
    #[inline(always)]
    pub(super) fn write(&mut self, color: u32) {
        let mut history = self.0 & Self::HISTORY;
        if history >= Self::ONE_WRITE && self.color() != color {
            history |= Self::FLICKERED;
        }
        if history < Self::WRITES {
            history += Self::ONE_WRITE;
        }
        self.0 = history | color;
    }

    /// Stores the result of a drawing command.
    pub(super) fn draw(&mut self, source: Self) {
        self.0 = self.0 & Self::HISTORY | Self::DRAWN | source.0 & !Self::HISTORY;
    }
}

#[derive(Clone)]
pub(crate) struct Ram {
    cells: [Cell; MAX_SIDE * MAX_SIDE],
    chip: Chip,
    /// Around every cell that was changed since this was last taken.
    pub(crate) touched: Touched,
}

/// A rectangle of RAM, with its last row and column.
#[derive(Clone, Copy)]
pub(crate) struct Touched {
    pub(crate) rows: (usize, usize),
    pub(crate) columns: (usize, usize),
}

impl Touched {
    pub(crate) const NOTHING: Self = Self { rows: (usize::MAX, 0), columns: (usize::MAX, 0) };

    #[inline]
    pub(super) fn add(&mut self, row: usize, column: usize) {
        self.rows = (self.rows.0.min(row), self.rows.1.max(row));
        self.columns = (self.columns.0.min(column), self.columns.1.max(column));
    }
}

impl Ram {
    pub(super) fn new(chip: Chip) -> Self {
        Self { cells: [Cell(0); MAX_SIDE * MAX_SIDE], chip, touched: Touched::NOTHING }
    }

    pub(super) fn fill_with_noise(&mut self, noise: &mut fastrand::Rng) {
        let monochrome = self.chip == Chip::Ssd1306;
        for cell in self.cells_mut() {
            let [high, low, ..] = noise.u64(..).to_le_bytes();
            let color =
                if monochrome { color::from_bit(high, 0) } else { color::from_65k(high, low) };
            *cell = Cell(Cell::NOISE | color);
        }
    }

    pub(crate) fn forget_writes(&mut self) {
        for cell in self.cells_mut() {
            cell.0 &= !Cell::HISTORY;
        }
    }

    pub(crate) fn holds_noise(&self) -> bool {
        let cells = &self.cells[..self.chip.columns() * self.chip.rows()];
        cells.iter().fold(0, |all, cell| all | cell.0) & Cell::NOISE != 0
    }

    #[inline]
    pub(crate) fn row(&self, row: usize) -> &[Cell] {
        let width = self.chip.columns();
        &self.cells[row * width..][..width]
    }

    pub(super) fn row_mut(&mut self, row: usize) -> &mut [Cell] {
        let width = self.chip.columns();
        &mut self.cells[row * width..][..width]
    }

    #[inline]
    pub(super) fn cell_mut(&mut self, row: usize, column: usize) -> &mut Cell {
        self.touched.add(row, column);
        &mut self.row_mut(row)[column]
    }

    pub(super) fn cells_mut(&mut self) -> &mut [Cell] {
        &mut self.cells[..self.chip.columns() * self.chip.rows()]
    }
}
