//! The drawing commands of the SSD1331 and SSD1338.

use crate::bench::*;
use core::time::Duration;
use oleander_emulator::{Chip, Emulator, Slip};

fn draw(mut panel: Emulator, script: &str) -> Emulator {
    panel.set_draw_time(Duration::ZERO);
    play(&mut panel, script);
    panel
}

/// The top-left corner of a black panel, each pixel as its value.
fn sketch(chip: Chip, script: &str) -> String {
    let mut panel = draw(painted(chip, |_, _| 0), script);
    assert_slips(&mut panel, &[]);
    let row = |y| (0..5).map(|x| word(&panel, x, y).to_string()).collect::<String>();
    (0..5).map(row).collect::<Vec<_>>().join(" ")
}

#[test]
fn rectangles_are_filled_only_when_filling_is_on() {
    let rectangle = "84 01 00 04 02 00 01 00 02";
    assert_eq!(sketch(Chip::Ssd1338, rectangle), "01111 01001 01111 00000 00000");
    let filled = "01111 01221 01111 00000 00000";
    assert_eq!(sketch(Chip::Ssd1338, &format!("92 01, {rectangle}")), filled);
    assert_eq!(sketch(Chip::Ssd1331, "26 01, 22 01 00 04 02 00 00 02 00 00 04"), filled);
}

#[test]
fn lines_and_circles_land_on_their_points() {
    assert_eq!(sketch(Chip::Ssd1338, "83 00 00 04 04 00 01"), "10000 01000 00100 00010 00001");
    assert_eq!(sketch(Chip::Ssd1331, "21 03 00 00 01 00 00 02"), "00110 11000 00000 00000 00000");
    assert_eq!(
        sketch(Chip::Ssd1338, "92 01, 86 02 02 02 00 01 00 02"),
        "01110 12221 12221 12221 01110"
    );
}

#[test]
fn dim_follows_table_4_and_clear_blackens() {
    let green = |level: u16| level << 5;
    let levels = painted(Chip::Ssd1338, |column, _| green(column % 64));
    let panel = draw(levels, "8C 00 00 3F 01, 8C 00 00 3F 01, 8E 01 00 02 01");
    assert_eq!([2, 15, 16, 20, 63].map(|x| word(&panel, x, 1)), [0, 15, 4, 5, 15].map(green));
}

#[test]
fn an_overlapping_copy_is_sound_only_toward_the_start() {
    let mut up = draw(numbered(Chip::Ssd1338), "8A 00 02 09 09 01 00");
    assert_eq!((shown(&up, 1, 0), shown(&up, 10, 7)), (Some((0, 2)), Some((9, 9))));
    assert_slips(&mut up, &[]);
    assert_slips(&mut draw(up, "8A 00 00 09 01 00 02"), &[]);

    let mut down = draw(numbered(Chip::Ssd1338), "8A 00 00 09 09 00 02");
    assert_eq!(shown(&down, 0, 4), Some((0, 0)), "it smears");
    assert_slips(&mut down, &[Slip::OverlappingCopy]);
}

#[test]
fn a_copy_can_invert_and_wrap() {
    let panel = draw(numbered(Chip::Ssd1338), "92 30, 8A 00 00 01 01 83 05");
    assert_eq!(word(&panel, 0, 5), !word(&panel, 1, 0));
}

#[test]
fn drawing_follows_the_remap() {
    let panel = draw(painted(Chip::Ssd1331, |_, _| 0), "A0 66, 21 00 00 00 00 00 00 3E");
    assert_eq!(word(&panel, 95, 0), 0xF800);
}

#[test]
fn the_ssd1338_refuses_thin_shapes() {
    let mut panel = draw(painted(Chip::Ssd1338, |_, _| 1), "8E 01 01 01 05");
    assert_eq!(word(&panel, 1, 1), 1);
    assert_slips(&mut panel, &[Slip::ThinShape { opcode: 0x8E }]);
}

#[test]
fn a_byte_sent_while_the_chip_draws_is_a_slip() {
    let mut panel = after(bare(Chip::Ssd1331), "25 00 00 09 09");
    panel.wait(Duration::from_micros(50));
    play(&mut panel, "25 00 00 09 09");
    assert_slips(&mut panel, &[]);
    panel.wait(Duration::from_micros(47));
    play(&mut panel, "E3");
    assert_slips(&mut panel, &[Slip::Busy { remaining: Duration::from_micros(1) }]);
}
