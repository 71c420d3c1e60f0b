//! A display module: a chip, and how the glass is bonded to its SEG and COM pins.

use crate::Chip;
use core::fmt;
use embedded_graphics_core::geometry::Size;

/// The colours of the glass on the chip's A, B and C segment pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ColorOrder {
    /// Red on A. Red is in a pixel's top bits when the chip's colour swap is on.
    Rgb,
    /// Red on C. Red is in a pixel's top bits when the chip's colour swap is off.
    Bgr,
}

/// How consecutive lines are dealt to the two banks of COM pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ComLayout {
    /// The first half on one bank, the second half on the other.
    Sequential,
    /// Even lines on one bank, odd lines on the other.
    Split,
    /// Sequential, with the banks exchanged.
    SequentialSwapped,
    /// Split, with the banks exchanged.
    SplitSwapped,
}

impl ComLayout {
    pub(crate) fn from_bits(split: bool, swapped: bool) -> Self {
        match (split, swapped) {
            (false, false) => Self::Sequential,
            (true, false) => Self::Split,
            (false, true) => Self::SequentialSwapped,
            (true, true) => Self::SplitSwapped,
        }
    }

    /// The pin that serves `line`, of `lines` in all (SSD1355 Figure 9-11).
    pub(crate) fn pin(self, line: usize, lines: usize) -> usize {
        let bank = lines / 2;
        let split = line / 2 + line % 2 * bank;
        match self {
            Self::Sequential => line,
            Self::Split => split,
            Self::SequentialSwapped => (line + bank) % lines,
            Self::SplitSwapped => (split + bank) % lines,
        }
    }
}

/// Why a description of glass is impossible.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ModuleError {
    /// The glass has no pixels.
    Empty,
    /// The glass reaches past the chip's last SEG or COM pin.
    BeyondPins(Chip),
}

impl fmt::Display for ModuleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => f.write_str("the glass has no pixels"),
            Self::BeyondPins(chip) => write!(
                f,
                "the glass reaches past the {chip}'s {} SEG or {} COM pins",
                chip.columns(),
                chip.rows()
            ),
        }
    }
}

impl core::error::Error for ModuleError {}

/// A chip and its glass.
///
/// ```
/// use embedded_graphics_core::geometry::Size;
/// use oleander_emulator::{Chip, Module};
///
/// let tiny = Module::new(Chip::Ssd1306, Size::new(64, 48), 32, 0)?
///     .seg_right_to_left(true)
///     .com_bottom_to_top(true);
/// assert_eq!(tiny.size(), Size::new(64, 48));
/// # Ok::<(), oleander_emulator::ModuleError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Module {
    chip: Chip,
    size: Size,
    first_seg: usize,
    first_com: usize,
    seg_right_to_left: bool,
    com_bottom_to_top: bool,
    pub(crate) color_order: ColorOrder,
    com_layout: ComLayout,
    pub(crate) i2c_address: u8,
}

impl Module {
    /// Newhaven NHD-1.91-176176B; upright at `A0 74`.
    pub const NHD_1_91_176176B: Self = Self::whole(Chip::Ssd1333).com_bottom_to_top(true);
    /// Upright at `A0 74`.
    pub const SSD1338_132X132: Self = Self::whole(Chip::Ssd1338).com_bottom_to_top(true);
    /// Upright at `36 88 01`.
    pub const SSD1355_128X160: Self = Self::whole(Chip::Ssd1355).com_bottom_to_top(true);
    /// Upright at `A0 72 00`.
    pub const SSD1357_128X128: Self =
        Self::whole(Chip::Ssd1357).upside_down().color_order(ColorOrder::Bgr);
    /// Columns 20 to 5F; upright at `A0 72 00`, `CA 3F`, `A2 40`.
    pub const SSD1357_64X64: Self = Self::SSD1357_128X128.cut(64, 64, 0x20);
    /// Columns 20 to 5F; upright at `A0 60 00`.
    pub const SSD1357_64X128: Self =
        Self::whole(Chip::Ssd1357).cut(64, 128, 0x20).color_order(ColorOrder::Bgr);
    /// Upright at `A0 74`, `A2 00`.
    pub const SSD1351_128X128: Self = Self::whole(Chip::Ssd1351).com_bottom_to_top(true);
    /// COM0 to COM95; upright at `A0 74`, `A2 00`, `A1 60`.
    pub const SSD1351_128X96: Self = Self::SSD1351_128X128.cut(128, 96, 0);
    /// Upright at `A0 72`.
    pub const SSD1331_96X64: Self =
        Self::whole(Chip::Ssd1331).upside_down().color_order(ColorOrder::Bgr);
    /// Upright at `A1`, `C8`, `DA 12`.
    pub const SSD1306_128X64: Self = Self::whole(Chip::Ssd1306).upside_down();
    /// Upright at `A1`, `C8`, `A8 1F`, `DA 02`.
    pub const SSD1306_128X32: Self =
        Self::SSD1306_128X64.cut(128, 32, 0).com_layout(ComLayout::Sequential);

    /// Every preset, with its name.
    pub const PRESETS: &[(&str, Self)] = &[
        ("nhd-1.91-176176b", Self::NHD_1_91_176176B),
        ("ssd1338-132x132", Self::SSD1338_132X132),
        ("ssd1355-128x160", Self::SSD1355_128X160),
        ("ssd1357-128x128", Self::SSD1357_128X128),
        ("ssd1357-64x64", Self::SSD1357_64X64),
        ("ssd1357-64x128", Self::SSD1357_64X128),
        ("ssd1351-128x128", Self::SSD1351_128X128),
        ("ssd1351-128x96", Self::SSD1351_128X96),
        ("ssd1331-96x64", Self::SSD1331_96X64),
        ("ssd1306-128x64", Self::SSD1306_128X64),
        ("ssd1306-128x32", Self::SSD1306_128X32),
    ];

    /// The preset called `name`, in either letter case.
    pub fn named(name: &str) -> Option<Self> {
        let mut presets = Self::PRESETS.iter();
        let (_, module) = presets.find(|(known, _)| known.eq_ignore_ascii_case(name))?;
        Some(*module)
    }

    /// Custom glass whose lowest-numbered pins are `first_seg` and `first_com`.
    ///
    /// Until the setters say otherwise those pins are at the top left, the order is RGB, and the
    /// COM pins are split.
    pub fn new(chip: Chip, size: Size, first_seg: u8, first_com: u8) -> Result<Self, ModuleError> {
        let ram = chip.ram_size();
        if size.width == 0 || size.height == 0 {
            return Err(ModuleError::Empty);
        }
        if size.width.saturating_add(first_seg.into()) > ram.width
            || size.height.saturating_add(first_com.into()) > ram.height
        {
            return Err(ModuleError::BeyondPins(chip));
        }
        Ok(Self {
            first_com: first_com.into(),
            ..Self::whole(chip).cut(size.width, size.height, first_seg.into())
        })
    }

    /// Puts the lowest SEG pin at the viewer's right.
    #[must_use]
    pub const fn seg_right_to_left(mut self, reversed: bool) -> Self {
        self.seg_right_to_left = reversed;
        self
    }

    /// Puts the lowest COM pin at the viewer's bottom.
    #[must_use]
    pub const fn com_bottom_to_top(mut self, reversed: bool) -> Self {
        self.com_bottom_to_top = reversed;
        self
    }

    /// Sets which colour lies on which segment pin.
    #[must_use]
    pub const fn color_order(mut self, order: ColorOrder) -> Self {
        self.color_order = order;
        self
    }

    /// Sets how the lines are bonded to the COM pins.
    #[must_use]
    pub const fn com_layout(mut self, layout: ComLayout) -> Self {
        self.com_layout = layout;
        self
    }

    /// Sets the address that the chip answers on I2C: 3C unless set.
    #[must_use]
    pub const fn i2c_address(mut self, address: u8) -> Self {
        self.i2c_address = address;
        self
    }

    /// The controller.
    pub const fn chip(&self) -> Chip {
        self.chip
    }

    /// The size of the glass in pixels.
    pub const fn size(&self) -> Size {
        self.size
    }

    const fn whole(chip: Chip) -> Self {
        Self {
            chip,
            size: chip.ram_size(),
            first_seg: 0,
            first_com: 0,
            seg_right_to_left: false,
            com_bottom_to_top: false,
            color_order: ColorOrder::Rgb,
            com_layout: ComLayout::Split,
            i2c_address: 0x3C,
        }
    }

    const fn cut(mut self, width: u32, height: u32, first_seg: usize) -> Self {
        self.size = Size::new(width, height);
        self.first_seg = first_seg;
        self
    }

    const fn upside_down(self) -> Self {
        self.seg_right_to_left(true).com_bottom_to_top(true)
    }

    /// The SEG pin under the viewer's column `x`.
    pub(crate) fn seg(&self, x: usize) -> usize {
        self.first_seg + mirror(x, self.size.width as usize, self.seg_right_to_left)
    }

    /// The COM pin under the viewer's row `y`.
    pub(crate) fn com(&self, y: usize) -> usize {
        let line = self.first_com + mirror(y, self.size.height as usize, self.com_bottom_to_top);
        self.com_layout.pin(line, self.chip.rows())
    }
}

/// `index` among `count`, from the far end if `reversed`.
pub(crate) fn mirror(index: usize, count: usize, reversed: bool) -> usize {
    if reversed { count - 1 - index } else { index }
}
