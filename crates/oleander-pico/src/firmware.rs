//! An ELF file for the Pico: its flash and its symbols.

use std::{ops::Range, path::Path};

use object::{
    Endianness, Object, ObjectSymbol,
    elf::PT_LOAD,
    read::elf::{ElfFile32, ProgramHeader},
};
use oleander_build::file;

use crate::Result;

const FLASH: Range<u32> = 0x1000_0000..0x1020_0000;
pub(crate) const RAM: Range<u32> = 0x2000_0000..0x2004_2000;
const LARGEST_FILE: u64 = 256 << 20;

pub(crate) struct Firmware {
    pub(crate) flash: Vec<u8>,
    /// The bytes of RAM that are not stack.
    pub(crate) statics: u32,
    /// In order of address.
    symbols: Vec<(Range<u32>, String)>,
}

impl Firmware {
    pub(crate) fn load(path: &Path) -> Result<Self> {
        let bytes = file::read_bytes(path, LARGEST_FILE)?;
        let refuse = |cause: &str| format!("{}: {cause}", path.display());
        let elf = ElfFile32::<Endianness>::parse(&*bytes)
            .map_err(|_| refuse("it is not a 32-bit ELF file"))?;
        let (mut flash, mut statics, endian) = (Vec::new(), 0, elf.endian());
        for segment in elf.elf_program_headers().iter().filter(|it| it.p_type(endian) == PT_LOAD) {
            statics += u32::from(RAM.contains(&segment.p_vaddr(endian))) * segment.p_memsz(endian);
            let data = segment.data(endian, &*bytes).map_err(|()| refuse("it is cut short"))?;
            if !data.is_empty() && FLASH.contains(&segment.p_paddr(endian)) {
                let start = (segment.p_paddr(endian) - FLASH.start) as usize;
                flash.resize(flash.len().max(start + data.len()), 0xFF);
                flash[start..][..data.len()].copy_from_slice(data);
            }
        }
        if flash.is_empty() {
            return Err(refuse("it has nothing for a Pico's flash").into());
        }
        let sized = elf.symbols().filter(|symbol| symbol.size() > 0);
        let mut symbols: Vec<_> = sized
            .map(|symbol| {
                // The lowest bit of a function's address says that it is Thumb code.
                let start = symbol.address() as u32
                    & !u32::from(FLASH.contains(&(symbol.address() as u32)));
                let name = rustc_demangle::demangle(symbol.name().unwrap_or_default());
                (start..start.saturating_add(symbol.size() as u32), format!("{name:#}"))
            })
            .collect();
        symbols.sort_by_key(|(place, _)| place.start);
        Ok(Self { flash, statics, symbols })
    }

    pub(crate) fn name_at(&self, address: u32) -> &str {
        let before = &self.symbols[..self.symbols.partition_point(|it| it.0.start <= address)];
        before.last().filter(|it| it.0.contains(&address)).map_or("?", |it| &it.1)
    }

    /// Where in RAM the static lies whose path ends in `name`.
    pub(crate) fn find_static(&self, name: &str) -> Result<Range<usize>> {
        let is_it = |path: &str| path == name || path.ends_with(&format!("::{name}"));
        let found = self.symbols.iter().find(|it| RAM.contains(&it.0.start) && is_it(&it.1));
        let place = &found.ok_or_else(|| format!("the firmware has no static `{name}`"))?.0;
        Ok((place.start - RAM.start) as usize..(place.end.min(RAM.end) - RAM.start) as usize)
    }
}
