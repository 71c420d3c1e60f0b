//! A sign that the device is busy.

use oleander_compositor::{Angle, Arc};

use super::centered_square;
use crate::{Canvas, Color, Context, Length, Millis, Theme, Widget};

/// Thirty steps a second is smooth enough, and half the traffic of sixty.
const STEP: Millis = Millis(32);

/// A power of two, so that the turn runs on evenly when the clock wraps.
const STEPS: u32 = 32;

/// A ring that turns once a second. While it shows, the UI asks for 30 frames a second; keep it in
/// an `Option` to take it away.
///
/// ```
/// use oleander::prelude::*;
///
/// let mut ui = Ui::new(themes::NIGHT, (Some(Spinner::new()), Label::new("Connecting")));
/// ui.0 = None;
/// ui.1.set("Connected");
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Spinner {
    step: u8,
}

impl Spinner {
    /// A spinner as high as a row.
    pub const fn new() -> Self {
        Self { step: 0 }
    }
}

impl Widget for Spinner {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let square = centered_square(&canvas.bounds().inset(1, 1));
        let side = square.width() as u32;
        let ring = Arc::new(square.origin(), side, (side / 7).max(2));
        let start = Angle::degrees(360).share(self.step.into(), STEPS);
        let sweep = if canvas.theme.hides(Color::Track) { 240 } else { 100 };
        canvas.arc(ring, Color::Track);
        canvas.arc(ring.between(start, start + Angle::degrees(sweep)), Color::Accent);
    }

    fn width(&self, theme: &Theme) -> Length {
        Length::fixed(theme.row_height())
    }

    fn height(&self, theme: &Theme, _: u32) -> Length {
        self.width(theme)
    }

    fn update(&mut self, context: &mut Context<'_>) {
        let now = context.now().as_millis();
        self.step = (now / STEP.0 % STEPS) as u8;
        context.wake_after(Millis(STEP.0 - now % STEP.0));
    }
}
