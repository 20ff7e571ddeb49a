//! Time and progress for a running algorithm.

use super::{Choice, Ending, Outcome};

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
    listener: Option<&'a mut dyn FnMut(Progress)>,
    /// About how long the clock needs to give a steady time. Runs that are not much longer are repeated.
    pub least_seconds: f64,
}

impl<'a> Control<'a> {
    /// Reports start at the first of these intervals, and slow to the second as a run drags on.
    const SECONDS_BETWEEN_REPORTS: (f64, f64) = (0.1, 0.5);

    pub fn new(clock: Clock, listener: Option<&'a mut dyn FnMut(Progress)>) -> Self {
        Self {
            clock,
            started: 0.0,
            time_limit: f64::INFINITY,
            next_report: 0.0,
            listener,
            least_seconds: 0.0,
        }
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
        (self.started, self.time_limit) = ((self.clock)(), time_limit);
        self.next_report = Self::SECONDS_BETWEEN_REPORTS.0;
    }

    pub fn elapsed(&self) -> f64 {
        (self.clock)() - self.started
    }

    pub(super) fn out_of_time(&self) -> bool {
        self.elapsed() >= self.time_limit
    }

    /// `done` is the part of the work that is done. `so_far` is called only if a report is due.
    pub(super) fn report(&mut self, done: f64, so_far: impl FnOnce() -> Option<Choice>) {
        if self.listener.is_none() {
            return;
        }
        let seconds = self.elapsed();
        if let Some(listener) = self.listener.as_mut().filter(|_| seconds >= self.next_report) {
            let so_far = so_far().map(|choice| Outcome { choice, ending: Ending::Stopped, seconds });
            let timed = if so_far.is_some() { seconds / self.time_limit } else { 0.0 };
            listener(Progress { done: done.max(timed).min(1.0), so_far });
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
