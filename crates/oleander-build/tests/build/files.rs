//! Reading text in every spelling, and writing files whole.

use std::fs;

use oleander_build::file::{read_text, write_atomic};

use crate::{Scratch, assert_says};

#[test]
fn every_encoding_and_line_end_gives_the_same_text() {
    let scratch = Scratch::new();
    let clean = "# 20 °C ☀ 🌙\n\nframe\n";
    for mark in ["", "\u{feff}"] {
        for end in ["\n", "\r\n", "\r", "\r\r\n"] {
            let text = mark.to_owned() + &clean.replace('\n', end);
            let little = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [little, big, text.into_bytes()] {
                assert_eq!(read_text(scratch.file("a", bytes), 99).unwrap(), clean);
            }
        }
    }
}

#[test]
fn what_is_not_unicode_text_is_refused_by_cause() {
    let scratch = Scratch::new();
    let refusal = |bytes: &[u8]| read_text(scratch.file("a", bytes), 16).unwrap_err();
    assert_says(&refusal(b"a\r\nb\r20 \xb0C"), "code page");
    assert_eq!(refusal(b"a\r\nb\r20 \xb0C").line(), Some(3));
    assert_says(&refusal(b"\xff\xfe\0\0a\0\0\0"), "UTF-32");
    assert_says(&refusal(b"\xff\xfea\0b"), "damaged UTF-16");
    assert_says(&refusal(b"\x89PNG\0\0"), "binary");
    assert_says(&refusal(&[b'a'; 17]), "limit of 16 bytes");
    assert_eq!(read_text(scratch.file("a", [b'a'; 16]), 16).unwrap().len(), 16);
}

#[test]
fn a_write_replaces_the_file_and_leaves_no_draft() {
    let scratch = Scratch::new();
    let path = scratch.file("out", "the old content");
    write_atomic(&path, b"new").unwrap();
    assert_eq!(fs::read(&path).unwrap(), b"new");
    assert_eq!(fs::read_dir(scratch.0.path()).unwrap().count(), 1);
}

#[test]
fn a_read_only_file_is_left_as_it_was() {
    let scratch = Scratch::new();
    let path = scratch.file("out", "old");
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    assert_says(&write_atomic(&path, b"new").unwrap_err(), "read-only");
    assert_eq!(fs::read(&path).unwrap(), b"old");
}

#[cfg(unix)]
#[test]
fn a_write_goes_through_a_symbolic_link() {
    let scratch = Scratch::new();
    let target = scratch.file("target", "old");
    let link = target.with_file_name("link");
    std::os::unix::fs::symlink(&target, &link).unwrap();
    write_atomic(&link, b"new").unwrap();
    assert_eq!(fs::read(&target).unwrap(), b"new");
}
