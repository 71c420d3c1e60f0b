//! The six benchmark scenes. They are defined on the 176x176 panel, and scaled by layout on others.

use oleander::{Easing, prelude::*};

use crate::{Scene, bounce};

/// The labels of menu rows, in rotation.
pub const LABELS: [&str; 10] = [
    "Brightness",
    "Contrast",
    "Volume",
    "Wi-Fi",
    "Bluetooth",
    "Sleep timer",
    "Language",
    "Units",
    "Backlight",
    "About",
];

/// The number that row `index` shows.
pub fn row_number(index: usize) -> i32 {
    (37 * (index % 100) + 11) as i32 % 100
}

/// `count` menu rows, from row `first` on.
#[derive(Clone, PartialEq)]
pub struct Rows {
    first: usize,
    count: usize,
}

impl ListSource for Rows {
    fn count(&self) -> usize {
        self.count
    }

    fn row(&self, index: usize) -> ListRow {
        let index = self.first + index;
        ListRow::new(LABELS[index % LABELS.len()]).number(row_number(index))
    }
}

/// A menu of the benchmark's rows.
pub type Page = Menu<List<Rows>>;

/// The rows that fit the 176x176 panel.
pub const PAGE_ROWS: usize = 7;

/// A menu with the first of `count` rows highlighted.
pub fn page(title: &'static str, first: usize, count: usize) -> Page {
    Menu::new(title, List::new(Rows { first, count })).without_scrollbar()
}

/// `readout`: a big number counts up among static labels.
pub struct Counting;

/// The widgets of [`Counting`].
#[derive(Clone, PartialEq, Widget)]
pub struct Counter {
    title: Option<Label>,
    #[widget(grow)]
    number: Readout,
    notes: Option<[Label; 3]>,
}

/// The title of [`Counting`], and its three labels.
pub const COUNTER_TEXT: [&str; 4] =
    ["Spindle speed", "Tool 4, end mill", "Feed 250 mm/min", "Coolant on"];

impl Scene for Counting {
    const NAME: &'static str = "readout";
    const STEPS: u32 = 119;
    type Root = Counter;

    fn root(size: Size) -> Counter {
        let [title, notes @ ..] = COUNTER_TEXT.map(Label::new);
        let mut number = Readout::new();
        number.set(1000);
        let title = (size.height >= 64).then_some(title.align(Align::Center));
        Counter { title, number, notes: (size.height >= 96).then_some(notes) }
    }

    fn step(ui: &mut Ui<Counter>, step: u32, _: Size) {
        ui.number.set(1000 + (step % 9000) as i32);
    }
}

/// `gauge`: an arc 140 pixels across rises by 1.
pub struct Rising;

impl Scene for Rising {
    const NAME: &'static str = "gauge";
    const STEPS: u32 = 100;
    type Root = Group<(Gauge,)>;

    fn root(size: Size) -> Self::Root {
        let margin = size.width.min(size.height).saturating_sub(32) / 8;
        Group::new(Layout::stack().padding(margin as u8), (Gauge::new(0..=100),))
    }

    fn step(ui: &mut Ui<Self::Root>, step: u32, _: Size) {
        ui.0.set(bounce(step, 100) as i32);
    }
}

/// `menu-step`: the highlight moves down a row.
pub struct MenuStep;

impl Scene for MenuStep {
    const NAME: &'static str = "menu-step";
    const STEPS: u32 = 6;
    type Root = Page;

    fn root(_: Size) -> Page {
        page("Settings", 0, PAGE_ROWS)
    }

    fn step(ui: &mut Ui<Page>, step: u32, _: Size) {
        ui.select(bounce(step, Self::STEPS) as usize);
    }
}

/// `menu-scroll`: fifty rows move up 2 pixels under a fixed title.
pub struct MenuScroll;

impl Scene for MenuScroll {
    const NAME: &'static str = "menu-scroll";
    const STEPS: u32 = 200;
    type Root = Page;

    fn root(_: Size) -> Page {
        Menu::new("Settings", List::new(Rows { first: 0, count: 50 }).read_only())
            .without_scrollbar()
    }

    fn step(ui: &mut Ui<Page>, step: u32, _: Size) {
        ui.set_scroll_position(2 * bounce(step, Self::STEPS));
    }
}

/// `chart`: a line of 160 samples takes one in and lets one out.
pub struct Trend;

/// 50 + 35 sin(2 pi i / 53), with seeded noise from -5 to 5.
pub fn sample(index: u32) -> i32 {
    const WAVE: [i8; 27] = [
        0, 4, 8, 12, 16, 20, 23, 26, 28, 31, 32, 34, 35, 35, 35, 34, 33, 32, 30, 27, 24, 21, 18,
        14, 10, 6, 2,
    ];
    let phase = (index % 53) as usize;
    let wave = if phase < WAVE.len() { WAVE[phase] } else { -WAVE[53 - phase] };
    let mut hash = index.wrapping_add(1).wrapping_mul(0x9E37_79B9);
    hash = (hash ^ hash >> 15).wrapping_mul(0x85EB_CA6B);
    50 + i32::from(wave) + ((hash ^ hash >> 13) % 11) as i32 - 5
}

impl Scene for Trend {
    const NAME: &'static str = "chart";
    const STEPS: u32 = 120;
    type Root = Group<(Fixed<Chart<160>>,)>;

    fn root(size: Size) -> Self::Root {
        let mut chart = Chart::new().range(0..=100).colors([Color::hex(0x00FF00)]);
        (0..160).for_each(|index| chart.push(sample(index)));
        let height = (size.height * 100 / 176).max(size.height.min(48));
        let chart = Fixed::new(Size::new(size.width * 160 / 176, height), chart);
        Group::new(Layout::stack().align(Align::Center), (chart,))
    }

    fn step(ui: &mut Ui<Self::Root>, step: u32, _: Size) {
        ui.0.push(sample(step.wrapping_add(159)));
    }
}

/// `page-slide`: one menu pushes another out, 8 pixels a step.
pub struct PageSlide;

impl Scene for PageSlide {
    const NAME: &'static str = "page-slide";
    const STEPS: u32 = 22;
    type Root = Pages<[Page; 2]>;

    fn root(size: Size) -> Self::Root {
        let time = Millis(size.width * Millis::FRAME.0 / 8);
        let slide = Transition::slide(Side::Right).easing(Easing::Linear).duration(time);
        Pages::new([page("Settings", 0, PAGE_ROWS), page("Display", PAGE_ROWS, PAGE_ROWS)])
            .transition(slide)
    }

    fn step(ui: &mut Ui<Self::Root>, step: u32, size: Size) {
        if step % size.width.div_ceil(8).max(2) == 1 && !ui.pop() {
            ui.push(|pages| &pages[1]);
        }
    }
}
