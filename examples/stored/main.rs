//! A menu from a struct of settings, saved to flash when the user confirms a change and restored at
//! boot. Here the flash is a file beside the program: run it twice.

mod config;
mod flash;
mod store;
#[cfg(test)]
mod tests;

use std::{error::Error, fs, process::ExitCode};

use embassy_futures::block_on;
use embedded_storage_async::nor_flash::NorFlash;
use oleander::prelude::*;

use self::{config::Config, flash::Flash, store::Store};

#[derive(Clone, PartialEq, Widget)]
#[widget(stack)]
struct App {
    menu: Menu<RowsOf<Config>>,
    toast: Toast,
}

/// The UI, and what a firmware's main loop would do before each frame.
fn boot(flash: impl NorFlash) -> (Ui<App>, impl FnMut(&mut Ui<App>, Instant)) {
    let (mut store, mut toast) = (Store::new(flash), Toast::new());
    let mut config = block_on(store.load()).unwrap_or_else(|_| {
        toast.show("Settings lost");
        Config::default()
    });
    let app = App { menu: Menu::new("Thermostat", config.menu_rows()), toast };
    let logic = move |ui: &mut Ui<App>, _| {
        if ui.menu.sync(&mut config) && block_on(store.save(&config)).is_err() {
            ui.toast.show("Not saved");
        }
    };
    (Ui::new(themes::NIGHT, app), logic)
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let path = std::env::current_exe()?.with_extension("flash");
    if !path.exists() {
        fs::write(&path, flash::ERASED)?;
    }
    let (ui, logic) = boot(Flash(fs::File::options().read(true).write(true).open(path)?));
    Ok(oleander_sim::run(ui, logic))
}
