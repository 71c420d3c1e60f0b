//! The figures of a run, as text or JSON.

use oleander::Millis;

use crate::Traffic;

pub(super) struct Report<'a> {
    pub(super) title: &'a str,
    pub(super) panel: &'a str,
    pub(super) bus: &'a str,
    pub(super) frames: u32,
    pub(super) first_paint: Traffic,
    pub(super) later: Tally,
    pub(super) full_frame: Traffic,
    pub(super) changed_pixels: u64,
    pub(super) slips: usize,
}

/// The frames after the first paint.
#[derive(Default)]
pub(super) struct Tally {
    total: Traffic,
    slowest: Traffic,
    /// Those that the bus cannot send before the next is due.
    late: u32,
}

impl Tally {
    pub(super) fn add(&mut self, frame: Traffic) {
        self.total += frame;
        self.slowest = std::cmp::max_by_key(self.slowest, frame, Traffic::bus_time);
        self.late += u32::from(millis(frame) > Millis::FRAME.0.into());
    }

    fn foreign_millis(&self) -> f64 {
        self.total.foreign_time().as_secs_f64() * 1e3
    }
}

fn millis(traffic: Traffic) -> f64 {
    traffic.bus_time().as_secs_f64() * 1e3
}

impl Report<'_> {
    fn mean(&self, total: f64) -> f64 {
        total / f64::from(self.frames.max(1))
    }

    /// How many times fewer bytes than full frames; `None` if nothing was sent.
    fn gain(&self) -> Option<f64> {
        let bytes = self.mean(self.later.total.bytes() as f64);
        (bytes > 0.0).then(|| self.full_frame.bytes() as f64 / bytes)
    }

    pub(super) fn text(&self) -> String {
        let Self { title, panel, bus, frames, .. } = self;
        let row = |name: &str, bytes: f64, millis: f64| {
            format!("{name:<24}{bytes:>9.0}{millis:>12.2} ms\n")
        };
        let mut text = format!("{title} on {panel} over {bus}, {frames} frames, emulated\n");
        text += &format!("{:<24}{:>9}{:>15}\n", "", "bytes", "bus time");
        text += &row(
            "start-up and first paint",
            self.first_paint.bytes() as f64,
            millis(self.first_paint),
        );
        text += &row("a full frame", self.full_frame.bytes() as f64, millis(self.full_frame));
        if self.frames > 0 {
            text += &row(
                "a frame, on average",
                self.mean(self.later.total.bytes() as f64),
                self.mean(millis(self.later.total)),
            );
            let Tally { slowest, late, .. } = self.later;
            text += &row("the slowest frame", slowest.bytes() as f64, millis(slowest));
            text += &format!("late frames, over {} ms: {late}\n", Millis::FRAME.0);
            text += &format!("longest foreign time: {:.2} ms\n", self.later.foreign_millis());
            text += &match self.gain() {
                Some(gain) => format!("gain over full frames: {gain:.1}x\n"),
                None => "nothing changed, and nothing was sent\n".into(),
            };
        }
        if self.slips > 0 {
            text += &format!("protocol slips: {}\n", self.slips);
        }
        text
    }

    pub(super) fn json(&self) -> String {
        let figures = serde_json::json!({
            "scene": self.title,
            "panel": self.panel,
            "bus": self.bus,
            "frames": self.frames,
            "first_paint_bytes": self.first_paint.bytes(),
            "total_bytes": self.later.total.bytes(),
            "bytes_per_frame": self.mean(self.later.total.bytes() as f64),
            "transfers_per_frame": self.mean(self.later.total.transfers() as f64),
            "bus_ms_per_frame": self.mean(millis(self.later.total)),
            "slowest_frame_bytes": self.later.slowest.bytes(),
            "slowest_frame_bus_ms": millis(self.later.slowest),
            "late_frames": self.later.late,
            "longest_foreign_ms": self.later.foreign_millis(),
            "changed_pixels_per_frame": self.mean(self.changed_pixels as f64),
            "full_frame_bytes": self.full_frame.bytes(),
            "full_frame_bus_ms": millis(self.full_frame),
            "gain": self.gain(),
            "slips": self.slips,
        });
        format!("{figures:#}\n")
    }
}
