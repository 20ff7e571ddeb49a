//! What a run leaves behind. It is small, and enough to rebuild any step of the run, so one worker
//! can solve while another draws.

use serde::{Deserialize, Serialize};

use super::{bfs, exhaustive, hist, primal_dual, proof, roots, steiner};
use crate::model::words::number;
use crate::model::{LinkId, RootedTree};
use crate::trace::{Subject, Trace};

/// An algorithm's answer.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Choice {
    /// A tree over the endpoints, in rising order.
    pub links: Vec<LinkId>,
    /// No tree costs less.
    pub lower_bound: Option<i64>,
    pub log: Log,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Log {
    Hist(hist::Log),
    PrimalDual(roots::Log),
    Bfs(roots::Log),
    Steiner,
    Exhaustive(exhaustive::Log),
    Optimal(proof::Log),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ending {
    Finished,
    OutOfTime,
    OutOfMemory,
    /// A report from a run that had not ended.
    Stopped,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outcome {
    pub choice: Choice,
    pub ending: Ending,
    pub seconds: f64,
}

impl Outcome {
    /// Whether it is known that no tree is cheaper.
    pub fn proved(&self) -> bool {
        self.ending == Ending::Finished && self.choice.lower_bound.is_some()
    }

    /// Says how the run fell short of its end, if it did.
    pub fn shortfall(&self) -> Option<String> {
        let cause = match self.ending {
            Ending::Finished => return None,
            Ending::OutOfTime => "The time limit ended the search",
            Ending::OutOfMemory => "The search would not fit in memory, and ended",
            Ending::Stopped => "The search was stopped",
        };
        let of = |done: u64, all: u64, things: &str| {
            format!("{cause} after {} of {} {things}.", number(done as f64), number(all as f64))
        };
        Some(match &self.choice.log {
            Log::PrimalDual(log) | Log::Bfs(log) => of(log.tried.into(), log.roots.into(), "roots"),
            Log::Exhaustive(log) => of(log.examined, log.trees, "spanning trees"),
            _ => format!("{cause} without a proof that this tree is the cheapest."),
        })
    }

    /// The steps that led to the tree.
    pub fn trace(&self, subject: Subject, tree: &RootedTree) -> Box<dyn Trace> {
        match &self.choice.log {
            Log::Hist(log) => Box::new(hist::Replay::new(subject, log.clone(), tree.clone())),
            Log::PrimalDual(log) => Box::new(primal_dual::story(subject, log, &self.choice.links)),
            Log::Bfs(log) => Box::new(bfs::story(subject, log, &self.choice.links)),
            Log::Steiner => Box::new(steiner::story(subject)),
            Log::Exhaustive(log) => Box::new(exhaustive::story(subject, log, &self.choice.links)),
            Log::Optimal(log) => Box::new(proof::story(subject, log, self, tree)),
        }
    }
}
