//! Walks Slint's item tree for all that takes input, and all that hides it. It sends no event.

use alloc::vec::Vec;
use core::pin::Pin;

use i_slint_core::{
    item_tree::{ItemRc, ItemTreeNode, ItemTreeRc, ItemVisitorResult, TraversalOrder, visit_items},
    items::{
        BasicBorderRectangle, BorderRectangle, Clip, Flickable, FocusScope, ItemRef, Opacity,
        Rectangle, SwipeGestureHandler, TextInput, TouchArea,
    },
    lengths::LogicalVector,
    window::PopupWindowLocation,
};
use oleander::Rect;
use slint::Brush;

use super::{
    scroller::Scroller,
    stop::{Id, Kind, Stop, shows},
};
use crate::window::{self, Scale, Window};

/// A drag from end to end takes this many detents, unless the app names another number.
const DRAG_DETENTS: u16 = 20;

/// Something that takes input, before it is known whether the knob should stop on it.
pub(super) struct Candidate {
    pub(super) stop: Stop,
    /// The covers from this index on are above it.
    pub(super) first_cover: usize,
    /// It is on the glass, or scrolling can bring it there.
    pub(super) is_reachable: bool,
    pub(super) hint: Hint,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Hint {
    None,
    /// A touch area with no handler. It is read through `pressed`, or only blocks what is under it.
    Mute,
    /// A touch area that takes only the mouse wheel.
    Wheel,
    /// A scope with no size, which has the keys for its parent.
    Proxy,
}

/// A touch area, or an opaque rectangle as large as a page.
pub(super) struct Cover {
    pub(super) item: ItemRc,
    pub(super) area: Rect,
    pub(super) scroller: Option<usize>,
    pub(super) takes_touches: bool,
}

pub(super) struct Walk {
    pub(super) scale: Scale,
    pub(super) glass: Rect,
    /// Nothing with a smaller area than this, in the design's pixels, is a page.
    least_page: f32,
    /// In the order of painting, which is also that of Tab.
    pub(super) candidates: Vec<Candidate>,
    pub(super) covers: Vec<Cover>,
    pub(super) scrollers: Vec<Scroller>,
}

/// What an item has from its ancestors.
#[derive(Clone, Copy)]
struct Place {
    origin: LogicalVector,
    /// The nearest ancestor that has an area.
    parent: Rect,
    view: Rect,
    /// What can come into view.
    reach: Rect,
    scroller: Option<usize>,
}

pub(super) fn glass(window: &Window) -> Rect {
    match slint::Window::size(window) {
        // No frame has given the window its size yet.
        size if size.width == 0 => Rect::at(0, 0, 1 << 14, 1 << 14),
        size => Rect::at(0, 0, size.width as i32, size.height as i32),
    }
}

/// The brush that `item` is filled with, if it is a rectangle.
pub(super) fn fill(item: Pin<ItemRef<'_>>) -> Option<Brush> {
    (ItemRef::downcast_pin::<Rectangle>(item).map(Rectangle::background))
        .or_else(|| ItemRef::downcast_pin(item).map(BasicBorderRectangle::background))
        .or_else(|| ItemRef::downcast_pin(item).map(BorderRectangle::background))
}

fn takes_input(item: Pin<ItemRef<'_>>) -> bool {
    ItemRef::downcast_pin::<TouchArea>(item).is_some()
        || ItemRef::downcast_pin::<FocusScope>(item).is_some()
        || ItemRef::downcast_pin::<TextInput>(item).is_some()
        || ItemRef::downcast_pin::<SwipeGestureHandler>(item).is_some()
}

fn is_leaf(item: &ItemRc) -> bool {
    let tree = ItemTreeRc::borrow_pin(item.item_tree());
    let node = tree.as_ref().get_item_tree().as_slice().get(item.index() as usize);
    matches!(node, Some(ItemTreeNode::Item { children_count: 0, .. }))
}

impl Walk {
    pub(super) fn empty(window: &Window) -> Self {
        let (scale, glass) = (Scale::of(window), glass(window));
        Self {
            scale,
            glass,
            least_page: scale.logical_rect(glass).area() / 3.0,
            candidates: Vec::new(),
            covers: Vec::new(),
            scrollers: Vec::new(),
        }
    }

    /// Of the topmost popup, or else of the window.
    pub(super) fn of(window: &Window) -> Self {
        let (inner, mut walk) = (window::inner(window), Self::empty(window));
        let popup = inner.active_popups().last().and_then(|popup| match popup.location {
            PopupWindowLocation::ChildWindow(at) => Some((popup.component.clone(), at.to_vector())),
            PopupWindowLocation::TopLevel(_) => None,
        });
        let root = popup.or_else(|| Some((inner.try_component()?, LogicalVector::zero())));
        if let Some((tree, origin)) = root {
            let (parent, view, reach) = (walk.glass, walk.glass, walk.glass);
            let place = Place { origin, parent, view, reach, scroller: None };
            let visit = |tree: &ItemTreeRc, item: Pin<ItemRef<'_>>, index, place: &Place| {
                let inside = walk.visit(&ItemRc::new(tree.clone(), index), item, *place);
                inside.map_or(ItemVisitorResult::SkipChildren, ItemVisitorResult::Continue)
            };
            visit_items(&tree, TraversalOrder::BackToFront, visit, place);
        }
        walk
    }

    /// Whether `area` takes half of the glass or more.
    pub(super) fn is_page(&self, area: Rect) -> bool {
        let part = area.intersection(&self.glass);
        !part.is_empty() && 2 * part.pixels() >= self.glass.pixels()
    }

    /// Notes an item, and returns the place of its children unless they cannot be seen.
    fn visit(&mut self, item: &ItemRc, kind: Pin<ItemRef<'_>>, place: Place) -> Option<Place> {
        let own = item.geometry();
        // Most items are text and small shapes, and placing them is slow without floats in hardware.
        if !takes_input(kind) && is_leaf(item) && own.area() < self.least_page {
            return None;
        }
        let geometry = own.translate(place.origin);
        let area = self.scale.rect(geometry);
        let mut inside = Place { origin: geometry.origin.to_vector(), ..place };
        if !area.is_empty() {
            inside.parent = area;
        }
        if let Some(touch) = ItemRef::downcast_pin::<TouchArea>(kind) {
            self.note_touch_area(item, touch, area, &place);
        } else if let Some(scope) = ItemRef::downcast_pin::<FocusScope>(kind) {
            if scope.enabled() && scope.focus_on_tab_navigation() {
                let hint = if area.is_empty() { Hint::Proxy } else { Hint::None };
                self.note(item, Kind::Scope, inside.parent, &place).hint = hint;
            }
        } else if ItemRef::downcast_pin(kind).is_some_and(TextInput::enabled) {
            // Long text makes it wider than its field.
            let field = inside.parent.intersection(&place.reach);
            self.note(
                item,
                Kind::TextField,
                if field.is_empty() { inside.parent } else { field },
                &place,
            );
        } else if ItemRef::downcast_pin(kind).is_some_and(SwipeGestureHandler::enabled) {
            self.note(item, Kind::Swipe, area, &place);
        } else if let Some(flickable) = ItemRef::downcast_pin::<Flickable>(kind) {
            inside.view = area.intersection(&place.view);
            inside.reach = area.intersection(&place.reach);
            if !inside.reach.is_empty()
                && let Some(scroller) =
                    Scroller::new((item, flickable), inside.reach, place.scroller, self.scale)
            {
                if !flickable.content_x.has_binding() && !flickable.content_y.has_binding() {
                    self.note(item, Kind::Scroll, area, &place);
                }
                (inside.reach, inside.scroller) = (scroller.reach, Some(self.scrollers.len()));
                self.scrollers.push(scroller);
            }
        } else if ItemRef::downcast_pin(kind).is_some_and(Clip::clip) {
            // This is also how Slint hides what is not `visible`.
            inside.view = area.intersection(&place.view);
            inside.reach = area.intersection(&place.reach);
        } else if ItemRef::downcast_pin::<Opacity>(kind).is_some_and(|layer| layer.opacity() < 0.02)
        {
            return None;
        } else if self.is_page(area) && fill(kind).is_some_and(|brush| brush.is_opaque()) {
            self.cover(item, area, &place, false);
        }
        (!inside.reach.is_empty()).then_some(inside)
    }

    fn note_touch_area(
        &mut self,
        item: &ItemRc,
        touch: Pin<&TouchArea>,
        area: Rect,
        place: &Place,
    ) {
        if !touch.enabled() || area.is_empty() {
            return;
        }
        self.cover(item, area, place, true);
        let is_clicked = touch.clicked.has_handler()
            || touch.double_clicked.has_handler()
            || touch.pointer_event.has_handler();
        let kind = if touch.moved.has_handler() {
            Kind::Drag { detents: DRAG_DETENTS }
        } else {
            Kind::Click
        };
        let hint = match (is_clicked || kind != Kind::Click, touch.scroll_event.has_handler()) {
            (true, _) => Hint::None,
            (false, true) => Hint::Wheel,
            (false, false) => Hint::Mute,
        };
        self.note(item, kind, area, place).hint = hint;
    }

    fn note(&mut self, item: &ItemRc, kind: Kind, area: Rect, place: &Place) -> &mut Candidate {
        let Place { view, reach, scroller, .. } = *place;
        self.candidates.push_mut(Candidate {
            stop: Stop { id: Id::Item(item.downgrade()), kind, area, view, spot: None, scroller },
            first_cover: self.covers.len(),
            is_reachable: shows(area, reach),
            hint: Hint::None,
        })
    }

    fn cover(&mut self, item: &ItemRc, area: Rect, place: &Place, takes_touches: bool) {
        let area = area.intersection(&place.view);
        if !area.is_empty() {
            self.covers.push(Cover {
                item: item.clone(),
                area,
                scroller: place.scroller,
                takes_touches,
            });
        }
    }
}
