//! Baked fonts: their tables, and the refusal of what cannot be baked.

use std::fs;
use std::path::Path;

use oleander_build::{Assets, Error, chars};

use crate::stock_fonts::inter;
use crate::{Scratch, assert_says};

fn bake(path: &Path, size: u32, chars: &str) -> Result<String, Error> {
    Assets::new().font("FONT", path, size, chars).into_rust()
}

/// The numbers on one line of generated code.
pub(crate) fn numbers(code: &str, line: usize) -> Vec<u32> {
    let words = code.lines().nth(line).unwrap().split(|c: char| !c.is_ascii_digit());
    words.filter_map(|word| word.parse().ok()).collect()
}

const METRICS: usize = 2;
const RUNS: usize = 3;
const GLYPHS: usize = 4;

#[test]
fn characters_are_sorted_into_runs_whatever_their_order() {
    let code = bake(&inter("Regular"), 14, "z\r\ncabba").unwrap();
    assert_eq!(numbers(&code, RUNS), [97, 3, 0, 122, 1, 3]);
}

#[test]
fn every_glyph_lies_inside_the_line_and_capitals_stand_on_the_baseline() {
    for size in [4, 9, 14, 40, 128] {
        let code = bake(&inter("Regular"), size, "HÅg|_").unwrap();
        let [line_height, baseline, cap_height] = numbers(&code, METRICS)[..] else { panic!() };
        let glyphs = numbers(&code, GLYPHS);
        assert!(glyphs.chunks(8).all(|glyph| glyph[6] + glyph[4] <= line_height), "{size}");
        assert_eq!((glyphs[4], glyphs[6] + glyphs[4]), (cap_height, baseline), "{size}");
    }
}

#[test]
fn digits_share_one_advance_with_or_without_tabular_forms() {
    let mut plain = fs::read(inter("Regular")).unwrap();
    while let Some(at) = plain.windows(4).position(|tag| tag == b"tnum") {
        plain[at] = b'x';
    }
    let scratch = Scratch::new();
    let fonts = [inter("Regular"), scratch.file("plain", plain)];
    let baked = fonts.map(|font| bake(&font, 100, "0123456789").unwrap());
    for glyphs in baked.iter().map(|code| numbers(code, GLYPHS)) {
        assert!(glyphs.chunks(8).all(|glyph| glyph[7] == glyphs[7]));
    }
    assert!(baked[0] != baked[1], "the tabular forms were not used");
}

#[test]
fn what_cannot_be_baked_is_refused_by_cause() {
    let font = inter("Regular");
    let many: String = ('\u{4e00}'..).take(8193).collect();
    for (size, chars, words) in [
        (3, "a", "4 to 128"),
        (129, "a", "4 to 128"),
        (9, "\n", "1 to 8192"),
        (9, &many, "1 to 8192"),
        (9, "aЖ", "'Ж' (U+0416)"),
    ] {
        assert_says(&bake(&font, size, chars).unwrap_err(), words);
    }
    let whole = fs::read(font).unwrap();
    let scratch = Scratch::new();
    for (bytes, words) in
        [(&whole[..whole.len() - 99], "cut short"), (b"wOF2", "WOFF"), (b"", "not a TrueType")]
    {
        assert_says(&bake(&scratch.file("font", bytes), 9, chars::ASCII).unwrap_err(), words);
    }
}

#[test]
fn a_font_that_has_lost_its_advances_is_refused() {
    let mut font = fs::read(inter("Regular")).unwrap();
    let tag = font.windows(4).position(|tag| tag == b"hmtx").unwrap();
    font[tag + 3] = b'y';
    assert_says(&bake(&Scratch::new().file("font", font), 14, "a").unwrap_err(), "damaged");
}
