//! LVGL 9, with a 16-row buffer and its style cache.
//!
//! SAFETY, throughout: there is one thread, LVGL is started first, and no object is ever deleted.
#![allow(unsafe_op_in_unsafe_fn)]

#[path = "../../scenes/lvgl.rs"]
mod scenes;

use std::ptr::null_mut;

use lightvgl_sys::*;
use oleander::Rect;

use super::Frame;
use crate::{
    heap,
    wire::{SIDE, Wire},
};

const BUFFER_PIXELS: usize = 16 * SIDE;

/// The most of its own heap that LVGL has used.
pub fn ram() -> usize {
    unsafe {
        let mut monitor = std::mem::zeroed();
        lv_mem_monitor(&mut monitor);
        monitor.max_used
    }
}

unsafe extern "C" fn flush(display: *mut lv_display_t, area: *const lv_area_t, pixels: *mut u8) {
    let (wire, lv_area_t { x1, y1, x2, y2 }) =
        (&*lv_display_get_user_data(display).cast::<Wire>(), *area);
    let area = Rect::new(x1, y1, x2 + 1, y2 + 1);
    wire.pixels(
        area,
        std::slice::from_raw_parts(pixels.cast(), (area.width() * area.height()) as usize),
        area.width() as usize,
    );
    wire.windows(1);
    lv_display_flush_ready(display);
}

pub fn start(name: &str, wire: Wire) -> Frame {
    let fonts = scenes::Fonts::convert();
    heap::reset();
    unsafe {
        lv_init();
        let display = lv_display_create(SIDE as i32, SIDE as i32);
        let buffer = vec![0u64; BUFFER_PIXELS / 4].leak().as_mut_ptr().cast();
        let mode = lv_display_render_mode_t_LV_DISPLAY_RENDER_MODE_PARTIAL;
        lv_display_set_buffers(display, buffer, null_mut(), 2 * BUFFER_PIXELS as u32, mode);
        lv_display_set_user_data(display, Box::into_raw(Box::new(wire)).cast());
        lv_display_set_flush_cb(display, Some(flush));
        let mut set_step = scenes::build(name, fonts);
        Box::new(move |step| {
            set_step(step);
            lv_refr_now(display);
        })
    }
}
