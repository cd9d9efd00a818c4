//! The pins and the delay that every measured program uses, on the nRF51's GPIO.

#![no_std]

pub mod bare;

use core::convert::Infallible;
use core::hint::black_box;

use cortex_m_semihosting::debug;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

const OUTSET: *mut u32 = 0x5000_0508 as _;
const OUTCLR: *mut u32 = 0x5000_050C as _;
const IN: *const u32 = 0x5000_0510 as _;
const PIN_CNF: *mut u32 = 0x5000_0700 as _;

/// Pin `N`: one store to set it, one load to read it.
///
/// It reads pin `READS`. QEMU has no chip to answer, but a DIO that reads CLK is low in an ACK
/// slot and high on an idle bus, as if one did.
pub struct Pin<const N: u32, const READS: u32 = N>;

/// The clock.
pub const CLK: Pin<0> = Pin;
/// The data line of a chip that acknowledges.
pub const DIO: Pin<1, 0> = Pin;
/// The data line of a chip with a strobe.
pub const STROBED_DIO: Pin<1> = Pin;
/// The strobe.
pub const STB: Pin<2> = Pin;

impl<const N: u32, const READS: u32> ErrorType for Pin<N, READS> {
    type Error = Infallible;
}

impl<const N: u32, const READS: u32> OutputPin for Pin<N, READS> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: a GPIO register that takes any value.
        unsafe { OUTCLR.write_volatile(1 << N) };
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: as above.
        unsafe { OUTSET.write_volatile(1 << N) };
        Ok(())
    }
}

impl<const N: u32, const READS: u32> InputPin for Pin<N, READS> {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        // SAFETY: a GPIO register that can always be read.
        Ok(unsafe { IN.read_volatile() } & 1 << READS != 0)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

/// One loop, never inlined.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, nanoseconds: u32) {
        spin(nanoseconds);
    }

    // The default splits long waits, which would be charged to a driver that calls it.
    fn delay_us(&mut self, microseconds: u32) {
        spin(microseconds.wrapping_mul(1_000));
    }
}

#[inline(never)]
#[unsafe(no_mangle)]
fn spin(nanoseconds: u32) {
    for _ in 0..nanoseconds >> 8 {
        // SAFETY: does nothing.
        unsafe { core::arch::asm!("nop") };
    }
}

/// Runs a job whose size is measured. Whether it failed is kept, and with that its checks.
#[inline(always)]
pub fn run<E>(job: impl FnOnce() -> Result<(), E>) -> ! {
    black_box(job().is_ok());
    loop {
        spin(black_box(1_000));
    }
}

/// Runs `job` in QEMU between two calls of `mark`, and exits with whether all went well.
#[inline(always)]
pub fn count<T>(set_up: impl FnOnce() -> T, job: impl FnOnce(&mut T) -> bool) -> ! {
    // SAFETY: makes CLK and DIO outputs that can be read back.
    unsafe { PIN_CNF.cast::<[u32; 2]>().write_volatile([1; 2]) };
    let mut driver = set_up();
    let driver = black_box(&mut driver);
    mark();
    let done = job(driver);
    mark();
    debug::exit(if done { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    run(|| Ok::<(), ()>(()))
}

#[inline(never)]
#[unsafe(no_mangle)]
fn mark() {
    // SAFETY: does nothing.
    unsafe { core::arch::asm!("nop") };
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
