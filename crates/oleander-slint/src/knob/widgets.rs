//! Puts scopes and touch areas together into the widgets that they make up.

use alloc::{vec, vec::Vec};

use oleander::Rect;

use super::{
    scroller::Scroller,
    stop::{Kind, Stop},
    walk::{Candidate, Hint, Walk},
};

/// The standard scrollbars are no wider than this, in the design's pixels.
const SCROLLBAR: f32 = 16.0;

/// The buttons of a standard spin box are no wider than this, and no further from its number.
const SPIN_BUTTON: f32 = 44.0;

/// Leaves one candidate for each widget, and none for what only serves another.
pub(super) fn assemble(walk: &mut Walk) {
    let mut is_part = vec![false; walk.candidates.len()];
    for index in 0..is_part.len() {
        if walk.candidates[index].stop.kind == Kind::Scope {
            assemble_scope(walk, index, &mut is_part);
        }
    }
    for index in 0..is_part.len() {
        if walk.candidates[index].stop.kind == Kind::TextField {
            assemble_spin_box(walk, index, &mut is_part);
        }
    }
    for (candidate, is_part) in walk.candidates.iter().zip(&mut is_part) {
        *is_part |= match candidate.hint {
            Hint::Wheel => true,
            Hint::Mute => is_blocker(walk, candidate.stop.area),
            Hint::None | Hint::Proxy => is_scrollbar(walk, &candidate.stop),
        };
    }
    let mut is_part = is_part.into_iter();
    walk.candidates.retain(|_| is_part.next() == Some(false));
}

fn is_pressed(candidate: &Candidate) -> bool {
    candidate.stop.kind.is_touch() && candidate.hint == Hint::None
}

fn is_same(a: Rect, b: Rect) -> bool {
    a.inset(-2, -2).contains(&b) && b.inset(-2, -2).contains(&a)
}

/// The indices of the candidates that were declared within `distance` of one.
fn near(walk: &Walk, index: usize, distance: usize) -> core::ops::Range<usize> {
    index.saturating_sub(distance)..(index + distance + 1).min(walk.candidates.len())
}

fn assemble_scope(walk: &mut Walk, index: usize, is_part: &mut [bool]) {
    let (area, is_proxy) =
        (walk.candidates[index].stop.area, walk.candidates[index].hint == Hint::Proxy);
    let is_twin = |&other: &usize| {
        is_pressed(&walk.candidates[other]) && is_same(walk.candidates[other].stop.area, area)
    };
    // A scope that is a whole page is there for shortcuts, even if the page can be touched.
    let twin = near(walk, index, 2).find(is_twin).filter(|_| is_proxy || !walk.is_page(area));
    if let Some(twin) = twin {
        let is_clicked = walk.candidates[twin].stop.kind == Kind::Click;
        walk.candidates[index].stop.kind = if is_clicked { Kind::Button } else { Kind::Slider };
        is_part[twin] = true;
        // A check box or switch may have a second touch area, which takes in its label.
        if let Some(outer) =
            twin.checked_sub(1).filter(|&outer| is_clicked && is_proxy && !is_part[outer])
            && let Stop { kind: Kind::Click, area: whole, .. } = walk.candidates[outer].stop
            && whole.inset(-1, -1).contains(&area)
            && whole.left() == area.left()
            && !walk.is_page(whole)
        {
            (walk.candidates[index].stop.area, is_part[outer]) = (whole, true);
        }
    } else if is_proxy {
        // It has the keys for tabs or rows, which the knob steps through itself.
        let is_inside = |other: &&Candidate| is_pressed(other) && area.intersects(&other.stop.area);
        is_part[index] = walk.candidates.iter().filter(is_inside).nth(1).is_some();
    }
}

/// A spin box is a text field over an area for the mouse wheel, with two buttons beside it.
fn assemble_spin_box(walk: &mut Walk, index: usize, is_part: &mut [bool]) {
    let (field, size) = (walk.candidates[index].stop.area, walk.scale.pixels(SPIN_BUTTON));
    let wheel = index.checked_sub(1).map(|before| &walk.candidates[before]);
    if !wheel.is_some_and(|wheel| wheel.hint == Hint::Wheel && wheel.stop.area.intersects(&field)) {
        return;
    }
    let is_button = |&other: &usize| {
        let Stop { kind, area, .. } = walk.candidates[other].stop;
        (kind == Kind::Button || is_pressed(&walk.candidates[other]))
            && !is_part[other]
            && area.width() <= size
            && area.intersects(&field.inset(-size, 0))
    };
    let mut buttons: Vec<_> = near(walk, index, 3).filter(is_button).collect();
    // Something small may stand beside the box, but further off than its own buttons.
    while buttons.len() > 2 {
        let gap = |&at: &usize| {
            let area = walk.candidates[buttons[at]].stop.area;
            (area.left() - field.right()).max(field.left() - area.right()).max(0)
        };
        let furthest = (0..buttons.len()).max_by_key(gap).unwrap_or(0);
        buttons.remove(furthest);
    }
    for button in buttons {
        let Stop { area, view, .. } = walk.candidates[button].stop;
        let stop = &mut walk.candidates[index].stop;
        (stop.area, is_part[button]) = (stop.area.union(&area), true);
        if !view.is_empty() {
            stop.view = if stop.view.is_empty() { view } else { stop.view.union(&view) };
        }
    }
    walk.candidates[index].stop.kind = Kind::SpinBox;
}

fn is_blocker(walk: &Walk, area: Rect) -> bool {
    walk.is_page(area)
        || walk
            .candidates
            .iter()
            .any(|other| is_pressed(other) && other.stop.area.intersects(&area))
}

fn is_scrollbar(walk: &Walk, stop: &Stop) -> bool {
    let serves = |(index, Scroller { viewport, .. }): (usize, &Scroller)| {
        let width = walk.scale.pixels(SCROLLBAR) + 1;
        let (right, bottom) = (viewport.right() + width, viewport.bottom() + width);
        let beside = Rect::new(viewport.right() - width, viewport.top() - 2, right, bottom);
        let below = Rect::new(viewport.left() - 2, viewport.bottom() - width, right, bottom);
        stop.scroller != Some(index)
            && (stop.area.width() <= width && beside.contains(&stop.area)
                || stop.area.height() <= width && below.contains(&stop.area))
    };
    stop.kind.is_touch() && walk.scrollers.iter().enumerate().any(serves)
}
