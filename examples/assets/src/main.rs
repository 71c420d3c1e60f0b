//! A clock in its own theme and font, between a picture with transparency and an animation.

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
    alarm: Image,
}

fn clock() -> Ui<Clock> {
    let clock = Clock {
        sun: Image::new(&assets::SUN),
        time: Label::new(text!("07:30")).font(&assets::CLOCK).align(Align::Center),
        day: Label::new("Saturday").color(Color::Muted).align(Align::Center),
        alarm: Image::new(&assets::BELL).tint(Color::Accent),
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

#[test]
fn the_bell_rests_swings_and_comes_to_rest_again() {
    let mut test = oleander_sim::Harness::new(clock());
    let rest = test.picture();
    let is_at_rest = [899, 1, 90, 90, 450].map(|millis| {
        test.step_by(Millis(millis));
        test.picture() == rest
    });
    assert_eq!(is_at_rest, [true, false, true, false, true]);
}
