//! A few rectangles that merge rather than overflow.

use crate::Rect;

const CAPACITY: usize = 12;

/// Rectangles on a panel, none empty, that together cover all that was added.
#[derive(Clone, Debug)]
#[repr(C)]
pub(crate) struct RectSet {
    len: usize,
    rects: [Rect; CAPACITY],
}

impl RectSet {
    pub(crate) const EMPTY: Self = Self { len: 0, rects: [Rect::EMPTY; CAPACITY] };

    pub(crate) fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub(crate) fn as_slice(&self) -> &[Rect] {
        self.rects.get(..self.len).unwrap_or_default()
    }

    pub(crate) fn as_mut_slice(&mut self) -> &mut [Rect] {
        self.rects.get_mut(..self.len).unwrap_or_default()
    }

    pub(crate) fn room(&self) -> usize {
        CAPACITY - self.len
    }

    pub(crate) fn clear(&mut self) {
        self.len = 0;
    }

    /// Appends without merging. The caller has checked for [`room`](Self::room).
    pub(crate) fn push(&mut self, rect: Rect) {
        if let Some(slot) = self.rects.get_mut(self.len) {
            *slot = rect;
            self.len += 1;
        }
    }

    /// Takes a rectangle out and keeps the order of the rest.
    pub(crate) fn remove(&mut self, index: usize) -> Option<Rect> {
        let tail = self.as_mut_slice().get_mut(index..)?;
        let mut carried = Rect::EMPTY;
        for rect in tail.iter_mut().rev() {
            core::mem::swap(rect, &mut carried);
        }
        if tail.is_empty() {
            return None;
        }
        self.len -= 1;
        Some(carried)
    }

    /// Adds `rect`, joined with every member that it overlaps or whose union with it wastes no more
    /// than `slack` pixels. A full set joins it with the member that wastes least.
    pub(crate) fn add(&mut self, mut rect: Rect, slack: i32) {
        if rect.is_empty() {
            return;
        }
        loop {
            let mut least = (i32::MAX, usize::MAX);
            for (index, member) in self.as_slice().iter().enumerate() {
                let waste = if member.intersects(&rect) { 0 } else { waste(member, &rect) };
                if waste < least.0 {
                    least = (waste, index);
                }
            }
            if least.0 > slack && self.room() > 0 {
                return self.push(rect);
            }
            match self.remove(least.1) {
                Some(member) => rect = rect.union(&member),
                None => return self.push(rect),
            }
        }
    }
}

/// How many more pixels one rectangle around both takes than the two apart.
#[inline]
pub(crate) fn waste(a: &Rect, b: &Rect) -> i32 {
    a.union(b).pixels() - a.pixels() - b.pixels()
}
