//! Refuses the faulty BMP files that the decoder would turn into a wrong picture.

use image::RgbaImage;

pub(super) fn check(bytes: &[u8], picture: &RgbaImage) -> Result<(), &'static str> {
    const FILE_HEADER: usize = 14;
    const OS2_HEADER: usize = 12;
    const UNCOMPRESSED: usize = 0;
    let field = |at, length| {
        let field: &[u8] = bytes.get(at..at + length).unwrap_or_default();
        field.iter().rfold(0, |value, &byte| value << 8 | usize::from(byte))
    };
    let (pixels_at, header) = (field(10, 4), field(FILE_HEADER, 4));
    let (bits, compression, colors) = (field(28, 2), field(30, 4), field(46, 4));
    let indexed = header != OS2_HEADER && bits <= 8;
    let palette_bytes = if indexed { 4 * colors } else { 0 };
    if pixels_at < FILE_HEADER + header + palette_bytes {
        return Err("the BMP file is damaged: its pixels start inside its header");
    }
    if indexed && compression == UNCOMPRESSED && colors != 0 {
        let (width, height) = (picture.width() as usize, picture.height() as usize);
        let row_bytes = (width * bits).div_ceil(32) * 4;
        let index =
            |row: &[u8], x: usize| usize::from(row[x * bits / 8] << (x * bits % 8) >> (8 - bits));
        let mut rows = bytes[pixels_at..].chunks_exact(row_bytes).take(height);
        if rows.any(|row| (0..width).any(|x| index(row, x) >= colors)) {
            return Err("the BMP file is damaged: a pixel names a colour that the palette lacks");
        }
    }
    if picture.pixels().all(|pixel| pixel[3] == 0) {
        return Err("the BMP file's alpha channel hides every pixel; save it without alpha");
    }
    Ok(())
}
