//! Limits, injected faults and dropped futures.

use crate::bench::*;
use core::cell::RefCell;
use embassy_futures::{block_on, poll_once};
use embedded_hal::digital::OutputPin;
use oleander_emulator::wires::{Delay, I2c, Pin, Spi};
use oleander_emulator::{BusError, Chip, Delivery, Emulator, Fault};

/// A black panel that is ready for pixels.
fn writing() -> RefCell<Emulator> {
    let panel = RefCell::new(painted(Chip::Ssd1333, |_, _| 0));
    Pin::dc(&panel).set_high().unwrap();
    panel
}

#[test]
fn a_fault_strikes_once_and_delivers_what_it_was_told_to() {
    use embedded_hal::spi::SpiDevice;
    for (delivery, pixels) in [(Delivery::Nothing, 4), (Delivery::First(2), 5), (Delivery::All, 6)]
    {
        let panel = writing();
        panel.borrow_mut().inject(Fault::transfer(1, delivery));
        let outcomes = [(); 3].map(|()| Spi::new(&panel).write(&[0xFF; 4]));
        assert_eq!(outcomes, [Ok(()), Err(BusError::Injected), Ok(())]);
        assert_eq!(lit(&panel.borrow()).len(), pixels);
        assert_eq!(panel.borrow_mut().take_fault(), None);
    }
}

#[test]
fn a_failed_pin_change_may_or_may_not_happen() {
    for (delivery, still_on) in [(Delivery::Nothing, true), (Delivery::All, false)] {
        let panel = writing();
        panel.borrow_mut().inject(Fault::pin_change(0, delivery));
        assert_eq!(Pin::reset(&panel).set_low(), Err(BusError::Injected));
        assert_eq!(panel.borrow().settings().is_on(), still_on);
    }
}

#[test]
fn long_and_empty_transfers_can_be_refused() {
    use embedded_hal::{i2c::I2c as _, spi::SpiDevice};
    let panel = writing();
    let (mut spi, mut i2c) = (Spi::new(&panel), I2c::new(&panel));
    assert_eq!(spi.write(&[]), Ok(()));
    panel.borrow_mut().set_transfer_limit(Some(32));
    panel.borrow_mut().set_refuse_empty_writes(true);
    let too_long = Err(BusError::TooLong { bytes: 33, limit: 32 });
    assert_eq!([spi.write(&[0xFF; 33]), i2c.write(0x3C, &[0x40; 33])], [too_long; 2]);
    assert_eq!([spi.write(&[]), i2c.write(0x3C, &[])], [Err(BusError::Empty); 2]);
    assert_eq!(spi.write(&[0xFF; 32]), Ok(()));
    assert_eq!(lit(&panel.borrow()).len(), 16);
}

#[test]
fn a_future_dropped_at_its_await_does_nothing() {
    use embedded_hal_async::{delay::DelayNs, i2c::I2c as _, spi::SpiDevice};
    let panel = writing();
    let (mut spi, mut i2c, mut delay) = (Spi::new(&panel), I2c::new(&panel), Delay::new(&panel));
    let before = panel.borrow().now();
    assert!(poll_once(spi.write(&[0xFF; 2])).is_pending());
    assert!(poll_once(i2c.write(0x3C, &[0x40, 1, 1])).is_pending());
    assert!(poll_once(delay.delay_ms(1)).is_pending());
    assert_eq!(panel.borrow().now(), before);

    block_on(spi.write(&[0xFF; 2])).unwrap();
    block_on(i2c.write(0x3C, &[0x40, 1, 1])).unwrap();
    block_on(delay.delay_ms(1));
    assert_eq!((lit(&panel.borrow()).len(), panel.borrow().counters().waits()), (2, 1));
}
