//! `#[derive(Setting)]`: a choice from an enum, and a menu from a struct.

mod row;

use heck::ToSnakeCase;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{
    Data, DataEnum, DeriveInput, Error, Expr, Fields, FieldsNamed, Ident, Result, ext::IdentExt,
};

use self::row::Row;
use crate::attributes::each_option;

pub(crate) fn expand(input: &DeriveInput) -> Result<TokenStream> {
    each_option("setting", &input.attrs, |_, meta| {
        Err(meta.error("options go on the fields; a menu's title is given to `Menu::new`"))
    })?;
    if !input.generics.params.is_empty() {
        return Err(Error::new_spanned(&input.generics, "a setting cannot be generic"));
    }
    match &input.data {
        Data::Enum(data) => choice(&input.ident, data),
        Data::Struct(syn::DataStruct { fields: Fields::Named(fields), .. }) => menu(input, fields),
        _ => Err(Error::new(
            input.ident.span(),
            "only an enum, or a struct with named fields, can derive `Setting`",
        )),
    }
}

/// `sleep_after` and `SleepAfter` both read "Sleep after".
fn label_from(name: &Ident) -> TokenStream {
    let words = name.unraw().to_string().to_snake_case().replace('_', " ");
    let mut letters = words.chars();
    let label: String =
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect();
    quote!(#label)
}

fn choice(name: &Ident, data: &DataEnum) -> Result<TokenStream> {
    let (mut variants, mut labels) = (Vec::new(), Vec::new());
    for variant in &data.variants {
        if !matches!(variant.fields, Fields::Unit) {
            return Err(Error::new_spanned(&variant.fields, "an option cannot hold data"));
        }
        let mut label = label_from(&variant.ident);
        each_option("setting", &variant.attrs, |option, meta| {
            if option != "label" {
                return Err(meta.error("expected `label = \"..\"`"));
            }
            let given: Expr = meta.value()?.parse()?;
            label = quote!(#given);
            Ok(())
        })?;
        variants.push(&variant.ident);
        labels.push(label);
    }
    if variants.is_empty() {
        return Err(Error::new(name.span(), "a choice needs at least one option"));
    }
    let indices: Vec<_> = (0..variants.len()).collect();
    Ok(quote! {
        #[automatically_derived]
        impl ::oleander::Options for #name {
            const NAMES: &'static [&'static str] = &[#(#labels),*];

            fn index(&self) -> usize {
                match self { #(Self::#variants => #indices,)* }
            }

            fn from_index(index: usize) -> ::core::option::Option<Self> {
                match index {
                    #(#indices => ::core::option::Option::Some(Self::#variants),)*
                    _ => ::core::option::Option::None,
                }
            }
        }

        #[automatically_derived]
        impl ::oleander::Setting for #name {
            type Row = ::oleander::Choice;

            fn row(&self, label: &'static str) -> ::oleander::Choice {
                ::oleander::Choice::of::<Self>(label).with_selected(::oleander::Options::index(self))
            }

            fn sync_row(&mut self, row: &mut ::oleander::Choice) -> bool {
                row.sync(self)
            }
        }
    })
}

fn menu(input: &DeriveInput, fields: &FieldsNamed) -> Result<TokenStream> {
    let (name, visibility) = (&input.ident, &input.vis);
    let rows_name = format_ident!("{name}MenuRows");
    let (mut rows, mut errors) = (Vec::new(), Vec::new());
    for field in &fields.named {
        match Row::of(field) {
            Ok(row) => rows.extend(row),
            Err(error) => errors.push(error.into_compile_error()),
        }
    }
    let declarations = rows.iter().map(|row| &row.declaration);
    let (news, syncs) = (rows.iter().map(|row| &row.new), rows.iter().map(|row| &row.sync));
    // The block keeps the name of the rows out of the app's module.
    Ok(quote! {
        #(#errors)*
        const _: () = {
            #[derive(::core::clone::Clone, ::core::fmt::Debug, ::core::cmp::PartialEq, ::oleander::Widget)]
            #[allow(missing_docs, private_interfaces, unreachable_pub)]
            #visibility struct #rows_name { #(#declarations,)* }

            #[allow(missing_docs, unreachable_pub, unused_variables)]
            impl #rows_name {
                #visibility fn sync(&mut self, settings: &mut #name) -> bool {
                    let rows = self;
                    false #(| #syncs)*
                }
            }

            #[automatically_derived]
            impl ::oleander::SettingGroup for #name {
                type Rows = #rows_name;

                #[allow(unused_variables)]
                fn menu_rows(&self) -> #rows_name {
                    let settings = self;
                    #rows_name { #(#news,)* }
                }
            }

            #[automatically_derived]
            impl ::oleander::Setting for #name {
                type Row = ::oleander::Submenu<#rows_name>;

                fn row(&self, label: &'static str) -> Self::Row {
                    ::oleander::Submenu::new(label, ::oleander::SettingGroup::menu_rows(self))
                }

                fn sync_row(&mut self, row: &mut Self::Row) -> bool {
                    #rows_name::sync(row, self)
                }
            }
        };
    })
}
