//! A run in a window.

use std::time::Duration;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use minifb::WindowOptions;
use oleander::{Input, Instant, Millis};

use super::{
    Session,
    keys::{Command, KEYS, Keys},
    output,
    pace::Pace,
    theme,
};
use crate::{Error, Picture, Rig, Traffic, Wear};

/// The side that a window's picture is enlarged toward.
const ROOMY_SIDE: u32 = 640;

/// Files are looked at, and the title is set, once in this many frames.
const SLOW_FRAMES: u32 = 15;

/// The window is drawn this often, whether or not the bus has finished a frame.
const TICK: Duration = Duration::from_micros(16_667);

#[derive(Clone, Copy, PartialEq)]
enum View {
    Glass,
    Sent,
    Wear,
}

/// The frames since the title was set.
#[derive(Default)]
struct Recent {
    traffic: Traffic,
    frames: u32,
}

pub(super) struct Window {
    window: minifb::Window,
    title: String,
    keys: Keys,
    scale: u8,
    view: View,
}

pub(super) fn open(title: &str, session: &Session<'_>) -> Result<Window, String> {
    let uses_x11 = cfg!(all(unix, not(target_os = "macos")));
    if uses_x11 && std::env::var_os("DISPLAY").is_none_or(|display| display.is_empty()) {
        return Err("DISPLAY is not set".into());
    }
    let size = session.rig.size();
    let scale = session
        .options
        .scale
        .unwrap_or((ROOMY_SIDE / size.width.max(size.height)).clamp(1, 8) as u8);
    let [width, height] = [size.width, size.height].map(|side| side as usize * usize::from(scale));
    let mut window = minifb::Window::new(title, width, height, WindowOptions::default())
        .map_err(|error| format!("{error:?}"))?;
    let keys = Keys::default();
    window.set_input_callback(Box::new(keys.clone()));
    // The loop keeps its own time, as a frame can end between two ticks.
    window.set_target_fps(0);
    Ok(Window { window, title: title.into(), keys, scale, view: View::Glass })
}

impl Window {
    pub(super) fn run(mut self, mut session: Session<'_>) -> Result<(), Error> {
        output::note(KEYS);
        let script = session.script.take().unwrap_or_default();
        let (mut scripted, mut wear) = (script.frames(), Wear::new());
        let (start, mut recent) = (std::time::Instant::now(), Recent::default());
        let (mut last_sent, mut pace, mut ticks) = (None, Pace::default(), 0);
        for round in (0..=u32::MAX).cycle() {
            // What the last frame drew is shown once the bus has carried it.
            let is_free = pace.busy_for(start.elapsed()).is_zero();
            match self.view {
                _ if !is_free => self.window.update(),
                View::Glass => self.show(&dimmed(&session.rig))?,
                // A frame that sent nothing leaves the last that did on show.
                View::Sent => {
                    self.show(&last_sent.clone().unwrap_or_else(|| sent(&session.rig)))?
                }
                View::Wear => self.show(&wear.picture().upright(session.rig.rotation()))?,
            }
            let elapsed = start.elapsed();
            let key = self.keys.take();
            if !self.window.is_open() || key == Some(Command::Quit) {
                break;
            }
            let wheel = self.window.get_scroll_wheel().filter(|&(_, up)| up != 0.0);
            let wheel = wheel.map(|(_, up)| Input::Turn(-up.signum() as i32));
            let is_tick = elapsed >= TICK * (ticks + 1);
            ticks += u32::from(is_tick);
            let script = if is_tick { scripted.next().flatten() } else { None };
            let inputs = [key.and_then(|key| self.press(key)), wheel, script];
            inputs.into_iter().flatten().for_each(|input| pace.queue(input));
            if is_free {
                let now = Instant::from_millis(elapsed.as_millis() as u32);
                pace.take_inputs().into_iter().for_each(|input| session.app.input(input, now));
                session.rig.emulator().mark();
                let traffic = session.frame(now)?;
                pace.send(elapsed, traffic.bus_time());
                recent.traffic += traffic;
                recent.frames += 1;
                if traffic.bytes() > 0 && self.view == View::Sent {
                    last_sent = Some(sent(&session.rig));
                }
            }
            last_sent.take_if(|_| self.view != View::Sent);
            if round % SLOW_FRAMES == 0 {
                wear.add(&session.rig, Millis(SLOW_FRAMES * Millis::FRAME.0));
                self.set_title(std::mem::take(&mut recent));
                reload(&mut session);
            }
            let wait = if is_free { TICK } else { TICK.min(pace.busy_for(elapsed)) };
            std::thread::sleep((elapsed + wait).saturating_sub(start.elapsed()));
        }
        Ok(())
    }

    fn press(&mut self, command: Command) -> Option<Input> {
        let view = match command {
            Command::Give(input) => return Some(input),
            Command::ShowSent => View::Sent,
            Command::ShowWear => View::Wear,
            Command::Quit => return None,
        };
        self.view = if self.view == view { View::Glass } else { view };
        None
    }

    fn set_title(&mut self, Recent { traffic, frames }: Recent) {
        let Some(bytes) = traffic.bytes().checked_div(frames.into()) else { return };
        let millis = traffic.bus_time().as_secs_f64() * 1e3 / f64::from(frames);
        self.window.set_title(&format!("{}: {bytes} bytes, {millis:.1} ms a frame", self.title));
    }

    fn show(&mut self, picture: &Picture) -> Result<(), Error> {
        let (scale, width) = (usize::from(self.scale), picture.size().width as usize);
        let mut buffer = Vec::with_capacity(picture.pixels.len() * scale * scale);
        for row in picture.pixels.chunks(width).flat_map(|row| std::iter::repeat_n(row, scale)) {
            for &[red, green, blue] in row {
                buffer
                    .extend(std::iter::repeat_n(u32::from_be_bytes([0, red, green, blue]), scale));
            }
        }
        let height = buffer.len() / (width * scale);
        self.window.update_with_buffer(&buffer, width * scale, height).map_err(Error::new)
    }
}

/// A file with a mistake in it is reported, and what shows stays.
fn reload(session: &mut Session<'_>) {
    session.app.reload();
    if let Some(path) = session.options.theme.as_ref().filter(|_| session.theme_files.has_changed())
    {
        match theme::load(path, session.rig.size()) {
            Ok((theme, files)) => {
                session.app.set_theme(theme);
                session.theme_files = files;
            }
            Err(error) => output::note(format!("error: {error}")),
        }
    }
}

/// The glass, darkened as the eye would see a lower master current.
fn dimmed(rig: &Rig) -> Picture {
    let level = (f32::from(rig.emulator().settings().master_current()) / 64.0).sqrt().min(1.0);
    let mut picture = rig.picture();
    picture
        .pixels
        .as_flattened_mut()
        .iter_mut()
        .for_each(|channel| *channel = (f32::from(*channel) * level) as u8);
    picture
}

/// The glass at half light, with what the last frame sent tinted.
fn sent(rig: &Rig) -> Picture {
    let emulator = rig.emulator();
    let glass = emulator.glass();
    let tinted = |at| {
        let (color, writes) = (glass.pixel(at), glass.writes(at));
        let [red, green, blue] = match (writes.count(), writes.drawn()) {
            (1.., _) => [127, 0, 80],
            (0, true) => [0, 96, 0],
            (0, false) => [0; 3],
        };
        Rgb888::new(color.r() / 2 + red, color.g() / 2 + green, color.b() / 2 + blue)
    };
    Picture::from_fn(glass.size(), tinted).upright(rig.rotation())
}
