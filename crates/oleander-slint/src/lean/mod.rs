//! The mode with no framebuffer.

mod band;
mod bits;
mod runs;

use core::ops::Range;

use oleander::{
    Point, Size,
    backend::{AsyncBackend, Backend, Capabilities, Operation},
};
use slint::platform::software_renderer::{LineBufferProvider, Rgb565Pixel};

use self::{band::Band, bits::Bits, runs::Runs};
use crate::memory::{Frame, Memory, Sealed, as_slint};

/// The memory mode that takes least RAM: see [`SlintUi::lean`](crate::SlintUi::lean).
#[derive(Debug)]
pub struct Lean {
    band: Band,
    /// For a panel whose memory is in pages, which Slint's spans do not fill.
    bits: Option<Bits>,
    /// The size and shift of the last frame, if all of it reached the panel.
    landed: Option<(Size, Point)>,
}

/// Slint's callback for a span, which draws it into the pixels that it is given.
type Render<'a> = &'a mut dyn FnMut(&mut [u16]);

/// Hands each span to a closure, as a line, its columns and the way to draw it.
struct Spans<F>(F);

impl<F: FnMut(usize, Range<usize>, Render<'_>)> LineBufferProvider for Spans<F> {
    type TargetPixel = Rgb565Pixel;

    fn process_line(
        &mut self,
        line: usize,
        columns: Range<usize>,
        render: impl FnOnce(&mut [Rgb565Pixel]),
    ) {
        let mut render = Some(render);
        (self.0)(line, columns, &mut |pixels| {
            if let Some(render) = render.take() {
                render(as_slint(pixels));
            }
        });
    }
}

impl Frame<'_> {
    fn each_span(&self, whole: bool, span: impl FnMut(usize, Range<usize>, Render<'_>)) {
        self.draw(whole, |renderer| _ = renderer.render_by_line(Spans(span)));
    }
}

impl Lean {
    pub(crate) fn new() -> Self {
        Self { band: Band::default(), bits: None, landed: None }
    }

    /// Starts a frame, and says whether it must be a whole one.
    fn start(&mut self, size: Size, shift: Point, is_lost: bool) -> bool {
        self.band.start(size, shift);
        self.landed.take() != Some((size, shift)) || is_lost
    }
}

fn size_and_paging(capabilities: &Capabilities) -> (Size, bool) {
    (capabilities.size(), capabilities.pages().is_some())
}

impl Memory for Lean {}

impl Sealed for Lean {
    fn repaint(&mut self) {
        (self.landed, self.bits) = (None, None);
    }

    fn present<B: Backend + ?Sized>(
        &mut self,
        frame: Frame<'_>,
        display: &mut B,
    ) -> Result<(), B::Error> {
        let (size, is_paged) = size_and_paging(&display.capabilities());
        if is_paged {
            return Bits::render(&mut self.bits, frame, size).present(display);
        }
        let whole = self.start(size, frame.shift, display.needs_repaint());
        let (band, mut has_begun, mut result) = (&mut self.band, false, Ok(()));
        frame.each_span(whole, |line, columns, render| {
            if !core::mem::replace(&mut has_begun, true) {
                result = display.apply(Operation::Begin);
            }
            if result.is_ok() && !band.takes(line) {
                result = band.windows().try_for_each(|window| display.write(window));
                band.clear();
            }
            if result.is_ok() {
                render(band.span(line, columns));
            }
        });
        result?;
        // Beginning a frame may itself lose the picture, as it does when it stops a ticker.
        if has_begun && !whole && display.needs_repaint() {
            return self.present(frame, display);
        }
        if has_begun {
            band.windows().try_for_each(|window| display.write(window))?;
            band.margins(whole).try_for_each(|window| display.write(window))?;
            display.apply(Operation::End)?;
        }
        self.landed = Some((size, frame.shift));
        Ok(())
    }

    /// Slint's line callback cannot await, so the frame is first packed into runs.
    async fn present_async<B: AsyncBackend>(
        &mut self,
        frame: Frame<'_>,
        display: &mut B,
    ) -> Result<(), B::Error> {
        let (size, is_paged) = size_and_paging(&display.capabilities());
        if is_paged {
            return Bits::render(&mut self.bits, frame, size).present_async(display).await;
        }
        let mut whole = self.start(size, frame.shift, display.needs_repaint());
        let mut runs = Runs::record(frame, whole, self.band.scratch());
        if !runs.is_empty() {
            display.apply(Operation::Begin).await?;
            if !whole && display.needs_repaint() {
                whole = true;
                runs = Runs::record(frame, whole, self.band.scratch());
            }
            let mut spans = runs.spans().peekable();
            while spans.peek().is_some() {
                self.band.clear();
                while let Some(span) = spans.next_if(|span| self.band.takes(span.line)) {
                    span.unpack(self.band.span(span.line, span.columns.clone()));
                }
                for window in self.band.windows() {
                    display.write(window).await?;
                }
            }
            for window in self.band.margins(whole) {
                display.write(window).await?;
            }
            display.apply(Operation::End).await?;
        }
        self.landed = Some((size, frame.shift));
        Ok(())
    }
}
