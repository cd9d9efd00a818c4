use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;

/// An async delay that blocks for short waits and awaits only the long ones.
///
/// An executor's timer tick is far longer than half a clock, so a bus that awaited every wait
/// would crawl. With this one it bit-bangs at full speed, and yields during the power-on reset and
/// on slow lines.
#[derive(Clone, Debug)]
pub struct HybridDelay<B, A> {
    blocking: B,
    timer: A,
    threshold_ns: u32,
}

impl<B, A> HybridDelay<B, A> {
    /// Uses `blocking` for waits under 100 µs, and `timer` for the others.
    pub const fn new(blocking: B, timer: A) -> Self {
        Self { blocking, timer, threshold_ns: 100_000 }
    }

    /// Sets the shortest wait that is awaited. A few timer ticks is a good choice.
    #[must_use]
    pub fn with_threshold_us(self, microseconds: u32) -> Self {
        Self { threshold_ns: microseconds.saturating_mul(1_000), ..self }
    }

    /// Gives both delays back.
    pub fn release(self) -> (B, A) {
        (self.blocking, self.timer)
    }
}

impl<B: DelayNs, A: AsyncDelayNs> AsyncDelayNs for HybridDelay<B, A> {
    async fn delay_ns(&mut self, nanoseconds: u32) {
        if nanoseconds < self.threshold_ns {
            self.blocking.delay_ns(nanoseconds);
        } else {
            self.timer.delay_ns(nanoseconds).await;
        }
    }
}
