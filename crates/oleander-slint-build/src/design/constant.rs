//! Works out the lengths that a design starts with.

use i_slint_compiler::{
    expression_tree::{Expression, Unit},
    langtype::ElementType,
    namedreference::NamedReference,
    object_tree::ElementRc,
};

/// References are followed this deep. It also ends a loop of them.
const DEEPEST: u8 = 16;

/// A property's first value, in the design's pixels.
pub(super) fn length_of(element: &ElementRc, property: &str) -> Option<f32> {
    property_value(element, property, DEEPEST)
}

pub(super) fn referred(reference: &NamedReference) -> Option<f32> {
    length_of(&reference.element(), reference.name())
}

/// A length that is plain to see, which is all that Slint embeds glyphs for.
pub(super) fn literal(element: &ElementRc, property: &str) -> Option<f32> {
    let element = element.borrow();
    let binding = element.binding(property)?;
    let plain = match binding.value_expression() {
        Expression::Cast { from, .. } => from,
        plain => plain,
    };
    if let Expression::NumberLiteral(length, Unit::Px) = plain {
        Some(*length as f32)
    } else {
        None
    }
}

fn property_value(element: &ElementRc, property: &str, depth: u8) -> Option<f32> {
    let (element, depth) = (element.borrow(), depth.checked_sub(1)?);
    match (element.binding(property), &element.base_type) {
        (Some(binding), _) => value(binding.value_expression(), depth),
        (None, ElementType::Component(base)) => property_value(&base.root_element, property, depth),
        (None, _) => None,
    }
}

fn value(expression: &Expression, depth: u8) -> Option<f32> {
    match expression {
        Expression::NumberLiteral(number, Unit::Px | Unit::None) => Some(*number as f32),
        Expression::Cast { from, .. } => value(from, depth),
        Expression::PropertyReference(other) => {
            property_value(&other.element(), other.name(), depth)
        }
        Expression::BinaryExpression { lhs, rhs, op, .. } => {
            let (left, right) = (value(lhs, depth)?, value(rhs, depth)?);
            match op {
                '+' => Some(left + right),
                '-' => Some(left - right),
                '*' => Some(left * right),
                '/' => Some(left / right).filter(|quotient| quotient.is_finite()),
                _ => None,
            }
        }
        _ => None,
    }
}

/// How a position in a `for` goes with the index, and with time.
#[derive(Clone, Copy, Default)]
pub(super) struct Course {
    pub(super) per_index: f32,
    pub(super) is_animated: bool,
}

pub(super) fn course_of(position: &NamedReference) -> Course {
    property_course(&position.element(), position.name(), DEEPEST).unwrap_or_default()
}

fn property_course(element: &ElementRc, property: &str, depth: u8) -> Option<Course> {
    let element = element.borrow();
    let binding = element.binding(property)?;
    let course = course(binding.value_expression(), depth.checked_sub(1)?);
    Some(Course { is_animated: course.is_animated || binding.animation.is_some(), ..course })
}

fn course(expression: &Expression, depth: u8) -> Course {
    match expression {
        // In `for row in 40`, the model's value is the index.
        Expression::RepeaterIndexReference { .. } | Expression::RepeaterModelReference { .. } => {
            Course { per_index: 1.0, is_animated: false }
        }
        Expression::Cast { from, .. } => course(from, depth),
        Expression::PropertyReference(other) => {
            property_course(&other.element(), other.name(), depth).unwrap_or_default()
        }
        Expression::BinaryExpression { lhs, rhs, op, .. } => {
            let (left, right) = (course(lhs, depth), course(rhs, depth));
            let per_index = match op {
                '+' => left.per_index + right.per_index,
                '-' => left.per_index - right.per_index,
                '*' => {
                    left.per_index * value(rhs, depth).unwrap_or(0.0)
                        + right.per_index * value(lhs, depth).unwrap_or(0.0)
                }
                _ => 0.0,
            };
            Course { per_index, is_animated: left.is_animated || right.is_animated }
        }
        _ => Course::default(),
    }
}
