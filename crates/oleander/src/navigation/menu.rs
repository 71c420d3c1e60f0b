//! A title bar over scrolling rows.

use oleander_compositor::Rect;

use crate::{
    Align, Canvas, Changes, Color, Context, Focus, Input, Response, TextStyle, Theme, Widget,
    layout::scroll::{View, scroll_methods},
    navigation::transition::{Level, compare_pages},
    widget::node::{Node, OpenPage, deref_to, node, node_mut},
};

/// A title bar over rows that scroll to follow the focus.
///
/// The rows are any widget: a struct of controls and [`Submenu`](crate::Submenu)s, or a
/// [`List`](crate::List). The menu derefs to them.
///
/// ```
/// use oleander::prelude::*;
///
/// #[derive(Clone, PartialEq, Widget)]
/// struct Sound {
///     mute: Toggle,
///     volume: Number,
/// }
///
/// let rows = Sound { mute: Toggle::new("Mute"), volume: Number::new("Volume", 0..=11) };
/// let mut ui = Ui::new(themes::NIGHT, Menu::new("Sound", rows));
/// ui.input(Input::Press);
/// assert!(ui.mute.is_on());
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Menu<W> {
    frame: Frame,
    pub(crate) rows: W,
}

impl<W: Widget> Menu<W> {
    /// A menu. With an empty title it has no title bar.
    pub const fn new(title: &'static str, rows: W) -> Self {
        Self { frame: Frame { title, view: View::new(), is_covered: false }, rows }
    }

    /// Changes the title.
    pub fn set_title(&mut self, title: &'static str) {
        self.frame.title = title;
    }

    scroll_methods!(frame.view);
}

deref_to!(Menu<W>, rows);

impl<W: Widget + PartialEq> Widget for Menu<W> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.frame.paint(&self.rows, canvas);
    }

    fn damage(&self, old: &Self, changes: &mut Changes<'_>) {
        self.frame.damage(&self.rows, (&old.frame, &old.rows), changes);
    }

    fn update(&mut self, context: &mut Context<'_>) {
        self.frame.update(&mut self.rows, context);
    }

    fn focus(&mut self) -> Option<&mut Focus> {
        self.frame.view.focus()
    }

    fn input(&mut self, input: Input) -> Response {
        self.frame.view.input(input, &mut self.rows)
    }

    fn part(&self, index: usize) -> Option<&dyn Node> {
        node(&self.rows).filter(|_| index == 0)
    }

    fn part_mut(&mut self, index: usize) -> Option<&mut dyn Node> {
        node_mut(&mut self.rows).filter(|_| index == 0)
    }
}

/// All of a menu but its rows, so that menus of every type share the code.
#[derive(Clone, Debug, PartialEq)]
struct Frame {
    title: &'static str,
    view: View,
    /// Whether a submenu shows, so that painting need not look for one.
    is_covered: bool,
}

impl Frame {
    fn title_bar(&self, bounds: &Rect, theme: &Theme) -> Rect {
        Rect::at(0, 0, bounds.width(), if self.title.is_empty() { 0 } else { theme.title_height() })
    }

    fn body(&self, bounds: &Rect, theme: &Theme) -> Rect {
        let gap = i32::from(!self.title.is_empty() && theme.hides(Color::Surface));
        Rect::new(0, self.title_bar(bounds, theme).bottom() + gap, bounds.right(), bounds.bottom())
    }

    fn submenu<'a>(&self, rows: &'a dyn Widget) -> Option<OpenPage<'a>> {
        self.is_covered.then(|| find_open_page(rows))?
    }

    fn paint(&self, rows: &dyn Widget, canvas: &mut Canvas<'_>) {
        let Some(open) = self.submenu(rows) else { return self.paint_own(rows, canvas) };
        let paint = |level, canvas: &mut Canvas<'_>| match level {
            Level::Lower => self.paint_own(rows, canvas),
            Level::Upper => open.page.paint(canvas),
        };
        open.passage.paint(&paint, canvas);
    }

    fn paint_own(&self, rows: &dyn Widget, canvas: &mut Canvas<'_>) {
        let (bounds, theme) = (canvas.bounds(), canvas.theme);
        let bar = self.title_bar(&bounds, theme);
        if canvas.shows(bar) {
            canvas.fill(bar, Color::Surface);
            let mut text = bar.inset(theme.pad(), 0);
            if theme.hides(Color::Surface) {
                canvas
                    .fill(Rect::new(0, bar.bottom() - 1, bar.right(), bar.bottom()), Color::Muted);
                text = Rect::new(text.left(), 0, text.right(), bar.bottom() - 1);
            }
            canvas.text(text, self.title, TextStyle::new(Color::Text).align(Align::Center));
        }
        self.view.paint(self.body(&bounds, theme), rows, canvas);
    }

    fn damage(&self, rows: &dyn Node, old: (&Self, &dyn Node), changes: &mut Changes<'_>) {
        let (open, old_open) = (self.submenu(rows), old.0.submenu(old.1));
        let Some(either) = open.or(old_open) else { return self.damage_own(rows, old, changes) };
        let closed = either.passage.at_rest_on(Level::Lower);
        let [passage, old_passage] =
            [open, old_open].map(|open| open.map_or(&closed, |open| open.passage));
        passage.damage(old_passage, changes, &mut |level, changes| match level {
            Level::Lower => self.damage_own(rows, old, changes),
            Level::Upper => {
                compare_pages(open.map(|open| open.page), old_open.map(|open| open.page), changes)
            }
        });
    }

    fn damage_own(
        &self,
        rows: &dyn Node,
        (old, old_rows): (&Self, &dyn Node),
        changes: &mut Changes<'_>,
    ) {
        if self.title != old.title {
            return changes.all();
        }
        let body = self.body(&changes.bounds(), changes.theme);
        self.view.damage(body, rows, (&old.view, old_rows), changes);
    }

    fn update(&mut self, rows: &mut dyn Widget, context: &mut Context<'_>) {
        let outer = core::mem::replace(&mut context.page_size, context.size);
        self.view.update(self.body(&context.size.into(), context.theme), rows, context);
        context.page_size = outer;
        self.is_covered = find_open_page(rows).is_some();
    }
}

fn find_open_page(widget: &dyn Widget) -> Option<OpenPage<'_>> {
    widget.open_page().or_else(|| {
        (0..).map_while(|index| widget.part(index)).find_map(|part| find_open_page(part))
    })
}
