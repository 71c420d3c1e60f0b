//! What meters show of their values.

use oleander::prelude::*;

use crate::{colored, lit, show};

#[test]
fn a_gauge_fills_clockwise_from_the_lower_left() {
    let mut test = show(Group::new(Layout::stack().padding(18), (Gauge::new(0..=100),)));
    assert_eq!(colored(&test.picture(), Color::Accent), Rect::EMPTY);
    let mut filled = |value| {
        test.ui.0.set(value);
        test.step();
        colored(&test.picture(), Color::Accent)
    };
    let [tenth, half, all] = [10, 50, 100].map(&mut filled);
    assert!(tenth.right() < 50 && tenth.top() > 88, "{tenth:?}");
    assert!((88..96).contains(&half.right()) && half.top() <= 19, "{half:?}");
    assert!((138..=140).contains(&all.width()), "{all:?}");
}

#[test]
fn a_dials_needle_points_at_its_value_and_zones_lie_at_theirs() {
    const RED: &[Zone] = &[Zone::new(75..=100, Color::Danger)];
    let mut test = show(Dial::new(0..=100).zones(RED));
    test.ui.set(50);
    test.step();
    let (picture, white) = (test.picture(), themes::NIGHT.color(Color::Text).into());
    assert_eq!(picture.pixel(Point::new(88, 40)), white);
    assert!(colored(&picture, Color::Danger).left() > 150);
}

#[test]
fn a_progress_bar_is_filled_in_proportion_and_sends_only_its_growth() {
    let mut test = show((ProgressBar::new(100..=200),));
    test.ui.0.set(150);
    test.step();
    assert_eq!(colored(&test.picture(), Color::Accent).right(), 88);
    test.ui.0.set(151);
    assert!(test.step().bytes() < 50);
}

#[test]
fn a_level_bar_lights_whole_segments_in_their_zones_and_can_stand_upright() {
    const HOT: &[Zone] = &[Zone::new(80..=100, Color::Danger)];
    let mut bar = LevelBar::new(0..=100).zones(HOT);
    bar.set(70);
    assert_eq!(colored(&show((bar.clone(),)).picture(), Color::Danger), Rect::EMPTY);
    bar.set(90);
    let upright = show(Group::new(Layout::row(), (Fixed::new(Size::new(20, 0), bar),))).picture();
    let (red, blue) = (colored(&upright, Color::Danger), colored(&upright, Color::Accent));
    assert!(red.bottom() < blue.top() && red.height() == 14, "{red:?} {blue:?}");
}

#[test]
fn a_scrolling_chart_puts_the_newest_sample_on_the_right() {
    let mut test = show(Chart::<176>::new().range(0..=175));
    [175, 175, 100].into_iter().for_each(|value| test.ui.push(value));
    test.step();
    assert_eq!(lit(&test.picture()), Rect::new(173, 0, 176, 76));
    test.ui.set_range(0..=350);
    test.step();
    assert_eq!(lit(&test.picture()), Rect::new(173, 87, 176, 126));
    test.ui.clear();
    test.step();
    assert!(lit(&test.picture()).is_empty());
}

#[test]
fn a_sweeping_chart_changes_only_near_its_head() {
    let mut test = show(Chart::<176>::new().range(0..=100).sweeping());
    (0..200).for_each(|index| test.ui.push(50 + index % 7));
    test.step();
    test.ui.push(52);
    assert!(test.step().bytes() < 100);
}

#[test]
fn a_spike_shows_when_there_are_more_samples_than_columns() {
    let mut chart = Chart::<1000>::new().range(0..=100);
    (0..1000).for_each(|index| chart.push(if index == 501 { 100 } else { 0 }));
    assert_eq!(lit(&show(chart).picture()).top(), 0);
}

#[test]
fn a_chart_finds_a_round_range_and_lets_go_of_old_samples() {
    let mut chart = Chart::<3, 2>::new();
    chart.push_all([212, 238]);
    assert_eq!(chart.shown_range(), 210..=240);
    (0..3).for_each(|_| chart.push_all([-5, -5]));
    assert_eq!(chart.shown_range(), -6..=-4);
    let mut bars = Chart::<3>::new().bars();
    bars.push(83);
    assert_eq!(bars.shown_range(), 0..=100);
}

#[test]
fn bars_stand_and_hang_from_zero_in_their_series_colours() {
    let mut chart =
        Chart::<2, 2>::new().bars().range(-10..=10).colors([Color::Good, Color::Danger]);
    chart.push_all([10, -10]);
    let picture = show(chart).picture();
    let (up, down) = (colored(&picture, Color::Good), colored(&picture, Color::Danger));
    assert_eq!((up.top(), up.bottom(), down.top(), down.bottom()), (0, 88, 87, 176));
    assert_eq!((up.left(), up.right()), (88, down.left()));
}

#[test]
fn a_spinner_turns_only_while_it_shows() {
    let mut test = show((Some(Spinner::new()),));
    assert!(test.step_by(Millis(64)).bytes() > 0 && test.due().is_some());
    test.ui.0 = None;
    test.step();
    assert_eq!(test.due(), None);
}

#[test]
fn a_low_battery_is_red_unless_it_is_charging() {
    let mut test = show((StatusBar::new(),));
    let mut is_red = |percent, is_charging| {
        test.ui.0.set_battery(Some(percent));
        test.ui.0.set_charging(is_charging);
        test.step();
        !colored(&test.picture(), Color::Danger).is_empty()
    };
    assert_eq!([is_red(50, false), is_red(1, false), is_red(1, true)], [false, true, false]);
}

#[test]
fn every_icon_differs_and_fills_its_square() {
    let pictures: Vec<_> =
        icons::ALL.iter().map(|symbol| show(Icon::new(symbol).size(32)).picture()).collect();
    for (index, picture) in pictures.iter().enumerate() {
        let ink = lit(picture);
        assert!(
            ink.width().max(ink.height()) >= 24 && !pictures[..index].contains(picture),
            "{index}: {ink:?}"
        );
    }
}

#[test]
fn a_meter_past_its_range_stops_at_the_end_and_shows_the_true_number() {
    let shown = |top, value| {
        let mut meters = Group::new(Layout::row(), (Gauge::new(0..=top), Dial::new(0..=top)));
        meters.0.set(value);
        meters.1.set(value);
        assert_eq!([meters.0.value(), meters.1.value()], [top; 2]);
        show(meters).picture()
    };
    assert!(shown(100, 135) == shown(135, 135));
}

#[test]
fn a_chart_draws_the_same_curve_wherever_its_range_lies() {
    let curve = |base: i32, scale: i32, is_fixed| {
        let mut chart = Chart::<33>::new();
        if is_fixed {
            chart.set_range(base..=base + 3200 * scale);
        }
        (0..33).for_each(|index| chart.push(base + index * index % 33 * 100 * scale));
        (chart.shown_range(), show(chart).picture())
    };
    for is_fixed in [true, false] {
        let (near, picture) = curve(0, 1, is_fixed);
        for base in [100_000, -2_000_000_000] {
            assert!(
                curve(base, 1, is_fixed) == (base..=base + near.end(), picture.clone()),
                "{base}"
            );
        }
        let (range, wide) = curve(0, 100_000, is_fixed);
        assert_eq!(range, 0..=near.end() * 100_000);
        let top = |picture: &oleander_sim::Picture, x| {
            (0..176).find(|&y| picture.pixel(Point::new(x, y)) != Default::default()).unwrap()
        };
        assert!((0..176).all(|x| (top(&wide, x) - top(&picture, x)).abs() <= 1));
    }
}

#[test]
fn a_chart_is_exact_again_once_a_far_sample_and_its_neighbours_have_gone() {
    let mut chart = Chart::<4>::new();
    [20, 25, i32::MAX, 21, 22, 23, 24].into_iter().for_each(|value| chart.push(value));
    assert!(*chart.shown_range().end() > 100_000, "the rounded samples are not magnified");
    (0..8).for_each(|index| chart.push(20 + index % 4));
    assert_eq!(chart.shown_range(), 20..=23);
}

#[test]
fn a_missing_sample_leaves_a_gap() {
    let mut chart = Chart::<5>::new().range(0..=100).decimals(1);
    [5.0, 5.0, f32::NAN, 5.0, 5.0].into_iter().for_each(|value| chart.push_value(value));
    let picture = show(chart).picture();
    let is_lit =
        |x| picture.pixel(Point::new(x, lit(&picture).top())) != picture.pixel(Point::zero());
    assert_eq!(
        ([20, 60, 110, 150].map(is_lit), lit(&picture).top()),
        ([true, false, false, true], 87)
    );
}

#[test]
fn a_meter_that_was_never_set_rests_at_the_bottom_of_a_new_range() {
    let mut gauge = Gauge::new(0..=9);
    gauge.set_range(50..=60);
    assert!(show(gauge).picture() == show(Gauge::new(50..=60)).picture());
}

#[test]
fn a_sample_that_a_fixed_range_could_not_hold_is_a_gap_in_a_wider_one() {
    let mut chart = Chart::<2>::new().range(0..=100);
    chart.push(150_000);
    chart.set_range(0..=200_000);
    assert!(lit(&show(chart).picture()).is_empty());
}
