//! Keeps the focus on one widget whatever the app changes, and takes input there.

use super::{
    Approach, Response, Widget,
    bookmark::{Bookmark, address, holds},
    context::{Context, Standing},
    focus::{Entry, Focus},
    node::each_part,
    stops::{Census, cancel_edit, each_focus, focus_on},
};
use crate::Input;

/// The focus's share of each frame. Only a [`Focus`] points to it, so a program that has none is
/// spared two kilobytes of flash.
#[derive(Debug)]
pub(crate) struct Rules {
    settle: fn(&mut Router, &mut dyn Widget),
    pub(super) note: fn(&mut Context<'_>, &mut Focus, Standing),
}

pub(super) static RULES: Rules = Rules {
    settle: Router::settle,
    note: |context, focus, standing| context.note(focus, standing),
};

/// What a [`Ui`](crate::Ui) knows of the focus beyond what its widgets hold.
#[derive(Clone, Debug)]
pub(crate) struct Router {
    /// Where the focus was last seen outside any modal widget, and within one.
    marks: [Bookmark; 2],
    /// Known once a widget with a focus has been seen.
    rules: Option<&'static Rules>,
    was_held: bool,
    /// Whether the focus had to leave its widget, and no frame has shown where it went.
    pub(crate) is_displaced: bool,
}

impl Router {
    pub(crate) const NEW: Self =
        Self { marks: [Bookmark::NONE; 2], rules: None, was_held: false, is_displaced: false };

    /// Settles the focus, if there is one.
    pub(crate) fn before_update(&mut self, root: &mut dyn Widget) {
        if self.rules.is_none() {
            each_focus(root, &mut |focus| self.rules = Some(focus.rules));
        }
        if let Some(rules) = self.rules {
            (rules.settle)(self, root);
        }
    }

    /// Gives the focus to exactly one widget, if any can take it.
    pub(crate) fn settle(&mut self, root: &mut dyn Widget) {
        let base = address(root);
        in_scope(root, &mut |scope, is_modal| {
            if !is_modal {
                self.marks[1] = Bookmark::NONE;
            }
            self.settle_in(scope, base, usize::from(is_modal));
        });
    }

    fn settle_in(&mut self, scope: &mut dyn Widget, base: usize, mark: usize) {
        let expected = self.marks[mark].place(base);
        let mut census = Census::expecting(scope, expected);
        if census.is_editing && !self.was_held {
            // Its row has been out of the tree.
            cancel_edit(scope);
        }
        if !census.is_settled() {
            let (stop, is_gone) = match census.holder {
                Some(_) => (census.current, !census.is_held && !census.is_summoned()),
                None => {
                    let search = Search::of(scope, expected);
                    let within = search.remembered.map(|place| Search::of(scope, place));
                    let is_gone = search.is_gone || within.as_ref().is_some_and(|it| it.is_gone);
                    (within.unwrap_or(search).found, is_gone)
                }
            };
            focus_on(scope, stop, None);
            census = Census::of(scope);
            self.is_displaced |= is_gone && census.is_held;
        } else if census.holder == Some(expected) {
            return self.was_held = true;
        }
        self.was_held = census.is_held;
        if let Some(holder) = census.holder {
            self.marks[mark] = Bookmark::new(base, holder);
            mark_views(scope, holder);
        }
    }

    /// Offers `input` to the focused widget, then to those that take no focus, innermost first.
    /// A turn that none of them wants moves the focus.
    pub(crate) fn deliver(&mut self, root: &mut dyn Widget, input: Input) -> Response {
        self.settle(root);
        let is_unseen = input == Input::Press && self.is_displaced;
        self.is_displaced &= !is_unseen && input.steps() == 0;
        let mut response = Response::Handled;
        if !is_unseen {
            in_scope(root, &mut |scope, _| response = deliver(scope, input));
            self.settle(root);
        }
        response
    }

    /// Whether the widget that would get an input is being edited.
    pub(crate) fn has_edit(root: &mut dyn Widget) -> bool {
        let mut is_editing = false;
        in_scope(root, &mut |scope, _| is_editing = Census::of(scope).is_editing);
        is_editing
    }

    /// Asks for the focus on the first widget within `target` that can take it.
    pub(crate) fn summon(target: &mut dyn Widget) -> bool {
        let mut is_found = false;
        each_focus(target, &mut |focus| {
            focus.is_summoned = !is_found && focus.is_stop();
            is_found |= focus.is_summoned;
        });
        is_found
    }
}

/// Finds the stop that should have the focus, when no widget says that it has.
struct Search {
    /// The address at which the focus was last seen.
    place: usize,
    stops: usize,
    /// The first stop at or after the innermost widget that holds `place`.
    found: usize,
    /// Whether that widget has no stop.
    is_gone: bool,
    /// Where the focus last was in a view that starts at `found`, as on a page that comes back.
    remembered: Option<usize>,
}

impl Search {
    fn of(scope: &mut dyn Widget, place: usize) -> Self {
        let mut search = Self { place, stops: 0, found: 0, is_gone: false, remembered: None };
        search.visit(scope);
        Self { found: search.found.min(search.stops.saturating_sub(1)), ..search }
    }

    fn visit(&mut self, widget: &mut dyn Widget) {
        let (first, base) = (self.stops, address(widget));
        let is_holder = holds(widget, self.place);
        if is_holder {
            (self.found, self.remembered) = (first, None);
        } else if let Some(&mut mark) = widget.bookmark()
            && mark != Bookmark::NONE
            && self.found == first
        {
            self.remembered.get_or_insert(mark.place(base));
        }
        if let Some(focus) = widget.focus() {
            if address(focus) == self.place {
                // Rebuilt in place, which an empty list may be too.
                focus.take(None);
            }
            self.stops += usize::from(focus.is_stop());
        }
        each_part(widget, &mut |part| self.visit(part));
        self.is_gone |= is_holder && self.stops == first;
    }
}

fn mark_views(widget: &mut dyn Widget, holder: usize) {
    if holds(widget, holder) {
        let base = address(widget);
        if let Some(mark) = widget.bookmark() {
            *mark = Bookmark::new(base, holder);
        }
        each_part(widget, &mut |part| mark_views(part, holder));
    }
}

/// Runs `act` on the widget that holds the input: the topmost modal one, or else the root.
/// An edit outside that widget is cancelled.
fn in_scope(root: &mut dyn Widget, act: &mut dyn FnMut(&mut dyn Widget, bool)) {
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
        act: &mut dyn FnMut(&mut dyn Widget, bool),
    ) {
        if *left > 0 && widget.is_modal() {
            *left -= 1;
            if *left == 0 {
                return act(widget, true);
            }
        }
        if let Some(focus) = widget.focus() {
            focus.set_editing(false);
        }
        each_part(widget, &mut |part| act_on_last(part, left, act));
    }
    match count_modal(root) {
        0 => act(root, false),
        mut modal => act_on_last(root, &mut modal, act),
    }
}

fn deliver(scope: &mut dyn Widget, input: Input) -> Response {
    fn approach(widget: &mut dyn Widget, way: &mut Approach) {
        let is_in_menu = way.is_in_menu;
        widget.intercept(way);
        each_part(widget, &mut |part| approach(part, way));
        way.is_in_menu = is_in_menu;
    }
    fn offer(widget: &mut dyn Widget, input: Input, to: Option<bool>, response: &mut Response) {
        each_part(widget, &mut |part| offer(part, input, to, response));
        if *response == Response::Ignored && widget.focus().map(|focus| focus.is_focused()) == to {
            *response = widget.input(input);
        }
    }
    let mut way = Approach { input, is_in_menu: false, response: Response::Ignored };
    approach(scope, &mut way);
    let mut response = way.response;
    offer(scope, input, Some(true), &mut response);
    offer(scope, input, None, &mut response);
    if response == Response::Ignored {
        let Census { stops, current, has_several_places, .. } = Census::of(scope);
        if let Some(stop) = input.step_index(current, stops)
            && (stop != current || (input == Input::Next && has_several_places))
        {
            let entry = if input.steps() > 0 { Entry::First } else { Entry::Last };
            focus_on(scope, stop, Some(entry));
            return Response::Handled;
        }
    }
    response
}
