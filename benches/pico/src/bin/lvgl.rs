//! LVGL 9 in partial mode, with its style cache and a buffer of 32 rows.
#![no_std]
#![no_main]

extern crate alloc;

#[path = "../../../scenes/lvgl.rs"]
mod scenes;

use alloc::vec;
use core::ptr::null_mut;

use embassy_executor::Spawner;
use embedded_alloc::LlffHeap;
use lightvgl_sys::*;
use oleander::Rect;

const BUFFER_PIXELS: usize = 32 * 176;

#[global_allocator]
static HEAP: LlffHeap = LlffHeap::empty();

unsafe extern "C" fn flush(display: *mut lv_display_t, area: *const lv_area_t, pixels: *mut u8) {
    // SAFETY: LVGL passes an area with its pixels, and the user data is this frame's panel.
    unsafe {
        let lv_area_t { x1, y1, x2, y2 } = *area;
        let area = Rect::new(x1, y1, x2 + 1, y2 + 1);
        let pixels =
            core::slice::from_raw_parts(pixels.cast(), (area.width() * area.height()) as usize);
        pico_peers::write(&mut *lv_display_get_user_data(display).cast(), area, pixels);
        lv_display_flush_ready(display);
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let mut panel = pico::start(spawner);
    // SAFETY: the heap is set up before it is used, and so is LVGL, on this one thread.
    unsafe {
        embedded_alloc::init!(HEAP, 64 << 10);
        let fonts = scenes::Fonts::convert();
        lv_init();
        let display = lv_display_create(176, 176);
        let buffer = vec![0u32; BUFFER_PIXELS / 2].leak().as_mut_ptr().cast();
        let mode = lv_display_render_mode_t_LV_DISPLAY_RENDER_MODE_PARTIAL;
        lv_display_set_buffers(display, buffer, null_mut(), 2 * BUFFER_PIXELS as u32, mode);
        lv_display_set_flush_cb(display, Some(flush));
        for (name, steps) in pico_peers::scenes() {
            lv_obj_clean(lv_screen_active());
            let mut make_step = scenes::build(name, fonts);
            for step in 0..=steps {
                pico_peers::frame(&mut panel, |panel| {
                    lv_display_set_user_data(display, core::ptr::from_mut(panel).cast());
                    make_step(step);
                    lv_refr_now(display);
                })
                .await;
            }
        }
    }
}
