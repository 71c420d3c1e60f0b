//! Plain embedded-graphics drawing through a shadow framebuffer.

use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_6X10},
    pixelcolor::Rgb565,
    prelude::*,
    text::Text,
};
use oleander_backend::{Axis, Capabilities, Copying, Cost, Operation, Ring};
use oleander_compositor::{Rect, Shadow};

use crate::memory::{Memory, plain};

const SIZE: Size = Size::new(96, 64);

/// Clears, and draws lines of text that have moved, beside a scrollbar that has not.
fn draw(shadow: &mut Shadow<Vec<u16>>, moved: Point) {
    let Ok(()) = shadow.clear(Rgb565::BLACK);
    let text = "Alder 12 Birch 7 Cedar\nElm 345 Fir 6 Hazel 78\nLarch 90 Maple 1 Oak 2\nPine 3 Rowan 45 Yew 67\nAsh 8 Beech 90 Lime 12\nPlum 3 Pear 45 Fig 678\nBox 9 Holly 10 Ivy 111";
    let Ok(_) =
        Text::new(text, Point::new(-10, 5) + moved, MonoTextStyle::new(&FONT_6X10, Rgb565::WHITE))
            .draw(shadow);
    let Ok(()) = shadow.fill_solid(&Rect::at(94, 10, 2, 20).into(), Rgb565::BLUE);
}

fn painted(capabilities: Capabilities) -> (Shadow<Vec<u16>>, Memory) {
    let (mut shadow, mut memory) =
        (Shadow::new(SIZE, vec![1; 2 * 96 * 64]), Memory::new(capabilities));
    draw(&mut shadow, Point::zero());
    shadow.present(&mut memory).unwrap();
    memory.forget();
    (shadow, memory)
}

#[test]
fn clearing_and_drawing_the_same_sends_nothing() {
    let (mut shadow, mut memory) = painted(plain(SIZE));
    draw(&mut shadow, Point::zero());
    shadow.present(&mut memory).unwrap();
    assert_eq!(memory.windows, []);
    let Ok(()) = Pixel(Point::new(95, 63), Rgb565::RED).draw(&mut shadow);
    shadow.present(&mut memory).unwrap();
    assert_eq!(memory.windows, [Rect::at(95, 63, 1, 1)]);
}

#[test]
fn scrolling_is_found_from_the_pixels_alone() {
    let (scrolls, copies) = (
        plain(SIZE).with_scroll(Ring::new(Axis::Vertical, 0..64, 300)),
        plain(SIZE).with_copy(Copying::new(Cost::new(500, 5), Point::new(-1, -1))),
    );
    for (capabilities, by) in
        [(scrolls, (0, -3)), (scrolls, (0, 11)), (copies, (-4, 0)), (copies, (0, -1))]
    {
        let (mut shadow, mut memory) = painted(capabilities);
        draw(&mut shadow, by.into());
        shadow.present(&mut memory).unwrap();
        let is_followed = matches!(memory.operations[..], [Operation::Scroll { by: found, .. } | Operation::Copy { by: found, .. }] if found == by.into());
        assert!(
            is_followed && memory.price() < 1000,
            "{by:?}: {:?} {}",
            memory.operations,
            memory.price()
        );
        assert_eq!(memory.held.1, shadow.pixels_mut());
    }
}

#[test]
fn what_was_drawn_before_a_failed_frame_still_arrives() {
    let (mut shadow, mut memory) = painted(plain(SIZE));
    for (is_broken, y) in [(true, 1), (false, 2), (false, 1)] {
        draw(&mut shadow, Point::new(0, y));
        memory.is_broken = is_broken;
        assert_eq!(shadow.present(&mut memory).is_err(), is_broken);
    }
    assert_eq!(memory.held.1, shadow.pixels_mut());
}

#[test]
fn too_little_memory_gives_fewer_rows() {
    assert_eq!(Shadow::new(SIZE, [0; 400]).size(), Size::new(96, 2));
    assert_eq!(Shadow::new(Size::new(u32::MAX, 0), [0; 0]).pixels_mut(), []);
}
