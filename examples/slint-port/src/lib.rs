//! An espresso machine's UI and logic, as written for a 320x240 touch screen. It knows nothing of Oleander.
#![no_std]

use core::time::Duration;

use slint::{PlatformError, Timer, TimerMode};

slint::include_modules!();

/// Makes the window, with the machine behind it.
pub fn start() -> Result<Espresso, PlatformError> {
    let window = Espresso::new()?;
    let (weak, pump) = (window.as_weak(), Timer::default());
    window.on_pump(move |is_on| {
        let weak = weak.clone();
        match is_on {
            true => pump.start(TimerMode::Repeated, Duration::from_millis(100), move || {
                weak.upgrade().iter().for_each(pour);
            }),
            false => pump.stop(),
        }
    });
    Ok(window)
}

fn pour(window: &Espresso) {
    window.set_poured(window.get_poured() + 1);
    if window.get_poured() >= window.get_volume() {
        window.set_cups(window.get_cups() + 1);
        window.invoke_stop();
    }
}
