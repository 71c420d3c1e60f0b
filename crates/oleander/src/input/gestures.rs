//! Buttons with jobs of the app's choosing: taps, holds, double presses and chords.

use super::contact::{Contact, FIRST_REPEAT, LONG, REPEAT, Touch};
use crate::{Input, Instant, Millis};

/// A second press must start this soon after the first has ended.
const DOUBLE: Millis = Millis(250);

/// What one button of [`Gestures`] does.
#[derive(Clone, Copy, Debug)]
pub struct Binding {
    tap: Input,
    hold: Option<Input>,
    double: Option<Input>,
    repeats: bool,
}

impl Binding {
    /// A button that gives `input` as it goes down. If it has other gestures too, it gives it as
    /// soon as those are ruled out.
    pub const fn tap(input: Input) -> Self {
        Self { tap: input, hold: None, double: None, repeats: false }
    }

    /// Gives `input` instead when it is held for half a second.
    #[must_use]
    pub const fn hold(self, input: Input) -> Self {
        Self { hold: Some(input), ..self }
    }

    /// Gives `input` instead when it is pressed again within a quarter of a second.
    #[must_use]
    pub const fn double(self, input: Input) -> Self {
        Self { double: Some(input), ..self }
    }

    /// Gives its hold, or else its tap, again and again while it is held.
    #[must_use]
    pub const fn repeating(self) -> Self {
        Self { repeats: true, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Phase {
    Idle,
    /// Down, and it may yet be any gesture.
    Undecided,
    /// Let go, and a second press may follow.
    Tapped,
    /// Down, and it repeats after this long.
    Repeating(Millis),
}

#[derive(Clone, Copy, Debug)]
struct Button {
    contact: Contact,
    phase: Phase,
    since: Instant,
}

/// Turns the levels of `N` buttons into inputs of your choice, debounced. Read the levels any way
/// you like: from pins, a matrix or a port expander. For the usual jobs, see [`Keypad`](crate::Keypad).
///
/// ```
/// use oleander::{Binding, Gestures, prelude::*};
///
/// let mut buttons = Gestures::new([
///     Binding::tap(Input::Up).hold(Input::Press),
///     Binding::tap(Input::Down).hold(Input::Back).double(Input::Double('-')),
/// ])
/// .chords(&[([0, 1], Input::Chord('+', '-'))]);
///
/// let levels = |ms| [ms >= 20, ms >= 50];
/// let mut inputs = (0..100).filter_map(|ms| buttons.update(levels(ms), Instant::from_millis(ms)));
/// assert_eq!(inputs.next(), Some(Input::Chord('+', '-')));
/// ```
#[derive(Clone, Debug)]
pub struct Gestures<const N: usize> {
    bindings: [Binding; N],
    buttons: [Button; N],
    chords: &'static [([usize; 2], Input)],
}

impl<const N: usize> Gestures<N> {
    /// Buttons with these jobs.
    pub const fn new(bindings: [Binding; N]) -> Self {
        let button =
            Button { contact: Contact::NEW, phase: Phase::Idle, since: Instant::from_millis(0) };
        Self { bindings, buttons: [button; N], chords: &[] }
    }

    /// Sets what pairs of buttons, by their indices, give when they are down together.
    #[must_use]
    pub const fn chords(mut self, chords: &'static [([usize; 2], Input)]) -> Self {
        self.chords = chords;
        self
    }

    /// Takes which buttons are down. Call it every 20 ms or sooner, or on every edge and then until
    /// it is [idle](Self::is_idle). A button that is down at the first call does nothing.
    pub fn update(&mut self, are_down: [bool; N], now: Instant) -> Option<Input> {
        self.buttons
            .iter_mut()
            .zip(are_down)
            .for_each(|(it, is_down)| it.contact.notice(is_down, now));
        // A tap that waits for its double comes before whatever another button has begun.
        let is_begun = |index: usize| self.buttons[index].contact.is_closing();
        let is_overtaken = |&index: &usize| {
            self.buttons[index].phase == Phase::Tapped
                && (0..N).any(|other| other != index && is_begun(other))
        };
        if let Some(index) = (0..N).find(is_overtaken) {
            self.buttons[index].phase = Phase::Idle;
            return Some(self.bindings[index].tap);
        }
        (0..N).find_map(|index| self.update_one(index, are_down[index], now))
    }

    /// Whether nothing can happen until a level changes, so that the device may sleep.
    pub fn is_idle(&self) -> bool {
        self.buttons.iter().all(|button| button.contact.is_idle() && button.phase == Phase::Idle)
    }

    /// The other button of each chord that button `index` is in, with the chord's input.
    fn partners(&self, index: usize) -> impl Iterator<Item = (usize, Input)> + use<N> {
        let chords = self.chords.iter().filter(move |(pair, _)| pair.contains(&index));
        chords.map(move |&([a, b], input)| (if a == index { b } else { a }, input))
    }

    fn update_one(&mut self, index: usize, is_down: bool, now: Instant) -> Option<Input> {
        let Binding { tap, hold, double, repeats } = self.bindings[index];
        let touch = self.buttons[index].contact.update(is_down, now);
        let Button { phase, since, .. } = self.buttons[index];
        let (waited, held) = (now.since(since), hold.unwrap_or(tap));
        let then = |wait| if repeats { Phase::Repeating(wait) } else { Phase::Idle };
        let (phase, input) = match (touch, phase) {
            (Touch::Pressed, _) => match self.take_partner(index) {
                Some(chord) => (Phase::Idle, Some(chord)),
                None if phase == Phase::Tapped => (Phase::Idle, double),
                None if hold.or(double).is_some() || self.partners(index).next().is_some() => {
                    (Phase::Undecided, None)
                }
                None => (then(FIRST_REPEAT), Some(tap)),
            },
            (Touch::Held, Phase::Undecided) if waited >= LONG => (then(REPEAT), Some(held)),
            (Touch::Held, Phase::Repeating(wait)) if waited >= wait => (then(REPEAT), Some(held)),
            (Touch::Released(_), Phase::Undecided) if double.is_some() => (Phase::Tapped, None),
            (Touch::Released(_), Phase::Undecided) => (Phase::Idle, Some(tap)),
            (Touch::Released(_), _) => (Phase::Idle, None),
            (_, Phase::Tapped) if waited >= DOUBLE => (Phase::Idle, Some(tap)),
            _ => return None,
        };
        (self.buttons[index].phase, self.buttons[index].since) = (phase, now);
        input
    }

    /// The chord that button `index` completes. Its partner then does nothing of its own.
    fn take_partner(&mut self, index: usize) -> Option<Input> {
        self.partners(index).find_map(|(other, chord)| {
            let other = self.buttons.get_mut(other).filter(|it| it.phase == Phase::Undecided)?;
            other.phase = Phase::Idle;
            Some(chord)
        })
    }
}
