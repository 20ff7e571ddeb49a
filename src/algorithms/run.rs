//! Running an algorithm, and timing it.

use serde::{Deserialize, Serialize};

use super::Algorithm;
use super::control::Control;
use super::limits::WithinLimits;
use super::method::Options;
use super::outcome::{Outcome, StopReason};
use super::protection::protect_tree;
use super::registry::Entry;
use crate::model::{Error, Instance, Result};

/// The part of the time limit that the search for a tree may take, if the tree is to be protected.
const TREE_PART: f64 = 0.75;

impl Algorithm {
    pub(crate) fn builds_tree(self) -> bool {
        self != Self::ShortestPaths
    }
}

/// Which algorithm runs, and how.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Settings {
    pub algorithm: Algorithm,
    /// Whether HIST skips the children of a tree whose diameter did not fall.
    pub pruning: bool,
    /// Seconds, after which a search gives the best that it has. HIST and `steiner` always finish.
    pub time_limit: f64,
    /// Whether the plan must outlast the failure of any one link.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "web", tsify(optional))]
    pub protect: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self { algorithm: Algorithm::default(), pruning: true, time_limit: 10.0, protect: false }
    }
}

impl Settings {
    fn options(&self) -> Options {
        Options { pruning: self.pruning, protect: self.protect }
    }

    pub fn check(&self) -> Result<()> {
        if self.time_limit >= 0.0 && self.time_limit.is_finite() {
            return Ok(());
        }
        Err(Error::new(format!(
            "The time limit {} is not a number of seconds. Use 0 or more.",
            self.time_limit
        )))
    }
}

/// Under limits, `optimal` is another method. The other algorithms stay as they are, and are only checked.
pub fn entry_for(algorithm: Algorithm, instance: &Instance) -> Entry {
    match algorithm {
        Algorithm::Optimal if instance.limits.any() => Entry::of::<WithinLimits>(),
        _ => algorithm.entry(),
    }
}

/// Runs the chosen algorithm once.
pub fn run(instance: &Instance, settings: &Settings, control: &mut Control) -> Result<Outcome> {
    settings.check()?;
    let adds_backups = settings.protect && settings.algorithm.builds_tree();
    let part = if adds_backups { TREE_PART } else { 1.0 };
    control.start(part * settings.time_limit);
    control.enter_stage(0.0..part);
    let outcome = (entry_for(settings.algorithm, instance).run)(instance, settings.options(), control)?;
    if !adds_backups {
        return Ok(outcome);
    }
    control.set_time_limit(settings.time_limit);
    control.enter_stage(part..1.0);
    // The other algorithms stay as published, and `optimal` is after the least cost.
    let may_change_tree = settings.algorithm == Algorithm::Optimal;
    Ok(protect_tree(instance, outcome, may_change_tree, control))
}

/// Adds backups to a tree that was given, if `settings` ask for them.
pub fn protect_given(
    instance: &Instance,
    outcome: Outcome,
    settings: &Settings,
    control: &mut Control,
) -> Result<Outcome> {
    if !settings.protect {
        return Ok(outcome);
    }
    settings.check()?;
    control.start(settings.time_limit);
    Ok(protect_tree(instance, outcome, false, control))
}

/// As [`run`], with a time that can be compared with others.
///
/// The time of one short run is mostly cold caches, a coarse clock and other programs. So a run that
/// is not much longer than `least_seconds` is repeated in batches, and the quickest batch counts.
pub fn run_and_time(
    instance: &Instance,
    settings: &Settings,
    control: &mut Control,
    least_seconds: f64,
) -> Result<Outcome> {
    const BATCHES: usize = 3;
    let mut outcome = run(instance, settings, control)?;
    // The repeats must take only a small part of the time limit.
    let allowance = settings.time_limit / 20.0;
    let is_short = outcome.seconds < allowance.min(4.0 * least_seconds);
    if outcome.stop != StopReason::Finished || !is_short || settings.protect {
        return Ok(outcome);
    }
    let batch_seconds = allowance.min(least_seconds / 2.0);
    outcome.seconds = f64::INFINITY;
    for _ in 0..BATCHES {
        outcome.seconds = outcome.seconds.min(mean_seconds(instance, settings, control, batch_seconds)?);
    }
    Ok(outcome)
}

/// The mean time of as many runs as fill `batch_seconds`, and at least one.
fn mean_seconds(
    instance: &Instance,
    settings: &Settings,
    control: &mut Control,
    batch_seconds: f64,
) -> Result<f64> {
    let run_only = entry_for(settings.algorithm, instance).run_only;
    control.start(settings.time_limit);
    let mut runs = 0.0;
    while runs == 0.0 || control.elapsed() < batch_seconds {
        run_only(instance, settings.options(), control)?;
        runs += 1.0;
    }
    Ok(control.elapsed() / runs)
}
