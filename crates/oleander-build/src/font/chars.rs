//! Sets of characters to bake. Join several with `[chars::ASCII, "°€"].concat()`.

macro_rules! ascii {
    () => {
        " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
    };
}

/// Digits, the space, and the signs in numbers, times and dates.
pub const DIGITS: &str = "0123456789 +-.,:%/°";

/// Printable ASCII.
pub const ASCII: &str = ascii!();

/// Printable ASCII and Latin-1, without the soft hyphen, which has no shape.
pub const LATIN_1: &str = concat!(
    ascii!(),
    "\u{a0}¡¢£¤¥¦§¨©ª«¬®¯°±²³´µ¶·¸¹º»¼½¾¿",
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
    "àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ",
);
