//! The algorithms that choose a tree, and the one way to run them.

mod control;
pub mod hist;
pub mod optimal;

pub use control::{Control, Progress, system_clock};
use serde::{Deserialize, Serialize};

use crate::model::{Instance, LinkId, Result, RootedTree};
use crate::trace::{Subject, Trace};

/// A way to choose the tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Algorithm {
    /// The hierarchical iterative spanning tree of Ghobadi, Ganti and Shoja.
    #[default]
    Hist,
}

impl Algorithm {
    pub(crate) const ALL: [Self; 1] = [Self::Hist];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Hist => "hist",
        }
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
}

impl Default for Settings {
    fn default() -> Self {
        Self { algorithm: Algorithm::Hist, pruning: true }
    }
}

/// What a run leaves behind. It is small, and enough to rebuild any step of the run, so one worker
/// can solve while another draws.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outcome {
    /// A tree over the endpoints, in rising order.
    pub links: Vec<LinkId>,
    pub seconds: f64,
    pub log: Log,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Log {
    Hist(hist::Log),
}

pub fn run(instance: &Instance, settings: &Settings, control: &mut Control) -> Result<Outcome> {
    let (links, log) = match settings.algorithm {
        Algorithm::Hist => hist::hist(instance, settings.pruning, control)?,
    };
    Ok(Outcome { links, seconds: control.elapsed(), log: Log::Hist(log) })
}

impl Outcome {
    /// The steps that led to the tree.
    pub fn trace(&self, subject: Subject) -> Box<dyn Trace> {
        let tree = RootedTree::new(subject.instance, &self.links);
        match &self.log {
            Log::Hist(log) => Box::new(hist::Replay::new(subject, log.clone(), tree)),
        }
    }
}
