//! The `oleander` command, run as a user runs it.

mod demo;
#[cfg(feature = "slint")]
mod porting;
#[cfg(feature = "slint")]
mod preview;
mod tools;

use std::{fs, process::Command};

use oleander_sim::Picture;
use tempfile::TempDir;

/// An empty working folder, and no display.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_oleander"));
        command.args(line.split_whitespace()).current_dir(self.0.path()).env_remove("DISPLAY");
        command
    }

    /// Whether it succeeded, and what it printed to its output and its errors.
    fn run(&self, line: &str) -> (bool, String, String) {
        let output = self.command(line).output().unwrap();
        let [out, errors] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(!errors.contains("panicked"), "{line}: {errors}");
        (output.status.success(), out, errors)
    }

    #[track_caller]
    fn succeed(&self, line: &str) -> String {
        let (succeeded, out, errors) = self.run(line);
        assert!(succeeded, "{line}: {errors}");
        out
    }

    #[track_caller]
    fn fail(&self, line: &str, cause: &str) {
        let (succeeded, out, errors) = self.run(line);
        assert!(!succeeded && out.is_empty() && errors.contains(cause), "{line}: {errors}");
    }

    fn json(&self, line: &str) -> serde_json::Value {
        serde_json::from_str(&self.succeed(&format!("{line} --json"))).unwrap()
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), bytes).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn picture(&self, name: &str) -> Picture {
        Picture::load(self.0.path().join(name)).unwrap()
    }
}
