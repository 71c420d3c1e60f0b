//! Scenes that show how cost grows with what exists.

use oleander::prelude::*;
use oleander_scenes::{Scene, Visitor, bench};

pub const SCENES: [&str; 7] = [
    Idle::NAME,
    IdlePages::NAME,
    Rows::<100>::NAME,
    Rows::<1000>::NAME,
    Rows::<10_000>::NAME,
    Labels::<10>::NAME,
    Labels::<100>::NAME,
];

pub fn each(visitor: &mut impl Visitor) {
    visitor.visit::<Idle>();
    visitor.visit::<IdlePages>();
    visitor.visit::<Rows<100>>();
    visitor.visit::<Rows<1000>>();
    visitor.visit::<Rows<10_000>>();
    visitor.visit::<Labels<10>>();
    visitor.visit::<Labels<100>>();
}

macro_rules! idle {
    ($name:ident, $text:literal, $scene:ty) => {
        struct $name;

        impl Scene for $name {
            const NAME: &'static str = $text;
            const STEPS: u32 = 100;
            type Root = <$scene as Scene>::Root;

            fn root(size: Size) -> Self::Root {
                <$scene>::root(size)
            }

            fn step(_: &mut Ui<Self::Root>, _: u32, _: Size) {}
        }
    };
}

idle!(Idle, "idle-readout", bench::Counting);
idle!(IdlePages, "idle-page-slide", bench::PageSlide);

/// `menu-scroll` with `N` rows.
struct Rows<const N: usize>;

impl<const N: usize> Scene for Rows<N> {
    const NAME: &'static str = match N {
        100 => "list-of-100",
        1000 => "list-of-1000",
        _ => "list-of-10000",
    };
    const STEPS: u32 = 200;
    type Root = bench::Page;

    fn root(_: Size) -> bench::Page {
        bench::page("Settings", 0, N)
    }

    fn step(ui: &mut Ui<bench::Page>, step: u32, _: Size) {
        ui.set_scroll_position(100 + 2 * step);
    }
}

/// The fourth of `N` labels in a scrolling column counts up.
struct Labels<const N: usize>;

impl<const N: usize> Scene for Labels<N> {
    const NAME: &'static str = if N == 10 { "one-label-of-10" } else { "one-label-of-100" };
    const STEPS: u32 = 100;
    type Root = Scroll<[Label<Text<8>>; N]>;

    fn root(_: Size) -> Self::Root {
        Scroll::new(std::array::from_fn(|index| Label::new(text!("{}", 1000 + index))))
    }

    fn step(ui: &mut Ui<Self::Root>, step: u32, _: Size) {
        ui[3].set(text!("{}", 1003 + step));
    }
}
