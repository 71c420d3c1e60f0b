//! Covers a tile's changed pixels with windows, merging wherever that is cheaper than a new one.

use oleander_backend::{Axis, PageGrid};

use crate::{
    Rect,
    compare::{WORD_PIXELS, for_each_difference},
    rect_set::{RectSet, waste},
    tiling::{stride, to_pages},
};

/// Longer gaps always end a run; whether to bridge them is left to the merging.
const LONGEST_GAP_WORDS: usize = 2;

/// Fills `windows`, in the tile's own coordinates. A window costs `overhead` pixels to open.
pub(crate) fn cover(
    windows: &mut RectSet,
    pixels: (&[u16], &[u16]),
    tile: &Rect,
    overhead: i32,
    pages: Option<Axis>,
) {
    let pages = pages.map(|axis| PageGrid::new(axis, 0));
    let gap_words = (overhead as usize / WORD_PIXELS).min(LONGEST_GAP_WORDS);
    let shape = (tile.width() as usize, stride(tile), tile.height() as usize);
    for_each_difference(pixels, shape, gap_words, |y, columns| {
        let (left, right, top) = (columns.start as i32, columns.end as i32, y as i32);
        add_run(windows, to_pages(Rect { left, top, right, bottom: top + 1 }, pages), overhead);
    });
    join(windows, overhead);
}

/// Grows the newest window that takes `run` for half of what a new one would cost, or opens one.
/// Windows can be joined later but never split, so it leans toward opening.
#[inline]
fn add_run(windows: &mut RectSet, run: Rect, overhead: i32) {
    let is_near = |window: &Rect| {
        window.bottom + 2 >= run.top
            && run.left <= window.right + overhead
            && window.left <= run.right + overhead
    };
    let has_room = windows.room() > 0;
    let takes_it = |window: Rect| is_near(&window) && waste(&window, &run) <= overhead / 2;
    match windows.slots_mut().iter_mut().rfind(|slot| takes_it(slot.get())) {
        Some(slot) => slot.set(&slot.get().union(&run)),
        None if has_room => windows.push(&run),
        None => add_to_full(windows, run, overhead),
    }
}

#[cold]
fn add_to_full(windows: &mut RectSet, run: Rect, overhead: i32) {
    join(windows, overhead);
    windows.add(run, overhead);
}

/// Joins the pairs that have grown so close that one window is cheaper.
fn join(windows: &mut RectSet, overhead: i32) {
    let mut later = 1;
    while let Some((earlier, [slot, ..])) = windows.slots_mut().split_at_mut_checked(later) {
        let window = slot.get();
        match earlier.iter().rposition(|other| waste(&other.get(), &window) <= overhead) {
            Some(index) => {
                let joined = earlier[index].get().union(&window);
                earlier[index].set(&joined);
                windows.remove(later);
                later = index.max(1);
            }
            None => later += 1,
        }
    }
}
