//! Covers a tile's changed pixels with windows, merging wherever that is cheaper than a new one.

use core::ops::Range;

use oleander_backend::{Axis, PageGrid};

use super::compare::for_each_difference;
use crate::{
    Rect,
    rect_set::{RectSet, waste},
    tiling::{WORD_PIXELS, stride, to_pages},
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
    let mut cover = Cover { newest: NO_WINDOW, overhead, pages, windows };
    // A call through a pointer tests for pages once, and leaves the registers to the comparison.
    let add = if pages.is_some() { Cover::add_pages } else { Cover::add_row };
    for_each_difference(pixels, shape, gap_words, |y, columns| {
        add(&mut cover, columns.start as i32..columns.end as i32, y as i32);
    });
    cover.close_newest();
    join(cover.windows, overhead);
}

struct Cover<'a> {
    /// Most runs grow the newest window, so that one is kept at hand, outside the set.
    newest: Rect,
    overhead: i32,
    pages: Option<PageGrid>,
    windows: &'a mut RectSet,
}

/// A run's columns or rows. Unlike a [`Rect`], two of these are passed in registers.
type Span = Range<i32>;

impl Cover<'_> {
    fn add_row(&mut self, columns: Span, y: i32) {
        self.add(columns, y..y + 1);
    }

    fn add_pages(&mut self, columns: Span, y: i32) {
        let run = to_pages(spanned(&columns, &(y..y + 1)), self.pages);
        self.add(run.left..run.right, run.top..run.bottom);
    }

    #[inline]
    fn add(&mut self, columns: Span, rows: Span) {
        match grown(&self.newest, &spanned(&columns, &rows), self.overhead) {
            Some(window) => self.newest = window,
            None => self.place(columns, rows),
        }
    }

    /// Grows the latest of the earlier windows that takes the run, or opens one.
    #[inline(never)]
    fn place(&mut self, columns: Span, rows: Span) {
        let run = spanned(&columns, &rows);
        for slot in self.windows.slots_mut().iter_mut().rev() {
            if slot.get().bottom + 2 >= run.top
                && let Some(window) = grown(&slot.get(), &run, self.overhead)
            {
                return slot.set(&window);
            }
        }
        self.close_newest();
        self.newest = run;
    }

    fn close_newest(&mut self) {
        if self.windows.room() == 0 {
            join(self.windows, self.overhead);
            self.windows.add(self.newest, self.overhead);
        } else if !self.newest.is_empty() {
            self.windows.push(&self.newest);
        }
    }
}

#[inline(always)]
fn spanned(columns: &Span, rows: &Span) -> Rect {
    Rect { left: columns.start, top: rows.start, right: columns.end, bottom: rows.end }
}

/// `window` with `run`, which comes after it in reading order, if that is for half of what a new
/// window would cost. Windows can be joined later but never split, so this leans toward opening.
#[inline(always)]
fn grown(window: &Rect, run: &Rect, overhead: i32) -> Option<Rect> {
    let both = Rect { top: window.top, bottom: run.bottom, ..window.union(run) };
    (2 * (both.pixels() - window.pixels() - run.pixels()) <= overhead).then_some(both)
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
