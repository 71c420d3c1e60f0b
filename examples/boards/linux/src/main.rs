//! The fan controller on a Raspberry Pi, with the NHD-1.91-176176B on SPI0. Not run on hardware.
//!
//! | Pi | Goes to |
//! |---|---|
//! | GPIO11, GPIO10, GPIO8 | The panel's SCLK, SDIN and /CS |
//! | GPIO24, GPIO25 | The panel's D/C and /RES |
//! | GPIO17, GPIO27, GPIO22 | The encoder's A, B and switch, whose other ends go to ground |
//!
//! Put `dtparam=spi=on` and `gpio=17,27,22=ip,pu` in `config.txt`.

use std::{error::Error, fs, sync::mpsc, thread, time::Duration};

use linux_embedded_hal::{
    CdevPin, Delay, SpidevDevice,
    gpio_cdev::{Chip, LineRequestFlags},
    spidev::{SpiModeFlags, SpidevOptions},
};
use oleander::{
    Instant, Knob, Millis,
    ssd::{Display, Spi, panels},
};

const SPI: &str = "/dev/spidev0.0";
const GPIO: &str = "/dev/gpiochip0";
const LIMIT: &str = "/sys/module/spidev/parameters/bufsiz";
/// spidev leaves 11 to 19 us between transfers, and D/C takes a system call of its own.
const TRANSFER_NS: u32 = 25_000;

fn main() -> Result<(), Box<dyn Error>> {
    let panel = panels::NHD_1_91_176176B;
    let mut spi = SpidevDevice::open(SPI).map_err(|error| format!("{SPI}: {error}"))?;
    spi.configure(
        &SpidevOptions::new()
            .max_speed_hz(panel.spi_limit_hz())
            .mode(SpiModeFlags::SPI_MODE_3)
            .build(),
    )?;
    let mut chip = Chip::new(GPIO).map_err(|error| format!("{GPIO}: {error}"))?;
    let mut pin = |line, flags| CdevPin::new(chip.get_line(line)?.request(flags, 1, "oleander")?);
    let (dc, reset) = (pin(24, LineRequestFlags::OUTPUT)?, pin(25, LineRequestFlags::OUTPUT)?);
    let [a, b, switch] = [17, 27, 22].map(|line| pin(line, LineRequestFlags::INPUT));
    let mut knob = Knob::new(a?, b?, switch?);

    let mut display = Display::new(panel, Spi::new(spi, dc), reset, Delay);
    display.set_transfer_cost_ns(TRANSFER_NS);
    let limit = fs::read_to_string(LIMIT).ok().and_then(|text| text.trim().parse().ok());
    display.set_largest_transfer(limit.unwrap_or(4096));

    let start = std::time::Instant::now();
    let now = move || Instant::from_millis(start.elapsed().as_millis() as u32);
    // A thread of its own, so that the knob is read while a frame is sent.
    let (sender, inputs) = mpsc::channel();
    thread::spawn(move || {
        while knob.try_poll(now()).transpose().is_none_or(|input| sender.send(input).is_ok()) {
            thread::sleep(Duration::from_millis(1));
        }
    });

    let mut ui = fan_app::new();
    loop {
        let sample = fan_app::update(&mut ui, now());
        let frame = ui.present(&mut display, now()).unwrap_or_else(|error| {
            eprintln!("{error}; the next frame will repair the panel");
            Some(now() + Millis::FRAME)
        });
        let wait = frame.unwrap_or(sample).since(now()).min(sample.since(now()));
        for input in inputs
            .recv_timeout(Duration::from_millis(wait.0.into()))
            .into_iter()
            .chain(inputs.try_iter())
        {
            ui.input(input.map_err(|error| format!("cannot read the knob: {error:?}"))?);
            fan_app::update(&mut ui, now());
        }
    }
}
