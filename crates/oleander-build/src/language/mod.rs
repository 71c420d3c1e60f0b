//! Turns the translations of several languages into the tables that the device searches.

mod po;
mod po_lines;

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use crate::{Error, code};

/// The name of the table of source texts. No asset's name starts with `_`.
const SOURCES: &str = "__OLEANDER_SOURCE_TEXTS";
/// Each text has the place of its end.
const END_BYTES: usize = 4;

/// The messages of one `.po` file.
#[derive(Debug)]
pub(crate) struct Catalog {
    path: PathBuf,
    /// By their source text.
    messages: BTreeMap<String, Message>,
    pub(crate) warnings: Vec<Error>,
}

#[derive(Debug)]
struct Message {
    /// Empty if it is missing.
    translation: String,
    line: usize,
}

/// A text that can be shown, and where it is written.
pub(crate) struct Usage<'a> {
    pub(crate) text: &'a str,
    catalog: &'a Catalog,
    line: usize,
}

impl Usage<'_> {
    pub(crate) fn warning(&self, cause: String) -> Error {
        Error::new(&self.catalog.path, cause).on_line(self.line)
    }
}

impl Catalog {
    /// Every source text and every translation.
    pub(crate) fn usages(&self) -> impl Iterator<Item = Usage<'_>> {
        self.messages.iter().flat_map(move |(source, message)| {
            [source, &message.translation].map(|text| Usage {
                text,
                catalog: self,
                line: message.line,
            })
        })
    }

    fn translation(&self, source: &str) -> &str {
        self.messages.get(source).map_or("", |message| &message.translation)
    }
}

/// The named languages, and the source texts that they share.
pub(crate) fn to_rust(languages: &[(String, Catalog)]) -> String {
    if languages.is_empty() {
        return String::new();
    }
    let messages = languages.iter().flat_map(|(_, catalog)| &catalog.messages);
    let translated = messages.filter(|(_, message)| !message.translation.is_empty());
    // The device compares lengths first, which is quicker than comparing bytes.
    let sources: BTreeSet<_> =
        translated.map(|(source, _)| (source.len(), source.as_str())).collect();
    let sources: Vec<_> = sources.into_iter().map(|(_, source)| source).collect();
    let mut rust = format!("static {SOURCES}: ::oleander::baked::Texts = {};\n", texts(&sources));
    for (name, catalog) in languages {
        let translations: Vec<_> =
            sources.iter().map(|source| catalog.translation(source)).collect();
        let count = translations.iter().filter(|text| !text.is_empty()).count();
        let bytes: usize = translations.iter().map(|text| text.len() + END_BYTES).sum();
        let file = code::doc_span(&catalog.path.file_name().unwrap_or_default().to_string_lossy());
        rust += &format!(
            "/// The {count} translations of {file}, in {bytes} bytes.\n\
             pub static {name}: ::oleander::Language = ::oleander::baked::language(&{SOURCES},\n{});\n",
            texts(&translations)
        );
    }
    rust
}

fn texts(texts: &[&str]) -> String {
    let ends = texts.iter().scan(0, |end, text| {
        *end += text.len();
        Some(*end)
    });
    format!("::oleander::baked::Texts::new({:?},\n&{:?})", texts.concat(), ends.collect::<Vec<_>>())
}
