//! The free-running horizontal scroll.

use std::time::Duration;

use oleander_backend::Backend;
use oleander_ssd::{BusKind, ConfigError, Panel, Rotation, Ticker, chip::HasTicker, panels};

use crate::{model::Model, rig::rig};

fn check<C: HasTicker>(panel: Panel<C>) {
    let width = panel.size().width as usize;
    for rotation in [Rotation::Deg0, Rotation::Deg180] {
        for (ticker, leftwards) in
            [(Ticker::new(8..20), true), (Ticker::new(8..20).reversed(), false)]
        {
            let (mut bench, mut display) = rig(panel, BusKind::Spi);
            bench.turn(&mut display, rotation, false);
            let mut model = Model::painted(&mut display, 1);
            let before = bench.seen();
            assert_eq!(display.start_ticker(Ticker::new(8..200)), Err(ConfigError::Lines));
            display.start_ticker(ticker).unwrap();
            display.flush().unwrap();
            while bench.seen() == before {
                bench.chip().advance(Duration::from_millis(1));
            }
            let after = bench.seen();
            for (row, (now, then)) in after.chunks(width).zip(before.chunks(width)).enumerate() {
                let is_right = match ((8..20).contains(&row), leftwards) {
                    (false, _) => now == then,
                    (true, true) => now[..width - 1] == then[1..],
                    (true, false) => now[1..] == then[..width - 1],
                };
                assert!(is_right, "{} {rotation:?} {leftwards}, row {row}", panel.name());
            }
            bench.chip().advance(Duration::from_secs(3));
            assert!(display.needs_repaint() && !bench.chip().noise_was_visible());
            model.repaint(&mut display);
            bench.chip().advance(Duration::from_secs(1));
            model.assert_shown(&bench, panel.name());
        }
    }
}

#[test]
fn a_band_rolls_with_the_bus_idle_until_the_next_frame_repairs_it() {
    check(panels::SSD1338_132X132);
    check(panels::SSD1357_128X128);
    check(panels::SSD1357_64X64);
}
