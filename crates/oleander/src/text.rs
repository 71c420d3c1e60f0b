//! Text made at run time, with no heap.

use core::{fmt, ops::Deref};

/// Up to `N` bytes of text, held by value. What does not fit is cut off at a character.
///
/// ```
/// use oleander::{Text, text};
///
/// let clock: Text<5> = text!("{:02}:{:02}:{:02}", 9, 41, 7);
/// assert_eq!(clock.as_str(), "09:41");
/// ```
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Text<const N: usize>(heapless::String<N>);

impl<const N: usize> Text<N> {
    /// No text.
    pub const fn new() -> Self {
        Self(heapless::String::new())
    }

    /// Formatted text; [`text!`](crate::text!) is shorter.
    pub fn format(arguments: fmt::Arguments<'_>) -> Self {
        let mut text = Self::new();
        // The only error is the one that stops the formatting when the text is full.
        let _ = fmt::write(&mut text, arguments);
        text
    }

    /// The text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Appends as much of `text` as fits, and says whether that was all of it.
    pub fn push_str(&mut self, text: &str) -> bool {
        let fitting = text.get(..text.floor_char_boundary(N - self.0.len())).unwrap_or_default();
        self.0.push_str(fitting).is_ok() && fitting.len() == text.len()
    }

    /// Appends a character if there is room, without the code that encodes UTF-8.
    pub(crate) fn push_ascii(&mut self, character: u8) {
        let _ = self.0.push(char::from(character & 0x7F));
    }

    /// Removes the last character.
    pub fn pop(&mut self) -> Option<char> {
        self.0.pop()
    }
}

impl<const N: usize> From<&str> for Text<N> {
    fn from(text: &str) -> Self {
        let mut this = Self::new();
        this.push_str(text);
        this
    }
}

impl<const N: usize> Deref for Text<N> {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl<const N: usize> AsRef<str> for Text<N> {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

/// Writing fails once the text is full; what fitted stays.
impl<const N: usize> fmt::Write for Text<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text).then_some(()).ok_or(fmt::Error)
    }
}

impl<const N: usize> fmt::Display for Text<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self.as_str(), f)
    }
}

impl<const N: usize> fmt::Debug for Text<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}

/// What a [`Label`](crate::Label) or a [`Detail`](crate::Detail) that holds a `T` can be set to:
/// anything that converts into a `T`.
#[diagnostic::on_unimplemented(
    message = "this widget holds a `{T}`, and cannot be set to a `{Self}`",
    note = "for text made at run time, declare it as `Label<Text<16>>` or `Detail<Text<16>>`, with room for the longest text"
)]
pub trait IntoText<T> {
    /// Converts it.
    fn into_text(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<T, S: Into<T>> IntoText<T> for S {
    fn into_text(self) -> T {
        self.into()
    }
}

/// Formats a [`Text`], as `format!` does a `String`.
#[macro_export]
macro_rules! text {
    ($($format:tt)*) => {
        $crate::Text::format(::core::format_args!($($format)*))
    };
}
