//! A few rectangles that merge rather than overflow.

use crate::Rect;

pub(crate) const CAPACITY: usize = 12;

/// Sixteen bits hold any place on a panel. They save a microcontroller's stack, and cost a desktop time.
#[cfg(not(target_pointer_width = "64"))]
type Edge = i16;
#[cfg(target_pointer_width = "64")]
type Edge = i32;

#[derive(Clone, Copy, Debug)]
#[repr(C, align(4))]
pub(crate) struct Slot([Edge; 4]);

#[allow(
    clippy::unnecessary_cast,
    clippy::useless_conversion,
    reason = "an edge's type depends on the target"
)]
impl Slot {
    #[inline]
    pub(crate) fn get(&self) -> Rect {
        let [left, top, right, bottom] = self.0;
        Rect { left: left.into(), top: top.into(), right: right.into(), bottom: bottom.into() }
    }

    #[inline]
    pub(crate) fn set(&mut self, rect: &Rect) {
        self.0 = [rect.left as Edge, rect.top as Edge, rect.right as Edge, rect.bottom as Edge];
    }
}

/// Rectangles on a panel, none empty, that together cover all that was added.
#[derive(Clone, Debug)]
#[repr(C)]
pub(crate) struct RectSet {
    len: usize,
    slots: [Slot; CAPACITY],
}

impl RectSet {
    pub(crate) const EMPTY: Self = Self { len: 0, slots: [Slot([0; 4]); CAPACITY] };

    pub(crate) fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }

    pub(crate) fn get(&self, index: usize) -> Option<Rect> {
        self.slots.get(..self.len)?.get(index).map(Slot::get)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Rect> {
        self.slots.get(..self.len).unwrap_or_default().iter().map(Slot::get)
    }

    pub(crate) fn slots_mut(&mut self) -> &mut [Slot] {
        self.slots.get_mut(..self.len).unwrap_or_default()
    }

    pub(crate) fn room(&self) -> usize {
        CAPACITY - self.len
    }

    pub(crate) fn clear(&mut self) {
        self.len = 0;
    }

    /// Appends without merging. The caller has checked for [`room`](Self::room).
    pub(crate) fn push(&mut self, rect: &Rect) {
        if let Some(slot) = self.slots.get_mut(self.len) {
            slot.set(rect);
            self.len += 1;
        }
    }

    /// Takes a rectangle out and keeps the order of the rest.
    pub(crate) fn remove(&mut self, index: usize) -> Option<Rect> {
        if cfg!(target_pointer_width = "64") {
            let (taken, len) = (self.get(index)?, self.len);
            self.slots.copy_within(index + 1..len, index);
            self.len -= 1;
            return Some(taken);
        }
        let (last, before) = self.slots_mut().get_mut(index..)?.split_last_mut()?;
        let mut carried = *last;
        for slot in before.iter_mut().rev() {
            core::mem::swap(slot, &mut carried);
        }
        self.len -= 1;
        Some(carried.get())
    }

    /// Adds `rect`, joined with every member that it overlaps or whose union with it wastes no more
    /// than `slack` pixels. A full set joins it with the member that wastes least.
    pub(crate) fn add(&mut self, mut rect: Rect, slack: i32) {
        if rect.is_empty() {
            return;
        }
        loop {
            let mut least = (if self.room() > 0 { slack + 1 } else { i32::MAX }, usize::MAX);
            for (index, member) in self.iter().enumerate() {
                // The columns between the two are wasted at least, which rules most pairs out.
                let between = rect.left - member.right;
                if !cfg!(for_size) && between > 0 && between * (rect.bottom - rect.top) >= least.0 {
                    continue;
                }
                let waste = if member.intersects(&rect) { 0 } else { waste(&member, &rect) };
                if waste < least.0 {
                    least = (waste, index);
                }
            }
            match self.remove(least.1) {
                Some(member) => rect = rect.union(&member),
                None => return self.push(&rect),
            }
        }
    }
}

/// How many more pixels one rectangle around both takes than the two apart.
#[inline]
pub(crate) fn waste(a: &Rect, b: &Rect) -> i32 {
    a.union(b).pixels() - a.pixels() - b.pixels()
}
