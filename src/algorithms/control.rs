//! Time and progress for a running algorithm.

use std::ops::Range;

use serde::Serialize;

use super::outcome::{Outcome, Run, StopReason};

/// Seconds since any fixed moment. The caller supplies it, since wasm has no clock of its own.
pub type Clock = fn() -> f64;

/// How far a run has come.
pub struct Progress {
    /// From 0 to 1.
    pub done: f64,
    /// What the run would give if it were stopped now.
    pub so_far: Option<Outcome>,
}

/// What a running algorithm knows of the world outside.
pub struct Control<'a> {
    clock: Clock,
    started: f64,
    time_limit: f64,
    next_report: f64,
    /// The part of the whole run that the present stage stands for.
    stage: Range<f64>,
    listener: Option<&'a mut dyn FnMut(Progress)>,
}

impl<'a> Control<'a> {
    /// Reports start at the first of these intervals, and slow to the second as a run drags on.
    const SECONDS_BETWEEN_REPORTS: (f64, f64) = (0.1, 0.5);

    pub fn new(clock: Clock, listener: Option<&'a mut dyn FnMut(Progress)>) -> Self {
        Self { clock, started: 0.0, time_limit: f64::INFINITY, next_report: 0.0, stage: 0.0..1.0, listener }
    }

    /// For tests: time stands still, and nobody listens.
    #[cfg(test)]
    pub fn idle() -> Self {
        Self::new(|| 0.0, None)
    }

    /// For tests: every look at the clock takes a second.
    #[cfg(test)]
    pub fn ticking() -> Self {
        thread_local!(static NOW: std::cell::Cell<f64> = const { std::cell::Cell::new(0.0) });
        Self::new(|| NOW.replace(NOW.get() + 1.0), None)
    }

    pub(super) fn start(&mut self, time_limit: f64) {
        self.started = (self.clock)();
        self.time_limit = time_limit;
        self.next_report = Self::SECONDS_BETWEEN_REPORTS.0;
        self.stage = 0.0..1.0;
    }

    /// From now on, what is reported as done is a part of this part of the run.
    pub(super) fn enter_stage(&mut self, stage: Range<f64>) {
        self.stage = stage;
    }

    /// Moves the time limit to `seconds` after the start.
    pub(super) fn set_time_limit(&mut self, seconds: f64) {
        self.time_limit = seconds;
    }

    /// When work without which there is no plan must end: at the time limit, or a second from now if that is later.
    pub(super) fn deadline(&self) -> f64 {
        self.time_limit.max(self.elapsed() + 1.0)
    }

    pub fn elapsed(&self) -> f64 {
        (self.clock)() - self.started
    }

    /// For a stage of a run that has a `Control` of its own.
    pub(super) fn clock(&self) -> Clock {
        self.clock
    }

    pub(super) fn time_left(&self) -> f64 {
        (self.time_limit - self.elapsed()).max(0.0)
    }

    pub(super) fn out_of_time(&self) -> bool {
        self.elapsed() >= self.time_limit
    }

    /// For an algorithm that has no tree until it ends. `done` is the part of the work that is done.
    pub(super) fn report_progress(&mut self, done: f64) {
        self.report::<()>(done, || None);
    }

    /// `so_far` gives the run as it stands, and is called only if a report is due.
    pub(super) fn report<Log: Serialize>(&mut self, done: f64, so_far: impl FnOnce() -> Option<Run<Log>>) {
        self.report_outcome(done, |seconds| {
            so_far().map(|run| Outcome::new(Run { stop: StopReason::Stopped, ..run }, seconds))
        });
    }

    /// As [`Control::report`]. `so_far` is given the seconds that have passed.
    pub(super) fn report_outcome(&mut self, done: f64, so_far: impl FnOnce(f64) -> Option<Outcome>) {
        if self.listener.is_none() {
            return;
        }
        let seconds = self.elapsed();
        if let Some(listener) = self.listener.as_mut().filter(|_| seconds >= self.next_report) {
            let so_far = so_far(seconds);
            // A search that can stop early is done, at the latest, when its time is up.
            let time_used = if so_far.is_some() { seconds / self.time_limit } else { 0.0 };
            let Range { start, end } = self.stage;
            listener(Progress { done: start + (end - start) * done.max(time_used).min(1.0), so_far });
            let (shortest, longest) = Self::SECONDS_BETWEEN_REPORTS;
            self.next_report = self.elapsed() + (seconds / 4.0).clamp(shortest, longest);
        }
    }
}

/// The operating system's monotonic clock.
pub fn system_clock() -> f64 {
    static START: std::sync::OnceLock<std::time::Instant> = std::sync::OnceLock::new();
    START.get_or_init(std::time::Instant::now).elapsed().as_secs_f64()
}
