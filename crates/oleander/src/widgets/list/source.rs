//! Where a list gets its rows.

use super::row::ListRow;

/// Where a [`List`](crate::List) gets its rows.
///
/// The list keeps a clone of it and compares the two on every frame, so keep it small: a count, a
/// sort order, a reference. If rows come from outside it, as from a memory card, call
/// [`List::rows_changed`](crate::List::rows_changed) after they change.
pub trait ListSource: Clone + PartialEq + 'static {
    /// How many rows there are.
    fn count(&self) -> usize;

    /// The row at `index`, which is below the count. Only rows that show are asked for.
    fn row(&self, index: usize) -> ListRow;

    /// What tells the row at `index` from all others, such as a network's address. With keys, the
    /// highlight and a choice follow their row when rows move; without, they keep their index.
    fn key(&self, index: usize) -> Option<u64> {
        let _ = index;
        None
    }
}

/// A table of names as a [`ListSource`]; see [`List::of`](crate::List::of).
#[derive(Clone, Copy, Debug)]
pub struct Names(pub(super) &'static [&'static str]);

/// Tables are equal when they are the same memory, which takes no longer for a long one.
impl PartialEq for Names {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self.0, other.0)
    }
}

impl ListSource for Names {
    fn count(&self) -> usize {
        self.0.len()
    }

    fn row(&self, index: usize) -> ListRow {
        ListRow::new(self.0.get(index).unwrap_or(&""))
    }
}
