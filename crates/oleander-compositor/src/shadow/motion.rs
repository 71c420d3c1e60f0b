//! Finds what scrolled between two pictures, from their pixels alone.
//!
//! Lines are matched by hash. The result is only a hint, which the compositor prices and then
//! repairs by exact comparison, so a collision can cost time but never a wrong pixel.

use embedded_graphics_core::geometry::Point;
use oleander_backend::{Axis, Capabilities};

use crate::Rect;

/// No chip has more lines than this, and lines past it are not looked at.
const MOST_LINES: usize = 256;

/// Fewer matching lines than this are chance, and too few to pay for a scroll.
const FEWEST_VOTES: usize = 4;

type Hashes = [u16; MOST_LINES];

/// A picture that is read a row at a time.
pub trait Rows {
    /// The pixels of row `y`.
    fn row(&mut self, y: usize) -> &[u16];
}

/// Pixels in reading order, and how many are in a row.
impl Rows for (&[u16], usize) {
    fn row(&mut self, y: usize) -> &[u16] {
        self.0.get(y * self.1..).unwrap_or_default()
    }
}

/// The part of `area` that seems to have moved, and how far, along an axis that the chip can use.
pub fn find<R: Rows>(
    mut new_and_held: [R; 2],
    area: Rect,
    capabilities: &Capabilities,
) -> Option<(Rect, Point)> {
    let mut best = (FEWEST_VOTES - 1, None);
    for axis in [Axis::Vertical, Axis::Horizontal] {
        if capabilities.scroll(axis).is_none() && capabilities.copy().is_none() {
            continue;
        }
        let lines = if axis == Axis::Vertical { area.height() } else { area.width() } as usize;
        let [new, held] = new_and_held.each_mut().map(|rows| hashes(rows, &area, axis));
        let (new, held) = (&new[..lines.min(MOST_LINES)], &held[..lines.min(MOST_LINES)]);
        // Nearest first, so that of two shifts that match alike, the shorter wins.
        for shift in (1..new.len() as i32).flat_map(|distance| [-distance, distance]) {
            if new.len() - shift.unsigned_abs() as usize <= best.0 {
                break;
            }
            let votes = votes(new, held, shift);
            if votes > best.0 {
                let by = if axis == Axis::Vertical {
                    Point::new(0, shift)
                } else {
                    Point::new(shift, 0)
                };
                best = (votes, Some((area, by)));
            }
        }
    }
    best.1
}

/// A hash of each line across `axis`. The outer eighths are left out, where scrollbars lie.
fn hashes(rows: &mut impl Rows, area: &Rect, axis: Axis) -> Hashes {
    let mix = |hash: u16, pixel: u16| (hash.rotate_left(5) ^ pixel).wrapping_mul(0x9E37);
    let middle = match axis {
        Axis::Vertical => area.inset(area.width() / 8, 0),
        Axis::Horizontal => area.inset(0, area.height() / 8),
    };
    let mut hashes = [0; MOST_LINES];
    for (index, y) in (middle.top..middle.bottom).enumerate() {
        let columns = middle.left as usize..middle.right as usize;
        let row = rows.row(y as usize).get(columns).unwrap_or_default();
        match (axis, hashes.get_mut(index)) {
            (Axis::Vertical, Some(hash)) => {
                *hash = row.iter().fold(0, |hash, &pixel| mix(hash, pixel))
            }
            (Axis::Vertical, None) => break,
            (Axis::Horizontal, _) => {
                hashes.iter_mut().zip(row).for_each(|(hash, &pixel)| *hash = mix(*hash, pixel))
            }
        }
    }
    hashes
}

/// How many more lines would be right after a shift than are right now, of those that it keeps.
fn votes(new: &[u16], held: &[u16], shift: i32) -> usize {
    let distance = shift.unsigned_abs() as usize;
    let (targets, sources) = if shift > 0 { (distance, 0) } else { (0, distance) };
    let lines = new.iter().zip(held).skip(targets).zip(held.iter().skip(sources));
    let gains =
        lines.map(|((new, stayed), moved)| i32::from(new == moved) - i32::from(new == stayed));
    gains.sum::<i32>().max(0) as usize
}
