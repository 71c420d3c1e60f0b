//! Decodes the two signals of a rotary encoder.

/// Turns the levels of an encoder's two pins into detents. Bounce cancels itself out.
///
/// A [`Knob`](crate::Knob) has one inside. Use this alone in an interrupt handler or a task, so that
/// no step is missed while a frame is sent, and pass the sum on as [`Input::Turn`](crate::Input::Turn).
///
/// ```
/// use oleander::Quadrature;
///
/// let mut decoder = Quadrature::new();
/// let clockwise = [(true, true), (false, true), (false, false), (true, false), (true, true)];
/// let detents: i32 = clockwise.iter().map(|&(a, b)| decoder.update(a, b)).sum();
/// assert_eq!(detents, 1);
/// ```
#[derive(Clone, Debug)]
pub struct Quadrature {
    /// The last place in the cycle of four; `None` before the first reading.
    phase: Option<u8>,
    /// Steps since the last detent.
    steps: i8,
    steps_per_detent: i8,
}

impl Quadrature {
    /// A decoder for four steps a detent, as most encoders have.
    pub const fn new() -> Self {
        Self { phase: None, steps: 0, steps_per_detent: 4 }
    }

    /// Sets the steps from one detent to the next: 1, 2 or 4.
    #[must_use]
    pub const fn steps_per_detent(mut self, steps: u8) -> Self {
        self.steps_per_detent = match steps {
            0 | 1 => 1,
            2 | 3 => 2,
            _ => 4,
        };
        self
    }

    /// Takes the pins' levels, and returns 1 or -1 at a detent and otherwise 0. It is 1 when
    /// `a` changes first. The first reading must be at a detent.
    pub fn update(&mut self, a_is_high: bool, b_is_high: bool) -> i32 {
        let phase: u8 = match (a_is_high, b_is_high) {
            (true, true) => 0,
            (false, true) => 1,
            (false, false) => 2,
            (true, false) => 3,
        };
        self.steps += match phase.wrapping_sub(self.phase.replace(phase).unwrap_or(phase)) % 4 {
            0 => 0,
            1 => 1,
            3 => -1,
            // A missed reading: the knob most likely went on as it was going.
            _ if self.steps < 0 => -2,
            _ => 2,
        };
        if self.steps.abs() < self.steps_per_detent {
            return 0;
        }
        let direction = self.steps.signum();
        self.steps %= self.steps_per_detent;
        direction.into()
    }
}

impl Default for Quadrature {
    fn default() -> Self {
        Self::new()
    }
}
