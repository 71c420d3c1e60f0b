//! The fan controller on a Raspberry Pi Pico. `cargo run --release` in this folder flashes it.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use oleander::Millis;

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let (mut display, mut ui) = (pico::start(spawner), fan_app::new());
    let mut tiles = pico::Tiles::new();
    loop {
        let now = pico::now();
        let sample = fan_app::update(&mut ui, now);
        let frame = pico::frame(ui.present_async_in(&mut display, now, &mut tiles))
            .await
            .unwrap_or_else(|error| {
                defmt::warn!("the next frame will repair the panel: {}", error);
                Some(now + Millis::FRAME)
            });
        let due = frame.filter(|frame| frame.since(now) < sample.since(now)).unwrap_or(sample);
        for input in pico::input_or(Some(due)).await.into_iter().chain(pico::waiting_inputs()) {
            defmt::debug!("{}", input);
            ui.input(input);
            fan_app::update(&mut ui, pico::now());
        }
    }
}
