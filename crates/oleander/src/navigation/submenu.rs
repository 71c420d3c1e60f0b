//! A menu row that opens another menu.

use core::any::Any;

use oleander_compositor::Rect;

use crate::{
    Canvas, Changes, Color, Context, Focus, Input, Length, Menu, Response, Side, Text, TextStyle,
    Theme, Transition, Widget,
    navigation::transition::Passage,
    widget::node::{Node, OpenPage, collect_action, deref_to, node, node_mut},
    widgets::controls::row::{Control, control_methods},
};

/// A row of a [`Menu`] that opens another menu in its place. Back returns to the row, and each menu
/// keeps its focus and scroll position. It derefs to its rows.
///
/// ```
/// use oleander::prelude::*;
///
/// let radio = Submenu::new("Radio", [Toggle::new("Wi-Fi"), Toggle::new("Bluetooth")]);
/// let mut ui = Ui::new(themes::NIGHT, Menu::new("Settings", radio));
/// for input in [Input::Press, Input::Turn(1), Input::Press, Input::Back] {
///     ui.input(input);
/// }
/// assert!(ui[1].is_on() && !ui.is_open());
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Submenu<W> {
    control: Control,
    detail: Text<16>,
    passage: Passage,
    menu: Menu<W>,
}

impl<W: Widget> Submenu<W> {
    /// A row that opens a menu of `rows`, with `label` as its title.
    pub const fn new(label: &'static str, rows: W) -> Self {
        let passage = Passage::new(Transition::slide(Side::Right));
        Self {
            control: Control::new(label),
            detail: Text::new(),
            passage,
            menu: Menu::new(label, rows),
        }
    }

    /// Sets how the menu comes in.
    #[must_use]
    pub const fn transition(mut self, transition: Transition) -> Self {
        self.passage = Passage::new(transition);
        self
    }

    /// Shows up to 16 bytes on the right of the row, such as a summary of what is inside.
    pub fn set_detail(&mut self, detail: impl AsRef<str>) {
        self.detail = detail.as_ref().into();
    }

    /// Whether its menu is open.
    pub fn is_open(&self) -> bool {
        self.passage.is_open()
    }

    /// Returns to the row.
    pub fn close(&mut self) {
        self.passage.close();
    }

    control_methods!(control);
}

deref_to!(Submenu<W>, menu.rows);

impl<W: Widget + PartialEq> Widget for Submenu<W> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        paint_row(&self.control, &self.detail, canvas);
    }

    fn height(&self, theme: &Theme, _: u32) -> Length {
        self.control.length(theme.row())
    }

    fn damage(&self, old: &Self, changes: &mut Changes<'_>) {
        if self.control != old.control || self.detail != old.detail {
            self.control.damage(&old.control, changes);
        }
    }

    fn update(&mut self, context: &mut Context<'_>) {
        self.menu.set_title(self.control.label);
        update_page(&mut self.passage, &mut self.menu, context);
    }

    fn focus(&mut self) -> Option<&mut Focus> {
        (!self.passage.is_open()).then_some(&mut self.control.focus)
    }

    fn input(&mut self, input: Input) -> Response {
        match (input, self.passage.is_open()) {
            (Input::Press, false) => self.passage.open(),
            (Input::Back, true) => self.passage.close(),
            _ => return Response::Ignored,
        }
        Response::Handled
    }

    fn take_action(&mut self, slot: &mut dyn Any) {
        collect_action(&mut self.menu, slot);
    }

    fn part(&self, index: usize) -> Option<&dyn Node> {
        node(&self.menu).filter(|_| index == 0 && self.passage.is_open())
    }

    fn part_mut(&mut self, index: usize) -> Option<&mut dyn Node> {
        node_mut(&mut self.menu).filter(|_| index == 0 && self.passage.is_open())
    }

    fn is_modal(&self) -> bool {
        self.passage.is_open()
    }

    fn open_page(&self) -> Option<OpenPage<'_>> {
        self.passage.shows_upper().then_some(OpenPage { page: &self.menu, passage: &self.passage })
    }
}

fn update_page(passage: &mut Passage, page: &mut dyn Widget, context: &mut Context<'_>) {
    passage.update(context);
    if passage.shows_upper() {
        context.part(context.page_size.into(), page);
        // The focus is on the page, but it is the row that the menu behind keeps in view.
        context.reveal = Some(context.size.into());
    }
}

fn paint_row(control: &Control, detail: &str, canvas: &mut Canvas<'_>) {
    let cap = canvas.theme.text_font().cap_height() as i32;
    let reach = cap * 2 / 5;
    let chevron = reach + 2 + if detail.is_empty() { 0 } else { canvas.theme.pad() };
    let Some(slot) = control.paint(canvas, chevron + canvas.theme.text_font().advance(detail))
    else {
        return;
    };
    // A chevron of whole pixels, which spares a menu the code for lines.
    let (color, width) = (control.emphasis().or(Color::Muted), if reach > 3 { 2 } else { 1 });
    canvas.text(
        Rect::new(slot.left(), slot.top(), slot.right() - chevron, slot.bottom()),
        detail,
        TextStyle::new(color),
    );
    let middle = slot.top() + (slot.height() - cap) / 2 + cap / 2;
    for row in -reach..=reach {
        canvas.fill(Rect::at(slot.right() - width - row.abs(), middle + row, width, 1), color);
    }
}
