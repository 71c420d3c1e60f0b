//! Text as a code for a phone to scan.

use embedded_graphics::pixelcolor::{Rgb565, RgbColor};
use oleander_compositor::Rect;
use qrcodegen_no_heap::{QrCode as Encoded, QrCodeEcc, Version};

use crate::{Align, Canvas, Color, Widget, icons};

/// The light margin that scanners need, in modules. The standard asks for 4, and phones take less.
const QUIET: i32 = 2;

/// A QR code, as large as whole pixels allow, dark on light. It needs the `qr` feature.
///
/// It keeps `N` bytes, a bit for each module: the default is enough for 41 modules a side, or 134
/// bytes of text. If the text is longer, or there is not a pixel for each module, a warning sign
/// shows in its place.
///
/// ```
/// use oleander::prelude::*;
///
/// let join: QrCode = QrCode::new("WIFI:S:Workshop;T:WPA;P:letmein;;");
/// assert_eq!(join.modules(), Some(29));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct QrCode<const N: usize = 212> {
    /// 0 if the text did not fit.
    side: u8,
    /// Row by row, with a 1 for dark.
    bits: [u8; N],
}

impl<const N: usize> QrCode<N> {
    /// The largest version that `N` bytes hold.
    const LARGEST: Version = {
        assert!(N >= Version::MIN.buffer_len(), "a QR code takes at least 57 bytes");
        let mut number = Version::MAX.value();
        while Version::new(number).buffer_len() > N {
            number -= 1;
        }
        Version::new(number)
    };

    /// The code of `text`.
    pub fn new(text: impl AsRef<str>) -> Self {
        let mut code = Self { side: 0, bits: [0; N] };
        code.set(text);
        code
    }

    /// Changes the text. Encoding is slow on a small processor, so do it only when the text changes.
    pub fn set(&mut self, text: impl AsRef<str>) {
        let (mut scratch, mut output) = ([0; N], [0; N]);
        (self.side, self.bits) = (0, [0; N]);
        // The least correction gives the largest modules; it is raised if that costs nothing.
        let (least, largest) = (QrCodeEcc::Low, Self::LARGEST);
        let encoded = Encoded::encode_text(
            text.as_ref(),
            &mut scratch,
            &mut output,
            least,
            Version::MIN,
            largest,
            None,
            true,
        );
        let Ok(code) = encoded else { return };
        let side = code.size();
        self.side = side as u8;
        for module in
            (0..side * side).filter(|module| code.get_module(module % side, module / side))
        {
            if let Some(byte) = self.bits.get_mut(module as usize / 8) {
                *byte |= 1 << (module % 8);
            }
        }
    }

    /// The modules along a side, each of which needs a pixel; `None` if the text is too long.
    pub fn modules(&self) -> Option<u32> {
        (self.side > 0).then_some(self.side.into())
    }
}

fn paint(side: i32, bits: &[u8], canvas: &mut Canvas<'_>) {
    let bounds = canvas.bounds();
    let room = bounds.width().min(bounds.height()).min(1024);
    let pitch = room / (side + 2);
    if side == 0 || pitch == 0 {
        return canvas.icon(bounds.inset(room / 4, room / 4), &icons::WARNING, Color::Warning);
    }
    let centered = |length: i32| {
        let [x, y] =
            [bounds.width(), bounds.height()].map(|all| Align::Center.offset(all - length));
        Rect::at(x, y, length, length)
    };
    let code = centered(side * pitch);
    canvas.fill(code.inset(-QUIET * pitch, -QUIET * pitch), Rgb565::WHITE.into());
    let shown = canvas.tile.clip().intersection(&code).moved(-code.origin());
    for y in shown.top() / pitch..(shown.bottom() + pitch - 1) / pitch {
        for x in shown.left() / pitch..(shown.right() + pitch - 1) / pitch {
            let module = (y * side + x) as usize;
            if bits.get(module / 8).is_some_and(|byte| byte >> (module % 8) & 1 == 1) {
                let area = Rect::at(code.left() + x * pitch, code.top() + y * pitch, pitch, pitch);
                canvas.fill(area, Rgb565::BLACK.into());
            }
        }
    }
}

impl<const N: usize> Widget for QrCode<N> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        paint(self.side.into(), &self.bits, canvas);
    }
}
