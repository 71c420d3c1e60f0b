//! The times of a parallel cycle.

use crate::bench::*;
use core::{cell::RefCell, time::Duration};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use oleander_emulator::wires::{Delay, Parallel, Pin, Strobe};
use oleander_emulator::{Emulator, Interval, Slip};

/// What is too quick in two cycles with these nanoseconds: after D/C, of the strobe before the data
/// and after it, and from the latch to the next strobe.
fn too_quick(strobe: Strobe, [setup, before, after, rest]: [u32; 4]) -> Vec<Interval> {
    let panel = RefCell::new(Emulator::ready(NHD));
    panel.borrow_mut().set_pin_time(Some(Duration::ZERO));
    let ((mut data, mut latch), mut delay) =
        (Parallel::eight_bit(&panel, strobe), Delay::new(&panel));
    panel.borrow_mut().command(0x5C, &[]);
    Pin::cs(&panel).set_low().unwrap();
    Pin::dc(&panel).set_high().unwrap();
    delay.delay_ns(setup);
    for level in [true, false] {
        latch.set_state((strobe == Strobe::E6800).into()).unwrap();
        delay.delay_ns(before);
        data[0].set_state(level.into()).unwrap();
        delay.delay_ns(after);
        latch.set_state((strobe != Strobe::E6800).into()).unwrap();
        delay.delay_ns(rest);
    }
    let slips = panel.borrow_mut().take_slips();
    let interval = |slip: &Slip| match *slip {
        Slip::TooQuick { interval, .. } => interval,
        other => panic!("{other}"),
    };
    let mut intervals: Vec<_> = slips.first().iter().map(interval).collect();
    intervals.dedup();
    intervals
}

#[test]
fn each_time_may_be_as_short_as_the_specification_says_and_no_shorter() {
    use Interval::{AddressSetup, Cycle, DataHold, DataSetup, Rest};
    use Strobe::{E6800, Wr8080};
    for (strobe, times, expected) in [
        (E6800, [24, 20, 40, 240], &[][..]),
        (Wr8080, [10, 0, 240, 60], &[]),
        (E6800, [23, 20, 40, 240], &[AddressSetup]),
        (Wr8080, [9, 20, 40, 240], &[AddressSetup]),
        (Wr8080, [10, 19, 40, 241], &[Interval::Strobe]),
        (Wr8080, [10, 21, 39, 240], &[DataSetup]),
        (Wr8080, [10, 0, 241, 59], &[Rest]),
        (Wr8080, [10, 0, 150, 149], &[Cycle]),
        (Wr8080, [10, 0, 300, 19], &[Rest, DataHold]),
    ] {
        assert_eq!(too_quick(strobe, times), expected, "{strobe:?} {times:?}");
    }
}
