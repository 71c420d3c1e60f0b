//! A radio messenger on a 128x64 monochrome panel, with one button: a tap is `next`, a hold a press
//! and a long hold a back. In the window, N is the tap.

use oleander::{prelude::*, ssd::panels};

const REPLIES: [&str; 4] = ["On my way", "Yes", "No", "Where are you?"];
const CHATTER: [&str; 4] =
    ["At the hut", "Wind is picking up on the ridge", "Two km to go", "Kettle is on"];

#[derive(Clone, Copy, PartialEq)]
struct Node {
    address: u16,
    name: &'static str,
    signal: i16,
    is_heard: bool,
}

/// The nodes in range, the strongest first.
#[derive(Clone, PartialEq)]
pub(crate) struct Nodes([Node; 3]);

impl ListSource for Nodes {
    fn count(&self) -> usize {
        self.0.iter().filter(|node| node.is_heard).count()
    }

    fn row(&self, index: usize) -> ListRow {
        let Node { name, signal, .. } = self.0[index];
        ListRow::new(name).icon(&icons::WIFI).detail(text!("{signal} dBm"))
    }

    fn key(&self, index: usize) -> Option<u64> {
        Some(self.0[index].address.into())
    }
}

#[derive(Clone, PartialEq, Widget)]
#[widget(stack)]
pub(crate) struct Messenger {
    pub(crate) pages: Pages<Screens>,
    toast: Toast,
}

#[derive(Clone, PartialEq, Widget)]
pub(crate) struct Screens {
    pub(crate) tabs: Tabs<Sheets>,
    replies: Menu<List, Text<24>>,
}

#[derive(Clone, PartialEq, Widget)]
pub(crate) struct Sheets {
    pub(crate) inbox: (StatusBar, Log<256>),
    pub(crate) nodes: Menu<List<Nodes>>,
    channel: Group<(Fixed<QrCode>, Label)>,
}

/// The UI, and what a firmware's main loop would do before each frame.
pub(crate) fn start() -> (Ui<Messenger>, impl FnMut(&mut Ui<Messenger>, Instant)) {
    let node = |(address, name)| Node { address, name, signal: -120, is_heard: false };
    let nodes = Nodes([(0x1A, "Hut"), (0x2B, "Ridge"), (0x3C, "Base")].map(node));
    let sheets = Sheets {
        inbox: (StatusBar::new(), Log::new()),
        nodes: Menu::new("Nodes", List::new(nodes).placeholder("Listening")),
        channel: Group::new(
            Layout::row(),
            (
                Fixed::new(Size::new(62, 58), QrCode::new("MESH:VALLEY:868")),
                Label::new("Scan to join Valley").wrap(),
            ),
        ),
    };
    let screens =
        Screens { tabs: Tabs::new(sheets), replies: Menu::named(Text::new(), List::of(&REPLIES)) };
    let messenger = Messenger { pages: Pages::new(screens), toast: Toast::new() };

    let (mut packets, mut heard, mut recipient) = (0, Instant::default(), "");
    let logic = move |ui: &mut Ui<Messenger>, now: Instant| {
        let Messenger { pages, toast } = &mut **ui;
        if let Some(index) = pages.tabs.nodes.take_choice() {
            recipient = pages.tabs.nodes.source().0[index].name;
            pages.replies.set_title(text!("To {recipient}"));
            pages.push(|screens| &screens.replies);
        }
        if let Some(index) = pages.replies.take_choice() {
            pages.tabs.inbox.1.push(text!("> {recipient}: {}", REPLIES[index]));
            toast.show(text!("Sent to {recipient}"));
            pages.pop();
        }

        let Sheets { inbox: (status, log), nodes, .. } = &mut **pages.tabs;
        if now.since(heard) >= Millis(1500) {
            (packets, heard) = (packets + 1, now);
            let Nodes(all) = nodes.source_mut();
            if let Some(sender) =
                all.iter_mut().find(|node| usize::from(node.address) % 3 == packets % 3)
            {
                (sender.signal, sender.is_heard) = (-60 - (packets * 37 % 50) as i16, true);
                if packets <= 3 || packets % 5 == 0 {
                    log.push(text!("{}: {}", sender.name, CHATTER[packets % CHATTER.len()]));
                }
            }
            all.sort_unstable_by_key(|node| -node.signal);
        }
        let minutes = 9 * 60 + 41 + now.as_millis() / 60_000;
        status.set_text(text!("Valley  {}:{:02}", minutes / 60 % 24, minutes % 60));
        status.set_signal(Some((2 * (nodes.source().0[0].signal + 120)) as u8));
        status.set_battery(Some(82));
    };
    (Ui::new(themes::MONO.for_panel(panels::SSD1306_128X64.size()), messenger), logic)
}

pub(crate) fn main() -> std::process::ExitCode {
    let (ui, logic) = start();
    oleander_sim::Simulator::new(panels::SSD1306_128X64).run(ui, logic)
}
