//! Runs a Slint file through the interpreter and the adapter.

use std::{
    cell::RefCell,
    collections::HashMap,
    path::{Path, PathBuf},
    rc::Rc,
};

use oleander::{
    Color, Input, Instant, Theme,
    embedded_graphics::{pixelcolor::Rgb888, prelude::RgbColor},
    ssd::{Rotation, panels},
};
use oleander_build::file;
use oleander_sim::{
    __private::{App, Watch, note, play},
    Driver, Error,
};
use oleander_slint::{LIBRARY, Memory, SlintUi, Turns};
use slint_interpreter::{
    Compiler, ComponentDefinition, ComponentHandle, ComponentInstance, DiagnosticLevel, Struct,
    Value,
};
use tempfile::TempDir;

use super::Preview;

const LARGEST_FILE: u64 = 4 << 20;

/// Re-exports the previewed file's component beside the library's theme, so that `--theme` can set it.
const THEME_GLOBAL: &str = "\nexport { Theme as OleanderPreviewTheme } from \"@oleander\";\n";

impl Preview {
    pub(crate) fn run(self) -> Result<(), Error> {
        self.options.check_apart(&self.file)?;
        match self.lean {
            true => self.show(SlintUi::lean().map_err(Error::new)?),
            false => self.show(SlintUi::shadowed().map_err(Error::new)?),
        }
    }

    fn show<M: Memory + 'static>(self, mut ui: SlintUi<M>) -> Result<(), Error> {
        ui.set_turns(if self.arrows { Turns::Arrows } else { Turns::Focus });
        let title = self.file.display().to_string();
        play(
            &title,
            self.options,
            (panels::NHD_1_91_176176B.erase(), Rotation::Deg0),
            |_, theme| {
                let mut source = Source::new(self.file)?;
                let instance = source.compile()?.create().map_err(Error::new)?;
                let mut running = Running { ui, source, instance, theme };
                running.start()?;
                Ok(Box::new(running))
            },
        )
    }
}

struct Source {
    path: PathBuf,
    library: TempDir,
    files: Watch,
}

impl Source {
    fn new(path: PathBuf) -> Result<Self, Error> {
        let library = TempDir::new()
            .map_err(|error| Error::new(format!("cannot unpack the component library: {error}")))?;
        for (name, bytes) in LIBRARY {
            file::write_atomic(library.path().join(name), bytes)?;
        }
        Ok(Self { path, library, files: Watch::default() })
    }

    /// Prints Slint's diagnostics, and watches every file that it read.
    fn compile(&mut self) -> Result<ComponentDefinition, Error> {
        let read = Rc::new(RefCell::new(vec![self.path.clone()]));
        let mut compiler = Compiler::new();
        let library = self.library.path().join("oleander.slint");
        compiler.set_library_paths(HashMap::from([("oleander".into(), library)]));
        let imports = read.clone();
        compiler.set_file_loader(move |path: &Path| {
            imports.borrow_mut().push(path.to_owned());
            // Slint reads the file itself, and words the error, if this gives nothing.
            Box::pin(std::future::ready(file::read_text(path, LARGEST_FILE).ok().map(Ok)))
        });
        self.files = Watch::new(vec![self.path.clone()]);
        let mut text = file::read_text(&self.path, LARGEST_FILE)?;
        let build = |text: &str| {
            embassy_futures::block_on(compiler.build_from_source(text.into(), self.path.clone()))
        };
        let mut result = build(&text);
        if !result.has_errors()
            && read.borrow().iter().any(|file| file.starts_with(self.library.path()))
        {
            text += THEME_GLOBAL;
            result = build(&text);
        }
        self.files = Watch::new(read.take());
        for diagnostic in result.diagnostics() {
            let level =
                if diagnostic.level() == DiagnosticLevel::Error { "error" } else { "warning" };
            let (file, (line, column)) =
                (diagnostic.source_file().unwrap_or(&self.path), diagnostic.line_column());
            note(format!("{}:{line}:{column}: {level}: {}", file.display(), diagnostic.message()));
        }
        let cause =
            if result.has_errors() { "Slint cannot compile it" } else { "it exports no component" };
        let name =
            result.component_names().max_by_key(|name| text.rfind(&format!("component {name}")));
        let component = name.and_then(|name| result.component(name));
        component.ok_or_else(|| Error::new(format!("{}: {cause}", self.path.display())))
    }
}

struct Running<M> {
    ui: SlintUi<M>,
    source: Source,
    instance: ComponentInstance,
    theme: Option<Theme>,
}

impl<M: Memory> Running<M> {
    fn start(&mut self) -> Result<(), Error> {
        self.apply_theme();
        self.ui.repaint();
        self.instance.show().map_err(Error::new)
    }

    fn apply_theme(&self) {
        let Some(theme) = self.theme else { return };
        let roles = [
            ("background", Color::Background),
            ("surface", Color::Surface),
            ("text", Color::Text),
            ("muted", Color::Muted),
            ("accent", Color::Accent),
            ("track", Color::Track),
            ("highlight", Color::Highlight),
            ("highlight-text", Color::HighlightText),
            ("good", Color::Good),
            ("warning", Color::Warning),
            ("danger", Color::Danger),
        ];
        let field = |(name, role): (&str, Color)| {
            let color = Rgb888::from(theme.color(role));
            (
                name.to_owned(),
                Value::from(slint::Color::from_rgb_u8(color.r(), color.g(), color.b())),
            )
        };
        // A file that does not use the library has no theme to set.
        let _ = self.instance.set_global_property(
            "OleanderPreviewTheme",
            "colors",
            Struct::from_iter(roles.map(field)).into(),
        );
    }

    fn load_again(&mut self) -> Result<(), Error> {
        self.instance = self.source.compile()?.create().map_err(Error::new)?;
        self.start()
    }
}

impl<M: Memory> App for Running<M> {
    fn input(&mut self, input: Input, now: Instant) {
        self.ui.input(input, now);
    }

    fn frame(&mut self, driver: &mut Driver, now: Instant) -> Result<(), Error> {
        self.ui.present(driver, now).map(drop).map_err(Error::new)
    }

    fn repaint(&mut self) {
        self.ui.repaint();
    }

    fn set_theme(&mut self, theme: Theme) {
        self.theme = Some(theme);
        self.apply_theme();
    }

    fn reload(&mut self) {
        if self.source.files.has_changed()
            && let Err(error) = self.load_again()
        {
            note(format!("error: {error}"));
        }
    }
}
