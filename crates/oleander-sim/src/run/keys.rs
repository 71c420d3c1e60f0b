//! What the keyboard does in the window.

use std::{cell::RefCell, collections::VecDeque, rc::Rc};

use minifb::{InputCallback, Key};
use oleander::Input;

use crate::script::chord;

/// What the keys do, for `--help`.
pub const KEYS: &str = "In the window:
  Left, Right, wheel  turn the knob
  Up, Down            arrow buttons
  N                   next: the tap of a single button
  Enter, Space        press
  Esc, Backspace      back
  other letters, digits, + - / . and ' for *, \\ for #
                      the app's own keys: with Shift a hold, with Ctrl a double press, two a chord
  Tab                 show what was sent: pink over the bus, green drawn by the chip
  W                   show the wear map
  Q                   quit";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Command {
    Give(Input),
    ShowSent,
    ShowWear,
    Quit,
}

/// Every command, in order: polling would miss a key that is let go within a frame.
#[derive(Clone, Default)]
pub(super) struct Keys(Rc<RefCell<Keyboard>>);

#[derive(Default)]
struct Keyboard {
    commands: VecDeque<Command>,
    is_shifted: bool,
    is_controlled: bool,
    /// One of the app's keys that is down. It counts as it comes up, unless a chord is made first.
    waiting: Option<char>,
}

impl Keys {
    pub(super) fn take(&self) -> Option<Command> {
        self.0.borrow_mut().commands.pop_front()
    }
}

impl InputCallback for Keys {
    fn add_char(&mut self, _: u32) {}

    fn set_key_state(&mut self, key: Key, is_down: bool) {
        let mut keyboard = self.0.borrow_mut();
        let command = keyboard.read(key, is_down);
        keyboard.commands.extend(command);
    }
}

impl Keyboard {
    fn read(&mut self, key: Key, is_down: bool) -> Option<Command> {
        match key {
            Key::LeftShift | Key::RightShift => self.is_shifted = is_down,
            Key::LeftCtrl | Key::RightCtrl => self.is_controlled = is_down,
            _ => {}
        }
        if let Some(command) = command(key) {
            return is_down.then_some(command);
        }
        let name = name(key)?;
        let input = match self.waiting {
            _ if !is_down => Input::Key(self.waiting.take_if(|waiting| *waiting == name)?),
            _ if self.is_shifted => Input::Hold(name),
            _ if self.is_controlled => Input::Double(name),
            Some(other) if other != name => chord(self.waiting.take()?, name),
            _ => {
                self.waiting = Some(name);
                return None;
            }
        };
        Some(Command::Give(input))
    }
}

fn command(key: Key) -> Option<Command> {
    Some(Command::Give(match key {
        Key::Left => Input::Turn(-1),
        Key::Right => Input::Turn(1),
        Key::Up => Input::Up,
        Key::Down => Input::Down,
        Key::N => Input::Next,
        Key::Enter | Key::NumPadEnter | Key::Space => Input::Press,
        Key::Escape | Key::Backspace => Input::Back,
        Key::Tab => return Some(Command::ShowSent),
        Key::W => return Some(Command::ShowWear),
        Key::Q => return Some(Command::Quit),
        _ => return None,
    }))
}

/// The character that the app knows a key by.
fn name(key: Key) -> Option<char> {
    let after = |first: Key, count| (key as u32).checked_sub(first as u32).filter(|&at| at < count);
    match key {
        Key::Equal | Key::NumPadPlus => Some('+'),
        Key::Minus | Key::NumPadMinus => Some('-'),
        Key::Apostrophe | Key::NumPadAsterisk => Some('*'),
        Key::Slash | Key::NumPadSlash => Some('/'),
        Key::Period | Key::NumPadDot => Some('.'),
        Key::Backslash => Some('#'),
        // The letters follow the digits, as they do in base 36.
        _ => char::from_digit(after(Key::Key0, 36).or(after(Key::NumPad0, 10))?, 36),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn typed(strokes: &[(Key, bool)]) -> Vec<Command> {
        let mut keys = Keys::default();
        strokes.iter().for_each(|&(key, is_down)| keys.set_key_state(key, is_down));
        std::iter::from_fn(|| keys.take()).collect()
    }

    #[test]
    fn the_apps_keys_are_tapped_held_doubled_and_chorded() {
        let tap = |key| [(key, true), (key, false)];
        let with = |other, key| [&[(other, true)], &tap(key)[..], &[(other, false)]].concat();
        for (strokes, input) in [
            (tap(Key::Z).to_vec(), Input::Key('z')),
            (tap(Key::NumPad7).to_vec(), Input::Key('7')),
            (tap(Key::N).to_vec(), Input::Next),
            (with(Key::LeftShift, Key::Key5), Input::Hold('5')),
            (with(Key::RightCtrl, Key::A), Input::Double('a')),
            (with(Key::Minus, Key::Equal), Input::Chord('+', '-')),
        ] {
            assert_eq!(typed(&strokes), [Command::Give(input)]);
        }
    }
}
