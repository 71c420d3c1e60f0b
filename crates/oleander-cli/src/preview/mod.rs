//! `oleander preview`.

use std::path::PathBuf;

use oleander_sim::{__private::Options, Error};

#[derive(clap::Args)]
pub(crate) struct Preview {
    /// The .slint file. A window reloads it on save
    file: PathBuf,
    #[command(flatten)]
    options: Options,
}

impl Preview {
    pub(crate) fn run(self) -> Result<(), Error> {
        Err(Error::new(format!(
            "cannot show {}: this `oleander` was built without Slint. In a checkout, run\n  \
             cargo run --release --features slint -- preview FILE.slint\n\
             or add `--features slint` to `cargo install`",
            self.file.display()
        )))
    }
}
