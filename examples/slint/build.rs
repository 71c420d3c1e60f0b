//! Compiles the Slint files as firmware would: with their glyphs embedded.

use std::{collections::HashMap, env, error::Error};

use slint_build::{CompilerConfiguration, EmbedResourcesKind};

fn main() -> Result<(), Box<dyn Error>> {
    let library = HashMap::from([("oleander".into(), env::var("DEP_OLEANDER_SLINT_UI")?.into())]);
    let config = CompilerConfiguration::new()
        .embed_resources(EmbedResourcesKind::EmbedForSoftwareRenderer)
        .with_style("fluent-dark".into())
        .with_library_paths(library);
    Ok(slint_build::compile_with_config("ui/all.slint", config)?)
}
