//! Places the parts of a container: in a row, a column, a grid or a stack.

pub(crate) mod container;
pub(crate) mod fixed;
pub(crate) mod group;
mod placer;
pub(crate) mod scroll;
pub(crate) mod view;

/// No length is longer, so that a million of them can be added up and still be placed.
pub(crate) const LONGEST: u32 = 1 << 24;

/// The room that a widget asks for along one side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Length {
    pub(crate) pixels: i32,
    pub(crate) weight: u8,
}

impl Length {
    /// An equal share of the room that is left over.
    pub const FILL: Self = Self::flexible(0);

    /// No room at all, and no gap beside it.
    pub const ZERO: Self = Self::fixed(0);

    /// Exactly this many pixels.
    pub const fn fixed(pixels: u32) -> Self {
        Self { pixels: if pixels > LONGEST { LONGEST } else { pixels } as i32, weight: 0 }
    }

    /// This many pixels, and a share of what is left over or is lacking.
    pub const fn flexible(pixels: u32) -> Self {
        Self::fixed(pixels).weight(1)
    }

    /// Sets the number of shares that it takes.
    #[must_use]
    pub const fn weight(self, weight: u8) -> Self {
        Self { weight, ..self }
    }

    /// What it takes of `room` when it has that to itself.
    pub(crate) fn within(self, room: i32) -> i32 {
        if self.weight > 0 { room } else { self.pixels.min(room) }
    }
}

/// Where something lies in more room than it needs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Align {
    /// On the left, or at the top.
    #[default]
    Start,
    /// In the middle.
    Center,
    /// On the right, or at the bottom.
    End,
}

impl Align {
    pub(crate) fn offset(self, spare: i32) -> i32 {
        match self {
            Self::Start => 0,
            Self::Center => spare.max(0) >> 1,
            Self::End => spare.max(0),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Column,
    Row,
    Stack,
    Grid { columns: u8 },
}

/// How a [`Group`](crate::Group) places its parts. A derived widget takes the same options.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    kind: Kind,
    gap: u8,
    padding: u8,
    /// `None` stretches the parts.
    align: Option<Align>,
    justify: Align,
    pin_layers: Option<container::PinLayers>,
}

impl Layout {
    const fn new(kind: Kind) -> Self {
        Self { kind, gap: 0, padding: 0, align: None, justify: Align::Start, pin_layers: None }
    }

    /// From top to bottom.
    pub const fn column() -> Self {
        Self::new(Kind::Column)
    }

    /// From left to right.
    pub const fn row() -> Self {
        Self::new(Kind::Row)
    }

    /// One over another, the last on top.
    pub const fn stack() -> Self {
        Self { pin_layers: Some(container::PIN_LAYERS), ..Self::new(Kind::Stack) }
    }

    /// In equal cells, filled row by row.
    pub const fn grid(columns: u8) -> Self {
        Self::new(Kind::Grid { columns: if columns == 0 { 1 } else { columns } })
    }

    /// Sets the pixels between parts.
    #[must_use]
    pub const fn gap(self, gap: u8) -> Self {
        Self { gap, ..self }
    }

    /// Sets the pixels around all the parts.
    #[must_use]
    pub const fn padding(self, padding: u8) -> Self {
        Self { padding, ..self }
    }

    /// Places each part, at the size that it asks for, across a row or column, or within its cell or
    /// stack. Without this, parts are stretched.
    #[must_use]
    pub const fn align(self, align: Align) -> Self {
        Self { align: Some(align), ..self }
    }

    /// Places the parts along a row or column that they do not fill.
    #[must_use]
    pub const fn justify(self, justify: Align) -> Self {
        Self { justify, ..self }
    }
}
