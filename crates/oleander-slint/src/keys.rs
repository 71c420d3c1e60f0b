//! Turns a knob's input into Slint's focus and key events.

use oleander::Input;
use slint::{
    SharedString, Window,
    platform::{Key, WindowEvent, WindowEventDispatchResult},
};

/// A turn of more detents than this is cut short, as each is an event of its own.
const MOST_DETENTS: u32 = 256;

/// What turning the knob does in a Slint UI.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Turns {
    /// It moves the focus, as Tab does. A press on a slider, spin box, combo box or list makes it
    /// send that widget's arrow keys, until the next press.
    #[default]
    Focus,
    /// It always sends the Down and Up arrow keys, for a UI that handles them itself.
    Arrows,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Editing {
    /// Clockwise is Right, or else Down: a slider, a combo box or a list.
    Value,
    /// Clockwise is Up: a spin box.
    Number,
}

#[derive(Debug, Default)]
pub(crate) struct Keys {
    pub(crate) turns: Turns,
    editing: Option<Editing>,
}

impl Keys {
    pub(crate) fn is_editing(&self) -> bool {
        self.editing.is_some()
    }

    /// Whether the UI had a use for the input.
    pub(crate) fn send(&mut self, window: &Window, input: Input) -> bool {
        match input {
            Input::Press => self.press(window),
            Input::Back => tap(window, Key::Escape) | self.editing.take().is_some(),
            _ => {
                let detents = input.steps().unsigned_abs().min(MOST_DETENTS);
                (0..detents).fold(false, |used, _| self.step(window, input) | used)
            }
        }
    }

    fn press(&mut self, window: &Window) -> bool {
        let is_taken = tap(window, Key::Return);
        if self.turns == Turns::Arrows {
            return is_taken;
        }
        // Slint does not tell what has the focus, so the keys that it takes have to.
        self.editing = match self.editing {
            Some(_) => None,
            None if !is_taken => Some(Editing::Value),
            None => takes_select_all(window).then_some(Editing::Number),
        };
        true
    }

    fn step(&mut self, window: &Window, input: Input) -> bool {
        let (onward, more) = (input.steps() > 0, input.increments() > 0);
        let along_list = if onward { Key::DownArrow } else { Key::UpArrow };
        let is_edited = match self.editing {
            _ if self.turns == Turns::Arrows => return tap(window, along_list),
            Some(Editing::Number) => tap(window, if more { Key::UpArrow } else { Key::DownArrow }),
            Some(Editing::Value) => {
                tap(window, if more { Key::RightArrow } else { Key::LeftArrow })
                    || tap(window, along_list)
            }
            None => false,
        };
        if is_edited {
            return true;
        }
        // A press on something with nothing to edit must not trap the knob.
        self.editing = None;
        tap(window, if onward { Key::Tab } else { Key::Backtab })
    }
}

/// Presses and releases a key, and says whether the press was taken.
fn tap(window: &Window, key: impl Into<SharedString>) -> bool {
    let text = key.into();
    let result = window.dispatch_event_with_result(WindowEvent::KeyPressed { text: text.clone() });
    window.dispatch_event(WindowEvent::KeyReleased { text });
    matches!(result, Ok(WindowEventDispatchResult::Accepted))
}

/// Only a text field takes Ctrl+A, and its selection then shows that it is being edited.
fn takes_select_all(window: &Window) -> bool {
    window.dispatch_event(WindowEvent::KeyPressed { text: Key::Control.into() });
    let is_taken = tap(window, "a");
    window.dispatch_event(WindowEvent::KeyReleased { text: Key::Control.into() });
    is_taken
}
