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

    /// As [`write`](Self::write), with memory to pack the pixels in, for longer transfers than the
    /// backend has room for. Nothing in `spare` outlasts the call.
    fn write_via(&mut self, window: Window<'_>, spare: &mut [u8]) -> Result<(), Self::Error> {
        let _ = spare;
        self.write(window)
    }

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

    /// As [`write`](Self::write), with the memory that
    /// [`with_long_transfers`](Capabilities::with_long_transfers) asked for.
    ///
    /// Returns the length of a last transfer that it left unsent at the start of `spare`. Unless
    /// that is zero, the caller's next call is [`send_packed`](Self::send_packed) with those bytes.
    async fn write_via(
        &mut self,
        window: Window<'_>,
        spare: &mut [u8],
    ) -> Result<usize, Self::Error> {
        let _ = spare;
        self.write(window).await.map(|()| 0)
    }

    /// Sends what [`write_via`](Self::write_via) left. The compositor paints meanwhile.
    async fn send_packed(&mut self, bytes: &[u8]) -> Result<(), Self::Error> {
        let _ = bytes;
        Ok(())
    }

    /// See [`Backend::apply`].
    async fn apply(&mut self, operation: Operation) -> Result<(), Self::Error> {
        let _ = operation;
        Ok(())
    }
}
