//! `oleander preview`.

#[cfg(feature = "slint")]
mod interpreted;

use std::path::PathBuf;

use oleander_sim::__private::Options;

#[derive(clap::Args)]
pub(crate) struct Preview {
    /// The .slint file, which may import "@oleander". A window reloads it on save
    file: PathBuf,
    /// Use the lean memory mode, which sends more and draws no Path
    #[arg(long)]
    lean: bool,
    /// Make the knob send arrow keys, where it would move the focus
    #[arg(long)]
    arrows: bool,
    #[command(flatten)]
    options: Options,
}

#[cfg(not(feature = "slint"))]
impl Preview {
    pub(crate) fn run(self) -> Result<(), oleander_sim::Error> {
        Err(oleander_sim::Error::new(format!(
            "cannot show {}: this `oleander` was built without Slint. In a checkout, run\n  \
             cargo run --release --features slint -- preview FILE.slint\n\
             or add `--features slint` to `cargo install`",
            self.file.display()
        )))
    }
}
