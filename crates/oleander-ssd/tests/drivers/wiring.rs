//! What a board's supplies and wires demand: waits at start-up, pacing, chip select and currents.

use std::{
    cell::RefCell,
    pin::pin,
    task::{Context, Waker},
    time::Duration,
};

use embassy_futures::{block_on, yield_now};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal::spi::{self, ErrorType};
use oleander_backend::AsyncBackend;
use oleander_emulator::{
    BusError, Emulator, Event, Module, Observed, Slip,
    wires::{self, Delay, Pin, SpiBus, Strobe},
};
use oleander_ssd::{
    BusKind, Display, ExclusiveSpi, NoDelay, NoPin, Panel, Parallel, Spi, chips::Ssd1355, panels,
};

use crate::{
    model::{Model, play_async},
    rig::{Bench, Link, rig},
};

#[test]
fn a_start_waits_before_reset_during_it_and_after_it_as_it_is_told() {
    let waits = |panel: oleander_ssd::AnyPanel, set: Option<[u16; 3]>| {
        let (chip, seen) =
            (Emulator::new(Module::named(panel.name()).unwrap()), RefCell::new(vec![]));
        let chip = RefCell::new(chip);
        let link = Observed::new(&chip, |event: Event<'_>| match event {
            Event::Wait(time) => seen.borrow_mut().push(time.as_millis()),
            Event::Reset => seen.borrow_mut().push(0),
            _ => {}
        });
        let bus = Spi::new(wires::Spi::new(link), Pin::dc(link));
        let mut display = Display::try_new(panel, bus, Pin::reset(link), Delay::new(link)).unwrap();
        if let Some([before, low, after]) = set {
            let waits =
                panel.power_up().before_reset_ms(before).reset_ms(low).after_reset_ms(after);
            display.set_power_up(waits);
        }
        display.flush().unwrap();
        seen.take()
    };
    let nhd = panels::NHD_1_91_176176B.erase();
    assert_eq!(waits(nhd, None), [20, 0, 10, 1]);
    assert_eq!(waits(panels::SSD1351_128X96.erase(), None), [20, 0, 10, 300]);
    assert_eq!(waits(nhd, Some([5, 50, 150])), [5, 0, 50, 150]);
    assert_eq!(waits(nhd, Some([0, 0, u16::MAX])), [0, 1, 4000]);
}

#[test]
fn a_parallel_bus_keeps_the_chips_times_on_a_quick_host_unless_told_not_to() {
    for (strobe, is_paced) in
        [Strobe::Wr8080, Strobe::E6800].into_iter().flat_map(|it| [(it, true), (it, false)])
    {
        let bench = Bench::of(panels::NHD_1_91_176176B);
        bench.chip().set_pin_time(Some(Duration::ZERO));
        let (port, latch) = wires::Parallel::eight_bit(bench.link(), strobe);
        let new = if strobe == Strobe::Wr8080 { Parallel::i8080 } else { Parallel::m6800 };
        let bus = new(port, Pin::dc(bench.link()), latch, Pin::cs(bench.link()));
        let bus = if is_paced { bus } else { bus.paced(NoDelay) };
        let mut display =
            Display::new(panels::NHD_1_91_176176B, bus, NoPin, Delay::new(bench.link()));
        display.clear(Rgb565::RED).unwrap();
        let slips = bench.chip().take_slips();
        assert!(slips.first().iter().all(|slip| matches!(slip, Slip::TooQuick { .. })));
        assert_eq!(slips.is_empty(), is_paced, "{strobe:?}: {slips}");
    }
}

#[test]
fn no_i2c_write_is_over_255_bytes() {
    for &panel in panels::ALL.iter().filter(|panel| panel.buses().contains(&BusKind::I2c)) {
        let (bench, mut display) = rig(panel, BusKind::I2c);
        bench.chip().set_transfer_limit(Some(255));
        Model::painted(&mut display, 1).assert_shown(&bench, panel.name());
    }
}

#[test]
fn the_ssd1338_gets_its_nop_before_chip_select_rises() {
    let bench = Bench::of(panels::SSD1338_132X132);
    let bus =
        ExclusiveSpi::new(SpiBus::new(bench.link()), Pin::dc(bench.link()), Pin::cs(bench.link()));
    let mut display = Display::new(panels::SSD1338_132X132, bus, NoPin, Delay::new(bench.link()));
    let mut model = Model::painted(&mut display, 1);
    for _ in 0..40 {
        model.step(&mut display);
        assert!(!is_selected(&bench));
    }
    model.assert_shown(&bench, "exclusive");
    assert_eq!(bench.chip().deselected_in_pixels(), 0);
}

/// Whether the chip hears the bus.
fn is_selected(bench: &Bench) -> bool {
    let (before, mut bus) = (bench.chip().counters(), SpiBus::new(bench.link()));
    spi::SpiBus::write(&mut bus, &[0xE3]).unwrap();
    bench.chip().counters().bytes() > before.bytes()
}

/// An async bus whose writes take two polls.
struct Slow(SpiBus<Link>);

impl ErrorType for Slow {
    type Error = BusError;
}

impl embedded_hal_async::spi::SpiBus for Slow {
    async fn read(&mut self, words: &mut [u8]) -> Result<(), BusError> {
        spi::SpiBus::read(&mut self.0, words)
    }

    async fn write(&mut self, words: &[u8]) -> Result<(), BusError> {
        yield_now().await;
        spi::SpiBus::write(&mut self.0, words)
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), BusError> {
        spi::SpiBus::transfer(&mut self.0, read, write)
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), BusError> {
        spi::SpiBus::transfer_in_place(&mut self.0, words)
    }

    async fn flush(&mut self) -> Result<(), BusError> {
        spi::SpiBus::flush(&mut self.0)
    }
}

#[test]
fn a_future_that_is_dropped_at_any_await_lets_chip_select_rise() {
    for polls in 1..90 {
        let (panel, bench) = (panels::SSD1357_64X64, Bench::of(panels::SSD1357_64X64));
        let wires = (Slow(SpiBus::new(bench.link())), Pin::dc(bench.link()), Pin::cs(bench.link()));
        let bus = ExclusiveSpi::new(wires.0, wires.1, wires.2);
        let mut display =
            Display::new(panel, bus, Pin::reset(bench.link()), Delay::new(bench.link()));
        let mut model = Model::new(display.capabilities(), 1);
        let calls = model.whole(display.capabilities());
        {
            let mut frame = pin!(play_async(&mut display, &calls));
            let mut context = Context::from_waker(Waker::noop());
            (0..polls)
                .take_while(|_| frame.as_mut().poll(&mut context).is_pending())
                .for_each(drop);
        }
        assert!(!is_selected(&bench), "after {polls} polls");
        block_on(play_async(&mut display, &calls)).unwrap();
        assert_eq!(model.difference(&bench), None, "after {polls} polls");
    }
}

#[test]
fn the_ssd1355s_high_power_protection_is_off_before_its_luminance_is_set() {
    for panel in [
        panels::SSD1355_128X160,
        Panel::<Ssd1355>::builder(128, 160).name("ssd1355-128x160").build_const(),
    ] {
        let (bench, mut display) = rig(panel, BusKind::Spi);
        display.clear(Rgb565::BLACK).unwrap();
        let sent = bench.sent();
        let before = sent.split(|command| command[0] == 0x51).next().unwrap();
        assert_eq!(before.iter().rfind(|command| command[0] == 0xB3), Some(&vec![0xB3, 0x01]));
    }
}

#[test]
fn the_ssd1331_preset_drives_no_more_current_than_adafruits_driver() {
    let (bench, mut display) = rig(panels::SSD1331_96X64, BusKind::Spi);
    display.clear(Rgb565::BLACK).unwrap();
    let chip = bench.chip();
    // Its master current is 7 sixteenths, where the emulator counts sixty-fourths.
    for (ours, theirs) in chip.settings().contrast().into_iter().zip([0x91, 0x50, 0x7D]) {
        let share =
            f64::from(ours) * f64::from(chip.settings().master_current()) / f64::from(theirs * 28);
        assert!((0.95..=1.01).contains(&share), "{share}");
    }
}
