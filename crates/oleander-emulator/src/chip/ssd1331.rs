//! The SSD1331's command table.

use super::command::*;

pub(super) fn command(opcode: u8) -> Option<Command> {
    Some(match opcode {
        0x15 => (Op::Address(Address::Columns), 2),
        0x21 => (Op::Draw(Draw::Line), 7),
        0x22 => (Op::Draw(Draw::Rectangle), 10),
        0x23 => (Op::Draw(Draw::Copy), 6),
        0x24 => (Op::Draw(Draw::Dim), 4),
        0x25 => (Op::Draw(Draw::Clear), 4),
        0x26 => (Op::Draw(Draw::Options), 1),
        0x27 => (Op::Ticker(Ticker::Setup), 5),
        0x2E => (Op::Ticker(Ticker::Stop), 0),
        0x2F => (Op::Ticker(Ticker::Start), 0),
        0x75 => (Op::Address(Address::Rows), 2),
        0x81 => (Op::Light(Light::ChannelContrast(0)), 1),
        0x82 => (Op::Light(Light::ChannelContrast(1)), 1),
        0x83 => (Op::Light(Light::ChannelContrast(2)), 1),
        0x87 => (Op::Light(Light::MasterCurrent), 1),
        0x8A..=0x8C | 0xB0 | 0xB3 | 0xBB | 0xBE => (ANY_VALUE, 1),
        0xA0 => (Op::Scan(Scan::Remap), 1),
        0xA1 => (Op::Scan(Scan::StartLine), 1),
        0xA2 => (Op::Scan(Scan::Offset), 1),
        0xA4 => (Op::Light(Light::Normal), 0),
        0xA5 => (Op::Light(Light::AllOn), 0),
        0xA6 => (Op::Light(Light::AllOff), 0),
        0xA7 => (Op::Light(Light::Inverse), 0),
        0xA8 => (Op::Scan(Scan::Mux { least: 15 }), 1),
        0xAB => (Op::Light(Light::DimContrast), 5),
        0xAC => (Op::Light(Light::WakeDimmed), 0),
        0xAD => (Op::Light(Light::Supply), 1),
        0xAE => (Op::Light(Light::Sleep), 0),
        0xAF => (Op::Light(Light::Wake), 0),
        0xB1 => (NONZERO_PHASES, 1),
        0xB8 => (Op::Light(Light::GreyTable), 32),
        0xB9 => (Op::Light(Light::LinearGreyTable), 0),
        0xBC | 0xBD | 0xE3 => (Op::Nop, 0),
        0xFD => (Op::Lock, 1),
        _ => return None,
    })
}
