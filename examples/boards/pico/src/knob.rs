//! Reads the knob from an interrupt, so that no detent is lost however long a frame takes.

use embassy_executor::InterruptExecutor;
use embassy_futures::select::{Either, select, select3};
use embassy_rp::{
    gpio::Input as Pin,
    interrupt,
    interrupt::{InterruptExt, Priority},
};
use embassy_sync::{blocking_mutex::raw::CriticalSectionRawMutex, channel::Channel};
use embassy_time::Timer;
use oleander::{Input, Instant, Knob};

use crate::clock::now;

type Pins = Knob<Pin<'static>, Pin<'static>, Pin<'static>>;

/// Room for over a second of the fastest turning.
static INPUTS: Channel<CriticalSectionRawMutex, Input, 256> = Channel::new();

static EXECUTOR: InterruptExecutor = InterruptExecutor::new();

#[interrupt]
unsafe fn SWI_IRQ_0() {
    // SAFETY: this is the executor's own interrupt, which only its `start` enables.
    unsafe { EXECUTOR.on_interrupt() }
}

pub(crate) fn start(knob: Pins) {
    interrupt::SWI_IRQ_0.set_priority(Priority::P3);
    EXECUTOR.start(interrupt::SWI_IRQ_0).spawn(defmt::unwrap!(read(knob)));
}

/// Sleeps until there is an input, or until `due`.
pub async fn input_or(due: Option<Instant>) -> Option<Input> {
    let Some(due) = due else { return Some(INPUTS.receive().await) };
    match select(INPUTS.receive(), Timer::after_millis(due.since(now()).0.into())).await {
        Either::First(input) => Some(input),
        Either::Second(()) => None,
    }
}

/// The inputs that came while the last frame was sent.
pub fn waiting_inputs() -> impl Iterator<Item = Input> {
    core::iter::from_fn(|| INPUTS.try_receive().ok())
}

#[embassy_executor::task]
async fn read(mut knob: Pins) {
    loop {
        // Waiting for the other level, not for an edge, catches a change that comes during the poll.
        let (a, b, switch) = knob.pins_mut();
        let were_high = [a.is_high(), b.is_high(), switch.is_high()];
        if let Some(input) = knob.poll(now()) {
            INPUTS.send(input).await;
        }
        let is_idle = knob.is_idle();
        let (a, b, switch) = knob.pins_mut();
        let change =
            select3(flip(a, were_high[0]), flip(b, were_high[1]), flip(switch, were_high[2]));
        match is_idle {
            true => _ = change.await,
            false => _ = select(change, Timer::after_millis(5)).await,
        }
    }
}

async fn flip(pin: &mut Pin<'_>, was_high: bool) {
    if was_high { pin.wait_for_low().await } else { pin.wait_for_high().await }
}
