//! The ring that shows what the knob is on.

use oleander::{Point, Rect, Size};

/// The length of a dash, and of the gap after it.
const DASH: i32 = 4;

/// A bright line round a dark one, so that it shows on any background.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Ring {
    pub(crate) outer: Rect,
    thickness: i32,
    color: u16,
    is_dashed: bool,
}

/// What the knob is on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Highlight {
    pub(crate) area: Rect,
    pub(crate) is_editing: bool,
}

impl Ring {
    pub(crate) fn new(highlight: Highlight, picture: Size, color: u16) -> Self {
        let Highlight { area, is_editing } = highlight;
        let thickness = if picture.width.min(picture.height) > 100 { 2 } else { 1 };
        let outer = area.inset(-thickness, -thickness).intersection(&picture.into());
        Self { outer, thickness, color, is_dashed: is_editing }
    }

    /// Paints its part of the span that begins at `start`.
    pub(crate) fn paint(&self, start: Point, span: &mut [u16]) {
        let Self { outer, thickness, .. } = *self;
        let from_edge = |at: i32, low: i32, high: i32| (at - low).min(high - 1 - at);
        let down = from_edge(start.y, outer.top(), outer.bottom());
        if down < 0 {
            return;
        }
        let (left, right) = (outer.left() + thickness + 1, outer.right() - thickness - 1);
        let mut sides = [outer.left()..left, right..outer.right()];
        if down < thickness && self.is_dashed {
            sides = [outer.left()..outer.right(), 0..0];
        } else if down <= thickness {
            let [from, to] =
                [left, right].map(|x| (x - start.x).clamp(0, span.len() as i32) as usize);
            span.get_mut(from..to).unwrap_or_default().fill(if down < thickness {
                self.color
            } else {
                0
            });
        }
        for x in sides.into_iter().flatten() {
            let across = from_edge(x, outer.left(), outer.right());
            let is_corner = (across, down) == (0, 0);
            if let Some(pixel) = span.get_mut((x - start.x) as usize)
                && across >= 0
                && !is_corner
            {
                let along = if down <= across { x - outer.left() } else { start.y - outer.top() };
                let is_gap = self.is_dashed && along / DASH % 2 == 1;
                *pixel = if across.min(down) < thickness && !is_gap { self.color } else { 0 };
            }
        }
    }
}
