//! What a display can do, and how long each thing takes.

use core::ops::Range;

use embedded_graphics_core::{
    geometry::{Point, Size},
    primitives::Rectangle,
};

use crate::Palette;

/// A direction on the glass, as the viewer sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    /// Left and right.
    Horizontal,
    /// Up and down.
    Vertical,
}

/// The time that an operation keeps the bus: its bytes, its transfers and the chip's busy time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cost {
    fixed_ns: u32,
    pixel_ns: u32,
}

impl Cost {
    /// A cost of `fixed_ns` for the operation and `pixel_ns` for each pixel that it covers.
    pub const fn new(fixed_ns: u32, pixel_ns: u32) -> Self {
        Self { fixed_ns, pixel_ns }
    }

    /// Nanoseconds for the operation, whatever its size.
    pub const fn fixed_ns(self) -> u32 {
        self.fixed_ns
    }

    /// Nanoseconds for each pixel.
    pub const fn pixel_ns(self) -> u32 {
        self.pixel_ns
    }
}

/// A band of the panel that the chip can turn, such as the rows that a start line moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ring {
    axis: Axis,
    start: u16,
    end: u16,
    cost_ns: u32,
    wraps: bool,
    adjustable: bool,
    hidden: u16,
    seam: u16,
}

impl Ring {
    /// The lines `band` move along `axis` in `cost_ns`; what leaves one end comes in at the other.
    pub const fn new(axis: Axis, band: Range<u16>, cost_ns: u32) -> Self {
        let Range { start, end } = band;
        Self { axis, start, end, cost_ns, wraps: true, adjustable: false, hidden: 0, seam: start }
    }

    /// The ring runs on through memory that the glass does not show, so what comes in is unknown.
    #[must_use]
    pub const fn with_hidden_lines(mut self) -> Self {
        self.wraps = false;
        self
    }

    /// As [`with_hidden_lines`](Self::with_hidden_lines), where their number is known. What is
    /// written there before a move shows is then known not to be seen. Zero changes nothing.
    #[must_use]
    pub const fn with_hidden_count(mut self, lines: u16) -> Self {
        (self.hidden, self.wraps) = (lines, self.wraps && lines == 0);
        self
    }

    /// Until the next scroll, memory wraps just before `line`, so that a window across it costs
    /// two. Lines past the band's end are hidden ones.
    #[must_use]
    pub const fn with_seam(mut self, line: u16) -> Self {
        self.seam = line;
        self
    }

    /// The next scroll may name any part of the band, and the rest stays still.
    #[must_use]
    pub const fn with_adjustable_band(mut self) -> Self {
        self.adjustable = true;
        self
    }

    /// The direction in which the picture moves.
    pub const fn axis(self) -> Axis {
        self.axis
    }

    /// The lines that move, counted along the axis.
    pub const fn band(self) -> Range<u16> {
        self.start..self.end
    }

    /// Nanoseconds for one turn.
    pub const fn cost_ns(self) -> u32 {
        self.cost_ns
    }

    /// Whether what leaves one end of the band comes in at the other.
    pub const fn wraps(self) -> bool {
        self.wraps
    }

    /// The lines that are known to be hidden.
    pub const fn hidden_count(self) -> u16 {
        self.hidden
    }

    /// The line before which memory wraps.
    pub const fn seam(self) -> u16 {
        self.seam
    }

    /// Whether the next scroll may name a part of the band.
    pub const fn is_adjustable(self) -> bool {
        self.adjustable
    }
}

/// A chip's ability to copy a rectangle within its memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Copying {
    cost: Cost,
    direct: Point,
    thin: bool,
    seam: Option<(Axis, u16)>,
}

impl Copying {
    /// Copies whose shift has the sign of `direct` on its axis take one command. The backend cuts
    /// the others into strips no thicker than the shift, and each pays the fixed cost.
    pub const fn new(cost: Cost, direct: Point) -> Self {
        Self { cost, direct, thin: true, seam: None }
    }

    /// The chip cannot copy a rectangle or a strip that is one pixel thick.
    #[must_use]
    pub const fn without_thin_pieces(mut self) -> Self {
        self.thin = false;
        self
    }

    /// Until the next scroll, memory wraps just before `line` along `axis`, and the backend cuts
    /// copies where their source or target crosses it.
    #[must_use]
    pub const fn with_seam(mut self, axis: Axis, line: u16) -> Self {
        self.seam = Some((axis, line));
        self
    }

    /// Whether the chip can make this copy. Ask for no other.
    pub fn allows(self, source: Rectangle, by: Point) -> bool {
        if self.thin {
            return true;
        }
        let Rectangle { top_left, size } = source;
        let by_one = by.x.unsigned_abs() == 1 || by.y.unsigned_abs() == 1;
        if size.width < 2 || size.height < 2 || (by_one && !self.is_direct(by)) {
            return false;
        }
        let (line, start, length, shift) = match self.seam {
            None => return true,
            Some((Axis::Horizontal, line)) => (line, top_left.x, size.width, by.x),
            Some((Axis::Vertical, line)) => (line, top_left.y, size.height, by.y),
        };
        // How many lines of the source lie before each cut.
        let in_source = i32::from(line).wrapping_sub(start) as u32;
        let in_target = in_source.wrapping_sub(shift as u32);
        let leaves_one = |cut| cut == 1 || cut == length - 1;
        let one_between = shift.unsigned_abs() == 1 && in_source.max(in_target) <= length;
        !(leaves_one(in_source) || leaves_one(in_target) || one_between)
    }

    /// The cost of one command.
    pub const fn cost(self) -> Cost {
        self.cost
    }

    /// Whether a copy by this shift takes one command.
    pub const fn is_direct(self, by: Point) -> bool {
        by.x.signum() * self.direct.x.signum() + by.y.signum() * self.direct.y.signum() > 0
    }
}

/// Memory that packs eight neighbouring pixels into a byte, so that windows are whole pages.
///
/// After a scroll a page can straddle the edge of the panel. A window then reaches up to seven
/// pixels past that edge, and holds there the pixels of the opposite edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PageGrid {
    axis: Axis,
    phase: u8,
}

impl PageGrid {
    /// The pixels in a byte.
    pub const LINES: u8 = 8;

    /// A byte's pixels run along `axis`, and a page starts at the coordinate `phase`.
    pub const fn new(axis: Axis, phase: u8) -> Self {
        Self { axis, phase: phase % Self::LINES }
    }

    /// The direction in which a byte's pixels run.
    pub const fn axis(self) -> Axis {
        self.axis
    }

    /// The lowest coordinate, from 0 to 7, at which a page starts.
    pub const fn phase(self) -> u8 {
        self.phase
    }
}

/// A display's size, colours, costs and hardware acceleration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Capabilities {
    size: Size,
    palette: Palette,
    write: Cost,
    pages: Option<PageGrid>,
    scroll: [Option<Ring>; 2],
    offset: Option<Ring>,
    copy: Option<Copying>,
    fill: Option<Cost>,
    foreign_limit_us: u32,
    splitting_ns: u32,
    long_transfers: u16,
    follows_scan: bool,
}

// These are always inlined, so that what a backend never offers is known when the program is linked.
impl Capabilities {
    /// The default of [`with_foreign_limit_us`](Self::with_foreign_limit_us).
    pub const FOREIGN_LIMIT_US: u32 = 2_000;

    /// An RGB565 display that takes only windows, priced as a colour OLED on 10 MHz SPI.
    #[inline(always)]
    pub const fn new(size: Size) -> Self {
        Self {
            size,
            palette: Palette::Rgb565,
            write: Cost::new(17_600, 1_600),
            pages: None,
            scroll: [None; 2],
            offset: None,
            copy: None,
            fill: None,
            foreign_limit_us: Self::FOREIGN_LIMIT_US,
            splitting_ns: 0,
            long_transfers: 0,
            follows_scan: false,
        }
    }

    /// Sets the colours that the panel can tell apart.
    #[must_use]
    #[inline(always)]
    pub const fn with_palette(mut self, palette: Palette) -> Self {
        self.palette = palette;
        self
    }

    /// Sets the cost of a window.
    #[must_use]
    #[inline(always)]
    pub const fn with_write(mut self, cost: Cost) -> Self {
        self.write = cost;
        self
    }

    /// Asks for windows in whole pages.
    #[must_use]
    #[inline(always)]
    pub const fn with_pages(mut self, pages: PageGrid) -> Self {
        self.pages = Some(pages);
        self
    }

    /// Offers scrolling along the ring's axis. Each axis can have a ring.
    #[must_use]
    #[inline(always)]
    pub const fn with_scroll(mut self, ring: Ring) -> Self {
        match ring.axis {
            Axis::Horizontal => self.scroll[0] = Some(ring),
            Axis::Vertical => self.scroll[1] = Some(ring),
        }
        self
    }

    /// Offers the display offset, which is used only when the whole picture moves.
    #[must_use]
    #[inline(always)]
    pub const fn with_offset(mut self, ring: Ring) -> Self {
        self.offset = Some(ring);
        self
    }

    /// Offers copying.
    #[must_use]
    #[inline(always)]
    pub const fn with_copy(mut self, copy: Copying) -> Self {
        self.copy = Some(copy);
        self
    }

    /// Offers solid fills.
    #[must_use]
    #[inline(always)]
    pub const fn with_fill(mut self, cost: Cost) -> Self {
        self.fill = Some(cost);
        self
    }

    /// Sets how long a scroll or copy may leave a pixel *foreign*: showing what neither the last
    /// frame nor the next has there. Zero allows none, and `u32::MAX` any.
    #[must_use]
    #[inline(always)]
    pub const fn with_foreign_limit_us(mut self, limit: u32) -> Self {
        self.foreign_limit_us = limit;
        self
    }

    /// Sets what each pixel of a long window pays, on top of its cost, for the transfers that the
    /// window is split into.
    #[must_use]
    #[inline(always)]
    pub const fn with_splitting_ns(mut self, per_pixel: u32) -> Self {
        self.splitting_ns = per_pixel;
        self
    }

    /// Asks for up to `bytes` of the tiles' memory in
    /// [`AsyncBackend::write_via`](crate::AsyncBackend::write_via). It gets a third at most.
    #[must_use]
    #[inline(always)]
    pub const fn with_long_transfers(mut self, bytes: u16) -> Self {
        self.long_transfers = bytes;
        self
    }

    /// The backend knows where the scan is, and asks for
    /// [`Operation::Disturb`](crate::Operation::Disturb).
    #[must_use]
    #[inline(always)]
    pub const fn following_scan(mut self) -> Self {
        self.follows_scan = true;
        self
    }

    /// How long a pixel may be foreign.
    #[inline(always)]
    pub const fn foreign_limit_us(&self) -> u32 {
        self.foreign_limit_us
    }

    /// What each pixel of a long window pays for the transfers that it is split into.
    #[inline(always)]
    pub const fn splitting_ns(&self) -> u32 {
        self.splitting_ns
    }

    /// The bytes of the tiles' memory that an async backend asks for.
    #[inline(always)]
    pub const fn long_transfers(&self) -> u16 {
        self.long_transfers
    }

    /// Whether the backend times its moves by the scan.
    #[inline(always)]
    pub const fn follows_scan(&self) -> bool {
        self.follows_scan
    }

    /// The glass as the viewer sees it.
    #[inline(always)]
    pub const fn size(&self) -> Size {
        self.size
    }

    /// The colours that the panel can tell apart.
    #[inline(always)]
    pub const fn palette(&self) -> Palette {
        self.palette
    }

    /// The cost of a window.
    #[inline(always)]
    pub const fn write(&self) -> Cost {
        self.write
    }

    /// The pages that windows must keep to, if any.
    #[inline(always)]
    pub const fn pages(&self) -> Option<PageGrid> {
        self.pages
    }

    /// The ring that scrolls along `axis`, if any.
    #[inline(always)]
    pub const fn scroll(&self, axis: Axis) -> Option<Ring> {
        self.scroll[axis as usize]
    }

    /// The ring that the display offset turns, if any.
    #[inline(always)]
    pub const fn offset(&self) -> Option<Ring> {
        self.offset
    }

    /// Copying, if offered.
    #[inline(always)]
    pub const fn copy(&self) -> Option<Copying> {
        self.copy
    }

    /// The cost of a solid fill, if offered.
    #[inline(always)]
    pub const fn fill(&self) -> Option<Cost> {
        self.fill
    }
}
