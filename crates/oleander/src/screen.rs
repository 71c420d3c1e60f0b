//! The root widget as a scene for the compositor.

use embedded_graphics::geometry::{Point, Size};
use oleander_compositor::{Damage, Rect, Scene, Tile};

use crate::{Canvas, Changes, Color, Theme, widget::node::Node};

/// All but the widgets that decides the picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Look {
    pub(crate) theme: Theme,
    pub(crate) size: Size,
    pub(crate) shift: Point,
}

pub(crate) struct Screen<'a> {
    pub(crate) root: &'a dyn Node,
    pub(crate) look: &'a Look,
}

impl Screen<'_> {
    fn place(&self) -> Rect {
        Rect::from(self.look.size).moved(self.look.shift)
    }

    pub(crate) fn add_damage(&self, old: &Screen<'_>, damage: &mut Damage) {
        let (look, panel) = (self.look, Rect::from(self.look.size));
        if look.theme != old.look.theme {
            return damage.add(panel);
        }
        let mut changes =
            Changes { damage, theme: &look.theme, place: panel, clip: panel, carried: false };
        changes.moved_exactly(panel, look.shift - old.look.shift, &mut |changes| {
            changes.part(self.place(), self.root, old.root);
        });
    }
}

impl Scene for Screen<'_> {
    fn paint(&self, tile: &mut Tile<'_>) {
        let Look { theme, size, shift } = self.look;
        tile.fill(tile.clip(), theme.color(Color::Background));
        if let Some(tile) = tile.shifted(self.place(), *shift) {
            self.root.paint(&mut Canvas { tile, theme, size: *size });
        }
    }
}
