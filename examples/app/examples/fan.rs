//! The fan controller in the simulator: `cargo run --release -p fan-app --example fan`.

fn main() -> std::process::ExitCode {
    oleander_sim::run(fan_app::new(), |ui, now| _ = fan_app::update(ui, now))
}
