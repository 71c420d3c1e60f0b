//! Has Slint draw what changed, in the panel's colours and with the ring over it.

use alloc::vec::Vec;
use core::{marker::PhantomData, ops::Range};

use bytemuck::Pod;
use oleander::{Point, Rect, Size};
use slint::platform::software_renderer::{
    LineBufferProvider, PhysicalRegion, RepaintBufferType, Rgb565Pixel, SoftwareRenderer,
    TargetPixel,
};

use crate::{
    ink::{self, Ink},
    ring::Ring,
    window::{self, Window},
};

/// What there is to show.
#[derive(Clone, Copy)]
pub struct Frame<'a> {
    pub(crate) window: &'a Window,
    /// The size of the picture, which is at most the panel's.
    pub(crate) size: Size,
    /// Where the picture lies on the panel, with what OLED care has moved it by.
    pub(crate) shift: Point,
    pub(crate) ring: Option<Ring>,
    /// Whether it is drawn in [`Ink`].
    pub(crate) is_inked: bool,
    /// Nothing but the ring has changed, so nothing has scrolled.
    pub(crate) is_still: bool,
}

/// Draws a span into the pixels that it is given.
pub(crate) type Render<'a> = &'a mut dyn FnMut(&mut [u16]);

/// Takes each span, as a line, its columns and the way to draw it.
type Visit<'a> = &'a mut dyn FnMut(usize, Range<usize>, Render<'_>);

impl Frame<'_> {
    /// Draws into a framebuffer, and says where.
    pub(crate) fn draw_into(&self, whole: bool, pixels: &mut [u16]) -> Vec<Rect> {
        let stride = self.size.width as usize;
        let areas = self.draw(whole, |renderer| match self.is_inked {
            true => renderer.render(bytemuck::cast_slice_mut::<_, Ink>(pixels), stride),
            false => renderer.render(bytemuck::cast_slice_mut::<_, Rgb565Pixel>(pixels), stride),
        });
        for area in &areas {
            for line in area.top() as usize..area.bottom() as usize {
                let (left, right) = (area.left() as usize, area.right() as usize);
                if let Some(span) = pixels.get_mut(line * stride + left..line * stride + right) {
                    self.finish(line, left, span);
                }
            }
        }
        areas
    }

    /// Draws a span at a time, nearly all from the top down, and says where.
    pub(crate) fn each_span(
        &self,
        whole: bool,
        mut visit: impl FnMut(usize, Range<usize>, Render<'_>),
    ) -> Vec<Rect> {
        self.spans(whole, &mut visit)
    }

    /// Not generic, so that firmware holds Slint's renderer once for each kind of pixel.
    fn spans(&self, whole: bool, visit: Visit<'_>) -> Vec<Rect> {
        // On the first line after a gap between two areas, Slint 1.18 also draws what ended just
        // above it, and may panic. So each such line is left out, and then drawn alone.
        let mut left_out = Vec::new();
        let mut areas = self.pass(whole, visit, &mut left_out);
        while let Some(line) = left_out.first().map(Rect::top) {
            for span in left_out.extract_if(.., |span| span.top() == line) {
                window::redraw(self.window, span);
            }
            areas.extend(self.pass(false, visit, &mut left_out));
        }
        areas
    }

    fn pass(&self, whole: bool, visit: Visit<'_>, left_out: &mut Vec<Rect>) -> Vec<Rect> {
        let (mut last, mut after_gap) = (None, None);
        let visit: Visit<'_> = &mut |line, columns, render| {
            if last.replace(line).is_some_and(|last| line > last + 1) {
                after_gap = Some(line);
            }
            match after_gap == Some(line) {
                true => left_out.push(Rect::at(
                    columns.start as i32,
                    line as i32,
                    columns.len() as i32,
                    1,
                )),
                false => visit(line, columns, render),
            }
        };
        self.draw(whole, |renderer| match self.is_inked {
            true => renderer.render_by_line(Spans::<Ink>(self, visit, PhantomData)),
            false => renderer.render_by_line(Spans::<Rgb565Pixel>(self, visit, PhantomData)),
        })
    }

    /// Runs `render` if Slint has anything new to draw; with `whole`, it draws everything.
    fn draw(
        &self,
        whole: bool,
        render: impl FnOnce(&SoftwareRenderer) -> PhysicalRegion,
    ) -> Vec<Rect> {
        let mut areas = Vec::new();
        if window::inner(self.window).try_component().is_none() {
            return areas;
        }
        if whole {
            window::redraw(self.window, self.size.into());
        }
        self.window.draw_if_needed(|renderer| {
            renderer.set_repaint_buffer_type(RepaintBufferType::ReusedBuffer);
            areas.extend(window::rects(&render(renderer)));
        });
        areas
    }

    fn finish(&self, line: usize, left: usize, span: &mut [u16]) {
        if self.is_inked {
            ink::develop(span);
        }
        if let Some(ring) = &self.ring {
            ring.paint(Point::new(left as i32, line as i32), span);
        }
    }
}

struct Spans<'a, 'b, P>(&'a Frame<'a>, Visit<'b>, PhantomData<P>);

impl<P: TargetPixel + Pod> LineBufferProvider for Spans<'_, '_, P> {
    type TargetPixel = P;

    fn process_line(&mut self, line: usize, columns: Range<usize>, render: impl FnOnce(&mut [P])) {
        let (Self(frame, visit, _), left, mut render) = (self, columns.start, Some(render));
        visit(line, columns, &mut |span| {
            if let Some(render) = render.take() {
                render(bytemuck::cast_slice_mut(span));
                frame.finish(line, left, span);
            }
        });
    }
}
