//! Collects frames into a GIF.

use std::path::Path;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::{Error, Picture};

/// In hundredths of a second. Browsers slow anything shorter to a tenth of a second.
const FRAME_TIME: u16 = 2;
const LAST_FRAME_TIME: u16 = 100;

/// The quantiser looks at one pixel in this many, in frames of more than 256 colours.
const SAMPLING: i32 = 3;

pub(crate) struct Movie {
    scale: u8,
    last: Option<Picture>,
    /// Each holds only what changed, and is compressed already.
    frames: Vec<gif::Frame<'static>>,
}

impl Movie {
    pub(crate) fn new(scale: u8) -> Self {
        Self { scale, last: None, frames: Vec::new() }
    }

    pub(crate) fn add(&mut self, picture: &Picture) {
        let area = self.changed_area(picture);
        let part = Picture::from_fn(area.size, |at| picture.pixel(area.top_left + at));
        let [width, height] = [area.size.width, area.size.height].map(|side| side as u16);
        let mut frame =
            gif::Frame::from_rgb_speed(width, height, part.pixels.as_flattened(), SAMPLING);

        let (scale, times) = (u16::from(self.scale), usize::from(self.scale));
        let widened =
            |row: &[u8]| row.iter().flat_map(|&index| vec![index; times]).collect::<Vec<_>>();
        frame.buffer =
            frame.buffer.chunks(width.into()).flat_map(|row| widened(row).repeat(times)).collect();
        (frame.left, frame.top) = (area.top_left.x as u16 * scale, area.top_left.y as u16 * scale);
        (frame.width, frame.height) = (width * scale, height * scale);
        (frame.delay, frame.dispose) = (FRAME_TIME, gif::DisposalMethod::Keep);
        frame.make_lzw_pre_encoded();
        self.frames.push(frame);
        self.last = Some(picture.clone());
    }

    /// One pixel if nothing changed, so that every frame is in the file.
    fn changed_area(&self, picture: &Picture) -> Rectangle {
        let whole = Rectangle::new(Point::zero(), picture.size());
        let Some(last) = &self.last else { return whole };
        let changed = whole.points().zip(picture.pixels.iter().zip(&last.pixels));
        let mut changed = changed.filter(|(_, (new, old))| new != old).map(|(at, _)| at);
        let first = changed.next().unwrap_or_default();
        let (low, high) = changed.fold((first, first), |(low, high), at| {
            (low.component_min(at), high.component_max(at))
        });
        Rectangle::with_corners(low, high)
    }

    pub(crate) fn save(mut self, path: &Path) -> Result<(), Error> {
        let size = self.last.as_ref().map_or(Size::zero(), Picture::size) * self.scale.into();
        if let Some(last) = self.frames.last_mut() {
            last.delay = LAST_FRAME_TIME;
        }
        let encode = || {
            let mut encoder =
                gif::Encoder::new(Vec::new(), size.width as u16, size.height as u16, &[])?;
            encoder.set_repeat(gif::Repeat::Infinite)?;
            self.frames.iter().try_for_each(|frame| encoder.write_lzw_pre_encoded_frame(frame))?;
            encoder.into_inner()
        };
        let bytes = encode().map_err(|error| Error::in_file(path, error))?;
        Ok(oleander_build::file::write_atomic(path, &bytes)?)
    }
}
