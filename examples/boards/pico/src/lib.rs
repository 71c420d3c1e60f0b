//! A Raspberry Pi Pico with the NHD-1.91-176176B and a rotary encoder. Not run on hardware.
//!
//! | Pico | Goes to |
//! |---|---|
//! | GP18, GP19, GP17 | The panel's SCLK, SDIN and /CS |
//! | GP20, GP21 | The panel's D/C and /RES |
//! | GP10, GP11, GP12 | The encoder's A, B and switch, whose other ends go to ground |
#![no_std]

use defmt_rtt as _;
use embassy_executor::Spawner;
use embassy_futures::select::{Either, select, select3};
use embassy_rp::{
    bind_interrupts, dma,
    gpio::{Input as Pin, Level, Output, Pull},
    peripherals::{DMA_CH0, SPI0},
    spi,
};
use embassy_sync::{blocking_mutex::raw::ThreadModeRawMutex, channel::Channel};
use embassy_time::{Delay, Timer};
use embedded_hal_bus::spi::ExclusiveDevice;
use oleander::{
    Input, Instant, Knob,
    ssd::{Display, Spi, chips::Ssd1333, panels},
};
use panic_probe as _;

type Device = ExclusiveDevice<spi::Spi<'static, SPI0, spi::Async>, Output<'static>, Delay>;

/// The panel, on SPI with DMA.
pub type Panel = Display<Ssd1333, Spi<Device, Output<'static>>, Output<'static>, Delay>;

bind_interrupts!(struct Interrupts {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

static INPUTS: Channel<ThreadModeRawMutex, Input, 16> = Channel::new();

/// Sets the board up, and starts to read the knob.
pub fn start(spawner: Spawner) -> Panel {
    let board = embassy_rp::init(Default::default());
    let [a, b, switch] = [
        Pin::new(board.PIN_10, Pull::Up),
        Pin::new(board.PIN_11, Pull::Up),
        Pin::new(board.PIN_12, Pull::Up),
    ];
    spawner.spawn(defmt::unwrap!(read_knob(Knob::new(a, b, switch))));

    let mut config = spi::Config::default();
    config.frequency = panels::NHD_1_91_176176B.spi_limit_hz();
    let bus = spi::Spi::new_txonly(
        board.SPI0,
        board.PIN_18,
        board.PIN_19,
        board.DMA_CH0,
        Interrupts,
        config,
    );
    let Ok(device) = ExclusiveDevice::new(bus, Output::new(board.PIN_17, Level::High), Delay);
    let (dc, reset) =
        (Output::new(board.PIN_20, Level::Low), Output::new(board.PIN_21, Level::High));
    Display::new(panels::NHD_1_91_176176B, Spi::new(device, dc), reset, Delay)
}

/// The time.
pub fn now() -> Instant {
    Instant::from_millis(embassy_time::Instant::now().as_millis() as u32)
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

/// A task of its own, so that the knob is read while a frame is in flight.
#[embassy_executor::task]
async fn read_knob(mut knob: Knob<Pin<'static>, Pin<'static>, Pin<'static>>) {
    loop {
        if let Some(input) = knob.poll(now()) {
            INPUTS.send(input).await;
        }
        let is_idle = knob.is_idle();
        let (a, b, switch) = knob.pins_mut();
        let edge =
            select3(a.wait_for_any_edge(), b.wait_for_any_edge(), switch.wait_for_any_edge());
        match is_idle {
            true => _ = edge.await,
            false => _ = select(edge, Timer::after_millis(5)).await,
        }
    }
}
