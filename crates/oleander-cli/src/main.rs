//! The `oleander` command.

mod assets;
mod demo;
mod panels;
mod preview;
mod replay;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use oleander_sim::__private::{KEYS, finish};

/// Oleander's simulator and tools. With no command, it runs the demo.
#[derive(Parser)]
#[command(name = "oleander", version, args_conflicts_with_subcommands = true, after_help = KEYS)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    demo: demo::Demo,
}

#[derive(Subcommand)]
enum Command {
    /// Run a scene through the real driver on an emulated panel, in a window or into files
    #[command(after_help = KEYS)]
    Demo(demo::Demo),
    /// List the panel presets, with their size, buses and acceleration
    Panels,
    /// Play any driver's bus trace on an emulated panel
    Replay(replay::Replay),
    /// Check a theme, and print it resolved, as TOML
    Theme(assets::Theme),
    /// Show a BMP or PNG picture as it will be stored for the device
    Image(assets::Image),
    /// Show a Slint file on an emulated panel (needs the Cargo feature `slint`)
    #[command(after_help = KEYS)]
    Preview(preview::Preview),
}

fn main() -> ExitCode {
    let Arguments { command, demo } = Arguments::parse();
    finish(match command.unwrap_or(Command::Demo(demo)) {
        Command::Demo(demo) => demo.run(),
        Command::Panels => panels::run(),
        Command::Replay(replay) => replay.run(),
        Command::Theme(theme) => theme.run(),
        Command::Image(image) => image.run(),
        Command::Preview(preview) => preview.run(),
    })
}
