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
    detent: Detent,
    /// Steps since the last count.
    steps: i8,
    steps_per_detent: i8,
    /// The way that it last stepped; 0 until it has.
    direction: i8,
    skip: Skip,
}

/// What is known of where the knob rests.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Detent {
    /// At this phase.
    At(u8),
    /// It was first seen away from the usual detent, where it may have been turning or may rest.
    /// It counts a step early, which gives the right sum either way.
    Unknown,
    /// The same, but that it has yet to step to a phase where the two signals differ.
    Unmoved,
}

/// A jump from a detent to the opposite phase, which could have been either way.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Skip {
    None,
    /// The next step decides.
    Open,
    /// That step may have been a bounce, so the one into a detent has the last word.
    Guessed,
}

/// Both contacts are open, and pulled up.
const USUAL_DETENT: u8 = 0;

impl Quadrature {
    /// A decoder for four steps a detent, as most encoders have.
    pub const fn new() -> Self {
        let detent = Detent::At(USUAL_DETENT);
        Self { phase: None, detent, steps: 0, steps_per_detent: 4, direction: 0, skip: Skip::None }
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
    /// `a` changes first. It finds the detents whatever the first reading, and makes up for a
    /// missed one, which with fewer than four steps a detent may give several counts at once.
    pub fn update(&mut self, a_is_high: bool, b_is_high: bool) -> i32 {
        let phase = phase(a_is_high, b_is_high);
        let Some(last) = self.phase.replace(phase) else {
            self.start_at(phase);
            return 0;
        };
        match phase.wrapping_sub(last) % 4 {
            0 => return 0,
            1 => self.step(1, phase),
            3 => self.step(-1, phase),
            _ => self.jump(last),
        }
        let reach = self.steps_per_detent - i8::from(!matches!(self.detent, Detent::At(_)));
        let mut detents = 0;
        while self.steps.abs() >= reach {
            detents += i32::from(self.steps.signum());
            self.steps -= self.steps.signum() * self.steps_per_detent;
        }
        detents
    }

    /// Whether these levels are the ones last read.
    pub(super) fn is_at(&self, a_is_high: bool, b_is_high: bool) -> bool {
        self.phase == Some(phase(a_is_high, b_is_high))
    }

    /// The knob has been still for long, and so is most likely at a detent.
    pub(super) fn rest(&mut self) {
        let Some(phase) = self.phase else { return };
        if !matches!(self.detent, Detent::At(_)) || self.steps_per_detent < 4 {
            (self.detent, self.steps, self.skip) = (Detent::At(phase), 0, Skip::None);
        } else if !self.is_detent(phase) && self.skip == Skip::None {
            self.start_at(phase);
        }
    }

    fn start_at(&mut self, phase: u8) {
        self.steps = 0;
        self.detent = match phase {
            _ if self.steps_per_detent < 4 => Detent::At(USUAL_DETENT),
            USUAL_DETENT => Detent::At(phase),
            2 => Detent::Unmoved,
            _ => Detent::Unknown,
        };
    }

    fn is_detent(&self, phase: u8) -> bool {
        let detent = if let Detent::At(detent) = self.detent { detent } else { USUAL_DETENT };
        phase.wrapping_sub(detent) & (self.steps_per_detent as u8 - 1) == 0
    }

    fn step(&mut self, direction: i8, phase: u8) {
        self.direction = direction;
        self.steps += direction * if self.skip == Skip::Open { 3 } else { 1 };
        if self.detent == Detent::Unmoved {
            (self.detent, self.steps) = (Detent::Unknown, self.steps - direction);
        }
        let is_home = matches!(self.detent, Detent::At(_)) && self.is_detent(phase);
        self.skip = match self.skip {
            Skip::Open if self.steps_per_detent == 4 && self.detent != Detent::Unknown => {
                Skip::Guessed
            }
            Skip::Guessed if !is_home => Skip::Guessed,
            Skip::Guessed => {
                self.steps = 4 * direction;
                Skip::None
            }
            _ => Skip::None,
        };
        if is_home && self.steps_per_detent == 2 {
            // Half a detent, after a first reading between two, counts for nothing.
            self.steps -= self.steps % 2;
        }
    }

    /// A missed reading: the knob most likely went on as it was going.
    fn jump(&mut self, from: u8) {
        let is_between = matches!(self.detent, Detent::At(_)) && self.steps != 0;
        let direction = if is_between { self.steps.signum() } else { self.direction };
        match self.skip {
            Skip::Open if self.steps_per_detent < 4 => self.steps += 2 * direction,
            Skip::Open => (self.steps, self.skip) = (self.steps + 4 * direction, Skip::None),
            _ if self.is_detent(from) || direction == 0 => self.skip = Skip::Open,
            _ => (self.steps, self.skip) = (self.steps + 2 * direction, Skip::None),
        }
    }
}

fn phase(a_is_high: bool, b_is_high: bool) -> u8 {
    match (a_is_high, b_is_high) {
        (true, true) => 0,
        (false, true) => 1,
        (false, false) => 2,
        (true, false) => 3,
    }
}

impl Default for Quadrature {
    fn default() -> Self {
        Self::new()
    }
}
