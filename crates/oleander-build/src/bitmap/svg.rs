//! Draws an SVG file at the size that it is stored at.

use std::path::Path;

use image::RgbaImage;
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, roxmltree};

use super::size::Fit;
use crate::{Error, file};

const MAX_FILE_BYTES: usize = 4 << 20;
const MAX_NODES: u32 = 100_000;

pub(super) fn decode(path: &Path, bytes: Vec<u8>, fit: Fit) -> Result<RgbaImage, Error> {
    let refuse = |cause| Error::new(path, cause);
    if bytes.len() > MAX_FILE_BYTES {
        return Err(refuse("the SVG file is over the limit of 4 MiB".into()));
    }
    let text = file::decode_source(path, bytes)?;
    // XML allows nothing before its declaration, but people paste it after an empty line.
    let (start, skipped) =
        (text.trim_start(), text.lines().take_while(|line| line.trim().is_empty()).count());
    let options =
        roxmltree::ParsingOptions { allow_dtd: true, nodes_limit: MAX_NODES, ..Default::default() };
    let document = roxmltree::Document::parse_with_options(start, options).map_err(|error| {
        refuse(format!("the SVG file is damaged: {error}"))
            .on_line(skipped + error.pos().row as usize)
    })?;
    for node in document.descendants() {
        // resvg would leave these out without a word.
        let advice = match node.tag_name().name() {
            "text"
                if node.descendants().any(|part| {
                    part.is_text() && part.text().is_some_and(|text| !text.trim().is_empty())
                }) =>
            {
                "text; convert it to paths"
            }
            "image" => "another picture in it; export it as PNG",
            _ => continue,
        };
        let line = skipped + document.text_pos_at(node.range().start).row as usize;
        return Err(refuse(format!("the SVG file has {advice}")).on_line(line));
    }
    // Icon sets draw in `currentColor`, which would be black on the black of an OLED.
    let is_colored = document.root_element().has_attribute("color");
    let options = usvg::Options {
        style_sheet: (!is_colored).then(|| "svg { color: white }".into()),
        ..Default::default()
    };
    let tree = usvg::Tree::from_xmltree(&document, &options)
        .map_err(|error| refuse(format!("the SVG file is damaged: {error}")))?;
    let own = tree.size();
    let (width, height) = fit.size_for(own.width().into(), own.height().into());
    fit.check_source((width, height)).map_err(refuse)?;
    let mut pixmap =
        Pixmap::new(width, height).ok_or_else(|| refuse("the picture has no pixels".into()))?;
    let scale = Transform::from_scale(width as f32 / own.width(), height as f32 / own.height());
    resvg::render(&tree, scale, &mut pixmap.as_mut());
    if pixmap.pixels().iter().all(|pixel| pixel.alpha() == 0) {
        return Err(refuse("the SVG file draws nothing inside its view".into()));
    }
    Ok(RgbaImage::from_fn(width, height, |x, y| {
        let color = pixmap.pixels()[(y * width + x) as usize].demultiply();
        [color.red(), color.green(), color.blue(), color.alpha()].into()
    }))
}
