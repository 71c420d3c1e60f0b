//! Commands for sleep, display mode, contrast and current.

use super::{Controller, DisplayMode, bit, grey};
use crate::chip::command::Light;
use crate::{Chip, Slip};
use core::mem;

impl Controller {
    pub(super) fn set_light(&mut self, command: Light, p: &[u8]) -> Result<(), Slip> {
        let settings = &mut self.settings;
        match command {
            Light::Sleep => settings.awake = false,
            Light::Wake | Light::WakeDimmed => {
                if !mem::replace(&mut settings.awake, true) {
                    settings.lit_at = self.now.saturating_add(self.chip.wake_time());
                }
                settings.dimmed = matches!(command, Light::WakeDimmed);
                if !settings.supply_ready {
                    return Err(Slip::SupplyNotReady);
                }
            }
            Light::DimContrast => settings.dim_contrast = [p[1], p[2], p[3]],
            Light::Supply if self.chip == Chip::Ssd1306 => settings.supply_ready = bit(p[0], 2),
            Light::Supply => settings.supply_ready = !bit(p[0], 0),
            Light::Normal => (settings.forced, settings.inverse) = (None, false),
            Light::Inverse => (settings.forced, settings.inverse) = (None, true),
            Light::AllOn => settings.forced = Some(DisplayMode::AllOn),
            Light::AllOff => settings.forced = Some(DisplayMode::AllOff),
            Light::FollowRam => settings.forced = None,
            // Section 9.3.14: no effect while all pixels are on or off.
            Light::Invert(true) if self.chip == Chip::Ssd1355 && settings.forced.is_some() => {}
            Light::Invert(inverse) => settings.inverse = inverse,
            Light::Contrast => settings.contrast = p.try_into().unwrap_or([p[0]; 3]),
            Light::ChannelContrast(channel) => settings.contrast[channel] = p[0],
            Light::GroupedContrast(channel) => self.set_grouped_contrast(channel, p[0])?,
            Light::MasterCurrent => {
                settings.master_current = match self.chip {
                    Chip::Ssd1333 if bit(p[0], 7) => (p[0] & 0x3F) + 1,
                    Chip::Ssd1355 => ((p[0] >> 4) + 1) * 4,
                    _ => ((p[0] & 0x0F) + 1) * 4,
                };
            }
            Light::LinearGreyTable => settings.grey = [grey::linear(self.chip); 3],
            Light::GreyTable => {
                settings.grey = grey::load(p);
                self.require(grey::is_valid(self.chip, p))?;
            }
            Light::ChannelGreyTable(channel) => {
                settings.grey[channel] = grey::from_five_bit_levels(p);
                self.require(grey::is_valid(self.chip, p))?;
            }
        }
        Ok(())
    }

    fn set_grouped_contrast(&mut self, channel: usize, value: u8) -> Result<(), Slip> {
        let earlier = mem::take(&mut self.settings.grouped_contrast);
        match (channel, earlier.as_slice()) {
            (0, _) => self.settings.grouped_contrast.extend([value]),
            (1, &[a]) => self.settings.grouped_contrast.extend([a, value]),
            (2, &[a, b]) => self.settings.contrast = [a, b, value],
            _ => {}
        }
        (earlier.len() == channel).then_some(()).ok_or(Slip::ContrastApart)
    }
}
