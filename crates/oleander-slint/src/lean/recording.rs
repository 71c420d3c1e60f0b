//! A frame's spans packed into runs, to be sent after Slint has drawn them.

use alloc::{boxed::Box, vec::Vec};
use core::ops::Range;

use oleander::Rect;

use crate::{frame::Frame, runs};

/// While the list of spans doubles, it takes three times its size.
const SPAN_BYTES: usize = 3 * size_of::<Span>();

pub(super) struct Recording {
    pub(super) spans: Vec<Span>,
    /// What there was no room for.
    pub(super) rest: Vec<Rect>,
}

pub(super) struct Span {
    pub(super) line: usize,
    pub(super) columns: Range<usize>,
    /// Of its exact size: one growing buffer would need half as much again while it moved.
    words: Box<[u16]>,
}

impl Recording {
    /// Has Slint draw, a span at a time, in `scratch`: one line, and more until `limit` bytes are full.
    pub(super) fn new(frame: Frame<'_>, whole: bool, scratch: &mut [u16], limit: usize) -> Self {
        let (mut spans, mut words) = (Vec::<Span>::new(), Vec::new());
        let (mut bytes, mut cut) = (2 * runs::most_words(frame.size.width as usize), None);
        let areas = frame.each_span(whole, |line, columns, render| {
            let most = SPAN_BYTES + 2 * runs::most_words(columns.len());
            let is_full = cut.is_some() || bytes + most > limit;
            if is_full && spans.last().is_some_and(|last| last.line != line) {
                cut = Some(cut.unwrap_or(i32::MAX).min(line as i32));
            }
            let Some(pixels) = scratch.get_mut(..columns.len()).filter(|_| cut.is_none()) else {
                return;
            };
            render(pixels);
            runs::pack(pixels, &mut words);
            bytes += SPAN_BYTES + 2 * words.len();
            spans.push(Span { line, columns, words: words.as_slice().into() });
        });
        let below = |area: &Rect| {
            let part = Rect::new(area.left(), area.top().max(cut?), area.right(), area.bottom());
            (!part.is_empty()).then_some(part)
        };
        Self { spans, rest: areas.iter().filter_map(below).collect() }
    }
}

impl Span {
    pub(super) fn unpack(&self, pixels: &mut [u16]) {
        runs::unpack(&self.words, 0, pixels);
    }
}
