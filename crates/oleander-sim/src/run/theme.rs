//! Loads the theme that the flags ask for, and notices when files are saved.

use std::{
    path::{Path, PathBuf},
    time::SystemTime,
};

use oleander::{FocusStyle, Size, Theme, baked};
use oleander_build::{Family, Focus};

use crate::Error;

/// A theme with the fonts for `size`, and the files that it came from.
pub(crate) fn load(name_or_path: &Path, size: Size) -> Result<(Theme, Watch), Error> {
    let theme = oleander_build::Theme::load(name_or_path)?;
    let family =
        if theme.family() == Family::Pixel { baked::Family::Pixel } else { baked::Family::Smooth };
    let focus = match theme.focus() {
        Focus::Marker => FocusStyle::Marker,
        Focus::Outline => FocusStyle::Outline,
        _ => FocusStyle::Fill,
    };
    let loaded = baked::theme(family, theme.rgb565()).with_focus_style(focus);
    Ok((
        loaded.with_row_height(theme.row_height()).for_panel(size),
        Watch::new(theme.files().to_vec()),
    ))
}

/// Files, as they were when last looked at.
#[derive(Debug, Default)]
pub struct Watch(Vec<(PathBuf, Option<(SystemTime, u64)>)>);

fn stamp(path: &Path) -> Option<(SystemTime, u64)> {
    let metadata = path.metadata().ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}

impl Watch {
    /// Watches these files from now on.
    pub fn new(files: Vec<PathBuf>) -> Self {
        Self(files.into_iter().map(|file| (file.clone(), stamp(&file))).collect())
    }

    /// Whether any was saved since the last call.
    pub fn has_changed(&mut self) -> bool {
        let changed =
            |(file, seen): &mut (PathBuf, _)| std::mem::replace(seen, stamp(file)) != *seen;
        self.0.iter_mut().map(changed).fold(false, |any, changed| any | changed)
    }
}
