//! Labels, readouts and fonts.

use oleander::{Font, prelude::*};

use crate::{lit, show};

static TERMINAL: Font = Font::u8g2::<fonts::u8g2::u8g2_font_6x10_tf>();

fn label(text: &'static str) -> Label {
    Label::new(text)
}

#[test]
fn text_is_aligned_within_the_padding() {
    let ink = |align| lit(&show(label("HH").align(align)).picture());
    assert!((6..=7).contains(&ink(Align::Start).left()));
    assert!((169..=170).contains(&ink(Align::End).right()));
    assert!((ink(Align::Center).left() + ink(Align::Center).right() - 176).abs() <= 1);
}

#[test]
fn a_long_line_ends_in_an_ellipsis() {
    let cut = show(label("MMMMMMMMMMMMMMMMMMMMMMMM")).picture();
    let whole =
        (8..16).map(|count| show(label(format!("{}…", "M".repeat(count)).leak())).picture());
    assert!(whole.into_iter().any(|picture| picture == cut) && lit(&cut).right() <= 170);
}

#[test]
fn wrapping_breaks_at_spaces_line_feeds_and_inside_long_words() {
    let wrapped = |text| show((label(text).wrap(),)).picture();
    assert!(wrapped("Something quite extraordinary") == wrapped("Something quite\nextraordinary"));
    let height = lit(&wrapped("WWWWWWWWWWWWWWWWWWWWWWWWWWWWWW")).height();
    assert_eq!(height, 2 * 17 + 11);
}

#[test]
fn a_marquee_rests_rolls_and_comes_round() {
    let mut test = show((label("A text that is much too long for the panel").marquee(),));
    let start = test.picture();
    assert_eq!(test.due(), Some(Instant::from_millis(1232)));
    test.step_by(Millis(1232));
    assert!(test.picture() != start);
    let came_round = (0..400).any(|_| {
        test.step_by(Millis(32));
        test.picture() == start
    });
    assert!(came_round);
    assert_eq!(show(label("Short").marquee()).due(), None);
}

#[test]
fn a_marquee_keeps_its_place_while_a_clock_in_it_ticks() {
    let line = |seconds: u32| {
        text!("Printing benchy.gcode, {}:{:02} gone, bed at 60", seconds / 60, seconds % 60)
    };
    let [mut ticking, mut still] =
        [595, 602].map(|at| show((Label::<Text<64>>::new(line(at)).marquee(),)));
    let start = still.picture();
    for seconds in 596..=602 {
        ticking.ui.0.set(line(seconds));
        for test in [&mut ticking, &mut still] {
            test.step_by(Millis(500));
        }
    }
    assert!(ticking.picture() == still.picture() && still.picture() != start);
    let other = "Quite another text, which is also too long";
    ticking.ui.0.set(other);
    ticking.step();
    assert!(ticking.picture() == show((label(other).marquee(),)).picture());
}

#[test]
fn a_text_cut_by_its_bytes_ends_in_an_ellipsis() {
    let seen = |text| show((label(text),)).picture();
    let mut test = show((Label::<Text<5>>::new(text!("{}", 12345)),));
    assert!(test.picture() == seen("12345"));
    test.ui.0.set(text!("{}", 123456));
    test.step();
    assert!(test.picture() == seen("12345…") && test.ui.0.text() == "12345");
    assert!(show((Label::new(Text::<6>::from("Größer")).wrap(),)).picture() == seen("Größ…"));
    let long = Label::new(Text::<256>::from(&*"\u{200b}".repeat(90)));
    assert!(show((long,)).picture() == seen("…"));

    let number = Number::new("", 0..=9).format(|_| text!("{}", 1_111_111_111_111_111_111_u64));
    assert!(show((number,)).picture() == show((Choice::new("", &["1111111111111…"]),)).picture());
}

#[test]
fn each_missing_glyph_is_one_box_and_measures_as_drawn() {
    for font in [&fonts::INTER_14, &fonts::INTER_9, &fonts::PIXEL_8, &TERMINAL] {
        let ink = |text| lit(&show(label(text).font(font)).picture());
        let (one, three) = (ink("温"), ink("温度計"));
        assert!(!one.is_empty());
        assert_eq!((three.width() - one.width()) as u32, font.width("度計"));
        assert_eq!((ink("H温H").width() - ink("HH").width()) as u32, font.width("温"));
    }
}

#[test]
fn the_stock_text_fonts_cover_latin_1_and_unit_signs() {
    let missing = show(label("温")).picture();
    for character in ('!'..='~').chain('¡'..='ÿ').filter(|&c| c != '\u{ad}').chain("Ωμ€‰−".chars())
    {
        assert!(show(label(character.to_string().leak())).picture() != missing, "{character}");
    }
}

#[test]
fn digits_are_all_of_one_width() {
    for font in
        [&fonts::INTER_9, &fonts::INTER_14, &fonts::INTER_DIGITS_28, &fonts::PIXEL_DIGITS_18]
    {
        assert!(('1'..='9').all(|digit| font.width(&digit.to_string()) == font.width("0")));
    }
}

#[test]
fn numbers_are_written_with_their_sign_point_and_unit() {
    let number = |value| Number::new("", i32::MIN..=i32::MAX).with_value(value);
    for (shown, text) in [
        (number(-5).decimals(2), "-0.05"),
        (number(215).decimals(1).unit("°C"), "21.5°C"),
        (number(12).unit("V").plus_sign(), "+12 V"),
        (number(0).plus_sign(), "0"),
        (number(390).format(|minutes| text!("{:02}:{:02}", minutes / 60, minutes % 60)), "06:30"),
        (number(i32::MIN), "-2147483648"),
    ] {
        let choice = Choice::new("", vec![text].leak());
        assert!(show((shown,)).picture() == show((choice,)).picture(), "{text}");
    }
}

#[test]
fn a_readout_too_wide_for_its_room_takes_the_text_font() {
    let height = |value| {
        let mut readout = Readout::new();
        readout.set(value);
        lit(&show(readout).picture()).height()
    };
    assert_eq!([height(111), height(-1_111_111_111)], [21, 11]);
}

#[test]
fn shortened_text_leaves_nothing_behind() {
    let mut test = show(Label::<Text<16>>::new(text!("{} rpm", 12_000)));
    test.ui.set("");
    test.step();
    assert_eq!(lit(&test.picture()), Rect::EMPTY);
}

#[test]
fn a_readout_gives_up_its_caption_before_its_number() {
    let in_a_low_row = |caption| {
        show((Fixed::new(Size::new(176, 24), Readout::new().caption(caption)),)).picture()
    };
    assert!(in_a_low_row("Room") == in_a_low_row(""));
}
