//! What Slint's software renderer does not draw, and what a knob cannot do.

use i_slint_compiler::parser::{SyntaxNode, identifier_text, syntax_nodes::Element};

pub(super) const PATH: &str = "a `Path` is not drawn on a microcontroller; use an image, or `Dial`, \
                               `Gauge` or `Chart` from \"@oleander\"";

/// Each such thing in an element's own source, and what to say of it.
pub(super) fn in_source(element: &Element) -> Vec<(SyntaxNode, &'static str)> {
    let mut bindings: Vec<(String, String, SyntaxNode)> = element
        .Binding()
        .filter_map(|binding| {
            Some((
                identifier_text(&binding)?.to_string(),
                binding.BindingExpression().text().to_string(),
                binding.into(),
            ))
        })
        .collect();
    for change in element
        .States()
        .flat_map(|states| states.State())
        .flat_map(|state| state.StatePropertyChange())
    {
        let name = change.QualifiedName().text().to_string();
        let name = name.rsplit('.').next().unwrap_or_default().trim().replace('_', "-");
        bindings.push((name, change.BindingExpression().text().to_string(), change.into()));
    }
    let value = |text: &str| text.trim().trim_end_matches(';').trim().to_owned();
    let is = |name: &str, wanted: &str| {
        bindings.iter().any(|binding| binding.0 == name && value(&binding.1) == wanted)
    };
    let is_round = bindings.iter().any(|(name, text, _)| {
        name.ends_with("-radius") && !["0", "0px"].contains(&value(text).as_str())
    });

    let mut found: Vec<(SyntaxNode, &str)> = Vec::new();
    for (name, text, node) in &bindings {
        let message = match (name.as_str(), value(text).as_str()) {
            ("transform-rotation" | "rotation-angle", "0" | "0deg") => continue,
            ("transform-rotation" | "rotation-angle", _) => {
                "rotation is not drawn on the device; for a needle, use `Dial` from \"@oleander\""
            }
            (
                "transform-scale" | "transform-scale-x" | "transform-scale-y",
                "1" | "1.0" | "100%",
            ) => continue,
            ("transform-scale" | "transform-scale-x" | "transform-scale-y", _) => {
                "a scale transform is not drawn on the device; change `width` and `height`"
            }
            (_, "0" | "0px" | "transparent") => continue,
            (name, _) if name.starts_with("drop-shadow-") || name.starts_with("inner-shadow-") => {
                "a shadow is not drawn on the device; use a border"
            }
            ("clip", "true") if is_round => {
                "the device clips to a rectangle, without the round corners"
            }
            _ => continue,
        };
        if !found.iter().any(|(_, said)| *said == message) {
            found.push((node.clone(), message));
        }
    }

    let handles = |name: &str| {
        element
            .CallbackConnection()
            .any(|handler| identifier_text(&handler).as_deref() == Some(name))
    };
    let is_clicked =
        ["clicked", "double-clicked", "moved", "pointer-event"].into_iter().any(handles);
    let Some(name) = element.QualifiedName() else { return found };
    let message = match name.text().to_string().trim() {
        "LineEdit" | "TextEdit" | "TextInput" if !is("read-only", "true") => {
            "the knob cannot type here, as that needs a keyboard; offer a list or a `SpinBox`"
        }
        "TouchArea" if handles("scroll-event") && !is_clicked => {
            "the knob cannot reach a `TouchArea` that only takes a mouse wheel; handle `clicked` or `moved`"
        }
        "ContextMenuArea" => "the knob cannot reach a context menu; call its `show` from a button",
        "DragArea" | "ScaleRotateGestureHandler" => {
            "the knob cannot reach this gesture; add buttons that do the same"
        }
        _ => return found,
    };
    found.push((name.into(), message));
    found
}
