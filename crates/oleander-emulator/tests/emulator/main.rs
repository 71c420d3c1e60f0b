//! The emulators against the datasheets and against published drivers.

mod bench;
mod buses;
mod cycles;
mod drawing;
mod faults;
mod foreign;
mod light;
mod pixels;
mod published;
mod rows;
mod scrolling;
mod slips;
mod timing;
