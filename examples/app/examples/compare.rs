//! Checks that each frame of the QEMU firmware's trace equals the simulator's for the same input.

use std::{error::Error, path::PathBuf};

use oleander::{
    Instant, Millis, Size,
    ssd::{Rotation, panels},
};
use oleander_sim::{__private::replay, Picture, SimDisplay};

fn main() -> Result<(), Box<dyn Error>> {
    let trace: PathBuf = std::env::args_os().nth(1).ok_or("name the trace")?.into();
    let (mut ui, mut display) = (fan_app::new(), SimDisplay::new(Size::new(176, 176)));
    let mut expected = (0..).zip(fan_app::tour()).map(|(frame, input)| {
        let now = Instant::from_millis(frame * Millis::FRAME.0);
        ui.input(input);
        fan_app::update(&mut ui, now);
        let Ok(_) = ui.present(&mut display, now);
        display.picture()
    });
    let mut equal = Vec::new();
    let played = replay(&trace, panels::NHD_1_91_176176B.erase(), |emulator| {
        equal.push(expected.next() == Some(Picture::of_glass(emulator, Rotation::Deg0)));
    })?;
    if let Some(slip) = played.warnings.first() {
        return Err(slip.clone().into());
    }
    if let Some(frame) =
        equal.iter().position(|equal| !equal).or(expected.next().map(|_| equal.len()))
    {
        return Err(format!("frame {frame} is missing, or differs from the simulator's").into());
    }
    println!("all {} frames from the Cortex-M0 equal the simulator's", equal.len());
    Ok(())
}
