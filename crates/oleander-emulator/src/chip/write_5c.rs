//! Command tables of the chips that write RAM with 5C: SSD1333, SSD1338, SSD1351 and SSD1357.

use super::command::*;

pub(super) const SSD1351_GUARDED: [u8; 6] = [0xA2, 0xB1, 0xB3, 0xBB, 0xBE, 0xC1];

const SECOND_PRECHARGE: Op = Op::Analogue(|p| p[0] & 0x0F != 0);

fn family(opcode: u8) -> Option<Command> {
    Some(match opcode {
        0x15 => (Op::Address(Address::Columns), 2),
        0x5C => (Op::WriteRam, 0),
        0x5D => (Op::Read, 0),
        0x75 => (Op::Address(Address::Rows), 2),
        0xA0 => (Op::Scan(Scan::Remap), 1),
        0xA1 => (Op::Scan(Scan::StartLine), 1),
        0xA2 => (Op::Scan(Scan::Offset), 1),
        0xA4 => (Op::Light(Light::AllOff), 0),
        0xA5 => (Op::Light(Light::AllOn), 0),
        0xA6 => (Op::Light(Light::Normal), 0),
        0xA7 => (Op::Light(Light::Inverse), 0),
        0xAE => (Op::Light(Light::Sleep), 0),
        0xAF => (Op::Light(Light::Wake), 0),
        0xB8 => (Op::Light(Light::GreyTable), 63),
        0xB9 => (Op::Light(Light::LinearGreyTable), 0),
        0xBB | 0xBE => (ANY_VALUE, 1),
        0xC1 => (Op::Light(Light::Contrast), 3),
        0xC7 => (Op::Light(Light::MasterCurrent), 1),
        0xCA => (Op::Scan(Scan::Mux { least: 15 }), 1),
        0xE3 => (Op::Nop, 0),
        _ => return None,
    })
}

fn ticker(opcode: u8) -> Option<Command> {
    Some(match opcode {
        0x96 => (Op::Ticker(Ticker::Setup), 5),
        0x9E => (Op::Ticker(Ticker::Stop), 0),
        0x9F => (Op::Ticker(Ticker::Start), 0),
        _ => return None,
    })
}

pub(super) fn ssd1333(opcode: u8) -> Option<Command> {
    Some(match opcode {
        0xB1 => (NONZERO_PHASES, 1),
        0xB3 => (Op::Analogue(|p| p[0] & 0x0F <= 8), 1),
        0xB6 => (SECOND_PRECHARGE, 1),
        0xBC => (Op::Light(Light::ChannelGreyTable(0)), 31),
        0xBD => (Op::Light(Light::ChannelGreyTable(2)), 31),
        0xCA => (Op::Scan(Scan::Mux { least: 3 }), 1),
        0xFD => (Op::Lock, 1),
        _ => return family(opcode),
    })
}

pub(super) fn ssd1357(opcode: u8) -> Option<Command> {
    match opcode {
        0xA0 => Some((Op::Scan(Scan::Remap), 2)),
        _ => ticker(opcode).or_else(|| ssd1333(opcode)),
    }
}

pub(super) fn ssd1338(opcode: u8) -> Option<Command> {
    Some(match opcode {
        0x83 => (Op::Draw(Draw::Line), 6),
        0x84 => (Op::Draw(Draw::Rectangle), 8),
        0x86 => (Op::Draw(Draw::Circle), 7),
        0x8A => (Op::Draw(Draw::Copy), 6),
        0x8C => (Op::Draw(Draw::Dim), 4),
        0x8E => (Op::Draw(Draw::Clear), 4),
        0x92 => (Op::Draw(Draw::Options), 1),
        0xAD | 0xB1 | 0xB3 => (ANY_VALUE, 1),
        0xB8 => (Op::Light(Light::GreyTable), 32),
        0xBB => (ANY_VALUE, 3),
        _ => return ticker(opcode).or_else(|| family(opcode)),
    })
}

pub(super) fn ssd1351(opcode: u8) -> Option<Command> {
    Some(match opcode {
        0xAB => (Op::Address(Address::BusWidth), 1),
        0xAD | 0xB0 | 0xD1 => (Op::Nop, 0),
        0xB1 => (LONG_PHASES, 1),
        0xB2 => (Op::Analogue(|p| matches!(p, [0x00 | 0xA4, 0, 0])), 3),
        0xB3 => (CLOCK_TO_1024, 1),
        0xB4 => (Op::Analogue(|p| p == [0xA0, 0xB5, 0x55]), 3),
        0xB5 => (ANY_VALUE, 1),
        0xB6 => (SECOND_PRECHARGE, 1),
        0xFD => (Op::Lock, 1),
        _ => return ticker(opcode).or_else(|| family(opcode)),
    })
}
