//! A `Flickable`, scrolled by whole pixels of the panel, which the chip can follow.

use core::pin::Pin;

use i_slint_core::{item_tree::ItemRc, items::Flickable, lengths::LogicalLength};
use oleander::{Point, Rect};

use crate::window::Scale;

pub(super) struct Scroller {
    pub(super) item: ItemRc,
    /// The part of it that shows, once the scrollers round it have brought it into view.
    pub(super) viewport: Rect,
    /// All that it can bring into the viewport.
    pub(super) reach: Rect,
    /// The index of the scroller that it is in.
    pub(super) parent: Option<usize>,
}

/// How far the content has been scrolled, and how far it can be.
fn extent(item: &ItemRc, flickable: Pin<&Flickable>, scale: Scale) -> (Point, Point) {
    let size = item.geometry().size;
    let scrolled = |offset: LogicalLength| scale.pixels(-offset.get());
    let range =
        |content: LogicalLength, own: f32| ((content.get() - own) * scale.0 + 0.01).max(0.0) as i32;
    (
        Point::new(scrolled(flickable.content_x()), scrolled(flickable.content_y())),
        Point::new(
            range(flickable.content_width(), size.width),
            range(flickable.content_height(), size.height),
        ),
    )
}

impl Scroller {
    /// `None` if it has nothing to scroll.
    pub(super) fn new(
        (item, flickable): (&ItemRc, Pin<&Flickable>),
        viewport: Rect,
        parent: Option<usize>,
        scale: Scale,
    ) -> Option<Self> {
        let (scrolled, range) = extent(item, flickable, scale);
        let back = scrolled.component_max(Point::zero());
        let onward = (range - back).component_max(Point::zero());
        let reach = Rect::new(
            viewport.left().saturating_sub(back.x),
            viewport.top().saturating_sub(back.y),
            viewport.right().saturating_add(onward.x),
            viewport.bottom().saturating_add(onward.y),
        );
        (range != Point::zero()).then(|| Self { item: item.clone(), viewport, reach, parent })
    }

    /// Whether it scrolls up and down, rather than only sideways.
    pub(super) fn is_vertical(&self) -> bool {
        self.reach.height() > self.viewport.height()
    }

    /// Scrolls `pixels` on along its axis, and says how many that came to.
    pub(super) fn step(&self, pixels: i32, scale: Scale) -> i32 {
        let by = if self.is_vertical() { Point::new(0, pixels) } else { Point::new(pixels, 0) };
        let moved = self.scroll(by, scale);
        moved.x + moved.y
    }

    /// Scrolls as little as brings `area` into the viewport, and says how far that was.
    pub(super) fn reveal(&self, area: Rect, scale: Scale) -> Point {
        let least = |before: i32, after: i32| after.max(0).min(before);
        let by = Point::new(
            least(area.left() - self.viewport.left(), area.right() - self.viewport.right()),
            least(area.top() - self.viewport.top(), area.bottom() - self.viewport.bottom()),
        );
        self.scroll(by, scale)
    }

    /// Also takes the content to a whole pixel.
    pub(super) fn scroll(&self, by: Point, scale: Scale) -> Point {
        let Some(flickable) = self.item.downcast::<Flickable>() else { return Point::zero() };
        let flickable = flickable.as_pin_ref();
        let (from, range) = extent(&self.item, flickable, scale);
        let to = (from + by).component_min(range).component_max(Point::zero());
        for (property, now, pixels) in [
            (&flickable.content_x, flickable.content_x(), to.x),
            (&flickable.content_y, flickable.content_y(), to.y),
        ] {
            // Setting it would end a binding of the app's, so only a real move does.
            let offset = -pixels as f32 / scale.0;
            if (offset - now.get()).abs() > 0.01 {
                property.set(LogicalLength::new(offset));
            }
        }
        to - from
    }
}
