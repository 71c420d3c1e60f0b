//! One frame as a series of steps for a backend. Nothing here does I/O.

use embedded_graphics_core::pixelcolor::raw::RawU16;
use oleander_backend::{Operation, Window};

use crate::{
    difference::Differ,
    plan::{Plan, Task},
};

pub(crate) enum Step<'a> {
    /// A window, and memory that is free meanwhile.
    Write(Window<'a>, &'a mut [u8]),
    Apply(Operation),
}

/// Carries out a plan.
pub(crate) struct Frame<'a, 'b> {
    pub(crate) differ: &'a mut Differ<'b>,
    plan: &'a mut Plan,
    operation: Option<Operation>,
}

impl<'a, 'b> Frame<'a, 'b> {
    #[inline(always)]
    pub(crate) fn new(differ: &'a mut Differ<'b>, plan: &'a mut Plan) -> Self {
        Self { differ, plan, operation: None }
    }

    /// Paints and compares until there are steps to take. False when the frame is complete.
    pub(crate) fn advance(&mut self) -> bool {
        while self.operation.is_none() && !self.differ.advance() {
            match self.plan.next_task(self.differ) {
                Some(Task::Apply(operation)) => self.operation = Some(operation),
                Some(Task::Send) => {}
                None => return false,
            }
        }
        true
    }

    /// The next of the steps that [`advance`](Self::advance) found.
    pub(crate) fn step(&mut self) -> Option<Step<'_>> {
        if let Some(operation) = self.operation.take() {
            return Some(Step::Apply(operation));
        }
        let piece = self.differ.take()?;
        if let Some(color) = piece.solid {
            let (area, color) = (self.differ.area(&piece), RawU16::new(color).into());
            return Some(Step::Apply(Operation::Fill { area, color }));
        }
        self.differ.window(&piece).map(|(window, spare)| Step::Write(window, spare))
    }
}
