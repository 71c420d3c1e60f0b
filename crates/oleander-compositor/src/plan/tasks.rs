//! A plan, and the order in which it is carried out.

use oleander_backend::Operation;

use crate::{
    Rect,
    damage::MERGE_SLACK,
    difference::{Differ, Method},
    rect_set::RectSet,
    tiling::to_pages,
};

pub(crate) enum Task {
    Apply(Operation),
    /// The differ has been started on a region.
    Send,
}

/// A move by the chip if there is one, its repairs, and then the regions that it did not reach.
#[repr(C)]
pub(crate) struct Plan {
    /// Yields the tasks of the move; behind a pointer for the sake of programs that make none.
    mover: Option<fn(&mut Plan, &mut Differ<'_>) -> Option<Task>>,
    done: usize,
    /// How many of the repairs are written before the move is shown.
    pub(super) early: usize,
    /// The windows that are wrong after the move, in the order of sending.
    pub(super) repairs: RectSet,
    pub(super) regions: RectSet,
}

impl Plan {
    #[inline(always)]
    pub(crate) const fn empty() -> Self {
        Self { mover: None, done: 0, early: 0, repairs: RectSet::EMPTY, regions: RectSet::EMPTY }
    }

    /// Compares the damage, or sends the whole panel if what it holds is unknown.
    pub(super) fn compare_unmoved(&mut self, differ: &Differ<'_>) {
        match differ.damage() {
            None => self.add_region(differ.panel(), differ),
            // Damage is merged already, so with nothing to add to it, it is taken as it is.
            Some(damage)
                if !cfg!(for_size) && differ.pages.is_none() && damage.panel == *differ.panel() =>
            {
                self.regions.clone_from(&damage.rects);
            }
            Some(damage) => damage.rects.iter().for_each(|rect| self.add_region(&rect, differ)),
        }
    }

    pub(super) fn add_region(&mut self, region: &Rect, differ: &Differ<'_>) {
        self.regions.add(to_pages(region.intersection(differ.panel()), differ.pages), MERGE_SLACK);
    }

    /// Adds what lies in `region` and not in `hole`.
    pub(super) fn add_around(&mut self, region: &Rect, hole: &Rect, differ: &Differ<'_>) {
        for part in &region.around(hole) {
            self.add_region(part, differ);
        }
    }

    /// Puts the move that the differ assumes, if any, before the regions. Its repairs are in place.
    pub(super) fn begin_with_move(&mut self, differ: &Differ<'_>) {
        if differ.movement().is_some() {
            self.mover = Some(Self::next_of_move);
        }
    }

    pub(crate) fn next_task(&mut self, differ: &mut Differ<'_>) -> Option<Task> {
        self.mover.and_then(|next| next(self, differ)).or_else(|| {
            differ.start(self.regions.remove(0)?, Method::Compare);
            Some(Task::Send)
        })
    }

    fn next_of_move(&mut self, differ: &mut Differ<'_>) -> Option<Task> {
        let (movement, count) = (differ.movement()?, self.repairs.len());
        let warns = differ.capabilities().follows_scan() && !movement.is_copy();
        let step = self.done;
        self.done += 1;
        let Some(step) = step.checked_sub(if warns { count } else { 0 }) else {
            let area = self.repairs.get(step)?;
            let area = area.union(&area.moved(-movement.by)).into();
            return Some(Task::Apply(Operation::Disturb { area }));
        };
        // A copy shows at once.
        let reveal = if movement.is_copy() { 0 } else { self.early + 1 };
        let repair = match step {
            0 => return Some(Task::Apply(movement.operation())),
            _ if step == reveal => return Some(Task::Apply(Operation::Reveal)),
            _ => step - 1 - usize::from(reveal > 0 && step > reveal),
        };
        match self.repairs.get(repair) {
            Some(area) => {
                differ.start_known(area, self.repairs.iter().skip(repair + 1));
                Some(Task::Send)
            }
            // The end of the last repair must not wait while more is painted.
            None => (repair == count && count > self.early && !self.regions.is_empty())
                .then_some(Task::Apply(Operation::Flush)),
        }
    }
}
