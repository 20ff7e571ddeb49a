//! The algorithms that choose a tree, and the one way to run them.

mod bfs;
mod control;
mod exhaustive;
mod hist;
mod optimal;
mod outcome;
mod paths;
mod primal_dual;
mod proof;
mod roots;
mod steiner;
#[cfg(test)]
mod tests;
mod unshared;

pub use control::{Clock, Control, Progress, system_clock};
pub use outcome::{Choice, Ending, Log, Outcome};
use serde::{Deserialize, Serialize};
pub use unshared::{Unshared, unshared};

use crate::model::{Error, Instance, Result};

/// A way to choose the tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Algorithm {
    /// The hierarchical iterative spanning tree of Ghobadi, Ganti and Shoja.
    #[default]
    Hist,
    /// A primal-dual method after Swamy and Kumar, standing in for the one that the HIST paper used.
    PrimalDual,
    /// The cheapest shortest-path tree, over all roots.
    Bfs,
    /// Mehlhorn's approximation of the Steiner tree.
    Steiner,
    /// Every spanning tree. Refuses networks that have too many.
    Exhaustive,
    /// The cheapest tree, with a proof.
    Optimal,
}

impl Algorithm {
    pub(crate) const ALL: [Self; 6] =
        [Self::Hist, Self::PrimalDual, Self::Bfs, Self::Steiner, Self::Exhaustive, Self::Optimal];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Hist => "hist",
            Self::PrimalDual => "primal-dual",
            Self::Bfs => "bfs",
            Self::Steiner => "steiner",
            Self::Exhaustive => "exhaustive",
            Self::Optimal => "optimal",
        }
    }

    /// What must be said wherever the algorithm is named.
    pub(crate) fn caveat(self) -> Option<&'static str> {
        (self == Self::PrimalDual).then_some(
            "primal-dual follows Swamy and Kumar (2004), as a stand-in for the method in the HIST paper.",
        )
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
}

impl Default for Settings {
    fn default() -> Self {
        Self { algorithm: Algorithm::Hist, pruning: true, time_limit: 10.0 }
    }
}

impl Settings {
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

pub fn run(instance: &Instance, settings: &Settings, control: &mut Control) -> Result<Outcome> {
    settings.check()?;
    control.start(settings.time_limit);
    let (choice, ending) = choose(instance, settings, control)?;
    let mut seconds = control.elapsed();
    // A short run's time is mostly cold caches, a coarse clock and other programs. The best of a few batches is not.
    if ending == Ending::Finished && seconds < (4.0 * control.least_seconds).min(settings.time_limit / 20.0) {
        seconds = f64::INFINITY;
        for _ in 0..3 {
            control.start(settings.time_limit);
            let mut runs = 0.0;
            while runs == 0.0
                || control.elapsed() < (control.least_seconds / 2.0).min(settings.time_limit / 20.0)
            {
                choose(instance, settings, control)?;
                runs += 1.0;
            }
            seconds = seconds.min(control.elapsed() / runs);
        }
    }
    Ok(Outcome { choice, ending, seconds })
}

fn choose(instance: &Instance, settings: &Settings, control: &mut Control) -> Result<(Choice, Ending)> {
    let finished = |links, log| (Choice { links, lower_bound: None, log }, Ending::Finished);
    Ok(match settings.algorithm {
        Algorithm::Hist => {
            let (links, log) = hist::hist(instance, settings.pruning, control)?;
            finished(links, Log::Hist(log))
        }
        Algorithm::PrimalDual => primal_dual::primal_dual(instance, control),
        Algorithm::Bfs => bfs::bfs(instance, control),
        Algorithm::Steiner => finished(steiner::steiner(instance), Log::Steiner),
        Algorithm::Exhaustive => exhaustive::exhaustive(instance, control)?,
        Algorithm::Optimal => proof::run(instance, control),
    })
}
