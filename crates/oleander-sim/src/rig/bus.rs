//! Each of the driver's buses on the emulator's wires.

use std::{cell::RefCell, rc::Rc};

use oleander::ssd::{
    BusKind, I2c, Parallel, Spi, ThreeWireSpi,
    bus::{AsyncBus, Bus, Interface, Payload, SpiError},
};
use oleander_emulator::{
    BusError, Emulator, Observed,
    wires::{self, Pin, Strobe},
};

use crate::trace::record::Recorder;

pub(crate) type Link = Observed<Rc<RefCell<Emulator>>, Recorder>;

/// A bus that is chosen at run time.
pub struct AnyBus(Wires);

enum Wires {
    Spi(Spi<wires::Spi<Link>, Pin<Link>>),
    ThreeWire(ThreeWireSpi<wires::Spi<Link>>),
    I2c(I2c<wires::I2c<Link>>),
    Parallel8(Box<Pins<8>>),
    Parallel16(Box<Pins<16>>),
}

type Pins<const WIDTH: usize> =
    Parallel<[Pin<Link>; WIDTH], Pin<Link>, Pin<Link>, Pin<Link>, wires::Delay<Link>>;

impl AnyBus {
    pub(crate) fn new(kind: BusKind, link: &Link) -> Self {
        let (own, dc, cs) = (link.clone(), Pin::dc(link.clone()), Pin::cs(link.clone()));
        let pace = wires::Delay::new(link.clone());
        Self(match kind {
            BusKind::ThreeWireSpi => {
                Wires::ThreeWire(ThreeWireSpi::new(wires::Spi::three_wire(own)))
            }
            BusKind::I2c => Wires::I2c(I2c::new(wires::I2c::new(own))),
            BusKind::Parallel8 => {
                let (port, strobe) = wires::Parallel::eight_bit(own, Strobe::Wr8080);
                Wires::Parallel8(Box::new(Parallel::i8080(port, dc, strobe, cs).paced(pace)))
            }
            BusKind::Parallel16 => {
                let (port, strobe) = wires::Parallel::sixteen_bit(own, Strobe::Wr8080);
                Wires::Parallel16(Box::new(Parallel::i8080(port, dc, strobe, cs).paced(pace)))
            }
            _ => Wires::Spi(Spi::new(wires::Spi::new(own), dc)),
        })
    }
}

impl Interface for AnyBus {
    type Kind = BusKind;

    fn kind(&self) -> BusKind {
        match &self.0 {
            Wires::Spi(_) => BusKind::Spi,
            Wires::ThreeWire(_) => BusKind::ThreeWireSpi,
            Wires::I2c(_) => BusKind::I2c,
            Wires::Parallel8(_) => BusKind::Parallel8,
            Wires::Parallel16(_) => BusKind::Parallel16,
        }
    }

    fn takes_long_transfers(&self) -> bool {
        matches!(&self.0, Wires::Spi(bus) if bus.takes_long_transfers())
    }
}

fn cause(error: SpiError<BusError, BusError>) -> BusError {
    match error {
        SpiError::Device(cause) | SpiError::DataCommand(cause) => cause,
        _ => BusError::Injected,
    }
}

impl Bus for AnyBus {
    type Error = BusError;

    fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), BusError> {
        match &mut self.0 {
            Wires::Spi(bus) => Bus::send(bus, payload, bytes).map_err(cause),
            Wires::ThreeWire(bus) => Bus::send(bus, payload, bytes),
            Wires::I2c(bus) => Bus::send(bus, payload, bytes),
            Wires::Parallel8(bus) => bus.send(payload, bytes),
            Wires::Parallel16(bus) => bus.send(payload, bytes),
        }
    }
}

/// Parallel buses are blocking, so their futures are ready at once.
impl AsyncBus for AnyBus {
    type Error = BusError;

    async fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), BusError> {
        match &mut self.0 {
            Wires::Spi(bus) => AsyncBus::send(bus, payload, bytes).await.map_err(cause),
            Wires::ThreeWire(bus) => AsyncBus::send(bus, payload, bytes).await,
            Wires::I2c(bus) => AsyncBus::send(bus, payload, bytes).await,
            Wires::Parallel8(_) | Wires::Parallel16(_) => Bus::send(self, payload, bytes),
        }
    }
}
