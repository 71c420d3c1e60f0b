//! The espresso machine of `examples/slint-port` on the same board and wiring as `pico`. Not run on hardware.
#![no_std]
#![no_main]

mod divider;
mod heap;

use embassy_executor::Spawner;
use oleander::{Care, Millis};
use oleander_slint::SlintUi;

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    // SAFETY: this runs once, before anything is allocated.
    unsafe { heap::init() };
    let mut display = pico::start(spawner);
    let mut ui = SlintUi::packed(32 << 10).expect("this is the only platform");
    let _machine = espresso::start().expect("the platform has a window");
    ui.set_care(Care::STANDARD);
    loop {
        let now = pico::now();
        // The bus has a queue, so even this blocking call works while bytes are sent.
        let sent = pico::frame(async { ui.present(&mut display, now) }).await;
        let due = sent.unwrap_or_else(|error| {
            defmt::warn!("the next frame will repair the panel: {}", error);
            Some(now + Millis::FRAME)
        });
        for input in pico::input_or(due).await.into_iter().chain(pico::waiting_inputs()) {
            ui.input(input, pico::now());
        }
    }
}
