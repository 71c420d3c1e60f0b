//! Tells a picture's format by its content, and decodes it.

use std::io::Cursor;
use std::path::Path;

use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, RgbaImage};

use super::size::Fit;
use crate::Error;

/// A picture at its final size, or each frame of an animation.
pub(super) struct Decoded {
    /// Each with its time in milliseconds. Never empty.
    pub(super) frames: Vec<(RgbaImage, u32)>,
    /// How often an animation plays; 0 is for ever.
    pub(super) rounds: u16,
    /// Whether its format has few colours, so that a palette is worth having.
    pub(super) has_palette: bool,
}

impl Decoded {
    pub(super) fn still(picture: RgbaImage) -> Self {
        Self { frames: vec![(picture, 0)], rounds: 0, has_palette: false }
    }
}

pub(super) fn decode(path: &Path, bytes: Vec<u8>, fit: Fit) -> Result<Decoded, Error> {
    let refuse = |cause| Error::new(path, cause);
    let disabled = |kind: &str| {
        let feature = kind.to_lowercase();
        refuse(format!("the content is {kind}; turn on the feature `{feature}` of oleander-build"))
    };
    // The text formats, in any encoding.
    let letters = || {
        bytes
            .iter()
            .take(1 << 16)
            .filter(|&&byte| byte != 0)
            .map(|&byte| char::from(byte))
            .collect::<String>()
    };
    match image::guess_format(&bytes) {
        Ok(ImageFormat::Jpeg) if !cfg!(feature = "jpeg") => Err(disabled("JPEG")),
        Ok(format @ (ImageFormat::Png | ImageFormat::Bmp | ImageFormat::Jpeg)) => {
            raster(&bytes, format, fit).map(Decoded::still).map_err(refuse)
        }
        #[cfg(feature = "gif")]
        Ok(ImageFormat::Gif) => super::gif::decode(&bytes, fit).map_err(refuse),
        #[cfg(not(feature = "gif"))]
        Ok(ImageFormat::Gif) => Err(disabled("GIF")),
        Ok(other) => {
            Err(refuse(format!("the content is {}; save the picture as PNG", name(other))))
        }
        Err(_) if bytes.is_empty() => Err(refuse("the file is empty".into())),
        Err(_) if bytes.starts_with(b"version https://git-lfs") => {
            Err(refuse("this is a Git LFS pointer, not the picture; run `git lfs pull`".into()))
        }
        Err(_) if bytes.starts_with(b"\x1f\x8b") => {
            Err(refuse("the file is compressed with gzip; unpack it".into()))
        }
        Err(_) if letters().contains("<svg") || letters().contains(":svg") => {
            #[cfg(feature = "svg")]
            return super::svg::decode(path, bytes, fit).map(Decoded::still);
            #[cfg(not(feature = "svg"))]
            Err(disabled("SVG"))
        }
        Err(_) if letters().contains("define") && letters().to_lowercase().contains("width") => {
            #[cfg(feature = "xbm")]
            return super::xbm::decode(path, bytes, fit);
            #[cfg(not(feature = "xbm"))]
            Err(disabled("XBM"))
        }
        Err(_) => Err(refuse("this is neither a PNG, BMP, JPEG, GIF, SVG nor XBM picture".into())),
    }
}

fn name(format: ImageFormat) -> String {
    format!("{format:?}").to_uppercase()
}

pub(super) fn explain(format: ImageFormat, error: ImageError) -> String {
    let kind = name(format);
    match error {
        ImageError::IoError(_) => format!("the {kind} file is cut short"),
        ImageError::Limits(_) => {
            format!("the {kind} file declares a picture far over the size limit")
        }
        ImageError::Unsupported(why) => format!("this kind of {kind} is not supported: {why}"),
        other => format!("the {kind} file is damaged: {other}"),
    }
}

fn raster(bytes: &[u8], format: ImageFormat, fit: Fit) -> Result<RgbaImage, String> {
    let explain = |error| explain(format, error);
    if format == ImageFormat::Jpeg && !has_jpeg_end(bytes) {
        return Err("the JPEG file is cut short".into());
    }
    let mut decoder =
        ImageReader::with_format(Cursor::new(bytes), format).into_decoder().map_err(explain)?;
    fit.check_source(decoder.dimensions())?;
    let orientation = decoder.orientation().map_err(explain)?;
    let mut picture = DynamicImage::from_decoder(decoder).map_err(explain)?;
    picture.apply_orientation(orientation);
    let picture = picture.into_rgba8();
    if format == ImageFormat::Bmp {
        super::bmp::check(bytes, &picture)?;
    }
    Ok(fit.apply(picture))
}

/// The decoder would paint the missing part of a short file grey.
fn has_jpeg_end(bytes: &[u8]) -> bool {
    const SCAN: u8 = 0xDA;
    const END: [u8; 2] = [0xFF, 0xD9];
    // A thumbnail has an end of its own, so the segments before the picture are stepped over.
    let mut rest = &bytes[2..];
    while let &[0xFF, marker @ ..=0xFE, high, low, ..] = rest
        && marker != SCAN
    {
        rest = rest.get(2 + usize::from(u16::from_be_bytes([high, low]))..).unwrap_or_default();
    }
    rest.windows(2).any(|pair| pair == END)
}
