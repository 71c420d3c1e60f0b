//! One call changes the language of every widget.

use oleander::{
    Language,
    baked::{self, Texts},
    prelude::*,
};
use oleander_sim::Harness;

use crate::show;

/// Sources and their translations. "Aus" is both, and "New" has none.
const MESSAGES: [(&str, &str); 12] = [
    ("On", "Eingeschaltet"),
    ("Aus", "wrong"),
    ("Fan", "Lüfter"),
    ("New", ""),
    ("Off", "Aus"),
    ("Yes", "Jawohl"),
    ("rpm", "U/min"),
    ("Saved", "Gespeichert"),
    ("Setup", "Einstellungen"),
    ("Cancel", "Abbrechen"),
    ("Erase all?", "Wirklich alle Aufzeichnungen für immer löschen?"),
    ("Clean the filter", "Bitte jede Woche einmal den Filter reinigen"),
];

fn german() -> &'static Language {
    let joined = |texts: [&str; 12]| {
        let ends = (1..=texts.len()).map(|count| texts[..count].concat().len() as u32);
        Texts::new(texts.concat().leak(), ends.collect::<Vec<_>>().leak())
    };
    let sources = Box::leak(Box::new(joined(MESSAGES.map(|message| message.0))));
    Box::leak(Box::new(baked::language(sources, joined(MESSAGES.map(|message| message.1)))))
}

type Words = fn(&'static str) -> &'static str;

fn in_german(text: &'static str) -> &'static str {
    let found = MESSAGES.iter().find(|message| message.0 == text && !message.1.is_empty());
    found.map_or(text, |message| message.1)
}

/// Switched to German, it looks as it would had it been written in German; and then as it did.
#[track_caller]
fn assert_translated<W: Widget + Clone + PartialEq>(widget: impl Fn(Words) -> W) {
    let (mut switched, mut written) = (show(widget(|text| text)), show(widget(in_german)));
    let before = switched.picture();
    switched.ui.set_language(german());
    switched.step_by(Millis(0));
    assert!(switched.picture() == written.picture() && switched.picture() != before);
    for test in [&mut switched, &mut written] {
        test.step_by(Millis(1500));
    }
    assert!(switched.picture() == written.picture());
    let mut english = show(widget(|text| text));
    english.step_by(Millis(1500));
    switched.ui.set_language(&Language::SOURCE);
    switched.step_by(Millis(0));
    assert!(switched.picture() == english.picture());
}

#[test]
fn labels_and_readouts_are_measured_and_drawn_in_the_language() {
    assert_translated(|t| (Label::new(t("Off")), Label::new(t("New")), Label::new(t("Other"))));
    assert_translated(|t| (Label::new(t("Clean the filter")).wrap(), Label::new(t("Fan"))));
    assert_translated(|t| (Label::new(t("Clean the filter")).marquee(),));
    assert_translated(|t| Group::new(Layout::row(), (Label::new(t("Setup")), Label::new("1"))));
    assert_translated(|t| Label::new(Text::<16>::from(t("Fan"))).font(&fonts::INTER_9));
    assert_translated(|t| Readout::new().caption(t("Fan")).unit(t("rpm")));
    assert_translated(|t| Gauge::new(0..=9).unit(t("rpm")));
}

#[test]
fn controls_menus_and_overlays_are_measured_and_drawn_in_the_language() {
    assert_translated(|t| {
        let mode = Choice::new(t("Fan"), vec![t("On"), t("Off")].leak());
        let speed = Number::new(t("Fan"), 0..=9).unit(t("rpm"));
        let more = Submenu::new(t("Setup"), (Toggle::new(t("Fan")),));
        Menu::new(t("Setup"), (mode, speed, more, Detail::new(t("Fan"), t("Clean the filter"))))
    });
    assert_translated(|t| {
        (Slider::new(t("Fan"), 0..=9).unit(t("rpm")), Dial::new(0..=9).unit(t("rpm")))
    });
    assert_translated(|t| Group::new(Layout::row(), (Button::new(t("Yes"), ()), Label::new("1"))));
    assert_translated(|t| List::of(vec![t("Setup"), t("On")].leak()));
    assert_translated(|t| {
        let mut dialog = Dialog::new(t("Erase all?")).confirm(t("Yes"), ());
        if t("Cancel") != "Cancel" {
            dialog = dialog.dismiss(t("Cancel"));
        }
        dialog.open();
        dialog
    });
    assert_translated(|t| {
        let (mut bar, mut toast) = (StatusBar::new(), Toast::new());
        bar.set_text(t("On"));
        toast.show(t("Saved"));
        (bar, toast)
    });
}

#[test]
fn a_label_that_changes_is_repainted_where_its_translation_differs() {
    let mut test = Harness::new(Ui::new(themes::NIGHT.with_language(german()), Label::new("On")));
    test.ui.set("Off");
    test.step();
    assert!(test.picture() == show(Label::new("Aus")).picture());
}

#[test]
fn the_language_outlasts_a_change_of_theme_and_spares_verbatim_text() {
    let mut test = show((Label::new("Fan"), Label::new("Fan").verbatim()));
    test.ui.set_language(german());
    test.ui.set_theme(themes::DAY);
    test.step();
    let written = Harness::new(Ui::new(themes::DAY, (Label::new("Lüfter"), Label::new("Fan"))));
    assert!(test.picture() == written.picture());
}
