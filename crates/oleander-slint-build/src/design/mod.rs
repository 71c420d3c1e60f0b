//! Reads a design with Slint's compiler, without embedding anything.

mod constant;
mod fonts;
mod unsupported;

use std::{
    collections::HashMap,
    path::{Path, PathBuf},
    rc::Rc,
};

use i_slint_compiler::{
    CompilerConfiguration, ComponentSelection, EmbedResourcesKind,
    diagnostics::{BuildDiagnostics, ByteFormat, Spanned},
    generator::OutputFormat,
    langtype::ElementType,
    object_tree::{Component, Element, ElementDebugInfo, ElementRc},
    parser,
};

pub use self::fonts::Colors;
use self::{constant::length_of, fonts::Fonts};
use crate::{
    fit::Fit,
    report::{Finding, Place},
};

/// The default style: an OLED ages and draws current with the light that it gives.
pub const DARK_STYLE: &str = "fluent-dark";

/// Where imports come from.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    /// The style of the standard widgets.
    pub style: String,
    /// The path of each `"@name"`.
    pub libraries: HashMap<String, PathBuf>,
    /// The folders in which other imports are looked for.
    pub includes: Vec<PathBuf>,
}

/// What is known of a design before it runs.
#[derive(Debug, Default)]
pub struct Design {
    size: Option<[f32; 2]>,
    /// It fixes its size, but to something that only running it can tell.
    has_unknown_size: bool,
    window: Place,
    fonts: Fonts,
    unsupported: Vec<Finding>,
    /// Where rows repeat in something that scrolls, and how far apart.
    rows: Vec<(Place, f32)>,
    /// Where borders are, and their width.
    borders: Vec<(Place, f32)>,
    /// Where standard widgets are that are only an outline while they are off.
    outlined: Vec<Place>,
    /// The width of those outlines.
    outline: f32,
    /// The folder of our own library, which the user cannot change.
    library: Option<PathBuf>,
}

/// What an element has from those round it.
#[derive(Clone)]
struct Outer {
    /// The nearest element that the user wrote.
    place: Place,
    scrolls: bool,
}

impl Design {
    /// Of one exported component, or of them all. `load` may read an import in Slint's place.
    /// `None` if Slint cannot compile it.
    pub fn read(
        path: &Path,
        text: String,
        sources: &Sources,
        component: Option<&str>,
        load: fn(&Path) -> Option<String>,
    ) -> Option<Self> {
        let mut configuration = CompilerConfiguration::new(OutputFormat::Interpreter);
        // As for firmware, since these decide which font sizes become constants.
        configuration.accessibility = false;
        configuration.inline_all_elements = false;
        configuration.embed_resources = EmbedResourcesKind::Nothing;
        configuration.style = Some(sources.style.clone());
        configuration.library_paths = sources.libraries.clone();
        configuration.include_paths = sources.includes.clone();
        configuration.open_import_callback =
            Some(Rc::new(move |path| Box::pin(std::future::ready(load(path.as_ref()).map(Ok)))));
        if let Some(name) = component {
            configuration.components_to_generate = ComponentSelection::Named(name.into());
        }
        let mut diagnostics = BuildDiagnostics::default();
        let syntax = parser::parse(text, Some(path), &mut diagnostics);
        if diagnostics.has_errors() {
            return None;
        }
        let (document, diagnostics, _loader) = embassy_futures::block_on(
            i_slint_compiler::compile_syntax_node(syntax, diagnostics, configuration),
        );
        if diagnostics.has_errors() {
            return None;
        }
        let library =
            sources.libraries.get("oleander").and_then(|file| file.parent()).map(Into::into);
        let outline = if sources.style.starts_with("material") { 2.0 } else { 1.0 };
        let mut design = Self { library, outline, ..Self::default() };
        document.exported_roots().for_each(|window| design.add_window(&window, path));
        Some(design)
    }

    /// The size that the window fixes for itself; of several, one that holds them all.
    pub fn size(&self) -> Option<[f32; 2]> {
        self.size
    }

    /// Where the window is declared.
    pub fn window(&self) -> &Place {
        &self.window
    }

    /// All that will not work at `scale`, in the order of the source.
    pub fn report(&self, fit: &Fit, scale: f32, colors: Colors) -> Vec<Finding> {
        let mut findings = self.fonts.report(scale, colors);
        findings.extend_from_slice(&self.unsupported);
        if self.has_unknown_size && fit.design.is_none() && !fit.is_unscaled {
            let message = "the window's size is not a constant, so it is not scaled; \
                           name it with `--design WxH`, and with `design` in build.rs";
            findings.push(Finding::warning(&self.window, message));
        }
        for (place, designed) in &self.rows {
            let pitch = designed * scale;
            if (pitch - pitch.round()).abs() > 0.01 {
                findings.push(Finding::warning(place, format!(
                    "these rows are {pitch:.2} px apart on the panel, so the chip follows them badly if the \
                     app animates their scrolling; `--row-pitch {designed}`, and `row_pitch` in build.rs, make them whole"
                )));
            }
        }
        for (place, width) in
            self.borders.iter().filter(|(_, width)| *width >= 1.0 && width * scale < 1.0)
        {
            let needed = (1.0 / scale).ceil();
            let message = format!(
                "a border of {width}px is under a pixel on the panel, and is not drawn; make it {needed}px"
            );
            findings.push(Finding::warning(place, message));
        }
        let lost = "the outline of this widget is under a pixel on the panel, so it barely shows while it is \
                    off; the style material-dark keeps its outlines down to a scale of 0.5";
        let outlined = self.outlined.iter().filter(|_| self.outline * scale < 1.0);
        findings.extend(outlined.map(|place| Finding::warning(place, lost)));
        findings.sort();
        findings.dedup();
        findings
    }

    fn add_window(&mut self, window: &Component, path: &Path) {
        let root = &window.root_element;
        self.window =
            self.place_of(root).unwrap_or(Place { file: path.into(), line: 1, column: 1 });
        let limits = window.root_constraints.borrow();
        let sides =
            [(&limits.min_width, &limits.max_width), (&limits.min_height, &limits.max_height)];
        let [width, height] =
            [("width", sides[0]), ("height", sides[1])].map(|(name, (least, most))| {
                let [least, most] =
                    [least, most].map(|limit| limit.as_ref().and_then(constant::referred));
                length_of(root, name)
                    .or(least.filter(|_| least == most))
                    .filter(|&side| side >= 1.0)
            });
        match (width, height, self.size.unwrap_or_default()) {
            (Some(width), Some(height), [widest, tallest]) => {
                self.size = Some([width.max(widest), height.max(tallest)])
            }
            _ => self.has_unknown_size |= limits.fixed_width && limits.fixed_height,
        }
        let default = root
            .borrow()
            .binding("default-font-size")
            .and_then(|binding| self.own_place(&binding.span));
        self.fonts.start_window(root, default.unwrap_or_else(|| self.window.clone()));
        self.add_component(window, &Outer { place: self.window.clone(), scrolls: false });
    }

    fn add_component(&mut self, component: &Component, outer: &Outer) {
        self.add_element(&component.root_element, outer);
        let in_popup = Outer { scrolls: false, ..outer.clone() };
        for popup in component.popup_windows.borrow().iter() {
            self.add_component(&popup.component, &in_popup);
        }
    }

    fn add_element(&mut self, element: &ElementRc, outer: &Outer) {
        let (own_place, borrowed) = (self.place_of(element), element.borrow());
        let class = borrowed.base_type.to_string();
        let inner = Outer {
            place: own_place.clone().unwrap_or_else(|| outer.place.clone()),
            scrolls: outer.scrolls || class == "Flickable",
        };
        for source in &borrowed.debug {
            if self.own_place(&source.node).is_some() {
                let outlined = source.node.QualifiedName().filter(|name| {
                    ["CheckBox", "Switch", "RadioGroup"].contains(&name.text().to_string().trim())
                        && has_builtin_base(&borrowed)
                });
                self.outlined.extend(outlined.and_then(|name| self.own_place(&name)));
                let found = unsupported::in_source(&source.node).into_iter();
                let found = found.filter_map(|(node, message)| {
                    Some(Finding::warning(&self.own_place(&node)?, message))
                });
                self.unsupported.extend(found.collect::<Vec<_>>());
            }
        }
        let border =
            borrowed.binding("border-width").and_then(|binding| self.own_place(&binding.span));
        self.borders.extend(border.zip(constant::literal(element, "border-width")));
        if let ElementType::Component(base) = &borrowed.base_type {
            if borrowed.repeated.as_ref().is_some_and(|repeated| !repeated.is_conditional_element) {
                self.add_rows(&base.root_element, outer);
            }
            self.add_component(base, &inner);
        } else if class == "Path" {
            self.unsupported.push(Finding::warning(&inner.place, unsupported::PATH));
        } else if fonts::CLASSES.contains(&class.as_str()) {
            let size =
                borrowed.binding("font-size").and_then(|binding| self.own_place(&binding.span));
            self.fonts.add_text(
                element,
                size.as_ref().unwrap_or(&inner.place),
                own_place.is_some(),
            );
        }
        borrowed.children.iter().for_each(|child| self.add_element(child, &inner));
    }

    fn add_rows(&mut self, row: &ElementRc, outer: &Outer) {
        let Some(geometry) = row.borrow().geometry_props.clone() else { return };
        let course = constant::course_of(&geometry.y);
        let pitch = Some(course.per_index.abs())
            .filter(|&pitch| pitch > 0.0)
            .or_else(|| constant::referred(&geometry.height));
        if outer.scrolls || course.is_animated {
            self.rows.extend(self.place_of(row).zip(pitch));
        }
    }

    fn place_of(&self, element: &ElementRc) -> Option<Place> {
        element.borrow().debug.iter().find_map(|source| match source.node.QualifiedName() {
            Some(name) => self.own_place(&name),
            None => self.own_place(&source.node),
        })
    }

    /// The place of something that the user wrote.
    fn own_place(&self, source: &dyn Spanned) -> Option<Place> {
        let (file, span) = (source.source_file()?, source.span());
        let is_ours =
            self.library.as_deref().is_some_and(|folder| file.path().parent() == Some(folder));
        (span.is_valid() && !is_ours && !file.path().starts_with("builtin:")).then(|| {
            let (line, column) = file.line_column(span.offset, ByteFormat::Utf8);
            Place { file: file.path().into(), line, column }
        })
    }
}

/// Whether it is one of Slint's own widgets, and not the user's of the same name.
fn has_builtin_base(element: &Element) -> bool {
    let is_builtin = |source: &ElementDebugInfo| {
        source.node.source_file().is_some_and(|file| file.path().starts_with("builtin:"))
    };
    element.debug.iter().any(is_builtin)
        || matches!(&element.base_type, ElementType::Component(base) if has_builtin_base(&base.root_element.borrow()))
}
