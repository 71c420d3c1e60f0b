//! The touch design, worked by the knob alone.

use oleander::{
    Input::{self, Back, Press, Turn},
    Instant, Millis,
};
use oleander_sim::Rig;
use oleander_slint::SlintUi;
use slint::Model;

#[test]
fn every_control_works_by_knob_within_the_packed_budget() {
    let (mut ui, mut rig, mut now) =
        (SlintUi::packed(32 << 10).unwrap(), Rig::default(), Instant::default());
    let machine = espresso::start().unwrap();
    let mut give = |inputs: &[Input], frames: usize| {
        for input in inputs.iter().copied().map(Some).chain(vec![None; frames]) {
            ui.input(input, now);
            now = now + Millis(100);
            ui.present(rig.driver(), now).unwrap();
            assert!(ui.packed_bytes().is_some());
        }
    };
    give(&[], 1);
    give(&[Turn(2), Press], 30);
    assert_eq!((machine.get_cups(), machine.get_poured(), machine.get_volume()), (1, 25, 0));
    give(&[Turn(1), Press, Turn(1)], 3);
    assert_eq!(machine.get_volume(), 60);
    give(&[Press, Turn(2), Press, Turn(-4), Press, Press, Turn(9), Back], 1);
    assert_eq!((machine.get_cups(), (machine.get_strength() * 100.0).round()), (1, 50.0));
    give(&[Turn(1), Press], 1);
    assert!(machine.get_in_setup());
    give(&[Turn(6), Press, Turn(1), Press], 1);
    let options: Vec<_> = machine.get_options().iter().map(|option| option.on).collect();
    assert_eq!(
        (options, machine.get_in_setup()),
        (vec![true, true, false, true, false, true, true], false)
    );
}

#[test]
fn the_manual_quotes_this_port() {
    let manual = include_str!("../../../docs/slint.md");
    let sources = [include_str!("../build.rs"), include_str!("../examples/espresso.rs")];
    let snippets: Vec<_> = manual
        .split("```rust,ignore\n")
        .skip(1)
        .map(|rest| rest.split("```").next().unwrap())
        .collect();
    assert_eq!(snippets.len(), sources.len());
    assert!(snippets.iter().zip(sources).all(|(snippet, source)| source.contains(snippet)));
}
