//! BMP files on the device, and converted pictures.

use oleander::{
    Bitmap, BmpError,
    embedded_graphics::{pixelcolor::Rgb888, prelude::*},
    prelude::*,
};

use crate::show;

const BITFIELDS: u32 = 3;

/// A file with a 40-byte header. `table` is its palette or its masks.
pub(crate) fn bmp(
    bits: u16,
    compression: u32,
    table: &[u32],
    rows: &[u8],
    (width, height): (i32, i32),
) -> &'static [u8] {
    let (start, colors) =
        (54 + 4 * table.len() as u32, if bits <= 8 { table.len() as u32 } else { 0 });
    let header = [
        start + rows.len() as u32,
        0,
        start,
        40,
        width as u32,
        height as u32,
        u32::from(bits) << 16 | 1,
    ];
    let words = header
        .into_iter()
        .chain([compression, rows.len() as u32, 0, 0, colors, 0])
        .chain(table.iter().copied());
    let file =
        b"BM".iter().copied().chain(words.flat_map(u32::to_le_bytes)).chain(rows.iter().copied());
    file.collect::<Vec<_>>().leak()
}

fn two_by_two(image: Image) -> [Rgb888; 4] {
    let picture = show(image).picture();
    [(87, 87), (88, 87), (87, 88), (88, 88)].map(|at| picture.pixel(at.into()))
}

#[test]
fn every_depth_and_row_order_gives_the_same_picture() {
    let palette = [0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF];
    for file in [
        bmp(4, 0, &palette, &[0x23, 0, 0, 0, 0x01, 0, 0, 0], (2, 2)),
        bmp(8, 0, &palette, &[0, 1, 0, 0, 2, 3, 0, 0], (2, -2)),
        bmp(16, 0, &[], &[0x1F, 0, 0xFF, 0x7F, 0, 0x7C, 0xE0, 0x03], (2, 2)),
        bmp(
            16,
            BITFIELDS,
            &[0xF800, 0x07E0, 0x1F],
            &[0x1F, 0, 0xFF, 0xFF, 0, 0xF8, 0xE0, 0x07],
            (2, 2),
        ),
        bmp(24, 0, &[], &[255, 0, 0, 255, 255, 255, 0, 0, 0, 0, 255, 0, 255, 0, 0, 0], (2, 2)),
        bmp(
            32,
            BITFIELDS,
            &[0xFF, 0xFF00, 0xFF0000],
            &[0, 0, 255, 0, 255, 255, 255, 0, 255, 0, 0, 0, 0, 255, 0, 0],
            (2, 2),
        ),
    ] {
        let seen = two_by_two(Image::new(&Bitmap::from_bmp(file).unwrap()));
        assert_eq!(seen, [Rgb888::RED, Rgb888::GREEN, Rgb888::BLUE, Rgb888::WHITE], "{file:?}");
    }
}

#[test]
fn what_would_be_misread_is_refused_with_its_cause() {
    let good = bmp(24, 0, &[], &[0; 16], (2, 2));
    let os2 = [&good[..14], &[12, 0, 0, 0, 2, 0, 2, 0, 1, 0, 24, 0], &[0; 40]].concat().leak();
    for (file, error) in [
        (&b"\x89PNG\r\n"[..], BmpError::NotBmp),
        (&good[..good.len() - 1], BmpError::Damaged),
        (&good[..20], BmpError::Damaged),
        (os2, BmpError::Header),
        (bmp(8, 1, &[0, 0], &[2, 1, 0, 1], (2, 1)), BmpError::Compressed),
        (bmp(16, BITFIELDS, &[0xF00F, 0x00F0, 0x0F00], &[0; 8], (2, 2)), BmpError::Channels),
        (bmp(16, BITFIELDS, &[0xF800, 0x07E0, 0x1F], &[0; 4], (2, 2)), BmpError::Damaged),
        (bmp(32, 0, &[], &[], (i32::MAX, i32::MIN)), BmpError::TooLarge),
    ] {
        assert_eq!(Bitmap::from_bmp(file), Err(error));
    }
}

#[test]
fn no_damage_to_a_file_causes_a_panic() {
    let (mut rng, mut shown) = (fastrand::Rng::with_seed(1), 0);
    let seeds = [
        bmp(4, 0, &[1; 16], &[7; 32], (9, 4)),
        bmp(16, BITFIELDS, &[0xF800, 0x07E0, 0x1F], &[7; 32], (4, 4)),
    ];
    let mut display = oleander_sim::SimDisplay::new(Size::new(8, 8));
    for round in 0..20_000 {
        let file = seeds[round % 2].to_vec().leak();
        for _ in 0..rng.u8(1..4) {
            file[rng.usize(2..70)] = [0, 1, 0x80, 0xFF, rng.u8(..)][rng.usize(..5)];
        }
        if let Ok(bitmap) = Bitmap::from_bmp(file) {
            Ui::new(themes::NIGHT, Image::new(&bitmap))
                .present(&mut display, Instant::default())
                .unwrap();
            shown += 1;
        }
    }
    assert!(shown > 1000 && shown < 19_000, "{shown}");
}

#[test]
fn transparency_blends_and_a_tint_follows_the_theme() {
    static RED: Bitmap = oleander::baked::bitmap(2, 2, &[0x00, 0xF8], &[0x0F, 0xF8]);
    let seen = two_by_two(Image::new(&RED));
    assert_eq!([seen[0], seen[1], seen[3]], [Rgb888::RED, Rgb888::BLACK, Rgb888::RED]);
    assert!((120..150).contains(&seen[2].r()));
    assert_eq!(two_by_two(Image::new(&RED).tint(Color::Text))[0], Rgb888::WHITE);
}
