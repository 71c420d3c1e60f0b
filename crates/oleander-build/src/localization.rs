//! Joins an app's languages to the fonts that are baked for them.

use crate::font::for_texts;
use crate::language::{self, Catalog};
use crate::{Error, Typeface};

/// What can be baked only when every language is known.
#[derive(Debug, Default)]
pub(crate) struct Localization {
    /// Each with its name.
    pub(crate) languages: Vec<(String, Catalog)>,
    /// Each with its name, and the characters that it holds beside those of the texts.
    pub(crate) fonts: Vec<(String, Typeface, String)>,
    /// The characters of the app's other fonts.
    pub(crate) other_chars: String,
}

impl Localization {
    /// The code of the languages and their fonts, and the warnings.
    pub(crate) fn bake(&self) -> Result<(String, Vec<Error>), Error> {
        let catalogs = || self.languages.iter().map(|(_, catalog)| catalog);
        let mut warnings: Vec<_> =
            catalogs().flat_map(|catalog| catalog.warnings.clone()).collect();
        let texts: Vec<_> = catalogs().flat_map(Catalog::usages).collect();
        let mut code = language::to_rust(&self.languages);
        for (name, typeface, chars) in &self.fonts {
            let (face, missing) = for_texts::bake(typeface, chars, &texts)?;
            code += &face.to_rust(name);
            warnings.extend(missing);
        }
        for catalog in catalogs().filter(|_| self.fonts.is_empty()) {
            let texts: Vec<_> = catalog.usages().collect();
            warnings.extend(for_texts::beyond_stock_fonts(&texts, &self.other_chars));
        }
        Ok((code, warnings))
    }
}
