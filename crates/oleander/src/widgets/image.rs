//! A picture as a widget.

use embedded_graphics::geometry::Point;

use crate::{Bitmap, Canvas, Color, Length, Theme, Widget};

/// A picture at its own size, centred in its room.
///
/// ```
/// use oleander::{Bitmap, prelude::*};
///
/// # static FILE: &[u8] = b"BM\0\0\0\0\0\0\0\0\x36\0\0\0\x28\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\x18\0\
/// #     \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\xff\xc0\0\0";
/// // static FILE: &[u8] = include_bytes!("logo.bmp");
/// let logo = Image::new(&Bitmap::from_bmp(FILE)?);
/// # Ok::<(), oleander::BmpError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Image {
    bitmap: Bitmap,
    tint: Option<Color>,
}

impl Image {
    /// Shows `bitmap` in its own colours.
    pub const fn new(bitmap: &Bitmap) -> Self {
        Self { bitmap: *bitmap, tint: None }
    }

    /// Shows only its shape, in a colour that can follow the theme. The shape is a converted
    /// picture's transparency, or a BMP file's brightness.
    #[must_use]
    pub const fn tint(mut self, color: Color) -> Self {
        self.tint = Some(color);
        self
    }

    /// Changes the picture.
    pub const fn set(&mut self, bitmap: &Bitmap) {
        self.bitmap = *bitmap;
    }
}

impl Widget for Image {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (bounds, size) = (canvas.bounds(), self.bitmap.size());
        let spare = Point::new(bounds.width(), bounds.height()) - size;
        let tint = self.tint.map(|tint| canvas.theme.color(tint));
        if let Some(mut tile) = canvas.tile.shifted(bounds, spare / 2) {
            self.bitmap.paint(&mut tile, tint);
        }
    }

    fn width(&self, _: &Theme) -> Length {
        Length::fixed(self.bitmap.size().width)
    }

    fn height(&self, _: &Theme, _: u32) -> Length {
        Length::fixed(self.bitmap.size().height)
    }
}
