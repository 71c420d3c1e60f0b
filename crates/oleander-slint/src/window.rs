//! Slint's window in the panel's pixels: its scale, its place on the glass, and what is to redraw.

use alloc::vec::Vec;
use core::ops::Range;

use i_slint_core::{
    item_tree::{ItemRc, ItemTreeRc, ItemWeak},
    layout::Orientation,
    lengths::{LogicalPoint, LogicalRect, LogicalSize},
    window::{WindowAdapter, WindowInner},
};
use oleander::{Point, Rect, Size};
use slint::{
    PhysicalSize,
    platform::{
        WindowEvent,
        software_renderer::{
            LineBufferProvider, MinimalSoftwareWindow, PhysicalRegion, Rgb565Pixel,
        },
    },
};

pub(crate) type Window = MinimalSoftwareWindow;

pub(crate) fn inner(window: &Window) -> &WindowInner {
    WindowInner::from_pub(window)
}

/// The panel's pixels to one of the design's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Scale(pub(crate) f32);

impl Scale {
    pub(crate) fn of(window: &Window) -> Self {
        Self(window.scale_factor())
    }

    pub(crate) fn pixels(self, length: f32) -> i32 {
        let scaled = length * self.0;
        (if scaled < 0.0 { scaled - 0.5 } else { scaled + 0.5 }) as i32
    }

    pub(crate) fn rect(self, rect: LogicalRect) -> Rect {
        let [left, top, right, bottom] =
            [rect.min_x(), rect.min_y(), rect.max_x(), rect.max_y()].map(|edge| self.pixels(edge));
        Rect::new(left, top, right, bottom)
    }

    pub(crate) fn logical_point(self, Point { x, y }: Point) -> LogicalPoint {
        LogicalPoint::new(x as f32, y as f32) / self.0
    }

    pub(crate) fn logical_rect(self, rect: Rect) -> LogicalRect {
        let size = LogicalSize::new(rect.width() as f32, rect.height() as f32);
        LogicalRect::new(self.logical_point(rect.origin()), size / self.0)
    }
}

/// The size that the component fixes for itself, if it does.
pub(crate) fn design_size(window: &Window) -> Option<slint::LogicalSize> {
    let component = inner(window).try_component()?;
    inner(window).ensure_tree_instantiated();
    let [width, height] = [Orientation::Horizontal, Orientation::Vertical].map(|axis| {
        let limits = ItemTreeRc::borrow_pin(&component).as_ref().layout_info(axis);
        (limits.min == limits.max && limits.min >= 1.0).then_some(limits.min)
    });
    Some(slint::LogicalSize::new(width?, height?))
}

/// Keeps the window at the size of the panel, or of a scaled design in the middle of it.
#[derive(Default)]
pub(crate) struct Fit {
    /// What the place was worked out for.
    inputs: Option<(ItemWeak, Scale, Size)>,
    place: Rect,
}

impl Fit {
    /// Where the window lies on the panel.
    pub(crate) fn place(&mut self, window: &Window, panel: Size) -> Rect {
        let scale = Scale::of(window);
        let root = inner(window).try_component().map(|tree| ItemRc::new_root(tree).downgrade());
        let inputs = Some((root.unwrap_or_default(), scale, panel));
        let is_new = self.inputs != inputs;
        if is_new {
            let design = (scale != Scale(1.0)).then(|| design_size(window)).flatten();
            let side = |design: Option<f32>, panel: u32| {
                design.map_or(panel, |side| scale.pixels(side).max(1) as u32).min(panel) as i32
            };
            let width = side(design.map(|size| size.width), panel.width);
            let height = side(design.map(|size| size.height), panel.height);
            let (x, y) = ((panel.width as i32 - width) / 2, (panel.height as i32 - height) / 2);
            (self.inputs, self.place) = (inputs, Rect::at(x, y, width, height));
        }
        resize(window, size_of(self.place), scale);
        if is_new {
            redraw(window, size_of(self.place).into());
        }
        self.place
    }
}

pub(crate) fn size_of(rect: Rect) -> Size {
    Size::new(rect.width() as u32, rect.height() as u32)
}

fn resize(window: &Window, Size { width, height }: Size, scale: Scale) {
    let physical = PhysicalSize::new(width, height);
    if slint::Window::size(window) != physical {
        window.set_size(physical);
    }
    // Slint multiplies back and truncates, which can lose the last row and column.
    let spare = if scale == Scale(1.0) { 0.0 } else { 0.01 };
    let [width, height] = [width, height].map(|side| (side as f32 + spare) / scale.0);
    let is_stale = inner(window).window_item().is_some_and(|item| {
        let item = item.as_pin_ref();
        (item.width().get(), item.height().get()) != (width, height)
    });
    if is_stale {
        let size = slint::LogicalSize::new(width, height);
        window.dispatch_event(WindowEvent::Resized { size });
    }
}

/// Whether anything that Slint drew has changed since.
pub(crate) fn has_changed(window: &Window) -> bool {
    let has_changed = window.draw_if_needed(|_| ());
    if has_changed {
        WindowAdapter::request_redraw(window);
    }
    has_changed
}

/// Has Slint draw `area` again in the next frame.
pub(crate) fn redraw(window: &Window, area: Rect) {
    if !area.is_empty() {
        // Slint rounds outwards, and this keeps an edge from slipping into the next pixel.
        let inward = if Scale::of(window) == Scale(1.0) { 0.0 } else { -0.01 };
        let area = Scale::of(window).logical_rect(area).inflate(inward, inward);
        window.renderer().mark_dirty_region(area.into());
        WindowAdapter::request_redraw(window);
    }
}

pub(crate) fn rects(region: &PhysicalRegion) -> impl Iterator<Item = Rect> {
    region.iter().map(|(at, size)| Rect::at(at.x, at.y, size.width as i32, size.height as i32))
}

/// Areas that Slint takes for drawn, and that are not. They are due again once this is dropped.
pub(crate) struct Postponed<'a> {
    window: &'a Window,
    areas: Vec<Rect>,
}

impl<'a> Postponed<'a> {
    pub(crate) fn new(window: &'a Window) -> Self {
        Self { window, areas: Vec::new() }
    }

    /// Takes on all that Slint would draw now.
    pub(crate) fn take(&mut self) {
        if inner(self.window).try_component().is_some() {
            self.window.draw_if_needed(|renderer| {
                self.areas.extend(rects(&renderer.render_by_line(NoLines)));
            });
        }
    }

    /// Leaves the areas be, as they were drawn after all.
    pub(crate) fn forget(mut self) {
        self.areas.clear();
    }
}

impl Drop for Postponed<'_> {
    fn drop(&mut self) {
        self.areas.iter().for_each(|&area| redraw(self.window, area));
    }
}

struct NoLines;

impl LineBufferProvider for NoLines {
    type TargetPixel = Rgb565Pixel;

    fn process_line(&mut self, _: usize, _: Range<usize>, _: impl FnOnce(&mut [Rgb565Pixel])) {}
}
