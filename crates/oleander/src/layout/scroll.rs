//! A view onto content that is taller than its room.

use embedded_graphics::geometry::Point;
use oleander_compositor::Rect;

use crate::{
    Canvas, Changes, Color, Context, Easing, Focus, Input, Length, Millis, Response, Theme, Tween,
    Widget,
    scale::Scale,
    widget::{
        focus::Census,
        node::{Node, deref_to, node, node_mut},
    },
};

/// Scrolls its content up and down, smoothly, to follow the focus. Content with nothing to focus
/// is scrolled by the knob itself.
///
/// ```
/// use oleander::prelude::*;
///
/// let help = Scroll::new(Label::new("Hold the knob to go back. Turn it to read on.").wrap());
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Scroll<W> {
    pub(crate) view: View,
    pub(crate) content: W,
}

impl<W: Widget> Scroll<W> {
    /// A view onto `content`, at its top.
    pub const fn new(content: W) -> Self {
        Self { view: View::new(), content }
    }

    scroll_methods!(view);
}

deref_to!(Scroll<W>, content);

impl<W: Widget + PartialEq> Widget for Scroll<W> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.view.paint(canvas.bounds(), &self.content, canvas);
    }

    fn damage(&self, old: &Self, changes: &mut Changes<'_>) {
        self.view.damage(changes.bounds(), &self.content, (&old.view, &old.content), changes);
    }

    fn update(&mut self, context: &mut Context<'_>) {
        self.view.update(context.size.into(), &mut self.content, context);
    }

    fn focus(&mut self) -> Option<&mut Focus> {
        self.view.focus()
    }

    fn input(&mut self, input: Input) -> Response {
        self.view.input(input, &mut self.content)
    }

    fn part(&self, index: usize) -> Option<&dyn Node> {
        node(&self.content).filter(|_| index == 0)
    }

    fn part_mut(&mut self, index: usize) -> Option<&mut dyn Node> {
        node_mut(&mut self.content).filter(|_| index == 0)
    }
}

/// The methods of a widget with a [`View`].
macro_rules! scroll_methods {
    ($($view:ident).+) => {
        /// Leaves out the scrollbar, which otherwise shows when there is more than fits.
        #[must_use]
        pub const fn without_scrollbar(mut self) -> Self {
            self.$($view).+.wants_scrollbar = false;
            self
        }

        /// How many pixels of the content are above the view.
        pub fn scroll_position(&self) -> u32 {
            self.$($view).+.offset.value().max(0) as u32
        }

        /// Scrolls at once, as far as there is content. It stays there until the focus moves.
        pub fn set_scroll_position(&mut self, pixels: u32) {
            self.$($view).+.offset.jump_to(pixels.min($crate::layout::LONGEST) as i32);
        }
    };
}
pub(crate) use scroll_methods;

/// The state and the work of scrolling, apart from the content's type.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct View {
    pub(crate) offset: Tween,
    pub(crate) wants_scrollbar: bool,
    /// Present while there is more than fits, and nothing in it takes the focus.
    focus: Option<Focus>,
    content_height: i32,
    /// The greatest offset.
    range: i32,
    /// How far a detent scrolls.
    step: i32,
    /// The rows of the content that had the focus when last seen.
    followed: Option<(i32, i32)>,
}

impl View {
    pub(crate) const fn new() -> Self {
        Self {
            offset: Tween::new(0, Millis(144), Easing::Out),
            wants_scrollbar: true,
            focus: None,
            content_height: 0,
            range: 0,
            step: 0,
            followed: None,
        }
    }

    /// The part of `area` that shows the content.
    fn window(&self, area: &Rect, theme: &Theme) -> Rect {
        let bar =
            if self.wants_scrollbar && self.range > 0 { scrollbar_width(theme) + 1 } else { 0 };
        Rect::new(area.left(), area.top(), area.right() - bar, area.bottom())
    }

    fn content_area(&self, window: &Rect) -> Rect {
        let top = window.top() - self.offset.value();
        Rect::at(window.left(), top, window.width(), self.content_height)
    }

    fn thumb(&self, area: &Rect, theme: &Theme) -> Rect {
        if !self.wants_scrollbar || self.range == 0 {
            return Rect::EMPTY;
        }
        let track = area.inset(0, 1);
        let height = Scale::new(0..=self.content_height).position(area.height(), track.height());
        let height = height.max(theme.row() / 2).min(track.height());
        let top = Scale::new(0..=self.range).position(self.offset.value(), track.height() - height);
        let width = scrollbar_width(theme);
        Rect::at(area.right() - width, track.top() + top, width, height)
    }

    pub(crate) fn paint(&self, area: Rect, content: &dyn Widget, canvas: &mut Canvas<'_>) {
        let window = self.window(&area, canvas.theme);
        if let Some(mut canvas) = canvas.within(window, self.content_area(&window)) {
            content.paint(&mut canvas);
        }
        if canvas.tile.clip().right() > window.right() {
            canvas.fill(self.thumb(&area, canvas.theme), Color::Muted);
        }
    }

    pub(crate) fn damage(
        &self,
        area: Rect,
        content: &dyn Node,
        (old, old_content): (&Self, &dyn Node),
        changes: &mut Changes<'_>,
    ) {
        let theme = changes.theme;
        let window = self.window(&area, theme);
        if window != old.window(&area, theme) || self.content_height != old.content_height {
            return changes.area(area);
        }
        let by = Point::new(0, old.offset.value() - self.offset.value());
        changes.moved_exactly(window, by, &mut |changes| {
            changes.clipped_part(window, self.content_area(&window), content, old_content);
        });
        if by.y != 0 {
            changes.area(self.thumb(&area, theme));
            changes.area(old.thumb(&area, theme));
        }
    }

    pub(crate) fn update(
        &mut self,
        area: Rect,
        content: &mut dyn Widget,
        context: &mut Context<'_>,
    ) {
        let (theme, room) = (context.theme, area.height());
        let is_first = self.step == 0;
        self.step = theme.row();
        self.range = 0;
        // The scrollbar takes some width, at which the content may be taller still.
        for _ in 0..2 {
            let width = self.window(&area, theme).width();
            let Length { pixels, .. } = content.height(theme, width as u32);
            self.content_height = pixels.max(room);
            self.range = self.content_height - room;
            if self.window(&area, theme).width() == width {
                break;
            }
        }
        let takes_focus = self.range > 0 && Census::of(content).stops == 0;
        self.focus = takes_focus.then(|| self.focus.unwrap_or_default());

        let window = self.window(&area, theme);
        context.part(Rect::at(0, 0, window.width(), self.content_height), content);
        let focused = context.reveal.take().map(|rect| (rect.top(), rect.bottom()));
        let mut target = self.offset.target();
        if let Some((top, bottom)) = focused {
            if focused != self.followed {
                target = target.max(bottom - room).min(top);
            }
            context.reveal = Some(area);
        }
        self.followed = focused;
        let limits = Scale::new(0..=self.range);
        if is_first || limits.clamp(self.offset.value()) != self.offset.value() {
            self.offset.jump_to(limits.clamp(target));
        }
        self.offset.glide_to(limits.clamp(target));
        self.offset.update(context);
    }

    pub(crate) fn focus(&mut self) -> Option<&mut Focus> {
        self.focus.as_mut()
    }

    /// Turns scroll where the focus has no further to go, so that text beyond it can be read.
    pub(crate) fn input(&mut self, input: Input, content: &mut dyn Widget) -> Response {
        let (steps, from) = (input.steps(), self.offset.target());
        let Census { stops, current, .. } = Census::of(content);
        let at_the_end = if steps > 0 { current + 1 == stops } else { current == 0 };
        let mut to =
            Scale::new(0..=self.range).clamp(from.saturating_add(steps.saturating_mul(self.step)));
        if self.focus.is_some() && input == Input::Next && to == from {
            // The focus moves on, and finds the top when it comes round again.
            self.offset.glide_to(0);
        } else if self.focus.is_none() && !(at_the_end && self.followed.is_some()) {
            to = from;
        }
        if to == from {
            return Response::Ignored;
        }
        self.offset.glide_to(to);
        Response::Handled
    }
}

fn scrollbar_width(theme: &Theme) -> i32 {
    if theme.row() < 16 { 1 } else { 2 }
}
