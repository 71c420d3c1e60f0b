//! Times each kernel on one tile: `cargo bench -p oleander-compositor`.

use std::{convert::Infallible, hint::black_box};

use criterion::Criterion;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use oleander_backend::{Backend, Capabilities, Window};
use oleander_compositor::{
    Angle, Arc, Compositor, Damage, Mask, Opacity, Rect, Scene, Subpixel, Tile, TileBuffer, Update,
};

const SIZE: Size = Size::new(176, 9);
const INK: Rgb565 = Rgb565::CYAN;

struct Discard;

impl Backend for Discard {
    type Error = Infallible;

    fn capabilities(&self) -> Capabilities {
        Capabilities::new(SIZE)
    }

    fn write(&mut self, window: Window<'_>) -> Result<(), Infallible> {
        black_box(window);
        Ok(())
    }
}

/// Stripes this far apart.
struct Stripes(usize);

impl Scene for Stripes {
    fn paint(&self, tile: &mut Tile<'_>) {
        tile.fill(tile.clip(), Rgb565::BLACK);
        (0..176).step_by(self.0).for_each(|x| tile.column(x, 0..9, INK));
    }
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    let mut kernel = |name: &str, draw: &dyn Fn(&mut Tile<'_>)| {
        let mut pixels = [0; 176 * 9];
        criterion.bench_function(name, |bench| {
            bench.iter(|| draw(&mut Tile::new(black_box(&mut pixels), 176, SIZE.into())))
        });
    };
    let coverage: Vec<u8> = (0..64u8).map(|index| index.wrapping_mul(37)).collect();
    kernel("fill", &|tile| tile.fill(SIZE.into(), INK));
    kernel("blend", &|tile| tile.blend(SIZE.into(), INK, Opacity(100)));
    kernel("20 glyphs", &|tile| {
        (0..20).for_each(|x| tile.mask(Mask::new(&coverage, 8, 11), Point::new(8 * x, -1), INK))
    });
    kernel("arc", &|tile| {
        tile.arc(
            &Arc::new(Point::new(18, -4), 140, 12)
                .between(Angle::degrees(-135), Angle::degrees(10)),
            INK,
        )
    });
    kernel("line", &|tile| tile.line(Subpixel::new(0, 0), Subpixel::new(900, 200), 32, INK));
    kernel("rounded", &|tile| tile.rounded(Rect::at(0, 0, 176, 22), 6, INK));

    for (name, new) in [("compare equal", Stripes(50)), ("compare and plan", Stripes(33))] {
        let (mut compositor, mut tiles, mut damage) =
            (Compositor::new(), TileBuffer::<1584>::new(), Damage::new(SIZE));
        damage.add(SIZE.into());
        let update = Update::between(&Stripes(50), &new, &damage);
        criterion.bench_function(name, |bench| {
            bench.iter(|| compositor.present(&mut Discard, update, &mut tiles))
        });
    }
    criterion.final_summary();
}
