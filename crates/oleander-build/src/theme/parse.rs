//! Reads the text of one theme file, and says what is wrong with it and where.

use std::ops::Range;
use std::path::Path;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{Family, Focus, ROLES, VERSION};
use crate::Error;
use crate::color::{self, Rgb};

const KEYS: [&str; 7] = ["version", "name", "extends", "fonts", "focus", "row_height", "colors"];

type Value<'a> = Spanned<DeValue<'a>>;

/// What one file sets. The rest comes from the theme that it extends.
#[derive(Default)]
pub(super) struct Layer {
    pub(super) name: Option<String>,
    pub(super) extends: Option<Spanned<String>>,
    pub(super) family: Option<Family>,
    pub(super) focus: Option<Focus>,
    pub(super) row_height: Option<u8>,
    pub(super) colors: [Option<Rgb>; ROLES.len()],
}

impl Layer {
    pub(super) fn parse(path: &Path, text: &str) -> Result<Self, Error> {
        let source = Source { path, text };
        let table = DeTable::parse(text).map_err(|error| source.syntax_error(&error))?.into_inner();
        if table.is_empty() {
            return Err(Error::new(path, "the theme is empty; start with `extends = \"night\"`"));
        }
        // The version comes first: a newer file may well have keys that are unknown here.
        if let Some((_, version)) = table.iter().find(|(key, _)| plain(key.get_ref()) == "version")
        {
            source.check_version(version)?;
        }
        let mut layer = Self::default();
        for (key, value) in source.entries(&table, &KEYS)? {
            match KEYS[key] {
                "name" => layer.name = Some(source.string(value)?.to_owned()),
                "extends" => {
                    let base = source.string(value)?.trim().to_owned();
                    layer.extends = Some(Spanned::new(value.span(), base));
                }
                "fonts" => layer.family = Some(source.family(value)?),
                "focus" => layer.focus = Some(source.focus(value)?),
                "row_height" => layer.row_height = Some(source.row_height(value)?),
                "colors" => {
                    let colors = value.get_ref().as_table();
                    let colors =
                        colors.ok_or_else(|| source.expected("one [colors] table", value))?;
                    for (role, value) in source.entries(colors, &ROLES)? {
                        layer.colors[role] = Some(source.color(value)?);
                    }
                }
                _ => {}
            }
        }
        Ok(layer)
    }
}

struct Source<'a> {
    path: &'a Path,
    text: &'a str,
}

impl Source<'_> {
    fn error(&self, span: Range<usize>, cause: String) -> Error {
        Error::new(self.path, cause).after(&self.text.as_bytes()[..span.start.min(self.text.len())])
    }

    fn expected(&self, what: &str, value: &Value) -> Error {
        let found = excerpt(self.text.get(value.span()).unwrap_or_default());
        self.error(value.span(), format!("expected {what}, found {found}"))
    }

    fn syntax_error(&self, error: &toml::de::Error) -> Error {
        let cause = format!("this is not valid TOML: {}", error.message());
        let Some(span) = error.span() else {
            return Error::new(self.path, cause);
        };
        let number = self.error(span.clone(), String::new()).line().unwrap_or(1);
        let line = self.text.lines().nth(number - 1).unwrap_or_default();
        let hint = if line.split_once('=').is_some_and(|(_, value)| value.trim().starts_with('#')) {
            "; put the colour in quotes, because # starts a comment"
        } else if line.contains(['“', '”', '‘', '’']) {
            "; use straight quotes (\"), not curly ones"
        } else if line.contains(|c: char| c.is_whitespace() && !c.is_ascii()) {
            "; the line has a no-break space, or another unusual one"
        } else {
            ""
        };
        self.error(span, cause + hint)
    }

    /// A table's values in the order of the file, each with the index of its key in `known`.
    fn entries<'t>(
        &self,
        table: &'t DeTable<'t>,
        known: &[&str],
    ) -> Result<Vec<(usize, &'t Value<'t>)>, Error> {
        let mut written: Vec<_> = table.iter().collect();
        written.sort_by_key(|(key, _)| key.span().start);
        let mut entries = Vec::new();
        for (key, value) in written {
            let name = plain(key.get_ref());
            let Some(index) = known.iter().position(|known| *known == name) else {
                let advice = if ROLES.contains(&&*name) {
                    "move it below a [colors] line".to_owned()
                } else if KEYS.contains(&&*name) {
                    "move it above the [colors] line".to_owned()
                } else {
                    advice(&name, known)
                };
                let cause = format!("unknown key `{}`; {advice}", excerpt(key.get_ref()));
                return Err(self.error(key.span(), cause));
            };
            if entries.iter().any(|&(earlier, _)| earlier == index) {
                return Err(self.error(key.span(), format!("`{name}` is set twice")));
            }
            entries.push((index, value));
        }
        Ok(entries)
    }

    fn check_version(&self, value: &Value) -> Result<(), Error> {
        let written = self.text.get(value.span()).unwrap_or_default().trim_matches(['"', '\'']);
        match written.trim_end_matches(".0").parse() {
            Ok(1..=VERSION) => Ok(()),
            Ok(newer @ 1..) => Err(self.error(
                value.span(),
                format!("the theme is version {newer}, but this Oleander reads only version {VERSION}; update Oleander"),
            )),
            _ => Err(self.expected(&format!("version {VERSION}"), value)),
        }
    }

    fn string<'v>(&self, value: &'v Value) -> Result<&'v str, Error> {
        value.get_ref().as_str().ok_or_else(|| self.expected("text in quotes", value))
    }

    fn family(&self, value: &Value) -> Result<Family, Error> {
        match value.get_ref().as_str().map(plain).as_deref() {
            Some("smooth") => Ok(Family::Smooth),
            Some("pixel") => Ok(Family::Pixel),
            _ => Err(self.expected("\"smooth\" or \"pixel\"", value)),
        }
    }

    fn focus(&self, value: &Value) -> Result<Focus, Error> {
        match value.get_ref().as_str().map(plain).as_deref() {
            Some("fill") => Ok(Focus::Fill),
            Some("marker") => Ok(Focus::Marker),
            Some("outline") => Ok(Focus::Outline),
            _ => Err(self.expected("\"fill\", \"marker\" or \"outline\"", value)),
        }
    }

    fn row_height(&self, value: &Value) -> Result<u8, Error> {
        let written = self.text.get(value.span()).unwrap_or_default().trim_matches(['"', '\'']);
        let pixels = written.trim_end_matches("px").trim().trim_end_matches(".0").parse();
        pixels.map_err(|_| self.expected("whole pixels up to 255, or 0 to follow the font", value))
    }

    fn color(&self, value: &Value) -> Result<Rgb, Error> {
        match value.get_ref() {
            DeValue::String(text) => color::parse(text),
            DeValue::Integer(number) if number.radix() == 16 => {
                color::parse(&format!("0x{}", number.as_str()))
            }
            _ => None,
        }
        .ok_or_else(|| self.expected("a colour as \"#rrggbb\" or \"#rgb\"", value))
    }
}

/// The one spelling of a word that may differ in case, in hyphens or by the British "colours".
fn plain(word: &str) -> String {
    word.trim().to_lowercase().replace(['-', ' '], "_").replace("colours", "colors")
}

/// The start of some text from the file, safe to print on one line.
fn excerpt(text: &str) -> String {
    let shown: String = text.chars().take_while(|c| !c.is_control()).take(40).collect();
    if shown.len() < text.len() { shown + "…" } else { shown }
}

/// Suggests the known word that `word` is a slip for, or else lists them all.
pub(super) fn advice(word: &str, known: &[&str]) -> String {
    let word = excerpt(word);
    let nearest = known.iter().map(|known| (strsim::osa_distance(&word, known), known)).min();
    match nearest {
        Some((slips, near)) if slips <= near.len().div_ceil(3) => format!("did you mean `{near}`?"),
        _ => format!("expected one of {}", known.join(", ")),
    }
}
