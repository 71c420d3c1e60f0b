//! `oleander panels`, `theme` and `image`.

use oleander::{Size, embedded_graphics::pixelcolor::Rgb888, ssd::panels};
use oleander_sim::Picture;

use crate::Folder;

#[test]
fn panels_are_listed_one_a_line_with_the_name_first() {
    let list = Folder::new().succeed("panels");
    assert!(
        list.lines()
            .map(|line| line.split(' ').next().unwrap())
            .eq(panels::ALL.iter().map(|panel| panel.name()))
    );
    assert!(list.lines().any(|line| line.contains("132x132")
        && line.contains("parallel16")
        && line.contains("copy")));
}

#[test]
fn a_theme_is_printed_resolved_or_refused_with_its_line() {
    let folder = Folder::new();
    folder.write("mine.toml", "extends = 'amber'\n[colors]\naccent = '#F0a'");
    let resolved = folder.succeed("theme mine.toml");
    let text = folder
        .succeed("theme amber")
        .lines()
        .find(|line| line.starts_with("text"))
        .unwrap()
        .to_owned();
    assert!(resolved.contains("accent = \"#ff00aa\"") && resolved.contains(&text));
    assert!(folder.succeed("theme mine.toml --slint").contains("accent: #ff00aa,"));
    folder.write("bad.toml", "[colors]\n\nacent = '#f0a'");
    folder.fail("theme bad.toml", "bad.toml:3:");
}

#[test]
fn an_image_is_shown_as_it_will_be_stored_whatever_its_extension() {
    let folder = Folder::new();
    Picture::from_fn(Size::new(3, 2), |_| Rgb888::new(250, 1, 130))
        .save(folder.0.path().join("logo.bmp"))
        .unwrap();
    assert!(folder.succeed("image logo.bmp --png stored.png").starts_with("3x2, opaque"));
    assert_eq!(folder.picture("stored.png").pixel((2, 1).into()), Rgb888::new(247, 0, 132));
    assert!(folder.succeed("image logo.bmp --size 60x20").starts_with("30x20, opaque"));
    folder.write("note.png", "not a picture");
    folder.fail("image note.png", "note.png: ");
}

#[test]
fn no_output_replaces_its_own_input() {
    let folder = Folder::new();
    folder.succeed("demo --frames 1 --png a.png --trace a.trace");
    folder.write("a.script", "press");
    folder.write("a.toml", "name = 'a'");
    for (line, input) in [
        ("image a.png --png ./a.png", "a.png"),
        ("replay a.trace --png a.trace", "a.trace"),
        ("demo --script a.script --trace a.script", "a.script"),
        ("demo --theme a.toml --png a.toml", "a.toml"),
    ] {
        let before = folder.read(input);
        folder.fail(line, "this is the input file");
        assert!(folder.read(input) == before, "{line}");
    }
}

#[cfg(not(feature = "slint"))]
#[test]
fn without_slint_preview_says_how_to_get_it() {
    Folder::new().fail("preview a.slint", "--features slint");
}
