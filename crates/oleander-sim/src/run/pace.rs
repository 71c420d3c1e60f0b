//! Holds a window to the frames that the bus can carry.

use std::{collections::VecDeque, time::Duration};

use oleander::Input;

/// The emulated bus, on the window's clock. Input waits while it is busy, as it does on a board.
#[derive(Default)]
pub(super) struct Pace {
    free_at: Duration,
    waiting: VecDeque<Input>,
}

impl Pace {
    pub(super) fn queue(&mut self, input: Input) {
        self.waiting.push_back(input);
    }

    /// How long until the last frame's last byte is out.
    pub(super) fn busy_for(&self, now: Duration) -> Duration {
        self.free_at.saturating_sub(now)
    }

    /// The input for the next frame: all the steps that wait, up to the first that may raise an
    /// action, as the app's logic runs only once a frame.
    pub(super) fn take_inputs(&mut self) -> Vec<Input> {
        let steps = self.waiting.iter().take_while(|input| input.steps() != 0).count();
        self.waiting.drain(..self.waiting.len().min(steps + 1)).collect()
    }

    pub(super) fn send(&mut self, now: Duration, bus_time: Duration) {
        self.free_at = now + bus_time;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_frame_keeps_the_bus_for_its_time() {
        let (mut pace, ms) = (Pace::default(), Duration::from_millis);
        pace.send(ms(100), ms(1400));
        assert_eq!(
            [100, 1000, 1500, 1600].map(|now| pace.busy_for(ms(now))),
            [1400, 500, 0, 0].map(ms)
        );
    }

    #[test]
    fn waiting_turns_arrive_together_and_presses_one_to_a_frame() {
        let (mut pace, turn) = (Pace::default(), Input::Turn(1));
        [turn, turn, Input::Press, Input::Press, turn]
            .into_iter()
            .for_each(|input| pace.queue(input));
        assert_eq!(pace.take_inputs(), [turn, turn, Input::Press]);
        assert_eq!(pace.take_inputs(), [Input::Press]);
        assert_eq!(pace.take_inputs(), [turn]);
        assert_eq!(pace.take_inputs(), []);
    }
}
