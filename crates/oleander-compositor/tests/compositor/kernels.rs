//! What the kernels draw, and that no tile's edge changes it.

use embedded_graphics::{
    pixelcolor::{Rgb565, raw::RawU16},
    prelude::*,
    primitives::Rectangle,
};
use fastrand::Rng;
use oleander_compositor::{Angle, Arc, Mask, Opacity, Rect, Subpixel, Tile};

const CANVAS: i32 = 96;

fn paint(area: Rect, background: u16, draw: &dyn Fn(&mut Tile<'_>)) -> Vec<u16> {
    let mut pixels = vec![background; (area.width() * area.height()) as usize];
    draw(&mut Tile::new(&mut pixels, area.width() as usize, area));
    pixels
}

/// The light of a white shape, in whole pixels.
fn ink(draw: &dyn Fn(&mut Tile<'_>)) -> f64 {
    paint(Rect::at(0, 0, CANVAS, CANVAS), 0, draw)
        .iter()
        .map(|pixel| f64::from(pixel >> 5 & 63) / 63.0)
        .sum()
}

fn any_arc(rng: &mut Rng) -> Arc {
    let ring =
        Arc::new(Point::new(rng.i32(-20..60), rng.i32(-20..60)), rng.u32(..90), rng.u32(..30));
    let arc = ring.between(Angle::degrees(rng.i16(-400..400)), Angle::degrees(rng.i16(-400..400)));
    [ring, arc, arc.flat_ends()][rng.usize(..3)]
}

#[test]
fn every_kernel_in_any_tile_is_a_crop_of_a_large_canvas() {
    let rng = &mut Rng::with_seed(1);
    for round in 0..3000 {
        let color = Rgb565::from(RawU16::new(rng.u16(..)));
        let (area, arc) = (
            Rect::at(rng.i32(-20..80), rng.i32(-20..80), rng.i32(0..70), rng.i32(0..70)),
            any_arc(rng),
        );
        let [from, to] = [(); 2].map(|()| Subpixel::new(rng.i32(-300..1800), rng.i32(-300..1800)));
        let (size, (width, height)) = (rng.u32(..60), (rng.u8(..30), rng.u8(..30)));
        let coverage: Vec<u8> =
            (0..usize::from(width).div_ceil(2) * usize::from(height)).map(|_| rng.u8(..)).collect();
        let draw = |tile: &mut Tile<'_>| match round % 8 {
            0 => tile.fill(area, color),
            1 => tile.blend(area, color, Opacity(size as u8 * 4)),
            2 => tile.arc(&arc, color),
            3 => tile.line(from, to, size * 3, color),
            4 => tile.outline(area, size, u32::from(width), color),
            5 => tile.column(area.left(), area.top()..area.bottom(), color),
            6 => _ = tile.fill_contiguous(&area.into(), (0..).map(|raw| RawU16::new(raw).into())),
            _ => tile.mask(Mask::new(&coverage, width, height), area.origin(), color),
        };
        let whole = paint(Rect::at(0, 0, CANVAS, CANVAS), 0x1234, &draw);
        let crop = Rect::at(rng.i32(0..60), rng.i32(0..60), rng.i32(1..36), rng.i32(1..36));
        let expected: Vec<_> = Rectangle::from(crop)
            .points()
            .map(|at| whole[(at.y * CANVAS + at.x) as usize])
            .collect();
        assert!(paint(crop, 0x1234, &draw) == expected, "round {round}");
    }
}

#[test]
fn a_mask_blends_as_a_translucent_fill_does() {
    let rng = &mut Rng::with_seed(2);
    for level in (0..16u8).cycle().take(800) {
        let (color, below) = (Rgb565::from(RawU16::new(rng.u16(..))), rng.u16(..));
        let coverage = [level * 17; 16];
        // A tile of nine pixels takes eight at once where it can, and the last alone.
        let drawn = paint(Rect::at(0, 0, 9, 2), below, &|tile| {
            tile.mask(Mask::new(&coverage, 9, 2), Point::zero(), color)
        });
        let opacity = Opacity(((u16::from(level) * 35 / 16) * 8).min(255) as u8);
        assert_eq!(drawn, [opacity.mix(color, below); 18], "level {level}");
    }
    assert_eq!([0, 255].map(|level| Opacity(level).mix(Rgb565::RED, 0x1234)), [0x1234, 0xF800]);
    assert_eq!(Opacity(128).mix(Rgb565::WHITE, 0), 0x8410);
}

#[test]
fn shapes_have_the_area_that_geometry_gives() {
    use std::f64::consts::PI;
    let white = Rgb565::WHITE;
    let (ring, band) = (Arc::new(Point::new(3, 3), 80, 10), PI * (40.0 * 40.0 - 30.0 * 30.0));
    let part = |degrees: i16| ring.between(Angle::degrees(20), Angle::degrees(20 + degrees));
    for (drawn, expected) in [
        (ink(&|tile| tile.arc(&ring, white)), band),
        (ink(&|tile| tile.arc(&Arc::new(Point::zero(), 21, 99), white)), PI * 10.5 * 10.5),
        (ink(&|tile| tile.arc(&part(90).flat_ends(), white)), band / 4.0),
        (ink(&|tile| tile.arc(&part(180), white)), band / 2.0 + PI * 25.0),
        (ink(&|tile| tile.arc(&part(270).flat_ends(), white)), band * 0.75),
        (
            ink(&|tile| tile.line(Subpixel::new(160, 160), Subpixel::new(640, 800), 64, white)),
            200.0 + PI * 4.0,
        ),
        (ink(&|tile| tile.rounded(Rect::at(1, 1, 50, 30), 8, white)), 1500.0 - (4.0 - PI) * 64.0),
    ] {
        assert!((drawn / expected - 1.0).abs() < 0.015, "{drawn} against {expected}");
    }
}

#[test]
fn an_arcs_cover_holds_all_of_it() {
    let rng = &mut Rng::with_seed(3);
    for _ in 0..600 {
        let start = Angle::degrees(rng.i16(-400..400));
        let arc = any_arc(rng).between(
            start,
            start + Angle::degrees(360).share(rng.u32(..1000) >> rng.u8(..8), 1000),
        );
        let left_over = ink(&|tile| {
            tile.arc(&arc, Rgb565::WHITE);
            arc.cover(|area| tile.fill(area, Rgb565::BLACK));
        });
        assert_eq!(left_over, 0.0, "{arc:?}");
    }
}

#[test]
fn at_the_limits_of_coordinates_nothing_comes_round() {
    for far in [i32::MAX, i32::MAX - 20, i32::MIN, i32::MIN + 20, 1 << 26, 1 << 16] {
        for at in [Point::new(far, 5), Point::new(5, far), Point::new(far, far)] {
            let drawn = ink(&|tile| {
                tile.rounded(Rect::at(at.x, at.y, 200, 200), 9, Rgb565::WHITE);
                tile.arc(&Arc::new(at, 200, 100), Rgb565::WHITE);
                tile.mask(Mask::new(&[0xFF; 20_000], 200, 200), at, Rgb565::WHITE);
                let Ok(()) = Pixel(at, Rgb565::WHITE).draw(tile);
                tile.shifted(tile.clip(), at)
                    .into_iter()
                    .for_each(|mut moved| moved.fill(Rect::at(0, 0, 200, 200), Rgb565::WHITE));
            });
            assert_eq!(drawn, 0.0, "{at}");
        }
    }
}
