//! Random nestings of rows, and a walk over them.

use fastrand::Rng;
use oleander::prelude::*;

use super::{
    leaf::{Id, Kind, Leaf},
    rare::{Tabbed, shown_tab, tabbed},
};

/// A submenu, whatever its rows.
pub(super) trait Door {
    fn is_open(&self) -> bool;
    fn close(&mut self);
    fn relabel(&mut self);
}

impl<W: Widget> Door for Submenu<W> {
    fn is_open(&self) -> bool {
        Submenu::is_open(self)
    }

    fn close(&mut self) {
        Submenu::close(self);
    }

    fn relabel(&mut self) {
        self.set_label("Hw");
    }
}

pub(super) enum Item<'a> {
    Leaf(&'a mut Leaf),
    Door(Id, &'a mut dyn Door),
}

/// A page, and the submenus that lead from it to a row.
pub(super) type Path = Vec<Id>;

pub(super) trait Tree: Widget + Clone + PartialEq {
    fn grow(names: &mut Id, rng: &mut Rng) -> Self;
    fn visit(&mut self, path: &mut Path, visit: &mut dyn FnMut(Item<'_>, &Path));
}

fn name(names: &mut Id) -> Id {
    *names += 1;
    *names
}

impl Tree for Leaf {
    fn grow(names: &mut Id, rng: &mut Rng) -> Self {
        Self::random(name(names), rng)
    }

    fn visit(&mut self, path: &mut Path, visit: &mut dyn FnMut(Item<'_>, &Path)) {
        visit(Item::Leaf(self), path);
    }
}

impl<T: Tree, const N: usize> Tree for [T; N] {
    fn grow(names: &mut Id, rng: &mut Rng) -> Self {
        std::array::from_fn(|_| T::grow(names, rng))
    }

    fn visit(&mut self, path: &mut Path, visit: &mut dyn FnMut(Item<'_>, &Path)) {
        self.iter_mut().for_each(|part| part.visit(path, visit));
    }
}

/// A row, a run of rows, a view of its own, or a submenu.
#[derive(Clone, PartialEq, Widget)]
pub(super) struct Branch<R: Tree> {
    run: [Leaf; 4],
    view: Option<Fixed<Scroll<[Leaf; 3]>>>,
    submenu: Option<Submenu<R>>,
    #[widget(skip)]
    id: Id,
}

impl<R: Tree> Tree for Branch<R> {
    fn grow(names: &mut Id, rng: &mut Rng) -> Self {
        let (id, shape) = (name(names), rng.u8(..10));
        let run = std::array::from_fn(|index| match shape {
            0 | 1 => Leaf::new(name(names), Kind::Swatch),
            6.. if index == 0 => Leaf::grow(names, rng),
            _ => Leaf::default(),
        });
        let view = (shape == 2)
            .then(|| Fixed::new(Size::new(64, 44), Scroll::new(Tree::grow(names, rng))));
        let submenu = (3..6).contains(&shape).then(|| Submenu::new("Ab", R::grow(names, rng)));
        Self { run, view, submenu, id }
    }

    fn visit(&mut self, path: &mut Path, visit: &mut dyn FnMut(Item<'_>, &Path)) {
        self.run.visit(path, visit);
        if let Some(view) = &mut self.view {
            (***view).visit(path, visit);
        }
        if let Some(submenu) = &mut self.submenu {
            visit(Item::Door(self.id, submenu), path);
            path.push(self.id);
            (**submenu).visit(path, visit);
            path.pop();
        }
    }
}

type Inner = Branch<[Leaf; 3]>;

#[derive(Clone, PartialEq, Widget)]
pub(super) struct Places {
    pub(super) deep: Menu<[Branch<[Inner; 2]>; 4]>,
    flat: Menu<[Leaf; 7]>,
    tabs: Tabbed,
    /// In no menu, and often more than fits.
    bare: [Inner; 3],
    text: Scroll<Label>,
}

const TABS: Id = 2;
pub(super) const BARE: Id = 3;
pub(super) const TEXT: Id = 4;

#[derive(Clone, PartialEq, Widget)]
#[widget(stack)]
pub(super) struct App {
    pub(super) pages: Pages<Places>,
    pub(super) dialog: Dialog<bool>,
}

impl App {
    pub(super) fn grow(rng: &mut Rng) -> Self {
        let names = &mut 10;
        let places = Places {
            deep: Menu::new("Deep", Tree::grow(names, rng)),
            flat: Menu::new("", Tree::grow(names, rng)),
            tabs: tabbed(|| Leaf::grow(names, rng)),
            bare: Tree::grow(names, rng),
            text: Scroll::new(Label::new(&*"Some words. ".repeat(30).leak()).wrap()),
        };
        let pages =
            Pages::new(places).transition(Transition::slide(Side::Right).duration(Millis(40)));
        Self { pages, dialog: Dialog::new("Sure?").confirm("Yes", true) }
    }

    pub(super) fn visit(&mut self, mut visit: impl FnMut(Item<'_>, &Path)) {
        let Places { deep, flat, tabs, bare, .. } = &mut *self.pages;
        (**deep).visit(&mut vec![0], &mut visit);
        (**flat).visit(&mut vec![1], &mut visit);
        tabs.iter_mut().for_each(|tab| (**tab).visit(&mut vec![TABS], &mut visit));
        bare.visit(&mut vec![BARE], &mut visit);
    }

    pub(super) fn leaves(&mut self, mut visit: impl FnMut(&mut Leaf, &Path)) {
        self.visit(|item, path| {
            if let Item::Leaf(leaf) = item {
                visit(leaf, path);
            }
        });
    }

    pub(super) fn push(&mut self, page: Id) {
        match page {
            0 => self.pages.push(|places| &places.deep),
            1 => self.pages.push(|places| &places.flat),
            TABS => self.pages.push(|places| &places.tabs),
            BARE => self.pages.push(|places| &places.bare),
            _ => self.pages.push(|places| &places.text),
        }
    }

    pub(super) fn tab(&self) -> Option<usize> {
        shown_tab(&self.pages.tabs)
    }

    /// The way to the rows that take the input, unless the dialog does.
    pub(super) fn path(&mut self) -> Path {
        let pages = &self.pages;
        let showing = [
            pages.is_showing(|places| &places.deep),
            pages.is_showing(|places| &places.flat),
            pages.is_showing(|places| &places.tabs),
            pages.is_showing(|places| &places.bare),
            true,
        ];
        let mut open = vec![showing.iter().position(|&shows| shows).unwrap() as Id];
        self.visit(|item, path| match item {
            Item::Door(id, door) if door.is_open() && *path == open => open.push(id),
            _ => {}
        });
        open
    }
}
