//! Turns the stock themes into constants, by the route that users' themes take.

fn main() {
    oleander_build::Assets::new().stock_themes().write();
}
