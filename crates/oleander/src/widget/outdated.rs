//! Rows whose last picture cannot be painted again, as their data lives outside the widgets.

use oleander_compositor::Damage;

use super::{
    bookmark::{address, holds},
    changes::Changes,
    node::Node,
};

/// Some of a list's rows, and perhaps a few more.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RowSet {
    first: usize,
    last: usize,
    /// A bit for each index, modulo 32: more rows than that seldom show at once.
    mask: u32,
}

impl RowSet {
    pub(crate) fn new(first: usize, last: usize) -> Self {
        let run = u32::MAX >> (31 - last.saturating_sub(first).min(31));
        Self { first, last, mask: run.rotate_left(first as u32) }
    }

    pub(crate) fn with(self, other: Self) -> Self {
        Self {
            first: self.first.min(other.first),
            last: self.last.max(other.last),
            mask: self.mask | other.mask,
        }
    }

    pub(crate) fn contains(&self, index: usize) -> bool {
        (self.first..=self.last).contains(&index) && self.mask >> (index % 32) & 1 == 1
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Outdated {
    /// The list's address; `None` for any list.
    pub(crate) list: Option<usize>,
    pub(crate) rows: RowSet,
    /// A pointer, so that only a program that calls `rows_changed` links it.
    pub(crate) recall: fn(&Self, [&dyn Node; 2], Changes<'_>),
}

impl Outdated {
    pub(crate) fn new(rows: RowSet) -> Self {
        Self { list: None, rows, recall: Self::add_places }
    }

    /// Adds the places where the `old` root showed these rows.
    fn add_places(&self, [new, old]: [&dyn Node; 2], changes: Changes<'_>) {
        // The list lies in the old tree where it does in the new.
        let list = self.list.filter(|&list| holds(new, list));
        let list = list.map(|list| list - address(new) + address(old));
        let damage = &mut Damage::new(changes.size());
        let recall = Some(Recall { outdated: Self { list, ..*self }, damage: changes.damage });
        old.differences(old, &mut Changes { damage, recall, ..changes });
    }

    pub(crate) fn with(self, earlier: Option<Self>) -> Self {
        earlier.map_or(self, |earlier| Self {
            list: None,
            rows: self.rows.with(earlier.rows),
            ..self
        })
    }
}

impl PartialEq for Outdated {
    fn eq(&self, other: &Self) -> bool {
        self.rows == other.rows
    }
}

/// A walk of the last scene that finds where it showed outdated rows.
#[derive(Debug)]
pub(crate) struct Recall<'a> {
    pub(crate) outdated: Outdated,
    pub(crate) damage: &'a mut Damage,
}
