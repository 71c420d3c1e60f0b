//! A run with no window, into files and figures.

use std::path::Path;

use oleander::{Instant, Millis, Spacer, Ui, themes};
use oleander_build::file;

use super::{
    Session,
    output::{self, Progress},
    report::{Report, Tally},
};
use crate::{Error, Traffic, Wear, movie::Movie, trace::replay::LARGEST_FILE};

const MOST_GIF_FRAMES: u32 = 20_000;

/// A script is followed by this many frames, so that its last input has played out.
const FRAMES_AFTER_SCRIPT: u32 = 30;

pub(super) fn run(title: &str, mut session: Session<'_>) -> Result<(), Error> {
    let options = session.options.clone();
    let script = session.script.take().unwrap_or_else(|| session.app.tour());
    let frames = options.frames.unwrap_or(match script.frames().len() as u32 {
        0 => session.app.steps(),
        length => length + FRAMES_AFTER_SCRIPT,
    });
    if options.gif.is_some() && frames > MOST_GIF_FRAMES {
        return Err(Error::new(format!(
            "a GIF holds at most {MOST_GIF_FRAMES} frames, not {frames}"
        )));
    }
    check_outputs(options.outputs().map(AsRef::as_ref).collect())?;
    if options.trace.is_some() {
        session.rig.record();
    }

    let scale = options.scale.unwrap_or(1);
    let (mut movie, mut wear) = (Movie::new(scale), Wear::new());
    let (mut first_paint, mut later, mut changed_pixels) =
        (Traffic::default(), Tally::default(), 0);
    let (mut inputs, mut picture) = (script.frames(), session.rig.picture());
    let mut progress = Progress::new();
    for frame in 0..=frames {
        let now = Instant::from_millis(frame * Millis::FRAME.0);
        if frame > 0
            && let Some(input) = inputs.next().flatten()
        {
            session.app.input(input, now);
        }
        let traffic = session.frame(now)?;
        if traffic.bytes() > 0 {
            let before = std::mem::replace(&mut picture, session.rig.picture());
            changed_pixels += if frame > 0 { before.differences(&picture) as u64 } else { 0 };
        }
        match frame {
            0 => first_paint = traffic,
            _ => later.add(traffic),
        }
        if options.gif.is_some() {
            movie.add(&picture);
        }
        if options.wear.is_some() {
            wear.add(&session.rig, Millis::FRAME);
        }
        if let Some(path) = &options.trace
            && session.rig.trace_length() as u64 > LARGEST_FILE
        {
            return Err(Error::in_file(
                path,
                format!("the trace passes 512 MiB at frame {frame}; ask for fewer frames"),
            ));
        }
        progress.show(frame, frames);
    }
    drop(progress);

    let trace = session.rig.take_trace();
    let slips = session.rig.emulator().take_slips().count();
    let full_frame = full_frame(&mut session, Instant::from_millis(frames * Millis::FRAME.0))?;
    if let Some(path) = &options.png {
        picture.scaled(scale).save(path)?;
    }
    if let Some(path) = &options.gif {
        movie.save(path)?;
    }
    if let Some(path) = &options.trace {
        file::write_atomic(path, trace.as_bytes())?;
    }
    if let Some(path) = &options.wear {
        wear.picture().upright(session.rig.rotation()).scaled(scale).save(path)?;
    }
    let (panel, bus) = (session.rig.driver().panel().name(), options.bus().name());
    let report =
        Report { title, panel, bus, frames, first_paint, later, full_frame, changed_pixels, slips };
    output::print(&if options.json { report.json() } else { report.text() })
}

/// What one more frame costs when it is sent whole, by raw writes.
fn full_frame(session: &mut Session<'_>, now: Instant) -> Result<Traffic, Error> {
    // A picture of its own, because the app's may have gone to sleep.
    let mut blank = Ui::new(themes::NIGHT, Spacer);
    session.rig.forbid_acceleration();
    let mut traffic = Traffic::default();
    // The first of the two may have to undo the chip's scrolling.
    for _ in 0..2 {
        blank.repaint();
        blank.present(session.rig.driver(), now).map_err(Error::new)?;
        traffic = session.rig.end_frame(Millis::FRAME);
    }
    Ok(traffic)
}

/// Refuses at once what could not be written at the end, so that no file is written without the rest.
fn check_outputs(paths: Vec<&Path>) -> Result<(), Error> {
    for (index, path) in paths.iter().enumerate() {
        if paths[..index].contains(path) {
            return Err(Error::in_file(path, "two outputs are to go to this one file"));
        }
        file::check_writable(path)?;
    }
    Ok(())
}
