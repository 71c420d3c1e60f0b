//! What a widget learns and asks for before a frame.

use embedded_graphics::geometry::Size;
use oleander_compositor::Rect;

use crate::{Instant, Millis, Theme, Widget};

/// The time, the theme and the size, for [`Widget::update`].
#[derive(Debug)]
pub struct Context<'a> {
    pub(crate) theme: &'a Theme,
    pub(crate) now: Instant,
    pub(crate) elapsed: Millis,
    pub(crate) size: Size,
    /// The size of the menu around the widget, which a submenu's page takes.
    pub(crate) page_size: Size,
    pub(crate) wake: Option<Millis>,
    pub(crate) reveal: Option<Rect>,
}

impl<'a> Context<'a> {
    /// The time of this frame.
    pub fn now(&self) -> Instant {
        self.now
    }

    /// The time since the last update of the UI; zero if the clock went back.
    pub fn elapsed(&self) -> Millis {
        self.elapsed
    }

    /// The theme.
    pub fn theme(&self) -> &'a Theme {
        self.theme
    }

    /// The widget's size.
    pub fn size(&self) -> Size {
        self.size
    }

    /// Asks for another update within `time`.
    pub fn wake_after(&mut self, time: Millis) {
        self.wake = Some(self.wake.map_or(time, |earlier| earlier.min(time)));
    }

    /// Updates a part that lies in `area`, and passes up where the focus is.
    pub(crate) fn part(&mut self, area: Rect, part: &mut dyn Widget) {
        let (size, reveal) = (self.size, self.reveal.take());
        self.size = Size::new(area.width() as u32, area.height() as u32);
        part.update(self);
        self.reveal = match self.reveal {
            Some(inner) => Some(inner.moved(area.origin())),
            None if part.focus().is_some_and(|focus| focus.is_focused()) => Some(area),
            None => reveal,
        };
        self.size = size;
    }
}
