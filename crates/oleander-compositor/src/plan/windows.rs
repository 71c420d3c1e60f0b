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

/// Empty, and so far above any run that it never grows.
const NO_WINDOW: Rect = Rect { left: 0, top: -(1 << 16), right: 0, bottom: -(1 << 16) };

/// Fills `windows`, in the tile's own coordinates. A window costs `overhead` pixels to open.
#[inline(never)]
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
    // Most runs grow the newest window, so that one is kept at hand, outside the set.
    let mut newest = NO_WINDOW;
    for_each_difference(pixels, shape, gap_words, |y, columns| {
        let (left, right, top) = (columns.start as i32, columns.end as i32, y as i32);
        let run = to_pages(Rect { left, top, right, bottom: top + 1 }, pages);
        newest = match grown(&newest, &run, overhead) {
            Some(window) => window,
            None => place_run(windows, newest, run, overhead),
        };
    });
    close(windows, newest, overhead);
    join(windows, overhead);
}

/// `window` with `run`, which comes after it in reading order, if that is for half of what a new
/// window would cost. Windows can be joined later but never split, so this leans toward opening.
#[inline(always)]
fn grown(window: &Rect, run: &Rect, overhead: i32) -> Option<Rect> {
    let both = Rect { top: window.top, bottom: run.bottom, ..window.union(run) };
    (both.pixels() - window.pixels() - run.pixels() <= overhead / 2).then_some(both)
}

/// Grows the latest of the earlier windows that takes `run`, or opens one. Returns the newest.
#[inline(never)]
fn place_run(windows: &mut RectSet, newest: Rect, run: Rect, overhead: i32) -> Rect {
    for slot in windows.slots_mut().iter_mut().rev() {
        if slot.get().bottom + 2 >= run.top
            && let Some(window) = grown(&slot.get(), &run, overhead)
        {
            slot.set(&window);
            return newest;
        }
    }
    close(windows, newest, overhead);
    run
}

fn close(windows: &mut RectSet, window: Rect, overhead: i32) {
    if windows.room() == 0 {
        join(windows, overhead);
        windows.add(window, overhead);
    } else if !window.is_empty() {
        windows.push(&window);
    }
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
