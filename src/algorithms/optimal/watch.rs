//! Counts work, so that the observer is polled at a steady pace without a clock.

use super::{Event, Observer};

/// Why a search ends early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    Stopped,
    OutOfMemory,
}

pub type Step<T = ()> = Result<T, Halt>;

pub struct Watch<'a> {
    observer: &'a mut dyn Observer,
    work_between_polls: u64,
    next_poll: u64,
    /// Roughly, the arcs and table entries looked at so far.
    pub work: u64,
}

impl<'a> Watch<'a> {
    pub fn new(observer: &'a mut dyn Observer, work_between_polls: u64) -> Self {
        Self { observer, work_between_polls, next_poll: 0, work: 0 }
    }

    pub fn tell(&mut self, event: Event<'_>) {
        self.observer.event(event);
    }

    #[inline]
    pub fn spend(&mut self, work: usize) -> Step {
        self.work += work as u64;
        if self.work < self.next_poll {
            return Ok(());
        }
        self.next_poll = self.work + self.work_between_polls;
        if self.observer.should_stop() { Err(Halt::Stopped) } else { Ok(()) }
    }
}
