//! Chooses between the chip's ways to follow a motion and plain writes, by trying them unsent.

use super::{Plan, repairs::survey, timing::rehearse};
use crate::{
    Damage, Rect,
    damage::Motion,
    difference::{Differ, Method},
    movement::{self, Hardware, Movement},
    prices::Nanos,
};

/// A trial paints the frame up to three times, so a clear result stands for this many more frames.
const LOSS_STANDS_FOR: u8 = 7;
/// A win stands for longer, as each frame finds out what its own repairs take.
const WIN_STANDS_FOR: u8 = 31;

/// Which way was cheapest, kept while the same motion goes on. It never stands in for the check of
/// how long pixels are foreign.
#[derive(Clone, Copy, Debug)]
pub(super) struct Verdict {
    motion: Motion,
    hardware: Option<Hardware>,
    frames_left: u8,
    /// A move that takes longer than this with its repairs is tried against plain writes anew.
    ceiling: Nanos,
}

impl Verdict {
    /// A shorter move in the same direction uncovers less, so the result holds for it too.
    fn covers(&self, motion: &Motion) -> bool {
        let no_further = |now: i32, then: i32| (then.min(0)..=then.max(0)).contains(&now);
        self.frames_left > 0
            && self.motion.area == motion.area
            && no_further(motion.by.x, self.motion.by.x)
            && no_further(motion.by.y, self.motion.by.y)
    }
}

/// Fills the plan with the quickest way that leaves no pixel foreign for too long.
pub(super) fn choose(
    differ: &mut Differ<'_>,
    damage: &Damage,
    plan: &mut Plan,
    verdict: &mut Option<Verdict>,
) {
    let earlier = verdict.take();
    let mut trial = Trial { differ, damage, plan };
    let chosen = damage.motion.and_then(|motion| {
        if let Some(earlier) = earlier.filter(|earlier| earlier.covers(&motion)) {
            let standing = earlier.hardware.map(|way| trial.survey(way, &motion, earlier.ceiling));
            if !matches!(standing, Some(None)) {
                *verdict = Some(Verdict { frames_left: earlier.frames_left - 1, ..earlier });
                return Some(standing??.0);
            }
        }
        trial.run(&motion, verdict)
    });
    trial.leave_to_writes(chosen.as_ref());
    if let Some(movement) = &chosen {
        plan.make(movement, differ);
    }
}

struct Trial<'a, 'b> {
    differ: &'a mut Differ<'b>,
    damage: &'a Damage,
    plan: &'a mut Plan,
}

impl Trial<'_, '_> {
    /// The quickest movement, whose repairs are then in the plan; `None` for plain writes.
    fn run(&mut self, motion: &Motion, verdict: &mut Option<Verdict>) -> Option<Movement> {
        let (mut best, mut least, mut is_in_plan) = (None, Nanos::MAX, false);
        for hardware in [Hardware::Offset, Hardware::Scroll, Hardware::Copy] {
            if self.movement(hardware, motion).is_some() {
                is_in_plan = false;
                if let Some((movement, moving)) = self.survey(hardware, motion, least) {
                    let time = moving + self.time_of_writes(Some(&movement), least);
                    if time < least {
                        (best, least, is_in_plan) = (Some((movement, moving)), time, true);
                    }
                }
            }
        }
        let (movement, moving) = best?;
        let clear_win = least + Nanos(least.0 / 2);
        let plain = self.time_of_writes(None, clear_win);
        let hardware = (least < plain).then_some(movement.hardware);
        if hardware.is_none() || plain > clear_win {
            let (motion, ceiling) = (*motion, moving + (plain - least));
            let frames_left = if hardware.is_some() { WIN_STANDS_FOR } else { LOSS_STANDS_FOR };
            *verdict = Some(Verdict { motion, hardware, frames_left, ceiling });
        }
        match hardware? {
            _ if is_in_plan => Some(movement),
            hardware => Some(self.survey(hardware, motion, Nanos::MAX)?.0),
        }
    }

    fn movement(&self, hardware: Hardware, motion: &Motion) -> Option<Movement> {
        let capabilities = self.differ.capabilities();
        match hardware {
            Hardware::Copy => self.differ.copy?(motion, capabilities),
            _ => movement::by_ring(hardware, motion, capabilities, self.differ.panel()),
        }
    }

    /// The movement and its time with its repairs, if it is allowed and takes no more than `most`.
    fn survey(
        &mut self,
        hardware: Hardware,
        motion: &Motion,
        most: Nanos,
    ) -> Option<(Movement, Nanos)> {
        let movement = self.movement(hardware, motion)?;
        Some((movement, survey(self.differ, self.damage, &movement, self.plan, most)?))
    }

    /// Makes the plan's regions all that may differ where the movement does not reach.
    fn leave_to_writes(&mut self, movement: Option<&Movement>) {
        self.differ.assume(movement.copied());
        self.plan.regions.clear();
        let reach = movement.map_or(&Rect::EMPTY, Movement::reach);
        let moved = self.damage.exact_motion().map(|motion| motion.area);
        for region in moved.into_iter().chain(self.damage.rects.iter()) {
            self.plan.add_around(&region, reach, self.differ);
        }
    }

    /// The time of those regions, or some time over `limit`.
    fn time_of_writes(&mut self, movement: Option<&Movement>, limit: Nanos) -> Nanos {
        self.leave_to_writes(movement);
        let mut time = Nanos::ZERO;
        while time <= limit
            && let Some(region) = self.plan.regions.remove(0)
        {
            let task = (region, Method::Compare);
            time = time + rehearse(self.differ, task, None, limit - time, &mut |_| {});
        }
        time
    }
}
