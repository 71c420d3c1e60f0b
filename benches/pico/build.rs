//! Compiles the Slint scenes, with their glyphs embedded.

use std::{error::Error, process::Command};

use slint_build::{CompilerConfiguration, EmbedResourcesKind};

fn main() -> Result<(), Box<dyn Error>> {
    for argument in ["--nmagic", "-Tlink.x", "-Tlink-rp.x", "-Tdefmt.x"] {
        println!("cargo::rustc-link-arg-bins={argument}");
    }
    // LVGL's allocator calls into GCC's own library.
    let gcc = Command::new("arm-none-eabi-gcc")
        .args(["-mcpu=cortex-m0plus", "-print-libgcc-file-name"])
        .output()?;
    println!("cargo::rustc-link-arg-bin=lvgl={}", String::from_utf8(gcc.stdout)?.trim());
    let glyphs = EmbedResourcesKind::EmbedForSoftwareRenderer;
    let config = CompilerConfiguration::new().embed_resources(glyphs);
    Ok(slint_build::compile_with_config("../ui/scenes.slint", config)?)
}
