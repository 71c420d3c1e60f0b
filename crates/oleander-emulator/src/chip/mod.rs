//! The controllers: their sizes, buses, timing and command tables.

pub(crate) mod command;
mod ssd1306;
mod ssd1331;
mod ssd1355;
mod write_5c;

use command::Command;
use core::{fmt, time::Duration};
use embedded_graphics_core::geometry::Size;

/// The longest side of any chip's RAM.
pub(crate) const MAX_SIDE: usize = 176;

/// The frame pulse lasts for this fraction of a frame, and a line pulse for this much of a line.
pub(crate) const PULSE_DIVISOR: u128 = 16;

/// A display controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Chip {
    /// 128x64, monochrome.
    Ssd1306,
    /// 96x64, with drawing commands.
    Ssd1331,
    /// 176x176.
    Ssd1333,
    /// 132x132, with drawing commands.
    Ssd1338,
    /// 128x128.
    Ssd1351,
    /// 128x160, with fixed and scrolling areas.
    Ssd1355,
    /// 128x128.
    Ssd1357,
}

/// A way to reach a chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Bus {
    /// SPI with a D/C pin.
    Spi,
    /// SPI with nine-bit words, D/C first.
    ThreeWireSpi,
    /// I2C with control bytes.
    I2c,
    /// 8080 or 6800, eight bits wide.
    Parallel8,
    /// 8080 or 6800, sixteen bits wide.
    Parallel16,
}

impl Chip {
    /// The size of display RAM in pixels.
    pub const fn ram_size(self) -> Size {
        Size::new(self.columns() as u32, self.rows() as u32)
    }

    /// Whether the chip can be strapped for `bus`.
    pub const fn has_bus(self, bus: Bus) -> bool {
        match bus {
            Bus::Spi | Bus::Parallel8 => true,
            Bus::ThreeWireSpi => matches!(self, Self::Ssd1306 | Self::Ssd1351 | Self::Ssd1355),
            Bus::I2c => matches!(self, Self::Ssd1306 | Self::Ssd1333 | Self::Ssd1357),
            Bus::Parallel16 => !matches!(self, Self::Ssd1306),
        }
    }

    /// The fastest clock in hertz: bits a second, or write cycles on a parallel bus.
    pub const fn clock_limit(self, bus: Bus) -> u32 {
        match (bus, self) {
            (Bus::I2c, _) => 400_000,
            (Bus::Parallel8 | Bus::Parallel16, _) => 3_333_333,
            (_, Self::Ssd1306 | Self::Ssd1333 | Self::Ssd1357) => 10_000_000,
            (_, Self::Ssd1331) => 6_600_000,
            (_, Self::Ssd1338) => 4_000_000,
            (_, Self::Ssd1351) => 4_500_000,
            (_, Self::Ssd1355) => 20_000_000,
        }
    }

    /// The time to scan the glass once; a nominal 10 ms where no figure is known.
    pub const fn frame_period(self) -> Duration {
        Duration::from_micros(match self {
            Self::Ssd1333 => 14_500,
            Self::Ssd1338 => 8_976,
            Self::Ssd1355 => 10_182,
            _ => 10_000,
        })
    }

    pub(crate) const fn columns(self) -> usize {
        match self {
            Self::Ssd1331 => 96,
            Self::Ssd1333 => 176,
            Self::Ssd1338 => 132,
            _ => 128,
        }
    }

    pub(crate) const fn rows(self) -> usize {
        match self {
            Self::Ssd1306 | Self::Ssd1331 => 64,
            Self::Ssd1333 => 176,
            Self::Ssd1338 => 132,
            Self::Ssd1355 => 160,
            Self::Ssd1351 | Self::Ssd1357 => 128,
        }
    }

    /// These chips take parameters with D/C low, so any byte with D/C high is a pixel.
    pub(crate) const fn data_is_always_pixels(self) -> bool {
        matches!(self, Self::Ssd1306 | Self::Ssd1331)
    }

    /// From power to the first command.
    pub(crate) const fn power_up_time(self) -> Duration {
        Duration::from_millis(match self {
            Self::Ssd1357 => 300,
            Self::Ssd1355 => 1,
            _ => 0,
        })
    }

    /// From the wake command to light.
    pub(crate) const fn wake_time(self) -> Duration {
        Duration::from_millis(if self.data_is_always_pixels() { 100 } else { 200 })
    }

    pub(crate) fn command(self, opcode: u8) -> Option<Command> {
        match self {
            Self::Ssd1306 => ssd1306::command(opcode),
            Self::Ssd1331 => ssd1331::command(opcode),
            Self::Ssd1333 => write_5c::ssd1333(opcode),
            Self::Ssd1338 => write_5c::ssd1338(opcode),
            Self::Ssd1351 => write_5c::ssd1351(opcode),
            Self::Ssd1355 => ssd1355::command(opcode),
            Self::Ssd1357 => write_5c::ssd1357(opcode),
        }
    }

    /// Whether `opcode` is shut off until the lock command opens the second level.
    pub(crate) fn guards(self, opcode: u8) -> bool {
        match self {
            Self::Ssd1351 => write_5c::SSD1351_GUARDED.contains(&opcode),
            Self::Ssd1355 => ssd1355::SUPPLEMENTARY.contains(&opcode),
            _ => false,
        }
    }
}

impl fmt::Display for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Ssd1306 => "SSD1306",
            Self::Ssd1331 => "SSD1331",
            Self::Ssd1333 => "SSD1333",
            Self::Ssd1338 => "SSD1338",
            Self::Ssd1351 => "SSD1351",
            Self::Ssd1355 => "SSD1355",
            Self::Ssd1357 => "SSD1357",
        })
    }
}

impl fmt::Display for Bus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Spi => "4-wire SPI",
            Self::ThreeWireSpi => "3-wire SPI",
            Self::I2c => "I2C",
            Self::Parallel8 => "8-bit parallel",
            Self::Parallel16 => "16-bit parallel",
        })
    }
}
