//! Follows the chip's address pointer, so that a window sends only the commands it needs.

use super::Encoder;
use crate::chip::{Controller, Feature};

/// No RAM has this row or column.
const NOWHERE: u8 = u8::MAX;

/// The pointer between windows, when it is at the start of the column range.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pointer {
    columns: [u8; 2],
    /// The row range is always left open to the end of RAM.
    first_row: u8,
    row: u8,
    /// The last command was the write opcode.
    pub(super) streaming: bool,
}

impl Pointer {
    pub(super) const UNKNOWN: Self =
        Self { columns: [NOWHERE; 2], first_row: NOWHERE, row: NOWHERE, streaming: false };
}

impl<C: Controller> Encoder<C> {
    /// Points the chip at `rows` whole rows (or pages) of these columns, which the caller then
    /// writes. False if the pixels in the batch must be sent first.
    #[inline]
    pub(super) fn address(&mut self, columns: [u8; 2], row: u8, rows: u8) -> bool {
        let spec = self.spec();
        let last_row = if spec.is_paged() { spec.rows / 8 } else { spec.rows } - 1;
        let was = self.pointer;
        let continues = was.streaming && was.columns == columns && was.row == row && !self.sync_due;
        if !continues {
            if self.batch.has_pixels() {
                return false;
            }
            let resumes_at = if self.has(Feature::WriteRewinds) { was.first_row } else { was.row };
            self.open();
            let (sets_columns, sets_row) = (was.columns != columns, resumes_at != row);
            let all = spec.write_opcode.filter(|_| !cfg!(for_size) && sets_columns && sets_row);
            let ranges =
                ([spec.column_opcode, columns[0], columns[1]], [spec.row_opcode, row, last_row]);
            if !all.is_some_and(|write| self.batch.window(ranges.0, ranges.1, write)) {
                if sets_columns {
                    self.batch.command(spec.column_opcode, &columns);
                }
                if sets_row {
                    self.batch.command(spec.row_opcode, &[row, last_row]);
                }
                if let Some(write) = spec.write_opcode {
                    self.batch.command(write, &[]);
                }
            }
            self.pointer.columns = columns;
            if sets_row {
                self.pointer.first_row = row;
            }
            self.pointer.streaming = true;
        }
        let next = row.wrapping_add(rows);
        self.pointer.row = if next > last_row { self.pointer.first_row } else { next };
        true
    }

    /// Encodes bytes for one page of monochrome RAM, and tells whether to call again.
    pub(super) fn page(&mut self, page: u8, column: u8, bytes: &[u8]) -> bool {
        let first = self.columns.position + column;
        if self.batch.has_pixels() {
            return true;
        }
        // The buffer always has room for more than the 128 bytes of a page.
        self.address([first, first + bytes.len() as u8 - 1], page, 1);
        self.batch.room()[..bytes.len()].copy_from_slice(bytes);
        self.batch.filled(bytes.len());
        false
    }
}
