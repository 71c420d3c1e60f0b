//! Packs pixels into runs of one colour.
//!
//! A piece is a head, some plain pixels, and then a run of the ground: the colour of the last run,
//! or at first black. So the gap between two strokes of text takes one word.

use alloc::vec::Vec;
// It keeps a copy of a few pixels from becoming a call to `memcpy`, which is slow to start.
use core::hint::black_box;

/// In a head: a new ground follows the plain pixels. Below it is their count, then the run's length.
const NEW_GROUND: u16 = 0x8000;
const MOST_PLAIN: u16 = 127;
const LONGEST_RUN: usize = 255;

/// The most words that so many pixels take.
pub(crate) const fn most_words(pixels: usize) -> usize {
    pixels + pixels / MOST_PLAIN as usize + 1
}

/// Replaces `words` with the runs of `pixels`.
pub(crate) fn pack(mut pixels: &[u16], words: &mut Vec<u16>) {
    words.clear();
    words.reserve_exact(most_words(pixels.len()));
    let mut ground = 0;
    while !pixels.is_empty() {
        let (plain, length) = next_run(pixels, ground);
        let color = if length > 0 { pixels[plain] } else { ground };
        let flag = if color == ground { 0 } else { NEW_GROUND };
        words.push(flag | (plain << 8 | length) as u16);
        words.extend(pixels[..plain].iter().map(|&pixel| black_box(pixel)));
        if color != ground {
            words.push(color);
        }
        (ground, pixels) = (color, &pixels[plain + length..]);
    }
}

/// How many plain pixels come before the next run that is worth packing, and that run's length.
#[inline(never)]
fn next_run(pixels: &[u16], ground: u16) -> (usize, usize) {
    let window = &pixels[..pixels.len().min(MOST_PLAIN.into())];
    let mut last = !window.first().unwrap_or(&0);
    for (index, &color) in window.iter().enumerate() {
        if color == last
            && (color == ground
                || pixels
                    .get(index + 1..index + 3)
                    .is_some_and(|two| two[0] == color && two[1] == color))
        {
            let start = index - 1;
            return (start, leading(color, &pixels[start..pixels.len().min(start + LONGEST_RUN)]));
        }
        last = color;
    }
    (window.len(), 0)
}

/// How many pixels at the start have this colour, as the first does. It reads them two at a time.
#[inline(never)]
fn leading(color: u16, pixels: &[u16]) -> usize {
    let (odd, pairs, _) = bytemuck::pod_align_to::<u16, u32>(pixels);
    let pair = u32::from(color) * 0x1_0001;
    let equal = pairs.iter().position(|&other| other != pair).unwrap_or(pairs.len());
    let count = if odd.len() > 1 { 0 } else { odd.len() + 2 * equal };
    count + pixels[count..].iter().take_while(|&&pixel| pixel == color).count()
}

fn fill(run: &mut [u16], color: u16) {
    if run.len() < 12 {
        return run.fill(color);
    }
    let (before, eights, after) = bytemuck::pod_align_to_mut::<u16, [u32; 4]>(run);
    eights.fill([u32::from(color) * 0x1_0001; 4]);
    before.fill(color);
    after.fill(color);
}

/// Fills `pixels` from the runs, leaving out the first `skip` pixels of them.
pub(crate) fn unpack(mut words: &[u16], mut skip: usize, mut pixels: &mut [u16]) {
    let mut ground = 0;
    while !pixels.is_empty()
        && let Some(&head) = words.split_off_first()
        && let Some(mut plain) = words.split_off(..usize::from(head >> 8 & MOST_PLAIN))
    {
        let mut length = usize::from(head as u8);
        if head & NEW_GROUND != 0 {
            ground = words.split_off_first().copied().unwrap_or(0);
        }
        if skip > 0 {
            let of_plain = skip.min(plain.len());
            let of_run = (skip - of_plain).min(length);
            (plain, length, skip) = (&plain[of_plain..], length - of_run, skip - of_plain - of_run);
        }
        let (target, rest) = pixels.split_at_mut(plain.len().min(pixels.len()));
        target.iter_mut().zip(plain).for_each(|(to, &from)| *to = black_box(from));
        let (run, rest) = rest.split_at_mut(length.min(rest.len()));
        fill(run, ground);
        pixels = rest;
    }
}

#[cfg(test)]
mod tests {
    use alloc::vec;

    use super::*;

    fn check(line: &[u16], step: usize) {
        let mut words = Vec::new();
        pack(line, &mut words);
        assert!(words.len() <= most_words(line.len()));
        for start in (0..line.len()).step_by(step) {
            for end in (start..=line.len()).rev().step_by(step) {
                let mut part = vec![7; end - start];
                unpack(&words, start, &mut part);
                assert_eq!(part, line[start..end]);
            }
        }
    }

    #[test]
    fn every_part_of_every_short_line_comes_back() {
        for bits in 0..1 << 10 {
            check(&(0..10).map(|index| (bits >> index & 1) * 0x8001).collect::<Vec<_>>(), 1);
        }
    }

    #[test]
    fn so_do_lines_longer_than_a_head_can_count() {
        for run in [1, 2, 3, 4, 127, 128, 255, 256, 600] {
            check(&(0..600).map(|index| index / run).collect::<Vec<_>>(), 37);
        }
    }
}
