//! Finds the part of a window that a hardware fill would paint more cheaply.

use crate::{Rect, prices::Price};

/// A part of a window in one colour. It spans the window one way, so at most two parts are left.
pub(crate) struct Solid {
    pub(crate) area: Rect,
    pub(crate) color: u16,
    saving: i32,
}

/// The solid band of rows or columns in `window` whose fill saves most, if any saves at all.
pub(crate) fn best(
    pixels: &[u16],
    stride: usize,
    window: &Rect,
    (fill, overhead): (Price, i32),
) -> Option<Solid> {
    let (width, height) = (window.width(), window.height());
    if width < 2 || height < 2 {
        return None;
    }
    let pixels = pixels.get(window.top as usize * stride + window.left as usize..)?;
    let mut best: Option<Solid> = None;
    for in_rows in [true, false] {
        let (lines, length, line_step, pixel_step) =
            if in_rows { (height, width, stride, 1) } else { (width, height, 1, stride) };
        let color_of = |line: i32| {
            let start = line as usize * line_step;
            let color = pixels.get(start).filter(|_| line < lines)?;
            let same = |at| pixels.get(start + at as usize * pixel_step) == Some(color);
            (1..length).all(same).then_some(*color)
        };
        let (mut first, mut band_color) = (0, None);
        for line in 0..=lines {
            let line_color = color_of(line);
            if line_color == band_color {
                continue;
            }
            if let (Some(color), 2..) = (band_color, line - first) {
                let filled = (line - first) * length;
                let more_windows = i32::from(first > 0) + i32::from(line < lines) - 1;
                let saving = filled - fill.of(filled) - more_windows * overhead;
                if saving > best.as_ref().map_or(0, |best| best.saving) {
                    let area = if in_rows {
                        Rect { top: window.top + first, bottom: window.top + line, ..*window }
                    } else {
                        Rect { left: window.left + first, right: window.left + line, ..*window }
                    };
                    best = Some(Solid { area, color, saving });
                }
            }
            (first, band_color) = (line, line_color);
        }
    }
    best
}
