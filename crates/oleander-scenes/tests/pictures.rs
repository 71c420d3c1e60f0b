//! Blessed screenshots of the showcase and the bring-up picture, which the manual shows.

use oleander::{
    embedded_graphics::{Drawable, pixelcolor::Rgb888},
    prelude::*,
    ssd::BringUp,
};
use oleander_scenes::{Scene, showcase::Showcase};
use oleander_sim::{Harness, Picture, Rig};

#[test]
fn the_showcase() {
    let (size, mut step) = (Size::new(176, 176), 0);
    let mut test = Harness::new(Ui::new(themes::NIGHT, Showcase::root(size)));
    let pages =
        [None, Some(Input::Turn(1)), Some(Input::Turn(1)), Some(Input::Press)].map(|input| {
            input.into_iter().for_each(|input| Showcase::input(&mut test.ui, input, size));
            for _ in 0..60 {
                step += 1;
                Showcase::step(&mut test.ui, step, size);
                test.step();
            }
            test.picture()
        });
    let sheet = Picture::from_fn(Size::new(4 * 180 + 4, 184), |at| {
        let (page, at) = (at.x / 180, Point::new(at.x % 180 - 4, at.y - 4));
        let is_on_glass = at.x >= 0 && (0..176).contains(&at.y);
        if is_on_glass { pages[page as usize].pixel(at) } else { Rgb888::new(72, 76, 84) }
    });
    sheet.scaled(2).assert_matches("../../docs/pictures/showcase.png");
}

#[test]
fn the_bring_up_picture() {
    let mut rig = Rig::default();
    BringUp::new().draw(rig.driver()).unwrap();
    rig.picture().assert_matches("../../docs/pictures/bring-up.png");
}
