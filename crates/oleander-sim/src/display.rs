//! The simulator backend: a display that is only memory.

use std::convert::Infallible;

use embedded_graphics::prelude::*;
use oleander::backend::{Backend, Capabilities, Operation, Power, Window};

use crate::Picture;

/// A display of any size, with no chip and no bus. Use it for a panel that has no emulator.
#[derive(Clone, Debug)]
pub struct SimDisplay {
    size: Size,
    pixels: Vec<u16>,
    written: usize,
    power: Power,
}

impl SimDisplay {
    /// A black display, at most 1,024 pixels each way.
    pub fn new(size: Size) -> Self {
        let size = size.component_min(Size::new_equal(1024));
        Self {
            size,
            pixels: vec![0; (size.width * size.height) as usize],
            written: 0,
            power: Power::On,
        }
    }

    /// What it holds, whether it is lit or not.
    pub fn picture(&self) -> Picture {
        Picture::from_rgb565(self.size, self.pixels.iter().copied())
    }

    /// How many pixels were written since the last call.
    pub fn take_pixels_written(&mut self) -> usize {
        std::mem::take(&mut self.written)
    }

    /// How it was last told to be lit.
    pub fn power(&self) -> Power {
        self.power
    }
}

impl Backend for SimDisplay {
    type Error = Infallible;

    fn capabilities(&self) -> Capabilities {
        Capabilities::new(self.size)
    }

    fn write(&mut self, window: Window<'_>) -> Result<(), Infallible> {
        for (Point { x, y }, &pixel) in window.area().points().zip(window.rows().flatten()) {
            if (x as u32) < self.size.width && (y as u32) < self.size.height {
                self.pixels[y as usize * self.size.width as usize + x as usize] = pixel;
                self.written += 1;
            }
        }
        Ok(())
    }

    fn apply(&mut self, operation: Operation) -> Result<(), Infallible> {
        if let Operation::Power(power) = operation {
            self.power = power;
        }
        Ok(())
    }
}
