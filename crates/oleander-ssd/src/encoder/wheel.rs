//! From the glass's rows or columns to RAM's, as scrolling has turned them.

/// A band of lines that is turned round by `position`. Lines outside it stay where they are.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wheel {
    pub(crate) start: u8,
    pub(crate) length: u8,
    pub(crate) position: u8,
}

impl Wheel {
    pub(crate) const fn new(length: u8, position: u8) -> Self {
        Self { start: 0, length, position }
    }

    pub(crate) const fn end(self) -> i32 {
        self.start as i32 + self.length as i32
    }

    /// The RAM line of `from`, and how many of the lines before `to` follow it without a break.
    #[inline]
    pub(crate) fn run(self, from: i32, to: i32) -> (i32, i32) {
        let (start, end) = (i32::from(self.start), self.end());
        if self.position == 0 || from >= end {
            (from, to - from)
        } else if from < start {
            (from, to.min(start) - from)
        } else {
            let line = start + i32::from(self.wrap(from - start + i32::from(self.position)));
            (line, (to.min(end) - from).min(end - line))
        }
    }

    /// `lines` modulo the length, for less than a turn under or over, without a division.
    #[inline]
    pub(crate) fn wrap(self, lines: i32) -> u8 {
        let length = i32::from(self.length);
        (if lines < 0 {
            lines + length
        } else if lines >= length {
            lines - length
        } else {
            lines
        }) as u8
    }

    /// Moves the picture by `by` lines. False, and no move, unless that is less than a turn.
    pub(crate) fn turn(&mut self, by: i32) -> bool {
        let possible = by.unsigned_abs() < self.length.into();
        if possible {
            self.position = self.wrap(i32::from(self.position) - by);
        }
        possible
    }
}
