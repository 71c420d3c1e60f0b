//! A Raspberry Pi Pico with the NHD-1.91-176176B and a rotary encoder. Not run on hardware.
//!
//! | Pico | Goes to |
//! |---|---|
//! | GP18, GP19, GP17 | The panel's SCLK, SDIN and /CS |
//! | GP20, GP21 | The panel's D/C and /RES |
//! | GP10, GP11, GP12 | The encoder's A, B and switch, whose other ends go to ground |
//! | GP22 | An oscilloscope, if you like: it is high during each [`frame`] |
#![no_std]

mod bus;
mod clock;
mod knob;

pub use bus::QueuedSpi;
pub use clock::now;
use defmt_rtt as _;
use embassy_executor::Spawner;
use embassy_rp::{
    gpio::{Input, Level, Output, Pull},
    pac,
};
use embassy_time::Delay;
pub use knob::{input_or, waiting_inputs};
use oleander::{
    Knob, TileBuffer,
    ssd::{Display, chips::Ssd1333, panels},
};
use panic_probe as _;

/// The panel, on SPI with DMA. It is both a blocking and an async backend.
pub type Panel = Display<Ssd1333, QueuedSpi, Output<'static>, Delay>;

/// Tiles that suit this board: 16 rows of the panel, in 11 kB of RAM. Larger ones keep the bus
/// waiting longer for the first.
pub type Tiles = TileBuffer<{ 16 * 176 }>;

const FRAME_PIN: u32 = 1 << 22;

/// Sets the board up, and starts to read the knob. Call it from the main task.
pub fn start(_: Spawner) -> Panel {
    let board = embassy_rp::init(Default::default());
    knob::start(Knob::new(
        Input::new(board.PIN_10, Pull::Up),
        Input::new(board.PIN_11, Pull::Up),
        Input::new(board.PIN_12, Pull::Up),
    ));
    // Dropping a pin would disconnect it; `frame` drives this one by its number.
    core::mem::forget(Output::new(board.PIN_22, Level::Low));

    let panel = panels::NHD_1_91_176176B;
    let wires = bus::Wires {
        spi: board.SPI0,
        clock: board.PIN_18,
        data: board.PIN_19,
        select: board.PIN_17,
        data_command: board.PIN_20,
        dma: (board.DMA_CH0, board.DMA_CH1),
    };
    let bus = QueuedSpi::new(wires, panel.spi_limit_hz());
    let clock = bus.clock_hz();
    let mut display = Display::new(panel, bus, Output::new(board.PIN_21, Level::High), Delay);
    display.set_bus_clock(clock);
    display.set_transfer_cost_ns(QueuedSpi::TRANSFER_NS);
    display
}

/// Runs a frame with GP22 high. Unless it is dropped, the frame's last byte is out when it ends.
pub async fn frame<T>(work: impl Future<Output = T>) -> T {
    struct Raised;
    impl Drop for Raised {
        fn drop(&mut self) {
            pac::SIO.gpio_out(0).value_clr().write_value(FRAME_PIN);
        }
    }
    pac::SIO.gpio_out(0).value_set().write_value(FRAME_PIN);
    let _raised = Raised;
    work.await
}
