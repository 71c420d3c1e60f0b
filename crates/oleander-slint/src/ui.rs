//! Joins input, time, a Slint window and a display.

use core::{fmt, time::Duration};

use oleander::{
    __private::Caretaker,
    Care, Input, Instant, Millis, Size,
    backend::{AsyncBackend, Backend, Power},
};
use slint::{PhysicalSize, PlatformError, platform::software_renderer::MinimalSoftwareWindow};

use crate::{Lean, Memory, Shadowed, Turns, keys::Keys, memory::Frame, platform::Host};

/// Slint's platform on an OLED. Make it once, before any component.
///
/// The window takes the display's size, and follows its rotation. Rotation, brightness and colour
/// depth are the display's own settings.
pub struct SlintUi<M> {
    host: Host,
    memory: M,
    keys: Keys,
    caretaker: Caretaker,
}

impl SlintUi<Lean> {
    /// With four lines of buffer. It sends the rectangles that Slint redraws, and cannot show a
    /// `Path`. On an async bus it also holds the frame, packed into runs, while that is sent.
    ///
    /// # Errors
    ///
    /// If Slint has a platform already.
    pub fn lean() -> Result<Self, PlatformError> {
        Self::new(Lean::new())
    }
}

impl SlintUi<Shadowed> {
    /// With four bytes of heap a pixel. It sends only the pixels that changed, and has the chip
    /// scroll, copy and fill, with no hint from the UI.
    ///
    /// # Errors
    ///
    /// If Slint has a platform already.
    pub fn shadowed() -> Result<Self, PlatformError> {
        Self::new(Shadowed(None))
    }
}

impl<M: Memory> SlintUi<M> {
    fn new(memory: M) -> Result<Self, PlatformError> {
        let (keys, caretaker) = (Keys::default(), Caretaker::new(Care::NONE));
        Ok(Self { host: Host::install()?, memory, keys, caretaker })
    }

    /// Sets what is done against burn-in, and wakes the panel; by default, nothing is.
    pub fn set_care(&mut self, care: Care) {
        self.caretaker.set_care(care);
    }

    /// Sets what turning the knob does.
    pub fn set_turns(&mut self, turns: Turns) {
        self.keys.turns = turns;
    }

    /// Whether turns now go to a standard widget, which has no way to show that itself.
    pub fn is_editing(&self) -> bool {
        self.keys.is_editing()
    }

    /// The window, for events of your own.
    pub fn window(&self) -> &MinimalSoftwareWindow {
        &self.host.window
    }

    /// Moves Slint's clock to `now`, and runs the timers that are due.
    ///
    /// [`input`](Self::input) and [`present`](Self::present) do so too. After a sleep, call one of
    /// them before you set an animated property, or its animation will have started in the past.
    pub fn advance(&mut self, now: Instant) {
        let elapsed = self.caretaker.advance(now);
        self.host.clock.update(|clock| clock + Duration::from_millis(elapsed.0.into()));
        slint::platform::update_timers_and_animations();
    }

    /// Hands an input, or `None`, to the UI as keys. Returns it if the UI had no use for it.
    pub fn input(&mut self, input: impl Into<Option<Input>>, now: Instant) -> Option<Input> {
        self.advance(now);
        let input = input.into().filter(|&input| self.caretaker.admit(input))?;
        (!self.keys.send(&self.host.window, input)).then_some(input)
    }

    /// Lights the panel and starts its idle time again, as an input does: for an alarm.
    pub fn wake(&mut self) {
        self.caretaker.wake();
    }

    /// How the panel is lit, as [`Care`] has decided.
    pub fn power(&self) -> Power {
        self.caretaker.power()
    }

    /// Sends the next frame whole. Call it when you move the UI to another display.
    pub fn repaint(&mut self) {
        self.memory.repaint();
    }

    /// Moves Slint on to `now`, and sends the display what changed, if anything did.
    ///
    /// Returns when to call it again at the latest; with `None`, you may sleep until the next input
    /// or change.
    ///
    /// # Errors
    ///
    /// The bus's error. The next call repairs the panel.
    pub fn present<B: Backend + ?Sized>(
        &mut self,
        display: &mut B,
        now: Instant,
    ) -> Result<Option<Instant>, B::Error> {
        let power = self.prepare(display.capabilities().size(), now);
        if power != Power::Asleep {
            self.memory.present(
                Frame { window: &self.host.window, shift: self.caretaker.shift() },
                display,
            )?;
        }
        self.caretaker.light(display)?;
        Ok(self.due(now))
    }

    /// As [`present`](Self::present), on an async bus. The future may be dropped at any await.
    ///
    /// # Errors
    ///
    /// The bus's error. The next call repairs the panel.
    pub async fn present_async<B: AsyncBackend>(
        &mut self,
        display: &mut B,
        now: Instant,
    ) -> Result<Option<Instant>, B::Error> {
        let power = self.prepare(display.capabilities().size(), now);
        if power != Power::Asleep {
            let frame = Frame { window: &self.host.window, shift: self.caretaker.shift() };
            self.memory.present_async(frame, display).await?;
        }
        self.caretaker.light_async(display).await?;
        Ok(self.due(now))
    }

    fn prepare(&mut self, Size { width, height }: Size, now: Instant) -> Power {
        let size = PhysicalSize::new(width, height);
        if slint::Window::size(&self.host.window) != size {
            self.host.window.set_size(size);
        }
        self.advance(now);
        self.power()
    }

    fn due(&self, now: Instant) -> Option<Instant> {
        let is_animated = self.host.window.has_active_animations() && self.power() != Power::Asleep;
        let timer = slint::platform::duration_until_next_timer_update();
        let timer = timer.map(|wait| Millis(wait.as_millis().try_into().unwrap_or(u32::MAX)));
        let waits = [is_animated.then_some(Millis::FRAME), timer];
        self.caretaker.due(now, waits.into_iter().flatten().min())
    }
}

impl<M> fmt::Debug for SlintUi<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SlintUi").field("clock", &self.host.clock.get()).finish_non_exhaustive()
    }
}
