//! Decides how damage reaches the panel: with what help from the chip, and in what order.

mod choice;
mod repairs;
mod tasks;
mod timing;

use core::any::Any;

use embedded_graphics_core::geometry::Point;
pub(crate) use tasks::{Plan, Task};

use self::choice::Verdict;
use crate::{
    Damage, Rect,
    damage::{Motion, Trust},
    difference::Differ,
};

/// Makes plans, and remembers what it found out from one frame to the next.
#[derive(Clone, Debug, Default)]
pub(crate) struct Planner {
    verdict: Option<Verdict>,
}

/// Plans a frame in which something moved.
struct Mover(fn(&mut Differ<'_>, &Damage, &mut Plan, &mut Option<Verdict>));

impl Planner {
    pub(crate) const fn new() -> Self {
        Self { verdict: None }
    }

    /// Fills an empty plan.
    #[cfg_attr(for_size, inline(never))]
    pub(crate) fn plan(&mut self, differ: &mut Differ<'_>, plan: &mut Plan) {
        let damage = differ.damage();
        match damage.and_then(|damage| Some((damage, damage.mover?().downcast_ref()?))) {
            Some((damage, Mover(choose))) => choose(differ, damage, plan, &mut self.verdict),
            None => {
                self.verdict = None;
                plan.compare_unmoved(differ);
            }
        }
    }
}

// These live here, as they are what links the planning of motions into a program.
impl Damage {
    /// The content of `area` moved `by`: but for added damage and what the move uncovers, it holds
    /// the old pixels in their new place. Of several motions in a frame, the largest is kept.
    pub fn add_motion(&mut self, area: Rect, by: Point) {
        self.report(area, by, Trust::Exact);
    }

    /// Much of `area` looks like the old pixels moved `by`. This promises nothing and adds no
    /// damage; the compositor moves the area in hardware if it finds that cheaper.
    pub fn hint_motion(&mut self, area: Rect, by: Point) {
        self.report(area, by, Trust::Hint);
    }

    fn report(&mut self, area: Rect, by: Point, trust: Trust) {
        self.offer(Motion { area: area.intersection(&self.panel), by, trust });
        if self.motion.is_some() {
            self.mover = Some(|| -> &'static dyn Any { &Mover(choice::choose) });
        }
    }
}
