//! What the peers share: the board of Oleander's own programs, with its driver and its DMA queue.
//!
//! A peer's buffer is free again as soon as it is queued, so it renders on while the bus sends, as
//! it would with a second buffer.
#![no_std]

extern crate alloc;

use alloc::vec::Vec;

use oleander::{
    Rect,
    backend::{Backend, Operation, Window},
};
use oleander_scenes::{Scene, Visitor, each_benchmark};

/// Each scene's name, and its steps.
pub fn scenes() -> Vec<(&'static str, u32)> {
    struct Scenes(Vec<(&'static str, u32)>);
    impl Visitor for Scenes {
        fn visit<S: Scene>(&mut self) {
            self.0.push((S::NAME, S::STEPS));
        }
    }
    let mut scenes = Scenes(Vec::new());
    each_benchmark(&mut scenes);
    scenes.0
}

/// Runs `draw` as one frame, with GP22 high until its last byte is out.
pub async fn frame(panel: &mut pico::Panel, draw: impl FnOnce(&mut pico::Panel)) {
    pico::frame(async {
        defmt::unwrap!(panel.apply(Operation::Begin));
        draw(panel);
        defmt::unwrap!(panel.apply(Operation::End));
    })
    .await;
}

/// Queues the pixels of `area`.
pub fn write(panel: &mut pico::Panel, area: Rect, pixels: &[u16]) {
    if let Some(window) = Window::new(area.into(), pixels, area.width() as usize) {
        defmt::unwrap!(panel.write(window));
    }
}
