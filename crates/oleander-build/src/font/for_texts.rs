//! Bakes the glyphs that translations need, and names those that no font has.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

use super::{Face, Typeface, chars, describe, has_shape};
use crate::Error;
use crate::language::Usage;

/// A file in the wrong script would otherwise bury the build's output.
const MOST_WARNINGS: usize = 20;
/// The signs beyond Latin-1 that the stock text fonts have, or have a stand-in for.
const STOCK_SIGNS: &str = "‐‑‒–—―‘’‚‛“”„‟•…′″−ʼ€Ω\u{2126}μ‰←→↑↓";

/// Bakes `always`, and every character of `texts` that the typeface has. Warns of the others.
pub(crate) fn bake(
    typeface: &Typeface,
    always: &str,
    texts: &[Usage<'_>],
) -> Result<(Face, Vec<Error>), Error> {
    let used: BTreeSet<char> = texts.iter().flat_map(|usage| usage.text.chars()).collect();
    let mut wanted: String = used.iter().chain(&[' ', '…']).collect();
    let (mut face, missing) = super::bake_some(typeface, always, &wanted)?;
    let plain: String = missing.iter().chain(used.get(&'\u{ad}')).map(|&c| stand_ins(c)).collect();
    if !plain.is_empty() {
        wanted += &plain;
        face = super::bake_some(typeface, always, &wanted)?.0;
    }
    let mut warnings: Vec<_> = missing
        .iter()
        .filter(|c| !c.is_whitespace())
        .filter_map(|&c| {
            let usage = texts.iter().find(|usage| usage.text.contains(c))?;
            Some(usage.warning(format!(
                "no font has {}, which {:?} uses",
                describe([c]),
                usage.text
            )))
        })
        .collect();
    if warnings.len() > MOST_WARNINGS {
        let more = warnings.drain(MOST_WARNINGS..).count();
        warnings.push(Error::new(typeface.path(), format!("{more} more characters are missing")));
    }
    Ok((face, warnings))
}

/// The characters that the device may show in place of `c`.
fn stand_ins(c: char) -> String {
    match c {
        '…' | '。' => ".".into(),
        '、' => ",".into(),
        '•' => "*".into(),
        '\u{ad}' | '‐'..='―' | '−' => "-".into(),
        '‘'..='‛' | '′' | 'ʼ' => "'".into(),
        '“'..='‟' | '″' => "\"".into(),
        'ß' => "s".into(),
        'œ' => "oe".into(),
        _ => c.nfkd().filter(char::is_ascii).collect(),
    }
}

/// A warning if `texts`, of a program that bakes no font for them, need more than a stock font and
/// the characters in `baked`.
pub(crate) fn beyond_stock_fonts(texts: &[Usage<'_>], baked: &str) -> Option<Error> {
    let known = [chars::LATIN_1, STOCK_SIGNS, baked].concat();
    let is_missing = |&c: &char| has_shape(c) && !c.is_whitespace() && !known.contains(c);
    let missing: BTreeSet<char> =
        texts.iter().flat_map(|usage| usage.text.chars()).filter(is_missing).collect();
    let first = texts.iter().find(|usage| usage.text.contains(|c| missing.contains(&c)))?;
    let (count, named) = (missing.len(), describe(missing.iter().copied()));
    Some(first.warning(format!(
        "the stock fonts lack {count} of its characters: {named}; bake a font with `language_font`"
    )))
}
