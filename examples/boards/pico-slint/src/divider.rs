//! Divides with the RP2040's divider, since Slint does so four times for each pixel of a glyph.
//!
//! embassy-rp's feature `intrinsics` does this and more, but needs the boot ROM, which the emulator
//! lacks. Use one or the other.

use embassy_rp::pac::SIO;

/// The compiler calls this for each unsigned division.
// SAFETY: it replaces a weak symbol of the compiler's, with the same signature and meaning.
#[unsafe(no_mangle)]
extern "aapcs" fn __aeabi_uidiv(dividend: u32, divisor: u32) -> u32 {
    cortex_m::interrupt::free(|_| {
        let divider = SIO.div();
        divider.udividend().write_value(dividend);
        divider.udivisor().write_value(divisor);
        while !divider.csr().read().ready() {}
        divider.quotient().read()
    })
}
