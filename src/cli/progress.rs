//! Progress on standard error, where that is a terminal.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::algorithms::{self, Control, Outcome, Progress, Settings, system_clock};
use crate::model::{Instance, Result};

pub fn bar(name: &'static str, length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {percent}%")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(length).with_style(style).with_message(name).with_finish(ProgressFinish::AndClear)
}

/// A run shorter than `least_seconds` is repeated, for a steadier time.
pub fn run(instance: &Instance, settings: &Settings, least_seconds: f64) -> Result<Outcome> {
    /// The bar counts in thousandths of the run.
    const LENGTH: f64 = 1000.0;
    let bar = bar(settings.algorithm.about().name, LENGTH as u64);
    let mut show = |progress: Progress| bar.set_position((progress.done * LENGTH) as u64);
    let mut control = Control::new(system_clock, if bar.is_hidden() { None } else { Some(&mut show) });
    algorithms::run_and_time(instance, settings, &mut control, least_seconds)
}
