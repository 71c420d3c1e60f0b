//! Carries `invoke_from_event_loop` and `quit_event_loop` to the UI.

use alloc::boxed::Box;
use core::time::Duration;

use i_slint_core::{SlintContext, with_global_context};
use slint::{EventLoopError, PlatformError, Timer, platform::EventLoopProxy};

type Event = Box<dyn FnOnce() + Send>;

#[cfg(feature = "std")]
static FROM_OTHER_THREADS: std::sync::Mutex<alloc::vec::Vec<Event>> =
    std::sync::Mutex::new(alloc::vec::Vec::new());

static QUITS: core::sync::atomic::AtomicBool = core::sync::atomic::AtomicBool::new(false);

pub(crate) struct Proxy;

impl EventLoopProxy for Proxy {
    fn quit_event_loop(&self) -> Result<(), EventLoopError> {
        set_quits(true);
        Ok(())
    }

    fn invoke_from_event_loop(&self, event: Event) -> Result<(), EventLoopError> {
        let on_this_thread =
            with_global_context(|| Err(PlatformError::NoPlatform), SlintContext::clone);
        if on_this_thread.is_err() {
            return post(event);
        }
        // As a timer it needs no lock, and makes the next frame due.
        Timer::single_shot(Duration::ZERO, event);
        Ok(())
    }
}

pub(crate) fn set_quits(quits: bool) {
    QUITS.store(quits, core::sync::atomic::Ordering::Relaxed);
}

pub(crate) fn quits() -> bool {
    QUITS.load(core::sync::atomic::Ordering::Relaxed)
}

#[cfg(feature = "std")]
fn post(event: Event) -> Result<(), EventLoopError> {
    FROM_OTHER_THREADS.lock().map_err(|_| EventLoopError::EventLoopTerminated)?.push(event);
    Ok(())
}

#[cfg(not(feature = "std"))]
fn post(_: Event) -> Result<(), EventLoopError> {
    i_slint_core::debug_log!(
        "to call Slint from other threads, give oleander-slint its feature `std`"
    );
    Err(EventLoopError::NoEventLoopProvider)
}

/// Runs what other threads have sent.
pub(crate) fn run_posted() {
    #[cfg(feature = "std")]
    {
        let events = FROM_OTHER_THREADS.lock().map(|mut events| core::mem::take(&mut *events));
        events.unwrap_or_default().into_iter().for_each(|event| event());
    }
}
