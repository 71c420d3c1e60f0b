//! Getting from one screenful to another: menus, submenus and pages.

pub(crate) mod menu;
pub(crate) mod pages;
pub(crate) mod submenu;
pub(crate) mod transition;
