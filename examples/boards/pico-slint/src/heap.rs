//! The heap, with a record of how much of it has been needed.

use core::{
    alloc::{GlobalAlloc, Layout},
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

use embedded_alloc::LlffHeap;

const BYTES: usize = 96 << 10;

static HEAP: LlffHeap = LlffHeap::empty();

/// The address of the first block, which lies at the start of the heap.
static START: AtomicUsize = AtomicUsize::new(0);

/// How far into the heap any block has reached. It counts the holes, so a heap of this size would do.
#[used]
static PEAK: AtomicUsize = AtomicUsize::new(0);

#[global_allocator]
static WATCHED: Watched = Watched;

struct Watched;

/// # Safety
///
/// Call it once, before anything is allocated.
pub(crate) unsafe fn init() {
    // SAFETY: as the caller promises.
    unsafe {
        embedded_alloc::init!(HEAP, BYTES);
    }
}

// SAFETY: it hands every call on to `HEAP`.
unsafe impl GlobalAlloc for Watched {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises are the same.
        let block = unsafe { HEAP.alloc(layout) };
        if START.load(Relaxed) == 0 {
            START.store(block.addr(), Relaxed);
        }
        let reach = (block.addr() + layout.size()).saturating_sub(START.load(Relaxed));
        PEAK.store(PEAK.load(Relaxed).max(reach), Relaxed);
        block
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the block came from `HEAP`.
        unsafe { HEAP.dealloc(block, layout) }
    }
}
