//! Where containers put their parts.

use oleander::prelude::*;

use crate::{colored, show};

const COLORS: [Color; 3] = [Color::Good, Color::Warning, Color::Danger];

/// Fills its area.
#[derive(Clone, PartialEq)]
struct Block(usize, Length, Length);

impl Widget for Block {
    fn paint(&self, canvas: &mut Canvas) {
        canvas.fill(Rect::new(-50, -50, 500, 500), COLORS[self.0]);
    }

    fn width(&self, _: &Theme) -> Length {
        self.1
    }

    fn height(&self, _: &Theme, _: u32) -> Length {
        self.2
    }
}

fn areas<W: Widget + Clone + PartialEq>(root: W) -> [Rect; 3] {
    let picture = show(root).picture();
    COLORS.map(|color| colored(&picture, color))
}

fn blocks(lengths: [Length; 3]) -> [Block; 3] {
    [0, 1, 2].map(|index| Block(index, lengths[index], lengths[index]))
}

#[test]
fn a_column_shares_what_is_left_by_weight() {
    let parts = blocks([Length::fixed(40), Length::FILL, Length::FILL.weight(2)]);
    let expected = [Rect::at(4, 4, 168, 40), Rect::at(4, 48, 168, 40), Rect::at(4, 92, 168, 80)];
    assert_eq!(areas(Group::new(Layout::column().gap(4).padding(4), parts)), expected);
}

#[test]
fn a_row_aligns_and_justifies_fixed_parts() {
    let layout = Layout::row().gap(2).align(Align::Center).justify(Align::End);
    let expected =
        [Rect::at(112, 83, 10, 10), Rect::at(124, 78, 20, 20), Rect::at(146, 73, 30, 30)];
    assert_eq!(areas(Group::new(layout, blocks([10, 20, 30].map(Length::fixed)))), expected);
}

#[test]
fn flexible_parts_give_way_when_there_is_too_little_room() {
    let parts = blocks([Length::fixed(100), Length::flexible(100), Length::fixed(50)]);
    assert_eq!(areas(Group::new(Layout::row(), parts))[1], Rect::at(100, 0, 26, 176));
}

#[test]
fn a_grid_has_equal_cells() {
    let expected = [Rect::at(0, 0, 86, 86), Rect::at(90, 0, 86, 86), Rect::at(0, 90, 86, 86)];
    assert_eq!(areas(Group::new(Layout::grid(2).gap(4), blocks([Length::FILL; 3]))), expected);
}

#[test]
fn a_stack_paints_the_last_on_top() {
    let parts = blocks([Length::FILL, Length::fixed(20), Length::fixed(30)]);
    let expected = [Rect::at(0, 0, 176, 176), Rect::EMPTY, Rect::at(146, 146, 30, 30)];
    assert_eq!(areas(Group::new(Layout::stack().align(Align::End), parts)), expected);
}

#[test]
fn a_hidden_part_takes_no_gap_and_a_spacer_takes_the_rest() {
    let [a, b, c] = blocks([Length::fixed(10); 3]);
    let parts = (a, None::<Block>, b, Spacer, c);
    assert_eq!(
        areas(Group::new(Layout::column().gap(5), parts)).map(|area| area.top()),
        [0, 15, 166]
    );
}

#[test]
fn the_derive_takes_sizes_from_its_fields() {
    #[derive(Clone, PartialEq, Widget)]
    #[widget(row, gap = 3)]
    struct Three<W> {
        #[widget(size = 20)]
        a: Block,
        #[widget(skip)]
        data: u8,
        #[widget(grow)]
        b: Block,
        #[widget(grow = 4)]
        c: W,
    }
    let [a, b, c] = blocks([Length::fixed(1); 3]);
    assert_eq!(areas(Three { a, data: 0, b, c }).map(|area| area.width()), [20, 30, 120]);
}

#[test]
fn a_fixed_size_holds_in_an_aligned_layout() {
    let part = Fixed::new(Size::new(50, 20), Block(0, Length::FILL, Length::FILL));
    assert_eq!(
        areas(Group::new(Layout::stack().align(Align::Center), (part,)))[0],
        Rect::at(63, 78, 50, 20)
    );
}

#[test]
#[should_panic = "differ from a full repaint"]
fn the_harness_catches_a_widget_that_reports_too_little() {
    #[derive(Clone, PartialEq)]
    struct Forgetful(usize);
    impl Widget for Forgetful {
        fn paint(&self, canvas: &mut Canvas) {
            canvas.fill(canvas.bounds(), COLORS[self.0]);
        }

        fn damage(&self, _: &Self, changes: &mut oleander::Changes) {
            changes.area(Rect::at(0, 0, 176, 175));
        }
    }
    let mut test = show(Forgetful(0));
    test.ui.0 = 1;
    test.step();
}
