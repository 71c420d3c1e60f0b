//! What Slint asks of its host: a window, a clock, an event loop and a log.

use alloc::{boxed::Box, rc::Rc};
use core::{
    cell::{Cell, RefCell},
    fmt,
    time::Duration,
};

use slint::{
    PlatformError,
    platform::{EventLoopProxy, Platform, WindowAdapter, software_renderer::RepaintBufferType},
};

use crate::{events::Proxy, window::Window};

type EventLoop = Box<dyn FnMut() -> Result<(), PlatformError>>;
type Log = Box<dyn Fn(fmt::Arguments<'_>)>;

pub(crate) struct Host {
    pub(crate) window: Rc<Window>,
    /// It never wraps and never goes back, whatever the caller's counter does.
    pub(crate) clock: Cell<Duration>,
    pub(crate) event_loop: RefCell<Option<EventLoop>>,
    pub(crate) log: RefCell<Option<Log>>,
}

struct Installed {
    host: Rc<Host>,
    has_proxy: bool,
}

impl Host {
    pub(crate) fn install() -> Result<Rc<Self>, PlatformError> {
        let host = Rc::new(Self {
            window: Window::new(RepaintBufferType::ReusedBuffer),
            clock: Cell::default(),
            event_loop: RefCell::default(),
            log: RefCell::default(),
        });
        let install = |has_proxy| {
            slint::platform::set_platform(Box::new(Installed { host: host.clone(), has_proxy }))
        };
        // Slint takes a platform for each thread, but one proxy for them all.
        install(true).or_else(|_| install(false)).map_err(PlatformError::SetPlatformError)?;
        Ok(host)
    }
}

impl Platform for Installed {
    fn create_window_adapter(&self) -> Result<Rc<dyn WindowAdapter>, PlatformError> {
        Ok(self.host.window.clone())
    }

    fn duration_since_start(&self) -> Duration {
        self.host.clock.get()
    }

    fn run_event_loop(&self) -> Result<(), PlatformError> {
        let mut event_loop = self.host.event_loop.take().ok_or(
            "there is no event loop to run: call `SlintUi::on_run` before `run()`, \
             or replace `run()` with a loop that calls `SlintUi::input` and `SlintUi::present`",
        )?;
        let result = event_loop();
        self.host.event_loop.replace(Some(event_loop));
        result
    }

    fn new_event_loop_proxy(&self) -> Option<Box<dyn EventLoopProxy>> {
        self.has_proxy.then(|| Box::new(Proxy) as _)
    }

    fn debug_log(&self, message: fmt::Arguments<'_>) {
        match &*self.host.log.borrow() {
            Some(log) => log(message),
            None => i_slint_core::debug_log::default_log_message(message),
        }
    }
}
