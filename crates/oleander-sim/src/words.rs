//! What scripts and traces share: lines of words, comments and pauses.

use std::{str::SplitWhitespace, time::Duration};

use crate::error::quoted;

const LONGEST_PAUSE_MS: f64 = 86_400_000.0;

/// The words of each line that has any before its comment, with the line's number.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = (usize, SplitWhitespace<'_>)> {
    // Files that were joined keep their byte-order marks at the starts of lines.
    let code = text
        .lines()
        .map(|line| line.split('#').next().unwrap_or_default().trim_start_matches('\u{feff}'));
    (1..)
        .zip(code)
        .filter(|(_, line)| !line.trim().is_empty())
        .map(|(number, line)| (number, line.split_whitespace()))
}

/// The word after `wait`.
pub(crate) fn pause(word: Option<&str>) -> Result<Duration, String> {
    let word = word.ok_or("`wait` needs a time in milliseconds, as in `wait 250`")?;
    let advice =
        if word.contains(',') { "; write a point for decimals, and no commas" } else { "" };
    let millis = word.parse().ok().filter(|millis| (0.0..=LONGEST_PAUSE_MS).contains(millis));
    let millis: f64 = millis.ok_or_else(|| {
        format!(
            "{} is not a number of milliseconds from 0 to {LONGEST_PAUSE_MS}{advice}",
            quoted(word)
        )
    })?;
    Ok(Duration::from_nanos((millis * 1e6).round() as u64))
}

pub(crate) fn end_of_line<'a>(mut words: impl Iterator<Item = &'a str>) -> Result<(), String> {
    words.next().map_or(Ok(()), |extra| {
        Err(format!("{} is one word too many; a line holds one step", quoted(extra)))
    })
}
