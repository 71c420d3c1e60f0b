//! A frame in which something moved, with the chip's help or without.

use embedded_graphics_core::geometry::Point;
use oleander_backend::{Axis, Operation, PageGrid};

use super::Frame;
use crate::{
    Damage, Rect,
    damage::Motion,
    plan::{
        choice::{Verdict, choose},
        movement::{self, Hardware, Movement},
    },
    tiling::{Tiling, stride, to_pages},
};

/// What a move uncovers is written before the move is shown, so that hidden memory never is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Phase {
    Move,
    Uncovered,
    Repair,
}

/// The code of this module, which a [`Damage`] points to once it is told of a motion.
#[derive(Debug)]
pub(crate) struct Mover {
    pub(super) plan: fn(&mut Frame<'_>, &mut Option<Verdict>),
    pub(super) next_phase: fn(&mut Frame<'_>),
    /// Paints what the panel holds of the tile. False if that is unknown.
    pub(super) paint_held: fn(&mut Frame<'_>) -> bool,
}

pub(crate) static MOVER: Mover = Mover {
    plan: |frame, verdict| {
        let movement = choose(frame, verdict);
        frame.start(movement);
    },
    next_phase: |frame| frame.next_phase(),
    paint_held: |frame| frame.paint_held(),
};

impl Frame<'_> {
    pub(crate) fn motion(&self) -> Option<Motion> {
        self.old?.1.motion
    }

    pub(crate) fn movement(&self, hardware: Hardware, motion: &Motion) -> Option<Movement> {
        let capabilities = self.painter.capabilities;
        match hardware {
            Hardware::Copy => self.copy?(motion, capabilities),
            _ => movement::by_ring(hardware, motion, capabilities, &self.painter.panel),
        }
    }

    /// Starts the frame from the beginning, with this help from the chip.
    fn start(&mut self, movement: Option<Movement>) {
        (self.phase, self.movement, self.operation) = (Phase::Repair, movement, None);
        (self.tiling, self.pages) = (Tiling::default(), self.painter.capabilities.pages());
        self.regions.clear();
        self.windows.clear();
        let exact = self.old.and_then(|(_, damage)| damage.exact_motion());
        let area = exact.map_or(Rect::EMPTY, |motion| motion.area);
        let mut band = Rect::EMPTY;
        if let Some(movement) = &movement {
            if let Some(pages) = self.pages.as_mut().filter(|_| movement.hardware != Hardware::Copy)
            {
                let lines =
                    if pages.axis() == Axis::Vertical { movement.by.y } else { movement.by.x };
                *pages = PageGrid::new(pages.axis(), pages.phase().wrapping_add(lines as u8));
            }
            (self.phase, band) = (Phase::Move, movement.band);
            // What the chip moved and the scene did not, such as a title bar, is repaired first.
            self.add_around(&movement.kept, &area.intersection(&area.moved(movement.by)));
        }
        self.add_around(&area, &band);
        self.add_damage();
    }

    fn add_around(&mut self, region: &Rect, hole: &Rect) {
        for part in &region.around(hole) {
            self.add_region(part);
        }
    }

    /// The price of the whole frame with this movement, or some price over `limit`.
    pub(crate) fn price(&mut self, movement: Option<Movement>, limit: i32) -> i32 {
        self.start(movement);
        let mut price = movement.map_or(0, |movement| movement.price);
        while price <= limit && self.advance() {
            self.operation = None;
            while let Some(mut piece) = self.windows.remove(0) {
                let solid = self.take_solid.and_then(|take| take(self, &mut piece));
                price += match solid.and_then(|_| self.fill_price()) {
                    Some(fill) => fill.of(piece.pixels()),
                    None => self.overhead + piece.pixels(),
                };
            }
        }
        price
    }

    fn next_phase(&mut self) {
        match (core::mem::replace(&mut self.phase, Phase::Repair), &self.movement) {
            (Phase::Move, Some(movement)) => {
                (self.phase, self.operation) = (Phase::Uncovered, Some(movement.operation()));
                self.cut_into_tiles(to_pages(movement.uncovered(), self.pages));
            }
            (_, Some(movement)) if movement.hardware != Hardware::Copy => {
                self.operation = Some(Operation::Reveal)
            }
            _ => {}
        }
    }

    fn paint_held(&mut self) -> bool {
        let Some((old, damage)) = self.old else { return false };
        let incoming = self.movement.map(|movement| movement.incoming);
        let uncovered = match (self.phase, incoming) {
            (Phase::Uncovered, Some(None)) => return false,
            (Phase::Uncovered, Some(Some(shift))) => (old, shift),
            _ => (self.new, Point::zero()),
        };
        let rest = self
            .offset_in_new_tile(damage)
            .map_or(self.tile, |offset| self.copy_from_new_tile(offset));
        self.painter.paint(self.tiles.held, &self.tile, &|tile| {
            let is_whole = rest == self.tile;
            let Some(mut tile) = tile.clipped(if is_whole { tile.clip() } else { rest }) else {
                return;
            };
            let Some(movement) = &self.movement else { return old.paint(&mut tile) };
            if !movement.band.contains(&tile.clip()) {
                old.paint(&mut tile);
            }
            for (area, (scene, shift)) in
                [(movement.kept, (old, movement.by)), (movement.uncovered(), uncovered)]
            {
                if let Some(mut part) = tile.shifted(area, shift) {
                    scene.paint(&mut part);
                }
            }
        });
        true
    }

    /// Where only the scene moved, or only the chip, the panel holds the new picture displaced.
    /// This is how far from each held pixel its twin in the new tile lies.
    fn offset_in_new_tile(&self, damage: &Damage) -> Option<Point> {
        let tile = &self.tile;
        let motion = damage
            .exact_motion()
            .filter(|_| !damage.rects.iter().any(|rect| rect.intersects(tile)))?;
        match &self.movement {
            None => motion.area.contains(tile).then_some(motion.by),
            Some(Movement { kept, by, .. }) => {
                (kept.contains(tile) && !motion.area.intersects(tile)).then_some(-*by)
            }
        }
    }

    /// Returns the part of the tile that is left to paint.
    fn copy_from_new_tile(&mut self, offset: Point) -> Rect {
        let (tile, stride) = (self.tile, stride(&self.tile));
        // The rows are copied as one: what crosses their ends is painted over.
        let distance = offset.y * stride as i32 + offset.x;
        let (from, to) = (distance.max(0) as usize, (-distance).max(0) as usize);
        let length = (stride * tile.height() as usize).saturating_sub(from + to);
        if let (Some(source), Some(target)) =
            (self.tiles.new.get(from..from + length), self.tiles.held.get_mut(to..to + length))
        {
            target.copy_from_slice(source);
        }
        tile.first_outside(&tile.moved(-offset))
    }
}
