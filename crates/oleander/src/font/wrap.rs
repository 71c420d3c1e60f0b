//! Breaks text into lines.

use oleander_compositor::Rect;

use crate::{Canvas, Font, TextStyle};

/// Lines past this are not counted: no panel shows them, even by scrolling for minutes.
const MOST_LINES: usize = 4096;

/// The lines of `text` at `width`: broken at line feeds, after spaces, or else inside a word.
/// Each comes with all the text from its start on.
fn lines<'a>(font: &Font, mut rest: &'a str, width: i32) -> impl Iterator<Item = [&'a str; 2]> {
    core::iter::from_fn(move || {
        let first = rest.chars().next()?;
        let from_here = rest;
        let fitting = font.fit(rest, width).0.len();
        // The character after the last that fits may be the break.
        let candidates = rest.as_bytes().get(..=fitting).unwrap_or(rest.as_bytes());
        let (end, next) = match candidates.iter().position(|&byte| byte == b'\n') {
            Some(feed) => (feed, feed + 1),
            None if fitting == rest.len() => (fitting, fitting),
            None => match candidates.iter().rposition(|&byte| byte == b' ') {
                Some(space) => (space, space + 1),
                None => (fitting.max(first.len_utf8()), fitting.max(first.len_utf8())),
            },
        };
        rest = from_here.get(next..)?;
        Some([from_here.get(..end)?.trim_ascii_end(), from_here])
    })
    .take(MOST_LINES)
}

pub(crate) fn height(font: &Font, text: &str, width: i32) -> i32 {
    lines(font, text, width).count() as i32 * font.line_height() as i32
}

impl Canvas<'_> {
    /// Draws wrapped text, centred vertically. If it does not all fit, the last line ends in an ellipsis.
    pub(crate) fn paragraph(&mut self, area: Rect, text: &str, style: &TextStyle) {
        let font = style.font_in(self.theme);
        let pitch = font.line_height() as i32;
        let mut top = area.top() + (area.height() - height(font, text, area.width())).max(0) / 2;
        for [line, from_here] in lines(font, text, area.width()) {
            let is_last = top + 2 * pitch > area.bottom();
            let shown = if is_last { from_here.lines().next().unwrap_or_default() } else { line };
            // The box in which centred capitals have the top of their line at `top`.
            let above = font.baseline() - font.cap_height() as i32;
            let row = Rect::at(area.left(), top + above, area.width(), font.cap_height() as i32);
            self.line_of_text(row.inset(0, -pitch), shown, style);
            top += pitch;
            if is_last || top >= self.tile.clip().bottom() {
                return;
            }
        }
    }
}
