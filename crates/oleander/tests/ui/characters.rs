//! Characters that a font lacks, and those with no shape.

use oleander::{Font, fonts::u8g2, prelude::*};
use oleander_sim::{Harness, Picture};

use crate::{lit, show};

static CYRILLIC: Font = Font::u8g2::<u8g2::u8g2_font_6x12_t_cyrillic>();
static LATIN: Font = Font::u8g2::<u8g2::u8g2_font_10x20_tf>();

const TEXT_FONTS: [&Font; 5] =
    [&fonts::INTER_9, &fonts::INTER_11, &fonts::INTER_14, &fonts::INTER_14_ASCII, &fonts::PIXEL_8];

/// A label in a theme with only this font.
fn seen(font: &'static Font, text: &'static str) -> Picture {
    Harness::new(Ui::new(themes::NIGHT.with_fonts(font, font), Label::new(text))).picture()
}

#[track_caller]
fn assert_same(font: &'static Font, text: &'static str, plain: &'static str) {
    assert!(seen(font, text) == seen(font, plain), "{text:?} in {font:?}");
    assert_eq!(font.width(text), font.width(plain), "{text:?} in {font:?}");
}

#[test]
fn a_sign_that_the_font_lacks_has_a_plain_stand_in() {
    for font in TEXT_FONTS {
        assert_same(font, "Don’t “go” ‘in’", "Don't \"go\" 'in'");
        assert_same(font, "a — b ‑ c • 5′", "a - b - c * 5'");
        assert_same(font, "cœur", "coeur");
    }
    assert_same(&fonts::PIXEL_8, "Wait… −5 – 6", "Wait... -5 - 6");
    assert_same(&fonts::INTER_14, "Łza, čas", "Lza, cas");
    assert_same(&fonts::PIXEL_8, "Țară 5 μs（ｏｋ），1\u{fe0f}\u{20e3}", "Tara 5 µs(ok),1");
    assert_same(&CYRILLIC, "Größe", "Grosse");
    assert_same(&fonts::INTER_DIGITS_28, "−5", "-5");
}

#[test]
fn a_combining_accent_joins_its_letter_or_goes() {
    for font in [&fonts::INTER_9, &fonts::INTER_14, &fonts::PIXEL_8, &CYRILLIC] {
        assert_same(font, "Cafe\u{301} U\u{308}ber c\u{327}a i\u{302}", "Café Über ça î");
        assert_same(font, "\u{301}q\u{301}e\u{301}\u{323}", "qé");
    }
    assert_same(&fonts::INTER_14_ASCII, "Cafe\u{301}", "Cafe");
    assert!(seen(&fonts::INTER_14, "e\u{301}") != seen(&fonts::INTER_14, "e"));
}

#[test]
fn a_character_with_no_shape_is_nothing_or_a_space() {
    for font in TEXT_FONTS.into_iter().chain([&CYRILLIC]) {
        assert_same(font, "\u{feff}a\u{200b}b\u{fe0f}c\u{ad}d\u{200d}\u{202c}\0\u{1b}\r", "abcd");
        assert_same(font, "a\tb\nc\r\nd\u{2009}e\u{202f}f\u{2028}g", "a b c d e f g");
    }
}

#[test]
fn a_chain_takes_each_character_from_the_first_font_that_has_it() {
    static CHAIN: Font = Font::chain(&[&CYRILLIC, &LATIN]);
    static NESTED: Font = Font::chain(&[&fonts::PIXEL_DIGITS_14, &CHAIN]);
    let size = |font, text| {
        let ink = lit(&seen(font, text));
        (ink.width(), ink.height())
    };
    assert_eq!(size(&CHAIN, "Жар"), size(&CYRILLIC, "Жар"));
    assert_eq!(size(&CHAIN, "°"), size(&LATIN, "°"));
    assert_eq!(CHAIN.width("Ж°"), 6 + 10);
    assert_eq!(NESTED.width("1Ж°"), fonts::PIXEL_DIGITS_14.width("1") + 16);
    let baselines = ["1", "Ж", "É"].map(|text| lit(&seen(&NESTED, text)).bottom());
    assert_eq!(baselines, [baselines[0]; 3]);
}

#[test]
fn a_glyph_too_high_for_the_line_gives_way_to_a_plain_one() {
    static TINY: Font = Font::u8g2::<u8g2::u8g2_font_4x6_tr>();
    assert!(
        show(Label::new("É").font(&TINY)).picture() == show(Label::new("E").font(&TINY)).picture()
    );
}

#[test]
fn the_number_font_falls_back_on_the_text_font() {
    for theme in [themes::NIGHT, themes::MONO] {
        let readout = |format, font| {
            let mut readout = Readout::new().format(format).font(font);
            readout.set(90);
            Harness::new(Ui::new(theme, readout)).picture()
        };
        let (digits, text) = (theme.digits_font(), theme.text_font());
        let [off, small] = [digits, text].map(|font| lit(&readout(|_| text!("Off"), font)));
        assert_eq!(
            (off.left(), off.right(), off.height()),
            (small.left(), small.right(), small.height())
        );

        let mixed = readout(|_| text!("1h30"), digits);
        let plain = readout(|_| text!("130"), digits);
        assert_eq!((lit(&mixed).width() - lit(&plain).width()) as u32, text.width("h"));
        assert_eq!(lit(&mixed).height(), lit(&plain).height());
    }
    let in_digits = |text| lit(&show(Label::new(text).font(&fonts::INTER_DIGITS_28)).picture());
    assert_eq!(in_digits("PM").width(), lit(&show(Label::new("PM")).picture()).width());
    assert_eq!(in_digits("M").bottom(), in_digits("7").bottom());
}
