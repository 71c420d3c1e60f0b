//! Oleander, through the real driver.

use oleander::prelude::*;
use oleander_scenes::{Scene, Visitor, each_benchmark};

use super::Running;
use crate::{
    growth,
    wire::{self, SIZE, Wire},
};

/// The two tiles of a `Ui`, which are on the stack. The `Ui` and the driver are counted in their box.
const TILE_BYTES: usize = 2 * 1584 * size_of::<u16>();

pub fn start(scene: &str, wire: Wire) -> Option<Running> {
    let mut start = Start { scene, wire, running: None };
    each_benchmark(&mut start);
    growth::each(&mut start);
    start.running
}

struct Start<'a> {
    scene: &'a str,
    wire: Wire,
    running: Option<Running>,
}

impl Visitor for Start<'_> {
    fn visit<S: Scene>(&mut self) {
        if S::NAME != self.scene {
            return;
        }
        let (mut ui, mut display) = (Ui::new(themes::NIGHT, S::root(SIZE)), wire::discarding());
        let wire = self.wire.clone();
        let frame = move |step| {
            if step > 0 {
                S::step(&mut ui, step, SIZE);
            }
            let now = Instant::from_millis(step * Millis::FRAME.0);
            match &wire.0 {
                None => ui.present(&mut display, now).unwrap(),
                Some(record) => ui.present(record.borrow_mut().rig.driver(), now).unwrap(),
            };
        };
        self.running =
            Some(Running { frame: Box::new(frame), steps: S::STEPS, other_ram: || TILE_BYTES });
    }
}
