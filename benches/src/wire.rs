//! Where a contender's pixels go: nowhere, or into a record.

use std::{cell::RefCell, convert::Infallible, hint::black_box, rc::Rc};

use embedded_hal::{digital, spi};
use oleander::{
    Millis, Rect, Size,
    backend::{Backend, Window},
    ssd::{Display, NoPin, Spi, chips::Ssd1333, panels},
};
use oleander_sim::{Picture, Rig, SimDisplay};

pub const SIDE: usize = 176;
pub const SIZE: Size = Size::new(SIDE as u32, SIDE as u32);

/// An SPI device, a pin or a delay that does nothing, in a way that the compiler cannot see.
pub struct Sink;

pub type Discarding = Display<Ssd1333, Spi<Sink, Sink>, NoPin, Sink>;

pub fn discarding() -> Discarding {
    Display::new(panels::NHD_1_91_176176B, Spi::new(Sink, Sink), NoPin, Sink)
}

impl spi::ErrorType for Sink {
    type Error = Infallible;
}

impl spi::SpiDevice for Sink {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        black_box(operations);
        Ok(())
    }
}

impl embedded_hal_async::spi::SpiDevice for Sink {
    async fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, u8>],
    ) -> Result<(), Infallible> {
        spi::SpiDevice::transaction(self, operations)
    }
}

impl embedded_hal::delay::DelayNs for Sink {
    fn delay_ns(&mut self, _: u32) {}
}

impl embedded_hal_async::delay::DelayNs for Sink {
    async fn delay_ns(&mut self, _: u32) {}
}

impl digital::ErrorType for Sink {
    type Error = Infallible;
}

impl digital::OutputPin for Sink {
    fn set_low(&mut self) -> Result<(), Infallible> {
        black_box(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        black_box(true);
        Ok(())
    }
}

/// `None` discards.
#[derive(Clone)]
pub struct Wire(pub Option<Rc<RefCell<Record>>>);

/// Our driver draws on the rig. A peer draws on the glass, and is charged its best case.
pub struct Record {
    pub rig: Rig,
    glass: SimDisplay,
    windows: u64,
}

impl Wire {
    pub fn recording() -> Self {
        Self(Some(Rc::new(RefCell::new(Record {
            rig: Rig::default(),
            glass: SimDisplay::new(SIZE),
            windows: 0,
        }))))
    }

    /// A peer's pixels.
    pub fn pixels(&self, area: Rect, pixels: &[u16], stride: usize) {
        black_box(pixels);
        if let Some(record) = &self.0 {
            let Ok(()) =
                record.borrow_mut().glass.write(Window::new(area.into(), pixels, stride).unwrap());
        }
    }

    /// Charges a peer for opening windows.
    pub fn windows(&self, count: usize) {
        self.0.iter().for_each(|record| record.borrow_mut().windows += count as u64);
    }
}

impl Record {
    /// The frame's bytes, its milliseconds on the bus, and the picture after it.
    pub fn end_frame(&mut self) -> (u64, f64, Picture) {
        let ours = self.rig.end_frame(Millis::FRAME);
        if self.rig.emulator().settings().is_on() {
            return (ours.bytes(), ours.bus_time().as_secs_f64() * 1e3, self.rig.picture());
        }
        // A window is 7 bytes and 5 transfers, and its pixels one more; 0.8 µs a byte, 2 µs a transfer.
        let windows = std::mem::take(&mut self.windows);
        let bytes = 2 * self.glass.take_pixels_written() as u64 + 7 * windows;
        (bytes, bytes as f64 * 0.0008 + windows as f64 * 6.0 * 0.002, self.glass.picture())
    }
}
