//! Getting from one screenful to another: menus, submenus, pages and tabs.

pub(crate) mod carousel;
pub(crate) mod menu;
pub(crate) mod pages;
pub(crate) mod submenu;
pub(crate) mod tabs;
pub(crate) mod transition;
