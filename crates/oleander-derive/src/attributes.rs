//! Reads the options in a derive's attributes.

use syn::{Attribute, Result, meta::ParseNestedMeta};

/// Calls `read` with the name of each option in the attributes that are called `name`.
pub(crate) fn each_option(
    name: &str,
    attributes: &[Attribute],
    mut read: impl FnMut(&str, ParseNestedMeta<'_>) -> Result<()>,
) -> Result<()> {
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident(name)) {
        attribute.parse_nested_meta(|meta| read(&meta.path.require_ident()?.to_string(), meta))?;
    }
    Ok(())
}
