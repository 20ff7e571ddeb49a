//! The search's line to its [`Observer`]: it passes on events, and polls for a request to stop.
//!
//! The search reads no clock. Each loop counts its *work* here instead, in units of about one arc or one
//! entry looked at, and the observer is polled whenever enough has been counted. The heuristics take
//! their work budgets from the same count, so a search takes the same course on every machine.
//!
//! It follows that a change to any amount of work can change which of the cheapest trees is found.

use super::events::{Event, Observer};

/// Why a search ends early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interrupt {
    /// The observer asked for it.
    Stopped,
    /// A limit on memory would be passed.
    OutOfMemory,
    /// A method that takes turns with the branch and bound has finished the proof.
    Proved,
}

/// The result of work that may be cut short. `?` carries the interrupt to the top of the search.
pub type Interruptible<T = ()> = Result<T, Interrupt>;

pub struct Monitor<'a> {
    observer: &'a mut dyn Observer,
    work_between_polls: u64,
    next_poll: u64,
    work_done: u64,
}

impl<'a> Monitor<'a> {
    pub fn new(observer: &'a mut dyn Observer, work_between_polls: u64) -> Self {
        Self { observer, work_between_polls, next_poll: 0, work_done: 0 }
    }

    pub fn emit(&mut self, event: Event<'_>) {
        self.observer.event(event);
    }

    pub fn work_done(&self) -> u64 {
        self.work_done
    }

    /// Fails if a poll is due and the observer says stop.
    #[inline]
    pub fn count_work(&mut self, work: usize) -> Interruptible {
        self.work_done += work as u64;
        if self.work_done < self.next_poll {
            return Ok(());
        }
        self.next_poll = self.work_done + self.work_between_polls;
        if self.observer.should_stop(self.work_done) { Err(Interrupt::Stopped) } else { Ok(()) }
    }

    /// After this, `count_work` cannot fail.
    pub fn stop_polling(&mut self) {
        self.next_poll = u64::MAX;
    }
}
