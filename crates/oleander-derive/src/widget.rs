//! `#[derive(Widget)]`: a container from a struct of widgets.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{
    Attribute, Data, DeriveInput, Error, Expr, Field, Ident, Result, parse_quote, spanned::Spanned,
};

use crate::attributes::each_option;

const ALIGNMENTS: &str = "expected `start`, `center` or `end`, without quotes";

pub(crate) fn expand(mut input: DeriveInput) -> Result<TokenStream> {
    let Data::Struct(data) = &input.data else {
        let advice = "only a struct can derive `Widget`; to show one of several, use `Pages`";
        return Err(Error::new(input.ident.span(), advice));
    };
    let layout = layout(&input.attrs)?;
    let is_generic = !input.generics.params.is_empty();
    let (mut parts, mut parts_mut, mut lengths) = (Vec::new(), Vec::new(), Vec::new());
    for (member, field) in data.fields.members().zip(&data.fields) {
        let Some(length) = slot(field)? else { continue };
        let (index, ty) = (parts.len(), &field.ty);
        parts.push(
            quote_spanned!(ty.span()=> #index => ::oleander::__private::node(&self.#member),),
        );
        parts_mut.push(quote_spanned! {ty.span()=>
            #index => ::oleander::__private::node_mut(&mut self.#member),
        });
        lengths
            .extend(length.map(|length| quote!(#index => ::core::option::Option::Some(#length),)));
        if is_generic {
            let bound = parse_quote!(#ty: ::oleander::Widget + ::core::cmp::PartialEq);
            input.generics.make_where_clause().predicates.push(bound);
        }
    }
    if is_generic {
        input.generics.make_where_clause().predicates.push(parse_quote!(Self: 'static));
    }
    let name = &input.ident;
    let (generics, arguments, bounds) = input.generics.split_for_impl();
    let none = quote!(_ => ::core::option::Option::None);
    Ok(quote! {
        #[automatically_derived]
        impl #generics ::oleander::Parts for #name #arguments #bounds {}

        #[automatically_derived]
        impl #generics ::oleander::Widget for #name #arguments #bounds {
            ::oleander::__container!(|_this| &const { #layout });

            fn part(&self, index: usize) -> ::core::option::Option<&dyn ::oleander::__private::Node> {
                match index { #(#parts)* #none }
            }

            fn part_mut(
                &mut self,
                index: usize,
            ) -> ::core::option::Option<&mut dyn ::oleander::__private::Node> {
                match index { #(#parts_mut)* #none }
            }

            fn part_length(&self, index: usize) -> ::core::option::Option<::oleander::Length> {
                match index { #(#lengths)* #none }
            }
        }
    })
}

/// The `Layout` that the struct's options describe.
fn layout(attributes: &[Attribute]) -> Result<TokenStream> {
    let mut kind = None;
    let mut setters = Vec::new();
    each_option("widget", attributes, |option, meta| {
        let name = &meta.path;
        let chosen = match option {
            "column" | "row" | "stack" => quote!(#name()),
            "grid" if !meta.input.peek(syn::Token![=]) => {
                return Err(meta.error("say how many columns the grid has: `grid = 2`"));
            }
            "grid" => {
                let columns: Expr = meta.value()?.parse()?;
                quote!(grid(#columns))
            }
            "gap" | "padding" => {
                let pixels: Expr = meta.value()?.parse()?;
                setters.push(quote!(.#name(#pixels)));
                return Ok(());
            }
            "align" | "justify" => {
                let word =
                    meta.value()?.parse().map_err(|error| Error::new(error.span(), ALIGNMENTS))?;
                let align = alignment(&word)?;
                setters.push(quote!(.#name(::oleander::Align::#align)));
                return Ok(());
            }
            _ => {
                return Err(meta.error(
                    "expected `column`, `row`, `stack`, `grid = N`, `gap = N`, `padding = N`, \
                     `align = ..` or `justify = ..`",
                ));
            }
        };
        match kind.replace(chosen) {
            Some(_) => Err(meta.error("choose one of `column`, `row`, `stack` and `grid`")),
            None => Ok(()),
        }
    })?;
    let kind = kind.unwrap_or_else(|| quote!(column()));
    Ok(quote!(::oleander::Layout::#kind #(#setters)*))
}

fn alignment(word: &Ident) -> Result<TokenStream> {
    match word.to_string().as_str() {
        "start" => Ok(quote!(Start)),
        "center" => Ok(quote!(Center)),
        "end" => Ok(quote!(End)),
        _ => Err(Error::new(word.span(), ALIGNMENTS)),
    }
}

/// `None` for a skipped field; otherwise the length that its options set, if they do.
fn slot(field: &Field) -> Result<Option<Option<TokenStream>>> {
    let (mut skipped, mut length) = (false, None);
    each_option("widget", &field.attrs, |option, meta| {
        match option {
            "skip" => skipped = true,
            "size" => {
                let pixels: Expr = meta.value()?.parse()?;
                length = Some(quote!(::oleander::Length::fixed(#pixels)));
            }
            "grow" => {
                let given = meta.input.peek(syn::Token![=]);
                let weight: Expr = if given { meta.value()?.parse()? } else { parse_quote!(1) };
                length = Some(quote!(::oleander::Length::FILL.weight(#weight)));
            }
            _ => return Err(meta.error("expected `size = N`, `grow`, `grow = N` or `skip`")),
        }
        Ok(())
    })?;
    Ok((!skipped).then_some(length))
}
