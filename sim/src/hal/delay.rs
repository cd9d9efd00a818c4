use super::Shared;
use super::suspend::suspend;

/// A delay, blocking and async, that moves the virtual clock and takes no real time.
///
/// An async delay returns `Pending` once. If it is dropped there, no time has passed.
#[derive(Clone)]
pub struct Delay {
    pub(crate) circuit: Shared,
    /// Delays end on a multiple of this many nanoseconds.
    pub(crate) tick: u64,
}

impl Delay {
    fn wait(&self, mut nanos: u64) {
        let circuit = &mut *self.circuit.borrow_mut();
        if self.tick > 1 {
            nanos = (circuit.now + nanos).next_multiple_of(self.tick) - circuit.now;
        }
        circuit.advance(nanos);
    }

    async fn suspend_and_wait(&self, nanos: u64) {
        suspend().await;
        self.wait(nanos);
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.wait(ns as u64);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        self.suspend_and_wait(ns.into()).await;
    }
}
