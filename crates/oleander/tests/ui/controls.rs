//! One rule for navigating, editing, confirming and cancelling.

use Input::{Back, Down, Next, Press, Turn, Up};
use oleander::prelude::*;

use crate::{colored, give, show};

#[test]
fn a_press_edits_and_confirms_and_the_change_is_reported_once() {
    let mut test = show((Number::new("A", -5..=5), Number::new("B", 0..=9)));
    give(&mut test, &[Press, Turn(-2)]);
    assert_eq!((test.ui.0.value(), test.ui.0.take_change()), (-2, None));
    give(&mut test, &[Press, Turn(1)]);
    assert_eq!([test.ui.0.take_change(), test.ui.0.take_change()], [Some(-2), None]);
    assert!(test.ui.1.is_focused());
}

#[test]
fn going_back_restores_the_value_of_every_editor() {
    let rows = (
        Number::new("N", 0..=9).with_value(4),
        Slider::new("S", 0..=9).with_value(4),
        Choice::new("C", &["a", "b", "c"]),
        TextEntry::<4>::new("T").with_text("x"),
    );
    let mut test = show(rows.clone());
    for edit in [&[Turn(2)][..], &[Turn(2)], &[Turn(2)], &[Turn(1), Press]] {
        test.input(Press);
        let before = test.picture();
        give(&mut test, edit);
        assert!(test.picture() != before);
        give(&mut test, &[Back, Turn(1)]);
    }
    let (number, slider, choice, entry) = &mut *test.ui;
    assert_eq!((number.value(), slider.value(), choice.selected(), entry.text()), (4, 4, 0, "x"));
    assert_eq!(
        (number.take_change(), slider.take_change(), choice.take_change(), entry.take_change()),
        (None, None, None, None)
    );
}

#[test]
fn confirming_the_same_value_is_no_change() {
    let mut test = show(Slider::new("S", 0..=9));
    give(&mut test, &[Press, Turn(1), Turn(-1), Press]);
    assert_eq!(test.ui.take_change(), None);
}

#[test]
fn a_fast_turn_takes_longer_steps_and_a_pause_ends_it() {
    let turn_ten = |gap| {
        let mut test = show(Number::new("N", 0..=1000));
        test.input(Press);
        for _ in 0..10 {
            test.ui.input(Turn(1));
            test.step();
            test.step_by(gap);
        }
        test
    };
    assert_eq!(turn_ten(Millis(200)).ui.value(), 10);
    let mut fast = turn_ten(Millis(10));
    assert_eq!(fast.ui.value(), 4 + 4 * 2 + 2 * 5);
    fast.step_by(Millis(200));
    fast.input(Turn(-1));
    assert_eq!(fast.ui.value(), 21);
}

#[test]
fn a_short_range_never_speeds_up() {
    let mut ui = Ui::new(themes::NIGHT, Number::new("N", 0..=30));
    ui.input(Press);
    (0..25).for_each(|_| _ = ui.input(Turn(1)));
    assert_eq!(ui.value(), 25);
}

#[test]
fn the_up_key_goes_up_a_menu_and_up_in_value() {
    let mut test = show([Number::new("A", 0..=9), Number::new("B", 0..=9)]);
    give(&mut test, &[Down, Press, Up, Up, Down, Press, Up]);
    assert_eq!(test.ui[1].value(), 1);
    assert!(test.ui[0].is_focused());
}

#[test]
fn next_goes_round_rows_and_values() {
    let mut test = show((Choice::new("C", &["a", "b"]).with_selected(1), Toggle::new("T")));
    give(&mut test, &[Next, Next, Press, Next, Press]);
    assert_eq!(test.ui.0.take_change(), Some(0));
}

#[test]
fn switches_flip_on_a_press_and_only_the_users_change_is_reported() {
    let mut test = show((Toggle::new("T"), Checkbox::new("C").on()));
    test.ui.0.set(true);
    assert_eq!(test.ui.0.take_change(), None);
    give(&mut test, &[Press, Turn(1), Press]);
    assert_eq!((test.ui.0.take_change(), test.ui.1.take_change()), (Some(false), Some(false)));
}

#[test]
fn a_toggle_slides_and_then_rests() {
    let mut test = show(Toggle::new("T"));
    test.ui.input(Press);
    test.step();
    let under_way = test.picture();
    assert!(test.due().is_some());
    test.settle();
    assert!(test.picture() != under_way && test.due().is_none());
}

#[test]
fn the_focus_passes_disabled_and_hidden_rows() {
    let mut test = show(["A", "B", "C", "D"].map(Toggle::new));
    test.ui[1].set_enabled(false);
    test.ui[2].set_visible(false);
    test.input(Turn(1));
    assert!(test.ui[3].is_focused());
    assert_eq!(
        colored(&test.picture(), Color::Highlight).top(),
        44,
        "the hidden row takes no room"
    );
    test.ui[3].set_enabled(false);
    test.step();
    assert!(test.ui[0].is_focused());
}

#[test]
fn disabling_a_control_cancels_its_edit() {
    let mut test = show((Number::new("N", 0..=9), Toggle::new("T")));
    give(&mut test, &[Press, Turn(3)]);
    test.ui.0.set_enabled(false);
    test.step();
    assert_eq!((test.ui.0.value(), test.ui.0.take_change()), (0, None));
}

#[test]
fn actions_arrive_once_as_the_apps_own_types() {
    #[derive(Clone, Debug, PartialEq)]
    struct Go(u8);
    let mut test = show((Button::new("Go", Go(7)), MenuItem::new("Say", "hello")));
    give(&mut test, &[Press, Turn(1), Press]);
    assert_eq!(test.ui.action::<u32>(), None);
    assert_eq!(test.ui.action(), Some("hello"));
    assert_eq!([test.ui.action(), test.ui.action()], [Some(Go(7)), None]);
}

#[test]
fn input_that_nothing_wants_comes_back() {
    let mut ui = Ui::new(themes::NIGHT, (Toggle::new("T"), Detail::new("D", "d")));
    assert_eq!(
        [Turn(1), Back, Press].map(|input| ui.input(input)),
        [Some(Turn(1)), Some(Back), None]
    );
}

#[test]
fn text_is_spelt_deleted_and_held_to_its_size() {
    let mut test = show(TextEntry::<3>::new("T").alphabet("aé").with_text("aaaa"));
    assert_eq!(test.ui.text(), "aaa");
    give(
        &mut test,
        &[Press, Turn(-1), Press, Press, Turn(1), Turn(2), Press, Turn(1), Press, Press],
    );
    assert_eq!(test.ui.take_change(), Some("aé"));
}

#[test]
fn a_dialog_keeps_all_input_and_gives_the_focus_back() {
    let layers = ([Toggle::new("A"), Toggle::new("B")], Dialog::new("Sure?").confirm("Yes", 1u8));
    let mut test = show(Group::new(Layout::stack(), layers));
    test.input(Turn(1));
    let page = test.picture();
    for (answer, action) in
        [(&[Press][..], None), (&[Turn(5), Back], None), (&[Turn(5), Press], Some(1u8))]
    {
        test.ui.1.open();
        give(&mut test, answer);
        assert_eq!((test.ui.1.is_open(), test.ui.action()), (false, action));
        assert!(test.picture() == page);
    }
}

#[test]
fn a_toast_takes_no_input_and_leaves_on_time() {
    let mut test = show(Group::new(Layout::stack(), (Checkbox::new("A"), Toast::new())));
    test.step_by(Millis::seconds(60));
    test.ui.1.show("Saved");
    test.ui.input(Press);
    test.step_by(Millis::seconds(60));
    assert!(test.ui.0.is_on());
    assert_eq!(test.due(), Some(test.now() + Millis(2000)));
    test.step_by(Millis(1999));
    assert!(test.ui.1.is_showing());
    test.step_by(Millis(1));
    assert!(!test.ui.1.is_showing() && crate::lit(&test.picture()).height() == 22);
}

#[test]
fn logic_can_act_on_a_turn_that_no_widget_wants() {
    let mut test = show(Gauge::new(0..=30)).with_logic(|ui, _| {
        let turned = ui.take_unused_input().map_or(0, Input::increments);
        let value = ui.value() + turned;
        ui.set(value);
    });
    give(&mut test, &[Turn(5), Turn(-1)]);
    assert_eq!(test.ui.value(), 4);
}
