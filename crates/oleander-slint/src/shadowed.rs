//! The mode with a framebuffer and a copy of what the panel holds.

use alloc::{vec, vec::Vec};

use oleander::{
    Shadow,
    backend::{AsyncBackend, Backend},
    embedded_graphics::geometry::OriginDimensions,
};

use crate::{
    frame::Frame,
    memory::{Memory, Sealed},
};

/// The memory mode that sends least: see [`SlintUi::shadowed`](crate::SlintUi::shadowed).
#[derive(Debug)]
pub struct Shadowed(pub(crate) Option<Shadow<Vec<u16>>>);

impl Shadowed {
    fn render(&mut self, frame: Frame<'_>) -> &mut Shadow<Vec<u16>> {
        let size = frame.size;
        // The old buffers go before the new ones come, as a device has no room for both.
        self.0.take_if(|shadow| shadow.size() != size);
        let is_new = self.0.is_none();
        let memory = || vec![0; 2 * size.width as usize * size.height as usize];
        let shadow = self.0.get_or_insert_with(|| Shadow::new(size, memory()));
        for area in frame.draw_into(is_new, shadow.pixels_mut()) {
            shadow.mark(area);
        }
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
        self.render(frame).present(display)
    }

    async fn present_async<B: AsyncBackend>(
        &mut self,
        frame: Frame<'_>,
        display: &mut B,
    ) -> Result<(), B::Error> {
        self.render(frame).present_async(display).await
    }
}
