//! What the two memory modes have in common.

use oleander::{
    Point,
    backend::{AsyncBackend, Backend},
};
use slint::platform::software_renderer::{
    MinimalSoftwareWindow, RepaintBufferType, Rgb565Pixel, SoftwareRenderer,
};

/// A memory mode: [`Lean`](crate::Lean) or [`Shadowed`](crate::Shadowed).
pub trait Memory: Sealed {}

#[expect(async_fn_in_trait, reason = "Slint's types are not `Send` anyway")]
pub trait Sealed {
    /// Makes the next frame a whole one.
    fn repaint(&mut self);

    fn present<B: Backend + ?Sized>(
        &mut self,
        frame: Frame<'_>,
        display: &mut B,
    ) -> Result<(), B::Error>;

    async fn present_async<B: AsyncBackend>(
        &mut self,
        frame: Frame<'_>,
        display: &mut B,
    ) -> Result<(), B::Error>;
}

/// What there is to show.
#[derive(Clone, Copy)]
pub struct Frame<'a> {
    pub(crate) window: &'a MinimalSoftwareWindow,
    /// How far OLED care has moved the picture.
    pub(crate) shift: Point,
}

impl Frame<'_> {
    /// Runs `render` if Slint has anything new to draw; with `whole`, it draws everything.
    pub(crate) fn draw(&self, whole: bool, render: impl FnOnce(&SoftwareRenderer)) {
        if whole {
            self.window.request_redraw();
        }
        self.window.draw_if_needed(|renderer| {
            if whole {
                // A change of type empties the renderer's memory of what it drew.
                renderer.set_repaint_buffer_type(RepaintBufferType::NewBuffer);
                renderer.set_repaint_buffer_type(RepaintBufferType::ReusedBuffer);
            }
            render(renderer);
        });
    }
}

/// Slint's pixels in our buffers, without a copy.
pub(crate) fn as_slint(pixels: &mut [u16]) -> &mut [Rgb565Pixel] {
    bytemuck::cast_slice_mut(pixels)
}
