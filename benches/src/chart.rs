//! Draws the README's chart of bytes a frame.

use std::{
    fmt::Write,
    fs,
    path::{Path, PathBuf},
};

use crate::Result;

const SERIES: [(&str, &str); 3] =
    [("Oleander", "#0a8fd0"), ("LVGL", "#8a8f98"), ("Slint", "#c9a25a")];
const LEFT: usize = 100;
const LONGEST_BAR: f64 = 460.0;

pub fn draw(scenes: &[(&str, [f64; 3])]) -> Result<PathBuf> {
    let most = scenes.iter().flat_map(|scene| scene.1).fold(0.0, f64::max);
    let height = 44 + 54 * scenes.len();
    let mut svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='640' height='{height}' font-family='sans-serif' font-size='12'>\n\
         <rect width='640' height='{height}' fill='#fff'/>\n\
         <text x='12' y='22' font-size='14' font-weight='bold'>Bytes on the bus a frame, 176x176</text>\n"
    );
    for (index, (name, color)) in SERIES.iter().enumerate() {
        let x = 380 + 88 * index;
        writeln!(
            svg,
            "<rect x='{x}' y='12' width='11' height='11' fill='{color}'/><text x='{}' y='22'>{name}</text>",
            x + 16
        )?;
    }
    for (row, (scene, figures)) in scenes.iter().enumerate() {
        let top = 40 + 54 * row;
        writeln!(svg, "<text x='{}' y='{}' text-anchor='end'>{scene}</text>", LEFT - 8, top + 25)?;
        for (index, (bytes, (_, color))) in figures.iter().zip(SERIES).enumerate() {
            let (y, width) = (top + 14 * index, (bytes / most * LONGEST_BAR).round() as usize);
            write!(svg, "<rect x='{LEFT}' y='{y}' width='{width}' height='12' fill='{color}'/>")?;
            writeln!(
                svg,
                "<text x='{}' y='{}' font-size='11'>{bytes:.0}</text>",
                LEFT + width + 5,
                y + 10
            )?;
        }
    }
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("docs/pictures/bytes.svg");
    fs::write(&path, svg + "</svg>\n")?;
    Ok(path)
}
