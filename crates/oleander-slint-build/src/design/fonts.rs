//! The font sizes of a design, and what becomes of them on the panel.

use std::collections::{BTreeMap, BTreeSet};

use i_slint_compiler::object_tree::ElementRc;

use super::constant::{length_of, literal};
use crate::report::{Finding, Level, Place};

/// The elements that draw text.
pub(super) const CLASSES: [&str; 5] =
    ["Text", "SimpleText", "ComplexText", "TextInput", "StyledTextItem"];

/// Slint's font size where a design names none.
const DEFAULT_SIZE: f32 = 12.0;

/// What a panel has to draw glyphs with.
#[derive(Clone, Copy, Debug)]
pub enum Colors {
    /// Shades, for smooth edges.
    Many,
    /// Lit and dark.
    Two,
}

impl Colors {
    fn smallest_legible(self) -> f32 {
        match self {
            // Any smaller, and a lower-case letter has fewer than four rows.
            Self::Many => 7.0,
            // Any smaller, and stems that fall between two pixels are lost.
            Self::Two => 9.0,
        }
    }
}

#[derive(Debug, Default)]
pub(super) struct Fonts {
    /// That of the window which is being read.
    default: (Place, f32),
    /// The sizes that text is drawn in.
    used: Vec<(Place, f32)>,
    /// The sizes that Slint will embed.
    embedded: Vec<(Place, f32)>,
    /// Text whose size Slint cannot see.
    computed: Vec<Place>,
}

impl Fonts {
    pub(super) fn start_window(&mut self, window: &ElementRc, place: Place) {
        self.embedded
            .extend(literal(window, "default-font-size").map(|size| (place.clone(), size)));
        let size = length_of(window, "default-font-size").filter(|&size| size > 0.0);
        self.default = (place, size.unwrap_or(DEFAULT_SIZE));
    }

    pub(super) fn add_text(&mut self, text: &ElementRc, place: &Place, is_users: bool) {
        match literal(text, "font-size") {
            Some(size) => self.embedded.push((place.clone(), size)),
            None if is_users && text.borrow().binding("font-size").is_some() => {
                self.computed.push(place.clone())
            }
            None => {}
        }
        match length_of(text, "font-size").filter(|&size| size > 0.0) {
            Some(size) => self.used.push((place.clone(), size)),
            None if self.computed.last() == Some(place) => {}
            None => self.used.push(self.default.clone()),
        }
    }

    pub(super) fn report(&self, scale: f32, colors: Colors) -> Vec<Finding> {
        let smallest = colors.smallest_legible();
        let on_panel = |size: f32| (f64::from(size) * f64::from(scale)) as i32;
        let trap = |(place, _): &(Place, f32)| Finding {
            place: place.clone(),
            level: Level::Error,
            message:
                "this has a font size of 0 on the panel, for which Slint embeds giant glyphs until \
                      the compiler's memory is exhausted; give it a `font-size`"
                    .into(),
        };
        let mut findings: Vec<_> =
            self.embedded.iter().filter(|(_, size)| on_panel(*size) == 0).map(trap).collect();

        let mut too_small = BTreeMap::<u32, BTreeSet<&Place>>::new();
        for (place, size) in self.used.iter().filter(|(_, size)| size * scale < smallest) {
            too_small.entry(size.to_bits()).or_default().insert(place);
        }
        for (size, places) in too_small {
            let (size, needed) = (f32::from_bits(size), (smallest / scale).ceil());
            let message = format!(
                "text of {size}px is {} px on the panel, too small to read; make it {needed}px or more",
                on_panel(size)
            );
            findings.extend(places.into_iter().map(|place| Finding::warning(place, &message)));
        }

        let computed = "this font size is not a constant, so the device draws the next smaller one that \
                        is; name the sizes that it takes in hidden `Text` elements";
        findings.extend(self.computed.iter().map(|place| Finding::warning(place, computed)));
        findings
    }
}
