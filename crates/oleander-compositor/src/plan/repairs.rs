//! Finds what a move by the chip leaves wrong, and the order of repair that shows it least.
//!
//! A pixel is *foreign* while it shows what neither the last frame nor the next has there. After a
//! move is shown, all that is wrong is foreign until it is repaired. A scroll can also be repaired
//! before it is shown, but then the repair is itself foreign, in the wrong place, until then. So
//! sharing the repairs between before and after halves the time.

use super::{Plan, timing::rehearse};
use crate::{
    Damage, Rect,
    difference::{Differ, Method},
    movement::Movement,
    prices::Nanos,
    rect_set::{CAPACITY, RectSet, waste},
    tiling::to_pages,
};

/// Puts the repairs in the plan, and returns the time of the move with them. `None` if a pixel
/// would be foreign for too long, or if the time is over `most`.
pub(super) fn survey(
    differ: &mut Differ<'_>,
    damage: &Damage,
    movement: &Movement,
    plan: &mut Plan,
    most: Nanos,
) -> Option<Nanos> {
    // A little is kept in hand, as a backend's costs are rounded.
    let limit = Nanos(differ.capabilities().foreign_limit_us()).times(990);
    differ.assume(Some(*movement));
    plan.regions.clear();
    plan.repairs.clear();
    // What comes in; what the chip moved and the scene did not, such as a title bar; what changed.
    let incoming = if movement.is_copy() { Rect::EMPTY } else { movement.uncovered() };
    match movement.incoming {
        Some(_) => plan.add_region(&incoming, differ),
        None => plan.repairs.push(&to_pages(incoming, differ.pages)),
    }
    let area = damage.exact_motion().map_or(Rect::EMPTY, |motion| motion.area);
    plan.add_around(&movement.kept, &area.intersection(&area.moved(movement.by)), differ);
    for rect in damage.rects.iter() {
        plan.add_region(&rect.intersection(movement.reach()), differ);
    }

    let (mut left, overhead, unseen) =
        (limit.times(2).min(most), differ.overhead, plan.repairs.len());
    // A page across the panel's edge is sent with what comes in, and not again at the other edge.
    let twin = to_pages(incoming, differ.pages).moved(movement.turn);
    while let Some(mut region) = plan.regions.remove(0) {
        if movement.incoming.is_some() && region.intersects(&twin) {
            region = region.first_outside(&twin);
        }
        let found = &mut |window| record(&mut plan.repairs, unseen, &window, overhead);
        let time = rehearse(differ, (region, Method::Compare), None, left, found);
        left = Nanos(left.0.checked_sub(time.0)?);
    }

    let (mut ends, mut total) = ([Nanos::ZERO; CAPACITY], Nanos::ZERO);
    for (area, end) in plan.repairs.iter().zip(&mut ends) {
        let task = (area, Method::Measure);
        total = total + rehearse(differ, task, Some(movement), Nanos::MAX, &mut |_| {});
        *end = total;
    }
    let fewest = plan.repairs.get(0).is_some_and(|first| first.intersects(&incoming));
    let (foreign, early) = best_split(&plan.repairs, (&ends, total), fewest.into(), movement);
    plan.early = early;
    let time = movement.price + total;
    (foreign <= limit && time <= most).then_some(time)
}

/// Adds a window, joined with another where that is cheaper or there is no room. Reading order is
/// kept, and the first `apart` are left as they are.
fn record(repairs: &mut RectSet, apart: usize, window: &Rect, overhead: i32) {
    let is_full = repairs.room() == 0;
    let slots = repairs.slots_mut().get_mut(apart..).unwrap_or_default();
    // The waste, the repair that grows, and whether it takes in the next in place of the window.
    let mut least = (if is_full { i32::MAX } else { overhead + 1 }, usize::MAX, false);
    for (index, slot) in slots.iter().enumerate() {
        let next = slots.get(index + 1).filter(|_| is_full);
        let with_window = waste(&slot.get(), window);
        let with_next = next.map_or(i32::MAX, |next| waste(&slot.get(), &next.get()));
        if with_window.min(with_next) < least.0 {
            least = (with_window.min(with_next), index, with_next < with_window);
        }
    }
    match (slots.get_mut(least.1..), least.2) {
        (Some([slot, next, ..]), true) => {
            slot.set(&slot.get().union(&next.get()));
            repairs.remove(apart + least.1 + 1);
            repairs.push(window);
        }
        (Some([slot, ..]), _) => slot.set(&slot.get().union(window)),
        _ => repairs.push(window),
    }
}

/// The least time for which any pixel is foreign, and how many repairs go early for that.
///
/// `ends` has the time from the start of the first repair to the end of each.
fn best_split(
    repairs: &RectSet,
    (ends, total): (&[Nanos], Nanos),
    fewest_early: usize,
    movement: &Movement,
) -> (Nanos, usize) {
    let mut best = (Nanos::MAX, repairs.len());
    // Of the early repairs: when the first that can be seen starts, and the longest that one stays
    // in sight after the move, because a later repair has yet to cover its place.
    let (mut first_seen, mut lingering, mut now) = (None, Nanos::ZERO, Nanos::ZERO);
    for early in 0..=repairs.len() {
        let next = repairs.get(early);
        let after = next.map_or(Nanos::ZERO, |_| movement.time + (total - now));
        let before =
            first_seen.map_or(Nanos::ZERO, |first| movement.time + lingering.max(now - first));
        if early >= fewest_early && before.max(after) < best.0 {
            best = (before.max(after), early);
        }
        let (Some(area), Some(&end)) = (next, ends.get(early)) else { break };
        if movement.is_copy() || before >= best.0 {
            break;
        }
        for turns in -1..=1 {
            let shown = area.moved(movement.turn * turns - movement.by);
            if !shown.intersects(&movement.band) {
                continue;
            }
            first_seen = first_seen.or(Some(now));
            // A page that lies across the panel's edge covers lines at both ends of the ring.
            let around = [-1, 1].map(|turns| shown.moved(movement.turn * turns));
            for (later, &end) in repairs.iter().zip(ends).skip(early + 1) {
                let straddles = !movement.band.contains(&later);
                if later.intersects(&shown)
                    || (straddles && around.iter().any(|shown| later.intersects(shown)))
                {
                    lingering = lingering.max(end - now);
                }
            }
        }
        now = end;
    }
    best
}
