//! `oleander preview`.

use oleander::{
    Point,
    embedded_graphics::{pixelcolor::Rgb888, prelude::RgbColor},
};

use crate::Folder;

#[test]
fn a_file_that_uses_the_library_takes_a_script_and_a_theme_in_both_modes() {
    let folder = Folder::new();
    let source = "import { OledWindow, Menu, Toggle } from \"@oleander\";\r\n\
        export component App inherits OledWindow { Menu { title: \"Menu\"; Toggle { text: \"A\"; } Toggle { text: \"B\"; } } }";
    folder.write(
        "app.slint",
        "\u{feff}"
            .encode_utf16()
            .chain(source.encode_utf16())
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<_>>(),
    );
    folder.write("red.toml", "[colors]\nbackground = '#f00'\nhighlight = '#00f'");
    folder.write("s.script", "turn 2");
    for mode in ["", "--lean"] {
        folder.succeed(&format!("preview app.slint {mode} --panel ssd1351-128x96 --theme red.toml --script s.script --png a.png"));
        assert_eq!(
            [30, 50].map(|y| folder.picture("a.png").pixel(Point::new(1, y))),
            [Rgb888::RED, Rgb888::BLUE]
        );
    }
}

#[test]
fn slints_diagnostics_are_shown_with_their_place() {
    let folder = Folder::new();
    folder.write("bad.slint", "export component App inherits Window {\n  Txet {}\n}");
    folder.fail("preview bad.slint --frames 1", "bad.slint:2:3: error: Unknown element 'Txet'");
    folder.write("empty.slint", "");
    folder.fail("preview empty.slint --frames 1", "empty.slint: ");
    folder.fail("preview missing.slint --frames 1", "missing.slint: cannot read");
}

#[test]
fn the_manuals_example_shows_in_its_theme() {
    let (_, snippet) = include_str!("../../../../docs/slint.md").split_once("```slint").unwrap();
    let folder = Folder::new();
    folder.write("app.slint", snippet.split_once("```").unwrap().0);
    folder.succeed("preview app.slint --png a.png");
    let highlight = folder.picture("a.png").pixel(Point::new(1, 25));
    assert!(highlight.r() > 100 && highlight.b() < 30, "{highlight:?}");
}
