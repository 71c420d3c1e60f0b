//! One frame as a series of steps for a backend. Nothing here does I/O.
//!
//! What only some programs need (motion, fills, pages) is reached through function pointers, which
//! are set where it is asked for. A program that never asks does not link it.

pub(crate) mod moving;
mod painting;

use embedded_graphics_core::{geometry::Size, pixelcolor::raw::RawU16, primitives::Rectangle};
use oleander_backend::{Capabilities, Operation, PageGrid, Window};

use self::{
    moving::{Mover, Phase},
    painting::{Painter, Wrap},
};
use crate::{
    Damage, Rect, Scene,
    damage::{MERGE_SLACK, panel_rect},
    plan::{
        choice::Verdict,
        movement::{self, Movement, PlanCopy},
        prices::Price,
        solids, windows,
    },
    rect_set::RectSet,
    tile_buffer::TilePair,
    tiling::{Tiling, stride, to_pages},
};

pub(crate) enum Step<'a> {
    Write(Window<'a>),
    Apply(Operation),
}

/// Takes from a window the part that is best filled, and leaves the rest to be sent.
type TakeSolid = fn(&mut Frame<'_>, &mut Rect) -> Option<u16>;

/// The code for hardware that only some chips have.
pub(crate) struct Extras {
    take_solid: Option<TakeSolid>,
    copy: Option<PlanCopy>,
    wrap: Option<Wrap>,
}

impl Extras {
    /// By value and always inlined, so that what a chip is known to lack folds away.
    #[inline(always)]
    pub(crate) fn of(capabilities: Capabilities) -> Self {
        let is_paged = capabilities.pages().is_some();
        Self {
            take_solid: if capabilities.fill().is_some() && !is_paged {
                Some(take_solid)
            } else {
                None
            },
            copy: if capabilities.copy().is_some() { Some(movement::by_copy) } else { None },
            wrap: if is_paged { Some(painting::wrap) } else { None },
        }
    }
}

#[repr(C)] // The large fields go last, so that a Cortex-M0 reaches the others with short offsets.
pub(crate) struct Frame<'a> {
    phase: Phase,
    /// The pages as they lie once the chip has scrolled.
    pages: Option<PageGrid>,
    /// The price of opening a window.
    overhead: i32,
    new: &'a dyn Scene,
    /// What the panel held before the frame, if that is known.
    old: Option<(&'a dyn Scene, &'a Damage)>,
    mover: Option<&'static Mover>,
    take_solid: Option<TakeSolid>,
    copy: Option<PlanCopy>,
    painter: Painter<'a>,
    tiles: TilePair<'a>,
    tile: Rect,
    operation: Option<Operation>,
    tiling: Tiling,
    movement: Option<Movement>,
    /// What is still to be sent of the current tile, in its own coordinates.
    windows: RectSet,
    /// What is still to be compared.
    regions: RectSet,
}

impl<'a> Frame<'a> {
    #[inline(always)]
    pub(crate) fn new(
        new: &'a dyn Scene,
        old: Option<(&'a dyn Scene, &'a Damage)>,
        capabilities: &'a Capabilities,
        extras: Extras,
        tiles: TilePair<'a>,
    ) -> Self {
        let (write, pages) = (capabilities.write(), capabilities.pages());
        Self {
            phase: Phase::Repair,
            pages,
            overhead: Price::new(write, write).fixed,
            new,
            old,
            mover: old.and_then(|(_, damage)| damage.mover),
            take_solid: extras.take_solid,
            copy: extras.copy,
            painter: Painter {
                capabilities,
                wrap: extras.wrap,
                panel: panel_rect(capabilities.size()),
            },
            tiles,
            tile: Rect::EMPTY,
            operation: None,
            tiling: Tiling::default(),
            movement: None,
            windows: RectSet::EMPTY,
            regions: RectSet::EMPTY,
        }
    }

    /// Decides what help to take from the chip, and what to compare.
    pub(crate) fn plan(&mut self, verdict: &mut Option<Verdict>) {
        match self.mover {
            Some(mover) => (mover.plan)(self, verdict),
            None => {
                *verdict = None;
                self.add_damage();
            }
        }
    }

    fn add_damage(&mut self) {
        let panel = self.painter.panel;
        match self.old {
            None => self.add_region(&panel),
            // Damage is merged already, so with nothing to add to it, it is taken as it is.
            Some((_, damage))
                if self.regions.is_empty() && self.pages.is_none() && damage.panel == panel =>
            {
                self.regions.clone_from(&damage.rects);
            }
            Some((_, damage)) => damage.rects.iter().for_each(|rect| self.add_region(&rect)),
        }
    }

    fn add_region(&mut self, region: &Rect) {
        self.regions
            .add(to_pages(region.intersection(&self.painter.panel), self.pages), MERGE_SLACK);
    }

    fn cut_into_tiles(&mut self, region: Rect) {
        self.tiling = Tiling::new(region, self.tiles.new.len(), self.pages);
    }

    /// Paints and compares until there are steps to take. False when the frame is complete.
    pub(crate) fn advance(&mut self) -> bool {
        while self.windows.is_empty() && self.operation.is_none() {
            if let Some(tile) = self.tiling.next() {
                self.tile = tile;
                self.compare();
            } else if let Some(mover) = self.mover.filter(|_| self.phase != Phase::Repair) {
                (mover.next_phase)(self);
            } else if let Some(region) = self.regions.remove(0) {
                self.cut_into_tiles(region);
            } else {
                return false;
            }
        }
        true
    }

    /// The next of the steps that [`advance`](Self::advance) found.
    pub(crate) fn step(&mut self) -> Option<Step<'_>> {
        if let Some(operation) = self.operation.take() {
            return Some(Step::Apply(operation));
        }
        let mut piece = self.windows.remove(0)?;
        let solid = self.take_solid.and_then(|take| take(self, &mut piece));
        // A window lies in its tile, so it needs none of the clamping in `Rect::moved`.
        let area = Rectangle::new(
            piece.origin() + self.tile.origin(),
            Size::new((piece.right - piece.left) as u32, (piece.bottom - piece.top) as u32),
        );
        if let Some(color) = solid {
            return Some(Step::Apply(Operation::Fill { area, color: RawU16::new(color).into() }));
        }
        let stride = stride(&self.tile);
        let pixels = self.tiles.new.get(piece.top as usize * stride + piece.left as usize..)?;
        Window::new(area, pixels, stride).map(Step::Write)
    }

    fn compare(&mut self) {
        let (tile, new) = (self.tile, self.new);
        self.painter.paint(self.tiles.new, &tile, &|tile| new.paint(tile));
        let is_known = match (self.old, self.mover) {
            (Some(_), Some(mover)) => (mover.paint_held)(self),
            (Some((old, damage)), None) if !damage.replaced.contains(&tile) => {
                self.painter.paint(self.tiles.held, &tile, &|tile| old.paint(tile));
                true
            }
            _ => false,
        };
        if is_known {
            let pages = self.pages.map(|pages| pages.axis());
            windows::cover(
                &mut self.windows,
                (self.tiles.new, self.tiles.held),
                &tile,
                self.overhead,
                pages,
            );
        } else {
            self.windows.push(&Rect::at(0, 0, tile.width(), tile.height()));
        }
    }

    fn fill_price(&self) -> Option<Price> {
        let capabilities = self.painter.capabilities;
        capabilities.fill().map(|cost| Price::new(cost, capabilities.write()))
    }
}

fn take_solid(frame: &mut Frame<'_>, window: &mut Rect) -> Option<u16> {
    let prices = (frame.fill_price().filter(|_| frame.windows.room() >= 2)?, frame.overhead);
    let solid = solids::best(frame.tiles.new, stride(&frame.tile), window, prices)?;
    for rest in window.around(&solid.area).iter().filter(|rest| !rest.is_empty()) {
        frame.windows.push(rest);
    }
    *window = solid.area;
    Some(solid.color)
}
