//! The benchmark scenes and the showcase of the `oleander` command, built from the stock widgets
//! through the public API. They are examples to read, and no API: any release may change them.
#![no_std]
#![doc(hidden)]

pub mod bench;
pub mod showcase;

use oleander::prelude::*;

/// A UI and the logic that moves it.
pub trait Scene: 'static {
    /// Its name on the command line.
    const NAME: &'static str;
    /// The steps that it is measured over. It runs on after them.
    const STEPS: u32;
    /// Its widgets.
    type Root: Widget + Clone + PartialEq;

    /// The widgets before the first step, for a panel of `size`.
    fn root(size: Size) -> Self::Root;

    /// Makes step `step`, counted from 1.
    fn step(ui: &mut Ui<Self::Root>, step: u32, size: Size);

    /// Takes an input.
    fn input(ui: &mut Ui<Self::Root>, input: Input, size: Size) {
        let _ = size;
        ui.input(input);
    }
}

/// Something to do with a scene whose type is not known beforehand.
pub trait Visitor {
    /// Does it.
    fn visit<S: Scene>(&mut self);
}

/// Visits the six benchmark scenes.
pub fn each_benchmark(visitor: &mut impl Visitor) {
    visitor.visit::<bench::Counting>();
    visitor.visit::<bench::Rising>();
    visitor.visit::<bench::MenuStep>();
    visitor.visit::<bench::MenuScroll>();
    visitor.visit::<bench::Trend>();
    visitor.visit::<bench::PageSlide>();
}

/// Visits the showcase, and then the benchmark scenes.
pub fn each_scene(visitor: &mut impl Visitor) {
    visitor.visit::<showcase::Showcase>();
    each_benchmark(visitor);
}

/// Counts up to `top`, down to zero, and so on.
pub fn bounce(step: u32, top: u32) -> u32 {
    let along = step % (2 * top).max(1);
    along.min(2 * top - along)
}
