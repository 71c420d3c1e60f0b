//! The scenes on buses as boards have them: slower, dearer by the transfer, and watched by an eye.

use std::{cell::RefCell, num::NonZeroU32, time::Duration};

use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use oleander::{
    Shadow,
    prelude::*,
    ssd::{
        BusKind, Display, NoPin, Panel, Rotation, Spi,
        bus::kind,
        chip::{HasFrameSync, Supports},
        panels,
    },
};
use oleander_scenes::{
    Scene, Visitor,
    bench::{MenuScroll, MenuStep, PageSlide},
    each_benchmark,
};
use oleander_sim::{
    Harness, Rig, SimDisplay, Traffic,
    emulator::{Delivery, Emulator, Fault, Module, wires},
};

const SIZE: Size = Size::new(176, 176);
const LIMIT: Duration = Duration::from_millis(2);

fn play<S: Scene>(rig: Rig, steps: u32) -> Traffic {
    let size = rig.size();
    let mut test = Harness::on(rig, Ui::new(themes::NIGHT.for_panel(size), S::root(size)));
    let frame = |step| {
        S::step(&mut test.ui, step, size);
        test.step()
    };
    (1..=steps.min(S::STEPS)).map(frame).sum()
}

#[test]
fn a_scroll_is_made_in_hardware_only_within_the_limit() {
    let scroll = |bus, limit| {
        let mut rig = Rig::new(panels::NHD_1_91_176176B, bus).unwrap();
        rig.driver().set_foreign_limit_us(limit);
        let traffic = play::<MenuScroll>(rig, 10);
        (traffic.bytes() / 10 < 3500, traffic.foreign_time().as_micros())
    };
    assert!(matches!(scroll(BusKind::Spi, 2000), (true, 1..=2000)));
    assert_eq!([0, 500].map(|limit| scroll(BusKind::Spi, limit)), [(false, 0); 2]);
    assert_eq!(scroll(BusKind::I2c, 2000), (false, 0));
    assert!(matches!(scroll(BusKind::I2c, u32::MAX), (true, 20_000..)));
}

#[test]
fn a_move_that_leaves_nothing_foreign_is_made_with_no_limit_to_spare() {
    let mut rig = Rig::new(panels::SSD1338_132X132, BusKind::Spi).unwrap();
    rig.driver().set_foreign_limit_us(0);
    assert!(play::<PageSlide>(rig, 10).bytes() / 10 < 1000);
}

/// The harness holds each frame to the limit.
#[test]
fn the_limit_is_judged_anew_when_a_scroll_goes_on_and_its_title_changes() {
    let mut test = Harness::new(Ui::new(themes::NIGHT, MenuScroll::root(SIZE)));
    let mut scrolls = |step| {
        MenuScroll::step(&mut test.ui, step, SIZE);
        if step == 4 {
            test.ui.set_title("WMWMWMWMWMWM");
        }
        test.step().foreign_time() > Duration::ZERO
    };
    assert_eq!([1, 2, 3, 4, 5].map(&mut scrolls), [true, true, true, false, false]);
}

#[test]
fn a_shadow_keeps_to_the_limit_too() {
    for (bus, is_moved) in [(BusKind::Spi, true), (BusKind::I2c, false)] {
        let mut rig = Rig::new(panels::NHD_1_91_176176B, bus).unwrap();
        let (mut ui, mut display) =
            (Ui::new(themes::NIGHT, MenuScroll::root(SIZE)), SimDisplay::new(SIZE));
        let (mut shadow, mut total) =
            (Shadow::new(SIZE, vec![0; 2 * 176 * 176]), Traffic::default());
        for step in 0..10 {
            MenuScroll::step(&mut ui, step, SIZE);
            let Ok(_) = ui.present(&mut display, Instant::default());
            let (picture, all) = (display.picture(), shadow.bounding_box());
            let Ok(()) = shadow
                .fill_contiguous(&all, all.points().map(|at| Rgb565::from(picture.pixel(at))));
            shadow.present(rig.driver()).unwrap();
            total += rig.end_frame(Millis::FRAME);
            assert_eq!(rig.picture().differences(&picture), 0);
        }
        assert!(
            total.foreign_time() <= LIMIT && total.foreign_time().is_zero() != is_moved,
            "{total:?}"
        );
    }
}

/// How often the scan lit a foreign pixel in forty frames of scrolling, both ways.
fn scanned<C: HasFrameSync + Supports<kind::Spi>>(
    panel: Panel<C>,
    rotation: Rotation,
    is_wired: bool,
) -> u64 {
    let chip = RefCell::new(Emulator::new(Module::named(panel.name()).unwrap()));
    chip.borrow_mut().watch_foreign();
    let bus = Spi::new(wires::Spi::new(&chip), wires::Pin::dc(&chip));
    let mut display = Display::new(panel, bus, NoPin, wires::Delay::new(&chip));
    display.set_rotation(rotation);
    let run = |display: &mut dyn FnMut(&mut Ui<_>)| {
        let mut ui = Ui::new(themes::NIGHT, MenuScroll::root(panel.size()));
        let frame = |step| {
            ui.set_scroll_position(2 * oleander_scenes::bounce(step, 20));
            display(&mut ui);
            chip.borrow_mut().advance(Duration::from_micros(3_100));
            chip.borrow_mut().take_foreign()
        };
        let frames: Vec<_> = (0..=40).map(frame).collect();
        assert!(frames.iter().filter(|frame| !frame.longest().is_zero()).count() > 15);
        frames.iter().map(|frame| frame.scanned()).sum()
    };
    if is_wired {
        let mut display = display.frame_sync(wires::SyncPin::new(&chip), 40_000);
        run(&mut |ui| _ = ui.present(&mut display, Instant::default()).unwrap())
    } else {
        run(&mut |ui| _ = ui.present(&mut display, Instant::default()).unwrap())
    }
}

#[test]
fn with_a_sync_pin_the_scan_misses_every_foreign_pixel() {
    for rotation in [Rotation::Deg0, Rotation::Deg180] {
        assert!(scanned(panels::NHD_1_91_176176B, rotation, false) > 100);
        assert_eq!(scanned(panels::NHD_1_91_176176B, rotation, true), 0, "{rotation:?}");
        assert_eq!(scanned(panels::SSD1355_128X160, rotation, true), 0, "{rotation:?}");
    }
}

#[test]
fn a_truer_cost_of_transfers_is_never_slower_but_for_near_ties() {
    struct Compare(&'static str, Duration, f64);
    impl Visitor for Compare {
        fn visit<S: Scene>(&mut self) {
            let [told, assumed] = [true, false].map(|is_told| {
                let mut rig = Rig::new(panels::by_name(self.0).unwrap(), BusKind::Spi).unwrap();
                // With a limit, a planner that is not told would gain time by breaking it.
                rig.driver().set_foreign_limit_us(u32::MAX);
                match is_told {
                    true => rig.set_transfer_cost(self.1),
                    false => rig.emulator().set_transfer_cost(self.1),
                }
                play::<S>(rig, 30).bus_time()
            });
            assert!(
                told <= assumed.mul_f64(self.2),
                "{} on {} at {:?}: {told:?}, {assumed:?}",
                S::NAME,
                self.0,
                self.1
            );
        }
    }
    for panel in ["nhd-1.91-176176b", "ssd1338-132x132", "ssd1355-128x160", "ssd1306-128x64"] {
        // Near the default, the joins that a cost decides save less than the commands that the
        // driver leaves out by chance.
        for (micros, most) in [(4, 1.03), (10, 1.01), (25, 1.0), (46, 1.0)] {
            each_benchmark(&mut Compare(panel, Duration::from_micros(micros), most));
        }
    }
}

#[test]
fn a_slower_clock_that_the_driver_is_told_of_is_kept_to() {
    let mut rig = Rig::default();
    rig.set_bus_clock(NonZeroU32::new(1_000_000).unwrap());
    let traffic = play::<MenuScroll>(rig, 5);
    assert!(
        traffic.foreign_time().is_zero()
            && traffic.bus_time().as_micros() > 8 * u128::from(traffic.bytes())
    );
}

fn present(test: &mut Harness<<MenuStep as Scene>::Root>, is_async: bool) -> Option<Traffic> {
    match is_async {
        true => block_on(test.ui.present_async(test.rig.driver(), Instant::default())).ok()?,
        false => test.ui.present(test.rig.driver(), Instant::default()).ok()?,
    };
    Some(test.rig.end_frame(Millis::FRAME))
}

#[test]
fn transfers_are_as_long_as_the_limit_and_the_tiles_allow() {
    for is_async in [false, true] {
        for (limit, most_transfers) in [(256, 260), (1000, 90), (4096, 36), (usize::MAX, 36)] {
            let mut test = Harness::new(Ui::new(themes::NIGHT, MenuStep::root(SIZE)));
            test.rig.driver().set_largest_transfer(limit);
            test.rig.emulator().set_transfer_limit(Some(limit));
            test.ui.repaint();
            let transfers = present(&mut test, is_async).unwrap().transfers();
            assert!(transfers <= most_transfers, "{transfers} of {limit} bytes");
            test.assert_shown();
        }
    }
}

#[test]
fn a_long_transfer_that_fails_is_repaired_by_the_next_frame() {
    for (is_async, failing) in
        [false, true].into_iter().flat_map(|it| (0..6).map(move |at| (it, at)))
    {
        let mut test = Harness::new(Ui::new(themes::NIGHT, MenuStep::root(SIZE)));
        test.rig.driver().set_largest_transfer(4096);
        MenuStep::step(&mut test.ui, 1, SIZE);
        test.rig.emulator().inject(Fault::transfer(failing, Delivery::First(301)));
        assert_eq!(present(&mut test, is_async), None);
        present(&mut test, is_async).unwrap();
        test.rig.emulator().take_slips();
        test.assert_shown();
    }
}
