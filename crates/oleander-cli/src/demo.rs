//! `oleander demo`.

use clap::builder::PossibleValuesParser;
use oleander::{
    prelude::*,
    ssd::{Rotation, panels},
};
use oleander_scenes::{
    Scene, Visitor, each_scene,
    showcase::{self, Showcase},
};
use oleander_sim::{
    __private::{App, Options, play},
    Driver, Error, Script,
};

#[derive(clap::Args)]
pub(crate) struct Demo {
    /// The scene. Without a window or a script, the showcase plays its tour
    #[arg(long, default_value = Showcase::NAME, ignore_case = true, value_parser = scene_names())]
    scene: String,
    #[command(flatten)]
    options: Options,
}

fn scene_names() -> PossibleValuesParser {
    struct Names(Vec<&'static str>);
    impl Visitor for Names {
        fn visit<S: Scene>(&mut self) {
            self.0.push(S::NAME);
        }
    }
    let mut names = Names(Vec::new());
    each_scene(&mut names);
    names.0.into()
}

impl Demo {
    pub(crate) fn run(self) -> Result<(), Error> {
        let (name, panel) = (self.scene.to_ascii_lowercase(), panels::NHD_1_91_176176B.erase());
        play(&name, self.options, (panel, Rotation::Deg0), |size, theme| {
            let theme = theme.unwrap_or(themes::NIGHT.for_panel(size));
            let mut start = Start { name: &name, size, theme, app: None };
            each_scene(&mut start);
            start.app.ok_or_else(|| Error::new(format!("there is no scene `{name}`")))
        })
    }
}

/// Starts the scene of this name.
struct Start<'a> {
    name: &'a str,
    size: Size,
    theme: Theme,
    app: Option<Box<dyn App>>,
}

impl Visitor for Start<'_> {
    fn visit<S: Scene>(&mut self) {
        if S::NAME == self.name {
            let ui = Ui::new(self.theme, S::root(self.size));
            self.app = Some(Box::new(Running::<S> { ui, size: self.size, step: 0 }));
        }
    }
}

struct Running<S: Scene> {
    ui: Ui<S::Root>,
    size: Size,
    step: u32,
}

impl<S: Scene> App for Running<S> {
    fn input(&mut self, input: Input, _: Instant) {
        S::input(&mut self.ui, input, self.size);
    }

    fn frame(&mut self, driver: &mut Driver, now: Instant) -> Result<(), Error> {
        if self.step > 0 {
            S::step(&mut self.ui, self.step, self.size);
        }
        self.step = self.step.wrapping_add(1);
        self.ui.present(driver, now).map(drop).map_err(Error::new)
    }

    fn repaint(&mut self) {
        self.ui.repaint();
    }

    fn set_theme(&mut self, theme: Theme) {
        self.ui.set_theme(theme);
    }

    fn steps(&self) -> u32 {
        S::STEPS
    }

    fn tour(&self) -> Script {
        let tour = if S::NAME == Showcase::NAME { showcase::TOUR } else { "" };
        Script::parse(tour).expect("the tour is a valid script")
    }
}
