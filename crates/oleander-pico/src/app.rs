//! `emulated-pico app`: any firmware, with a hand on the knob.

use std::{path::PathBuf, time::Duration};

use oleander::{Input, Instant, Millis, Size};
use oleander_sim::{Picture, Script, SimDisplay};

use crate::{
    Result,
    board::{self, Frame, Job},
    figures::{self, Figures, millis},
    firmware::Firmware,
    knob::Hand,
};

/// The run goes on this long after the script, so that its last input has played out.
const SETTLING: Duration = Duration::from_millis(600);

#[derive(clap::Args)]
pub(crate) struct App {
    /// The firmware
    elf: PathBuf,
    /// What the hand does from power-up on: lines of `turn N`, `press`, `back` or `wait MS`
    #[arg(long, value_name = "FILE")]
    script: Option<PathBuf>,
    /// The milliseconds that a detent takes
    #[arg(long, value_name = "MS", default_value_t = 5)]
    detent: u16,
    /// Fail unless the last picture is the fan app's in the simulator after the same input
    #[arg(long)]
    fan: bool,
    /// Fail unless the last picture is this PNG
    #[arg(long, value_name = "FILE")]
    expect: Option<PathBuf>,
    /// Fail if any frame after the first paint takes longer
    #[arg(long, value_name = "MS")]
    slowest: Option<f64>,
    /// Write the last picture as a PNG
    #[arg(long, value_name = "FILE")]
    png: Option<PathBuf>,
    /// List every input, and every frame that sent anything
    #[arg(long)]
    list: bool,
    /// Print a static at the end, as 32-bit words
    #[arg(long, value_name = "NAME")]
    read: Vec<String>,
    /// Print where the cycles of the frames after the first paint went
    #[arg(long)]
    profile: bool,
}

impl App {
    pub(crate) fn run(self) -> Result<()> {
        let firmware = Firmware::load(&self.elf)?;
        let script = self.script.as_ref().map(Script::load).transpose()?.unwrap_or_default();
        let hand = Hand::play(&script, Duration::from_millis(self.detent.into()))?;
        let profiled = if self.profile { 1..usize::MAX } else { 0..0 };
        let job =
            Job { edges: &hand.edges, time: hand.end + SETTLING, frames: usize::MAX, profiled };
        let run = board::run(&firmware, &job)?;

        let sent: Vec<_> = run.frames.iter().filter(|frame| frame.bytes > 0).collect();
        let (Some(last), [_first_paint, later @ ..]) = (sent.last(), &sent[..]) else {
            return Err("the firmware sent nothing".into());
        };
        if self.list {
            list(&hand, &sent);
        }
        let figures = Figures::of(later.iter().copied());
        let Figures { mean, slowest, foreign, .. } = figures;
        println!(
            "{} frames: {mean:.2} ms on average, {slowest:.2} at the slowest, foreign for {foreign:.2}; \
             {} B of flash, {} of statics, {} of stack",
            later.len(),
            firmware.flash.len(),
            firmware.statics,
            run.stack
        );
        for name in &self.read {
            let words = run.ram[firmware.find_static(name)?].chunks(4);
            let word =
                |bytes: &[u8]| bytes.iter().rfold(0, |word, &byte| word << 8 | u32::from(byte));
            println!("{name}: {:?}", words.map(word).collect::<Vec<_>>());
        }
        if self.profile {
            figures::print_profile(&run, &firmware, later.len());
        }
        self.png.iter().try_for_each(|path| last.picture.save(path))?;

        let expected = self.expect.as_ref().map(Picture::load).transpose()?;
        for expected in expected.into_iter().chain(self.fan.then(|| simulate_fan(&hand, job.time)))
        {
            if let wrong @ 1.. = last.picture.differences(&expected) {
                return Err(format!("{wrong} pixels of the last picture are wrong").into());
            }
        }
        figures.check_steady("the app")?;
        self.slowest.map_or(Ok(()), |limit| figures::check("the slowest frame", slowest, limit))
    }
}

fn list(hand: &Hand, frames: &[&Frame]) {
    let inputs = hand.inputs.iter().map(|&(at, input)| (at, format!("{input:?}")));
    let frames = frames.iter().map(|frame| {
        let Frame { start, time, bytes, foreign, .. } = **frame;
        let [first, time, foreign] = [frame.first_byte.unwrap_or(start), time, foreign].map(millis);
        (
            start,
            format!(
                "frame of {time:.2} ms: {bytes} bytes from {first:.2}, foreign for {foreign:.2}"
            ),
        )
    });
    let mut events: Vec<_> = inputs.chain(frames).collect();
    events.sort();
    events.iter().for_each(|(at, event)| println!("{:>9.2} {event}", millis(*at)));
}

/// The fan app's picture at `end`, had it missed none of the hand's inputs.
fn simulate_fan(hand: &Hand, end: Duration) -> Picture {
    let (mut ui, mut display) = (fan_app::new(), SimDisplay::new(Size::new(176, 176)));
    let mut inputs = hand.inputs.iter().peekable();
    for time in (0..end.as_millis() as u32).step_by(Millis::FRAME.0 as usize) {
        let now = Instant::from_millis(time);
        let is_past = |input: &&(Duration, Input)| input.0.as_millis() <= time.into();
        while let Some(&(_, input)) = inputs.next_if(is_past) {
            ui.input(input);
            fan_app::update(&mut ui, now);
        }
        fan_app::update(&mut ui, now);
        let Ok(_) = ui.present(&mut display, now);
    }
    display.picture()
}
