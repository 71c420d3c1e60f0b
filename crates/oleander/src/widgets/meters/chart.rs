//! Recent samples, as lines or bars.

use core::ops::RangeInclusive;

use super::plot::{NO_SAMPLE, Plot, Setup, Style};
use crate::{Canvas, Changes, Color, Widget, scale::Scale};

/// The last `N` samples of each of `SERIES` series, as lines or bars. It takes two bytes a sample,
/// and holds samples within ±32,767.
///
/// It scrolls to the left and finds its own range unless told otherwise. A sweeping chart with a
/// fixed range is the cheapest on the bus: each sample changes only a few columns.
///
/// ```
/// use oleander::prelude::*;
///
/// let mut history = Chart::<160>::new().range(0..=100);
/// history.push(42);
///
/// let mut both = Chart::<80, 2>::new().colors([Color::Danger, Color::Accent]).sweeping();
/// both.push_all([65, 48]);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Chart<const N: usize, const SERIES: usize = 1> {
    setup: Setup,
    range_finder: Option<&'static RangeFinder>,
    colors: [Color; SERIES],
    samples: [[i16; SERIES]; N],
}

impl<const N: usize, const SERIES: usize> Chart<N, SERIES> {
    /// An empty line chart. `N` is from 2 to 1,024.
    pub const fn new() -> Self {
        const COLORS: [Color; 4] = [Color::Accent, Color::Good, Color::Warning, Color::Danger];
        const {
            assert!(
                N >= 2 && N <= 1024 && SERIES >= 1,
                "a chart has from 2 to 1024 samples, and a series"
            )
        };
        let (mut colors, mut series) = ([Color::Accent; SERIES], 0);
        while series < SERIES {
            colors[series] = COLORS[series % COLORS.len()];
            series += 1;
        }
        Self {
            setup: Setup::EMPTY,
            range_finder: Some(&ROUND_RANGE),
            colors,
            samples: [[NO_SAMPLE; SERIES]; N],
        }
    }

    /// Fixes the range. Samples outside it are drawn at its edge.
    #[must_use]
    pub const fn range(mut self, range: RangeInclusive<i32>) -> Self {
        self.set_range(range);
        self
    }

    /// Fixes another range, and keeps the samples.
    pub const fn set_range(&mut self, range: RangeInclusive<i32>) {
        let Scale { min, max } = Scale::new(range);
        self.setup.scale = Scale::new(SAMPLES.clamp(min)..=SAMPLES.clamp(max));
        self.range_finder = None;
    }

    /// Sets the colour of each series.
    #[must_use]
    pub const fn colors(mut self, colors: [Color; SERIES]) -> Self {
        self.colors = colors;
        self
    }

    /// Draws a bar for each sample.
    #[must_use]
    pub const fn bars(mut self) -> Self {
        self.setup.style = Style::Bars;
        self
    }

    /// Writes new samples over the oldest from left to right, as a heart monitor does.
    #[must_use]
    pub const fn sweeping(mut self) -> Self {
        self.setup.sweeps = true;
        self
    }

    /// Rules lines behind the samples that divide the range into this many parts.
    #[must_use]
    pub const fn divisions(mut self, divisions: u8) -> Self {
        self.setup.divisions = divisions;
        self
    }

    /// The range from the bottom of the chart to its top, to label it with.
    pub const fn shown_range(&self) -> RangeInclusive<i32> {
        self.setup.scale.min..=self.setup.scale.max
    }

    /// Adds a sample to each series.
    pub fn push_all(&mut self, values: [i32; SERIES]) {
        let next = &mut self.setup.next;
        if let Some(slot) = self.samples.get_mut(usize::from(*next)) {
            *slot = values.map(|value| SAMPLES.clamp(value) as i16);
        }
        *next = if usize::from(*next) + 1 < N { *next + 1 } else { 0 };
        if self.setup.sweeps {
            // A gap runs ahead of the newest sample.
            for slot in self.samples.iter_mut().skip(usize::from(*next)).take(N.div_ceil(32)) {
                *slot = [NO_SAMPLE; SERIES];
            }
        }
        if let Some(RangeFinder(find)) = self.range_finder {
            self.setup.scale = find(self.samples.as_flattened(), self.setup.style);
        }
    }

    /// Forgets every sample.
    pub const fn clear(&mut self) {
        (self.setup.next, self.samples) = (0, [[NO_SAMPLE; SERIES]; N]);
    }

    fn plot(&self) -> Plot<'_> {
        Plot {
            setup: &self.setup,
            colors: &self.colors,
            samples: self.samples.as_flattened(),
            slots: N,
        }
    }
}

impl<const N: usize> Chart<N> {
    /// Adds a sample.
    pub fn push(&mut self, value: i32) {
        self.push_all([value]);
    }
}

/// Behind a pointer, so that charts with fixed ranges do not link it.
#[derive(Debug)]
struct RangeFinder(fn(&[i16], Style) -> Scale);

static ROUND_RANGE: RangeFinder = RangeFinder(round_range);

impl PartialEq for RangeFinder {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self, other)
    }
}

const SAMPLES: Scale = Scale::new(-(i16::MAX as i32)..=i16::MAX as i32);

/// The samples' range, widened to round numbers so that it seldom changes. Bars stand on zero.
fn round_range(samples: &[i16], style: Style) -> Scale {
    let start = if style == Style::Bars { (0, 0) } else { (i16::MAX, i16::MIN) };
    let held = samples.iter().filter(|&&sample| sample != NO_SAMPLE);
    let (low, high) = held.fold(start, |(low, high), &sample| (low.min(sample), high.max(sample)));
    let (low, high) = (i32::from(low), i32::from(high));
    let mut steps =
        [1, 10, 100, 1000, 10_000].into_iter().flat_map(|power| [power, 2 * power, 5 * power]);
    let step = steps.find(|step| step * 5 > high - low).unwrap_or(20_000);
    let (min, max) = (low - low.rem_euclid(step), high + (-high).rem_euclid(step));
    let flat = if min == max { step } else { 0 };
    let below = if style == Style::Bars { 0 } else { flat };
    Scale::new(SAMPLES.clamp(min - below)..=SAMPLES.clamp(max + flat))
}

impl<const N: usize, const SERIES: usize> Default for Chart<N, SERIES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const N: usize, const SERIES: usize> Widget for Chart<N, SERIES> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.plot().paint(canvas);
    }

    fn damage(&self, old: &Self, changes: &mut Changes<'_>) {
        self.plot().damage(&old.plot(), changes);
    }
}
