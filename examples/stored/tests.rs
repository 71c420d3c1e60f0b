//! The settings outlast a restart, and a power cut at any byte of a write or an erase.

use std::{
    cell::{Cell, RefCell},
    io::{self, Cursor, Read, Seek, SeekFrom, Write},
    rc::Rc,
};

use Input::{Back, Press, Turn};
use embassy_futures::block_on;
use oleander::prelude::*;
use oleander_sim::Harness;

use crate::{
    boot,
    config::Config,
    flash::{ERASED, Flash},
    store::Store,
};

/// Memory that loses its power after some bytes have been written.
#[derive(Clone)]
struct Cells {
    bytes: Rc<RefCell<Cursor<Vec<u8>>>>,
    power: Rc<Cell<usize>>,
}

impl Cells {
    fn new(bytes: &[u8], power: usize) -> Self {
        Self {
            bytes: Rc::new(RefCell::new(Cursor::new(bytes.to_vec()))),
            power: Rc::new(power.into()),
        }
    }

    fn contents(&self) -> Vec<u8> {
        self.bytes.borrow().get_ref().clone()
    }

    fn store(&self) -> Store<Flash<Self>> {
        Store::new(Flash(self.clone()))
    }
}

impl Read for Cells {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        self.bytes.borrow_mut().read(bytes)
    }
}

impl Seek for Cells {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.bytes.borrow_mut().seek(to)
    }
}

impl Write for Cells {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let count = bytes.len().min(self.power.get());
        self.power.update(|power| power - count);
        self.bytes.borrow_mut().write(&bytes[..count])
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn only_a_confirmed_change_is_written_and_it_is_there_at_the_next_boot() {
    let cells = Cells::new(&ERASED, usize::MAX);
    let (ui, logic) = boot(Flash(cells.clone()));
    let mut test = Harness::new(ui).with_logic(logic);
    for input in [Turn(1), Press, Turn(3), Back, Press, Press, Press, Turn(2)] {
        test.input(input);
    }
    assert_eq!(cells.contents(), ERASED);
    test.input(Press);
    assert_eq!(boot(Flash(cells)).0.menu.target.value(), 215);
}

#[test]
fn a_power_cut_at_any_byte_leaves_the_old_settings_or_the_new() {
    let numbered = |number: u8| Config { brightness: number, ..Config::default() };
    let (mut before, mut most_bytes) = (ERASED.to_vec(), 0);
    // Enough saves to fill both pages more than once.
    for number in 71..100 {
        for power in 0.. {
            let cut = Cells::new(&before, power);
            let is_saved = block_on(cut.store().save(&numbered(number))).is_ok();
            let mut rebooted = Cells::new(&cut.contents(), usize::MAX).store();
            let loaded = block_on(rebooted.load()).unwrap();
            assert!(
                loaded == numbered(number) || (!is_saved && loaded == numbered(number - 1)),
                "{number} {power}"
            );
            block_on(rebooted.save(&numbered(1))).unwrap();
            assert_eq!(block_on(rebooted.load()).unwrap(), numbered(1));
            if is_saved {
                (before, most_bytes) = (cut.contents(), most_bytes.max(power));
                break;
            }
        }
    }
    assert!(most_bytes > ERASED.len() / 2, "no erase was interrupted");
}
