//! A picture in memory, and PNG files.

use std::{fmt, io::Cursor, path::Path};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use oleander::ssd::Rotation;
use oleander_build::file;
use oleander_emulator::Emulator;

use crate::Error;

const LARGEST_FILE: u64 = 64 << 20;
const LONGEST_SIDE: u32 = 8192;

/// A picture with eight bits of red, green and blue.
#[derive(Clone, PartialEq, Eq)]
pub struct Picture {
    size: Size,
    pub(crate) pixels: Vec<[u8; 3]>,
}

impl Picture {
    /// A picture with `color` giving each pixel.
    pub fn from_fn(size: Size, mut color: impl FnMut(Point) -> Rgb888) -> Self {
        let mut pixels = Vec::with_capacity(size.width as usize * size.height as usize);
        for y in 0..size.height as i32 {
            for x in 0..size.width as i32 {
                let color = color(Point::new(x, y));
                pixels.push([color.r(), color.g(), color.b()]);
            }
        }
        Self { size, pixels }
    }

    /// RGB565 pixels in reading order, widened by repeating their top bits.
    pub(crate) fn from_rgb565(size: Size, pixels: impl Iterator<Item = u16>) -> Self {
        let widen = |raw: u16| {
            let (red, green, blue) = ((raw >> 11) as u8, (raw >> 5 & 63) as u8, (raw & 31) as u8);
            [red << 3 | red >> 2, green << 2 | green >> 4, blue << 3 | blue >> 2]
        };
        Self { size, pixels: pixels.map(widen).collect() }
    }

    /// An emulated glass, for a viewer to whom a picture drawn with `rotation` is upright.
    pub fn of_glass(emulator: &Emulator, rotation: Rotation) -> Self {
        let glass = emulator.glass();
        let mut pixels = vec![[0; 3]; (glass.size().width * glass.size().height) as usize];
        glass.read_rgb(pixels.as_flattened_mut());
        Self { size: glass.size(), pixels }.upright(rotation)
    }

    /// Undoes a rotation.
    pub(crate) fn upright(self, rotation: Rotation) -> Self {
        let (right, bottom) = (self.size.width as i32 - 1, self.size.height as i32 - 1);
        let turned = Size::new(self.size.height, self.size.width);
        let (size, place): (_, &dyn Fn(Point) -> Point) = match rotation {
            Rotation::Deg0 => return self,
            Rotation::Deg90 => (turned, &|at| Point::new(right - at.y, at.x)),
            Rotation::Deg180 => (self.size, &|at| Point::new(right - at.x, bottom - at.y)),
            Rotation::Deg270 => (turned, &|at| Point::new(at.y, bottom - at.x)),
        };
        Self::from_fn(size, |at| self.pixel(place(at)))
    }

    /// The width and height.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The colour at `point`; black outside the picture.
    pub fn pixel(&self, Point { x, y }: Point) -> Rgb888 {
        let is_inside = (x as u32) < self.size.width && (y as u32) < self.size.height;
        let index = || y as usize * self.size.width as usize + x as usize;
        let [red, green, blue] = if is_inside { self.pixels[index()] } else { [0; 3] };
        Rgb888::new(red, green, blue)
    }

    /// How many pixels differ from `other`'s; all of them if the sizes differ.
    pub fn differences(&self, other: &Self) -> usize {
        match self.size == other.size {
            true => self.pixels.iter().zip(&other.pixels).filter(|(a, b)| a != b).count(),
            false => self.pixels.len().max(other.pixels.len()),
        }
    }

    /// The picture with each pixel as a square of `scale`, which is at least 1.
    #[must_use]
    pub fn scaled(&self, scale: u8) -> Self {
        let scale = scale.max(1);
        Self::from_fn(self.size * scale.into(), |at| self.pixel(at / scale.into()))
    }

    /// Writes a PNG file, whole or not at all.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let (path, mut bytes) = (path.as_ref(), Vec::new());
        let mut encoder = png::Encoder::new(&mut bytes, self.size.width, self.size.height);
        encoder.set_color(png::ColorType::Rgb);
        encoder
            .write_header()
            .and_then(|mut writer| writer.write_image_data(self.pixels.as_flattened()))
            .map_err(|error| Error::in_file(path, error))?;
        Ok(file::write_atomic(path, &bytes)?)
    }

    /// Reads a PNG file of up to 8,192 pixels a side. Transparency is ignored.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let refuse = |error| Error::in_file(path, format!("cannot read it as a PNG file: {error}"));
        let mut decoder = png::Decoder::new(Cursor::new(file::read_bytes(path, LARGEST_FILE)?));
        decoder.set_transformations(png::Transformations::normalize_to_color8());
        let mut reader = decoder.read_info().map_err(refuse)?;
        let size = Size::from(reader.info().size());
        if size.width.max(size.height) > LONGEST_SIDE {
            return Err(Error::in_file(path, format!("it is over {LONGEST_SIDE} pixels a side")));
        }
        let mut bytes = vec![0; reader.output_buffer_size().unwrap_or(0)];
        let samples = reader.next_frame(&mut bytes).map_err(refuse)?.color_type.samples();
        let color =
            |pixel: &[u8]| if samples < 3 { [pixel[0]; 3] } else { [pixel[0], pixel[1], pixel[2]] };
        Ok(Self { size, pixels: bytes.chunks_exact(samples).map(color).collect() })
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Picture({}x{})", self.size.width, self.size.height)
    }
}
