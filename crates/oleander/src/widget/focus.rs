//! Which widget has the focus, and how input reaches it.

use crate::{Input, Response, Widget, widget::node::each_part};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    Unfocused,
    Focused,
    Editing,
}

/// The end of a widget at which the focus came in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Entry {
    First,
    Last,
}

/// A widget's share of the focus. The [`Ui`](crate::Ui) moves it; the widget paints by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Focus {
    state: State,
    enabled: bool,
    pub(crate) entry: Option<Entry>,
}

impl Focus {
    /// Not focused, and ready to be.
    pub const fn new() -> Self {
        Self { state: State::Unfocused, enabled: true, entry: None }
    }

    /// Whether input comes here first.
    pub const fn is_focused(&self) -> bool {
        !matches!(self.state, State::Unfocused)
    }

    /// Whether turns change the widget's value. Editing ends if the focus is lost.
    pub const fn is_editing(&self) -> bool {
        matches!(self.state, State::Editing)
    }

    /// Starts or ends editing, if focused.
    pub fn set_editing(&mut self, editing: bool) {
        if self.is_focused() {
            self.state = if editing { State::Editing } else { State::Focused };
        }
    }

    /// Whether the focus may stop here.
    pub const fn is_enabled(&self) -> bool {
        self.enabled
    }

    /// Lets the focus stop here, or makes it pass by.
    pub const fn set_enabled(&mut self, enabled: bool) {
        self.enabled = enabled;
    }
}

impl Default for Focus {
    fn default() -> Self {
        Self::new()
    }
}

/// How many widgets can take the focus, and which of them has it or should.
#[derive(Default)]
pub(crate) struct Census {
    pub(crate) stops: usize,
    pub(crate) current: usize,
    focused: usize,
    focused_stops: usize,
}

impl Census {
    pub(crate) fn of(widget: &mut dyn Widget) -> Self {
        let mut census = Self::default();
        each_focus(widget, &mut |focus| {
            if focus.is_focused() {
                if census.focused == 0 {
                    census.current = census.stops;
                }
                census.focused += 1;
                census.focused_stops += usize::from(focus.enabled);
            }
            census.stops += usize::from(focus.enabled);
        });
        census.current = census.current.min(census.stops.saturating_sub(1));
        census
    }

    fn is_settled(&self) -> bool {
        self.focused == self.focused_stops && self.focused == self.stops.min(1)
    }
}

fn each_focus(widget: &mut dyn Widget, visit: &mut dyn FnMut(&mut Focus)) {
    if let Some(focus) = widget.focus() {
        visit(focus);
    }
    let mut index = 0;
    while let Some(part) = widget.part_mut(index) {
        each_focus(part, visit);
        index += 1;
    }
}

fn focus_on(scope: &mut dyn Widget, stop: usize, entry: Option<Entry>) {
    let mut passed = 0;
    each_focus(scope, &mut |focus| {
        if !focus.enabled || passed != stop {
            (focus.state, focus.entry) = (State::Unfocused, None);
        } else if !focus.is_editing() {
            (focus.state, focus.entry) = (State::Focused, entry);
        }
        passed += usize::from(focus.enabled);
    });
}

/// Runs `act` on the widget that holds the input: the topmost modal one, or else the root.
pub(crate) fn in_scope(root: &mut dyn Widget, act: &mut dyn FnMut(&mut dyn Widget)) {
    fn count_modal(widget: &dyn Widget) -> usize {
        let mut count = usize::from(widget.is_modal());
        let mut index = 0;
        while let Some(part) = widget.part(index) {
            count += count_modal(part);
            index += 1;
        }
        count
    }
    fn act_on_last(
        widget: &mut dyn Widget,
        left: &mut usize,
        act: &mut dyn FnMut(&mut dyn Widget),
    ) {
        if *left > 0 && widget.is_modal() {
            *left -= 1;
            if *left == 0 {
                return act(widget);
            }
        }
        each_part(widget, &mut |part| act_on_last(part, left, act));
    }
    match count_modal(root) {
        0 => act(root),
        mut modal => act_on_last(root, &mut modal, act),
    }
}

/// Gives the focus to exactly one widget, if any can take it. One that was disabled passes it on.
pub(crate) fn settle(scope: &mut dyn Widget) -> Census {
    let census = Census::of(scope);
    if !census.is_settled() {
        focus_on(scope, census.current, None);
    }
    census
}

/// Offers `input` to the focused widget, then to those that take no focus, innermost first.
/// A turn that none of them wants moves the focus.
pub(crate) fn deliver(scope: &mut dyn Widget, input: Input) -> Response {
    fn offer(widget: &mut dyn Widget, input: Input, to: Option<bool>, response: &mut Response) {
        each_part(widget, &mut |part| offer(part, input, to, response));
        if *response == Response::Ignored && widget.focus().map(|focus| focus.is_focused()) == to {
            *response = widget.input(input);
        }
    }
    let Census { stops, current, .. } = settle(scope);
    let mut response = Response::Ignored;
    offer(scope, input, Some(true), &mut response);
    offer(scope, input, None, &mut response);
    if response == Response::Ignored
        && let Some(stop) = input.step_index(current, stops)
        && (stop != current || input == Input::Next)
    {
        focus_on(scope, stop, Some(if input.steps() > 0 { Entry::First } else { Entry::Last }));
        return Response::Handled;
    }
    response
}
