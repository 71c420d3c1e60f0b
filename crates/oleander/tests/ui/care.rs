//! Dimming, sleep and pixel shift.

use oleander::{backend::Power, prelude::*, ssd::panels};
use oleander_sim::{Harness, Wear};

use crate::{lit, spi};

fn cared_for(care: Care) -> Ui<(Toggle, Label)> {
    Ui::new(themes::NIGHT, (Toggle::new("Pump"), Label::new("Ready"))).care(care)
}

#[test]
fn an_idle_panel_dims_and_sleeps_when_it_said_it_would() {
    for &panel in panels::ALL {
        let care = Care::NONE.dim_after(Millis(1000)).sleep_after(Millis(5000));
        let mut test = Harness::on(spi(panel), cared_for(care));
        let mut light = vec![test.rig.emulator().settings().brightness()];
        for due in [1000, 5000] {
            assert_eq!(test.due(), Some(Instant::from_millis(due)));
            test.step_by(Instant::from_millis(due).since(test.now()));
            light.push(test.rig.emulator().settings().brightness());
        }
        assert!(
            light[1] < light[0] / 2.0 && light[1] > 0.0 && light[2] == 0.0,
            "{}: {light:?}",
            panel.name()
        );
        assert_eq!((test.ui.power(), test.due()), (Power::Asleep, None));
    }
}

#[test]
fn the_input_that_wakes_the_panel_does_nothing_else() {
    let mut test = Harness::new(cared_for(Care::STANDARD));
    test.step_by(Millis::seconds(301));
    test.ui.1.set("Changed in its sleep");
    assert_eq!(test.step().bytes(), 0);
    test.input(Input::Press);
    assert!(!test.ui.0.is_on() && test.ui.power() == Power::On && !lit(&test.picture()).is_empty());
    test.step_by(Millis::seconds(31));
    test.input(Input::Press);
    assert!(test.ui.0.is_on(), "a dimmed panel can still be read");
}

#[test]
fn the_picture_walks_round_within_a_pixel_and_the_display_offset_moves_it_up_and_down() {
    let ui = Ui::new(themes::NIGHT, Readout::new()).care(Care::NONE.shift_every(Millis(100)));
    let mut test = Harness::new(ui);
    let home = lit(&test.picture());
    let walk = (0..8).map(|_| {
        let bytes = test.step_by(Millis(100)).bytes();
        (
            lit(&test.picture()).origin() - home.origin(),
            bytes,
            test.rig.emulator().settings().offset(),
        )
    });
    let walk: Vec<_> = walk.collect();
    assert!(walk.iter().all(|(shift, ..)| shift.x.abs() <= 1 && shift.y.abs() <= 1));
    assert_eq!(walk[7].0, Point::zero());
    assert!(walk[0].0 == Point::new(0, 1) && walk[0].1 < 8 && walk[0].2 != 0, "{walk:?}");
}

#[test]
fn care_lowers_the_wear_of_the_worst_pixel_over_a_day() {
    let worst = |care| {
        let ui =
            Ui::new(themes::NIGHT.for_panel(Size::new(64, 64)), Label::new("21.5 °C")).care(care);
        let (mut test, mut wear) =
            (Harness::on(spi(panels::SSD1357_64X64.erase()), ui), Wear::new());
        let first = test.picture();
        for minute in 0..24 * 60 {
            if minute % 60 == 0 {
                test.input(Input::Back);
            }
            wear.add(&test.rig, Millis::seconds(60));
            test.step_by(Millis::seconds(60));
        }
        test.input(Input::Back);
        assert_eq!(
            lit(&test.picture()).width(),
            lit(&first).width(),
            "waking restores the picture"
        );
        wear.worst()
    };
    let (none, shifted) = (worst(Care::NONE), worst(Care::NONE.shift_every(Millis::seconds(60))));
    let all = worst(Care::STANDARD);
    assert!(shifted < 0.8 * none && all < 0.05 * none, "{none} {shifted} {all}");
}
