//! Animation across counter wrap and jumps of the clock.

use oleander::prelude::*;
use oleander_sim::{Picture, SimDisplay};

use crate::show;

type Moving = (Label, Spinner, Menu<[Toggle; 9]>);

fn moving() -> Moving {
    (
        Label::new("A text that is much too long for the panel").marquee(),
        Spinner::new(),
        Menu::new("M", ["T"; 9].map(Toggle::new)),
    )
}

#[test]
fn frames_are_the_same_across_the_wrap_of_the_counter() {
    let frames = |start: u32| -> Vec<(Picture, Option<Millis>)> {
        let (mut ui, mut display) =
            (Ui::new(themes::NIGHT, moving()), SimDisplay::new(Size::new(176, 176)));
        let frame = |frame: u32| {
            ui.input((frame == 125).then_some(Input::Turn(8)));
            let now = Instant::from_millis(start.wrapping_add(frame * 16));
            let due = ui.present(&mut display, now).unwrap();
            (display.picture(), due.map(|due| due.since(now)))
        };
        (0..140).map(frame).collect()
    };
    assert!(frames(0) == frames(0u32.wrapping_sub(2048)));
}

#[test]
fn a_jump_of_the_clock_ends_glides_and_does_not_freeze_a_marquee() {
    let mut test = show(moving());
    test.ui.input(Input::Turn(8));
    test.step();
    test.step_by(Millis::seconds(100));
    assert_eq!(test.ui.2.scroll_position(), 9 * 22 - (176 - 22 - 22 - 20));

    let mut test = show((moving().0,));
    for jump in [Millis::seconds(100), Millis(u32::MAX - 5000)] {
        test.step_by(jump);
        assert!((0..100).map(|_| test.step().bytes()).sum::<u64>() > 0, "{jump:?}");
    }
}

#[test]
fn a_glide_takes_the_same_time_at_any_frame_rate() {
    let position_after_64_ms = |frame: u32| {
        let mut test = show(moving().2);
        test.ui.input(Input::Turn(8));
        test.step();
        (0..64 / frame).for_each(|_| _ = test.step_by(Millis(frame)));
        test.ui.scroll_position()
    };
    assert_eq!(position_after_64_ms(4), position_after_64_ms(32));
    assert!((1..42).contains(&position_after_64_ms(4)));
}
