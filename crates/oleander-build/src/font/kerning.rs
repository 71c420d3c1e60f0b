//! Reads the space that a font puts between two glyphs.

use std::collections::BTreeSet;

use skrifa::instance::NormalizedCoord;
use skrifa::raw::TableProvider;
use skrifa::raw::tables::gpos::{Gpos, PairPos, PositionSubtables, ValueRecord};
use skrifa::raw::tables::kern::{Subtable, SubtableKind};
use skrifa::raw::tables::layout::DeviceOrVariationIndex;
use skrifa::raw::tables::variations::ItemVariationStore;
use skrifa::{FontRef, GlyphId};

pub(super) struct Kerning<'a> {
    /// The tables of each lookup of the `kern` feature.
    lookups: Vec<Vec<PairPos<'a>>>,
    /// The older `kern` table, which counts only in a font with no such lookups.
    older: Vec<SubtableKind<'a>>,
    variations: Option<ItemVariationStore<'a>>,
    location: &'a [NormalizedCoord],
}

impl<'a> Kerning<'a> {
    pub(super) fn new(font: &FontRef<'a>, location: &'a [NormalizedCoord]) -> Self {
        let lookups = font.gpos().ok().and_then(|gpos| lookups(&gpos)).unwrap_or_default();
        let is_plain = |table: &Subtable<'_>| table.is_horizontal() && !table.is_cross_stream();
        let older =
            font.kern().into_iter().flat_map(|kern| kern.subtables()).flatten().filter(is_plain);
        let older =
            older.filter_map(|table| table.kind().ok()).filter(|_| lookups.is_empty()).collect();
        let variations = font.gdef().ok().and_then(|gdef| gdef.item_var_store()?.ok());
        Self { lookups, older, variations, location }
    }

    /// In the font's units.
    pub(super) fn between(&self, left: GlyphId, right: GlyphId) -> f32 {
        let newer = self
            .lookups
            .iter()
            .filter_map(|tables| tables.iter().find_map(|table| record(table, left, right)));
        let older = self.older.iter().filter_map(|table| match table {
            SubtableKind::Format0(table) => table.kerning(left, right),
            SubtableKind::Format2(table) => table.kerning(left, right),
            SubtableKind::Format3(table) => table.kerning(left, right),
            SubtableKind::Format1(_) => None,
        });
        newer.map(|record| self.advance(&record)).chain(older.map(|units| units as f32)).sum()
    }

    fn advance(&self, record: &ValueRecord<'_>) -> f32 {
        let at_this_weight = match (record.x_advance_device(), &self.variations) {
            (Some(Ok(DeviceOrVariationIndex::VariationIndex(index))), Some(variations)) => {
                variations.compute_delta(index.into(), self.location).map(|delta| delta.to_f64())
            }
            _ => None,
        };
        f32::from(record.x_advance().unwrap_or(0)) + at_this_weight.unwrap_or(0.0) as f32
    }
}

fn lookups<'a>(gpos: &Gpos<'a>) -> Option<Vec<Vec<PairPos<'a>>>> {
    let (features, lookups) = (gpos.feature_list().ok()?, gpos.lookup_list().ok()?);
    // Each script has a feature of its own, and they share lookups.
    let kerns = features.feature_records().iter().filter(|record| record.feature_tag() == "kern");
    let kerns = kerns.filter_map(|record| record.feature(features.offset_data()).ok());
    let indices: BTreeSet<u16> =
        kerns.flat_map(|kern| kern.lookup_list_indices()).map(|index| index.get()).collect();
    let tables = |index: u16| match lookups.lookups().get(index.into()).ok()?.subtables().ok()? {
        PositionSubtables::Pair(tables) => Some(tables.iter().flatten().collect()),
        _ => None,
    };
    Some(indices.into_iter().filter_map(tables).collect())
}

fn record<'a>(table: &PairPos<'a>, left: GlyphId, right: GlyphId) -> Option<ValueRecord<'a>> {
    match table {
        PairPos::Format1(table) => {
            let set = table.pair_sets().get(table.coverage().ok()?.get(left)? as usize).ok()?;
            Some(*set.find_pair_value_record(right.try_into().ok()?)?.value_record1())
        }
        PairPos::Format2(table) => {
            table.coverage().ok()?.get(left)?;
            let classes = (table.class_def1().ok()?.get(left), table.class_def2().ok()?.get(right));
            table
                .value_record_refs(classes.0.try_into().ok()?, classes.1.try_into().ok()?)
                .map(|[first, _]| first)
        }
        // The other formats serve fonts of over 65,535 glyphs.
        _ => None,
    }
}
