//! The row for one field of a struct of settings.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{Error, Expr, Field, Ident, RangeLimits, Result, spanned::Spanned};

use super::label_from;
use crate::attributes::each_option;

const OPTIONS: &str = "expected `label`, `range`, `step`, `unit`, `decimals`, `slider`, `wrapping`, \
                       `logarithmic`, `masked`, `alphabet`, `icon` or `skip`";

/// Code in which `rows` is the struct of rows, and `settings` the app's.
pub(super) struct Row {
    pub(super) declaration: TokenStream,
    pub(super) new: TokenStream,
    pub(super) sync: TokenStream,
}

#[derive(Default)]
struct Given {
    names: Vec<String>,
    label: Option<Expr>,
    range: Option<[Expr; 2]>,
    step: Option<Expr>,
    decimals: Option<Expr>,
    /// Calls of the row's own setters.
    setters: Vec<TokenStream>,
}

impl Given {
    fn read(field: &Field) -> Result<Self> {
        let mut given = Self::default();
        each_option("setting", &field.attrs, |option, meta| {
            if given.has(option) {
                return Err(meta.error(format!("`{option}` is given twice")));
            }
            let (name, value) = (&meta.path, || meta.value()?.parse::<Expr>());
            match option {
                "skip" | "slider" => {}
                "label" => given.label = Some(value()?),
                "range" => given.range = Some(ends(value()?)?),
                "step" => given.step = Some(value()?),
                "decimals" => given.decimals = Some(value()?),
                "wrapping" | "logarithmic" | "masked" => given.setters.push(quote!(.#name())),
                "unit" | "alphabet" => {
                    let text = value()?;
                    given.setters.push(quote!(.#name(#text)));
                }
                "icon" => {
                    let icon = value()?;
                    given.setters.push(quote_spanned!(name.span()=> .with_icon(&#icon)));
                }
                _ => return Err(meta.error(OPTIONS)),
            }
            given.names.push(option.to_owned());
            Ok(())
        })?;
        Ok(given)
    }

    fn has(&self, option: &str) -> bool {
        self.names.iter().any(|name| name == option)
    }
}

fn ends(range: Expr) -> Result<[Expr; 2]> {
    match range {
        Expr::Range(syn::ExprRange {
            start: Some(start),
            limits: RangeLimits::Closed(_),
            end: Some(end),
            ..
        }) => Ok([*start, *end]),
        _ => {
            Err(Error::new_spanned(range, "expected a range with both its ends, such as `0..=100`"))
        }
    }
}

fn optional(value: Option<TokenStream>) -> TokenStream {
    value.map_or(
        quote!(::core::option::Option::None),
        |it| quote!(::core::option::Option::Some(#it)),
    )
}

impl Row {
    /// `None` for a field that is skipped.
    pub(super) fn of(field: &Field) -> Result<Option<Self>> {
        let given = Given::read(field)?;
        let Some(name) = field.ident.as_ref().filter(|_| !given.has("skip")) else {
            return Ok(None);
        };
        let (visibility, ty, setters) = (&field.vis, &field.ty, &given.setters);
        let label = given.label.as_ref().map_or_else(|| label_from(name), |label| quote!(#label));
        let [rows, settings] = ["rows", "settings"].map(|name| Ident::new(name, Span::call_site()));
        // What is wrong with the type or the numbers is then reported at the field.
        let span = ty.span();
        if !["range", "step", "unit", "decimals", "slider"].iter().any(|option| given.has(option)) {
            let setting = quote_spanned!(span=> <#ty as ::oleander::Setting>);
            return Ok(Some(Self {
                declaration: quote_spanned!(span=> #visibility #name: #setting::Row),
                new: quote_spanned!(span=> #name: #setting::row(&#settings.#name, #label) #(#setters)*),
                sync: quote_spanned!(span=> #setting::sync_row(&mut #settings.#name, &mut #rows.#name)),
            }));
        }
        let widget = if given.has("slider") { quote!(Slider) } else { quote!(Number) };
        let range = optional(given.range.map(|[min, max]| quote!([(#min) as f64, (#max) as f64])));
        let step = optional(given.step.map(|step| quote!((#step) as f64)));
        let decimals = optional(given.decimals.map(|decimals| quote!(#decimals)));
        let limits = quote_spanned!(span=> ::oleander::__private::Limits::of::<#ty>(#range, #step, #decimals));
        Ok(Some(Self {
            declaration: quote!(#visibility #name: ::oleander::#widget),
            new: quote! {
                #name: {
                    const __LIMITS: ::oleander::__private::Limits = #limits;
                    let mut row = ::oleander::#widget::new(#label, __LIMITS.min..=__LIMITS.max)
                        .step(__LIMITS.step)
                        .decimals(__LIMITS.decimals)
                        #(#setters)*;
                    row.sync(&mut { #settings.#name });
                    row
                }
            },
            sync: quote_spanned!(span=> #rows.#name.sync(&mut #settings.#name)),
        }))
    }
}
