//! Writes fixed-point numbers without `core::fmt`, which would cost more flash than a font.

use crate::{Text, Theme};

/// An `i32` has ten digits, so more decimals would only add zeros.
const MOST_DECIMALS: u8 = 9;

/// Room for a sign, ten digits and a point, or for what an app's own format makes.
pub(crate) type Digits = Text<16>;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Format {
    write: fn(i32) -> Digits,
    /// Behind a pointer, so that a program with no format of its own does not link it.
    elide: fn(Digits) -> Digits,
}

impl Format {
    pub(crate) const fn new(write: fn(i32) -> Digits) -> Self {
        Self { write, elide: Digits::elided }
    }
}

/// One function at two addresses would cost only a comparison of pixels.
impl PartialEq for Format {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::fn_addr_eq(self.write, other.write)
    }
}

/// How a widget shows its number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Numeral {
    pub(crate) unit: &'static str,
    pub(crate) decimals: u8,
    /// Whether a value above zero gets a plus sign.
    pub(crate) plus: bool,
    pub(crate) format: Option<Format>,
}

impl Numeral {
    pub(crate) const PLAIN: Self = Self { unit: "", decimals: 0, plus: false, format: None };

    pub(crate) fn digits(&self, value: i32) -> Digits {
        if let Some(Format { write, elide }) = self.format {
            return elide(write(value));
        }
        let decimals = usize::from(self.decimals.min(MOST_DECIMALS));
        let (mut digits, mut count, mut rest) = ([0; 10], 0, value.unsigned_abs());
        for digit in &mut digits {
            (*digit, rest, count) = (b'0' + (rest % 10) as u8, rest / 10, count + 1);
            if rest == 0 && count > decimals {
                break;
            }
        }
        let mut text = Digits::new();
        if value < 0 || (value > 0 && self.plus) {
            text.push_ascii(if value < 0 { b'-' } else { b'+' });
        }
        for place in (0..count.min(digits.len())).rev() {
            text.push_ascii(digits[place]);
            if place == decimals && place > 0 {
                text.push_ascii(b'.');
            }
        }
        text
    }

    /// The number and its unit, for a row. Signs such as `%` and `°` follow without a space.
    pub(crate) fn with_unit(&self, value: i32) -> Text<32> {
        join(&self.digits(value), self.unit)
    }

    /// As [`with_unit`](Self::with_unit), in the theme's language.
    pub(crate) fn with_unit_in(&self, value: i32, theme: &Theme) -> Text<32> {
        join(theme.translate(&self.digits(value)), theme.translate(self.unit))
    }
}

fn join(digits: &str, unit: &str) -> Text<32> {
    let mut text = Text::from(digits);
    // A Latin or a Cyrillic letter.
    if matches!(unit.as_bytes(), [b'A'..=b'Z' | b'a'..=b'z' | 0xD0..=0xD3, ..]) {
        text.push_str(" ");
    }
    text.push_str(unit);
    text.elided()
}

/// The setters of a widget with a `numeral` field.
macro_rules! numeral_setters {
    ($($field:ident).+) => {
        /// Sets the unit that follows the number.
        #[must_use]
        pub const fn unit(mut self, unit: &'static str) -> Self {
            self.$($field).+.unit = unit;
            self
        }

        /// Shows the last `decimals` digits after a point: with one, 215 is 21.5.
        #[must_use]
        pub const fn decimals(mut self, decimals: u8) -> Self {
            self.$($field).+.decimals = decimals;
            self
        }

        /// Writes the number your own way, in place of its sign and decimals:
        /// `.format(|minutes| text!("{:02}:{:02}", minutes / 60, minutes % 60))`.
        #[must_use]
        pub const fn format(mut self, format: fn(i32) -> $crate::Text<16>) -> Self {
            self.$($field).+.format = Some($crate::numeral::Format::new(format));
            self
        }

        /// Shows a plus sign on values above zero.
        #[must_use]
        pub const fn plus_sign(mut self) -> Self {
            self.$($field).+.plus = true;
            self
        }
    };
}
pub(crate) use numeral_setters;
