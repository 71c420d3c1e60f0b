//! Adds up the light that each pixel has given.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use oleander::Millis;

use crate::{Picture, Rig};

/// A wear map. An OLED pixel ages with the light that it gives, so the hottest spots burn in first.
#[derive(Clone, Debug, Default)]
pub struct Wear {
    size: Size,
    /// Seconds at full light, in the glass's reading order.
    seconds: Vec<f64>,
}

impl Wear {
    /// No wear yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Counts what the rig's glass shows now, for `time`. Use one map for one rig.
    pub fn add(&mut self, rig: &Rig, time: Millis) {
        let emulator = rig.emulator();
        let glass = emulator.glass();
        self.size = glass.size();
        self.seconds.resize((self.size.width * self.size.height) as usize, 0.0);
        for (at, total) in Rectangle::new(Point::zero(), self.size).points().zip(&mut self.seconds)
        {
            *total += f64::from(glass.light(at)) * f64::from(time.0) / 1000.0;
        }
    }

    /// The light that the most worn pixel has given, in seconds at full brightness.
    pub fn worst(&self) -> f64 {
        self.seconds.iter().copied().fold(0.0, f64::max)
    }

    /// The unrotated glass: black for no wear, through red and yellow, to white for the worst.
    pub fn picture(&self) -> Picture {
        let worst = self.worst().max(f64::MIN_POSITIVE);
        Picture::from_fn(self.size, |Point { x, y }| {
            let heat = 3.0 * self.seconds[(y * self.size.width as i32 + x) as usize] / worst;
            let channel = |from: f64| ((heat - from).clamp(0.0, 1.0) * 255.0) as u8;
            Rgb888::new(channel(0.0), channel(1.0), channel(2.0))
        })
    }
}
