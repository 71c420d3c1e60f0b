//! The piece of the picture that a scene is painting.

use core::{convert::Infallible, ops::Range};

use embedded_graphics_core::{
    Pixel,
    pixelcolor::Rgb565,
    prelude::{Dimensions, DrawTarget, IntoStorage, Point},
    primitives::Rectangle,
};

use crate::{Rect, tiling::stride};

/// A piece of the picture, in RGB565. Whatever is drawn outside its [`clip`](Self::clip) is skipped.
#[derive(Debug)]
pub struct Tile<'a> {
    pixels: &'a mut [u16],
    stride: usize,
    /// A run this long is a whole row: what is left of the stride is padding, free to overwrite.
    row: usize,
    /// Where `pixels[0]` lies.
    first: Point,
    /// Never reaches outside `pixels`.
    clip: Rect,
}

impl<'a> Tile<'a> {
    /// A tile over `area` whose rows start `stride` pixels apart. It is cut to what `pixels` holds.
    pub fn new(pixels: &'a mut [u16], stride: usize, area: Rect) -> Self {
        let rows = pixels.len().checked_div(stride).unwrap_or(0);
        let fit = |length: usize| i32::try_from(length).unwrap_or(i32::MAX);
        let clip = area.intersection(&Rect::at(area.left, area.top, fit(stride), fit(rows)));
        Self { pixels, stride, row: stride, first: area.origin(), clip }
    }

    /// A tile over `area` in `pixels`, which holds exactly its rows, each padded to a whole word.
    #[inline]
    pub(crate) fn padded(pixels: &'a mut [u16], area: &Rect) -> Self {
        Self {
            pixels,
            stride: stride(area),
            row: area.width() as usize,
            first: area.origin(),
            clip: *area,
        }
    }

    /// The buffer, the index in it of a point within the clip, and the stride.
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    #[inline]
    pub(crate) fn raw(&mut self, point: Point) -> (&mut [u16], usize, usize) {
        let index = self.index(point);
        (self.pixels, index, self.stride)
    }

    /// The pixels that drawing can reach.
    #[inline]
    pub fn clip(&self) -> Rect {
        self.clip
    }

    /// The part of the tile inside `area`, or `None` if there is none.
    #[inline]
    pub fn clipped(&mut self, area: Rect) -> Option<Tile<'_>> {
        let clip = self.clip.intersection(&area);
        (!clip.is_empty()).then_some(Tile { pixels: self.pixels, clip, ..*self })
    }

    /// The part of the tile inside `area`, on which all that is drawn lands moved `by`.
    #[inline]
    pub fn shifted(&mut self, area: Rect, by: Point) -> Option<Tile<'_>> {
        let visible = self.clip.intersection(&area);
        // Past the limit of coordinates, the clip would no longer match the pixels.
        let clip = visible.moved_back_exactly(by).filter(|_| !visible.is_empty())?;
        let first = Point::new(self.first.x.wrapping_sub(by.x), self.first.y.wrapping_sub(by.y));
        Some(Tile { pixels: self.pixels, clip, first, ..*self })
    }

    /// Calls `visit` with each row of the tile inside `area`, and the place of its first pixel.
    #[inline]
    pub fn for_each_row(&mut self, area: Rect, mut visit: impl FnMut(Point, &mut [u16])) {
        let area = self.clip.intersection(&area);
        if area.is_empty() {
            return;
        }
        let width = (area.right - area.left) as usize;
        let mut start = self.index(area.origin());
        for y in area.top..area.bottom {
            if let Some(row) = self.pixels.get_mut(start..start + width) {
                visit(Point::new(area.left, y), row);
            }
            start += self.stride;
        }
    }

    /// Fills `area` with a colour.
    pub fn fill(&mut self, area: Rect, color: Rgb565) {
        let raw = color.into_storage();
        let area = self.clip.intersection(&area);
        if area.width() as usize != self.row {
            self.for_each_row(area, |_, row| fill_run(row, raw));
        } else if !area.is_empty() {
            let start = self.index(area.origin());
            let length = area.height() as usize * self.stride;
            fill_run(self.pixels.get_mut(start..start + length).unwrap_or_default(), raw);
        }
    }

    /// Fills `rows` of the column `x`: a chart's line is made of these.
    #[inline]
    pub fn column(&mut self, x: i32, rows: Range<i32>, color: Rgb565) {
        let (top, bottom) = (rows.start.max(self.clip.top), rows.end.min(self.clip.bottom));
        if top < bottom && (x.wrapping_sub(self.clip.left) as u32) < self.clip.width() as u32 {
            let (mut index, last) =
                (self.index(Point::new(x, top)), self.index(Point::new(x, bottom - 1)));
            let column = self.pixels.get_mut(..=last).unwrap_or_default();
            while let Some(pixel) = column.get_mut(index) {
                *pixel = color.into_storage();
                index += self.stride;
            }
        }
    }

    #[inline]
    fn index(&self, point: Point) -> usize {
        (point.y - self.first.y) as usize * self.stride + (point.x - self.first.x) as usize
    }

    #[inline]
    fn put(&mut self, point: Point, color: Rgb565) {
        let Rect { left, top, right, bottom } = self.clip;
        if (left..right).contains(&point.x) && (top..bottom).contains(&point.y) {
            let index = self.index(point);
            if let Some(pixel) = self.pixels.get_mut(index) {
                *pixel = color.into_storage();
            }
        }
    }
}

/// Many pixels a turn: the compiler does not unroll a plain loop far enough.
#[inline]
fn fill_run(run: &mut [u16], raw: u16) {
    if cfg!(target_pointer_width = "64") {
        let (groups, rest) = run.as_chunks_mut::<128>();
        groups.iter_mut().for_each(|group| group.fill(raw));
        return match rest.last_chunk_mut::<8>() {
            // The last eight overlap the groups before them, which is quicker than a tail.
            Some(last) => {
                last.fill(raw);
                rest.as_chunks_mut::<8>().0.iter_mut().for_each(|group| group.fill(raw));
            }
            None => rest.fill(raw),
        };
    }
    if !cfg!(for_size) && run.len() >= 16 {
        let (head, pairs, tail) = bytemuck::pod_align_to_mut::<u16, u32>(run);
        let ((groups, rest), pair) = (pairs.as_chunks_mut::<8>(), u32::from(raw) * 0x1_0001);
        groups.iter_mut().for_each(|group| *group = [pair; 8]);
        rest.fill(pair);
        return head.iter_mut().chain(tail).for_each(|pixel| *pixel = raw);
    }
    let (groups, rest) = run.as_chunks_mut::<8>();
    for [a, b, c, d, e, f, g, h] in groups {
        (*a, *b, *c, *d, *e, *f, *g, *h) = (raw, raw, raw, raw, raw, raw, raw, raw);
    }
    rest.fill(raw);
}

impl Dimensions for Tile<'_> {
    fn bounding_box(&self) -> Rectangle {
        self.clip.into()
    }
}

impl DrawTarget for Tile<'_> {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        pixels.into_iter().for_each(|Pixel(point, color)| self.put(point, color));
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = Rgb565>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        let mut colors = colors.into_iter();
        let mut taken = 0;
        self.for_each_row((*area).into(), |start, row| {
            let (x, y) = (start.x.abs_diff(area.top_left.x), start.y.abs_diff(area.top_left.y));
            let wanted = (y as usize).saturating_mul(area.size.width as usize);
            let wanted = wanted.saturating_add(x as usize);
            let visible = colors.by_ref().skip(wanted.saturating_sub(taken));
            for (pixel, color) in row.iter_mut().zip(visible) {
                *pixel = color.into_storage();
            }
            taken = wanted.saturating_add(row.len());
        });
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb565) -> Result<(), Infallible> {
        self.fill((*area).into(), color);
        Ok(())
    }
}
