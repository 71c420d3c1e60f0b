//! Writes pieces of Rust source in which users' text cannot become code.

/// Whether `name` can name a constant. No keyword is in capitals, so none passes.
pub(crate) fn is_constant_name(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_uppercase())
        && name.chars().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_')
}

/// Users' text as a Markdown code span, for a doc comment of one line.
pub(crate) fn doc_span(text: &str) -> String {
    let mut span = String::from('`');
    for c in text.chars() {
        match c {
            '`' | '\'' => span.push('\''),
            '"' | '\\' => span.push(c),
            _ => span.extend(c.escape_debug()),
        }
    }
    span + "`"
}

/// A byte string literal, in lines of moderate length.
#[cfg(any(feature = "fonts", feature = "images"))]
pub(crate) fn byte_string(bytes: &[u8]) -> String {
    let lines: Vec<String> = bytes
        .chunks(512)
        // A space would vanish at the start of a continued line.
        .map(|line| line.escape_ascii().to_string().replace(' ', "\\x20"))
        .collect();
    format!("b\"{}\"", lines.join("\\\n"))
}
