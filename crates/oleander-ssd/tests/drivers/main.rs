//! The drivers on the emulated chips.

mod frames;
mod model;
mod rig;
