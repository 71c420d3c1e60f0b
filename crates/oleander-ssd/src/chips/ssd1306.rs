//! The SSD1306.

use crate::{
    Depth, Mode,
    chip::{Commands, Feature, Register, Request, Spec, color_family, family::flag},
};

const ADDRESSING: u8 = 0x20;
const COLUMNS: u8 = 0x21;
const PAGES: u8 = 0x22;
const SCROLL_STOP: u8 = 0x2E;
const START_LINE: u8 = 0x40;
const CONTRAST: u8 = 0x81;
const SEGMENT_ORDER: u8 = 0xA0;
const SHOW_RAM: u8 = 0xA4;
const ALL_ON: u8 = 0xA5;
const INVERSION: u8 = 0xA6;
const MULTIPLEX: u8 = 0xA8;
const SCAN_ORDER: u8 = 0xC0;
const OFFSET: u8 = 0xD3;
const COM_PINS: u8 = 0xDA;

const HORIZONTAL: u8 = 0;
const REVERSE_ROWS: u8 = 1 << 3;
const COM_PINS_FIXED: u8 = 1 << 1;
const INTERLEAVE_ROWS: u8 = 1 << 4;
const SWAP_SIDES: u8 = 1 << 5;

crate::chip! {
    /// 128x64 monochrome in pages of eight rows, with start-line scrolling.
    pub struct Ssd1306: Spi, ThreeWireSpi, I2c, Parallel8 = Spec::new("SSD1306", 128, 64, encode)
        .window_opcodes(COLUMNS, PAGES, None)
        .depths(&[Depth::Monochrome])
        .analog(ANALOG)
        .with(Feature::InlineParameters)
        .with(Feature::SleepsForAllOff);
}

impl Ssd1306 {
    /// The charge pump.
    pub const CHARGE_PUMP: u8 = 0x8D;
    /// The clock divider and oscillator frequency.
    pub const CLOCK: u8 = 0xD5;
    /// The lengths of phases 1 and 2.
    pub const PHASES: u8 = 0xD9;
    /// The voltage of a deselected row.
    pub const VCOMH: u8 = 0xDB;
}

const ANALOG: &[Register] = &[
    Register::new(Ssd1306::CHARGE_PUMP, 1, 0x10..=0x14),
    Register::new(Ssd1306::CLOCK, 1, 0x00..=0xFF),
    Register::new(Ssd1306::PHASES, 1, 0x11..=0xFF),
    Register::new(Ssd1306::VCOMH, 1, 0x00..=0x70),
];

fn encode(request: Request, out: &mut Commands) {
    match request {
        Request::Setup { rows } => {
            out.set(MULTIPLEX, rows - 1);
            out.set(ADDRESSING, HORIZONTAL);
        }
        Request::Format { wiring, .. } => {
            out.push(&[SEGMENT_ORDER | u8::from(wiring.reverse_columns)]);
            out.push(&[SCAN_ORDER | flag(wiring.reverse_rows, REVERSE_ROWS)]);
            let pins =
                flag(wiring.interleave_rows, INTERLEAVE_ROWS) | flag(wiring.swap_sides, SWAP_SIDES);
            out.set(COM_PINS, COM_PINS_FIXED | pins);
        }
        Request::Brightness { level, contrast, .. } => {
            // Contrast 0 puts some modules out altogether.
            let current = (u16::from(contrast) * (u16::from(level) + 1)).div_ceil(256);
            out.set(CONTRAST, current as u8);
        }
        Request::Mode(mode) => {
            out.push(&[if mode == Mode::AllOn { ALL_ON } else { SHOW_RAM }]);
            out.push(&[INVERSION | u8::from(mode == Mode::Inverted)]);
        }
        Request::Lit(_) => color_family(request, out),
        Request::Offset(rows) => out.set(OFFSET, rows),
        Request::StartLine(row) => out.push(&[START_LINE | row]),
        Request::StopTicker => out.push(&[SCROLL_STOP]),
        _ => {}
    }
}
