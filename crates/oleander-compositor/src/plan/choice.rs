//! Chooses between the chip's ways to follow a motion and plain writes, by trying them unsent.

use crate::{
    damage::Motion,
    frame::Frame,
    plan::movement::{Hardware, Movement},
};

/// A trial paints the frame up to three times, so a clear result stands for this many more frames.
const STANDS_FOR_FRAMES: u8 = 7;

/// The result of a trial, kept while the same motion goes on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Verdict {
    motion: Motion,
    hardware: Option<Hardware>,
    frames_left: u8,
}

impl Verdict {
    /// A shorter move in the same direction uncovers less, so the result holds for it too.
    fn covers(&self, motion: &Motion) -> bool {
        let no_further = |now: i32, then: i32| (then.min(0)..=then.max(0)).contains(&now);
        self.frames_left > 0
            && self.motion.area == motion.area
            && no_further(motion.by.x, self.motion.by.x)
            && no_further(motion.by.y, self.motion.by.y)
    }
}

/// The cheapest movement for the frame's motion, or `None` where plain writes are no dearer.
pub(crate) fn choose(frame: &mut Frame<'_>, verdict: &mut Option<Verdict>) -> Option<Movement> {
    let earlier = verdict.take();
    let motion = frame.motion()?;
    if let Some(earlier) = earlier.filter(|earlier| earlier.covers(&motion)) {
        *verdict = Some(Verdict { frames_left: earlier.frames_left - 1, ..earlier });
        return frame.movement(earlier.hardware?, &motion);
    }
    let (mut cheapest, mut least) = (None, i32::MAX / 2);
    for hardware in [Hardware::Offset, Hardware::Scroll, Hardware::Copy] {
        if let Some(movement) = frame.movement(hardware, &motion) {
            let price = frame.price(Some(movement), least);
            if price < least {
                (cheapest, least) = (Some(movement), price);
            }
        }
    }
    let cheapest = cheapest?;
    let clear_win = least + least / 2;
    let plain = frame.price(None, clear_win);
    let chosen = (least < plain).then_some(cheapest);
    if chosen.is_none() || plain > clear_win {
        let hardware = chosen.map(|movement| movement.hardware);
        *verdict = Some(Verdict { motion, hardware, frames_left: STANDS_FOR_FRAMES });
    }
    chosen
}
