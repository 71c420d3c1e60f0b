//! Compiled Slint UIs through the adapter and the real drivers.

mod frames;
mod knob;

use oleander::ssd::{BusKind, panels};
use oleander_sim::Rig;

/// Slint takes one platform a thread.
fn alone<T: Send>(run: impl FnOnce() -> T + Send) -> T {
    std::thread::scope(|scope| scope.spawn(run).join().unwrap())
}

fn rig(panel: &str) -> Rig {
    Rig::new(panels::by_name(panel).unwrap(), BusKind::Spi).unwrap()
}

#[test]
fn the_manuals_build_script_is_the_one_that_built_these_tests() {
    let (_, snippet) =
        include_str!("../../../../docs/slint.md").split_once("```rust,ignore").unwrap();
    let mut lines = snippet.lines().take_while(|line| *line != "```");
    assert_eq!(
        lines.find(
            |line| !include_str!("../../build.rs").contains(&line.replace("ui/app", "ui/all"))
        ),
        None
    );
}
