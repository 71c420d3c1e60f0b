//! The SSD1333.

use crate::{
    CurrentSteps,
    chip::{Color, Commands, Feature, HasFrameSync, Request, Spec, color_family, family},
};

const SIXTY_FOUR_STEPS: u8 = 1 << 7;

crate::chip! {
    /// 176x176 colour, with start-line scrolling, 64 steps of master current and an FR pin.
    pub struct Ssd1333: Spi, I2c, Parallel8, Parallel16 = Spec::new("SSD1333", 176, 176, encode)
        .fewest_rows(4)
        .scan_period_us(14_500)
        .depths(family::EVERY_DEPTH)
        .gray(family::THREE_CURVES)
        .analog(family::ANALOG)
        .with(Feature::Lock);
}

impl Color for Ssd1333 {}
impl HasFrameSync for Ssd1333 {}

impl Ssd1333 {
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
}

fn encode(request: Request, out: &mut Commands) {
    match request {
        Request::Brightness { level, steps: CurrentSteps::SixtyFour, .. } => {
            out.set(family::MASTER_CURRENT, SIXTY_FOUR_STEPS | level >> 2);
        }
        _ => color_family(request, out),
    }
}
