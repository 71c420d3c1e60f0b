//! The app on a panel, and what a user would see there or cause by a press.

use oleander::prelude::*;
use oleander_sim::{Picture, SimDisplay};

use super::{
    leaf::{Id, Leaf},
    tree::{App, Item},
};

pub(super) const HIGHLIGHT: Color = Color::hex(0x00_80_F8);

/// A widget, and the name of a row if it is a list.
pub(super) type Target = (Id, usize);

#[derive(Clone)]
pub(super) struct Device {
    pub(super) ui: Ui<App>,
    display: SimDisplay,
    now: Instant,
}

impl Device {
    pub(super) fn new(ui: Ui<App>, size: Size) -> Self {
        let mut device = Self { ui, display: SimDisplay::new(size), now: Instant::default() };
        device.rest();
        device
    }

    /// Presents a frame, and says whether another is due soon.
    pub(super) fn frame(&mut self, time: Millis) -> bool {
        self.now = self.now + time;
        let Ok(due) = self.ui.present(&mut self.display, self.now);
        due.is_some_and(|due| due.since(self.now) <= Millis(500))
    }

    /// Lets what is moving arrive.
    pub(super) fn rest(&mut self) {
        (0..3).take_while(|_| self.frame(Millis(250))).count();
    }

    pub(super) fn picture(&self) -> Picture {
        self.display.picture()
    }

    pub(super) fn with_leaf<R>(&mut self, id: Id, act: impl FnOnce(&mut Leaf) -> R) -> Option<R> {
        let (mut act, mut result) = (Some(act), None);
        self.ui.leaves(|leaf, _| {
            if let Some(act) = act.take_if(|_| leaf.id == id) {
                result = Some(act(leaf));
            }
        });
        result
    }

    /// What a press would act on, tried on a copy.
    pub(super) fn target(&self) -> Option<Target> {
        press(&mut self.ui.clone())
    }

    /// The same for a highlight that may be out of view, which takes a press to bring back.
    pub(super) fn holder(&self) -> Option<Target> {
        self.target().or_else(|| {
            let mut copy = self.clone();
            copy.ui.input(Input::Press);
            copy.rest();
            copy.target()
        })
    }

    /// Whether the text of `id` shows on the highlight: another text must change pixels there.
    pub(super) fn highlights(&self, id: Id) -> bool {
        let mut copy = self.clone();
        copy.ui.visit(|item, _| match item {
            Item::Leaf(leaf) if leaf.id == id => leaf.relabel(),
            Item::Door(name, door) if name == id => door.relabel(),
            _ => {}
        });
        copy.frame(Millis(0));
        let (before, after) = (self.picture(), copy.picture());
        let highlight = self.ui.theme().color(HIGHLIGHT);
        let lit = crate::extent(&before, |color| highlight == color.into());
        let rows = lit.top()..lit.bottom();
        let mut points =
            rows.flat_map(|y| (0..before.size().width as i32).map(move |x| Point::new(x, y)));
        points.any(|at| before.pixel(at) != after.pixel(at))
    }
}

fn open_doors(ui: &mut Ui<App>) -> Vec<Id> {
    let mut open = Vec::new();
    ui.visit(|item, _| match item {
        Item::Door(id, door) if door.is_open() => open.push(id),
        _ => {}
    });
    open
}

fn press(ui: &mut Ui<App>) -> Option<Target> {
    let before = open_doors(ui);
    ui.input(Input::Press);
    let mut found = ui
        .action::<Id>()
        .or(open_doors(ui).into_iter().find(|id| !before.contains(id)))
        .map(|id| (id, 0));
    ui.leaves(|leaf, _| found = leaf.take_press().map(|row| (leaf.id, row)).or(found));
    if found.is_none() {
        // If it began an edit, these change the value and confirm it. Otherwise they confirm no change.
        for input in [Input::Next, Input::Press, Input::Press] {
            ui.input(input);
        }
        ui.leaves(|leaf, _| found = leaf.take_change().map(|_| (leaf.id, 0)).or(found));
    }
    found
}
