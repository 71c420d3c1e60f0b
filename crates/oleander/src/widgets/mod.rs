//! The stock widgets.

pub(crate) mod controls;
mod figure;
mod icon;
mod image;
mod label;
mod list;
mod meters;
mod overlays;
mod readout;

pub use controls::{
    button::{Button, MenuItem},
    choice::Choice,
    detail::Detail,
    number::Number,
    slider::Slider,
    switches::{Checkbox, Toggle},
    text_entry::TextEntry,
};
pub use icon::Icon;
pub use image::Image;
pub use label::Label;
pub use list::{List, ListRow, ListSource, Names};
pub use meters::{
    Zone,
    bars::{LevelBar, ProgressBar},
    chart::Chart,
    dial::Dial,
    gauge::Gauge,
    spinner::Spinner,
    status_bar::StatusBar,
};
pub use overlays::{dialog::Dialog, toast::Toast};
pub use readout::Readout;
