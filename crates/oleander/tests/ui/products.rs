//! The log, the QR code, and widgets of a user's own that do what the stock ones do.

use std::any::Any;

use Input::{Back, Next, Press, Turn};
use oleander::{Node, Raised, prelude::*, ssd::panels};

use crate::{give, mono, show};

#[test]
fn a_log_follows_its_end_unless_the_user_has_turned_back() {
    let log = |lines: std::ops::Range<i32>| {
        let mut log = Log::<200>::new();
        lines.for_each(|line| log.push(text!("Line {line}")));
        mono(panels::SSD1306_128X64.erase(), log)
    };
    let text_of = |picture: oleander_sim::Picture| {
        oleander_sim::Picture::from_fn(Size::new(120, 64), |at| picture.pixel(at))
    };
    let mut test = log(0..9);
    test.ui.push("Line 9");
    test.step();
    assert!(text_of(test.picture()) == text_of(log(6..10).picture()));
    test.input(Turn(-2));
    test.ui.push("Line 10\r\nLine 11");
    test.step();
    assert!(text_of(test.picture()) == text_of(log(4..8).picture()));
    assert_eq!([Next, Next].map(|input| test.ui.input(input)), [None, Some(Next)]);
    test.step();
    assert!(text_of(test.picture()) == text_of(log(8..12).picture()));
}

#[test]
fn a_full_log_drops_its_oldest_lines_and_shows_a_cut() {
    let mut log = Log::<12>::new();
    ["one", "two", "", "three"].into_iter().for_each(|line| log.push(line));
    assert!(log.lines().eq(["two", "", "three"]));
    log.push("üüüüüüüü");
    assert!(log.lines().eq(["üüüü…"]));
}

#[cfg(feature = "qr")]
#[test]
fn a_qr_code_scans_from_the_glass() {
    use oleander::embedded_graphics::prelude::RgbColor;
    let text = "WIFI:S:Küche;T:WPA;P:let me in;;";
    for panel in [panels::NHD_1_91_176176B.erase(), panels::SSD1306_128X64.erase()] {
        let picture = mono(panel, QrCode::<212>::new(text)).picture().scaled(4);
        let Size { width, height } = picture.size();
        let grey = |x, y| picture.pixel(Point::new(x as i32, y as i32)).g();
        let mut image =
            rqrr::PreparedImage::prepare_from_greyscale(width as usize, height as usize, grey);
        assert_eq!(image.detect_grids()[0].decode().unwrap().1, text);
    }
    assert_eq!(
        [134, 135].map(|length| QrCode::<212>::new("x".repeat(length)).modules()),
        [Some(41), None]
    );
}

/// A container that is a modal sheet over the lower half, and raises an action as it is left.
#[derive(Clone, PartialEq)]
struct Sheet {
    rows: Scroll<[Toggle; 9]>,
    is_open: bool,
    raised: Raised<&'static str>,
}

fn lower_half(size: Size) -> Rect {
    Rect::new(0, size.height as i32 / 2, size.width as i32, size.height as i32)
}

impl Widget for Sheet {
    fn paint(&self, canvas: &mut Canvas) {
        if self.is_open {
            canvas.fill(lower_half(canvas.size()), Color::Surface);
            canvas.widget(lower_half(canvas.size()), &self.rows);
        }
    }

    fn damage(&self, old: &Self, changes: &mut Changes) {
        match self.is_open == old.is_open {
            true => changes.widget(lower_half(changes.size()), &self.rows, &old.rows),
            false => changes.all(),
        }
    }

    fn update(&mut self, context: &mut Context) {
        context.widget(lower_half(context.size()), &mut self.rows);
    }

    fn input(&mut self, input: Input) -> Response {
        if input != Back || !self.is_open {
            return Response::Ignored;
        }
        self.is_open = false;
        self.raised.raise("left");
        Response::Handled
    }

    fn take_action(&mut self, slot: &mut dyn Any) {
        self.raised.hand_over(slot);
    }

    fn part(&self, index: usize) -> Option<&dyn Node> {
        (index == 0 && self.is_open).then_some(&self.rows)
    }

    fn part_mut(&mut self, index: usize) -> Option<&mut dyn Node> {
        (index == 0 && self.is_open).then_some(&mut self.rows)
    }

    fn is_modal(&self) -> bool {
        self.is_open
    }
}

#[test]
fn a_users_own_modal_container_holds_the_input_and_raises_an_action() {
    let sheet = Sheet {
        rows: Scroll::new(["T"; 9].map(Toggle::new)),
        is_open: true,
        raised: Raised::new(),
    };
    let mut test = show(Group::new(Layout::stack(), ((Toggle::new("Under"),), sheet)));
    give(&mut test, &[Turn(7), Press, Back, Press]);
    assert!(
        test.ui.1.rows[7].is_on() && test.ui.1.rows.scroll_position() > 0 && test.ui.0.0.is_on()
    );
    assert_eq!(test.ui.action(), Some("left"));
}

#[test]
fn pages_tell_their_index_and_turn_round() {
    let mut pages = Pages::new([Spacer; 3]);
    assert_eq!(
        [1, 1, 1, -1, i32::MIN].map(|steps| (pages.turn_page(steps), pages.page_index()).1),
        [1, 2, 0, 2, 0]
    );
}
