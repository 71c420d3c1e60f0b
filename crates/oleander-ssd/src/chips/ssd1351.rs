//! The SSD1351.

use crate::{
    Depth,
    chip::{Color, Commands, Feature, GrayLimits, Register, Request, Spec, color_family, family},
};

const FUNCTIONS: u8 = 0xAB;

const INTERNAL_REGULATOR: u8 = 1;
const WIDE_BUS: u8 = 1 << 6;
const SUPPLEMENTARY_UNLOCK_KEY: u8 = 0xB1;

crate::chip! {
    /// 128x128 colour, with start-line scrolling.
    pub struct Ssd1351: Spi, ThreeWireSpi, Parallel8, Parallel16 =
        Spec::new("SSD1351", 128, 128, encode)
            .spi_limit_hz(4_500_000)
            .power_up_ms(300)
            .depths(&[Depth::Rgb565, Depth::Rgb666])
            .gray(GrayLimits::new(&[63], 0..=180, 1))
            .analog(ANALOG)
            .with(Feature::Lock)
            .with(Feature::SupplementaryLock);
}

impl Color for Ssd1351 {}

impl Ssd1351 {
    /// The lengths of phases 1 and 2.
    pub const PHASES: u8 = family::PHASES;
    /// The clock divider and oscillator frequency.
    pub const CLOCK: u8 = family::CLOCK;
    /// The second pre-charge period.
    pub const SECOND_PRECHARGE: u8 = family::SECOND_PRECHARGE;
    /// The pre-charge voltage.
    pub const PRECHARGE_VOLTAGE: u8 = family::PRECHARGE_VOLTAGE;
    /// The voltage of a deselected row.
    pub const VCOMH: u8 = family::VCOMH;
    /// Display enhancement.
    pub const ENHANCEMENT: u8 = 0xB2;
    /// The source of the segment low voltage.
    pub const SEGMENT_LOW_VOLTAGE: u8 = 0xB4;
    /// The two general-purpose pins.
    pub const GPIO: u8 = 0xB5;
}

const ANALOG: &[Register] = &[
    Register::new(Ssd1351::PHASES, 1, 0x32..=0xFF),
    Register::new(Ssd1351::CLOCK, 1, 0x00..=0xFA),
    Register::new(Ssd1351::SECOND_PRECHARGE, 1, 0x01..=0x0F),
    Register::new(Ssd1351::PRECHARGE_VOLTAGE, 1, 0x00..=0x1F),
    Register::new(Ssd1351::VCOMH, 1, 0x00..=0x07),
    Register::new(Ssd1351::ENHANCEMENT, 3, 0x00..=0xA4),
    Register::new(Ssd1351::SEGMENT_LOW_VOLTAGE, 3, 0x50..=0xB5),
    Register::new(Ssd1351::GPIO, 1, 0x00..=0x0F),
];

fn encode(request: Request, out: &mut Commands) {
    color_family(request, out);
    match request {
        Request::Unlock => out.set(family::LOCK, SUPPLEMENTARY_UNLOCK_KEY),
        Request::Format { wide, .. } => {
            out.set(FUNCTIONS, INTERNAL_REGULATOR | family::flag(wide, WIDE_BUS));
        }
        Request::StopTicker => out.push(&[family::TICKER_STOP]),
        _ => {}
    }
}
