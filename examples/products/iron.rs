//! A soldering iron on a 128x32 monochrome panel, with two buttons: Up and Down.
//!
//! On the device, `Gestures` makes a hold of one a press, a hold of the other a back, and the two
//! together the chord of `+` and `-`, which boosts. It speaks four languages, which `build.rs` bakes.

use oleander::{Language, prelude::*, ssd::panels};

mod assets {
    #![allow(dead_code, unreachable_pub, reason = "the examples share them")]
    oleander::include_assets!();
}

const THEME: Theme =
    themes::MONO.with_fonts(&assets::PIXEL_TEXT, &fonts::PIXEL_DIGITS_18).with_row_height(16);
const ROOM: f32 = 24.0;
const BOOST: Input = Input::Chord('+', '-');

#[derive(Setting)]
struct Config {
    #[setting(range = 150..=450, step = 10, unit = "°C")]
    target: u16,
    #[setting(range = 350..=450, step = 10, unit = "°C")]
    boost: u16,
    #[setting(label = "Sleep", range = 10..=600, logarithmic, unit = "s")]
    sleep_after: u16,
    #[setting(label = "Power", range = 20..=65, step = 5, unit = "W")]
    power_limit: u8,
    tip: Tip,
    language: Tongue,
}

#[derive(Setting)]
enum Tip {
    Chisel,
    Conical,
    Knife,
}

#[derive(Setting)]
enum Tongue {
    English,
    #[setting(label = "Deutsch")]
    German,
    #[setting(label = "Русский")]
    Russian,
    #[setting(label = "中文")]
    Chinese,
}

#[derive(Clone, PartialEq, Widget)]
pub(crate) struct Iron {
    pub(crate) home: Home,
    settings: Menu<RowsOf<Config>>,
}

#[derive(Clone, PartialEq, Widget)]
#[widget(row)]
pub(crate) struct Home {
    #[widget(size = 7)]
    power: LevelBar,
    #[widget(size = 62)]
    pub(crate) tip: Readout,
    side: Side,
}

#[derive(Clone, PartialEq, Widget)]
struct Side {
    state: Label,
    target: Label<Text<12>>,
}

type IronUi = Ui<Pages<Iron>>;

/// The UI, and what a firmware's main loop would do before each frame.
pub(crate) fn start() -> (IronUi, impl FnMut(&mut IronUi, Instant)) {
    let mut config = Config {
        target: 320,
        boost: 420,
        sleep_after: 60,
        power_limit: 65,
        tip: Tip::Chisel,
        language: Tongue::English,
    };
    let home = Home {
        power: LevelBar::new(0..=65).segments(7),
        tip: Readout::new().unit("°C"),
        side: Side {
            state: Label::new("").align(Align::End),
            target: Label::default().align(Align::End),
        },
    };
    let iron = Iron { home, settings: Menu::new("", config.menu_rows()) };

    let (mut degrees, mut is_boosting) = (ROOM, false);
    let (mut used, mut sampled) = (Instant::default(), Instant::default());
    let logic = move |ui: &mut IronUi, now: Instant| {
        if let Some(input) = ui.take_unused_input().filter(|_| ui.page_index() == 0) {
            used = now;
            is_boosting ^= input == BOOST;
            let target = i32::from(config.target) + 10 * input.increments();
            config.target = target.clamp(150, 450) as u16;
            if input == Input::Press {
                ui.push(|iron| &iron.settings);
            }
        }
        ui.settings.sync(&mut config);
        ui.set_language(match config.language {
            Tongue::English => &Language::SOURCE,
            Tongue::German => &assets::GERMAN,
            Tongue::Russian => &assets::RUSSIAN,
            Tongue::Chinese => &assets::CHINESE,
        });

        let is_asleep = now.since(used) > Millis::seconds(config.sleep_after.into());
        let (state, target) = match (is_asleep, is_boosting) {
            (true, _) => ("Asleep", 150),
            (false, true) => ("Boost", config.boost),
            (false, false) if f32::from(config.target) - degrees > 10.0 => {
                ("Heating", config.target)
            }
            (false, false) => ("Ready", config.target),
        };
        let loss = (degrees - ROOM) / 25.0;
        let watts =
            (loss + 2.0 * (f32::from(target) - degrees)).clamp(0.0, config.power_limit.into());
        if now.since(sampled) >= Millis(100) {
            (sampled, degrees) = (now, degrees + (watts - loss) / 6.0);
        }
        ui.home.power.set_value(watts);
        ui.home.tip.set_value(degrees);
        ui.home.side.state.set(state);
        ui.home.side.target.set(text!("{target}°C"));
    };
    (Ui::new(THEME, Pages::new(iron)), logic)
}

pub(crate) fn main() -> std::process::ExitCode {
    let (ui, logic) = start();
    oleander_sim::Simulator::new(panels::SSD1306_128X32).run(ui, logic)
}
