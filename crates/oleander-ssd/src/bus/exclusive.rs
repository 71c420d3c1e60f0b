//! 4-wire SPI on a bus that the panel has to itself.

use embedded_hal::{digital::OutputPin, spi::SpiBus};
use embedded_hal_async::spi::SpiBus as AsyncSpiBus;

use super::{AsyncBus, Bus, BusKind, Interface, Payload, kind};

/// SPI in mode 0 or 3 with D/C and chip select pins, blocking or async as the `SpiBus` is.
///
/// Chip select stays low through an update. So the SSD1338 gets the NOP that it wants between its
/// pixels and chip select rising, which no `SpiDevice` can give it. Chip select also rises when a
/// future is dropped, where embedded-hal-bus's `ExclusiveDevice` leaves it low.
#[derive(Debug)]
pub struct ExclusiveSpi<S, DC, CS> {
    bus: S,
    dc: DC,
    select: CS,
    state: State,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum State {
    /// Bytes may still be going out, and chip select may be at either level.
    Unknown,
    Idle,
    Selected,
}

/// Why a transfer on [`ExclusiveSpi`] failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ExclusiveSpiError<S, P> {
    /// The SPI bus failed.
    Bus(S),
    /// The D/C pin failed.
    DataCommand(P),
    /// The chip select pin failed.
    Select(P),
}

impl<S, DC: OutputPin, CS: OutputPin<Error = DC::Error>> ExclusiveSpi<S, DC, CS> {
    /// A bus on an `SpiBus`, the D/C pin and the chip select pin.
    pub const fn new(bus: S, dc: DC, select: CS) -> Self {
        Self { bus, dc, select, state: State::Unknown }
    }

    /// Gives back the bus, D/C and chip select.
    pub fn release(self) -> (S, DC, CS) {
        (self.bus, self.dc, self.select)
    }

    fn deselect<E>(&mut self) -> Result<(), ExclusiveSpiError<E, DC::Error>> {
        if core::mem::replace(&mut self.state, State::Unknown) != State::Idle {
            self.select.set_high().map_err(ExclusiveSpiError::Select)?;
        }
        self.state = State::Idle;
        Ok(())
    }
}

/// A transfer under way. Unless it is completed, it lets the chip go.
struct Transfer<'a, S, DC, CS: OutputPin>(&'a mut ExclusiveSpi<S, DC, CS>);

impl<'a, S, DC: OutputPin, CS: OutputPin<Error = DC::Error>> Transfer<'a, S, DC, CS> {
    /// The bus has been flushed.
    fn start<E>(
        spi: &'a mut ExclusiveSpi<S, DC, CS>,
        payload: Payload,
    ) -> Result<Self, ExclusiveSpiError<E, DC::Error>> {
        if spi.state == State::Unknown {
            spi.deselect()?;
        }
        let was = core::mem::replace(&mut spi.state, State::Unknown);
        let transfer = Self(spi);
        let level = (payload != Payload::Command).into();
        transfer.0.dc.set_state(level).map_err(ExclusiveSpiError::DataCommand)?;
        if was != State::Selected {
            transfer.0.select.set_low().map_err(ExclusiveSpiError::Select)?;
        }
        Ok(transfer)
    }

    fn complete(self) {
        self.0.state = State::Selected;
    }
}

impl<S, DC, CS: OutputPin> Drop for Transfer<'_, S, DC, CS> {
    fn drop(&mut self) {
        if self.0.state != State::Selected {
            // The next transfer tries again, and reports a failure.
            let _ = self.0.select.set_high();
        }
    }
}

impl<S, DC, CS> Interface for ExclusiveSpi<S, DC, CS> {
    type Kind = kind::Spi;

    fn kind(&self) -> BusKind {
        BusKind::Spi
    }

    fn takes_long_transfers(&self) -> bool {
        true
    }
}

impl<S: SpiBus, DC: OutputPin, CS: OutputPin<Error = DC::Error>> Bus for ExclusiveSpi<S, DC, CS> {
    type Error = ExclusiveSpiError<S::Error, DC::Error>;

    fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), Self::Error> {
        if self.state == State::Unknown {
            self.bus.flush().map_err(ExclusiveSpiError::Bus)?;
        }
        let transfer = Transfer::start(self, payload)?;
        let written = transfer.0.bus.write(bytes);
        written.and(transfer.0.bus.flush()).map_err(ExclusiveSpiError::Bus)?;
        transfer.complete();
        Ok(())
    }

    fn finish(&mut self) -> Result<(), Self::Error> {
        if self.state == State::Selected { self.deselect() } else { Ok(()) }
    }
}

impl<S: AsyncSpiBus, DC: OutputPin, CS: OutputPin<Error = DC::Error>> AsyncBus
    for ExclusiveSpi<S, DC, CS>
{
    type Error = ExclusiveSpiError<S::Error, DC::Error>;

    async fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), Self::Error> {
        if self.state == State::Unknown {
            self.bus.flush().await.map_err(ExclusiveSpiError::Bus)?;
        }
        let transfer = Transfer::start(self, payload)?;
        let written = transfer.0.bus.write(bytes).await;
        written.and(transfer.0.bus.flush().await).map_err(ExclusiveSpiError::Bus)?;
        transfer.complete();
        Ok(())
    }

    async fn finish(&mut self) -> Result<(), Self::Error> {
        if self.state == State::Selected { self.deselect() } else { Ok(()) }
    }
}
