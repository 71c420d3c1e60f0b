//! Drivers from crates.io, which ran on real panels, draw the right picture.

use crate::bench::*;
use core::cell::RefCell;
use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};
use embedded_hal::{digital::OutputPin, spi::SpiDevice};
use oleander_emulator::wires::{Delay, I2c, Pin, Spi};
use oleander_emulator::{Emulator, Module, Slip};

const DOTS: [(i32, i32, u16, Rgb888); 3] =
    [(0, 0, 0xF800, Rgb888::RED), (90, 3, 0x07E0, Rgb888::GREEN), (5, 30, 0x001F, Rgb888::BLUE)];

/// Gives a handle the traits of embedded-hal 0.2.
struct Old<T>(T);

impl<T: SpiDevice> embedded_hal_02::blocking::spi::Write<u8> for Old<T> {
    type Error = T::Error;

    fn write(&mut self, bytes: &[u8]) -> Result<(), T::Error> {
        self.0.write(bytes)
    }
}

impl<T: OutputPin> embedded_hal_02::digital::v2::OutputPin for Old<T> {
    type Error = T::Error;

    fn set_low(&mut self) -> Result<(), T::Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), T::Error> {
        self.0.set_high()
    }
}

#[test]
fn the_ssd1351_crate_draws_upright() {
    use ssd1351::{builder::Builder, mode::GraphicsMode, prelude::SPIInterface};
    let panel = RefCell::new(Emulator::new(Module::SSD1351_128X128));
    let interface = SPIInterface::new(Spi::new(&panel), Pin::dc(&panel));
    let mut display: GraphicsMode<_> = Builder::new().connect_interface(interface).into();
    display.reset(&mut Pin::reset(&panel), &mut Delay::new(&panel)).unwrap();
    display.init().unwrap();
    for (x, y, color, _) in DOTS {
        display.set_pixel(x as u32, y as u32, color);
    }
    assert_eq!(lit(&panel.borrow()), DOTS.map(|(x, y, _, color)| (x, y, color)));
    assert!(!panel.borrow().noise_was_visible());
    assert_slips(&mut panel.borrow_mut(), &[]);
}

#[test]
fn the_ssd1331_crate_draws_upright() {
    use ssd1331::{DisplayRotation, Ssd1331};
    let panel = RefCell::new(Emulator::new(Module::SSD1331_96X64));
    // The crate's Rotate180 is A0 72, which is upright on this glass.
    let mut display =
        Ssd1331::new(Old(Spi::new(&panel)), Old(Pin::dc(&panel)), DisplayRotation::Rotate180);
    display.init().unwrap();
    for (x, y, color, _) in DOTS {
        display.set_pixel(x as u32, y as u32, color);
    }
    display.flush().unwrap();
    assert_eq!(lit(&panel.borrow()), DOTS.map(|(x, y, _, color)| (x, y, color)));
    // The crate sends its phase lengths, F1, after 3E where B1 is meant, and never sends AD 8E.
    let [stray, phases] = [0x3E, 0xF1].map(|opcode| Slip::UnknownOpcode { opcode });
    assert_slips(&mut panel.borrow_mut(), &[stray, phases, Slip::SupplyNotReady]);
}

#[test]
fn the_ssd1306_crate_draws_upright_over_i2c_and_spi() {
    use ssd1306::{I2CDisplayInterface, Ssd1306, prelude::*};

    fn check(
        panel: &RefCell<Emulator>,
        interface: impl WriteOnlyDataCommand,
        size: impl DisplaySize,
    ) {
        let mut display =
            Ssd1306::new(interface, size, DisplayRotation::Rotate0).into_buffered_graphics_mode();
        display.init().unwrap();
        for (x, y, ..) in DOTS {
            display.set_pixel(x as u32, y as u32, true);
        }
        display.flush().unwrap();
        assert_eq!(lit(&panel.borrow()), DOTS.map(|(x, y, ..)| (x, y, Rgb888::WHITE)));
        assert_slips(&mut panel.borrow_mut(), &[]);
    }

    let tall = RefCell::new(Emulator::new(Module::SSD1306_128X64));
    check(&tall, I2CDisplayInterface::new(I2c::new(&tall)), DisplaySize128x64);
    let short = RefCell::new(Emulator::new(Module::SSD1306_128X32));
    check(&short, SPIInterface::new(Spi::new(&short), Pin::dc(&short)), DisplaySize128x32);
}
