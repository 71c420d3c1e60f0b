//! The blocking and async backend traits.

use crate::{Capabilities, Operation, Window};

/// A display that the compositor can draw on.
pub trait Backend {
    /// What the bus reports when it fails.
    type Error;

    /// What the display can do now. The compositor reads it after each [`Operation::Begin`].
    fn capabilities(&self) -> Capabilities;

    /// Whether the panel has lost the last frame: at start-up, after a reset or a change of
    /// rotation, or because something else drew on it. It stays true until [`Operation::End`].
    ///
    /// It is read before a frame, to decide whether one is needed, and again after
    /// [`Operation::Begin`].
    fn needs_repaint(&self) -> bool {
        false
    }

    /// Writes a window of pixels. The tail of it may be held back until the next call.
    fn write(&mut self, window: Window<'_>) -> Result<(), Self::Error>;

    /// Carries out an operation. Ignore those that you do not know or did not offer.
    fn apply(&mut self, operation: Operation) -> Result<(), Self::Error> {
        let _ = operation;
        Ok(())
    }
}

/// [`Backend`] for an async bus. Any of its futures may be dropped at any await.
#[expect(async_fn_in_trait, reason = "embedded executors need no `Send` bound")]
pub trait AsyncBackend {
    /// What the bus reports when it fails.
    type Error;

    /// See [`Backend::capabilities`].
    fn capabilities(&self) -> Capabilities;

    /// See [`Backend::needs_repaint`].
    fn needs_repaint(&self) -> bool {
        false
    }

    /// Writes a window of pixels. Hold the last transfer back for [`Operation::Flush`], and the
    /// compositor paints its next tile while that transfer is in flight.
    async fn write(&mut self, window: Window<'_>) -> Result<(), Self::Error>;

    /// See [`Backend::apply`].
    async fn apply(&mut self, operation: Operation) -> Result<(), Self::Error> {
        let _ = operation;
        Ok(())
    }
}
