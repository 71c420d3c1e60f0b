//! One frame as a series of steps for a backend. Nothing here does I/O.

use embedded_graphics_core::{geometry::Point, pixelcolor::raw::RawU16};
use oleander_backend::{Axis, Capabilities, Operation, PageGrid, Palette, Window};

use crate::{
    Damage, Rect, Scene, Tile,
    damage::{MERGE_SLACK, Motion, panel_rect},
    plan::{
        movement::{Hardware, Movement},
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

/// What a move uncovers is written before the move is shown, so that hidden memory never is.
#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Move,
    Uncovered,
    Repair,
}

pub(crate) struct Frame<'a> {
    phase: Phase,
    /// The price of opening a window.
    overhead: i32,
    new: &'a dyn Scene,
    /// What the panel held before the frame, if that is known.
    old: Option<(&'a dyn Scene, &'a Damage)>,
    tiles: TilePair<'a>,
    capabilities: &'a Capabilities,
    panel: Rect,
    tile: Rect,
    tiling: Tiling,
    fill: Option<Price>,
    operation: Option<Operation>,
    movement: Option<Movement>,
    /// What is still to be compared.
    regions: RectSet,
    /// What is still to be sent of the current tile, in its own coordinates.
    windows: RectSet,
}

impl<'a> Frame<'a> {
    #[inline(always)]
    pub(crate) fn new(
        new: &'a dyn Scene,
        old: Option<(&'a dyn Scene, &'a Damage)>,
        capabilities: &'a Capabilities,
        tiles: TilePair<'a>,
    ) -> Self {
        let write = capabilities.write();
        Self {
            phase: Phase::Repair,
            overhead: Price::new(write, write).fixed,
            new,
            old,
            tiles,
            capabilities,
            panel: panel_rect(capabilities.size()),
            tile: Rect::EMPTY,
            tiling: Tiling::default(),
            fill: capabilities.fill().map(|cost| Price::new(cost, write)),
            operation: None,
            movement: None,
            regions: RectSet::new(),
            windows: RectSet::new(),
        }
    }

    pub(crate) fn motion(&self) -> Option<Motion> {
        self.old?.1.motion
    }

    pub(crate) fn movement(&self, hardware: Hardware, motion: &Motion) -> Option<Movement> {
        Movement::new(hardware, motion, self.capabilities, &self.panel)
    }

    /// Starts the frame from the beginning, with this help from the chip.
    pub(crate) fn start(&mut self, movement: Option<Movement>) {
        self.phase = if movement.is_some() { Phase::Move } else { Phase::Repair };
        (self.movement, self.operation) = (movement, None);
        self.tiling = Tiling::default();
        self.regions.clear();
        self.windows.clear();
        let Some((_, damage)) = self.old else {
            return self.add_region(self.panel, &Rect::EMPTY);
        };
        let exact = damage.exact_motion();
        let area = exact.map_or(Rect::EMPTY, |motion| motion.area);
        let mut band = Rect::EMPTY;
        if let Some(movement) = movement {
            // What the chip moved and the scene did not, such as a title bar, is repaired first.
            self.add_region(movement.kept, &area.intersection(&area.moved(movement.by)));
            band = movement.band;
        }
        self.add_region(area, &band);
        for &rect in damage.rects.as_slice() {
            self.add_region(rect, &Rect::EMPTY);
        }
    }

    fn add_region(&mut self, region: Rect, except: &Rect) {
        for part in &region.intersection(&self.panel).around(except) {
            self.regions.add(to_pages(*part, self.pages()), MERGE_SLACK);
        }
    }

    /// The pages as they lie once the chip has scrolled.
    fn pages(&self) -> Option<PageGrid> {
        let pages = self.capabilities.pages()?;
        let by = self.movement.filter(|movement| movement.hardware != Hardware::Copy);
        let by = by.map_or(Point::zero(), |movement| movement.by);
        let shift = if pages.axis() == Axis::Vertical { by.y } else { by.x };
        Some(PageGrid::new(pages.axis(), pages.phase().wrapping_add(shift as u8)))
    }

    /// The price of the whole frame with this movement, or some price over `limit`.
    pub(crate) fn price(&mut self, movement: Option<Movement>, limit: i32) -> i32 {
        self.start(movement);
        let mut price = movement.map_or(0, |movement| movement.price);
        while price <= limit && self.advance() {
            self.operation = None;
            while let Some((area, solid)) = self.next_piece() {
                price += match self.fill.zip(solid) {
                    Some((fill, _)) => fill.of(area.pixels()),
                    None => self.overhead + area.pixels(),
                };
            }
        }
        price
    }

    /// Paints and compares until there are steps to take. False when the frame is complete.
    pub(crate) fn advance(&mut self) -> bool {
        while self.windows.as_slice().is_empty() && self.operation.is_none() {
            if let Some(tile) = self.tiling.next() {
                self.compare(tile);
                continue;
            }
            let region = match (self.phase, &self.movement) {
                (Phase::Move, Some(movement)) => {
                    (self.phase, self.operation) = (Phase::Uncovered, Some(movement.operation()));
                    to_pages(movement.uncovered(), self.pages())
                }
                (Phase::Uncovered, Some(movement)) => {
                    self.phase = Phase::Repair;
                    self.operation =
                        (movement.hardware != Hardware::Copy).then_some(Operation::Reveal);
                    continue;
                }
                _ => match self.regions.remove(0) {
                    Some(region) => region,
                    None => return false,
                },
            };
            self.tiling = Tiling::new(region, self.tiles.new.len(), self.pages());
        }
        true
    }

    /// The next of the steps that [`advance`](Self::advance) found.
    pub(crate) fn step(&mut self) -> Option<Step<'_>> {
        if let Some(operation) = self.operation.take() {
            return Some(Step::Apply(operation));
        }
        let (piece, solid) = self.next_piece()?;
        let area = piece.moved(self.tile.origin()).into();
        if let Some(color) = solid {
            return Some(Step::Apply(Operation::Fill { area, color: RawU16::new(color).into() }));
        }
        let stride = stride(&self.tile);
        let pixels = self.tiles.new.get(piece.top as usize * stride + piece.left as usize..)?;
        Window::new(area, pixels, stride).map(Step::Write)
    }

    /// The next part of the tile to send, with its colour if it is to be filled.
    fn next_piece(&mut self) -> Option<(Rect, Option<u16>)> {
        let window = self.windows.remove(0)?;
        if let Some(fill) = self.fill.filter(|_| self.windows.room() >= 2)
            && self.capabilities.pages().is_none()
            && let Some(solid) =
                solids::best(self.tiles.new, stride(&self.tile), &window, (fill, self.overhead))
        {
            for rest in window.around(&solid.area).iter().filter(|rest| !rest.is_empty()) {
                self.windows.push(*rest);
            }
            return Some((solid.area, Some(solid.color)));
        }
        Some((window, None))
    }

    fn compare(&mut self, tile: Rect) {
        self.tile = tile;
        let length = stride(&tile) * tile.height() as usize;
        let (Some(new), Some(held)) =
            (self.tiles.new.get_mut(..length), self.tiles.held.get_mut(..length))
        else {
            return;
        };
        let (scene, capabilities, panel) = (self.new, self.capabilities, &self.panel);
        paint(new, &tile, capabilities, panel, &|tile| scene.paint(tile));

        let uncovering = self.phase == Phase::Uncovered;
        let movement = self.movement.as_ref();
        let unknown = uncovering && movement.is_some_and(|movement| movement.incoming.is_none());
        let Some((old, _)) = self.old.filter(|_| !unknown) else {
            return self.windows.push(Rect::at(0, 0, tile.width(), tile.height()));
        };
        paint(held, &tile, capabilities, panel, &|tile| {
            let Some(movement) = movement else {
                return old.paint(tile);
            };
            let uncovered = match movement.incoming {
                Some(shift) if uncovering => (old, shift),
                _ => (scene, Point::zero()),
            };
            let clip = tile.clip();
            if clip.intersection(&movement.band) != clip {
                old.paint(tile);
            }
            let parts = [(movement.kept, (old, movement.by)), (movement.uncovered(), uncovered)];
            for (area, (scene, shift)) in parts {
                if let Some(mut part) = tile.shifted(area, shift) {
                    scene.paint(&mut part);
                }
            }
        });
        let pages = capabilities.pages().map(|pages| pages.axis());
        windows::cover(&mut self.windows, (new, held), &tile, self.overhead, pages);
    }
}

/// Paints `picture` as the panel would store it.
fn paint(
    pixels: &mut [u16],
    area: &Rect,
    capabilities: &Capabilities,
    panel: &Rect,
    picture: &dyn Fn(&mut Tile<'_>),
) {
    let mut tile = Tile::new(pixels, stride(area), *area);
    // A page that straddles the panel's edge holds lines from the opposite edge.
    let once_round = match capabilities.pages().map(|pages| pages.axis()) {
        None => None,
        Some(Axis::Horizontal) => Some(Point::new(panel.right, 0)),
        Some(Axis::Vertical) => Some(Point::new(0, panel.bottom)),
    };
    match once_round {
        None => picture(&mut tile),
        Some(once_round) => {
            for shift in [-once_round, Point::zero(), once_round] {
                if let Some(mut part) = tile.shifted(panel.moved(shift), shift) {
                    picture(&mut part);
                }
            }
        }
    }
    let palette = capabilities.palette();
    if palette != Palette::Rgb565 {
        pixels.iter_mut().for_each(|pixel| *pixel = palette.reduce(*pixel));
    }
}
