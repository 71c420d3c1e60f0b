//! The chart's line, for toolkits that have no chart.

use oleander_scenes::bench::sample;

/// The row, from the top of the chart, of the sample in `column` after `step` steps.
pub fn row(step: u32, column: u32) -> i32 {
    99 - (sample(step + column) * 99 + 50) / 100
}
