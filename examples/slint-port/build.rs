//! Scales the design to the panel, and embeds its glyphs at that scale.

fn main() -> Result<(), oleander_slint_build::Error> {
    oleander_slint_build::compile("ui/espresso.slint", 176, 176)
}
