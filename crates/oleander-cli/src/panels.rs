//! `oleander panels`.

use oleander::ssd::{Acceleration, Depth, panels};
use oleander_sim::{__private::print, Error};

pub(crate) fn run() -> Result<(), Error> {
    let list = |names: Vec<&str>| names.join(",");
    let lines = panels::ALL.iter().map(|panel| {
        format!(
            "{:<17} {:<8} {:<8} buses {:<34} colours {:<13} acceleration {}\n",
            panel.name(),
            format!("{}x{}", panel.size().width, panel.size().height),
            panel.chip_name(),
            list(panel.buses().iter().map(|bus| bus.name()).collect()),
            list(panel.depths().iter().copied().map(Depth::name).collect()),
            list(panel.accelerations().map(Acceleration::name).collect()),
        )
    });
    print(&lines.collect::<String>())
}
