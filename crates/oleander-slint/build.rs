//! Tells the build scripts of apps where the component library is.

fn main() {
    let folder = std::env::var("CARGO_MANIFEST_DIR").expect("Cargo sets it");
    println!("cargo::metadata=ui={folder}/ui/oleander.slint");
    println!("cargo::rerun-if-changed=build.rs");
}
