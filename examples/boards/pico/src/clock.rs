//! The board's time, as a UI takes it.

use oleander::Instant;

/// The time.
pub fn now() -> Instant {
    Instant::from_millis(embassy_time::Instant::now().as_millis() as u32)
}
