//! Pointers, colour depths, noise and the record of writes.

use crate::bench::*;
use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
use oleander_emulator::{Chip, Emulator, Module};

fn square(chip: Chip, script: &str) -> [u16; 4] {
    let mut panel = painted(chip, |_, _| 0);
    play(&mut panel, script);
    [(2, 1), (3, 1), (2, 2), (3, 2)].map(|(x, y)| word(&panel, x, y))
}

#[test]
fn the_pointer_walks_the_window_and_wraps() {
    let five = "15 02 03, 75 01 02, 5C 00 01 00 02 00 03 00 04 00 05";
    assert_eq!(square(Chip::Ssd1333, five), [5, 2, 3, 4]);
    assert_eq!(square(Chip::Ssd1333, &format!("A0 61, {five}")), [5, 3, 2, 4]);
}

#[test]
fn only_the_ssd1355s_write_opcode_rewinds_the_pointer() {
    assert_eq!(square(Chip::Ssd1351, "15 02 03, 75 01 02, 5C 00 01, 5C 00 02"), [1, 2, 0, 0]);
    assert_eq!(square(Chip::Ssd1355, "2A 02 03, 2B 01 02, 2C 00 01, 2C 00 02"), [2, 0, 0, 0]);
}

#[test]
fn a_pixel_may_span_transfers() {
    let script = "15 02 03, 75 01 02, 5C 12, data 34 56, data 78";
    assert_eq!(square(Chip::Ssd1333, script), [0x1234, 0x5678, 0, 0]);
}

#[test]
fn column_and_colour_remaps_act_on_later_writes() {
    let mut panel = painted(Chip::Ssd1333, |_, _| 0);
    play(&mut panel, "5C 00 1F, A0 66, 5C 00 1F");
    assert_eq!(lit(&panel), [(0, 0, Rgb888::RED), (174, 0, Rgb888::BLUE)]);
}

#[test]
fn each_depth_widens_by_repeating_its_top_bits() {
    let cases = [
        (NHD, "A0 74, AF, 5C 84 01", [0x84, 0x82, 0x08]),
        (NHD, "A0 B4, AF, 5C E1 3F 01", [0x86, 0xFF, 0x04]),
        (NHD, "A0 34, AF, 5C FF", [0xFF; 3]),
        (Module::SSD1338_132X132, "A0 34, AF, 5C 9E", [0x94, 0xF3, 0xA5]),
        (Module::SSD1331_96X64, "AD 8E, A0 32, AF, data 8E", [0x9C, 0x61, 0xBD]),
        (Module::SSD1331_96X64, "AD 8E, A0 B2, AF, data 21 21 01", [0x84, 0x86, 0x00]),
        (Module::SSD1351_128X128, "FD B1, A2 00, A0 34, AF, 5C F8 00", [0xFF, 0, 0]),
        (Module::SSD1355_128X160, "36 88 01, 11, 2C 87 FC 04", [0x86, 0xFF, 0x04]),
    ];
    for (module, script, [r, g, b]) in cases {
        let mut panel = after(module, script);
        assert_eq!(at(&panel, 0, 0), Rgb888::new(r, g, b), "{script}");
        assert_slips(&mut panel, &[]);
    }
}

#[test]
fn the_ssd1306_has_three_addressing_modes() {
    let cases = [
        ("20 00, 21 7E 7F, 22 01 FF", [(126, 8), (127, 9), (126, 18)]),
        ("20 01, 21 7E 7F, 22 01 02", [(126, 8), (127, 10), (126, 17)]),
        ("B1, 0E, 17", [(126, 8), (127, 9), (0, 10)]),
    ];
    for (script, points) in cases {
        let mut panel = after(Module::SSD1306_128X64, "8D 14, A1, C8, AF, 20 00");
        panel.data(&[0; 1024]);
        play(&mut panel, &format!("20 02, {script}, data 01 02 04"));
        assert_eq!(lit(&panel), points.map(|(x, y)| (x, y, Rgb888::WHITE)), "{script}");
    }
}

#[test]
fn the_fast_read_out_equals_the_pixels() {
    for &(name, module) in Module::PRESETS {
        let panel = after(module, "8D 14, AF, 11");
        let glass = panel.glass();
        let slow: Vec<_> = glass.pixels().flat_map(|c| [c.r(), c.g(), c.b()]).collect();
        let mut fast = vec![1; slow.len()];
        glass.read_rgb(&mut fast);
        assert!(fast == slow && slow.iter().any(|&level| level != 0), "{name}");
        assert_eq!(glass.pixels().nth(5), Some(glass.pixel(Point::new(5, 0))));
        assert_eq!(glass.pixel(Point::new(-1, i32::MAX)), Rgb888::BLACK);
    }
}

#[test]
fn noise_follows_its_seed() {
    let noise = |seed| {
        let mut panel = Emulator::new(NHD);
        panel.power_cycle_with_seed(seed);
        play(&mut panel, "AF");
        lit(&panel)
    };
    assert!(noise(1) == noise(1) && noise(1) != noise(2));
}

#[test]
fn noise_scrolled_in_from_hidden_rows_is_remembered() {
    let mut panel = after(Module::SSD1357_64X64, "A0 60 00, CA 3F, 15 20 5F");
    write(&mut panel, &[0; 64 * 64 * 2]);
    play(&mut panel, "AF, A4, A1 01, A1 00, A6");
    assert!(!panel.noise_was_visible());
    play(&mut panel, "A1 01, A1 00");
    assert!(panel.noise_was_visible() && !panel.glass().shows_noise());
}

#[test]
fn copied_noise_is_still_noise() {
    let module = Module::new(Chip::Ssd1331, Size::new(2, 1), 0, 0).unwrap();
    let mut panel = after(module, "AD 8E, A0 60, data 00 00 00 00, AF");
    assert!(!panel.noise_was_visible());
    play(&mut panel, "23 05 05 05 05 00 00");
    assert!(panel.noise_was_visible());
}

#[test]
fn writes_since_the_mark_are_counted_and_flicker_is_told_apart() {
    let mut panel = painted(Chip::Ssd1338, |_, _| 0);
    panel.mark();
    play(&mut panel, "5C 00 01 00 01 00 01, 15 00 01, 5C 00 01 00 02, 8E 03 00 04 01");
    let history = [0, 1, 2, 3, 5].map(|x| {
        let writes = panel.glass().writes(Point::new(x, 0));
        (writes.count(), writes.flickered(), writes.drawn())
    });
    let untouched = (0, false, false);
    assert_eq!(
        history,
        [(2, false, false), (2, true, false), (1, false, false), (0, false, true), untouched]
    );
}
