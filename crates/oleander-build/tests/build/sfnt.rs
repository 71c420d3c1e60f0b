//! Writes tiny TrueType files, whose glyphs are rectangles.

/// Left, bottom, right and top, in thousandths of an em.
type Box = [i32; 4];

/// Big-endian words of 16 bits.
fn words(words: &[i32]) -> Vec<u8> {
    words.iter().flat_map(|&word| (word as u16).to_be_bytes()).collect()
}

pub(crate) struct Sfnt {
    glyphs: i32,
    tables: Vec<([u8; 4], Vec<u8>)>,
}

impl Sfnt {
    /// Each glyph is a character, in rising order, with its advance and its shape if it has one.
    pub(crate) fn new(glyphs: &[(char, i32, Option<Box>)]) -> Self {
        let count = glyphs.len() as i32 + 1;
        let (mut shapes, mut ends, mut advances) = (Vec::new(), vec![0, 0], vec![500, 0]);
        let mut map = vec![0, 1, 3, 10, 0, 12, 12, 0, 0, 4 + 12 * count, 0, 0, 0, count - 1];
        for (id, &(c, advance, shape)) in (1..).zip(glyphs) {
            if let Some([left, bottom, right, top]) = shape {
                let (width, height) = (right - left, top - bottom);
                shapes.extend([1, left, bottom, right, top, 3, 0, 0x0101, 0x0101]);
                shapes.extend([left, 0, width, 0, bottom, height, 0, -height]);
            }
            ends.push(shapes.len() as i32);
            advances.extend([advance, shape.map_or(0, |[left, ..]| left)]);
            map.extend([0, c as i32, 0, c as i32, 0, id]);
        }
        let head = [&[1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 1000][..], &[0; 17]].concat();
        let lines = [&[1, 0, 800, -200][..], &[0; 13], &[count]].concat();
        let limits = [&[1, 0, count, 4, 1, 0, 0, 2][..], &[0; 8]].concat();
        let tables = [
            (b"cmap", map),
            (b"glyf", shapes),
            (b"head", head),
            (b"hhea", lines),
            (b"hmtx", advances),
            (b"loca", ends),
            (b"maxp", limits),
        ];
        Self { glyphs: count, tables: tables.map(|(tag, table)| (*tag, words(&table))).into() }
    }

    pub(crate) fn with(mut self, tag: &[u8; 4], table: Vec<u8>) -> Self {
        self.tables.push((*tag, table));
        self
    }

    /// Weights from 100, the default, to 900, at which the first glyph is `growth` wider.
    pub(crate) fn variable(self, growth: i32) -> Self {
        let axis = [1, 0, 16, 2, 1, 20, 0, 8, 0x7767, 0x6874, 100, 0, 100, 0, 900, 0, 0, 256];
        // One set of deltas, for all of the four corners and the four points of the metrics.
        let deltas =
            [vec![0, 0x47], words(&[0, 0, growth, growth, 0, 0, 0, 0]), vec![0x87, 0]].concat();
        let data = [words(&[1, 10, 19, 0xA000, 0x4000]), deltas].concat();
        let ends: Vec<_> =
            (0..=self.glyphs).map(|id| if id < 2 { 0 } else { data.len() as i32 / 2 }).collect();
        let header = [1, 0, 1, 0, 0, 0, self.glyphs, 0, 0, 20 + 2 * ends.len() as i32];
        self.with(b"fvar", words(&axis))
            .with(b"gvar", [words(&header), words(&ends), data].concat())
    }

    /// A strike of 8 pixels, in which the first glyph is an L of three by three.
    pub(crate) fn with_bitmap(self, [locations, data]: [&[u8; 4]; 2]) -> Self {
        let strike =
            [&[0, 56, 0, 24, 0, 1, 0, 0, 0x06FE][..], &[0; 11], &[1, 1, 0x0808, 0x0101]].concat();
        let index = [1, 1, 0, 8, 1, 1, 0, 4, 0, 0, 0, 8];
        let glyph = [0, 2, 0, 0, 3, 3, 0, 3, 4, 0x80, 0x80, 0xE0];
        self.with(locations, words(&[&[2, 0, 0, 1][..], &strike, &index].concat()))
            .with(data, glyph.into())
    }

    /// An old `kern` table with one pair: the first glyph and the second.
    pub(crate) fn with_kerning(self, units: i32) -> Self {
        self.with(b"kern", words(&[0, 1, 0, 20, 1, 1, 6, 0, 0, 1, 2, units]))
    }

    /// A `kern` feature of two tables: `pair` between the second glyph and the third, and `class`
    /// between any other two of the first three.
    pub(crate) fn with_positions(self, pair: i32, class: i32) -> Self {
        let header = [1, 0, 10, 12, 26, 0];
        let features = [1, 0x6B65, 0x726E, 8, 0, 1, 0];
        let lookups = [1, 4, 2, 0, 2, 10, 34];
        let pairs = [1, 18, 4, 0, 1, 12, 1, 3, pair, 1, 1, 2];
        let classes = [2, 18, 4, 0, 28, 28, 1, 1, class, 1, 3, 1, 2, 3, 2, 0];
        self.with(b"GPOS", words(&[&header[..], &features, &lookups, &pairs, &classes].concat()))
    }

    pub(crate) fn bytes(mut self) -> Vec<u8> {
        self.tables.sort();
        let (count, mut body) = (self.tables.len() as i32, Vec::new());
        let mut file = words(&[1, 0, count, 0, 0, 0]);
        for (tag, table) in self.tables {
            file.extend(tag);
            file.extend(words(&[
                0,
                0,
                0,
                12 + 16 * count + body.len() as i32,
                0,
                table.len() as i32,
            ]));
            body.extend(table);
            body.resize(body.len().next_multiple_of(4), 0);
        }
        [file, body].concat()
    }
}
