//! What real buses and HALs demand of a driver.

use std::{cell::RefCell, convert::Infallible, ops::Range, time::Duration};

use embedded_graphics::{
    pixelcolor::{Rgb565, raw::RawU16},
    prelude::*,
};
use embedded_hal::spi::{self, Operation, SpiDevice};
use embedded_hal_bus::spi::RefCellDevice;
use oleander_emulator::{
    BusError, Module, Slip,
    wires::{self, Delay, Pin, SpiBus},
};
use oleander_ssd::{BusKind, ConfigError, Display, Error, I2c, NoDelay, NoPin, Spi, panels};

use crate::{
    model::{Model, play, rect, solid},
    rig::{Bench, is_serial, rig},
};

#[test]
fn pixels_leave_high_byte_first() {
    let (bench, mut display) = rig(panels::NHD_1_91_176176B, BusKind::Spi);
    let color = Rgb565::from(RawU16::new(0x1234));
    display.clear(Rgb565::BLACK).unwrap();
    bench.sent();
    display.fill_solid(&rect(0, 0, 1, 1), color).unwrap();
    display.fill_contiguous(&rect(5, 0, 1, 1), [color]).unwrap();
    play(&mut display, &[solid(rect(9, 0, 1, 1), 0x1234)]).unwrap();
    assert_eq!(bench.sent().iter().filter(|sent| **sent == [0x5C, 0x12, 0x34]).count(), 3);
}

/// Talks to another chip on the bus before each of its own transactions.
struct Crowded<A, B>(A, B);

impl<A: SpiDevice, B> spi::ErrorType for Crowded<A, B> {
    type Error = A::Error;
}

impl<A: SpiDevice, B: SpiDevice> SpiDevice for Crowded<A, B> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), A::Error> {
        self.1.write(&[0xAE, 0x15, 0x5C]).unwrap();
        self.0.transaction(operations)
    }
}

/// The emulator also objects if D/C or chip select moves before the bus is flushed.
#[test]
fn a_shared_bus_with_a_fifo_loses_nothing() {
    for &panel in panels::ALL {
        let bench = Bench::of(panel);
        let bus = RefCell::new(SpiBus::new(bench.link()));
        let ours = RefCellDevice::new_no_delay(&bus, Pin::cs(bench.link())).unwrap();
        let device = Crowded(ours, RefCellDevice::new_no_delay(&bus, NoPin).unwrap());
        let bus = Spi::new(device, Pin::dc(bench.link()));
        let mut display =
            Display::try_new(panel, bus, Pin::reset(bench.link()), Delay::new(bench.link()))
                .unwrap();
        let mut model = Model::painted(&mut display, 1);
        (0..6).for_each(|_| _ = model.step(&mut display));
        model.assert_shown(&bench, panel.name());
    }
}

#[test]
fn no_transfer_is_empty_or_over_the_limit() {
    for &panel in panels::ALL {
        for &bus in panel.buses().iter().filter(|&&bus| is_serial(bus)) {
            for limit in [4096, 255, 32, 3] {
                let (bench, mut display) = rig(panel, bus);
                bench.chip().set_transfer_limit(Some(limit));
                display.set_largest_transfer(limit);
                let mut model = Model::painted(&mut display, 1);
                model.step(&mut display);
                model.assert_shown(&bench, &format!("{} {bus:?} {limit}", panel.name()));
            }
        }
    }
}

/// Notes where in memory each write came from.
struct Addresses<'a>(&'a RefCell<Vec<Range<usize>>>);

impl spi::ErrorType for Addresses<'_> {
    type Error = Infallible;
}

impl SpiDevice for Addresses<'_> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        for operation in operations {
            let Operation::Write(bytes) = operation else { panic!("{operation:?}") };
            self.0.borrow_mut().push(bytes.as_ptr().addr()..bytes.as_ptr().addr() + bytes.len());
        }
        Ok(())
    }
}

#[test]
fn every_write_comes_from_the_drivers_own_ram_for_dma_that_cannot_read_flash() {
    for &panel in panels::ALL {
        let writes = RefCell::default();
        let mut display =
            Display::try_new(panel, Spi::new(Addresses(&writes), NoPin), NoPin, NoDelay).unwrap();
        Model::painted(&mut display, 1).step(&mut display);
        let start = (&raw const display).addr();
        let is_own = |write: &Range<usize>| {
            write.start >= start && write.end <= start + size_of_val(&display)
        };
        assert!(
            writes.borrow().len() > 5 && writes.borrow().iter().all(is_own),
            "{}",
            panel.name()
        );
    }
}

#[test]
fn a_chip_that_draws_slowly_gets_the_time_that_it_is_said_to_need() {
    for (allowed_ns, is_too_soon) in [(500, true), (900, false)] {
        let (bench, mut display) = rig(panels::SSD1338_132X132, BusKind::Spi);
        bench.chip().set_draw_time(Duration::from_nanos(900));
        display.set_drawing_time_ns(allowed_ns);
        [Rgb565::RED, Rgb565::BLUE].into_iter().for_each(|color| display.clear(color).unwrap());
        let slips = bench.chip().take_slips();
        assert_eq!(slips.first().iter().any(|slip| matches!(slip, Slip::Busy { .. })), is_too_soon);
    }
}

#[test]
fn an_i2c_address_is_settable_and_silence_is_an_error_with_its_cause() {
    let bench = Bench::new(Module::NHD_1_91_176176B.i2c_address(0x3D));
    let clear = |address| {
        let bus = I2c::new(wires::I2c::new(bench.link())).address(address);
        Display::new(panels::NHD_1_91_176176B, bus, NoPin, Delay::new(bench.link()))
            .clear(Rgb565::RED)
    };
    assert_eq!(clear(0x3C), Err(Error::Bus(BusError::NoAcknowledge(0x3C))));
    assert_eq!(clear(0x3D), Ok(()));
}

#[test]
fn a_bus_that_the_chip_lacks_is_refused() {
    let refused = Display::try_new(panels::SSD1351_128X128.erase(), I2c::new(()), NoPin, NoDelay);
    assert_eq!(refused.err(), Some(ConfigError::Bus));
}
