//! Plain embedded-graphics: clear a framebuffer, draw, and send it all. It has no anti-aliasing.

use std::convert::Infallible;

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::{
        Arc, Polyline, PrimitiveStyle, PrimitiveStyleBuilder, Rectangle, StrokeAlignment,
    },
};
use oleander::Rect;
use oleander_scenes::bench::{COUNTER_TEXT, LABELS, PAGE_ROWS, row_number};
use u8g2_fonts::{
    FontRenderer, fonts,
    types::{FontColor, HorizontalAlignment as Side, VerticalPosition},
};

use super::{Frame, chart};
use crate::wire::{SIDE, SIZE, Wire};

const TEXT: FontRenderer = FontRenderer::new::<fonts::u8g2_font_helvR10_tr>();
const DIGITS: FontRenderer = FontRenderer::new::<fonts::u8g2_font_helvB18_tn>();
const GREY: Rgb888 = Rgb888::new(0x30, 0x30, 0x30);

struct Framebuffer(Vec<u16>);

impl OriginDimensions for Framebuffer {
    fn size(&self) -> Size {
        SIZE
    }
}

impl DrawTarget for Framebuffer {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(Point { x, y }, color) in pixels {
            if (x as usize) < SIDE && (y as usize) < SIDE {
                self.0[y as usize * SIDE + x as usize] = color.into_storage();
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb565) -> Result<(), Infallible> {
        let area = area.intersection(&self.bounding_box());
        for y in area.rows() {
            self.0[y as usize * SIDE + area.top_left.x as usize..][..area.size.width as usize]
                .fill(color.into_storage());
        }
        Ok(())
    }
}

impl Framebuffer {
    fn text(
        &mut self,
        font: &FontRenderer,
        text: impl u8g2_fonts::Content,
        at: (i32, i32),
        side: Side,
    ) {
        font.render_aligned(
            text,
            at.into(),
            VerticalPosition::Center,
            side,
            FontColor::Transparent(Rgb565::WHITE),
            self,
        )
        .unwrap();
    }

    fn fill(&mut self, area: Rect, color: Rgb888) {
        let Ok(()) = self.fill_solid(&area.into(), color.into());
    }

    fn arc(&mut self, degrees: f32, color: Rgb888) {
        let style = PrimitiveStyleBuilder::new().stroke_color(color.into()).stroke_width(12);
        let style = style.stroke_alignment(StrokeAlignment::Inside).build();
        let Ok(()) = Arc::new(Point::new(18, 18), 140, 135.0.deg(), degrees.deg())
            .into_styled(style)
            .draw(self);
    }

    fn page(
        &mut self,
        title: &str,
        rows: std::ops::Range<usize>,
        highlight: Option<u32>,
        Point { x, y }: Point,
    ) {
        if let Some(row) = highlight {
            self.fill(Rect::at(x, 20 + 22 * row as i32, 176, 22), Rgb888::new(0, 0x60, 0xC0));
        }
        for (y, index) in (y + 31..).step_by(22).zip(rows).filter(|(y, _)| (9..187).contains(y)) {
            self.text(&TEXT, LABELS[index % 10], (x + 6, y), Side::Left);
            self.text(&TEXT, format_args!("{}", row_number(index)), (x + 170, y), Side::Right);
        }
        self.fill(Rect::at(x, 0, 176, 20), GREY);
        self.text(&TEXT, title, (x + 88, 10), Side::Center);
    }
}

pub fn start(scene: &str, wire: Wire) -> Frame {
    let draw: fn(&mut Framebuffer, u32) = match scene {
        "readout" => |buffer, step| {
            buffer.text(&TEXT, COUNTER_TEXT[0], (88, 11), Side::Center);
            buffer.text(&DIGITS, format_args!("{}", 1000 + step), (88, 66), Side::Center);
            (1..4).for_each(|line| {
                buffer.text(&TEXT, COUNTER_TEXT[line], (6, 99 + 22 * line as i32), Side::Left)
            });
        },
        "gauge" => |buffer, step| {
            buffer.arc(270.0, GREY);
            buffer.arc(2.7 * step as f32, Rgb888::new(0, 0xC0, 0xFF));
            buffer.text(&DIGITS, format_args!("{step}"), (88, 88), Side::Center);
        },
        "menu-step" => {
            |buffer, step| buffer.page("Settings", 0..PAGE_ROWS, Some(step), Point::zero())
        }
        "menu-scroll" => {
            |buffer, step| buffer.page("Settings", 0..50, None, Point::new(0, -2 * step as i32))
        }
        "chart" => |buffer, step| {
            let points: [_; 160] =
                std::array::from_fn(|x| Point::new(8 + x as i32, 38 + chart::row(step, x as u32)));
            let Ok(()) = Polyline::new(&points)
                .into_styled(PrimitiveStyle::with_stroke(Rgb565::GREEN, 1))
                .draw(buffer);
        },
        _ => |buffer, step| {
            buffer.page("Settings", 0..PAGE_ROWS, Some(0), Point::new(-8 * step as i32, 0));
            buffer.page(
                "Display",
                PAGE_ROWS..2 * PAGE_ROWS,
                Some(0),
                Point::new(176 - 8 * step as i32, 0),
            );
        },
    };
    let mut buffer = Framebuffer(vec![0; SIDE * SIDE]);
    Box::new(move |step| {
        buffer.0.fill(0);
        draw(&mut buffer, step);
        wire.pixels(SIZE.into(), &buffer.0, SIDE);
        wire.windows(1);
    })
}
