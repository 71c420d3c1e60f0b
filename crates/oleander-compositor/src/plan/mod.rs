//! Decides how a difference reaches the panel: in which windows, and with what help from the chip.

pub(crate) mod choice;
pub(crate) mod movement;
pub(crate) mod prices;
pub(crate) mod solids;
pub(crate) mod windows;
