//! Gives LVGL our own glyphs, in the format of its built-in fonts.

use alloc::{boxed::Box, string::ToString, vec, vec::Vec};
use core::{convert::Infallible, mem::zeroed, ops::RangeInclusive};

use lightvgl_sys::*;
use oleander::{
    Font,
    backend::{Backend, Capabilities, Window},
    embedded_graphics::{prelude::PointsIter, primitives::Rectangle},
    prelude::*,
};

const MARGIN: i32 = 8;
const SIZE: Size = Size::new(64, 64);

/// The coverage of each pixel, from 0 to 15.
struct Levels(Vec<u8>);

impl Backend for Levels {
    type Error = Infallible;

    fn capabilities(&self) -> Capabilities {
        Capabilities::new(SIZE)
    }

    fn write(&mut self, window: Window<'_>) -> Result<(), Infallible> {
        for (at, pixel) in window.area().points().zip(window.rows().flatten()) {
            self.0[(64 * at.y + at.x) as usize] = (((pixel >> 5 & 63) * 15 + 31) / 63) as u8;
        }
        Ok(())
    }
}

#[derive(Clone, PartialEq)]
struct Specimen(char, &'static Font);

impl Widget for Specimen {
    fn paint(&self, canvas: &mut Canvas) {
        // The capitals stand on row 40.
        let cap = self.1.cap_height() as i32;
        let area = Rect::new(MARGIN, 40 - cap - 16, 64, 40 + 16);
        canvas.text(area, &self.0.to_string(), TextStyle::new(Color::Text).font(self.1));
    }
}

/// The tables live for the rest of the run. On a device they would be in flash.
pub fn convert(font: &'static Font, characters: RangeInclusive<char>) -> *const lv_font_t {
    // SAFETY: these are C structs of numbers, pointers and nullable function pointers.
    let (blank, mut map, mut tables, mut converted): (
        lv_font_fmt_txt_glyph_dsc_t,
        lv_font_fmt_txt_cmap_t,
        lv_font_fmt_txt_dsc_t,
        lv_font_t,
    ) = unsafe { zeroed() };
    let (mut glyphs, mut bitmap) = (vec![blank], Vec::new());
    let (mut ascent, mut descent) = (0, 0);
    for character in characters.clone() {
        let mut display = Levels(vec![0; 64 * 64]);
        let Ok(_) = Ui::new(themes::NIGHT, Specimen(character, font))
            .present(&mut display, Instant::default());
        let level = |at: Point| display.0[(64 * at.y + at.x) as usize];
        let inked = Rectangle::new(Point::zero(), SIZE)
            .points()
            .filter(|&at| level(at) > 0)
            .map(|at| (at, at));
        let corners = inked.reduce(|a, b| (a.0.component_min(b.0), a.1.component_max(b.1)));
        let ink = corners
            .map_or(Rectangle::new(Point::new(MARGIN, 40), Size::zero()), |(low, high)| {
                Rectangle::with_corners(low, high)
            });
        let mut glyph = blank;
        glyph.set_bitmap_index(bitmap.len() as u32);
        glyph.set_adv_w(16 * font.width(&character.to_string()));
        (glyph.box_w, glyph.box_h) = (ink.size.width as u8, ink.size.height as u8);
        (glyph.ofs_x, glyph.ofs_y) =
            ((ink.top_left.x - MARGIN) as i8, (40 - Rect::from(ink).bottom()) as i8);
        glyphs.push(glyph);
        // As in LVGL's own converter, the line is just as tall as the glyphs.
        ascent = ascent.max(i32::from(glyph.ofs_y) + i32::from(glyph.box_h));
        descent = descent.max(-i32::from(glyph.ofs_y));
        let levels: Vec<_> = ink.points().map(level).collect();
        bitmap.extend(levels.chunks(2).map(|pair| pair[0] << 4 | pair.get(1).unwrap_or(&0)));
    }
    (map.range_start, map.range_length, map.glyph_id_start) =
        (*characters.start() as u32, characters.count() as u16, 1);
    map.type_ = lv_font_fmt_txt_cmap_type_t_LV_FONT_FMT_TXT_CMAP_FORMAT0_TINY;
    (tables.glyph_bitmap, tables.glyph_dsc, tables.cmaps) =
        (bitmap.leak().as_ptr(), glyphs.leak().as_ptr(), Box::leak(Box::new(map)));
    tables.set_cmap_num(1);
    tables.set_bpp(4);
    converted.get_glyph_dsc = Some(lv_font_get_glyph_dsc_fmt_txt);
    converted.get_glyph_bitmap = Some(lv_font_get_bitmap_fmt_txt);
    (converted.line_height, converted.base_line) = (ascent + descent, descent);
    converted.dsc = Box::into_raw(Box::new(tables)).cast();
    Box::leak(Box::new(converted))
}
