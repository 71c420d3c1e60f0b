//! The SSD1338's line, circle and dim commands.

use embedded_graphics_core::{
    geometry::{Point, Size},
    pixelcolor::{IntoStorage, Rgb565},
    primitives::Rectangle,
};

use super::{Area, Encoder, Job};
use crate::{
    ConfigError,
    chip::Controller,
    chips::{
        Ssd1338,
        ssd1338::{CIRCLE, DIM, DRAWING_OPTIONS, FILL_SHAPES, LINE},
    },
};

/// Something for an SSD1338 to draw by itself, with [`Display::draw_shape`](crate::Display::draw_shape).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape(Form);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Form {
    Line([Point; 2], Rgb565),
    Circle { center: Point, radius: u8, outline: Rgb565, fill: Option<Rgb565> },
    Dim(Rectangle),
}

impl Shape {
    /// A line one pixel wide. A slanted line must lie on the glass and, on the upright glass, fall
    /// from left to right: the datasheet allows no other.
    pub const fn line(start: Point, end: Point, color: Rgb565) -> Self {
        Self(Form::Line([start, end], color))
    }

    /// A circle that lies on the glass, filled or not.
    pub const fn circle(center: Point, radius: u8, outline: Rgb565, fill: Option<Rgb565>) -> Self {
        Self(Form::Circle { center, radius, outline, fill })
    }

    /// Takes the area's brighter levels down to a quarter. It must be two pixels each way.
    pub const fn dim(area: Rectangle) -> Self {
        Self(Form::Dim(area))
    }
}

/// A shape in RAM's coordinates.
pub(crate) enum Figure {
    Line(Area, [u8; 2]),
    Circle {
        bounds: Area,
        outline: [u8; 2],
        fill: Option<[u8; 2]>,
    },
    /// The parts before and after RAM's wrap.
    Dim([Area; 2]),
}

impl Encoder<Ssd1338> {
    pub(crate) fn shape(&self, Shape(form): Shape) -> Result<Job<'static>, ConfigError> {
        self.place(form).ok_or(ConfigError::Shape)
    }

    fn place(&self, form: Form) -> Option<Job<'static>> {
        let bytes = |color: Rgb565| color.into_storage().to_be_bytes();
        let view = self.orientation.view(0);
        Some(Job::Figure(match form {
            Form::Line([a, b], color) => {
                let (near, far) = (a.component_min(b), a.component_max(b));
                let bounds =
                    Area::new(near.x, near.y, far.x.saturating_add(1), far.y.saturating_add(1));
                if a.x == b.x || a.y == b.y {
                    return Some(
                        self.solid(bounds.within(view).unwrap_or_default().rectangle(), color),
                    );
                }
                let bounds = self.whole_in_ram(bounds)?;
                let slope = self.orientation.shift(b - a);
                ((slope.x > 0) == (slope.y > 0)).then_some(Figure::Line(bounds, bytes(color)))?
            }
            Form::Circle { center, radius, outline, fill } => {
                let reach = i32::from(radius);
                let corner = Point::new(center.x.checked_sub(reach)?, center.y.checked_sub(reach)?);
                let square = Rectangle::new(corner, Size::new_equal(2 * u32::from(radius) + 1));
                let bounds = self.whole_in_ram(Area::of(square)).filter(|_| radius > 0)?;
                Figure::Circle { bounds, outline: bytes(outline), fill: fill.map(bytes) }
            }
            Form::Dim(area) => {
                let area = self.orientation.area(Area::of(area).within(view)?);
                let seam = area.top + self.rows.run(area.top, area.bottom).1;
                let parts = [Area { bottom: seam, ..area }, Area { top: seam, ..area }];
                let thin = |part: &Area| part.width() == 1 || part.height() == 1;
                (!parts.iter().any(thin))
                    .then(|| Figure::Dim(parts.map(|part| self.moved_to_ram(part))))?
            }
        }))
    }

    /// Where the viewer's `area` is in RAM, if it is all on the glass and clear of the wrap.
    fn whole_in_ram(&self, area: Area) -> Option<Area> {
        let inside = area.within(self.orientation.view(0)).filter(|inside| *inside == area)?;
        let area = self.orientation.area(inside);
        (self.rows.run(area.top, area.bottom).1 == area.height()).then(|| self.moved_to_ram(area))
    }

    fn moved_to_ram(&self, area: Area) -> Area {
        let (left, top) = self.in_ram(area.left, area.top);
        Area::new(left, top, left + area.width(), top + area.height())
    }
}

impl<C: Controller> Encoder<C> {
    /// Encodes the whole figure, so nothing more remains.
    pub(super) fn figure(&mut self, figure: &Figure) -> bool {
        match *figure {
            Figure::Line(bounds, [high, low]) => {
                let [left, top, right, bottom] = bounds.corners();
                self.draw(bounds, &[LINE, left, top, right, bottom, high, low]);
            }
            Figure::Circle { bounds, outline: [high, low], fill } => {
                let [left, top, right, _] = bounds.corners();
                let radius = (right - left) / 2;
                let [fill_high, fill_low] = fill.unwrap_or_default();
                let (x, y) = (left + radius, top + radius);
                if fill.is_none() {
                    self.open().set(DRAWING_OPTIONS, 0);
                }
                self.draw(bounds, &[CIRCLE, x, y, radius, high, low, fill_high, fill_low]);
                if fill.is_none() {
                    self.open().set(DRAWING_OPTIONS, FILL_SHAPES);
                }
            }
            Figure::Dim(parts) => {
                for part in parts.into_iter().filter(|part| part.height() > 0) {
                    let [left, top, right, bottom] = part.corners();
                    self.draw(part, &[DIM, left, top, right, bottom]);
                }
            }
        }
        false
    }

    fn draw(&mut self, bounds: Area, command: &[u8]) {
        self.open().push(command);
        self.drew(bounds.width() * bounds.height());
    }
}
