//! Plays the six benchmark scenes, over and over: `cargo run --release --bin scenes`.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_time::Timer;
use oleander::prelude::*;
use oleander_scenes::{Scene, bench};

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let (mut display, mut tiles) = (pico::start(spawner), pico::Tiles::new());
    loop {
        play::<bench::Counting>(&mut display, &mut tiles).await;
        play::<bench::Rising>(&mut display, &mut tiles).await;
        play::<bench::MenuStep>(&mut display, &mut tiles).await;
        play::<bench::MenuScroll>(&mut display, &mut tiles).await;
        play::<bench::Trend>(&mut display, &mut tiles).await;
        play::<bench::PageSlide>(&mut display, &mut tiles).await;
    }
}

async fn play<S: Scene>(display: &mut pico::Panel, tiles: &mut pico::Tiles) {
    let size = Size::new(176, 176);
    let mut ui = Ui::new(themes::NIGHT, S::root(size));
    for step in 0..=S::STEPS {
        let next = Timer::after_millis(Millis::FRAME.0.into());
        let frame = pico::frame(async {
            if step > 0 {
                S::step(&mut ui, step, size);
            }
            ui.present_async_in(display, Instant::from_millis(step * Millis::FRAME.0), tiles).await
        });
        if let Err(error) = frame.await {
            defmt::warn!("the next frame will repair the panel: {}", error);
        }
        next.await;
    }
}
