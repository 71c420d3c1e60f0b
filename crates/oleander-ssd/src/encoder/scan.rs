//! Times a move so that the chip's scan misses the rows that it leaves wrong.

use embedded_graphics_core::primitives::Rectangle;

use super::{Area, Encoder};
use crate::chip::Controller;

/// A scan is followed in this many equal parts, one for each bit of a mask.
const PARTS: u32 = u32::BITS;

/// The pulse and the blanking before the first row take about this many of them.
const BLANK_PARTS: u32 = 2;

/// The scan of a chip whose TE or FR pin is wired.
#[derive(Debug)]
pub(crate) struct Scan<C> {
    pub(crate) period_us: u16,
    /// The parts in which the scan would meet a foreign pixel.
    disturbed: u32,
    /// From the pin's edge to the update.
    delay_ns: u32,
    /// Behind a pointer, so that a display with no such pin does not link it.
    disturb: fn(&mut Encoder<C>, &Rectangle),
}

impl<C: Controller> Scan<C> {
    pub(crate) fn new(period_us: u16) -> Self {
        Self { period_us, disturbed: 0, delay_ns: 0, disturb: Encoder::avoid }
    }

    pub(super) fn forget(&mut self) {
        (self.disturbed, self.delay_ns) = (0, 0);
    }

    pub(super) fn delay_ns(&self) -> u32 {
        self.delay_ns
    }
}

impl<C: Controller> Encoder<C> {
    #[inline(always)]
    pub(super) fn disturb(&mut self, area: &Rectangle) {
        if let Some(Scan { disturb, .. }) = self.scan {
            disturb(self, area);
        }
    }

    /// Puts the update off to the start of the longest stretch in which the scan meets nothing foreign.
    fn avoid(&mut self, view: &Rectangle) {
        let (glass, height) = (&self.panel.glass, self.orientation.glass().bottom);
        let view = Area::of(*view).within(self.orientation.view(height));
        let (Some(scan), Some(view)) = (&mut self.scan, view) else { return };
        let top_line = u32::from(glass.first_line) + u32::from(self.turned_by_offset);
        let (area, lines) = (self.orientation.area(view), u32::from(glass.scan_rows));
        for row in area.top..area.bottom {
            let line = (row.rem_euclid(height) as u32 + top_line) % lines;
            scan.disturbed |= 1 << (BLANK_PARTS + line * (PARTS - BLANK_PARTS) / lines);
        }
        let clear_from = |part| scan.disturbed.rotate_right(part).trailing_zeros();
        let start = (0..PARTS).max_by_key(|&part| clear_from(part)).unwrap_or(0);
        // An eighth of the way in, as the period is only known roughly.
        let start = (start + clear_from(start) / 8) % PARTS;
        scan.delay_ns = start * u32::from(scan.period_us) * 1_000 / PARTS;
    }
}
