//! Where wrapped text breaks.

use oleander::{
    Font,
    embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle},
    fonts::u8g2,
    prelude::*,
};
use oleander_sim::{Harness, Picture};

use crate::{lit, sized};

static LATIN: Font = Font::u8g2::<u8g2::u8g2_font_6x12_tf>();
static CHINESE: Font = Font::u8g2::<u8g2::u8g2_font_wqy12_t_gb2312>();
/// Six pixels a letter, and twelve an ideograph.
static BOTH: Font = Font::chain(&[&LATIN, &CHINESE]);
const THEME: Theme = themes::MONO.with_fonts(&BOTH, &BOTH);

fn in_box(columns: u32, lines: u32, text: &'static str) -> Picture {
    let size = Size::new(6 * columns + 2 * THEME.padding(), lines * BOTH.line_height());
    Harness::new(Ui::new(THEME, sized(size, Label::new(text).wrap()))).picture()
}

/// `text`, ten letters wide, is the same as `lines`, which are drawn with room to spare.
#[track_caller]
fn assert_breaks(text: &'static str, lines: &'static str) {
    let cropped = |picture: Picture| {
        let ink = lit(&picture);
        Picture::from_fn(Size::new(ink.width() as u32, ink.height() as u32), |at| {
            picture.pixel(ink.origin() + at)
        })
    };
    assert!(cropped(in_box(10, 8, text)) == cropped(in_box(24, 8, lines)), "{text:?}");
}

#[test]
fn chinese_fills_its_lines() {
    assert_breaks("WiFi 连接失败请检查路由器", "WiFi 连接\n失败请检查\n路由器");
    assert_breaks("请检查你的WiFi设置", "请检查你的\nWiFi设置");
    assert_breaks("请检查你WiFi", "请检查你\nWiFi");
}

#[test]
fn no_line_starts_with_a_space_or_a_closing_sign_or_ends_in_an_opening_one() {
    assert_breaks("网络连接失，请重试。", "网络连接\n失，请重\n试。");
    assert_breaks("网络连接（失败）", "网络连接\n（失败）");
    assert_breaks("1234567890    next", "1234567890\nnext");
    assert_breaks("1234567890  \nnext", "1234567890\nnext");
    assert_breaks("Oui merci ! Bon", "Oui\nmerci !\nBon");
    assert_breaks("1234567890.", "123456789\n0.");
    assert_breaks("Open the .config", "Open the\n.config");
}

#[test]
fn every_kind_of_line_end_breaks_once() {
    assert_breaks("a\r\nb\rc\u{2028}d\r\n\r\ne\r\n", "a\nb\nc\nd\n\ne");
}

#[test]
fn marks_in_the_text_allow_or_forbid_a_break() {
    assert_breaks("Temperatur\u{200b}regler", "Temperatur\nregler");
    assert_breaks("Tem\u{ad}pe\u{ad}ra\u{ad}tur\u{ad}regler", "Tempera-\nturregler");
    assert_breaks("Up to 350\u{a0}K", "Up to\n350 K");
    assert_breaks("Setting\tvalue", "Setting\nvalue");
    assert_breaks("logs/monday.csv", "logs/\nmonday.csv");
    assert_breaks("123456789e\u{301}x", "123456789é\nx");
}

#[test]
fn a_paragraph_that_is_cut_ends_in_an_ellipsis() {
    assert!(
        in_box(20, 1, "Update now?\nAll logs will be erased.") == in_box(20, 1, "Update now?…")
    );
    assert!(in_box(20, 2, "One\nTwo\n\nFour") == in_box(20, 2, "One\nTwo…"));
    assert!(in_box(20, 2, "One\nTwo\n\n") == in_box(20, 2, "One\nTwo"));
    assert!(in_box(10, 1, "One extraordinary") == in_box(10, 1, "One extr…"));
}

#[test]
fn wrapping_any_text_loses_no_ink() {
    let ink = |picture: Picture| {
        let all = Rectangle::new(Point::zero(), picture.size()).points();
        all.filter(|&at| picture.pixel(at) != Rgb888::BLACK).count()
    };
    let signs: Vec<char> = "aW9é-/.,(!“连接，。（   \t\n\r\u{a0}\u{200b}\u{3000}".chars().collect();
    let alone: Vec<_> =
        signs.iter().map(|sign| ink(in_box(9, 1, sign.to_string().leak()))).collect();
    let mut rng = fastrand::Rng::with_seed(17);
    for _ in 0..300 {
        let picks: Vec<_> = (0..rng.usize(..13)).map(|_| rng.usize(..signs.len())).collect();
        let text: &str = picks.iter().map(|&pick| signs[pick]).collect::<String>().leak();
        let expected: usize = picks.iter().map(|&pick| alone[pick]).sum();
        assert_eq!(ink(in_box(rng.u32(2..8), 13, text)), expected, "{text:?}");
    }
}
