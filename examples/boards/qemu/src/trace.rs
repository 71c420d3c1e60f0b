//! A bus that writes a trace to the host, through semihosting.

use cortex_m_semihosting::hio::{self, HostStream};
use oleander::ssd::{
    BusKind,
    bus::{Bus, Interface, Payload, kind},
};

/// Stands for 4-wire SPI.
#[derive(Clone, Copy)]
pub struct Trace(HostStream);

impl Trace {
    /// A trace on the host's standard output.
    pub fn open() -> Option<Self> {
        hio::hstdout().ok().map(Self)
    }

    /// Marks the end of a frame.
    pub fn end_frame(&mut self) {
        let _ = self.0.write_all(b"frame\n");
    }
}

impl Interface for Trace {
    type Kind = kind::Spi;

    fn kind(&self) -> BusKind {
        BusKind::Spi
    }
}

impl Bus for Trace {
    type Error = ();

    fn send(&mut self, payload: Payload, bytes: &[u8]) -> Result<(), ()> {
        const HEX: &[u8; 16] = b"0123456789ABCDEF";
        if payload != Payload::Command {
            self.0.write_all(b"data ")?;
        }
        for chunk in bytes.chunks(16) {
            let mut text = [[b' '; 3]; 16];
            for (word, byte) in text.iter_mut().zip(chunk) {
                (word[0], word[1]) = (HEX[usize::from(byte >> 4)], HEX[usize::from(byte & 15)]);
            }
            self.0.write_all(text[..chunk.len()].as_flattened())?;
        }
        self.0.write_all(b"\n")
    }
}
