//! SPI behind a queue, which an interrupt and DMA drain while the processor paints on.
//!
//! An `SpiDevice` cannot do that: D/C moves five times for each window, and only the task can move
//! it. Here the task copies each transfer into a ring and goes on.

use core::{
    cell::UnsafeCell,
    convert::Infallible,
    future::poll_fn,
    sync::atomic::{AtomicBool, AtomicUsize, Ordering::*},
    task::Poll,
};

use embassy_rp::{
    Peri,
    gpio::{Level, Output},
    interrupt,
    interrupt::{InterruptExt, Priority},
    pac::{self, dma::vals::TreqSel},
    peripherals::{DMA_CH0, DMA_CH1, PIN_17, PIN_18, PIN_19, PIN_20, SPI0},
    spi,
};
use embassy_sync::waitqueue::AtomicWaker;
use oleander::ssd::{
    BusKind,
    bus::{AsyncBus, Bus, Interface, LONGEST_TRANSFER, Payload, kind},
};

const SELECT: u32 = 1 << 17;
const DATA_COMMAND: u32 = 1 << 20;
const SENDER: usize = 0;
/// Throws away what comes back. It ends with the last bit on the wire, where the sender ends a
/// FIFO earlier.
const RECEIVER: usize = 1;

/// 16 kB, which is 15 ms of the bus.
const WORDS: usize = 4096;
/// A record is its length in bytes, with this bit for D/C, and then those bytes in whole words.
const IS_DATA: u32 = 1 << 31;
/// A record never wraps: one that starts before the end runs on into this much.
const OVERRUN: usize = 1 + LONGEST_TRANSFER / 4;
/// So short a transfer is over sooner than DMA is set up.
const MOST_BY_HAND: usize = 3;

/// Positions count words for ever, and wrap.
struct Queue {
    words: UnsafeCell<[u32; WORDS + OVERRUN]>,
    /// Only the task moves this.
    written: AtomicUsize,
    /// Only the interrupt moves these two. Between them lies what DMA is sending.
    started: AtomicUsize,
    sent: AtomicUsize,
    is_awaited: AtomicBool,
}

// SAFETY: the task writes only past `written`, and the interrupt and DMA read only before it.
unsafe impl Sync for Queue {}

static QUEUE: Queue = Queue {
    words: UnsafeCell::new([0; _]),
    written: AtomicUsize::new(0),
    started: AtomicUsize::new(0),
    sent: AtomicUsize::new(0),
    is_awaited: AtomicBool::new(false),
};
static WAKER: AtomicWaker = AtomicWaker::new();
static DISCARDED: AtomicUsize = AtomicUsize::new(0);

impl Queue {
    fn record(&self, position: usize) -> *mut u32 {
        self.words.get().cast::<u32>().wrapping_add(position % WORDS)
    }

    fn unsent(&self) -> usize {
        self.written.load(Relaxed).wrapping_sub(self.sent.load(Acquire))
    }

    /// The caller has waited until no more than [`ROOMY`] is unsent.
    #[inline(always)]
    fn push(&self, payload: Payload, bytes: &[u8]) {
        let (position, length) = (self.written.load(Relaxed), bytes.len().min(LONGEST_TRANSFER));
        let (record, level) = (self.record(position), u32::from(payload != Payload::Command));
        // SAFETY: the record lies within the ring and its overrun, in words that have been sent.
        unsafe {
            record.write(length as u32 | (level * IS_DATA));
            let target = record.add(1).cast::<u8>();
            match *bytes {
                [only] => target.write(only),
                [first, second] => target.cast::<[u8; 2]>().write([first, second]),
                _ => target.copy_from_nonoverlapping(bytes.as_ptr(), length),
            }
        }
        self.written.store(position.wrapping_add(1 + length.div_ceil(4)), Release);
        if self.started.load(Relaxed) == self.sent.load(Relaxed) {
            interrupt::DMA_IRQ_0.pend();
        }
    }

    /// Every interrupt leaves an event behind, so none is slept through.
    fn sleep_until(&self, words: usize) {
        while self.unsent() > words {
            cortex_m::asm::wfe();
        }
    }

    async fn drain_to(&self, words: usize) {
        poll_fn(|context| {
            WAKER.register(context.waker());
            self.is_awaited.store(true, SeqCst);
            if self.unsent() <= words { Poll::Ready(()) } else { Poll::Pending }
        })
        .await;
        self.is_awaited.store(false, Relaxed);
    }
}

/// With no more unsent than this, any record fits.
const ROOMY: usize = WORDS - OVERRUN;

#[interrupt]
fn DMA_IRQ_0() {
    pac::DMA.ints(0).write_value(1 << RECEIVER);
    if pac::DMA.ch(RECEIVER).ctrl_trig().read().busy() {
        return;
    }
    let (pins, spi) = (pac::SIO.gpio_out(0), pac::SPI0);
    let mut position = QUEUE.started.load(Relaxed);
    loop {
        while spi.sr().read().bsy() {}
        QUEUE.sent.store(position, Release);
        if position == QUEUE.written.load(Acquire) {
            pins.value_set().write_value(SELECT);
            break;
        }
        let record = QUEUE.record(position);
        // SAFETY: `push` has written this record, and leaves it alone until it is sent.
        let (header, start) = unsafe { (record.read(), record.add(1).read()) };
        let length = (header & !IS_DATA) as usize;
        let level = if header & IS_DATA == 0 { pins.value_clr() } else { pins.value_set() };
        level.write_value(DATA_COMMAND);
        pins.value_clr().write_value(SELECT);
        position = position.wrapping_add(1 + length.div_ceil(4));
        QUEUE.started.store(position, Relaxed);
        if length > MOST_BY_HAND {
            let (sender, receiver) = (pac::DMA.ch(SENDER), pac::DMA.ch(RECEIVER));
            receiver.al1_trans_count_trig().write_value(length as u32);
            sender.read_addr().write_value(record as u32 + 4);
            sender.al1_trans_count_trig().write_value(length as u32);
            break;
        }
        for byte in 0..length {
            spi.dr().write(|data| data.set_data((start >> (8 * byte)) as u8 as u16));
        }
        for _ in 0..length {
            while !spi.sr().read().rne() {}
            spi.dr().read();
        }
    }
    if QUEUE.is_awaited.load(Relaxed) {
        WAKER.wake();
    }
}

/// What the bus takes over.
pub(crate) struct Wires {
    pub(crate) spi: Peri<'static, SPI0>,
    pub(crate) clock: Peri<'static, PIN_18>,
    pub(crate) data: Peri<'static, PIN_19>,
    pub(crate) select: Peri<'static, PIN_17>,
    pub(crate) data_command: Peri<'static, PIN_20>,
    pub(crate) dma: (Peri<'static, DMA_CH0>, Peri<'static, DMA_CH1>),
}

/// 4-wire SPI in mode 3, which on an RP2040 has no idle clocks between bytes.
///
/// A transfer is queued whole or not at all, and chip select rises when the queue runs dry, so a
/// dropped future leaves nothing half done.
pub struct QueuedSpi {
    _spi: spi::Spi<'static, SPI0, spi::Blocking>,
    _pins: [Output<'static>; 2],
    _dma: (Peri<'static, DMA_CH0>, Peri<'static, DMA_CH1>),
}

impl QueuedSpi {
    /// What a transfer costs besides its bytes: the processor's time to encode it, queue it and
    /// start it. The gap on the wire is shorter, but small frames wait for the processor.
    pub const TRANSFER_NS: u32 = 5_000;

    pub(crate) fn new(wires: Wires, most_hz: u32) -> Self {
        let mut config = spi::Config::default();
        config.frequency = most_hz;
        config.polarity = spi::Polarity::IdleHigh;
        config.phase = spi::Phase::CaptureOnSecondTransition;
        let spi = spi::Spi::new_blocking_txonly(wires.spi, wires.clock, wires.data, config);
        let pins =
            [Output::new(wires.select, Level::High), Output::new(wires.data_command, Level::Low)];

        let (sender, receiver) = (pac::DMA.ch(SENDER), pac::DMA.ch(RECEIVER));
        let fifo = pac::SPI0.dr().as_ptr() as u32;
        sender.write_addr().write_value(fifo);
        receiver.read_addr().write_value(fifo);
        receiver.write_addr().write_value(DISCARDED.as_ptr() as u32);
        for (channel, pace) in [(SENDER, TreqSel::SPI0_TX), (RECEIVER, TreqSel::SPI0_RX)] {
            let mut control = pac::dma::regs::CtrlTrig::default();
            control.set_treq_sel(pace);
            control.set_incr_read(channel == SENDER);
            // A channel that chains to itself does not chain.
            control.set_chain_to(channel as u8);
            control.set_en(true);
            pac::DMA.ch(channel).al1_ctrl().write_value(control.0);
        }
        pac::DMA.inte(0).write_value(1 << RECEIVER);
        interrupt::DMA_IRQ_0.set_priority(Priority::P2);
        // SAFETY: no critical section relies on this interrupt being masked.
        unsafe { interrupt::DMA_IRQ_0.enable() };
        Self { _spi: spi, _pins: pins, _dma: wires.dma }
    }

    /// The clock that the dividers give, which is at most the one asked for.
    pub fn clock_hz(&self) -> u32 {
        let prescale = u32::from(pac::SPI0.cpsr().read().cpsdvsr());
        embassy_rp::clocks::clk_peri_freq()
            / prescale
            / (1 + u32::from(pac::SPI0.cr0().read().scr()))
    }
}

impl Interface for QueuedSpi {
    type Kind = kind::Spi;

    fn kind(&self) -> BusKind {
        BusKind::Spi
    }
}

impl Bus for QueuedSpi {
    type Error = Infallible;

    fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), Infallible> {
        QUEUE.sleep_until(ROOMY);
        QUEUE.push(payload, bytes);
        Ok(())
    }

    fn finish(&mut self) -> Result<(), Infallible> {
        QUEUE.sleep_until(0);
        Ok(())
    }
}

impl AsyncBus for QueuedSpi {
    type Error = Infallible;

    async fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), Infallible> {
        if QUEUE.unsent() > ROOMY {
            QUEUE.drain_to(ROOMY).await;
        }
        QUEUE.push(payload, bytes);
        Ok(())
    }

    async fn finish(&mut self) -> Result<(), Infallible> {
        QUEUE.drain_to(0).await;
        Ok(())
    }
}
