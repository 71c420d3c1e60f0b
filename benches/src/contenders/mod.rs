//! Each toolkit's version of the six scenes.

#[path = "../../scenes/chart.rs"]
mod chart;
mod graphics;
#[cfg(feature = "lvgl")]
mod lvgl;
mod ours;
#[cfg(feature = "slint")]
mod slint;

use oleander_scenes::{Scene, Visitor, each_benchmark};

use crate::{Result, wire::Wire};

pub const SCENES: [&str; 6] =
    ["readout", "gauge", "menu-step", "menu-scroll", "chart", "page-slide"];

/// Oleander is first.
pub const NAMES: &[&str] = &[
    "oleander",
    #[cfg(feature = "lvgl")]
    "lvgl",
    #[cfg(feature = "slint")]
    "slint",
    #[cfg(feature = "slint")]
    "slint-lean",
    #[cfg(feature = "slint")]
    "slint-lean-async",
    #[cfg(feature = "slint")]
    "slint-shadowed",
    "embedded-graphics",
];

/// Makes a step and draws it. Step 0 is the first paint.
pub type Frame = Box<dyn FnMut(u32)>;

pub struct Running {
    pub frame: Frame,
    pub steps: u32,
    /// The RAM that it uses besides Rust's heap.
    pub other_ram: fn() -> usize,
}

pub fn start(contender: &str, scene: &str, wire: Wire) -> Result<Running> {
    let (frame, other_ram): (_, fn() -> usize) = match contender {
        "oleander" => {
            return ours::start(scene, wire).ok_or_else(|| format!("no scene {scene}").into());
        }
        #[cfg(feature = "lvgl")]
        "lvgl" => (lvgl::start(scene, wire), lvgl::ram),
        #[cfg(feature = "slint")]
        _ if contender.starts_with("slint") => (slint::start(contender, scene, wire)?, || 0),
        "embedded-graphics" => (graphics::start(scene, wire), || 0),
        _ => return Err(format!("{contender} is not built in").into()),
    };
    struct Steps<'a>(&'a str, u32);
    impl Visitor for Steps<'_> {
        fn visit<S: Scene>(&mut self) {
            self.1 = if S::NAME == self.0 { S::STEPS } else { self.1 };
        }
    }
    let mut steps = Steps(scene, 0);
    each_benchmark(&mut steps);
    Ok(Running { frame, steps: steps.1, other_ram })
}
