//! Menus, lists and pages.

use std::cell::Cell;

use Input::{Back, Next, Press, Turn};
use oleander::{
    prelude::*,
    ssd::{Rotation, panels},
};
use oleander_sim::Harness;

use crate::{colored, give, show, spi};

thread_local!(static ROWS_MADE: Cell<usize> = const { Cell::new(0) });

#[derive(Clone, PartialEq)]
pub(crate) struct Counted(pub(crate) usize);

impl ListSource for Counted {
    fn count(&self) -> usize {
        self.0
    }

    fn row(&self, index: usize) -> ListRow {
        ROWS_MADE.set(ROWS_MADE.get() + 1);
        ListRow::new("Row").number(index as i32)
    }
}

fn list(count: usize) -> Menu<List<Counted>> {
    Menu::new("List", List::new(Counted(count)))
}

#[test]
fn a_menu_glides_to_show_the_focus_under_a_fixed_title() {
    let mut test = show(list(30));
    test.ui.input(Turn(12));
    test.step();
    let first = test.ui.scroll_position();
    test.settle();
    assert!(0 < first && first < test.ui.scroll_position());
    let picture = test.picture();
    assert_eq!(colored(&picture, Color::Highlight), Rect::new(0, 154, 173, 176));
    assert_eq!(colored(&picture, Color::Surface).top(), 0);
}

#[test]
fn the_scrollbar_shows_only_when_there_is_more_and_reaches_both_ends() {
    let thumb = |test: &Harness<_>| {
        let picture = test.picture();
        let rows = (20..176)
            .filter(|&y| picture.pixel(Point::new(175, y)) != picture.pixel(Point::new(173, y)));
        (rows.clone().min(), rows.max())
    };
    assert_eq!(thumb(&show(list(7))), (None, None));
    let mut test = show(list(30));
    assert_eq!(thumb(&test).0, Some(21));
    test.input(Turn(99));
    assert_eq!(thumb(&test).1, Some(174));
}

#[test]
fn ten_thousand_rows_cost_what_ten_do() {
    let cost = |count| {
        let mut test = show(list(count).without_scrollbar());
        ROWS_MADE.set(0);
        (test.input(Turn(9)).bytes(), ROWS_MADE.get())
    };
    assert_eq!(cost(10), cost(10_000));
}

#[test]
fn a_list_hands_the_focus_on_at_its_ends_and_takes_it_at_the_near_one() {
    let mut test =
        show(Menu::new("M", (Toggle::new("A"), List::of(&["x", "y", "z"]), Toggle::new("B"))));
    give(&mut test, &[Turn(1), Turn(2), Turn(1)]);
    assert!(test.ui.2.is_focused());
    give(&mut test, &[Turn(-1), Press]);
    assert_eq!([test.ui.1.take_choice(), test.ui.1.take_choice()], [Some(2), None]);
}

#[test]
fn one_button_goes_round_a_list() {
    let mut test = show(list(3));
    give(&mut test, &[Next, Next, Next]);
    assert_eq!(test.ui.selected(), Some(0));
}

#[test]
fn a_list_that_shrinks_keeps_its_selection_in_range() {
    let mut test = show(list(30));
    test.input(Turn(29));
    for (count, selected) in [(4, Some(3)), (0, None)] {
        test.ui.source_mut().0 = count;
        test.settle();
        assert_eq!((test.ui.selected(), test.ui.scroll_position()), (selected, 0));
    }
}

#[test]
fn text_with_nothing_to_focus_scrolls_by_the_knob() {
    let mut test = show(Scroll::new(Label::new(&*"word ".repeat(200).leak()).wrap()));
    test.input(Turn(3));
    assert_eq!(test.ui.scroll_position(), 3 * themes::NIGHT.text_font().line_height());
}

#[test]
fn going_back_restores_focus_and_scroll_position_at_every_level() {
    let inner = Submenu::new("Inner", List::new(Counted(30)));
    let mut test = show(Menu::new("Outer", (["a"; 12].map(Toggle::new), inner)));
    test.input(Turn(12));
    let outer = test.picture();
    give(&mut test, &[Press, Turn(20)]);
    let inner = test.picture();
    test.input(Back);
    assert!(test.picture() == outer);
    test.input(Press);
    assert!(test.picture() == inner && inner != outer);
}

#[test]
fn pages_return_in_order_and_a_deep_history_still_ends_at_the_first() {
    let mut test = show(Pages::new([list(30), list(3), list(5)]));
    test.input(Turn(20));
    let first = test.picture();
    for round in 0..20 {
        test.ui.push(|pages| &pages[1 + round % 2]);
        test.step();
    }
    test.input(Back);
    assert!(test.ui.is_showing(|pages| &pages[1]));
    while test.ui.input(Back).is_none() {}
    test.settle();
    assert!(test.picture() == first);
}

#[test]
fn every_transition_ends_on_the_new_page_and_comes_back() {
    let sides = [Side::Left, Side::Right, Side::Top, Side::Bottom];
    let moves =
        sides.into_iter().flat_map(|side| [Transition::slide(side), Transition::cover(side)]);
    let ends = [show(list(3)).picture(), show(list(5)).picture()];
    for transition in moves.chain([Transition::fade()]) {
        let mut test = show(Pages::new([list(3), list(5)]).transition(transition));
        test.ui.push(|pages| &pages[1]);
        (0..3).for_each(|_| _ = test.step());
        assert!(!ends.contains(&test.picture()), "{transition:?}");
        test.settle();
        assert!(test.picture() == ends[1], "{transition:?}");
        test.input(Back);
        assert!(test.picture() == ends[0], "{transition:?}");
    }
}

#[test]
fn a_slide_along_the_chips_rows_is_scrolled_in_any_rotation() {
    for (rotation, side) in [(Rotation::Deg0, Side::Bottom), (Rotation::Deg90, Side::Right)] {
        let [scrolled, raw] = [true, false].map(|accelerated| {
            let mut rig = spi(panels::NHD_1_91_176176B.erase());
            rig.set_rotation(rotation);
            if !accelerated {
                rig.forbid_acceleration();
            }
            let pages = Pages::new([list(7), list(6)]).transition(Transition::slide(side));
            let mut test = Harness::on(rig, Ui::new(themes::NIGHT, pages));
            test.ui.push(|pages| &pages[1]);
            test.settle().bytes()
        });
        assert!(scrolled * 4 < raw, "{rotation:?}: {scrolled} against {raw}");
    }
}

#[test]
fn a_fast_turn_crosses_a_long_list_and_a_slow_one_moves_a_row() {
    let mut test = show(list(1000));
    for _ in 0..30 {
        test.ui.input(Turn(1));
        test.step();
    }
    test.settle();
    assert_eq!(test.ui.selected(), Some(4 + 4 * 2 + 4 * 5 + 18 * 10));
    test.input(Turn(-1));
    assert_eq!(test.ui.selected(), Some(211));
}

#[test]
fn only_the_highlighted_row_rolls_and_only_if_it_is_too_long() {
    let mut test = show(Menu::new(
        "",
        List::of(&[
            "2026-12-19 boiler pressure log.csv",
            "short",
            "2026-12-20 boiler pressure log.csv",
        ])
        .marquee(),
    ));
    let at_rest = test.picture();
    assert!((1..8000).contains(&test.step_by(Millis(1500)).bytes()));
    test.input(Turn(1));
    assert_eq!(test.due(), None);
    test.input(Turn(-1));
    assert!(test.picture() == at_rest, "it starts again");
}

#[test]
fn a_wide_detail_gives_way_to_its_label_on_a_narrow_panel() {
    #[derive(Clone, PartialEq)]
    struct File(&'static str, &'static str);
    impl ListSource for File {
        fn count(&self) -> usize {
            1
        }

        fn row(&self, _: usize) -> ListRow {
            ListRow::new(self.0).detail(self.1)
        }
    }
    let shows_detail = |name| {
        let [with, without] = ["807 kB", ""].map(|size| {
            let panel = panels::SSD1357_64X64;
            Harness::on(
                spi(panel.erase()),
                Ui::new(themes::NIGHT.for_panel(panel.size()), List::new(File(name, size))),
            )
            .picture()
        });
        with != without
    };
    assert_eq!(["a", "log0004.csv"].map(shows_detail), [true, false]);
}
