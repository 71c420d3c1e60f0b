//! Slint: by its usual line-by-line driver, and through our adapter in each mode.

#[path = "../../scenes/slint.rs"]
mod scenes;

use std::{ops::Range, rc::Rc, time::Duration};

use oleander::{Instant, Millis, Rect};
use oleander_slint::{Memory, SlintUi};
use slint::{
    PhysicalSize,
    platform::{
        Platform, WindowAdapter,
        software_renderer::{
            LineBufferProvider, MinimalSoftwareWindow, RepaintBufferType, Rgb565Pixel,
        },
    },
};

use self::scenes::component;
use super::Frame;
#[cfg(not(feature = "slint-path"))]
use super::chart;
use crate::{
    Result,
    wire::{self, SIDE, Wire},
};

pub fn start(contender: &str, scene: &str, wire: Wire) -> Result<Frame> {
    match contender {
        "slint" => alone(scene, wire),
        "slint-lean" => adapted(SlintUi::lean().unwrap(), scene, wire, false),
        "slint-lean-async" => adapted(SlintUi::lean().unwrap(), scene, wire, true),
        _ => adapted(SlintUi::shadowed().unwrap(), scene, wire, false),
    }
}

fn adapted<M: Memory + 'static>(
    mut ui: SlintUi<M>,
    scene: &str,
    wire: Wire,
    is_async: bool,
) -> Result<Frame> {
    let (mut set_step, mut display) = (component(scene), wire::discarding());
    Ok(Box::new(move |step| {
        let now = Instant::from_millis(step * Millis::FRAME.0);
        set_step(step);
        match &wire.0 {
            None if is_async => {
                embassy_futures::block_on(ui.present_async(&mut display, now)).unwrap()
            }
            None => ui.present(&mut display, now).unwrap(),
            Some(record) => ui.present(record.borrow_mut().rig.driver(), now).unwrap(),
        };
    }))
}

struct Host(Rc<MinimalSoftwareWindow>);

impl Platform for Host {
    fn create_window_adapter(
        &self,
    ) -> std::result::Result<Rc<dyn WindowAdapter>, slint::PlatformError> {
        Ok(self.0.clone())
    }

    fn duration_since_start(&self) -> Duration {
        Duration::ZERO
    }
}

struct Lines<'a>(&'a mut [u16], &'a Wire);

fn as_slint(pixels: &mut [u16]) -> &mut [Rgb565Pixel] {
    bytemuck::cast_slice_mut(pixels)
}

impl LineBufferProvider for Lines<'_> {
    type TargetPixel = Rgb565Pixel;

    fn process_line(
        &mut self,
        line: usize,
        columns: Range<usize>,
        render: impl FnOnce(&mut [Rgb565Pixel]),
    ) {
        let pixels = &mut self.0[..columns.len()];
        render(as_slint(pixels));
        self.1.pixels(
            Rect::at(columns.start as i32, line as i32, columns.len() as i32, 1),
            pixels,
            SIDE,
        );
    }
}

fn alone(scene: &str, wire: Wire) -> Result<Frame> {
    let window = MinimalSoftwareWindow::new(RepaintBufferType::ReusedBuffer);
    slint::platform::set_platform(Box::new(Host(window.clone())))
        .map_err(|error| error.to_string())?;
    let mut set_step = component(scene);
    window.set_size(PhysicalSize::new(SIDE as u32, SIDE as u32));
    let mut buffer = vec![0; if cfg!(feature = "slint-path") { SIDE * SIDE } else { SIDE }];
    Ok(Box::new(move |step| {
        set_step(step);
        slint::platform::update_timers_and_animations();
        window.draw_if_needed(|renderer| {
            if !cfg!(feature = "slint-path") {
                return wire
                    .windows(renderer.render_by_line(Lines(&mut buffer, &wire)).iter().count());
            }
            for (at, size) in renderer.render(as_slint(&mut buffer), SIDE).iter() {
                let area = Rect::at(at.x, at.y, size.width as i32, size.height as i32);
                wire.pixels(area, &buffer[at.y as usize * SIDE + at.x as usize..], SIDE);
                wire.windows(1);
            }
        });
    }))
}
