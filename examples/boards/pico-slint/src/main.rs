//! A Slint thermostat on the same board and wiring as `pico`. Not run on hardware.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embedded_alloc::LlffHeap;
use oleander::{Care, Millis};
use oleander_slint::SlintUi;

slint::include_modules!();

#[global_allocator]
static HEAP: LlffHeap = LlffHeap::empty();

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    // SAFETY: this runs once, before anything is allocated.
    unsafe {
        // The shadowed mode takes 121 KiB of it, which `SlintUi::lean` would spare.
        embedded_alloc::init!(HEAP, 192 << 10);
    }
    let mut display = pico::start(spawner);
    let mut ui = SlintUi::shadowed().expect("this is the only platform");
    let _thermostat = Thermostat::new().expect("the platform has a window");
    ui.set_care(Care::STANDARD);
    loop {
        let now = pico::now();
        let due = ui.present_async(&mut display, now).await.unwrap_or_else(|error| {
            defmt::warn!("the next frame will repair the panel: {}", error);
            Some(now + Millis::FRAME)
        });
        for input in pico::input_or(due).await.into_iter().chain(pico::waiting_inputs()) {
            ui.input(input, pico::now());
        }
    }
}
