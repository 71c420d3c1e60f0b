//! Compiles the Slint scenes, with their glyphs embedded.

fn main() {
    #[cfg(feature = "slint")]
    {
        use slint_build::{CompilerConfiguration, EmbedResourcesKind};
        let config = CompilerConfiguration::new()
            .embed_resources(EmbedResourcesKind::EmbedForSoftwareRenderer);
        let file = if cfg!(feature = "slint-path") { "ui/gauge.slint" } else { "ui/scenes.slint" };
        slint_build::compile_with_config(file, config).unwrap();
    }
    println!("cargo::rerun-if-changed=build.rs");
}
