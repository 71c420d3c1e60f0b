//! Reads a font file's hinted outlines, at one size.

use skrifa::instance::{LocationRef, Size};
use skrifa::outline::{Engine, HintingInstance, HintingOptions, OutlinePen, SmoothMode};
use skrifa::raw::TableProvider;
use skrifa::raw::tables::gsub::{SingleSubst, SubstitutionSubtables};
use skrifa::string::StringId;
use skrifa::{FontRef, GlyphId, MetadataProvider};
use zeno::{Command, PathBuilder};

pub(super) struct Outlines<'a> {
    font: FontRef<'a>,
    size: Size,
    hinting: HintingInstance,
}

impl<'a> Outlines<'a> {
    pub(super) fn new(data: &'a [u8], size: f32) -> Result<Self, String> {
        if data.starts_with(b"wOF") {
            return Err("this is a WOFF web font; use the TTF or OTF file of the same font".into());
        }
        let font =
            FontRef::from_index(data, 0).map_err(|_| "this is not a TrueType or OpenType font")?;
        // A table that lies beyond the end would be taken for one that the font does without.
        let tables = font.table_directory().table_records();
        let is_cut =
            |offset: u32, length: u32| u64::from(offset) + u64::from(length) > data.len() as u64;
        if tables.is_empty() || tables.iter().any(|table| is_cut(table.offset(), table.length())) {
            return Err("the font file is cut short".into());
        }
        let glyphs = font.outline_glyphs();
        if glyphs.format().is_none() {
            return Err("the font has no outlines: it is damaged, or holds only bitmaps".into());
        }
        // Many fonts, Inter among them, carry no hints of their own.
        let options =
            HintingOptions { engine: Engine::Auto(None), target: SmoothMode::Light.into() };
        let size = Size::new(size);
        let hinting = HintingInstance::new(&glyphs, size, LocationRef::default(), options)
            .map_err(|error| format!("the font is damaged: {error}"))?;
        Ok(Self { font, size, hinting })
    }

    pub(super) fn name(&self) -> Option<String> {
        Some(self.font.localized_strings(StringId::FULL_NAME).english_or_first()?.to_string())
    }

    fn glyph(&self, c: char) -> Option<GlyphId> {
        match self.font.charmap().map(c).filter(|&id| id != GlyphId::NOTDEF) {
            Some(id) if c.is_ascii_digit() => self.tabular_form(id).or(Some(id)),
            None if c == '\u{a0}' => self.glyph(' '),
            id => id,
        }
    }

    /// What the font's `tnum` feature puts in place of a digit.
    fn tabular_form(&self, digit: GlyphId) -> Option<GlyphId> {
        let gsub = self.font.gsub().ok()?;
        let (features, lookups) = (gsub.feature_list().ok()?, gsub.lookup_list().ok()?);
        let tnum =
            features.feature_records().iter().find(|record| record.feature_tag() == "tnum")?;
        let indices = tnum.feature(features.offset_data()).ok()?.lookup_list_indices();
        indices.iter().find_map(|index| {
            let lookup = lookups.lookups().get(index.get().into()).ok()?;
            let SubstitutionSubtables::Single(tables) = lookup.subtables().ok()? else {
                return None;
            };
            tables.iter().find_map(|table| substitute(&table.ok()?, digit))
        })
    }

    pub(super) fn has(&self, c: char) -> bool {
        self.glyph(c).is_some()
    }

    /// The advance that the designer gave a character, in pixels.
    pub(super) fn advance(&self, c: char) -> Option<f32> {
        self.font.glyph_metrics(self.size, LocationRef::default()).advance_width(self.glyph(c)?)
    }

    /// A character's outline in pixels from the pen, with y upwards.
    pub(super) fn path(&self, c: char) -> Option<Vec<Command>> {
        let mut pen = Pen(Vec::new());
        self.font.outline_glyphs().get(self.glyph(c)?)?.draw(&self.hinting, &mut pen).ok()?;
        Some(pen.0)
    }
}

fn substitute(table: &SingleSubst, glyph: GlyphId) -> Option<GlyphId> {
    match table {
        SingleSubst::Format1(table) => {
            table.coverage().ok()?.get(glyph)?;
            Some((glyph.to_u32() as u16).wrapping_add_signed(table.delta_glyph_id()).into())
        }
        SingleSubst::Format2(table) => {
            let index = table.coverage().ok()?.get(glyph)?;
            Some(table.substitute_glyph_ids().get(index as usize)?.get().into())
        }
        // The other formats serve fonts of over 65,535 glyphs.
        _ => None,
    }
}

struct Pen(Vec<Command>);

impl OutlinePen for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to([x, y]);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to([x, y]);
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        self.0.quad_to([cx, cy], [x, y]);
    }

    fn curve_to(&mut self, cx0: f32, cy0: f32, cx1: f32, cy1: f32, x: f32, y: f32) {
        self.0.curve_to([cx0, cy0], [cx1, cy1], [x, y]);
    }

    fn close(&mut self) {
        self.0.close();
    }
}
