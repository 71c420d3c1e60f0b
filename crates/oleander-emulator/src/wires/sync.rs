//! The frame-sync output: FR on the SSD1333, TE on the SSD1355.

use crate::chip::PULSE_DIVISOR;
use crate::{BusError, Chip, Emulator, Link, Slip};
use core::time::Duration;
use embassy_futures::yield_now;
use embedded_hal::digital::{ErrorType, InputPin};
use embedded_hal_async::digital::Wait;

/// Reading the pin takes this long, so that a polling loop sees time pass.
const POLL_TIME: Duration = Duration::from_micros(2);

impl Emulator {
    /// The pin's level and the time until it changes, or `None` while it idles low.
    fn sync_signal(&mut self) -> Option<(bool, Duration)> {
        let chip = self.module().chip();
        if !matches!(chip, Chip::Ssd1333 | Chip::Ssd1355) {
            self.controller.slips.push(Slip::NoSyncPin);
        }
        let settings = self.settings();
        if !settings.sync_enabled || !settings.is_on() {
            return None;
        }
        let frame = chip.frame_period().as_nanos();
        let phase = self.now().as_nanos() % frame;
        let frame_pulse = frame / PULSE_DIVISOR;
        let (high, left) = if phase < frame_pulse {
            (true, frame_pulse - phase)
        } else if settings.sync_each_line {
            // Counted back from the end of the frame, with each line's pulse in its middle.
            let line = (frame - frame_pulse) / u128::from(settings.lines());
            let (fall, rise) = (line / 2, line / 2 + line / PULSE_DIVISOR);
            match (frame - phase - 1) % line + 1 {
                to_end if to_end > rise => (false, to_end - rise),
                to_end if to_end > fall => (true, to_end - fall),
                to_end => (false, to_end),
            }
        } else {
            (false, frame - phase)
        };
        Some((high, Duration::from_nanos(left as u64)))
    }
}

/// The chip's frame-sync output: high between frames, and low while the display or TE is off.
///
/// Polling and waiting move the emulator's clock, but do not count as bus time.
#[derive(Clone, Debug)]
pub struct SyncPin<L>(L);

impl<L: Link> SyncPin<L> {
    /// The pin of `link`'s emulator.
    pub fn new(link: L) -> Self {
        Self(link)
    }

    /// Lets time pass until the pin has been at each of `levels` in turn.
    async fn pass_through(&self, levels: &[bool]) -> Result<(), BusError> {
        yield_now().await;
        let mut emulator = self.0.emulator().borrow_mut();
        for &wanted in levels {
            loop {
                match emulator.sync_signal() {
                    Some((high, _)) if high == wanted => break,
                    Some((_, left)) if emulator.now() < Duration::MAX => emulator.advance(left),
                    None if !wanted => break,
                    _ => return Err(BusError::NoSignal),
                }
            }
        }
        Ok(())
    }
}

impl<L> ErrorType for SyncPin<L> {
    type Error = BusError;
}

impl<L: Link> InputPin for SyncPin<L> {
    fn is_high(&mut self) -> Result<bool, BusError> {
        let mut emulator = self.0.emulator().borrow_mut();
        emulator.advance(POLL_TIME);
        Ok(emulator.sync_signal().is_some_and(|(high, _)| high))
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|high| !high)
    }
}

impl<L: Link> Wait for SyncPin<L> {
    async fn wait_for_high(&mut self) -> Result<(), BusError> {
        self.pass_through(&[true]).await
    }

    async fn wait_for_low(&mut self) -> Result<(), BusError> {
        self.pass_through(&[false]).await
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), BusError> {
        self.pass_through(&[false, true]).await
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), BusError> {
        self.pass_through(&[true, false]).await
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), BusError> {
        let high = self.is_high()?;
        self.pass_through(&[!high]).await
    }
}
