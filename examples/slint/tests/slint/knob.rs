//! Slint UIs worked with the knob alone.

use oleander::{
    Input::{self, Back, Press, Turn},
    Instant, Millis,
};
use oleander_sim::{Picture, Rig};
use oleander_slint::{Shadowed, SlintUi};
use slint_examples::{Form, Thermostat};

struct Bench {
    ui: SlintUi<Shadowed>,
    rig: Rig,
    now: Instant,
}

impl Bench {
    fn new() -> Self {
        Self { ui: SlintUi::shadowed().unwrap(), rig: Rig::default(), now: Instant::default() }
    }

    /// Gives each input, and lets its animations end.
    fn give(&mut self, inputs: &[Input]) -> Picture {
        for input in [None].into_iter().chain(inputs.iter().copied().map(Some)) {
            self.ui.input(input, self.now);
            for _ in 0..3 {
                self.ui.present(self.rig.driver(), self.now).unwrap();
                self.now = self.now + Millis(300);
            }
        }
        self.rig.picture()
    }
}

#[test]
fn a_form_of_standard_widgets() {
    let mut bench = Bench::new();
    let form = Form::new().unwrap();
    bench.give(&[Turn(1), Press]);
    assert!(form.get_armed());
    bench.give(&[Turn(1), Press, Turn(3), Turn(-1)]);
    assert!(bench.ui.is_editing());
    bench.give(&[Press]);
    assert_eq!(form.get_level(), 50.0);
    bench.give(&[Turn(1), Press, Turn(4), Turn(-1), Press]);
    assert_eq!(form.get_count(), 6);
    bench.give(&[Turn(1), Press, Turn(2), Press]);
    assert_eq!(form.get_mode(), "Turbo");
    bench.give(&[Turn(1), Press, Press]);
    assert_eq!(form.get_starts(), 2);
    bench.give(&[Turn(-4), Press]);
    assert_eq!((form.get_armed(), form.get_level(), form.get_count()), (false, 50.0, 6));
}

#[test]
fn the_librarys_menu_edits_cancels_scrolls_and_goes_back() {
    let mut bench = Bench::new();
    let thermostat = Thermostat::new().unwrap();
    bench.give(&[Turn(2)]);
    let top = bench.give(&[Press, Press]);
    assert_eq!(
        (thermostat.get_target(), thermostat.get_in_settings(), thermostat.get_heating()),
        (23, true, false)
    );
    bench.give(&[Turn(1), Press, Turn(3), Back]);
    assert_eq!((thermostat.get_target(), thermostat.get_in_settings()), (23, true));
    let bottom = bench.give(&[Turn(6), Press]);
    assert_eq!(thermostat.get_target(), 18);
    let highlight = top.pixel(oleander::Point::new(1, 30));
    assert_eq!(
        bottom.pixel(oleander::Point::new(1, 175)),
        highlight,
        "the last row has scrolled into view"
    );
    bench.give(&[Back]);
    assert!(!thermostat.get_in_settings());
}
