//! Slint without `std`, line by line into a reused buffer. It cannot draw the gauge's `Path`.
#![no_std]
#![no_main]

extern crate alloc;

#[path = "../../../scenes/chart.rs"]
mod chart;
#[path = "../../../scenes/slint.rs"]
mod scenes;

use alloc::{boxed::Box, rc::Rc};
use core::{ops::Range, time::Duration};

use embassy_executor::Spawner;
use embedded_alloc::LlffHeap;
use oleander::Rect;
use slint::{
    PhysicalSize, PlatformError,
    platform::{
        Platform, WindowAdapter,
        software_renderer::{
            LineBufferProvider, MinimalSoftwareWindow, RepaintBufferType, Rgb565Pixel,
        },
    },
};

#[global_allocator]
static HEAP: LlffHeap = LlffHeap::empty();

struct Board(Rc<MinimalSoftwareWindow>);

impl Platform for Board {
    fn create_window_adapter(&self) -> Result<Rc<dyn WindowAdapter>, PlatformError> {
        Ok(self.0.clone())
    }

    fn duration_since_start(&self) -> Duration {
        Duration::ZERO
    }
}

struct Lines<'a>(&'a mut pico::Panel, [u16; 176]);

impl LineBufferProvider for Lines<'_> {
    type TargetPixel = Rgb565Pixel;

    fn process_line(
        &mut self,
        line: usize,
        columns: Range<usize>,
        render: impl FnOnce(&mut [Rgb565Pixel]),
    ) {
        let pixels = &mut self.1[..columns.len()];
        render(bytemuck::cast_slice_mut(pixels));
        let area = Rect::at(columns.start as i32, line as i32, columns.len() as i32, 1);
        pico_peers::write(self.0, area, pixels);
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    // SAFETY: this runs once, before anything is allocated.
    unsafe {
        embedded_alloc::init!(HEAP, 200 << 10);
    }
    let mut panel = pico::start(spawner);
    let window = MinimalSoftwareWindow::new(RepaintBufferType::ReusedBuffer);
    slint::platform::set_platform(Box::new(Board(window.clone()))).expect("it is the only one");
    for (name, steps) in pico_peers::scenes() {
        let mut make_step = (name != "gauge").then(|| scenes::component(name));
        window.set_size(PhysicalSize::new(176, 176));
        for step in 0..=steps {
            pico_peers::frame(&mut panel, |panel| {
                let Some(make_step) = &mut make_step else { return };
                make_step(step);
                slint::platform::update_timers_and_animations();
                window.draw_if_needed(|renderer| _ = renderer.render_by_line(Lines(panel, [0; _])));
            })
            .await;
        }
    }
}
