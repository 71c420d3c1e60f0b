//! The scenes of `ui/`, for the host and the Pico alike.

use alloc::boxed::Box;

slint::include_modules!();

macro_rules! stepped {
    ($component:ident) => {{
        let component = $component::new().unwrap();
        Box::new(move |step| component.global::<Clock>().set_step(step as i32))
    }};
}

/// Makes the component, and returns what steps it.
#[cfg(feature = "slint-path")]
pub fn component(_: &str) -> Box<dyn FnMut(u32)> {
    stepped!(Gauge)
}

#[cfg(not(feature = "slint-path"))]
pub fn component(scene: &str) -> Box<dyn FnMut(u32)> {
    use alloc::{rc::Rc, vec};
    use slint::{Model, VecModel};
    match scene {
        "readout" => stepped!(Readout),
        "menu-step" => stepped!(MenuStep),
        "menu-scroll" => stepped!(MenuScroll),
        "page-slide" => stepped!(PageSlide),
        _ => {
            let (chart, [tops, heights]) =
                (Chart::new().unwrap(), [(); 2].map(|()| Rc::new(VecModel::from(vec![0; 160]))));
            chart.set_tops(tops.clone().into());
            chart.set_heights(heights.clone().into());
            Box::new(move |step| {
                let _shown = &chart;
                let mut from = super::chart::row(step, 0);
                for column in 0..160 {
                    let to = super::chart::row(step, column as u32);
                    tops.set_row_data(column, if to > from { from + 1 } else { to });
                    heights.set_row_data(column, (to - from).abs().max(1));
                    from = to;
                }
            })
        }
    }
}
