//! Compiles the Slint file, with its glyphs embedded.

use std::{collections::HashMap, env, error::Error};

use slint_build::{CompilerConfiguration, EmbedResourcesKind};

fn main() -> Result<(), Box<dyn Error>> {
    for argument in ["--nmagic", "-Tlink.x", "-Tlink-rp.x", "-Tdefmt.x"] {
        println!("cargo::rustc-link-arg-bins={argument}");
    }
    let library = HashMap::from([("oleander".into(), env::var("DEP_OLEANDER_SLINT_UI")?.into())]);
    let config = CompilerConfiguration::new()
        .embed_resources(EmbedResourcesKind::EmbedForSoftwareRenderer)
        .with_library_paths(library);
    Ok(slint_build::compile_with_config(
        "../../../crates/oleander-slint/ui/demos/thermostat.slint",
        config,
    )?)
}
