//! How long pixels show what belongs to neither frame.

use crate::bench::*;
use core::{num::NonZeroU32, time::Duration};
use oleander_emulator::{Chip, Emulator};

/// Only waits take time on it.
fn watched() -> Emulator {
    let mut panel = numbered(Chip::Ssd1333);
    panel.set_clock(Some(NonZeroU32::MAX));
    panel.set_transfer_cost(Duration::ZERO);
    panel.watch_foreign();
    panel
}

/// Plays each script, with a wait of as many milliseconds as its place after it.
fn foreign_millis(scripts: &[&str]) -> u128 {
    let mut panel = watched();
    for (millis, script) in (1..).zip(scripts) {
        play(&mut panel, script);
        panel.wait(Duration::from_millis(millis));
    }
    panel.take_foreign().longest().as_millis()
}

fn dot(row: &str, color: &str) -> String {
    format!("15 05 05, 75 {row} {row}, 5C {color}")
}

#[test]
fn one_change_a_pixel_is_never_foreign() {
    assert_eq!(foreign_millis(&[&dot("00", "12 34"), &dot("01", "12 34"), &dot("00", "12 34")]), 0);
    assert_eq!(foreign_millis(&["A1 02", "E3"]), 0);
}

#[test]
fn a_value_between_the_old_and_the_new_is_foreign_for_as_long_as_it_shows() {
    let [red, green, blue] = ["F8 00", "07 E0", "00 1F"].map(|color| dot("00", color));
    assert_eq!(foreign_millis(&["E3", &red, &blue]), 2);
    assert_eq!(foreign_millis(&["E3", &red, &green, &blue]), 2 + 3, "without a break");
    assert_eq!(foreign_millis(&["E3", &red, &blue, &green, &blue]), 4, "the new value is a break");
    assert_eq!(foreign_millis(&["E3", &red, &dot("00", "01 05"), &blue]), 2, "and so is the old");
}

#[test]
fn a_scroll_displaces_what_is_repaired_after_it_and_what_is_written_before_it() {
    assert_eq!(foreign_millis(&["E3", "A1 02", "E3", &dot("02", "01 05")]), 2 + 3);
    assert_eq!(foreign_millis(&[&dot("00", "12 34"), "E3", "A1 02"]), 1 + 2);
}

#[test]
fn switching_the_display_is_not_foreign() {
    assert_eq!(foreign_millis(&[&dot("00", "12 34"), "A7", "AE", "A6, AF"]), 0);
}

#[test]
fn the_scan_catches_a_foreign_pixel_only_as_it_passes_its_row() {
    let period = Chip::Ssd1333.frame_period();
    let scanned = |start: Duration, time| {
        let mut panel = watched();
        panel.advance(period * 10 + start - panel.now());
        play(&mut panel, &dot("58", "F8 00"));
        panel.wait(time);
        play(&mut panel, &dot("58", "00 1F"));
        panel.take_foreign().scanned()
    };
    assert_eq!([0, 1, 2, 3].map(|quarter| scanned(period * quarter / 4, period / 4)), [0, 0, 1, 0]);
    assert_eq!(scanned(Duration::ZERO, period * 3), 3);
}
