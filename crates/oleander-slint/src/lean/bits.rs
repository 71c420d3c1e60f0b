//! A bit for each pixel of a monochrome panel, whose pages can only be written whole.

use alloc::{vec, vec::Vec};

use oleander::{
    Point, Rect, Size,
    backend::{AsyncBackend, Backend, Palette},
    embedded_graphics::{pixelcolor::Rgb565, prelude::RgbColor},
};
use oleander_compositor::{Compositor, Damage, Scene, Tile, TileBuffer, Update};

use crate::frame::Frame;

/// Half a page of a 128-pixel panel.
const TILE: usize = 512;

#[derive(Debug)]
pub(super) struct Bits {
    new: Plane,
    held: Plane,
    panel: Size,
    damage: Damage,
    compositor: Compositor,
}

#[derive(Clone, Debug)]
struct Plane {
    size: Size,
    shift: Point,
    bytes: Vec<u8>,
}

impl Bits {
    pub(super) fn render<'a>(
        slot: &'a mut Option<Self>,
        frame: Frame<'_>,
        panel: Size,
    ) -> &'a mut Self {
        let size = frame.size;
        slot.take_if(|bits| (bits.new.size, bits.panel) != (size, panel));
        let (is_new, width) = (slot.is_none(), size.width as usize);
        let bits = slot.get_or_insert_with(|| {
            let new = Plane {
                size,
                shift: frame.shift,
                bytes: vec![0; (width * size.height as usize).div_ceil(8)],
            };
            Self {
                held: new.clone(),
                new,
                panel,
                damage: Damage::new(panel),
                compositor: Compositor::new(),
            }
        });
        if core::mem::replace(&mut bits.new.shift, frame.shift) != frame.shift {
            bits.damage.add(panel.into());
        }
        let mut line = Vec::new();
        frame.each_span(is_new, |y, columns, render| {
            line.resize(columns.len(), 0);
            render(&mut line);
            for (index, &pixel) in (y * width + columns.start..).zip(&line) {
                if let Some(byte) = bits.new.bytes.get_mut(index / 8) {
                    let lit = u8::from(Palette::Monochrome.reduce(pixel) != 0);
                    *byte = *byte & !(1 << (index % 8)) | lit << (index % 8);
                }
            }
            let span = Rect::new(columns.start as i32, y as i32, columns.end as i32, y as i32 + 1);
            bits.damage.add(span.moved(frame.shift));
        });
        bits
    }

    pub(super) fn present<B: Backend + ?Sized>(&mut self, display: &mut B) -> Result<(), B::Error> {
        if self.is_due() || display.needs_repaint() {
            let update = Update::between(&self.held, &self.new, &self.damage);
            self.compositor.present(display, update, &mut TileBuffer::<TILE>::new())?;
            self.remember();
        }
        Ok(())
    }

    pub(super) async fn present_async<B: AsyncBackend>(
        &mut self,
        display: &mut B,
    ) -> Result<(), B::Error> {
        if self.is_due() || display.needs_repaint() {
            let update = Update::between(&self.held, &self.new, &self.damage);
            self.compositor.present_async(display, update, &mut TileBuffer::<TILE>::new()).await?;
            self.remember();
        }
        Ok(())
    }

    fn is_due(&self) -> bool {
        !self.damage.is_empty() || self.compositor.needs_repaint()
    }

    fn remember(&mut self) {
        self.held.bytes.clone_from(&self.new.bytes);
        (self.held.shift, self.damage) = (self.new.shift, Damage::new(self.panel));
    }
}

impl Scene for Plane {
    fn paint(&self, tile: &mut Tile<'_>) {
        tile.fill(tile.clip(), Rgb565::BLACK);
        tile.for_each_row(Rect::from(self.size).moved(self.shift), |start, row| {
            let Point { x, y } = start - self.shift;
            for (index, pixel) in (y as usize * self.size.width as usize + x as usize..).zip(row) {
                let is_lit =
                    self.bytes.get(index / 8).is_some_and(|byte| byte >> (index % 8) & 1 == 1);
                *pixel = if is_lit { u16::MAX } else { 0 };
            }
        });
    }
}
