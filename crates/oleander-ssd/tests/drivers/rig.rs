//! A display wired to an emulated panel, over any bus.

use std::{
    cell::{RefCell, RefMut},
    rc::Rc,
};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use oleander_emulator::{
    BusError, Emulator, Event, Module, Observed, Observer,
    wires::{self, Delay, Pin, Strobe},
};
use oleander_ssd::{
    BusKind, Display, I2c, Panel, Parallel, Rotation, Spi, ThreeWireSpi,
    bus::{AsyncBus, Bus, Interface, Payload, SpiError},
    chip::{AnyChip, Controller},
};

/// The decoded stream: each opcode with the parameters or pixels that followed it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Log(Rc<RefCell<Vec<Vec<u8>>>>);

impl Observer for Log {
    fn observe(&self, event: Event<'_>) {
        let mut log = self.0.borrow_mut();
        match (event, log.last_mut()) {
            (Event::Opcode(opcode), _) => log.push(vec![opcode]),
            (Event::Parameters(bytes) | Event::Pixels(bytes), Some(last)) => last.extend(bytes),
            (Event::Pixels(bytes), None) => log.push(bytes.to_vec()),
            _ => {}
        }
    }
}

pub(crate) type Link = Observed<Rc<RefCell<Emulator>>, Log>;

type Line = Pin<Link>;

/// One of our buses on the emulator's wires.
pub(crate) enum AnyBus {
    Spi(Spi<wires::Spi<Link>, Pin<Link>>),
    ThreeWire(ThreeWireSpi<wires::Spi<Link>>),
    I2c(I2c<wires::I2c<Link>>),
    Parallel(Box<dyn Bus<Kind = oleander_ssd::bus::kind::Parallel8, Error = BusError>>),
    Wide(Box<dyn Bus<Kind = oleander_ssd::bus::kind::Parallel16, Error = BusError>>),
}

impl AnyBus {
    fn new(kind: BusKind, strobe: Strobe, link: &Link) -> Self {
        fn parallel<P>(
            strobe: Strobe,
            (port, latch): (P, Pin<Link>),
            link: &Link,
        ) -> Box<Parallel<P, Line, Line, Line>> {
            let new = if strobe == Strobe::Wr8080 { Parallel::i8080 } else { Parallel::m6800 };
            Box::new(new(port, Pin::dc(link.clone()), latch, Pin::cs(link.clone())))
        }
        let own = link.clone();
        match kind {
            BusKind::Spi => Self::Spi(Spi::new(wires::Spi::new(own), Pin::dc(link.clone()))),
            BusKind::ThreeWireSpi => {
                Self::ThreeWire(ThreeWireSpi::new(wires::Spi::three_wire(own)))
            }
            BusKind::I2c => Self::I2c(I2c::new(wires::I2c::new(own))),
            BusKind::Parallel8 => {
                Self::Parallel(parallel(strobe, wires::Parallel::eight_bit(own, strobe), link))
            }
            _ => Self::Wide(parallel(strobe, wires::Parallel::sixteen_bit(own, strobe), link)),
        }
    }
}

impl Interface for AnyBus {
    type Kind = BusKind;

    fn kind(&self) -> BusKind {
        match self {
            Self::Spi(bus) => bus.kind(),
            Self::ThreeWire(bus) => bus.kind(),
            Self::I2c(bus) => bus.kind(),
            Self::Parallel(bus) => bus.kind(),
            Self::Wide(bus) => bus.kind(),
        }
    }
}

fn cause(error: SpiError<BusError, BusError>) -> BusError {
    match error {
        SpiError::Device(cause) | SpiError::DataCommand(cause) => cause,
        other => panic!("{other:?}"),
    }
}

impl Bus for AnyBus {
    type Error = BusError;

    fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), BusError> {
        match self {
            Self::Spi(bus) => Bus::send(bus, payload, bytes).map_err(cause),
            Self::ThreeWire(bus) => Bus::send(bus, payload, bytes),
            Self::I2c(bus) => Bus::send(bus, payload, bytes),
            Self::Parallel(bus) => bus.send(payload, bytes),
            Self::Wide(bus) => bus.send(payload, bytes),
        }
    }
}

impl AsyncBus for AnyBus {
    type Error = BusError;

    async fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), BusError> {
        match self {
            Self::Spi(bus) => AsyncBus::send(bus, payload, bytes).await.map_err(cause),
            Self::ThreeWire(bus) => AsyncBus::send(bus, payload, bytes).await,
            Self::I2c(bus) => AsyncBus::send(bus, payload, bytes).await,
            Self::Parallel(_) | Self::Wide(_) => panic!("parallel buses are blocking"),
        }
    }
}

pub(crate) type Driver<C = AnyChip> = Display<C, AnyBus, Pin<Link>, Delay<Link>>;

pub(crate) fn is_serial(bus: BusKind) -> bool {
    !matches!(bus, BusKind::Parallel8 | BusKind::Parallel16)
}

/// The emulated panel, and how the viewer is turned against it.
pub(crate) struct Bench {
    emulator: Rc<RefCell<Emulator>>,
    log: Log,
    pub(crate) rotation: Rotation,
    pub(crate) mirrored: bool,
}

impl Bench {
    pub(crate) fn new(module: Module) -> Self {
        let mut emulator = Emulator::new(module);
        emulator.set_refuse_empty_writes(true);
        Self {
            emulator: Rc::new(RefCell::new(emulator)),
            log: Log::default(),
            rotation: Rotation::Deg0,
            mirrored: false,
        }
    }

    /// The emulator's own preset of the panel's name.
    pub(crate) fn of<C: Controller>(panel: Panel<C>) -> Self {
        Self::new(Module::named(panel.name()).unwrap())
    }

    pub(crate) fn link(&self) -> Link {
        Observed::new(self.emulator.clone(), self.log.clone())
    }

    pub(crate) fn wire<C: Controller>(
        &self,
        panel: Panel<C>,
        bus: BusKind,
        strobe: Strobe,
    ) -> Driver<C> {
        let bus = AnyBus::new(bus, strobe, &self.link());
        Display::try_new(panel, bus, Pin::reset(self.link()), Delay::new(self.link())).unwrap()
    }

    pub(crate) fn turn<C: Controller>(
        &mut self,
        display: &mut Driver<C>,
        rotation: Rotation,
        mirrored: bool,
    ) {
        display.set_rotation(rotation);
        display.set_mirrored(mirrored);
        (self.rotation, self.mirrored) = (rotation, mirrored);
    }

    pub(crate) fn chip(&self) -> RefMut<'_, Emulator> {
        self.emulator.borrow_mut()
    }

    /// The commands since the last call.
    pub(crate) fn sent(&self) -> Vec<Vec<u8>> {
        self.log.0.take()
    }

    /// The glass in the viewer's reading order.
    pub(crate) fn seen(&self) -> Vec<Rgb888> {
        let chip = self.chip();
        let Size { width, height } = chip.glass().size();
        let (width, height) = (width as usize, height as usize);
        let mut rgb = vec![0; width * height * 3];
        chip.glass().read_rgb(&mut rgb);
        let quarter = matches!(self.rotation, Rotation::Deg90 | Rotation::Deg270);
        let across = if quarter { height } else { width };
        let pixel = |index: usize| {
            let (x, y) = (index % across, index / across);
            let x = if self.mirrored { across - 1 - x } else { x };
            let (x, y) = match self.rotation {
                Rotation::Deg0 => (x, y),
                Rotation::Deg90 => (width - 1 - y, x),
                Rotation::Deg180 => (width - 1 - x, height - 1 - y),
                Rotation::Deg270 => (y, height - 1 - x),
            };
            let at = (y * width + x) * 3;
            Rgb888::new(rgb[at], rgb[at + 1], rgb[at + 2])
        };
        (0..width * height).map(pixel).collect()
    }

    #[track_caller]
    pub(crate) fn assert_no_slips(&self, context: &str) {
        let slips = self.chip().take_slips();
        assert_eq!(slips.count(), 0, "{context}: {slips:?}");
    }
}

/// A preset on its emulator.
pub(crate) fn rig<C: Controller>(panel: Panel<C>, bus: BusKind) -> (Bench, Driver<C>) {
    let bench = Bench::of(panel);
    let display = bench.wire(panel, bus, Strobe::Wr8080);
    (bench, display)
}
