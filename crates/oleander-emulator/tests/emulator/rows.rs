//! Which RAM row each line of the glass shows, against the datasheets' tables.

use crate::bench::*;
use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
use oleander_emulator::{Chip, ComLayout, Emulator, Module, ModuleError};

const DARK: i32 = -1;

#[track_caller]
fn assert_rows(chip: Chip, script: &str, table: &[(i32, i32)]) {
    let mut panel = numbered(chip);
    play(&mut panel, script);
    for &(com, row) in table {
        let found = shown(&panel, 0, com).map_or(DARK, |(_, row)| row.into());
        assert_eq!(found, row, "COM{com} after {script}");
    }
    assert_slips(&mut panel, &[]);
}

#[test]
fn ssd1333_follows_figures_1_5_and_1_6() {
    let chip = Chip::Ssd1333;
    assert_rows(chip, "", &[(0, 0), (175, 175)]);
    assert_rows(chip, "A1 1C", &[(0, 28), (147, 175), (148, 0), (175, 27)]);
    assert_rows(chip, "CA 93", &[(0, 0), (147, 147), (148, DARK)]);
    assert_rows(chip, "CA 93, A1 1C", &[(0, 28), (147, 175), (148, DARK), (175, DARK)]);
    assert_rows(
        chip,
        "CA 8F, A2 20",
        &[(0, 32), (111, 143), (112, DARK), (143, DARK), (144, 0), (175, 31)],
    );
}

#[test]
fn ssd1357_follows_figures_2_5_and_2_6() {
    let chip = Chip::Ssd1357;
    assert_rows(chip, "A1 1C", &[(0, 28), (99, 127), (100, 0), (127, 27)]);
    // The figure's last column is one too high from COM95 on.
    assert_rows(chip, "CA 63, A1 1C", &[(6, 34), (95, 123), (99, 127), (100, DARK)]);
    assert_rows(chip, "CA 5F, A2 20", &[(0, 32), (63, 95), (64, DARK), (96, 0), (127, 31)]);
}

#[test]
fn ssd1338_follows_figures_17_and_18() {
    let chip = Chip::Ssd1338;
    assert_rows(chip, "A1 04", &[(0, 4), (127, 131), (128, 0), (131, 3)]);
    assert_rows(chip, "CA 81, A1 04", &[(127, 131), (129, 1), (130, DARK)]);
    assert_rows(chip, "CA 81, A2 04", &[(125, 129), (126, DARK), (127, DARK), (128, 0), (131, 3)]);
}

#[test]
fn ssd1355_follows_figure_9_13() {
    let table = [(0, 32), (63, 95), (64, DARK), (127, DARK), (128, 0), (159, 31)];
    assert_rows(Chip::Ssd1355, "CA 5F, C8 20", &table);
}

#[test]
fn ssd1355_com_pins_follow_figure_9_11() {
    // The rows on COM0, COM1, COM79, COM80 and COM159 in cases A to H.
    let cases = [
        ("00 00", [0, 1, 79, 80, 159]),
        ("00 02", [80, 81, 159, 0, 79]),
        ("80 00", [159, 158, 80, 79, 0]),
        ("80 02", [79, 78, 0, 159, 80]),
        ("00 01", [0, 2, 158, 1, 159]),
        ("00 03", [1, 3, 159, 0, 158]),
        ("80 01", [159, 157, 1, 158, 0]),
        ("80 03", [158, 156, 0, 159, 1]),
    ];
    let mut panel =
        after(bare(Chip::Ssd1355).com_layout(ComLayout::Sequential), "3A 05, 11, 2A 00 00");
    write(&mut panel, &(1..=160).flat_map(|row| [row, 0]).collect::<Vec<_>>());
    for (parameters, rows) in cases {
        play(&mut panel, &format!("36 {parameters}"));
        assert_eq!([0, 1, 79, 80, 159].map(|com| shown(&panel, 0, com).unwrap().1), rows);
    }
}

#[test]
fn a_reversed_scan_turns_about_the_mux_except_on_the_ssd1357() {
    assert_rows(Chip::Ssd1351, "CA 3F, A0 70", &[(63, 0), (0, 63), (64, DARK)]);
    assert_rows(Chip::Ssd1351, "CA 3F, A0 70, A2 10", &[(79, 0), (16, 63), (15, DARK)]);
    assert_rows(Chip::Ssd1357, "CA 3F, A0 70 00", &[(127, 0), (64, 63), (63, DARK)]);
}

#[test]
fn the_ssd1351_starts_with_an_offset_of_96() {
    assert_eq!(Emulator::new(Module::SSD1351_128X128).settings().offset(), 0x60);
}

#[test]
fn each_colour_preset_is_upright_with_red_on_top_at_its_usual_settings() {
    let presets = [
        ("nhd-1.91-176176b", "A0 74, AF"),
        ("ssd1338-132x132", "A0 74, AF"),
        ("ssd1355-128x160", "36 88 01, 3A 05, 11"),
        ("ssd1357-128x128", "A0 72 00, AF"),
        ("ssd1357-64x64", "A0 72 00, CA 3F, A2 40, 15 20 5F, AF"),
        ("ssd1357-64x128", "A0 60 00, 15 20 5F, AF"),
        ("ssd1351-128x128", "FD B1, A2 00, A0 74, AF"),
        ("ssd1351-128x96", "FD B1, A2 00, A0 74, A1 60, AF"),
        ("ssd1331-96x64", "AD 8E, A0 72, AF"),
    ];
    for (name, script) in presets {
        let module = Module::named(name).unwrap();
        let (width, height) = (module.size().width as usize, module.size().height as usize);
        let mut picture = vec![[0, 0]; width * height];
        (picture[0], picture[width + 2]) = ([0xF8, 0x00], [0x07, 0xE0]);
        picture[width * height - 1] = [0x00, 0x1F];
        let mut panel = after(module, script);
        write(&mut panel, picture.as_flattened());
        let corner = (width as i32 - 1, height as i32 - 1, Rgb888::BLUE);
        assert_eq!(lit(&panel), [(0, 0, Rgb888::RED), (2, 1, Rgb888::GREEN), corner], "{name}");
        assert_slips(&mut panel, &[]);
    }
}

#[test]
fn impossible_glass_is_refused() {
    let chip = Chip::Ssd1331;
    let glass =
        |width, height, seg, com| Module::new(chip, Size::new(width, height), seg, com).err();
    assert_eq!(glass(0, 8, 0, 0), Some(ModuleError::Empty));
    assert_eq!(glass(96, 64, 1, 0), Some(ModuleError::BeyondPins(chip)));
    assert_eq!(glass(8, u32::MAX, 0, 1), Some(ModuleError::BeyondPins(chip)));
    assert_eq!(glass(95, 63, 1, 1), None);
}

#[test]
fn custom_glass_starts_at_its_first_pins() {
    let module = Module::new(Chip::Ssd1333, Size::new(4, 4), 10, 20).unwrap();
    let panel = after(module, "15 0B 0B, 75 16 16, 5C 00 1F, AF");
    assert_eq!(at(&panel, 1, 2), Rgb888::RED);
}
