//! The analogue settings and grey tables that a chip accepts.

use core::ops::RangeInclusive;

use crate::ConfigError;

/// An analogue command that a panel may set.
#[derive(Clone, Copy, Debug)]
pub struct Register {
    pub(super) opcode: u8,
    parameters: u8,
    lowest: u8,
    highest: u8,
}

impl Register {
    /// The opcode takes this many parameters. These registers are split at the nibble, so each
    /// nibble of a parameter must lie between the same nibble of the two ends of `values`.
    pub const fn new(opcode: u8, parameters: u8, values: RangeInclusive<u8>) -> Self {
        Self { opcode, parameters, lowest: *values.start(), highest: *values.end() }
    }

    pub(super) const fn check(&self, mut values: &[u8]) -> Result<(), ConfigError> {
        let mut valid = values.len() == self.parameters as usize;
        while let [value, rest @ ..] = values {
            valid &= self.holds(*value, 0x0F) && self.holds(*value, 0xF0);
            values = rest;
        }
        if valid { Ok(()) } else { Err(ConfigError::AnalogValue(self.opcode)) }
    }

    const fn holds(&self, value: u8, nibble: u8) -> bool {
        self.lowest & nibble <= value & nibble && value & nibble <= self.highest & nibble
    }
}

/// The shape of a chip's grey tables.
#[derive(Clone, Copy, Debug)]
pub struct GrayLimits {
    curves: &'static [u8],
    shortest: u8,
    longest: u8,
    step: u8,
}

impl GrayLimits {
    /// A table is the first of the curves with these lengths, or all of them in a row. Each curve
    /// keeps within `widths` and rises by at least `step` an entry.
    pub const fn new(curves: &'static [u8], widths: RangeInclusive<u8>, step: u8) -> Self {
        Self { curves, shortest: *widths.start(), longest: *widths.end(), step }
    }

    pub(crate) const fn check(&self, table: &[u8]) -> Result<(), ConfigError> {
        let (mut curve, mut end) = (0, 0);
        while end < table.len() && curve < self.curves.len() {
            end += self.curves[curve] as usize;
            curve += 1;
        }
        if end != table.len() || (curve > 1 && curve < self.curves.len()) {
            return Err(ConfigError::GrayLength);
        }
        let (mut index, mut least) = (0, 0);
        (curve, end) = (0, 0);
        while index < table.len() {
            if index == end {
                end += self.curves[curve] as usize;
                curve += 1;
                least = self.shortest;
            }
            if table[index] < least || table[index] > self.longest {
                return Err(ConfigError::GrayEntry(index as u8));
            }
            least = table[index].saturating_add(self.step);
            index += 1;
        }
        Ok(())
    }
}
