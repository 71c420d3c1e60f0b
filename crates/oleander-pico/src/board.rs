//! Runs firmware in rp2040js, and feeds what it sends to the emulated panel.

use std::{
    cell::RefCell,
    fmt::Write as _,
    io::Write as _,
    num::NonZeroU32,
    ops::Range,
    process::{Command, Stdio},
    time::Duration,
};

use embedded_hal::{digital::OutputPin, spi::SpiDevice};
use oleander::ssd::Rotation;
use oleander_sim::{
    Picture,
    emulator::{
        Bus, Emulator, Module,
        wires::{Pin, Spi},
    },
};

use crate::{Result, firmware::Firmware, knob};

const RUNNER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/rp2040/run.js");
const MODULE: Module = Module::NHD_1_91_176176B;

/// The run ends at `time` or after so many `frames`.
pub(crate) struct Job<'a> {
    pub(crate) edges: &'a [(Duration, u8, bool)],
    pub(crate) time: Duration,
    pub(crate) frames: usize,
    pub(crate) profiled: Range<usize>,
}

/// What happened while GP22 was high.
pub(crate) struct Frame {
    pub(crate) start: Duration,
    pub(crate) first_byte: Option<Duration>,
    /// From the call to its return, by when the last byte is out.
    pub(crate) time: Duration,
    pub(crate) bytes: u64,
    pub(crate) foreign: Duration,
    pub(crate) picture: Picture,
}

#[derive(Default)]
pub(crate) struct Run {
    pub(crate) frames: Vec<Frame>,
    /// Addresses, and the cycles spent there.
    pub(crate) cycles: Vec<(u32, u64)>,
    pub(crate) stack: u32,
    pub(crate) ram: Vec<u8>,
}

/// Fails on a protocol slip, on visible noise, and if the firmware faults.
pub(crate) fn run(firmware: &Firmware, job: &Job<'_>) -> Result<Run> {
    let panel = RefCell::new(Emulator::new(MODULE));
    // The bytes come with their times, so the panel's own model of the bus must add none.
    panel.borrow_mut().set_clock(Some(NonZeroU32::MAX));
    panel.borrow_mut().set_transfer_cost(Duration::ZERO);
    panel.borrow_mut().watch_foreign();
    let (mut run, mut start, mut first_byte) = (Run::default(), Duration::ZERO, None);
    for line in emulate(firmware, job)?.lines() {
        let [kind, nanos, value] = line.splitn(3, ' ').collect::<Vec<_>>()[..] else {
            return Err(format!("rp2040js printed `{line}`").into());
        };
        let now = Duration::from_nanos(nanos.parse()?);
        let passed = now.saturating_sub(panel.borrow().now());
        panel.borrow_mut().advance(passed);
        match (kind, value) {
            ("command" | "data", hex) => {
                first_byte.get_or_insert(now);
                Pin::dc(&panel).set_state((kind == "data").into())?;
                Spi::new(&panel).write(&from_hex(hex)?)?;
            }
            ("reset", level) => Pin::reset(&panel).set_state((level == "1").into())?,
            ("frame", "1") => (start, first_byte) = (now, None),
            ("frame", _) => {
                let mut panel = panel.borrow_mut();
                run.frames.push(Frame {
                    start,
                    first_byte,
                    time: now - start,
                    bytes: panel.take_counters().bytes(),
                    foreign: panel.take_foreign().longest(),
                    picture: Picture::of_glass(&panel, Rotation::Deg0),
                });
            }
            ("cycles", pair) => {
                let (address, cycles) = pair.split_once(' ').unwrap_or_default();
                run.cycles.push((address.parse()?, cycles.parse()?));
            }
            ("stack", bytes) => run.stack = bytes.parse()?,
            ("ram", hex) => run.ram = from_hex(hex)?,
            _ => return Err(format!("at {now:?}: {value}").into()),
        }
        if !panel.borrow().slips().is_empty() {
            return Err(format!("at {now:?}: {}", panel.borrow().slips()).into());
        }
    }
    if panel.borrow().noise_was_visible() {
        return Err("the glass showed the noise in its RAM".into());
    }
    if run.frames.is_empty() {
        return Err("no frame ended: GP22 must be high during each".into());
    }
    Ok(run)
}

fn emulate(firmware: &Firmware, job: &Job<'_>) -> Result<String> {
    let mut flash = String::new();
    firmware.flash.iter().try_for_each(|byte| write!(flash, "{byte:02x}"))?;
    let nanos = |time: Duration| time.as_nanos() as u64;
    let edges: Vec<_> = job.edges.iter().map(|&(at, pin, level)| (nanos(at), pin, level)).collect();
    let job = serde_json::json!({
        "flash": flash,
        "pulled_up": knob::PINS,
        "edges": edges,
        "nanos": nanos(job.time),
        "frames": job.frames,
        "profile": [job.profiled.start, job.profiled.end],
        "fastest_hz": MODULE.chip().clock_limit(Bus::Spi),
    });
    let mut node = Command::new("node");
    let node = node.arg(RUNNER).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
    let mut node = node.map_err(|error| format!("cannot run `node`: {error}"))?;
    let sent = node.stdin.take().map(|mut input| input.write_all(job.to_string().as_bytes()));
    let output = node.wait_with_output()?;
    if !output.status.success() {
        return Err("rp2040js failed; `.ci/pico` installs it".into());
    }
    sent.transpose()?;
    Ok(String::from_utf8(output.stdout)?)
}

fn from_hex(hex: &str) -> Result<Vec<u8>> {
    let byte = |pair| Ok(u8::from_str_radix(std::str::from_utf8(pair)?, 16)?);
    hex.as_bytes().chunks(2).map(byte).collect()
}
