//! Finds the runs of pixels that differ between two tiles, a word at a time.

use core::ops::Range;

/// One register on a desktop and two on a microcontroller; one size gives both the same windows.
type Word = u64;

pub(crate) const WORD_PIXELS: usize = size_of::<Word>() / size_of::<u16>();

/// Calls `found` with each row and run of columns that differs, in reading order.
///
/// Both tiles are whole rows of `stride` pixels, a multiple of a word, of which the first `width`
/// count. A run ends only where more than `gap_words` words in a row are equal.
#[inline]
pub(crate) fn for_each_difference(
    (new, held): (&[u16], &[u16]),
    (width, stride): (usize, usize),
    gap_words: usize,
    mut found: impl FnMut(usize, Range<usize>),
) {
    let row_words = (stride / WORD_PIXELS).max(1);
    let mut rest = (words(new), words(held));
    let mut y = 0;
    while let (Some((new, more_new)), Some((held, more_held))) =
        (rest.0.split_at_checked(row_words), rest.1.split_at_checked(row_words))
    {
        let mut at = 0;
        while at < row_words {
            let head = new[at] ^ held[at];
            at += 1;
            if head == 0 {
                continue;
            }
            let start = (at - 1) * WORD_PIXELS + equal_pixels_before(head);
            let (mut after, mut tail) = (at, head);
            while at < row_words && at <= after + gap_words {
                let difference = new[at] ^ held[at];
                at += 1;
                if difference != 0 {
                    (after, tail) = (at, difference);
                }
            }
            // Stale pixels in a row's padding can only lengthen a run up to the edge.
            let end = (after * WORD_PIXELS - equal_pixels_after(tail)).min(width);
            if start < end {
                found(y, start..end);
            }
        }
        rest = (more_new, more_held);
        y += 1;
    }
}

fn words(pixels: &[u16]) -> &[Word] {
    bytemuck::try_cast_slice(pixels).unwrap_or_default()
}

#[inline]
fn equal_pixels_before(difference: Word) -> usize {
    match bytemuck::cast::<Word, [u16; WORD_PIXELS]>(difference) {
        [0, 0, 0, _] => 3,
        [0, 0, ..] => 2,
        [0, ..] => 1,
        _ => 0,
    }
}

#[inline]
fn equal_pixels_after(difference: Word) -> usize {
    match bytemuck::cast::<Word, [u16; WORD_PIXELS]>(difference) {
        [_, 0, 0, 0] => 3,
        [.., 0, 0] => 2,
        [.., 0] => 1,
        _ => 0,
    }
}
