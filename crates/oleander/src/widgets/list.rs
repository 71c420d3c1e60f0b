//! Any number of rows, made only when they show.

use core::ops::Range;

use oleander_compositor::Rect;

use super::controls::row::{Emphasis, split};
use crate::{
    Canvas, Changes, Context, Focus, Input, Length, Response, Text, TextStyle, Theme, Widget,
    font::marquee::Marquee, input::pace::Pace, layout::LONGEST, numeral::Numeral,
    widget::focus::Entry,
};

/// Where a [`List`] gets its rows.
///
/// The list keeps a clone of it and compares the two on every frame, so keep it small: a count, a
/// sort order, a reference. If rows come from outside it, as from a memory card, call
/// [`Ui::repaint`](crate::Ui::repaint) after they change.
pub trait ListSource: Clone + PartialEq + 'static {
    /// How many rows there are.
    fn count(&self) -> usize;

    /// The row at `index`, which is below the count. Only rows that show are asked for.
    fn row(&self, index: usize) -> ListRow;
}

/// What a row of a [`List`] shows: a label of up to 48 bytes, and a detail of up to 16, which gives
/// way on a panel too narrow for both.
#[derive(Clone, Debug, PartialEq)]
pub struct ListRow {
    label: Text<48>,
    detail: Text<16>,
}

impl ListRow {
    /// A row with this on the left.
    #[inline]
    pub fn new(label: impl AsRef<str>) -> Self {
        Self { label: label.as_ref().into(), detail: Text::new() }
    }

    /// Sets text on the right.
    #[must_use]
    #[inline]
    pub fn detail(mut self, detail: impl AsRef<str>) -> Self {
        self.detail = detail.as_ref().into();
        self
    }

    /// Sets a number on the right.
    #[must_use]
    #[inline]
    pub fn number(self, number: i32) -> Self {
        Self { detail: Numeral::PLAIN.digits(number), ..self }
    }

    /// The detail, unless it would take more than half of a row that the label needs.
    #[inline]
    fn shown_detail(&self, row: &Rect, theme: &Theme) -> &str {
        let (font, room) = (theme.text_font(), row.width() - 3 * theme.pad());
        let is_wide =
            !font.surely_fits(&self.detail, room / 2) && font.advance(&self.detail) > room / 2;
        if is_wide && font.advance(&self.label) + font.advance(&self.detail) > room {
            ""
        } else {
            &self.detail
        }
    }

    fn label_area(&self, row: &Rect, theme: &Theme) -> Rect {
        split(row, theme.text_font().advance(self.shown_detail(row, theme)), theme).0
    }
}

/// A table of names as a [`ListSource`]; see [`List::of`].
#[derive(Clone, Copy, Debug)]
pub struct Names(&'static [&'static str]);

/// Tables are equal when they are the same memory, which takes no longer for a long one.
impl PartialEq for Names {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self.0, other.0)
    }
}

impl ListSource for Names {
    fn count(&self) -> usize {
        self.0.len()
    }

    fn row(&self, index: usize) -> ListRow {
        ListRow::new(self.0.get(index).unwrap_or(&""))
    }
}

/// Rows that the app supplies. Ten cost the same RAM and time as ten thousand, and a fast turn
/// skips rows in a long list.
///
/// Put it in a [`Menu`](crate::Menu) or a [`Scroll`](crate::Scroll), which scrolls it.
///
/// ```
/// use oleander::prelude::*;
///
/// #[derive(Clone, PartialEq)]
/// struct Channels;
///
/// impl ListSource for Channels {
///     fn count(&self) -> usize {
///         10_000
///     }
///
///     fn row(&self, index: usize) -> ListRow {
///         ListRow::new("Channel").number(index as i32 + 1)
///     }
/// }
///
/// let mut ui = Ui::new(themes::NIGHT, Menu::new("Tune", List::new(Channels)));
/// ui.input(Input::Turn(41));
/// ui.input(Input::Press);
/// assert_eq!(ui.take_choice(), Some(41));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct List<S = Names> {
    source: S,
    cursor: Cursor,
}

impl List {
    /// A list of these names.
    pub const fn of(names: &'static [&'static str]) -> Self {
        Self::new(Names(names))
    }
}

impl<S: ListSource> List<S> {
    /// A list with its first row selected.
    pub const fn new(source: S) -> Self {
        Self {
            source,
            cursor: Cursor {
                focus: Some(Focus::new()),
                selected: 0,
                chosen: None,
                pace: Pace::SLOW,
                marquee: None,
            },
        }
    }

    /// Makes it a list to read: no row is highlighted, and the knob scrolls it.
    #[must_use]
    pub const fn read_only(mut self) -> Self {
        self.cursor.focus = None;
        self
    }

    /// Rolls the highlighted row's label if it does not fit, as file names often do not.
    #[must_use]
    pub const fn marquee(mut self) -> Self {
        self.cursor.marquee = Some(Marquee::START);
        self
    }

    /// The source.
    pub const fn source(&self) -> &S {
        &self.source
    }

    /// The source, to change. The rows follow on the next frame.
    pub const fn source_mut(&mut self) -> &mut S {
        &mut self.source
    }

    /// The row that is highlighted while the list has the focus; `None` if it is empty.
    pub fn selected(&self) -> Option<usize> {
        self.cursor.index(self.source.count())
    }

    /// Selects a row; an index past the end selects the last.
    pub fn select(&mut self, index: usize) {
        self.cursor.select(index);
    }

    /// The row that the user pressed, once.
    pub fn take_choice(&mut self) -> Option<usize> {
        self.cursor.chosen.take()
    }

    fn row(&self, index: usize) -> Option<ListRow> {
        (index < self.source.count()).then(|| self.source.row(index))
    }
}

/// All of a list that does not depend on the source's type.
#[derive(Clone, Debug, PartialEq)]
struct Cursor {
    focus: Option<Focus>,
    selected: usize,
    chosen: Option<usize>,
    pace: Pace,
    /// Of the highlighted row, if it rolls.
    marquee: Option<Marquee>,
}

impl Cursor {
    fn index(&self, count: usize) -> Option<usize> {
        let wanted = match self.focus.and_then(|focus| focus.entry) {
            Some(Entry::First) => 0,
            Some(Entry::Last) => usize::MAX,
            None => self.selected,
        };
        Some(wanted.min(count.checked_sub(1)?))
    }

    fn select(&mut self, index: usize) {
        if core::mem::replace(&mut self.selected, index) != index {
            self.marquee = self.marquee.and(Some(Marquee::START));
        }
        if let Some(focus) = &mut self.focus {
            focus.entry = None;
        }
    }

    fn highlighted(&self) -> Option<usize> {
        self.focus.is_some_and(|focus| focus.is_focused()).then_some(self.selected)
    }

    fn emphasis(&self, index: usize) -> Emphasis {
        if self.highlighted() == Some(index) { Emphasis::Focused } else { Emphasis::Plain }
    }

    fn input(&mut self, input: Input, count: usize) -> Response {
        let Some(index) = self.index(count).filter(|_| self.focus.is_some()) else {
            return Response::Ignored;
        };
        self.select(index);
        let distance =
            self.pace.distance(input.steps(), 1, u32::try_from(count).unwrap_or(u32::MAX));
        let boosted = if distance == input.steps() { input } else { Input::Turn(distance) };
        match boosted.step_index(index, count) {
            None if input == Input::Press => self.chosen = Some(index),
            // Past either end, the focus moves on.
            Some(next) if next != index && (next > index) == (input.steps() > 0) => {
                self.select(next)
            }
            _ => return Response::Ignored,
        }
        Response::Handled
    }

    fn update(&mut self, count: usize, context: &mut Context<'_>) {
        self.select(self.index(count).unwrap_or(0));
        self.pace.update(context);
        if let Some(index) = self.highlighted() {
            context.reveal = Some(row_area(index, context.size.width as i32, context.theme));
        }
    }
}

fn offset(rows: usize, theme: &Theme) -> u32 {
    u32::try_from(rows)
        .unwrap_or(u32::MAX)
        .min(LONGEST)
        .checked_mul(theme.row_height())
        .unwrap_or(LONGEST)
        .min(LONGEST)
}

fn row_area(index: usize, width: i32, theme: &Theme) -> Rect {
    Rect::at(0, offset(index, theme) as i32, width, theme.row())
}

fn rows_in(area: &Rect, theme: &Theme) -> Range<usize> {
    let row_at = |y: i32| (y.max(0) as u32).checked_div(theme.row_height()).unwrap_or(0) as usize;
    row_at(area.top())..row_at(area.bottom() - 1) + 1
}

impl<S: ListSource> Widget for List<S> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let rows = rows_in(&canvas.tile.clip(), canvas.theme);
        for index in rows.start..rows.end.min(self.source.count()) {
            let (row, area) =
                (self.source.row(index), row_area(index, canvas.bounds().width(), canvas.theme));
            let (emphasis, detail) =
                (self.cursor.emphasis(index), row.shown_detail(&area, canvas.theme));
            match self.cursor.marquee.filter(|_| emphasis == Emphasis::Focused) {
                None => emphasis.paint_value_row(canvas, area, &row.label, detail),
                Some(marquee) => {
                    emphasis.paint_value_row(canvas, area, "", detail);
                    marquee.paint(
                        canvas,
                        row.label_area(&area, canvas.theme),
                        &row.label,
                        &TextStyle::new(emphasis.text()),
                    );
                }
            }
        }
    }

    fn height(&self, theme: &Theme, _: u32) -> Length {
        Length::fixed(offset(self.source.count(), theme))
    }

    fn damage(&self, old: &Self, changes: &mut Changes<'_>) {
        let (theme, width) = (changes.theme, changes.bounds().width());
        let (is_same_source, has_rolled) =
            (self.source == old.source, self.cursor.marquee != old.cursor.marquee);
        for index in rows_in(&changes.clip.moved(-changes.place.origin()), theme) {
            if self.cursor.emphasis(index) != old.cursor.emphasis(index) {
                changes.replaced(row_area(index, width, theme));
            } else if (has_rolled && self.cursor.highlighted() == Some(index))
                || (!is_same_source && self.row(index) != old.row(index))
            {
                changes.area(row_area(index, width, theme));
            }
        }
    }

    fn update(&mut self, context: &mut Context<'_>) {
        self.cursor.update(self.source.count(), context);
        if let Some(mut marquee) = self.cursor.marquee
            && let Some(row) = self.cursor.highlighted().and_then(|index| self.row(index))
        {
            let (theme, area) = (context.theme, Rect::from(context.size));
            marquee.update(theme.text_font(), &row.label, &row.label_area(&area, theme), context);
            self.cursor.marquee = Some(marquee);
        }
    }

    fn focus(&mut self) -> Option<&mut Focus> {
        let has_rows = self.source.count() > 0;
        let focus = self.cursor.focus.as_mut()?;
        focus.set_enabled(has_rows);
        Some(focus)
    }

    fn input(&mut self, input: Input) -> Response {
        self.cursor.input(input, self.source.count())
    }
}
