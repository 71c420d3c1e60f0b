//! A label and a gauge with one font: the least that a product would have.
#![no_std]
#![no_main]

use oleander::prelude::*;

const THEME: Theme = themes::NIGHT.with_fonts(&fonts::INTER_14_ASCII, &fonts::INTER_14_ASCII);

#[derive(Clone, PartialEq, Widget)]
struct Screen {
    title: Label,
    level: Gauge,
}

#[cortex_m_rt::entry]
fn main() -> ! {
    const SCREEN: Screen =
        Screen { title: Label::new("Water tank"), level: Gauge::new(0..=100).unit("%") };
    let (mut ui, mut display) = (Ui::<_, 96>::tiled(THEME, SCREEN), qemu::display());
    for level in 0..=100 {
        ui.level.set(level);
        assert!(ui.present(&mut display, Instant::from_millis(16 * level as u32)).is_ok());
    }
    qemu::finish()
}
