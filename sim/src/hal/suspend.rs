//! Await points for the async devices, and a way to run through them.

use std::future::poll_fn;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// Runs a future that awaits only simulated devices, so that a test needs no executor.
///
/// It polls in a loop, and so never returns if the future waits for something else in vain.
pub fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}

/// Returns `Pending` once, which gives a test the chance to drop the future here.
pub(super) fn suspend() -> impl Future<Output = ()> {
    let mut suspended = false;
    poll_fn(move |context| {
        if std::mem::replace(&mut suspended, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
}
