//! How long a search may go on. Its stages count work and not time, so that a result does not depend on the machine.

use super::log::Log;
use crate::algorithms::control::Control;
use crate::algorithms::outcome::{Run, StopReason};

/// The clock is read once in this much work. A unit of work is roughly one step of an inner loop.
const WORK_BETWEEN_LOOKS: u64 = 200_000;

/// A stage's result, or why it could not go on.
pub type Attempt<T> = Result<T, StopReason>;

pub struct Effort<'a, 'listener> {
    control: &'a mut Control<'listener>,
    pub spent: u64,
    /// The work at which the present stage ends.
    allowed: u64,
    next_look: u64,
    /// What the run gives if the user stops it.
    pub so_far: Option<Run<Log>>,
}

impl<'a, 'listener> Effort<'a, 'listener> {
    pub fn new(control: &'a mut Control<'listener>) -> Self {
        Self { control, spent: 0, allowed: u64::MAX, next_look: 0, so_far: None }
    }

    /// Fails with `Finished` if the stage has used up its work, and with `OutOfTime` at the time limit.
    #[inline]
    pub fn spend(&mut self, work: usize) -> Attempt<()> {
        self.spent += work as u64;
        if self.spent > self.allowed {
            return Err(StopReason::Finished);
        }
        if self.spent >= self.next_look {
            self.control.report(0.0, || self.so_far.clone());
            if self.control.out_of_time() {
                return Err(StopReason::OutOfTime);
            }
            self.next_look = self.spent + WORK_BETWEEN_LOOKS;
        }
        Ok(())
    }

    /// Runs a stage that may take at most `work`. `None` if that was not enough.
    pub fn within<T>(
        &mut self,
        work: u64,
        stage: impl FnOnce(&mut Self) -> Attempt<T>,
    ) -> Attempt<Option<T>> {
        let outer = self.allowed;
        self.allowed = outer.min(self.spent.saturating_add(work));
        let result = stage(self);
        self.allowed = outer;
        match result {
            Err(StopReason::OutOfTime) => Err(StopReason::OutOfTime),
            _ => Ok(result.ok()),
        }
    }
}
