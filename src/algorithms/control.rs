//! Time and progress for a running algorithm.

/// Seconds since any fixed moment. The caller supplies it, since wasm has no clock of its own.
pub type Clock = fn() -> f64;

/// How far a run has come.
pub struct Progress {
    /// From 0 to 1.
    pub done: f64,
}

/// What a running algorithm knows of the world outside.
pub struct Control<'a> {
    clock: Clock,
    started: f64,
    last_report: f64,
    listener: Option<&'a mut dyn FnMut(Progress)>,
}

impl<'a> Control<'a> {
    const SECONDS_BETWEEN_REPORTS: f64 = 0.1;

    pub fn new(clock: Clock, listener: Option<&'a mut dyn FnMut(Progress)>) -> Self {
        let started = clock();
        Self { clock, started, last_report: started, listener }
    }

    /// For tests: time stands still, and nobody listens.
    #[cfg(test)]
    pub fn idle() -> Self {
        Self::new(|| 0.0, None)
    }

    /// Counts time from now.
    pub fn restart(&mut self) {
        self.started = (self.clock)();
    }

    pub fn elapsed(&self) -> f64 {
        (self.clock)() - self.started
    }

    /// Calls `progress` only if a report is due.
    pub fn report(&mut self, progress: impl FnOnce() -> Progress) {
        let Some(listener) = &mut self.listener else { return };
        if (self.clock)() - self.last_report >= Self::SECONDS_BETWEEN_REPORTS {
            listener(progress());
            self.last_report = (self.clock)();
        }
    }
}

/// The operating system's monotonic clock.
pub fn system_clock() -> f64 {
    static START: std::sync::OnceLock<std::time::Instant> = std::sync::OnceLock::new();
    START.get_or_init(std::time::Instant::now).elapsed().as_secs_f64()
}
