//! Times a frame of each scene, through the real driver: `cargo bench -p oleander-scenes`.

use std::{convert::Infallible, hint::black_box};

use criterion::Criterion;
use oleander::{
    prelude::*,
    ssd::{
        BusKind, Display, NoDelay, NoPin,
        bus::{Bus, Interface, Payload, kind},
        panels,
    },
};
use oleander_scenes::{Scene, Visitor, each_benchmark};

struct Discard;

impl Interface for Discard {
    type Kind = kind::Spi;

    fn kind(&self) -> BusKind {
        BusKind::Spi
    }
}

impl Bus for Discard {
    type Error = Infallible;

    fn send(&mut self, _: Payload, bytes: &[u8]) -> Result<(), Infallible> {
        black_box(bytes);
        Ok(())
    }
}

struct Time(Criterion);

impl Visitor for Time {
    fn visit<S: Scene>(&mut self) {
        let panel = panels::NHD_1_91_176176B;
        let mut display = Display::new(panel, Discard, NoPin, NoDelay);
        let (mut ui, mut step) = (Ui::new(themes::NIGHT, S::root(panel.size())), 0u32);
        let mut frame = || {
            step = step.wrapping_add(1);
            S::step(&mut ui, step, panel.size());
            ui.present(&mut display, Instant::from_millis(step.wrapping_mul(Millis::FRAME.0)))
        };
        self.0.bench_function(S::NAME, |bench| bench.iter(&mut frame));
    }
}

fn main() {
    let mut time = Time(Criterion::default().configure_from_args());
    each_benchmark(&mut time);
    time.0.final_summary();
}
