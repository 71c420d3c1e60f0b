//! Lists whose rows move, or live outside them.

use std::cell::RefCell;

use Input::{Press, Turn};
use oleander::{prelude::*, ssd::panels};
use oleander_sim::Harness;

use crate::{give, lit, show, spi};

thread_local!(static LEVELS: RefCell<Vec<i32>> = const { RefCell::new(Vec::new()) });

#[derive(Clone, PartialEq)]
struct Outside;

impl ListSource for Outside {
    fn count(&self) -> usize {
        LEVELS.with_borrow(Vec::len)
    }

    fn row(&self, index: usize) -> ListRow {
        ListRow::new("Sensor").number(LEVELS.with_borrow(|levels| levels[index]))
    }
}

#[test]
fn rows_that_changed_outside_cost_only_themselves() {
    LEVELS.set(vec![7; 100]);
    let mut test = show(Pages::new([(); 2].map(|()| Menu::new("M", List::new(Outside)))));
    let mut cost = |page: usize, index| {
        LEVELS.with_borrow_mut(|levels| levels[index] += 1);
        test.ui[page].rows_changed(index..=index);
        test.step().bytes()
    };
    assert!((1..=176 * 22 * 2).contains(&cost(0, 3)));
    assert_eq!([cost(0, 35), cost(1, 50)], [0, 0]);
}

#[test]
fn rows_that_change_outside_leave_no_stale_pixel_whatever_else_happens() {
    for (seed, &panel) in (0..).zip(panels::ALL) {
        let rng = &mut fastrand::Rng::with_seed(seed);
        LEVELS.set(vec![7; 30]);
        let how = rng
            .choice([Transition::NONE, Transition::fade(), Transition::slide(Side::Bottom)])
            .unwrap();
        let rows = (Submenu::new("More", List::new(Outside)).transition(how), List::new(Outside));
        let pages = Pages::new((Menu::new("M", rows), Label::new("Away"))).transition(how);
        let mut test =
            Harness::on(spi(panel), Ui::new(themes::NIGHT.for_panel(panel.size()), pages));
        for _ in 0..150 {
            let first = rng.usize(..12);
            let changed = match rng.u8(..6) {
                0 => first..usize::MAX,
                count => first..first + usize::from(count % 3),
            };
            LEVELS.with_borrow_mut(|levels| {
                if changed.end == usize::MAX {
                    levels.resize(rng.usize(12..30), 0);
                }
                levels
                    .iter_mut()
                    .take(changed.end)
                    .skip(first)
                    .for_each(|level| *level = rng.i32(0..200));
            });
            test.ui.0.0.rows_changed(changed.clone());
            test.ui.0.1.rows_changed(changed);
            match rng.u8(..12) {
                0 => test.ui.turn_page(1),
                1..5 => {
                    _ = test.ui.input(rng.choice([Turn(1), Turn(3), Turn(-4), Press, Input::Back]))
                }
                _ => {}
            }
            test.step();
        }
    }
}

#[derive(Clone, PartialEq)]
struct Scan(Vec<u64>);

impl ListSource for Scan {
    fn count(&self) -> usize {
        self.0.len()
    }

    fn row(&self, index: usize) -> ListRow {
        ListRow::new(text!("Net {}", self.0[index]))
    }

    fn key(&self, index: usize) -> Option<u64> {
        Some(self.0[index])
    }
}

#[test]
fn the_highlight_and_a_choice_follow_their_key() {
    let mut test = show(Menu::new("M", List::new(Scan(vec![1, 2, 3]))));
    test.input(Turn(1));
    for (scan, selected) in [(vec![3, 1, 9, 2], Some(3)), (vec![], None), (vec![2, 1], Some(0))] {
        test.ui.source_mut().0 = scan;
        assert_eq!(test.ui.selected(), selected);
        test.step();
    }
    test.input(Press);
    test.ui.source_mut().0.reverse();
    assert_eq!(test.ui.take_choice(), Some(1));
    test.ui.source_mut().0 = vec![1, 5];
    give(&mut test, &[Press]);
    assert_eq!(test.ui.take_choice(), None, "the row that was seen is gone");
}

#[test]
fn an_empty_list_shows_its_placeholder() {
    let mut test = show(Menu::new("", List::new(Scan(vec![])).placeholder("No networks")));
    assert!(lit(&test.picture()).width() > 70);
    test.ui.source_mut().0.push(1);
    test.step();
    assert!(test.picture() == show(Menu::new("", List::new(Scan(vec![1])))).picture());
}

#[test]
fn the_end_of_a_long_name_rolls_into_view() {
    for length in [55, 200] {
        let [a, b] = ["a", "b"].map(|end| {
            let name: &'static str = ("x".repeat(length - 1) + end).leak();
            let mut test = show(Menu::new("", List::of(vec![name].leak()).marquee()));
            (0..40).map(|_| (test.step_by(Millis(500)), test.picture()).1).collect::<Vec<_>>()
        });
        assert!(a[0] == b[0] && a != b, "{length}");
    }
}
