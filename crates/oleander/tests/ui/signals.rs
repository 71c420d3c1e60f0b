//! Encoders and buttons under bounce, missed readings and any state at the start.

use std::cell::Cell;

use Input::{Back, Down, Next, Press, Up};
use fastrand::Rng;
use oleander::{Binding, Gestures, Quadrature, prelude::*};

use crate::pins::Pin;

/// The levels of A and B at a position, in quarters of a cycle.
fn levels(position: i32) -> (bool, bool) {
    [(true, true), (false, true), (false, false), (true, false)][position.rem_euclid(4) as usize]
}

/// The running count after each position, by a knob that is read every `gap` milliseconds.
fn counts(positions: &[i32], steps: u8, gap: u32) -> Vec<i32> {
    let [a, b, switch] = [true; 3].map(Cell::new);
    let mut knob = Knob::new(Pin(&a), Pin(&b), Pin(&switch)).steps_per_detent(steps);
    let (mut count, mut now) = (0, Instant::default());
    let read = |&position: &i32| {
        a.set(levels(position).0);
        b.set(levels(position).1);
        now = now + Millis(gap);
        count += knob.poll(now).map_or(0, Input::steps);
        count
    };
    positions.iter().map(read).collect()
}

fn mirrored(positions: &[i32]) -> Vec<i32> {
    positions.iter().map(|position| -position).collect()
}

#[test]
fn detents_whose_first_state_is_missed_count_the_same_both_ways() {
    let positions: Vec<_> = (0..=20).filter(|position| position % 4 != 1).collect();
    for (steps, count) in [(4, 5), (2, 10), (1, 20)] {
        let both =
            [positions.clone(), mirrored(&positions)].map(|it| counts(&it, steps, 1)[it.len() - 1]);
        assert_eq!(both, [count, -count]);
    }
}

#[test]
fn a_knob_counts_every_detent_from_any_start_through_bounce_and_missed_readings() {
    for seed in 0..3000 {
        let rng = &mut Rng::with_seed(seed);
        // The last kind of encoder rests with both pins low.
        let (steps, rest) = rng.choice([(4, 0), (4, 0), (2, 0), (1, 0), (4, 2)]).unwrap();
        let start = if rest == 0 { rng.i32(-3..=3) } else { 0 };
        let mut positions: Vec<_> =
            (0..=start.abs()).rev().map(|left| rest + left * start.signum()).collect();
        let (mut at, mut rests) = (rest, vec![(positions.len() - 1, 0)]);
        for _ in 0..20 {
            let (way, missed) = (rng.choice([1, 1, -1]).unwrap(), rng.i32(0..8));
            // Where a miss could be read as either way, only a clean cycle tells.
            let may_miss = start == 0 && rest == 0 && (steps == 4 || missed == 1);
            for step in 1..=4 {
                at += way;
                if !(may_miss && step == missed && step < 4) {
                    let bounces = if may_miss
                        && (1..4).contains(&missed)
                        && (steps < 4 || step == missed + 1)
                    {
                        0
                    } else {
                        rng.usize(..3)
                    };
                    positions.extend([at, at - way].repeat(bounces));
                    positions.push(at);
                }
            }
            rests.push((positions.len() - 1, (at - rest) / steps));
        }
        let counted = counts(&positions, steps as u8, 1);
        for &(index, detents) in &rests {
            assert_eq!(
                counted[index] - counted[rests[0].0],
                detents,
                "seed {seed}: {:?}",
                &positions[..=index]
            );
        }
        assert_eq!(
            counts(&mirrored(&positions), steps as u8, 1),
            mirrored(&counted),
            "seed {seed}"
        );
    }
}

#[test]
fn any_readings_at_all_count_the_opposite_of_their_mirror_image() {
    for seed in 0..2000 {
        let rng = &mut Rng::with_seed(seed);
        let positions: Vec<_> = (0..200).map(|_| rng.i32(0..4)).collect();
        let (steps, gap) = (rng.choice([1, 2, 4]).unwrap(), rng.choice([1, 2500]).unwrap());
        let counted = counts(&positions, steps, gap);
        assert_eq!(counts(&mirrored(&positions), steps, gap), mirrored(&counted), "seed {seed}");
    }
}

#[test]
fn a_decoder_that_starts_in_mid_turn_loses_no_detent_as_the_knob_turns_back() {
    for start in 1..4 {
        let mut decoder = Quadrature::new();
        let mut turn = |positions: &mut dyn Iterator<Item = i32>| -> i32 {
            positions.map(|position| decoder.update(levels(position).0, levels(position).1)).sum()
        };
        turn(&mut (start..=4));
        assert_eq!([turn(&mut (5..=8)), turn(&mut (4..8).rev()), turn(&mut (5..=8))], [1, -1, 1]);
    }
}

/// Polls a button that bounces at each edge and is now and then not read, while it is down for the
/// first, third, ... of `times`.
fn bouncing(
    times: &[u32],
    rng: &mut Rng,
    mut poll: impl FnMut(bool, Instant) -> Option<Input>,
) -> Vec<Input> {
    let (mut now, mut inputs) = (Instant::from_millis(rng.u32(..)), Vec::new());
    for (index, &time) in times.iter().enumerate() {
        for elapsed in 0..time {
            now = now + Millis(1);
            let is_first = index == 0 && elapsed == 0 || times[0] == 0 && index == 1;
            let is_down = if elapsed < 6 && !is_first { rng.bool() } else { index % 2 == 0 };
            if is_first || rng.u8(..4) > 0 {
                inputs.extend(poll(is_down, now));
            }
        }
    }
    inputs
}

fn keypad_gives<const N: usize>(key: usize, time: u32, wanted: Input) {
    for seed in 0..200 {
        let rng = &mut Rng::with_seed(seed);
        let (is_high, at_boot) = (rng.bool(), rng.choice([0, 40, 700, 2500]).unwrap());
        let levels = [!is_high; N].map(Cell::new);
        let keypad = Keypad::new(levels.each_ref().map(Pin));
        let mut keypad = if is_high { keypad.active_high() } else { keypad };
        let inputs = bouncing(&[at_boot, 60, time, 60], rng, |is_down, now| {
            levels[key].set(is_down == is_high);
            keypad.poll(now)
        });
        assert!(inputs == [wanted] && keypad.is_idle(), "seed {seed}, {N} buttons: {inputs:?}");
    }
}

#[test]
fn a_button_gives_one_input_a_gesture_and_none_for_one_that_began_before_boot() {
    [(100, Next), (800, Press), (1800, Back)]
        .into_iter()
        .for_each(|(time, input)| keypad_gives::<1>(0, time, input));
    [(0, Next), (1, Press)].into_iter().for_each(|(key, input)| keypad_gives::<2>(key, 100, input));
    keypad_gives::<3>(2, 800, Back);
    (0..).zip([Up, Down, Press, Back]).for_each(|(key, input)| keypad_gives::<4>(key, 100, input));
    keypad_gives::<5>(4, 800, Press);
    for seed in 0..200 {
        let rng = &mut Rng::with_seed(seed);
        let [a, b, switch] = [rng.bool(), rng.bool(), true].map(Cell::new);
        let mut knob = Knob::new(Pin(&a), Pin(&b), Pin(&switch));
        let inputs = bouncing(&[rng.u32(20..900), 60, 100, 60, 700, 60], rng, |is_down, now| {
            switch.set(!is_down);
            knob.poll(now)
        });
        assert_eq!(inputs, [Press, Back], "seed {seed}");
    }
}

#[test]
fn gestures_tell_taps_holds_and_double_presses_apart() {
    let binding = Binding::tap(Input::Key('a')).hold(Input::Hold('a')).double(Input::Double('a'));
    for seed in 0..100 {
        let mut gestures = Gestures::new([binding]);
        let times = [900, 60, 80, 400, 80, 100, 80, 400, 800, 60];
        let inputs = bouncing(&times, &mut Rng::with_seed(seed), |is_down, now| {
            gestures.update([is_down], now)
        });
        assert_eq!(inputs, [Input::Key('a'), Input::Double('a'), Input::Hold('a')]);
        assert!(gestures.is_idle());
    }
}

#[test]
fn a_chord_takes_the_place_of_both_its_buttons() {
    let give = |downs: [std::ops::Range<u32>; 2]| -> Vec<_> {
        let bindings = [Binding::tap(Up).repeating(), Binding::tap(Down).hold(Back)];
        let mut gestures = Gestures::new(bindings).chords(&[([0, 1], Input::Chord('+', '-'))]);
        let read = |ms| {
            gestures
                .update(downs.each_ref().map(|down| down.contains(&ms)), Instant::from_millis(ms))
        };
        (0..2000).filter_map(read).collect()
    };
    for downs in [[10..1500, 60..900], [200..300, 10..1500], [10..100, 10..100]] {
        assert_eq!(give(downs), [Input::Chord('+', '-')]);
    }
    assert_eq!(give([10..100, 200..900]), [Up, Back]);
    assert_eq!(give([10..660, 0..0]), [Up; 3]);
}

#[test]
fn a_tap_that_waits_for_its_double_is_not_overtaken() {
    let mut gestures = Gestures::new([Binding::tap(Up).double(Back), Binding::tap(Down)]);
    let read = |ms| {
        gestures
            .update([(100..180).contains(&ms), (300..360).contains(&ms)], Instant::from_millis(ms))
    };
    assert_eq!((0..900).filter_map(read).collect::<Vec<_>>(), [Up, Down]);
}

#[test]
fn a_press_that_begins_in_the_poll_of_another_input_keeps_the_device_awake() {
    let [a, b, switch] = [true; 3].map(Cell::new);
    let mut knob = Knob::new(Pin(&a), Pin(&b), Pin(&switch));
    let polled = [0, 1, 2, 3, 4].map(|position| {
        a.set(levels(position).0);
        b.set(levels(position).1);
        switch.set(position < 4);
        knob.poll(Instant::default())
    });
    assert!(polled[4] == Some(Input::Turn(1)) && !knob.is_idle());

    let pins = [true; 3].map(Cell::new);
    let mut gestures = Gestures::new([Binding::tap(Up).hold(Back), Binding::tap(Down)]);
    let mut keypad = Keypad::new(pins.each_ref().map(Pin));
    let both = |ms| {
        let downs = [(10..100).contains(&ms), ms >= 110];
        pins[0].set(!(100..200).contains(&ms));
        pins[1].set(!downs[1]);
        let now = Instant::from_millis(ms);
        (gestures.update(downs, now), keypad.poll(now))
    };
    assert_eq!((0..=110).map(both).last(), Some((Some(Up), Some(Up))));
    assert!(!gestures.is_idle() && !keypad.is_idle());
}
