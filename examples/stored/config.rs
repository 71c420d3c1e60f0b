//! Twelve settings, which are a menu and a record in flash.

use oleander::prelude::*;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Setting)]
pub(crate) struct Config {
    pub(crate) mode: Mode,
    #[setting(range = 5.0..=30.0, step = 0.5, unit = "°C")]
    pub(crate) target: f32,
    #[setting(range = 10..=100, step = 10, unit = "%", slider)]
    pub(crate) brightness: u8,
    pub(crate) key_click: bool,
    pub(crate) night: Night,
    pub(crate) network: Network,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Setting)]
pub(crate) enum Mode {
    Off,
    Heat,
    FrostGuard,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Setting)]
pub(crate) struct Night {
    enabled: bool,
    from: TimeOfDay,
    until: TimeOfDay,
    #[setting(range = -10..=0, unit = "°C")]
    setback: i8,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Setting)]
pub(crate) struct Network {
    name: Text<16>,
    #[setting(masked)]
    password: Text<16>,
    #[setting(label = "IP")]
    address: core::net::Ipv4Addr,
    port: u16,
}

impl Default for Config {
    fn default() -> Self {
        let (from, until) = (TimeOfDay::new(22, 30), TimeOfDay::new(6, 0));
        let (name, password, address) = ("Hall".into(), Text::new(), [10, 0, 0, 7].into());
        Self {
            mode: Mode::Heat,
            target: 20.5,
            brightness: 70,
            key_click: true,
            night: Night { enabled: true, from, until, setback: -3 },
            network: Network { name, password, address, port: 1883 },
        }
    }
}
