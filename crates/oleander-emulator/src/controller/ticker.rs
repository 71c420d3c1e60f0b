//! The free-running scroll, which steps with the chip's own frames.

use super::{Controller, scan::Band};
use crate::chip::command::Ticker;
use crate::{Chip, Slip};

/// Frames a step, by interval code.
const SSD1306_INTERVALS: [u32; 8] = [5, 64, 128, 256, 3, 4, 25, 2];
const SSD1331_INTERVALS: [u32; 4] = [6, 10, 100, 200];
const SSD1338_INTERVALS: [u32; 4] = [10, 64, 128, 256];

/// A displacement of the picture.
#[derive(Clone, Copy)]
pub(super) struct Travel {
    /// The rows that move sideways.
    pub(super) band: Band,
    /// Toward SEG0, less than RAM's width.
    pub(super) columns: usize,
    /// Toward the first line.
    pub(super) rows: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Motion {
    step: Travel,
    frames: u32,
}

impl Controller {
    pub(super) fn set_ticker(&mut self, command: Ticker, p: &[u8]) -> Result<(), Slip> {
        match command {
            Ticker::Stop => self.stop_ticker(),
            Ticker::Start if self.settings.ticker.is_none() => {
                return Err(Slip::ScrollWithoutSetup);
            }
            Ticker::Start => _ = self.settings.ticker_since.get_or_insert(self.now),
            _ if self.settings.is_scrolling() => return Err(Slip::SetupWhileScrolling),
            Ticker::Setup => self.settings.ticker = Some(self.row_motion(p)?),
            Ticker::PageSetup { rightward } => {
                self.settings.ticker = Some(self.page_motion(rightward, p)?);
            }
            Ticker::VerticalArea => self.settings.scroll_area = self.band(p[0], p[1])?,
        }
        Ok(())
    }

    /// How far the picture has moved by now.
    pub(super) fn ticker_travel(&self) -> Travel {
        self.travel(self.steps_taken())
    }

    /// Leaves the rows where they had got to, and at least one step on: RAM must be rewritten.
    pub(super) fn stop_ticker(&mut self) {
        if self.settings.is_scrolling() {
            let Travel { band, columns, .. } = self.travel(self.steps_taken().max(1));
            for row in band.first..band.first + band.count {
                self.ram.row_mut(row).rotate_left(columns);
            }
            self.settings.ticker_since = None;
        }
    }

    fn steps_taken(&self) -> u128 {
        let (Some(motion), Some(since)) = (self.settings.ticker, self.settings.ticker_since) else {
            return 0;
        };
        (self.now - since).as_nanos() / (self.chip.frame_period() * motion.frames).as_nanos()
    }

    fn travel(&self, steps: u128) -> Travel {
        let Some(Motion { step, .. }) = self.settings.ticker else {
            return Travel { band: Band { first: 0, count: 0 }, columns: 0, rows: 0 };
        };
        let around =
            |step: usize, ring: usize| (steps * step as u128 % ring.max(1) as u128) as usize;
        Travel {
            band: step.band,
            columns: around(step.columns, self.chip.columns()),
            rows: around(step.rows, self.settings.scroll_area.count),
        }
    }

    fn band(&self, first: u8, count: u8) -> Result<Band, Slip> {
        let band = Band { first: first.into(), count: count.into() };
        self.require(band.first + band.count <= self.chip.rows()).map(|()| band)
    }

    fn row_motion(&self, p: &[u8]) -> Result<Motion, Slip> {
        let (width, height) = (self.chip.columns(), self.chip.rows());
        let interval = usize::from(p[4] & 0b11);
        let band = if self.chip == Chip::Ssd1357 {
            self.require(interval != 0)?;
            let (first, last) = self.span(p[1], p[2], height)?;
            Band { first, count: last + 1 - first }
        } else {
            self.band(p[1], p[2])?
        };
        let columns = match (self.chip, p[0]) {
            (_, 0) => 0,
            (Chip::Ssd1331 | Chip::Ssd1338, step) => (width - self.index(step, width)?) % width,
            (_, 0x01..=0x3F) => width - 1,
            _ => 1,
        };
        let (rows, frames) = match self.chip {
            Chip::Ssd1331 => (self.index(p[3], height)?, SSD1331_INTERVALS[interval]),
            _ => (0, SSD1338_INTERVALS[interval]),
        };
        Ok(Motion { step: Travel { band, columns, rows }, frames })
    }

    fn page_motion(&self, rightward: bool, p: &[u8]) -> Result<Motion, Slip> {
        let (first, last) = self.span(p[1], p[3], self.chip.rows() / 8)?;
        // "Right" is toward higher column addresses, whichever SEG pins those are.
        let toward_seg0 = rightward == self.settings.mirror_columns;
        let step = Travel {
            band: Band { first: first * 8, count: (last + 1 - first) * 8 },
            columns: if toward_seg0 { 1 } else { self.chip.columns() - 1 },
            rows: match *p {
                [_, _, _, _, diagonal] => self.index(diagonal, self.chip.rows())?,
                _ => 0,
            },
        };
        Ok(Motion { step, frames: SSD1306_INTERVALS[usize::from(p[2] & 0b111)] })
    }
}
