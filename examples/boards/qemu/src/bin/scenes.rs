//! Prints the mean instructions of a frame in each benchmark scene.
#![no_std]
#![no_main]

use cortex_m::peripheral::{SYST, syst::SystClkSource};
use oleander::prelude::*;
use oleander_scenes::{Scene, Visitor, each_benchmark};

/// The timer has 24 bits, and counts down.
const TICKS: u32 = 0xFF_FFFF;

/// With `-icount shift=0` an instruction takes a nanosecond, and the timer runs at 16 MHz.
const INSTRUCTIONS_IN_TWO_TICKS: u32 = 125;

struct Count;

impl Visitor for Count {
    #[inline(never)]
    fn visit<S: Scene>(&mut self) {
        let size = Size::new(176, 176);
        let (mut ui, mut display) = (Ui::new(themes::NIGHT, S::root(size)), qemu::display());
        let mut ticks = 0;
        for step in 0..=S::STEPS {
            let start = SYST::get_current();
            if step > 0 {
                S::step(&mut ui, step, size);
            }
            assert!(ui.present(&mut display, Instant::from_millis(step * Millis::FRAME.0)).is_ok());
            ticks += if step > 0 { start.wrapping_sub(SYST::get_current()) & TICKS } else { 0 };
        }
        qemu::report(S::NAME, ticks * INSTRUCTIONS_IN_TWO_TICKS / 2 / S::STEPS);
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    // SAFETY: nothing else uses the core's peripherals.
    let mut timer = unsafe { cortex_m::Peripherals::steal() }.SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(TICKS);
    timer.clear_current();
    timer.enable_counter();
    each_benchmark(&mut Count);
    qemu::finish()
}
