//! The scale at which a design fits a panel.

/// How to scale a design.
#[derive(Clone, Copy, Debug, Default)]
pub struct Fit {
    /// The size that it was drawn for, in place of any that it fixes itself.
    pub design: Option<[u32; 2]>,
    /// A distance in the design that is to be a whole number of the panel's pixels.
    pub row_pitch: Option<f32>,
    /// It is not to be scaled at all.
    pub is_unscaled: bool,
}

impl Fit {
    /// The panel's pixels to one of the design's, for a design that fixes `own_size`.
    pub fn scale(&self, own_size: Option<[f32; 2]>, panel: [u32; 2]) -> f32 {
        if self.is_unscaled {
            return 1.0;
        }
        let size = self.design.map(|size| size.map(|side| side as f32)).or(own_size);
        let largest = size
            .map_or(1.0, |[width, height]| (panel[0] as f32 / width).min(panel[1] as f32 / height));
        let whole_rows = self.row_pitch.map(|pitch| (largest * pitch + 1e-4).floor() / pitch);
        let scale =
            whole_rows.filter(|&scale| scale > 0.0).unwrap_or(largest).clamp(1.0 / 64.0, 64.0);
        // Slint truncates font sizes, so 20 px at 0.55 must not come to just under 11.
        if scale == 1.0 { scale } else { scale.next_up() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_size_that_scales_to_a_whole_one_is_not_truncated_below_it() {
        for (design, panel) in [(320, 176), (480, 176), (800, 128), (240, 132), (100, 176)] {
            let scale = Fit::default().scale(Some([design as f32; 2]), [panel; 2]);
            for size in 1..200 {
                assert_eq!((f64::from(size) * f64::from(scale)) as u32, size * panel / design);
            }
        }
    }

    #[test]
    fn a_row_pitch_takes_the_scale_down_to_whole_rows() {
        let scale = |pitch| {
            Fit { row_pitch: Some(pitch), ..Fit::default() }.scale(Some([320.0, 240.0]), [176; 2])
        };
        assert!((scale(23.0) * 23.0 - 12.0).abs() < 1e-4);
        assert!((scale(40.0) - 0.55).abs() < 1e-6 && (scale(1.0) - 0.55).abs() < 1e-6);
    }
}
