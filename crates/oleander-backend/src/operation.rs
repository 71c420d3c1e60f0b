//! What a backend is asked to do besides writing pixels.

use embedded_graphics_core::{geometry::Point, pixelcolor::Rgb565, primitives::Rectangle};

/// A request to a backend. Hardware that is not in its [`Capabilities`](crate::Capabilities) is
/// never asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operation {
    /// A frame starts: the time to start the chip, or to recover from a frame that was cut short.
    Begin,
    /// Turns a scrolling [`Ring`](crate::Ring). Later writes land in the moved picture, but the
    /// glass need not show the move before [`Reveal`](Self::Reveal).
    Scroll {
        /// The ring's band. It spans the panel across the direction of movement.
        band: Rectangle,
        /// How far the picture moves: along the ring's axis, and less than the band's length.
        by: Point,
    },
    /// As [`Scroll`](Self::Scroll), for the whole picture, through the display offset.
    Offset {
        /// How far the picture moves.
        by: Point,
    },
    /// The pixels that the last scroll or offset uncovers are written: show the move.
    Reveal,
    /// Copies pixels as if through a buffer: source and target are on the panel and may overlap.
    Copy {
        /// The pixels to copy.
        source: Rectangle,
        /// From the source to the target, along one axis.
        by: Point,
    },
    /// Fills an area of the panel, at least two pixels each way, with one colour.
    Fill {
        /// The area to fill.
        area: Rectangle,
        /// Its new colour.
        color: Rgb565,
    },
    /// Sends whatever a write held back.
    Flush,
    /// The frame is complete: send whatever is held back, and light the glass if this was the first.
    End,
    /// Dims, sleeps or wakes the panel, between frames. Its memory is kept.
    Power(Power),
    /// The scroll or offset that follows leaves `area` wrong for a moment, so it is best made just
    /// after the scan has passed there. An area that reaches past the panel wraps round it.
    Disturb {
        /// Where pixels will be foreign.
        area: Rectangle,
    },
}

/// How much the panel is lit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Power {
    /// At the brightness that the user set.
    #[default]
    On,
    /// At about a quarter of that.
    Dimmed,
    /// Dark.
    Asleep,
}
