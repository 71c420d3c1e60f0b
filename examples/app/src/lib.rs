//! A fan controller: a gauge, a chart and a settings menu. It knows nothing of any board.
//!
//! A board's main loop hands the UI its input, calls [`update`], and presents.
#![no_std]

use oleander::prelude::*;

/// The UI. Its tiles are two rows of the panel, to leave RAM for the rest of a small device.
pub type FanUi = Ui<Pages<Screens>, 352>;

const SAMPLE_TIME: Millis = Millis(64);

#[derive(Clone, PartialEq)]
struct OpenSettings;

/// The two pages.
#[derive(Clone, PartialEq, Widget)]
pub struct Screens {
    home: Home,
    settings: Menu<Settings>,
    #[widget(skip)]
    sampled: Option<Instant>,
}

#[derive(Clone, PartialEq, Widget)]
#[widget(padding = 4, gap = 4)]
struct Home {
    speed: Gauge,
    #[widget(size = 36)]
    history: Chart<84>,
    open: Button<OpenSettings>,
}

#[derive(Clone, PartialEq, Widget)]
struct Settings {
    running: Toggle,
    target: Slider,
    limits: Submenu<Limits>,
}

#[derive(Clone, PartialEq, Widget)]
struct Limits {
    ramp: Number,
    alarm: Number,
}

/// The UI at power-up.
#[inline(never)] // Keeps what it copies out of the main loop's stack frame.
pub fn new() -> FanUi {
    const THEME: Theme = themes::NIGHT.with_fonts(&fonts::INTER_14_ASCII, &fonts::INTER_DIGITS_28);
    // As a constant, the widgets are a table in flash, which is smaller than the code to build them.
    let mut ui = Ui::tiled(THEME, const { Pages::new(screens()) });
    ui.set_care(Care::STANDARD);
    ui
}

const fn screens() -> Screens {
    let home = Home {
        speed: Gauge::new(0..=100).unit("%"),
        history: Chart::new().range(0..=100).divisions(2),
        open: Button::new("Settings", OpenSettings),
    };
    let limits = Limits {
        ramp: Number::new("Ramp", 1..=10).with_value(3),
        alarm: Number::new("Alarm", 50..=100).unit("%").with_value(90),
    };
    let settings = Settings {
        running: Toggle::new("Fan").on(),
        target: Slider::new("Speed", 0..=100).unit("%").step(5).with_value(60),
        limits: Submenu::new("Limits", limits),
    };
    Screens { home, settings: Menu::new("Settings", settings), sampled: None }
}

/// Acts on the last input and moves the made-up fan on. Returns when it next wants to be called.
pub fn update(ui: &mut FanUi, now: Instant) -> Instant {
    if let Some(OpenSettings) = ui.action() {
        ui.push(|screens| &screens.settings);
    }
    let Screens { home, settings, sampled } = &mut ***ui;
    if let Some(last) = sampled.filter(|&last| now.since(last) < SAMPLE_TIME) {
        return last + SAMPLE_TIME;
    }
    let target = if settings.running.is_on() { settings.target.value() } else { 0 };
    let (speed, ramp) = (home.speed.value(), settings.limits.ramp.value());
    let speed = speed + (target - speed).min(ramp).max(-ramp);
    home.speed.set(speed);
    home.speed.set_color(if speed >= settings.limits.alarm.value() {
        Color::Danger
    } else {
        Color::Accent
    });
    home.history.push(speed);
    *sampled = Some(now);
    now + SAMPLE_TIME
}

/// Five seconds of use, as the input of each 16 ms frame. The QEMU firmware plays it.
pub fn tour() -> impl Iterator<Item = Option<Input>> {
    use Input::{Back, Press, Turn};
    const STEPS: [(u16, Input); 14] = [
        (60, Press),
        (80, Turn(1)),
        (84, Press),
        (88, Turn(3)),
        (94, Turn(4)),
        (100, Press),
        (104, Turn(1)),
        (108, Press),
        (128, Press),
        (132, Turn(-1)),
        (140, Press),
        (144, Back),
        (164, Turn(-2)),
        (170, Back),
    ];
    (0..300).map(|frame| STEPS.iter().find(|step| step.0 == frame).map(|step| step.1))
}
