//! What the two programs share: wires that lead nowhere, and reports to the host.
#![no_std]

pub mod trace;

use core::{convert::Infallible, hint::black_box, panic::PanicInfo};

use cortex_m_semihosting::{debug, hio};
use embedded_hal::{
    delay::DelayNs,
    digital::{self, OutputPin},
    spi::{self, Operation, SpiDevice},
};
use oleander::ssd::{Display, Spi, chips::Ssd1333, panels};

/// An SPI device, a pin or a delay that does nothing, in a way that the compiler cannot see.
pub struct Sink;

/// The real driver on sinks.
#[inline(never)]
pub fn display() -> Display<Ssd1333, Spi<Sink, Sink>, Sink, Sink> {
    Display::new(panels::NHD_1_91_176176B, Spi::new(Sink, Sink), Sink, Sink)
}

impl spi::ErrorType for Sink {
    type Error = spi::ErrorKind;
}

impl SpiDevice for Sink {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Self::Error> {
        // The paths that handle errors are linked, as they are with a real bus.
        if black_box(operations).is_empty() { Err(spi::ErrorKind::Other) } else { Ok(()) }
    }
}

impl digital::ErrorType for Sink {
    type Error = Infallible;
}

impl OutputPin for Sink {
    fn set_low(&mut self) -> Result<(), Infallible> {
        black_box(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        black_box(true);
        Ok(())
    }
}

impl DelayNs for Sink {
    fn delay_ns(&mut self, time: u32) {
        black_box(time);
    }
}

/// Prints a line of a name and a number.
pub fn report(name: &str, mut number: u32) {
    let mut line = *b"           \n";
    for digit in line[1..11].iter_mut().rev() {
        (*digit, number) = (b'0' + (number % 10) as u8, number / 10);
        if number == 0 {
            break;
        }
    }
    if let Ok(mut host) = hio::hstdout() {
        let _ = (host.write_all(name.as_bytes()), host.write_all(&line));
    }
}

/// Reports all the RAM that was ever used, statics and stack, and ends the emulation.
pub fn finish() -> ! {
    const RAM: u32 = 16 << 10;
    let mut untouched = 0;
    // SAFETY: from the end of the statics up lies the stack, all of which start-up painted. The
    // frame of this very call is not paint, so the loop ends within RAM.
    while unsafe { cortex_m_rt::heap_start().add(untouched).read_volatile() }
        == cortex_m_rt::STACK_PAINT_VALUE
    {
        untouched += 1;
    }
    report("# ram", RAM - 4 * untouched as u32);
    exit(debug::EXIT_SUCCESS)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}

#[panic_handler]
fn panic(_: &PanicInfo<'_>) -> ! {
    exit(debug::EXIT_FAILURE)
}
