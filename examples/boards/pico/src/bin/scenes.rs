//! Plays the six benchmark scenes, over and over: `cargo run --release --bin scenes`.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_time::Timer;
use oleander::prelude::*;
use oleander_scenes::{Scene, bench};

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let mut display = pico::start(spawner);
    loop {
        play::<bench::Counting>(&mut display).await;
        play::<bench::Rising>(&mut display).await;
        play::<bench::MenuStep>(&mut display).await;
        play::<bench::MenuScroll>(&mut display).await;
        play::<bench::Trend>(&mut display).await;
        play::<bench::PageSlide>(&mut display).await;
    }
}

async fn play<S: Scene>(display: &mut pico::Panel) {
    let size = Size::new(176, 176);
    let mut ui = Ui::<_, { pico::TILE }>::tiled(themes::NIGHT, S::root(size));
    for step in 0..=S::STEPS {
        let next = Timer::after_millis(Millis::FRAME.0.into());
        let frame = pico::frame(async {
            if step > 0 {
                S::step_widgets(&mut ui, step, size);
            }
            ui.present_async(display, Instant::from_millis(step * Millis::FRAME.0)).await
        });
        if let Err(error) = frame.await {
            defmt::warn!("the next frame will repair the panel: {}", error);
        }
        next.await;
    }
}
