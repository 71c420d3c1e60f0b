//! Text is whole, stays inside its widget, and keeps off other text.

use oleander::{
    Font,
    baked::{self, Spaced},
    embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle},
    fonts::u8g2,
    prelude::*,
};
use oleander_sim::{Harness, Picture, SimDisplay};

use crate::{lit, sized};

const STOCK: [&Font; 10] = [
    &fonts::INTER_9,
    &fonts::INTER_11,
    &fonts::INTER_14,
    &fonts::INTER_14_ASCII,
    &fonts::PIXEL_8,
    &fonts::INTER_DIGITS_16,
    &fonts::INTER_DIGITS_22,
    &fonts::INTER_DIGITS_28,
    &fonts::PIXEL_DIGITS_14,
    &fonts::PIXEL_DIGITS_18,
];

const SIZE: Size = Size::new(176, 128);

fn seen<W: Widget + Clone + PartialEq>(theme: Theme, root: W) -> Picture {
    let mut display = SimDisplay::new(SIZE);
    Ui::new(theme, root).present(&mut display, Instant::default()).unwrap();
    display.picture()
}

fn points() -> impl Iterator<Item = Point> {
    Rectangle::new(Point::zero(), SIZE).points()
}

/// The pixels that a text adds to a picture.
fn ink(with: &Picture, without: &Picture) -> Vec<Point> {
    points().filter(|&at| with.pixel(at) != without.pixel(at)).collect()
}

/// Text with room all around it.
#[derive(Clone, PartialEq)]
struct Free(&'static str);

impl Widget for Free {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        canvas.text(canvas.bounds().inset(20, 0), self.0, TextStyle::new(Color::Text));
    }
}

/// The widget shows as many pixels of each text as there are when nothing can clip it.
#[track_caller]
fn assert_whole<W: Widget + Clone + PartialEq>(theme: Theme, widget: impl Fn(&'static str) -> W) {
    for text in ["É", "È", "Åj", "jÇf"] {
        let whole = ink(&seen(theme, Free(text)), &seen(theme, Free(""))).len();
        let shown = ink(&seen(theme, widget(text)), &seen(theme, widget(" "))).len();
        assert_eq!(shown, whole, "{text} in {:?}", theme.text_font());
    }
}

#[test]
fn accents_and_descenders_are_whole_in_rows_and_titles() {
    for font in &STOCK[..5] {
        let theme = themes::MONO.with_fonts(font, font);
        assert_whole(theme, |text| (Label::new(text),));
        assert_whole(theme, |text| (Label::new(text).wrap(),));
        assert_whole(theme, |text| (Toggle::new(text),));
        assert_whole(theme, |text| (Toggle::new(""), Detail::new("", text)));
        // A descender may touch the rule under a title.
        let title = |text| seen(theme, Menu::new(text, (Label::new(""),)));
        let free = |text| seen(theme, Free(text));
        assert_eq!(ink(&title("É"), &title(" ")).len(), ink(&free("É"), &free("")).len());
    }
}

#[test]
fn an_italic_is_whole_however_far_it_leans() {
    static ITALIC: Font = Font::u8g2::<u8g2::u8g2_font_lubI24_tf>();
    let blank = seen(themes::MONO, Label::new(""));
    let whole = ink(&seen(themes::MONO.with_fonts(&ITALIC, &ITALIC), Free(" jf ")), &blank).len();
    for align in [Align::Start, Align::End] {
        let label = Label::new("jf").font(&ITALIC).align(align);
        assert_eq!(ink(&seen(themes::MONO, (label,)), &blank).len(), whole);
    }
}

#[test]
fn kerning_moves_a_glyph_as_far_when_drawn_as_when_measured_and_through_a_chain() {
    const PLAIN: Font = Font::u8g2::<u8g2::u8g2_font_10x20_tf>();
    static KERNED: Font = baked::spaced_font(&Spaced::new(PLAIN, &[(65, 86, -3), (86, 65, 1)]));
    static CHAIN: Font = Font::chain(&[&KERNED, &fonts::PIXEL_8]);
    for font in [&KERNED, &CHAIN] {
        assert_eq!(["AA", "AV", "VA", "AVAV"].map(|text| font.width(text)), [20, 17, 21, 35]);
        // The harness would notice if the glyphs after a change were left where they were.
        let mut test = crate::show(Label::new("AAV").font(font));
        let before = lit(&test.picture()).right();
        test.ui.set("AVV");
        test.step();
        assert_eq!(lit(&test.picture()).right(), before);
        test.ui.set("VVV");
        test.step();
        assert_eq!(lit(&test.picture()).right(), before + 3);
    }
}

fn any_text(rng: &mut fastrand::Rng) -> &'static str {
    let awkward: Vec<_> =
        "ÅÉÇgjy_|/fW…’—ßœŁ温，（Ж😀   \t\r\n\u{ad}\u{301}\u{308}\u{200b}\u{feff}".chars().collect();
    let length = [1, 3, 8, 60][rng.usize(..4)];
    let character = |_| match rng.u8(..8) {
        0 => rng.char(..),
        1 => rng.char('\0'..='ÿ'),
        2..5 => rng.char(' '..='~'),
        _ => awkward[rng.usize(..awkward.len())],
    };
    (0..length).map(character).collect::<String>().leak()
}

/// Draws text in an area that is well inside the canvas, so that only the text's own rules hold it.
#[derive(Clone, PartialEq)]
struct Boxed(Rect, &'static str, TextStyle);

impl Widget for Boxed {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        canvas.text(self.0, self.1, self.2);
    }

    fn damage(&self, old: &Self, changes: &mut Changes<'_>) {
        changes.text(self.0, old.1, self.1, self.2);
    }
}

#[test]
fn any_text_in_any_stock_font_stays_in_its_line_and_leaves_nothing_behind() {
    let (mut rng, mut inked) = (fastrand::Rng::with_seed(15), 0);
    for _ in 0..150 {
        let (font, spare) = (STOCK[rng.usize(..10)], STOCK[rng.usize(..5)]);
        let area = Rect::at(20, 20, rng.i32(0..130), font.line_height() as i32 + rng.i32(0..3));
        let align = [Align::Start, Align::Center, Align::End][rng.usize(..3)];
        let line =
            Boxed(area, any_text(&mut rng), TextStyle::new(Color::Text).font(font).align(align));
        let mut test = Harness::new(Ui::new(themes::NIGHT.with_fonts(spare, font), line));
        for _ in 0..4 {
            // Part of the text stays, and the harness compares each frame with a full repaint.
            let (start, end) = test.ui.1.split_at(test.ui.1.floor_char_boundary(rng.usize(..6)));
            let end = &end[end.ceil_char_boundary(rng.usize(..3))..];
            let middle: String = any_text(&mut rng).chars().take(rng.usize(..3)).collect();
            test.ui.1 = [start, &middle, end].concat().leak();
            test.step();
            let ink = lit(&test.picture());
            assert!(
                ink.is_empty() || ink.intersection(&area.inset(-2, 0)) == ink,
                "{:?}",
                test.ui.1
            );
            inked += usize::from(!ink.is_empty());
        }
    }
    assert!(inked > 500, "{inked}");
}

/// Each text is drawn alone, and no pixel may then belong to two of them.
#[test]
fn any_text_in_any_stock_font_keeps_off_other_text() {
    let (mut rng, mut inked) = (fastrand::Rng::with_seed(16), 0);
    for _ in 0..60 {
        let (font, own) = (STOCK[rng.usize(..10)], STOCK[rng.usize(..10)]);
        let theme = [themes::NIGHT, themes::MONO][rng.usize(..2)].with_fonts(font, own);
        let texts: [_; 7] = std::array::from_fn(|_| any_text(&mut rng));
        let size = Size::new(rng.u32(24..=176), 128);
        let page = |alone: Option<usize>| {
            // The others stay, in the colour of the background, so that nothing moves.
            let color = |index| if alone == Some(index) { Color::Text } else { Color::Background };
            let label = |index: usize| Label::new(texts[index]).color(color(index));
            let pair = Group::new(Layout::row(), (label(0), label(1).font(own).align(Align::End)));
            let column = (pair, label(2).marquee(), label(3).font(own), label(4).wrap(), label(5));
            let role =
                |index| if alone == Some(index) { Color::hex(0xFFFFFF) } else { Color::Background };
            let detail = Detail::new(texts[6], texts[0]);
            let colors = theme.with_color(Color::Text, role(6)).with_color(Color::Muted, role(7));
            match alone {
                Some(6..) => seen(colors, sized(size, (detail,))),
                _ => seen(theme, sized(size, column)),
            }
        };
        for group in [0..6, 6..8] {
            let mut owners = vec![None; points().count()];
            for index in group {
                let picture = page(Some(index));
                for (owner, at) in owners.iter_mut().zip(points()) {
                    if picture.pixel(at) != Rgb888::BLACK {
                        assert_eq!(owner.replace(index), None, "{texts:?} in {font:?} at {at}");
                        inked += 1;
                    }
                }
            }
        }
    }
    assert!(inked > 20_000, "{inked}");
}
