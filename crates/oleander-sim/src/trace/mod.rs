//! Bus traces: the bytes that a driver sent, as text.

pub(crate) mod record;
pub(crate) mod replay;
