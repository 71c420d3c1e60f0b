//! Plain embedded-graphics drawing on the SSD1306, whose pages cannot be read back.

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
};

use super::{Display, blocking::Failure};
use crate::{
    bus::Bus,
    chips::Ssd1306,
    encoder::{Area, Job},
};

const COLUMNS: u8 = 128;
const PAGES: usize = 8;
/// The start and end of an empty range of columns.
const CLEAN: (u8, u8) = (COLUMNS, 0);

/// A `DrawTarget` on an SSD1306, from [`Display::canvas`]. It keeps a 1 KiB copy of the glass, and
/// each drawing sends the columns of each page that it changed.
#[derive(Debug)]
pub struct Canvas<'a, B, R, D, S> {
    display: &'a mut Display<Ssd1306, B, R, D, S>,
    pages: [[u8; COLUMNS as usize]; PAGES],
    unsent: [(u8, u8); PAGES],
}

impl<B, R, D, S> Display<Ssd1306, B, R, D, S> {
    /// A dark canvas, which replaces the picture at its first drawing. The compositor's next frame
    /// repaints it all.
    pub fn canvas(&mut self) -> Canvas<'_, B, R, D, S> {
        self.encoder.go_home();
        let glass = self.encoder.panel.glass;
        let all = |page| {
            if page < usize::from(glass.height / 8) { (0, glass.width) } else { CLEAN }
        };
        Canvas {
            display: self,
            pages: [[0; COLUMNS as usize]; PAGES],
            unsent: core::array::from_fn(all),
        }
    }
}

impl<B: Bus, R: OutputPin, D: DelayNs, S: InputPin> Canvas<'_, B, R, D, S> {
    fn paint(&mut self, area: Area, color: BinaryColor) {
        let orientation = &self.display.encoder.orientation;
        let Some(visible) = area.within(orientation.view(0)) else {
            return;
        };
        let area = orientation.area(visible);
        for y in area.top as usize..area.bottom as usize {
            let (page, (start, end)) = (&mut self.pages[y / 8], &mut self.unsent[y / 8]);
            for x in area.left as u8..area.right as u8 {
                let (byte, bit) = (&mut page[usize::from(x)], 1 << (y % 8));
                if (*byte & bit != 0) != color.is_on() {
                    *byte ^= bit;
                    (*start, *end) = (x.min(*start), (x + 1).max(*end));
                }
            }
        }
    }

    /// What a fault keeps from being sent goes with the next drawing.
    fn send(&mut self) -> Result<(), Failure<B, R, S>> {
        self.display.update(|display| {
            for (page, (bytes, &(column, end))) in (0..).zip(self.pages.iter().zip(&self.unsent)) {
                if column < end {
                    let bytes = &bytes[column.into()..end.into()];
                    display.run(&mut Job::Page { page, column, bytes })?;
                }
            }
            Ok(())
        })?;
        self.unsent = [CLEAN; PAGES];
        Ok(())
    }
}

impl<B, R, D, S> OriginDimensions for Canvas<'_, B, R, D, S> {
    fn size(&self) -> Size {
        self.display.size()
    }
}

impl<B: Bus, R: OutputPin, D: DelayNs, S: InputPin> DrawTarget for Canvas<'_, B, R, D, S> {
    type Color = BinaryColor;
    type Error = Failure<B, R, S>;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Self::Error> {
        for Pixel(point, color) in pixels {
            self.paint(Area::of(Rectangle::new(point, Size::new_equal(1))), color);
        }
        self.send()
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Self::Error> {
        let view = self.display.encoder.orientation.view(0);
        super::clip::visible_rows(area, view, colors, |start, row| {
            for (x, color) in (start.x..).zip(row) {
                self.paint(Area::new(x, start.y, x + 1, start.y + 1), color);
            }
            Ok::<(), Self::Error>(())
        })?;
        self.send()
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Self::Error> {
        self.paint(Area::of(*area), color);
        self.send()
    }
}
