//! The six scenes in LVGL 9, for the host and the Pico alike.
//!
//! SAFETY, throughout: there is one thread, LVGL is started first, and a scene's objects outlive
//! its closure.
#![allow(unsafe_op_in_unsafe_fn)]

#[path = "lvgl_font.rs"]
mod font;

use alloc::{boxed::Box, ffi::CString, string::ToString};
use core::{ops::Range, ptr::null_mut};

use lightvgl_sys::*;
use oleander::{Rect, fonts};
use oleander_scenes::bench::{COUNTER_TEXT, LABELS, PAGE_ROWS, row_number, sample};

type Object = *mut lv_obj_t;

/// Our own glyphs, in LVGL's format.
#[derive(Clone, Copy)]
pub struct Fonts {
    text: *const lv_font_t,
    digits: *const lv_font_t,
}

impl Fonts {
    pub fn convert() -> Self {
        Self {
            text: font::convert(&fonts::INTER_14, ' '..='~'),
            digits: font::convert(&fonts::INTER_DIGITS_28, '0'..='9'),
        }
    }
}

/// Builds a scene on the empty active screen, and returns what makes its steps.
pub unsafe fn build(name: &str, fonts: Fonts) -> Box<dyn FnMut(u32)> {
    let screen = lv_screen_active();
    fill(screen, 0);
    lv_obj_set_scrollbar_mode(screen, lv_scrollbar_mode_t_LV_SCROLLBAR_MODE_OFF);
    lv_obj_set_style_text_font(screen, fonts.text, 0);
    lv_obj_set_style_text_color(screen, lv_color_hex(0xFFFFFF), 0);
    scene(name, screen, fonts.digits)
}

unsafe fn fill(object: Object, rgb: u32) {
    lv_obj_set_style_bg_color(object, lv_color_hex(rgb), 0);
    lv_obj_set_style_bg_opa(object, 255, 0);
}

unsafe fn panel(parent: Object, area: Rect) -> Object {
    let object = lv_obj_create(parent);
    lv_obj_set_pos(object, area.left(), area.top());
    lv_obj_set_size(object, area.width(), area.height());
    lv_obj_set_scrollbar_mode(object, lv_scrollbar_mode_t_LV_SCROLLBAR_MODE_OFF);
    object
}

unsafe fn label(parent: Object, text: &str, align: lv_align_t, x: i32, y: i32) -> Object {
    let label = lv_label_create(parent);
    lv_label_set_text(label, CString::new(text).unwrap().as_ptr());
    lv_obj_align(label, align, x, y);
    label
}

unsafe fn number(parent: Object, font: *const lv_font_t, y: i32) -> impl Fn(u32) {
    let label = label(parent, "", lv_align_t_LV_ALIGN_CENTER, 0, y);
    lv_obj_set_style_text_font(label, font, 0);
    move |value| lv_label_set_text_fmt(label, c"%d".as_ptr(), value)
}

/// The page, its list and its highlight, if it has one.
unsafe fn page(
    screen: Object,
    title: &str,
    rows: Range<usize>,
    is_highlighted: bool,
) -> [Object; 3] {
    let page = panel(screen, Rect::at(0, 0, 176, 176));
    let (bar, list) =
        (panel(page, Rect::at(0, 0, 176, 20)), panel(page, Rect::at(0, 20, 176, 156)));
    fill(bar, 0x303030);
    label(bar, title, lv_align_t_LV_ALIGN_CENTER, 0, 0);
    let mut highlight = null_mut();
    if is_highlighted {
        highlight = panel(list, Rect::at(0, 0, 176, 22));
        fill(highlight, 0x0060C0);
    }
    for (y, index) in (2..).step_by(22).zip(rows) {
        label(list, LABELS[index % 10], lv_align_t_LV_ALIGN_TOP_LEFT, 6, y);
        label(list, &row_number(index).to_string(), lv_align_t_LV_ALIGN_TOP_RIGHT, -6, y);
    }
    [page, list, highlight]
}

unsafe fn gauge(screen: Object) -> Object {
    let arc = lv_arc_create(screen);
    lv_obj_set_size(arc, 140, 140);
    lv_obj_center(arc);
    for (part, rgb) in [(lv_part_t_LV_PART_MAIN, 0x303030), (lv_part_t_LV_PART_INDICATOR, 0x00C0FF)]
    {
        lv_obj_set_style_arc_color(arc, lv_color_hex(rgb), part);
        lv_obj_set_style_arc_width(arc, 12, part);
        lv_obj_set_style_arc_rounded(arc, true, part);
    }
    arc
}

unsafe fn chart(screen: Object) -> impl Fn(u32) {
    let chart = lv_chart_create(screen);
    lv_obj_set_size(chart, 160, 100);
    lv_obj_center(chart);
    lv_chart_set_div_line_count(chart, 0, 0);
    lv_chart_set_point_count(chart, 160);
    lv_obj_set_style_line_width(chart, 1, lv_part_t_LV_PART_ITEMS);
    let series =
        lv_chart_add_series(chart, lv_color_hex(0x00FF00), lv_chart_axis_t_LV_CHART_AXIS_PRIMARY_Y);
    (0..159).for_each(|index| lv_chart_set_next_value(chart, series, sample(index)));
    move |step| lv_chart_set_next_value(chart, series, sample(159 + step))
}

unsafe fn scene(name: &str, screen: Object, digits: *const lv_font_t) -> Box<dyn FnMut(u32)> {
    match name {
        "readout" => {
            label(screen, COUNTER_TEXT[0], lv_align_t_LV_ALIGN_TOP_MID, 0, 2);
            (1..4).for_each(|line| {
                _ = label(
                    screen,
                    COUNTER_TEXT[line],
                    lv_align_t_LV_ALIGN_TOP_LEFT,
                    6,
                    90 + 22 * line as i32,
                )
            });
            let set = number(screen, digits, -23);
            Box::new(move |step| set(1000 + step))
        }
        "gauge" => {
            let (arc, set) = (gauge(screen), number(screen, digits, 0));
            Box::new(move |step| {
                lv_arc_set_value(arc, step as i32);
                set(step);
            })
        }
        "menu-step" => {
            let [_, _, highlight] = page(screen, "Settings", 0..PAGE_ROWS, true);
            Box::new(move |step| lv_obj_set_y(highlight, 22 * step as i32))
        }
        "menu-scroll" => {
            let [_, list, _] = page(screen, "Settings", 0..50, false);
            Box::new(move |step| lv_obj_scroll_to_y(list, 2 * step as i32, false))
        }
        "chart" => Box::new(chart(screen)),
        _ => {
            page(screen, "Settings", 0..PAGE_ROWS, true);
            lv_obj_set_x(page(screen, "Display", PAGE_ROWS..2 * PAGE_ROWS, true)[0], 176);
            Box::new(move |step| lv_obj_scroll_to_x(screen, 8 * step as i32, false))
        }
    }
}
