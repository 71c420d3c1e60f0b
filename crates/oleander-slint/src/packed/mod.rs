//! The mode whose copy of the panel is packed into runs, and which does without beyond its budget.

mod lines;

use oleander::{
    Size,
    backend::{AsyncBackend, Backend},
};
use oleander_compositor::{Compositor, TileBuffer, Update};

use self::lines::{Lines, Overflow};
use crate::{
    Lean,
    frame::Frame,
    memory::{Memory, Sealed},
    window::{self, Postponed},
};

/// The pixels in a tile. Painting is only unpacking here, so larger ones would gain little.
const TILE: usize = 1024;

/// A picture that did not fit is sent plainly for this many frames before packing is tried again.
const FRAMES_BETWEEN_TRIES: u8 = 15;

/// The memory mode that sends little in little RAM: see [`SlintUi::packed`](crate::SlintUi::packed).
#[derive(Debug)]
pub struct Packed {
    budget: usize,
    /// `None` while the picture does not fit.
    lines: Option<Lines>,
    compositor: Compositor,
    plain: Lean,
    frames_until_try: u8,
}

impl Packed {
    pub(crate) fn new(budget: usize) -> Self {
        let (compositor, plain) = (Compositor::new(), Lean::new(budget));
        Self { budget, lines: None, compositor, plain, frames_until_try: 0 }
    }

    pub(crate) fn bytes(&self) -> Option<usize> {
        self.lines.as_ref().map(|lines| self.budget - lines.room())
    }

    /// Has Slint draw into the lines. If none are left then, the frame is still to be drawn.
    fn draw(&mut self, frame: Frame<'_>, panel: Size) {
        if self.lines.take_if(|lines| !lines.is_for(frame.size, panel)).is_some() {
            self.frames_until_try = 0;
        }
        let Some(lines) = &mut self.lines else { return self.try_packing(frame, panel) };
        if let Err(Overflow(areas)) = lines.draw(frame, false) {
            if !self.compositor.needs_repaint() {
                self.plain.resume(frame.size, lines.held.shift);
            }
            areas.iter().for_each(|&area| window::redraw(frame.window, area));
            // The new picture may well fit alone, so the next frame tries.
            (self.lines, self.frames_until_try) = (None, 0);
        }
    }

    fn try_packing(&mut self, frame: Frame<'_>, panel: Size) {
        if !window::has_changed(frame.window) {
            return;
        }
        if let Some(frames) = self.frames_until_try.checked_sub(1) {
            self.frames_until_try = frames;
            return;
        }
        self.frames_until_try = FRAMES_BETWEEN_TRIES;
        let Some(mut lines) = Lines::new(frame.size, panel, frame.shift, self.budget) else {
            return;
        };
        let mut due = Postponed::new(frame.window);
        due.take();
        if lines.draw(frame, true).is_ok() {
            due.forget();
            (self.lines, self.compositor) = (Some(lines), Compositor::new());
            self.plain = Lean::new(self.budget);
        }
    }
}

impl Memory for Packed {}

impl Sealed for Packed {
    fn repaint(&mut self) {
        self.compositor = Compositor::new();
        self.plain.repaint();
    }

    fn present<B: Backend + ?Sized>(
        &mut self,
        frame: Frame<'_>,
        display: &mut B,
    ) -> Result<(), B::Error> {
        self.draw(frame, display.capabilities().size());
        let Some(lines) = &mut self.lines else { return self.plain.present(frame, display) };
        if lines.has_changed() || self.compositor.needs_repaint() || display.needs_repaint() {
            let damage = lines.damage(&display.capabilities(), frame.is_still);
            let update = Update::between(&lines.held, &lines.new, &damage);
            self.compositor.present(display, update, &mut TileBuffer::<TILE>::new())?;
        }
        lines.remember();
        Ok(())
    }

    async fn present_async<B: AsyncBackend>(
        &mut self,
        frame: Frame<'_>,
        display: &mut B,
    ) -> Result<(), B::Error> {
        self.draw(frame, display.capabilities().size());
        let Some(lines) = &mut self.lines else {
            return self.plain.present_async(frame, display).await;
        };
        if lines.has_changed() || self.compositor.needs_repaint() || display.needs_repaint() {
            let damage = lines.damage(&display.capabilities(), frame.is_still);
            let update = Update::between(&lines.held, &lines.new, &damage);
            self.compositor.present_async(display, update, &mut TileBuffer::<TILE>::new()).await?;
        }
        lines.remember();
        Ok(())
    }
}
