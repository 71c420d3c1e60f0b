//! One row of any kind, with a name, and what the app knows of it.

use fastrand::Rng;
use oleander::{embedded_graphics::pixelcolor::Rgb565, prelude::*};

use super::rare::Rare;

/// The action of a row, and the name of anything else.
pub(super) type Id = u16;

const LABELS: [&str; 2] = ["Ab", "Hw"];

/// Something to read, in a colour that nothing else has.
#[derive(Clone, PartialEq)]
pub(super) struct Swatch(Id);

pub(super) fn swatch_color(id: Id) -> Rgb565 {
    Rgb565::new(31, (id % 64) as u8, (id / 64) as u8 + 1)
}

impl Widget for Swatch {
    fn paint(&self, canvas: &mut Canvas) {
        canvas.fill(
            Rect::at(0, 0, 4, canvas.theme().row_height() as i32),
            swatch_color(self.0).into(),
        );
    }

    fn height(&self, theme: &Theme, _: u32) -> Length {
        Length::fixed(theme.row_height())
    }
}

#[derive(Clone, PartialEq)]
pub(super) struct Rows {
    pub(super) count: usize,
    /// Turns the rows round, as a new scan would.
    pub(super) turned: usize,
    marked: Option<usize>,
}

impl Rows {
    pub(super) fn name(&self, index: usize) -> usize {
        (index + self.turned) % 7
    }
}

impl ListSource for Rows {
    fn count(&self) -> usize {
        self.count
    }

    fn row(&self, index: usize) -> ListRow {
        let label = LABELS[usize::from(self.marked == Some(index))];
        ListRow::new(label).number(self.name(index) as i32)
    }

    fn key(&self, index: usize) -> Option<u64> {
        Some(self.name(index) as u64)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Kind {
    #[default]
    Nothing,
    Toggle,
    Checkbox,
    Item,
    Button,
    List,
    Number,
    Slider,
    Choice,
    Entry,
    Swatch,
    Detail,
    Rare,
}

/// Of which one at most is there.
#[derive(Clone, Default, PartialEq, Widget)]
pub(super) struct Leaf {
    toggle: Option<Toggle>,
    checkbox: Option<Checkbox>,
    item: Option<MenuItem<Id>>,
    button: Option<Button<Id>>,
    pub(super) list: Option<List<Rows>>,
    number: Option<Number>,
    slider: Option<Slider>,
    choice: Option<Choice>,
    entry: Option<TextEntry<200>>,
    swatch: Option<Swatch>,
    detail: Option<Detail>,
    pub(super) rare: Rare,
    #[widget(skip)]
    pub(super) id: Id,
    #[widget(skip)]
    pub(super) kind: Kind,
    #[widget(skip)]
    pub(super) is_off: bool,
    /// The value that the app holds for it.
    #[widget(skip)]
    pub(super) stored: i32,
}

macro_rules! each_control {
    ($leaf:ident, |$control:ident| $act:expr) => {
        each_control!($leaf, $control, $act, toggle checkbox item button number slider choice entry)
    };
    ($leaf:ident, $control:ident, $act:expr, $($field:ident)+) => {
        $(if let Some($control) = &mut $leaf.$field { $act })+
    };
}

impl Leaf {
    pub(super) fn new(id: Id, kind: Kind) -> Self {
        let (mut leaf, label) = (Self { id, kind, ..Self::default() }, LABELS[0]);
        match kind {
            Kind::Nothing => {}
            Kind::Toggle => leaf.toggle = Some(Toggle::new(label)),
            Kind::Checkbox => leaf.checkbox = Some(Checkbox::new(label)),
            Kind::Item => leaf.item = Some(MenuItem::new(label, id)),
            Kind::Button => leaf.button = Some(Button::new(label, id)),
            Kind::List => leaf.list = Some(List::new(Rows { count: 5, turned: 0, marked: None })),
            Kind::Number => leaf.number = Some(Number::new(label, 0..=9)),
            Kind::Slider => leaf.slider = Some(Slider::new(label, 0..=9)),
            Kind::Choice => leaf.choice = Some(Choice::new(label, &["x"; 10])),
            Kind::Entry => leaf.entry = Some(TextEntry::new(label).alphabet("i")),
            Kind::Swatch => leaf.swatch = Some(Swatch(id)),
            Kind::Detail => leaf.detail = Some(Detail::new("Serial", "0123 4567 89AB CDEF 0123")),
            Kind::Rare => leaf.rare = Rare::new(id, label),
        }
        leaf
    }

    pub(super) fn random(id: Id, rng: &mut Rng) -> Self {
        use Kind::*;
        let kinds = [Toggle, Checkbox, Item, Button, List, List, Number, Slider, Choice, Entry];
        let others = [Swatch, Swatch, Swatch, Swatch, Swatch, Detail, Rare, Rare];
        Self::new(id, *rng.choice(kinds.iter().chain(&others).collect::<Vec<_>>()).unwrap())
    }

    pub(super) fn is_removed(&self) -> bool {
        let mut bare = Self::new(self.id, Kind::Nothing);
        (bare.kind, bare.is_off, bare.stored) = (self.kind, self.is_off, self.stored);
        *self == bare
    }

    pub(super) fn remove(&mut self) {
        *self = Self { kind: self.kind, is_off: true, ..Self::new(self.id, Kind::Nothing) };
    }

    /// Whether a press can act on it.
    pub(super) fn is_stop(&self) -> bool {
        match self.kind {
            _ if self.is_off => false,
            Kind::Nothing | Kind::Swatch | Kind::Detail => false,
            Kind::List => self.list.as_ref().is_some_and(|list| list.source().count > 0),
            Kind::Rare => self.rare.is_stop(),
            _ => true,
        }
    }

    pub(super) fn set_usable(&mut self, is_enabled: bool, is_visible: bool) {
        each_control!(self, |control| {
            control.set_enabled(is_enabled);
            control.set_visible(is_visible);
            self.is_off = !(is_enabled && is_visible);
        });
    }

    /// Changes the text of the row, or of the selected one of a list.
    pub(super) fn relabel(&mut self) {
        each_control!(self, |control| control.set_label(LABELS[1]));
        if let Some(list) = &mut self.list {
            list.source_mut().marked = list.selected();
        }
        self.rare.relabel(LABELS[1]);
    }

    /// The value that shows, if it is a control that is edited.
    pub(super) fn shown(&self) -> Option<i32> {
        let number = self.number.as_ref().map(|number| number.value());
        number
            .or(self.slider.as_ref().map(|slider| slider.value()))
            .or(self.choice.as_ref().map(|choice| choice.selected() as i32))
            .or(self.entry.as_ref().map(|entry| entry.text().len() as i32))
            .or(self.rare.shown())
    }

    /// Sets the control to what the app holds.
    pub(super) fn mirror(&mut self) {
        let value = self.stored;
        self.number.iter_mut().for_each(|number| number.set(value));
        self.slider.iter_mut().for_each(|slider| slider.set(value));
        self.choice.iter_mut().for_each(|choice| choice.select(value as usize));
        self.entry.iter_mut().for_each(|entry| entry.set(&"i".repeat(value as usize)));
        self.rare.set(value);
    }

    /// A confirmed value, once.
    pub(super) fn take_change(&mut self) -> Option<i32> {
        let number = self.number.as_mut().and_then(|number| number.take_change());
        number
            .or(self.slider.as_mut().and_then(|slider| slider.take_change()))
            .or(self.choice.as_mut().and_then(|choice| Some(choice.take_change()? as i32)))
            .or(self.entry.as_mut().and_then(|entry| Some(entry.take_change()?.len() as i32)))
            .or(self.rare.take_change())
    }

    /// Whether a press flipped it or chose a row, and the name of that row.
    pub(super) fn take_press(&mut self) -> Option<usize> {
        let toggle = self.toggle.as_mut().and_then(|toggle| toggle.take_change());
        let flipped = toggle.or(self.checkbox.as_mut().and_then(|checkbox| checkbox.take_change()));
        let chosen = self.list.as_mut().and_then(|list| {
            let index = list.take_choice()?;
            assert!(index < list.source().count, "rule 4: a row that is gone was chosen");
            Some(list.source().name(index))
        });
        chosen.or(flipped.map(|_| 0))
    }

    /// The inputs that change its value during an edit, and those that then confirm that.
    pub(super) fn ways_to_edit(&self) -> [&'static [Input]; 2] {
        match self.kind {
            Kind::Entry => [&[Input::Next, Input::Press], &[Input::Press]],
            Kind::Rare => [&[Input::Next], &[Input::Press, Input::Press]],
            _ => [&[Input::Next], &[Input::Press]],
        }
    }
}
