//! A frame's spans packed into runs of one colour, to be sent after Slint has drawn them.

use alloc::{boxed::Box, vec::Vec};
use core::ops::Range;

use crate::memory::Frame;

/// In a run's first word: the one colour that follows is repeated. Otherwise each pixel follows.
const REPEATED: u16 = 0x8000;

/// A shorter run takes no more room as it is.
const SHORTEST_REPEAT: usize = 3;

pub(super) struct Runs(Vec<Span>);

pub(super) struct Span {
    pub(super) line: usize,
    pub(super) columns: Range<usize>,
    /// Of its exact size: one growing buffer would need half as much again while it moved.
    words: Box<[u16]>,
}

impl Runs {
    /// Has Slint draw, a span at a time, in `scratch`.
    pub(super) fn record(frame: Frame<'_>, whole: bool, scratch: &mut [u16]) -> Self {
        let (mut spans, mut words) = (Vec::new(), Vec::new());
        frame.each_span(whole, |line, columns, render| {
            let Some(pixels) = scratch.get_mut(..columns.len()) else { return };
            render(pixels);
            words.clear();
            pack(pixels, &mut words);
            spans.push(Span { line, columns, words: words.as_slice().into() });
        });
        Self(spans)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn spans(&self) -> impl Iterator<Item = &Span> {
        self.0.iter()
    }
}

fn pack(pixels: &[u16], words: &mut Vec<u16>) {
    // Where the count is of the unrepeated run that is open.
    let mut open = None;
    for run in pixels.chunk_by(|a, b| a == b) {
        if let (&[color, ..], SHORTEST_REPEAT..) = (run, run.len()) {
            words.extend([REPEATED | run.len() as u16, color]);
            open = None;
            continue;
        }
        let count = *open.get_or_insert_with(|| {
            words.push(0);
            words.len() - 1
        });
        words[count] += run.len() as u16;
        words.extend_from_slice(run);
    }
}

impl Span {
    pub(super) fn unpack(&self, mut pixels: &mut [u16]) {
        let mut words = &self.words[..];
        while let Some(&head) = words.split_off_first()
            && let Some(run) = pixels.split_off_mut(..usize::from(head & !REPEATED))
            && let Some(colors) =
                words.split_off(..if head & REPEATED == 0 { run.len() } else { 1 })
        {
            match colors {
                &[color] => run.fill(color),
                _ => run.copy_from_slice(colors),
            }
        }
    }
}
