//! Display modes, sleep, contrast and grey tables.

use crate::bench::*;
use embedded_graphics_core::prelude::*;
use oleander_emulator::{Chip, Module, Slip};

#[test]
fn display_modes_use_each_chips_own_opcodes() {
    let cases = [
        (Chip::Ssd1333, ["A4", "A5", "A7", "A6", "AE", "AF"]),
        (Chip::Ssd1338, ["A4", "A5", "A7", "A6", "AE", "AF"]),
        (Chip::Ssd1331, ["A6", "A5", "A7", "A4", "AE", "AF"]),
        (Chip::Ssd1355, ["28", "23", "29, 21", "20", "10", "11"]),
    ];
    for (chip, steps) in cases {
        let mut panel = painted(chip, |_, _| 0x1234);
        let seen = steps.map(|step| {
            play(&mut panel, step);
            word(&panel, 5, 5)
        });
        assert_eq!(seen, [0, 0xFFFF, !0x1234, 0x1234, 0, 0x1234], "{chip}");
    }
}

#[test]
fn the_ssd1306_stays_dark_without_its_charge_pump() {
    let mut panel = after(Module::SSD1306_128X64, "A5, AF");
    assert_slips(&mut panel, &[Slip::SupplyNotReady]);
    assert!(lit(&panel).is_empty());
    play(&mut panel, "8D 14");
    assert_eq!(lit(&panel).len(), 128 * 64);
}

#[test]
fn master_current_has_16_steps_or_64_on_the_ssd1333() {
    let current = |module, script| after(module, script).settings().master_current();
    assert_eq!(current(NHD, "C7 37"), 32);
    assert_eq!(current(NHD, "C7 87"), 8);
    assert_eq!(current(Module::SSD1357_64X64, "C7 87"), 32);
    assert_eq!(current(Module::SSD1355_128X160, "51 30"), 16);
}

#[test]
fn light_follows_contrast_current_and_colour() {
    let mut panel =
        painted(Chip::Ssd1333, |column, _| [0xFFFF, 0x07E0, 0][usize::from(column % 3)]);
    play(&mut panel, "C1 FF FF FF, C7 07");
    assert_eq!(panel.settings().brightness(), 0.5);
    assert_eq!([0, 1, 2].map(|x| panel.glass().light(Point::new(x, 0))), [0.5, 0.5 / 3.0, 0.0]);
    play(&mut panel, "AE");
    assert_eq!((panel.settings().brightness(), panel.glass().light(Point::zero())), (0.0, 0.0));
}

#[test]
fn ssd1355_contrast_counts_only_when_sent_together() {
    let mut panel = after(Module::SSD1355_128X160, "FD B3, BA 01, BB 02, BC 03, BA 09, 00");
    assert_eq!(panel.settings().contrast(), [1, 2, 3]);
    assert_slips(&mut panel, &[Slip::ContrastApart]);
}

#[test]
fn even_grey_levels_are_derived_from_odd_ones() {
    let mut table: Vec<u8> = (0..32).map(|entry| 21 + entry * 2).collect();
    (table[0], table[1], table[2]) = (3, 7, 23);
    let mut panel = after(Module::SSD1355_128X160, "FD B3");
    assert_eq!(panel.settings().gray_tables()[0][31..34], [62, 65, 67]);
    panel.command(0xBE, &table.repeat(3));
    assert_eq!(panel.settings().gray_tables()[2][..6], [0, 3, 5, 7, 15, 23]);
    assert_slips(&mut panel, &[]);
}

#[test]
fn individual_gray_tables_override_the_master_until_b9() {
    let mut panel = after(NHD, "");
    panel.command(0xB8, &(1..=63).collect::<Vec<_>>());
    panel.command(0xBD, &(101..=131).collect::<Vec<_>>());
    assert_eq!(panel.settings().gray_tables().map(|table| table[62]), [62, 62, 131]);
    play(&mut panel, "B9");
    assert_eq!(panel.settings().gray_tables().map(|table| table[62]), [122; 3]);
    panel.command(0xB8, &[5; 63]);
    assert_slips(&mut panel, &[Slip::OutOfRange { opcode: 0xB8 }]);
}

#[test]
fn a_software_reset_keeps_ram_remap_and_supplementary_settings() {
    let mut panel = numbered(Chip::Ssd1355);
    play(&mut panel, "36 80 01, C9 01, 37 05, 21, 01");
    assert!(!panel.settings().is_on());
    play(&mut panel, "11");
    assert_eq!(shown(&panel, 0, 0), Some((1, 159)));
}
