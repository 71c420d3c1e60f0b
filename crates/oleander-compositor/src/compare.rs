//! Finds the runs of pixels that differ between two tiles, a word at a time.

use core::ops::Range;

/// One register on a desktop and two on a microcontroller; one size gives both the same windows.
type Word = u64;

pub(crate) const WORD_PIXELS: usize = size_of::<Word>() / size_of::<u16>();

/// With vector units, equal words are passed over this many at a time.
const BLOCK: usize = 4;

/// Calls `found` with each row and run of columns that differs, in reading order.
///
/// Both tiles hold `rows` of `stride` pixels, a multiple of a word, of which the first `width`
/// count. A run ends only where more than `gap_words` words in a row are equal.
#[inline]
pub(crate) fn for_each_difference(
    (new, held): (&[u16], &[u16]),
    (width, stride, rows): (usize, usize, usize),
    gap_words: usize,
    mut found: impl FnMut(usize, Range<usize>),
) {
    let row_words = stride / WORD_PIXELS;
    let (Some(new), Some(held)) =
        (words(new).get(..rows * row_words), words(held).get(..rows * row_words))
    else {
        return;
    };
    // Equal words are skipped across the ends of rows, so that narrow tiles are as quick as wide ones.
    let (mut at, mut y, mut row_end) = (0, 0, row_words);
    loop {
        at = skip_equal(new, held, at, row_words);
        let (Some(first), Some(first_held)) = (new.get(at), held.get(at)) else { return };
        while at >= row_end {
            (y, row_end) = (y + 1, row_end + row_words);
        }
        let (head, row_start, last) =
            (first ^ first_held, row_end - row_words, row_end.min(new.len()));
        let start = (at - row_start) * WORD_PIXELS + equal_pixels_before::<COUNTS_ZEROS>(head);
        at += 1;
        let (mut after, mut tail) = (at, head);
        for (new, held) in new[at..last].iter().zip(&held[at..last]) {
            let difference = new ^ held;
            at += 1;
            if difference != 0 {
                (after, tail) = (at, difference);
            } else if at > after + gap_words {
                break;
            }
        }
        // Stale pixels in a row's padding can only lengthen a run up to the edge.
        let end = ((after - row_start) * WORD_PIXELS - equal_pixels_after::<COUNTS_ZEROS>(tail))
            .min(width);
        if start < end {
            found(y, start..end);
        }
    }
}

/// The first word from `at` on that differs, or the end.
#[inline(always)]
fn skip_equal(new: &[Word], held: &[Word], mut at: usize, row_words: usize) -> usize {
    if cfg!(target_pointer_width = "64") && row_words > 2 * BLOCK {
        let blocks = |words| <[Word]>::get(words, at..).unwrap_or_default().as_chunks::<BLOCK>().0;
        at += BLOCK
            * blocks(new).iter().zip(blocks(held)).take_while(|(new, held)| new == held).count();
    }
    while at < new.len() && new.get(at) == held.get(at) {
        at += 1;
    }
    at
}

fn words(pixels: &[u16]) -> &[Word] {
    bytemuck::try_cast_slice(pixels).unwrap_or_default()
}

/// Whether one instruction finds the first pixel that differs. A Cortex-M0 has none.
const COUNTS_ZEROS: bool = cfg!(all(target_pointer_width = "64", target_endian = "little"));

#[inline]
fn equal_pixels_before<const BY_ZEROS: bool>(difference: Word) -> usize {
    match bytemuck::cast::<Word, [u16; WORD_PIXELS]>(difference) {
        _ if BY_ZEROS => difference.trailing_zeros() as usize / 16,
        [0, 0, 0, _] => 3,
        [0, 0, ..] => 2,
        [0, ..] => 1,
        _ => 0,
    }
}

#[inline]
fn equal_pixels_after<const BY_ZEROS: bool>(difference: Word) -> usize {
    match bytemuck::cast::<Word, [u16; WORD_PIXELS]>(difference) {
        _ if BY_ZEROS => difference.leading_zeros() as usize / 16,
        [_, 0, 0, 0] => 3,
        [.., 0, 0] => 2,
        [.., 0] => 1,
        _ => 0,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_microcontrollers_way_finds_the_same_pixels() {
        for differing in 1u8..16 {
            let word = bytemuck::cast([0, 1, 2, 3].map(|pixel| u16::from(differing >> pixel & 1)));
            assert_eq!(equal_pixels_before::<false>(word), differing.trailing_zeros() as usize);
            assert_eq!(equal_pixels_after::<false>(word), differing.leading_zeros() as usize - 4);
        }
    }

    #[test]
    fn a_run_bridges_a_gap_of_so_many_words_and_no_more() {
        let runs = |second: usize, gap_words| {
            let mut words: [[Word; 6]; 2] = [[0; 6]; 2];
            (words[0][0], words[0][second]) = (Word::MAX, Word::MAX);
            let [new, held] = words.each_ref().map(|words| bytemuck::cast_slice(words));
            let mut count = 0;
            for_each_difference((new, held), (24, 24, 1), gap_words, |_, _| count += 1);
            count
        };
        assert_eq!([1, 2, 3, 4, 5].map(|second| runs(second, 0)), [1, 2, 2, 2, 2]);
        assert_eq!([1, 2, 3, 4, 5].map(|second| runs(second, 2)), [1, 1, 1, 2, 2]);
    }

    #[test]
    fn what_differs_only_in_a_rows_padding_is_no_run() {
        let (new, held): ([Word; 1], [Word; 1]) = ([bytemuck::cast([0u16, 0, 0, 1])], [0]);
        let tiles = (bytemuck::cast_slice(&new), bytemuck::cast_slice(&held));
        for_each_difference(tiles, (3, 4, 1), 0, |_, run| panic!("{run:?}"));
    }
}
