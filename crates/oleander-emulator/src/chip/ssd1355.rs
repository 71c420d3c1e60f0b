//! The SSD1355's command table (datasheet sections 9.1 and 9.2).

use super::command::*;
use core::ops::RangeInclusive;

pub(super) const SUPPLEMENTARY: RangeInclusive<u8> = 0xB1..=0xD7;

pub(super) fn command(opcode: u8) -> Option<Command> {
    Some(match opcode {
        0x00 => (Op::Nop, 0),
        0x01 => (Op::SoftwareReset, 0),
        0x04 | 0x0A..=0x0E | 0x2E | 0x52 | 0xB2 | 0xDA => (Op::Read, 0),
        0x10 => (Op::Light(Light::Sleep), 0),
        0x11 => (Op::Light(Light::Wake), 0),
        0x12 => (Op::Scan(Scan::Partial), 0),
        0x13 => (Op::Scan(Scan::Whole), 0),
        0x20 | 0x21 => (Op::Light(Light::Invert(opcode == 0x21)), 0),
        0x23 => (Op::Light(Light::AllOn), 0),
        0x28 => (Op::Light(Light::AllOff), 0),
        0x29 => (Op::Light(Light::FollowRam), 0),
        0x2A => (Op::Address(Address::Columns), 2),
        0x2B => (Op::Address(Address::Rows), 2),
        0x2C => (Op::WriteRam, 0),
        0x30 => (Op::Scan(Scan::PartialArea), 2),
        0x33 => (Op::Scan(Scan::ScrollAreas), 3),
        0x34 => (Op::TearingSignal(false), 0),
        0x35 => (Op::TearingSignal(true), 1),
        0x36 => (Op::Scan(Scan::AccessControl), 2),
        0x37 => (Op::Scan(Scan::ScrollStart), 1),
        0x3A => (Op::Address(Address::PixelFormat), 1),
        0x51 => (Op::Light(Light::MasterCurrent), 1),
        0xB1 => (Op::ProgramOtp, 3),
        0xB3 | 0xBD | 0xCE | 0xCF | 0xD7 => (ANY_VALUE, 1),
        0xB9 => (Op::Light(Light::LinearGreyTable), 0),
        0xBA => (Op::Light(Light::GroupedContrast(0)), 1),
        0xBB => (Op::Light(Light::GroupedContrast(1)), 1),
        0xBC => (Op::Light(Light::GroupedContrast(2)), 1),
        0xBE => (Op::Light(Light::GreyTable), 96),
        0xC8 => (Op::Scan(Scan::Offset), 1),
        0xC9 => (Op::Scan(Scan::ColumnShift), 1),
        0xCA => (Op::Scan(Scan::Mux { least: 15 }), 1),
        0xCD => (LONG_PHASES, 1),
        0xD2 => (CLOCK_TO_1024, 1),
        0xD3 => (Op::Analogue(|p| p[0] <= 7), 1),
        0xFD => (Op::Lock, 1),
        _ => return None,
    })
}
