//! The emulators against the datasheets and against published drivers.

mod bench;
mod buses;
mod drawing;
mod faults;
mod light;
mod pixels;
mod published;
mod rows;
mod scrolling;
mod slips;
mod timing;
