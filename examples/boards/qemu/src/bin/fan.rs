//! Plays the fan controller's tour through the real driver, and prints the bus trace.
#![no_std]
#![no_main]

use oleander::{
    Instant, Millis,
    ssd::{Display, panels},
};
use qemu::{Sink, trace::Trace};

#[cortex_m_rt::entry]
fn main() -> ! {
    let Some(mut trace) = Trace::open() else { panic!("no host") };
    let mut display = Display::new(panels::NHD_1_91_176176B, trace, Sink, Sink);
    let (mut ui, mut now) = (fan_app::new(), Instant::default());
    for input in fan_app::tour() {
        ui.input(input);
        fan_app::update(&mut ui, now);
        assert!(ui.present(&mut display, now).is_ok());
        trace.end_frame();
        now = now + Millis::FRAME;
    }
    qemu::finish()
}
