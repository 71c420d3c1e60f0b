//! A clock in its own theme and font, under a picture with transparency.

use oleander::prelude::*;

mod assets {
    #![allow(unreachable_pub, reason = "the generated constants are `pub`")]
    oleander::include_assets!();
}

#[derive(Clone, PartialEq, Widget)]
#[widget(justify = center)]
struct Clock {
    sun: Image,
    time: Label<Text<5>>,
    day: Label,
}

fn clock() -> Ui<Clock> {
    let clock = Clock {
        sun: Image::new(&assets::SUN),
        time: Label::new(text!("07:30")).font(&assets::CLOCK).align(Align::Center),
        day: Label::new("Saturday").color(Color::Muted).align(Align::Center),
    };
    Ui::new(assets::OCEAN, clock)
}

fn main() -> std::process::ExitCode {
    oleander_sim::run(clock(), |ui, now| {
        ui.time.set(text!("07:{:02}", (30 + now.as_millis() / 1000) % 60))
    })
}

#[test]
fn the_converted_assets_show() {
    oleander_sim::Harness::new(clock()).assert_screenshot("../../docs/pictures/assets.png");
}
