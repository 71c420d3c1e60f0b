//! Weights, pitches, bitmaps, kerning and chains: what makes a font what it is.

use oleander_build::{Assets, Error, Typeface};

use crate::fonts::numbers;
use crate::sfnt::Sfnt;
use crate::stock_fonts::inter;
use crate::{Scratch, assert_says};

/// A baked font, read back from its code.
pub(crate) struct Baked(pub(crate) String);

impl Baked {
    pub(crate) fn new(typeface: Typeface, chars: &str) -> Result<Self, Error> {
        Assets::new().typeface("FONT", typeface, chars).into_rust().map(Self)
    }

    /// The line's height, its baseline, and the height of capitals.
    pub(crate) fn metrics(&self) -> Vec<u32> {
        numbers(&self.0, 2)
    }

    pub(crate) fn chars(&self) -> String {
        let runs = numbers(&self.0, 3);
        runs.chunks(3).flat_map(|run| run[0]..run[0] + run[1]).filter_map(char::from_u32).collect()
    }

    /// Each glyph's width, height, left, top and advance.
    pub(crate) fn glyphs(&self) -> Vec<[u32; 5]> {
        numbers(&self.0, 4).chunks(8).map(|entry| entry[3..].try_into().unwrap()).collect()
    }

    /// Its pixels, if they are one bit each, as a byte string.
    pub(crate) fn bits(&self) -> Option<&str> {
        self.0.contains("OneBit").then(|| self.0.split('"').nth(1).unwrap())
    }

    fn kerning(&self, pair: &str) -> Option<i32> {
        let codes: Vec<_> = pair.chars().map(u32::from).collect();
        let (_, rest) =
            self.0.lines().last()?.split_once(&format!("({}, {}, ", codes[0], codes[1]))?;
        rest.split(')').next()?.parse().ok()
    }
}

fn bake(
    font: Sfnt,
    size: u32,
    chars: &str,
    style: impl Fn(Typeface) -> Typeface,
) -> Result<Baked, Error> {
    Baked::new(style(Typeface::new(Scratch::new().file("font", font.bytes()), size)), chars)
}

fn plain(typeface: Typeface) -> Typeface {
    typeface
}

#[test]
fn an_icon_font_with_blank_digits_is_measured_by_its_icons() {
    let icons = || Sfnt::new(&[('7', 1000, None), ('\u{e000}', 1000, Some([100, 100, 900, 900]))]);
    let baked = bake(icons(), 20, "\u{e000}", plain).unwrap();
    assert_eq!((baked.glyphs()[0], baked.metrics()), ([16, 16, 2, 2, 20], vec![20, 20, 20]));
    assert_says(&bake(icons(), 20, "7", plain).err().unwrap(), "blank");
}

#[test]
fn a_variable_font_is_regular_unless_a_weight_is_chosen() {
    let stem = |weight: Option<u16>| {
        let font = Sfnt::new(&[('I', 600, Some([100, 0, 120, 700]))]).variable(160);
        bake(font, 100, "I", |it| weight.into_iter().fold(it, Typeface::weight))
            .map(|baked| baked.glyphs()[0][0])
    };
    assert_eq!(
        [Some(100), None, Some(400), Some(900)].map(|weight| stem(weight).unwrap()),
        [2, 8, 8, 18]
    );
    assert_says(&stem(Some(950)).unwrap_err(), "100 to 900");
    assert_says(
        &Baked::new(Typeface::new(inter("Regular"), 14).weight(700), "a").err().unwrap(),
        "not variable",
    );
    assert!(Baked::new(Typeface::new(inter("Medium"), 14).weight(500), "a").is_ok());
}

#[test]
fn a_fixed_pitch_stays_fixed_at_any_size() {
    let font = || {
        Sfnt::new(&[
            ('1', 600, Some([230, 0, 370, 700])),
            ('M', 600, Some([50, 0, 550, 700])),
            ('i', 600, Some([250, 0, 350, 500])),
        ])
    };
    for (size, style) in
        (6..14).flat_map(|size| [(size, plain as fn(_) -> _), (size, Typeface::monochrome)])
    {
        let glyphs = bake(font(), size, "1Mi", style).unwrap().glyphs();
        assert!(glyphs.iter().all(|glyph| glyph[4] == glyphs[0][4]), "{glyphs:?} at {size}");
    }
}

#[test]
fn pixel_art_in_outlines_keeps_its_pixels_and_its_spacing() {
    let font = Sfnt::new(&[('O', 750, Some([125, 0, 500, 250]))]);
    let baked = bake(font, 8, "O", plain).unwrap();
    assert_eq!((baked.glyphs()[0], baked.bits()), ([3, 2, 1, 6, 6], Some("?")));
}

#[test]
fn a_hairline_shows_in_monochrome() {
    let font = Sfnt::new(&[('l', 300, Some([100, 0, 125, 700]))]);
    let [width, height, ..] = bake(font, 12, "l", Typeface::monochrome).unwrap().glyphs()[0];
    assert!(width == 1 && height >= 8, "{width}x{height}");
}

#[test]
fn a_font_with_only_bitmaps_is_baked_from_them_or_refused_with_its_sizes() {
    let blank = || Sfnt::new(&[('L', 500, None)]);
    for tables in [[b"EBLC", b"EBDT"], [b"bloc", b"bdat"]] {
        let baked = bake(blank().with_bitmap(tables), 8, "L", plain).unwrap();
        assert_eq!((baked.glyphs()[0], baked.bits()), ([3, 3, 0, 3, 4], Some(r"\xc9\x01")));
        assert_eq!(
            bake(blank().with_bitmap(tables), 16, "L", plain).unwrap().glyphs(),
            [[6, 6, 0, 6, 8]]
        );
        assert_says(
            &bake(blank().with_bitmap(tables), 14, "L", plain).err().unwrap(),
            "only bitmaps of 8 pixels",
        );
    }
    assert_says(&bake(blank(), 8, "L", plain).err().unwrap(), "no outlines and no bitmaps");
    assert_says(
        &bake(blank().with(b"CBDT", vec![0; 4]), 8, "L", plain).err().unwrap(),
        "pictures in colour",
    );
}

#[test]
fn kerning_comes_only_when_asked_for_and_never_to_digits() {
    let letters = |chars: &str| {
        Sfnt::new(&chars.chars().map(|c| (c, 600, Some([0, 0, 600, 700]))).collect::<Vec<_>>())
    };
    let newer = || letters("7AV").with_positions(-200, 50);
    let kerned = bake(newer(), 20, "7AV", Typeface::kerned).unwrap();
    let pairs = ["AV", "VA", "AA", "7A", "A7", "77"];
    assert_eq!(
        pairs.map(|pair| kerned.kerning(pair)),
        [Some(-4), Some(1), Some(1), None, None, None]
    );
    assert!(!bake(newer(), 20, "7AV", plain).unwrap().0.contains("Spaced"));

    let older = bake(letters("AV").with_kerning(-150), 20, "AV", Typeface::kerned).unwrap();
    assert_eq!(["AV", "VA"].map(|pair| older.kerning(pair)), [Some(-3), None]);
}

#[test]
fn a_font_that_leans_far_asks_for_room() {
    let font = |left| Sfnt::new(&[('f', 300, Some([left, 0, 300, 700]))]);
    let asks = |left| bake(font(left), 20, "f", plain).unwrap().0.contains("Spaced");
    assert_eq!([asks(-50), asks(-250)], [false, true]);
}

#[test]
fn a_chain_takes_each_character_from_the_first_font_that_draws_it() {
    let scratch = Scratch::new();
    let icons = Sfnt::new(&[('7', 1000, None), ('a', 1000, Some([0, -500, 1000, 500]))]);
    let (icons, text) = (
        Typeface::new(scratch.file("icons", icons.bytes()), 20),
        Typeface::new(inter("Regular"), 14),
    );
    let chain = Baked::new(icons.clone().or(text.clone()), "7ab\u{200b}").unwrap();
    let alone = Baked::new(text.clone(), "7b").unwrap().glyphs();
    let sizes = |glyph: [u32; 5]| (glyph[0], glyph[1]);
    assert_eq!(
        chain.glyphs().into_iter().map(sizes).collect::<Vec<_>>(),
        [sizes(alone[0]), (20, 20), sizes(alone[1])]
    );
    assert_eq!(chain.metrics(), [29, 19, 11]);
    assert_says(&Baked::new(icons.or(text), "Ж").err().unwrap(), "U+0416");
}
