//! What Slint asks of its host: a window and a clock.

use alloc::{boxed::Box, rc::Rc};
use core::{cell::Cell, time::Duration};

use slint::{
    PlatformError,
    platform::{
        Platform, WindowAdapter,
        software_renderer::{MinimalSoftwareWindow, RepaintBufferType},
    },
};

#[derive(Clone)]
pub(crate) struct Host {
    pub(crate) window: Rc<MinimalSoftwareWindow>,
    /// It never wraps and never goes back, whatever the caller's counter does.
    pub(crate) clock: Rc<Cell<Duration>>,
}

impl Host {
    pub(crate) fn install() -> Result<Self, PlatformError> {
        let window = MinimalSoftwareWindow::new(RepaintBufferType::ReusedBuffer);
        let host = Self { window, clock: Rc::default() };
        slint::platform::set_platform(Box::new(host.clone()))
            .map_err(PlatformError::SetPlatformError)?;
        Ok(host)
    }
}

impl Platform for Host {
    fn create_window_adapter(&self) -> Result<Rc<dyn WindowAdapter>, PlatformError> {
        Ok(self.window.clone())
    }

    fn duration_since_start(&self) -> Duration {
        self.clock.get()
    }
}
