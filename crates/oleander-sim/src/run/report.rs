//! The figures of a run, as text or JSON.

use crate::Traffic;

pub(super) struct Report<'a> {
    pub(super) title: &'a str,
    pub(super) panel: &'a str,
    pub(super) bus: &'a str,
    pub(super) frames: u32,
    pub(super) first_paint: Traffic,
    /// Of all the frames after the first paint.
    pub(super) total: Traffic,
    pub(super) full_frame: Traffic,
    pub(super) changed_pixels: u64,
    pub(super) slips: usize,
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
        let bytes = self.mean(self.total.bytes() as f64);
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
                self.mean(self.total.bytes() as f64),
                self.mean(millis(self.total)),
            );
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
            "total_bytes": self.total.bytes(),
            "bytes_per_frame": self.mean(self.total.bytes() as f64),
            "transfers_per_frame": self.mean(self.total.transfers() as f64),
            "bus_ms_per_frame": self.mean(millis(self.total)),
            "changed_pixels_per_frame": self.mean(self.changed_pixels as f64),
            "full_frame_bytes": self.full_frame.bytes(),
            "full_frame_bus_ms": millis(self.full_frame),
            "gain": self.gain(),
            "slips": self.slips,
        });
        format!("{figures:#}\n")
    }
}
