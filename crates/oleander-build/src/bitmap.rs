//! Converts a BMP or PNG file into the pixels that the device stores.

use std::io::Cursor;
use std::path::Path;

use image::codecs::png::PngEncoder;
use image::{
    DynamicImage, ExtendedColorType, ImageDecoder, ImageEncoder, ImageError, ImageFormat,
    ImageReader, RgbaImage,
};

use crate::{Error, code, color, file};

const MAX_FILE_BYTES: u64 = 32 << 20;
const MAX_SIDE: u32 = 4096;
const MAX_PIXELS: u32 = 2048 * 2048;
const OPAQUE: u8 = 15;

/// A picture as the device stores it: RGB565, with 4 bits of alpha if any pixel needs them.
///
/// A picture of one colour, such as an icon, stores that colour once.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bitmap {
    width: u32,
    height: u32,
    /// One for each pixel, or one for all.
    colors: Vec<u16>,
    /// One for each pixel, or none.
    alpha: Vec<u8>,
}

impl Bitmap {
    /// Converts a BMP or PNG file. The content tells the format; the extension is ignored.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let bytes = file::read_bytes(path, MAX_FILE_BYTES)?;
        let picture = decode(&bytes).map_err(|cause| Error::new(path, cause))?;
        Ok(Self::new(&picture))
    }

    fn new(picture: &RgbaImage) -> Self {
        let (mut colors, mut alpha): (Vec<_>, Vec<_>) = picture
            .pixels()
            .map(|&image::Rgba([r, g, b, a])| (color::rgb565([r, g, b]), color::narrow(a, OPAQUE)))
            .unzip();
        let mut visible =
            colors.iter().zip(&alpha).filter(|&(_, &a)| a > 0).map(|(&color, _)| color);
        let first = visible.next().unwrap_or(0);
        if visible.all(|color| color == first) {
            colors = vec![first];
        }
        if alpha.iter().all(|&a| a == OPAQUE) {
            alpha.clear();
        }
        Self { width: picture.width(), height: picture.height(), colors, alpha }
    }

    /// The width in pixels.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The height in pixels.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// Whether any pixel lets the background through.
    pub fn has_alpha(&self) -> bool {
        !self.alpha.is_empty()
    }

    /// The flash that the colours and the alpha take, in bytes.
    pub fn stored_bytes(&self) -> usize {
        2 * self.colors.len() + self.packed_alpha().len()
    }

    /// The stored pixels widened to 8-bit red, green, blue and alpha, in rows from the top.
    pub fn to_rgba(&self) -> Vec<[u8; 4]> {
        let widen = |level: u16, max: u16| (((level & max) * 255 + max / 2) / max) as u8;
        let alpha = self.alpha.iter().copied().chain(std::iter::repeat(OPAQUE));
        let pixels =
            self.colors.iter().cycle().zip(alpha).take((self.width * self.height) as usize);
        pixels
            .map(|(&color, alpha)| match alpha {
                0 => [0; 4],
                _ => {
                    [widen(color >> 11, 31), widen(color >> 5, 63), widen(color, 31), alpha * 0x11]
                }
            })
            .collect()
    }

    /// Writes [`to_rgba`](Self::to_rgba) as a PNG file, whole or not at all.
    pub fn write_png(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let mut png = Vec::new();
        PngEncoder::new(&mut png)
            .write_image(
                self.to_rgba().as_flattened(),
                self.width,
                self.height,
                ExtendedColorType::Rgba8,
            )
            .map_err(|error| Error::new(path.as_ref(), error.to_string()))?;
        file::write_atomic(path, &png)
    }

    fn packed_alpha(&self) -> Vec<u8> {
        self.alpha.chunks(self.width as usize).flat_map(color::pack_nibbles).collect()
    }

    pub(crate) fn to_rust(&self, name: &str) -> String {
        let Self { width, height, .. } = self;
        let bytes = self.stored_bytes();
        let colors: Vec<u8> = self.colors.iter().flat_map(|color| color.to_le_bytes()).collect();
        let (colors, alpha) = (code::byte_string(&colors), code::byte_string(&self.packed_alpha()));
        format!(
            "/// A picture of {width} by {height} pixels, in {bytes} bytes.\n\
             pub static {name}: ::oleander::Bitmap = ::oleander::baked::bitmap({width}, {height},\n\
             {colors},\n{alpha});\n"
        )
    }
}

fn decode(bytes: &[u8]) -> Result<RgbaImage, String> {
    let (format, kind) = match image::guess_format(bytes) {
        Ok(ImageFormat::Png) => (ImageFormat::Png, "PNG"),
        Ok(ImageFormat::Bmp) => (ImageFormat::Bmp, "BMP"),
        Ok(other) => {
            let kind = format!("{other:?}").to_uppercase();
            return Err(format!("the content is {kind}; save the picture as PNG or BMP"));
        }
        Err(_) if bytes.is_empty() => return Err("the file is empty".into()),
        Err(_) if bytes.starts_with(b"version https://git-lfs") => {
            return Err("this is a Git LFS pointer, not the picture; run `git lfs pull`".into());
        }
        Err(_) => return Err("this is neither a PNG nor a BMP picture".into()),
    };
    let explain = |error| match error {
        ImageError::IoError(_) => format!("the {kind} file is cut short"),
        ImageError::Limits(_) => {
            format!("the {kind} file declares a picture far over the size limit")
        }
        ImageError::Unsupported(why) => format!("this kind of {kind} is not supported: {why}"),
        other => format!("the {kind} file is damaged: {other}"),
    };
    let mut decoder =
        ImageReader::with_format(Cursor::new(bytes), format).into_decoder().map_err(explain)?;
    check_size(decoder.dimensions())?;
    let orientation = decoder.orientation().map_err(explain)?;
    let mut picture = DynamicImage::from_decoder(decoder).map_err(explain)?;
    picture.apply_orientation(orientation);
    let picture = picture.into_rgba8();
    if format == ImageFormat::Bmp {
        check_bmp(bytes, &picture)?;
    }
    Ok(picture)
}

fn check_size((width, height): (u32, u32)) -> Result<(), String> {
    if width == 0 || height == 0 {
        Err("the picture has no pixels".into())
    } else if width.max(height) > MAX_SIDE || width * height > MAX_PIXELS {
        Err(format!(
            "the picture is {width}x{height}; the limits are {MAX_SIDE} pixels a side and \
             {MAX_PIXELS} in all, so scale it down"
        ))
    } else {
        Ok(())
    }
}

/// Refuses the faulty files that the decoder would turn into a wrong picture.
fn check_bmp(bytes: &[u8], picture: &RgbaImage) -> Result<(), &'static str> {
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
