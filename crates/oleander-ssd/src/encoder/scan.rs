//! Times a move so that the chip's scan misses the rows that it leaves wrong.

use embedded_graphics_core::primitives::Rectangle;

use super::{Area, Encoder, geometry::Orientation};
use crate::chip::Controller;

/// A scan is followed in this many equal parts, one for each bit of a mask.
const PARTS: u32 = u32::BITS;

/// The pulse and the blanking before the first row take about this many of them.
const BLANK_PARTS: u32 = 2;

/// The scan of a chip whose TE or FR pin is wired.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scan {
    pub(crate) period_us: u16,
    /// The parts in which the scan would meet a foreign pixel.
    disturbed: u32,
    /// From the pin's edge to the update.
    delay_ns: u32,
    /// Behind a pointer, so that a display with no such pin does not link it.
    disturb: fn(&mut Self, Area, &Lines),
}

/// Where the glass lies in the scan.
struct Lines {
    orientation: Orientation,
    /// The scan line of the glass's top row.
    first: i32,
    count: i32,
}

impl Scan {
    pub(crate) fn new(period_us: u16) -> Self {
        Self { period_us, disturbed: 0, delay_ns: 0, disturb: Self::avoid }
    }

    pub(super) fn forget(&mut self) {
        (self.disturbed, self.delay_ns) = (0, 0);
    }

    pub(super) fn delay_ns(&self) -> u32 {
        self.delay_ns
    }

    fn avoid(&mut self, view: Area, lines: &Lines) {
        let height = lines.orientation.glass().bottom;
        let Some(view) = view.within(lines.orientation.view(height)) else { return };
        let area = lines.orientation.area(view);
        for row in area.top..area.bottom {
            let line = (row.rem_euclid(height) + lines.first) % lines.count;
            let part = line as u32 * (PARTS - BLANK_PARTS) / lines.count as u32;
            self.disturbed |= 1 << (BLANK_PARTS + part);
        }
        let clear_from = |part| self.disturbed.rotate_right(part).trailing_zeros();
        let start = (0..PARTS).max_by_key(|&part| clear_from(part)).unwrap_or(0);
        // An eighth of the way in, as the period is only known roughly.
        let start = (start + clear_from(start) / 8) % PARTS;
        self.delay_ns = start * u32::from(self.period_us) * 1_000 / PARTS;
    }
}

impl<C: Controller> Encoder<C> {
    pub(super) fn disturb(&mut self, area: Rectangle) {
        if let Some(scan) = &mut self.scan {
            let glass = &self.panel.glass;
            let lines = Lines {
                orientation: self.orientation,
                first: i32::from(glass.first_line) + i32::from(self.turned_by_offset),
                count: glass.scan_rows.into(),
            };
            (scan.disturb)(scan, Area::of(area), &lines);
        }
    }
}
