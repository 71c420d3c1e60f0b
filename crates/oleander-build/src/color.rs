//! Reads colours as people write them, and narrows them to the bits that the device stores.

/// Red, green and blue, 8 bits each.
pub(crate) type Rgb = [u8; 3];

/// Reads `#rrggbb` or `#rgb` in either case. `0x` may stand for `#`, or the mark may be left out.
pub(crate) fn parse(text: &str) -> Option<Rgb> {
    let text = text.trim().to_ascii_lowercase();
    let hex = text.strip_prefix('#').or(text.strip_prefix("0x")).unwrap_or(&text);
    let digits: Option<Vec<u8>> = hex.chars().map(|c| Some(c.to_digit(16)? as u8)).collect();
    match digits?[..] {
        // `0x123` could as well be the number 0x000123.
        [r, g, b] if !text.starts_with("0x") => Some([r * 0x11, g * 0x11, b * 0x11]),
        [r1, r0, g1, g0, b1, b0] => Some([r1 << 4 | r0, g1 << 4 | g0, b1 << 4 | b0]),
        _ => None,
    }
}

/// The nearest of the levels `0..=max` to an 8-bit value.
pub(crate) fn narrow(value: u8, max: u8) -> u8 {
    ((u16::from(value) * u16::from(max) + 127) / 255) as u8
}

/// The nearest RGB565 colour.
pub(crate) fn rgb565([r, g, b]: Rgb) -> u16 {
    u16::from(narrow(r, 31)) << 11 | u16::from(narrow(g, 63)) << 5 | u16::from(narrow(b, 31))
}

/// Packs a row of 4-bit levels into whole bytes, the left pixel in the low nibble.
#[cfg(any(feature = "fonts", feature = "images"))]
pub(crate) fn pack_nibbles(row: &[u8]) -> impl Iterator<Item = u8> {
    row.chunks(2).map(|pair| pair[0] | pair.get(1).unwrap_or(&0) << 4)
}
