//! What the memory modes have in common.

use oleander::backend::{AsyncBackend, Backend};

use crate::frame::Frame;

/// A memory mode: [`Lean`](crate::Lean), [`Packed`](crate::Packed) or [`Shadowed`](crate::Shadowed).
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
