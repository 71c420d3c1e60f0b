//! Touches: a click, a drag and a swipe.

use core::ops::ControlFlow;

use i_slint_core::{
    cursor::MouseCursorInner,
    input::MouseEvent,
    item_tree::ItemRc,
    items::SwipeGestureHandler,
    lengths::{LogicalPoint, LogicalRect, LogicalVector, logical_position_to_api},
};
use slint::platform::{PointerEventButton, WindowEvent};

use super::{
    keys::and_ancestors,
    stop::{Id, Stop},
    walk::fill,
};
use crate::window::{self, Scale, Window};

#[derive(Clone, Copy)]
enum Touch {
    Down,
    Move,
    Up,
}

/// Sends a touch through the window, to whatever lies at `at`.
fn touch_window(window: &Window, touch: Touch, at: LogicalPoint) {
    let (position, button) = (logical_position_to_api(at), PointerEventButton::Left);
    window.dispatch_event(match touch {
        Touch::Down => WindowEvent::PointerPressed { position, button },
        Touch::Move => WindowEvent::PointerMoved { position },
        Touch::Up => WindowEvent::PointerReleased { position, button },
    });
    if let Touch::Up = touch {
        window.dispatch_event(WindowEvent::PointerExited);
    }
}

/// Sends a touch straight to `item`. Through the window, a `Flickable` would take a drag for its own.
fn touch_item(window: &Window, item: &ItemRc, touch: Touch, at: LogicalPoint) {
    let position = at - area_of(item).origin.to_vector();
    let (button, click_count, touch_finger_id) = (PointerEventButton::Left, 0, 0);
    let event = match touch {
        Touch::Down => MouseEvent::Pressed { position, button, click_count, touch_finger_id },
        Touch::Move => MouseEvent::Moved { position, touch_finger_id },
        Touch::Up => MouseEvent::Released { position, button, click_count, touch_finger_id },
    };
    let inner = window::inner(window);
    let (adapter, cursor) = (inner.window_adapter(), &mut MouseCursorInner::default());
    for event in [event].iter().chain(matches!(touch, Touch::Up).then_some(&MouseEvent::Exit)) {
        item.borrow().as_ref().input_event_filter_before_children(event, &adapter, item, cursor);
        item.borrow().as_ref().input_event(event, &adapter, item, cursor);
    }
    inner.ensure_tree_instantiated();
}

fn area_of(item: &ItemRc) -> LogicalRect {
    let geometry = item.geometry();
    LogicalRect::new(item.map_to_native_window(geometry.origin), geometry.size)
}

/// Clicks the stop, and says whether it has a place for that.
pub(super) fn click(window: &Window, stop: &Stop) -> bool {
    let Some(spot) = stop.spot else { return false };
    let scale = Scale::of(window);
    let at = scale.logical_point(spot) + LogicalVector::splat(0.5 / scale.0);
    touch_window(window, Touch::Down, at);
    touch_window(window, Touch::Up, at);
    true
}

/// Swipes to the next page or the one before, and says whether the handler takes that.
pub(super) fn swipe(window: &Window, item: &ItemRc, is_onward: bool) -> bool {
    let Some(handler) = item.downcast::<SwipeGestureHandler>() else { return false };
    let (handler, area) = (handler.as_pin_ref(), area_of(item));
    let (across, down) = (area.width().max(40.0) * 0.6, area.height().max(40.0) * 0.6);
    let ways = match is_onward {
        true => {
            [(handler.handle_swipe_left(), -across, 0.0), (handler.handle_swipe_up(), 0.0, -down)]
        }
        false => {
            [(handler.handle_swipe_right(), across, 0.0), (handler.handle_swipe_down(), 0.0, down)]
        }
    };
    let Some((_, x, y)) = ways.into_iter().find(|way| way.0) else { return false };
    let half = LogicalVector::new(x, y) / 2.0;
    touch_item(window, item, Touch::Down, area.center() - half);
    touch_item(window, item, Touch::Move, area.center() + half);
    touch_item(window, item, Touch::Up, area.center() + half);
    true
}

/// A line to drag along: from left to right, or from the bottom up.
#[derive(Clone, Copy)]
struct Track(LogicalRect);

impl Track {
    fn is_upright(self) -> bool {
        self.0.height() > self.0.width()
    }

    fn is_long(self) -> bool {
        self.0.width().max(self.0.height()) >= 2.0 * self.0.width().min(self.0.height())
    }

    /// How far along `point` is, from 0 to 1.
    fn share(self, point: LogicalPoint) -> f32 {
        match self.is_upright() {
            true => (self.0.max_y() - point.y) / self.0.height(),
            false => (point.x - self.0.min_x()) / self.0.width(),
        }
    }

    fn point(self, share: f32) -> LogicalPoint {
        match self.is_upright() {
            true => LogicalPoint::new(self.0.center().x, self.0.max_y() - share * self.0.height()),
            false => LogicalPoint::new(self.0.min_x() + share * self.0.width(), self.0.center().y),
        }
    }

    /// Where the slider seems to stand: at the thumb or the end of the bar that is painted last.
    fn painted_share(self, within: &ItemRc) -> Option<f32> {
        let thickness = self.0.width().min(self.0.height());
        let (surroundings, mut share) = (self.0.inflate(thickness, thickness), None);
        let mut has_groove = false;
        within.visit_descendants(|item| {
            if fill(item.borrow()).is_some_and(|brush| !brush.is_transparent())
                && let area = area_of(item)
                && surroundings.contains(area.origin)
                && surroundings.contains(area.max())
                && self.0.inflate(1.0, 1.0).contains(area.center())
            {
                let (a, b) = (self.share(area.origin), self.share(area.max()));
                let (start, end) = (a.min(b), a.max(b));
                let is_bar =
                    start.abs() < 0.005 && (Self(area).is_long() || area.width() != area.height());
                // The first that spans the track is its groove.
                if end - start < 0.98 || core::mem::replace(&mut has_groove, true) {
                    share = Some(if is_bar { end } else { (start + end) / 2.0 });
                }
            }
            ControlFlow::<()>::Continue(())
        });
        share
    }
}

/// A finger on a slider. It comes down with the first turn, so a press alone changes nothing.
pub(super) struct Drag {
    id: Id,
    track: Track,
    detents: f32,
    start: f32,
    /// `None` until the finger is down.
    share: Option<f32>,
}

impl Drag {
    pub(super) fn new(window: &Window, stop: &Stop, detents: u16) -> Self {
        let item = stop.id.item();
        let own = Track(match &stop.id {
            Id::Named(target) => Scale(1.0).logical_rect(target.area),
            Id::Item(_) => item.as_ref().map(area_of).unwrap_or_default(),
        });
        let outer = || item.iter().flat_map(and_ancestors).skip(1);
        // A touch area that is not long is the thumb, and its track is round it.
        let round_thumb =
            outer().take(2).map(|item| Track(area_of(&item))).find(|track| track.is_long());
        let (track, start) = match round_thumb.filter(|_| !own.is_long()) {
            Some(track) => (track, Some(track.share(own.0.center()))),
            None => {
                let root = window::inner(window).try_component().map(ItemRc::new_root);
                (own, outer().next().or(root).and_then(|within| own.painted_share(&within)))
            }
        };
        let start =
            start.filter(|share| share.is_finite()).map_or(0.5, |share| share.clamp(0.0, 1.0));
        Self { id: stop.id.clone(), track, detents: detents.into(), start, share: None }
    }

    pub(super) fn step(&mut self, window: &Window, increments: i32) {
        let from = self.share.unwrap_or_else(|| {
            self.touch(window, Touch::Down, self.start);
            self.start
        });
        let to = (from + increments as f32 / self.detents).clamp(0.0, 1.0);
        self.touch(window, Touch::Move, to);
        self.share = Some(to);
    }

    pub(super) fn confirm(&self, window: &Window) {
        self.share.iter().for_each(|&share| self.touch(window, Touch::Up, share));
    }

    pub(super) fn cancel(&self, window: &Window) {
        if self.share.is_some() {
            self.touch(window, Touch::Move, self.start);
            self.touch(window, Touch::Up, self.start);
        }
    }

    fn touch(&self, window: &Window, touch: Touch, share: f32) {
        match (&self.id, touch) {
            // On the very edge, the window would find nothing to touch.
            (Id::Named(_), Touch::Down) => {
                touch_window(window, touch, self.track.point(share.clamp(0.001, 0.999)))
            }
            (Id::Named(_), _) => touch_window(window, touch, self.track.point(share)),
            (id, _) => id
                .item()
                .iter()
                .for_each(|item| touch_item(window, item, touch, self.track.point(share))),
        }
    }
}
