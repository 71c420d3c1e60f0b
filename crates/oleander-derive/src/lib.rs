//! `#[derive(Widget)]` and `#[derive(Setting)]`. Use them through the `oleander` crate, which
//! documents them.
#![expect(missing_docs, reason = "the macros are documented where they are re-exported")]

mod attributes;
mod setting;
mod widget;

use proc_macro::TokenStream;
use syn::{Error, parse_macro_input};

#[proc_macro_derive(Widget, attributes(widget))]
pub fn derive_widget(input: TokenStream) -> TokenStream {
    widget::expand(parse_macro_input!(input)).unwrap_or_else(Error::into_compile_error).into()
}

#[proc_macro_derive(Setting, attributes(setting))]
pub fn derive_setting(input: TokenStream) -> TokenStream {
    setting::expand(&parse_macro_input!(input)).unwrap_or_else(Error::into_compile_error).into()
}
