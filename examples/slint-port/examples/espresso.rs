//! The espresso machine in the simulator: `cargo run -p espresso --example espresso`.

use std::process::ExitCode;

use oleander::ssd::panels;
use oleander_slint::SlintUi;
use slint::ComponentHandle;

fn main() -> ExitCode {
    let ui = SlintUi::packed(32 << 10).expect("this is the only platform");
    ui.simulate(panels::NHD_1_91_176176B, || espresso::start()?.run())
}
