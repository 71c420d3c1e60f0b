//! The SSD1331.

use crate::{
    Mode,
    chip::{Color, Commands, Feature, GrayLimits, Register, Request, Spec, color_family, family},
};

const RECTANGLE: u8 = 0x22;
const COPY: u8 = 0x23;
const CLEAR: u8 = 0x25;
const DRAWING_OPTIONS: u8 = 0x26;
const SCROLL_STOP: u8 = 0x2E;
const CONTRASTS: [u8; 3] = [0x81, 0x82, 0x83];
const MASTER_CURRENT: u8 = 0x87;
const NORMAL: u8 = 0xA4;
const ALL_OFF: u8 = 0xA6;
const MULTIPLEX: u8 = 0xA8;
const SUPPLIES: u8 = 0xAD;

const FILL_SHAPES: u8 = 1;
const SWAP_SIDES: u8 = 1 << 3;
const EXTERNAL_SUPPLY: u8 = 0x8E;
/// A bright channel of a 256-colour pixel has all its missing bits set.
const LOW_BITS: u16 = 0x18E7;

crate::chip! {
    /// 96x64 colour, with copy, fill and start-line scrolling.
    pub struct Ssd1331: Spi, Parallel8 = Spec::new("SSD1331", 96, 64, encode)
        .spi_limit_hz(6_600_000)
        .window_opcodes(family::COLUMNS, family::ROWS, None)
        .depths(family::EVERY_DEPTH)
        .gray(GrayLimits::new(&[32], 0..=125, 1))
        .analog(ANALOG)
        .with(Feature::InlineParameters)
        .with(Feature::Lock)
        .with(Feature::Drawing);
}

impl Color for Ssd1331 {}

impl Ssd1331 {
    /// The second pre-charge speed of colour A. Set all three, in order.
    pub const PRECHARGE_SPEED_A: u8 = 0x8A;
    /// The second pre-charge speed of colour B. Set all three, in order.
    pub const PRECHARGE_SPEED_B: u8 = 0x8B;
    /// The second pre-charge speed of colour C. Set all three, in order.
    pub const PRECHARGE_SPEED_C: u8 = 0x8C;
    /// Power saving.
    pub const POWER_SAVE: u8 = 0xB0;
    /// The lengths of phases 1 and 2.
    pub const PHASES: u8 = family::PHASES;
    /// The clock divider and oscillator frequency.
    pub const CLOCK: u8 = family::CLOCK;
    /// The pre-charge voltage.
    pub const PRECHARGE_VOLTAGE: u8 = family::PRECHARGE_VOLTAGE;
    /// The voltage of a deselected row.
    pub const VCOMH: u8 = family::VCOMH;
}

const ANALOG: &[Register] = &[
    Register::new(Ssd1331::PRECHARGE_SPEED_A, 1, 0x00..=0xFF),
    Register::new(Ssd1331::PRECHARGE_SPEED_B, 1, 0x00..=0xFF),
    Register::new(Ssd1331::PRECHARGE_SPEED_C, 1, 0x00..=0xFF),
    Register::new(Ssd1331::POWER_SAVE, 1, 0x0A..=0x1B),
    Register::new(Ssd1331::PHASES, 1, 0x11..=0xFF),
    Register::new(Ssd1331::CLOCK, 1, 0x00..=0xFF),
    Register::new(Ssd1331::PRECHARGE_VOLTAGE, 1, 0x00..=0x3E),
    Register::new(Ssd1331::VCOMH, 1, 0x00..=0x3E),
];

fn encode(request: Request, out: &mut Commands) {
    match request {
        Request::Setup { rows } => {
            out.set(MULTIPLEX, rows - 1);
            out.set(SUPPLIES, EXTERNAL_SUPPLY);
            out.set(DRAWING_OPTIONS, FILL_SHAPES);
        }
        Request::Format { wiring, depth, .. } => {
            let sides = family::flag(wiring.swap_sides, SWAP_SIDES);
            out.set(family::REMAP, family::remap(wiring, depth) | sides);
        }
        Request::Contrast(contrast) => {
            for (opcode, current) in CONTRASTS.into_iter().zip(contrast) {
                out.set(opcode, current);
            }
        }
        Request::Brightness { level, .. } => out.set(MASTER_CURRENT, level >> 4),
        Request::Mode(Mode::Normal) => out.push(&[NORMAL]),
        Request::Mode(Mode::AllOff) => out.push(&[ALL_OFF]),
        Request::Fill { corners, color: 0, .. } => out.command(CLEAR, &corners),
        Request::Fill { corners: [left, top, right, bottom], color, depth } => {
            let color = family::stored_color(color, depth, LOW_BITS);
            let [c, b, a] =
                [color >> 10 & 0x3E, color >> 5 & 0x3F, color << 1 & 0x3E].map(|bits| bits as u8);
            out.push(&[RECTANGLE, left, top, right, bottom, c, b, a, c, b, a]);
        }
        Request::Copy { corners: [left, top, right, bottom], to: [x, y] } => {
            out.push(&[COPY, left, top, right, bottom, x, y]);
        }
        Request::StopTicker => out.push(&[SCROLL_STOP]),
        _ => color_family(request, out),
    }
}
