//! The mode with a framebuffer and a copy of what the panel holds.

use alloc::{vec, vec::Vec};

use oleander::{
    Rect, Shadow, Size,
    backend::{AsyncBackend, Backend},
    embedded_graphics::geometry::OriginDimensions,
};

use crate::memory::{Frame, Memory, Sealed, as_slint};

/// The memory mode that sends least: see [`SlintUi::shadowed`](crate::SlintUi::shadowed).
#[derive(Debug)]
pub struct Shadowed(pub(crate) Option<Shadow<Vec<u16>>>);

impl Shadowed {
    fn render(&mut self, frame: Frame<'_>, size: Size) -> &mut Shadow<Vec<u16>> {
        // The old buffers go before the new ones come, as a device has no room for both.
        self.0.take_if(|shadow| shadow.size() != size);
        let is_new = self.0.is_none();
        let memory = || vec![0; 2 * size.width as usize * size.height as usize];
        let shadow = self.0.get_or_insert_with(|| Shadow::new(size, memory()));
        frame.draw(is_new, |renderer| {
            let region = renderer.render(as_slint(shadow.pixels_mut()), size.width as usize);
            for (at, size) in region.iter() {
                shadow.mark(Rect::at(at.x, at.y, size.width as i32, size.height as i32));
            }
        });
        shadow.set_shift(frame.shift);
        shadow
    }
}

impl Memory for Shadowed {}

impl Sealed for Shadowed {
    fn repaint(&mut self) {
        self.0.iter_mut().for_each(Shadow::repaint);
    }

    fn present<B: Backend + ?Sized>(
        &mut self,
        frame: Frame<'_>,
        display: &mut B,
    ) -> Result<(), B::Error> {
        self.render(frame, display.capabilities().size()).present(display)
    }

    async fn present_async<B: AsyncBackend>(
        &mut self,
        frame: Frame<'_>,
        display: &mut B,
    ) -> Result<(), B::Error> {
        self.render(frame, display.capabilities().size()).present_async(display).await
    }
}
