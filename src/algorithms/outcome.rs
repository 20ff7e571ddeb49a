//! What a run leaves behind. It is small, and enough to rebuild any step of the run, so one worker
//! can solve while another draws.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::model::words::number;
use crate::model::{Error, NodeId, Obstacle, Plan, Result};

/// What an algorithm returns. `Log` is its own record of how it got there.
#[derive(Clone, Debug)]
pub struct Run<Log> {
    pub plan: Plan,
    pub stop: StopReason,
    pub statistics: Statistics,
    pub log: Log,
}

impl<Log> Run<Log> {
    /// A run that reached its end, and counted nothing on the way.
    pub fn finished(plan: Plan, log: Log) -> Self {
        Self { plan, stop: StopReason::Finished, statistics: Statistics::default(), log }
    }
}

/// A [`Run`] of any algorithm, and the time that it took.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outcome {
    pub plan: Plan,
    pub stop: StopReason,
    pub statistics: Statistics,
    pub seconds: f64,
    /// The tree that the algorithm chose, if another has taken its place for the sake of the backups.
    pub replaced: Option<ReplacedTree>,
    /// The algorithm's log, as JSON.
    log: String,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ReplacedTree {
    pub plan: Plan,
    pub cost_with_backups: f64,
    pub backups_fit: bool,
}

impl Outcome {
    pub fn new<Log: Serialize>(run: Run<Log>, seconds: f64) -> Self {
        let log = serde_json::to_string(&run.log).expect("a log holds only numbers, lists and records");
        Self { plan: run.plan, stop: run.stop, statistics: run.statistics, seconds, replaced: None, log }
    }

    /// Fails if `Log` is the log of another algorithm.
    pub fn to_run<Log: DeserializeOwned>(&self) -> Result<Run<Log>> {
        let log = serde_json::from_str(&self.log)
            .map_err(|fault| Error::new(format!("The steps of this run cannot be read: {fault}.")))?;
        let plan = self.replaced.as_ref().map_or(&self.plan, |replaced| &replaced.plan);
        Ok(Run { plan: plan.clone(), stop: self.stop, statistics: self.statistics.clone(), log })
    }

    /// Says how the run fell short of its end, if it did.
    pub fn shortfall(&self) -> Option<String> {
        let sentences = [self.stop.explain(&self.statistics), self.statistics.remark.clone()];
        sentences.into_iter().flatten().reduce(|first, second| format!("{first} {second}"))
    }
}

/// Why a run ended. It says nothing of how good the plan is: that is the plan's status.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum StopReason {
    Finished,
    OutOfTime,
    OutOfMemory,
    /// The run had not ended: this is a report of its progress, which stands if the user stops it.
    Stopped,
}

impl StopReason {
    /// A sentence for a run that did not finish.
    pub fn explain(self, statistics: &Statistics) -> Option<String> {
        let cause = match self {
            Self::Finished => return None,
            Self::OutOfTime => "The time limit ended the search",
            Self::OutOfMemory => "The search would not fit in memory, and ended",
            Self::Stopped => "The search was stopped",
        };
        Some(match &statistics.coverage {
            Some(Coverage { tried, all, things }) => {
                format!("{cause} after {} of {} {things}.", number(*tried as f64), number(*all as f64))
            }
            None if statistics.obstacle.is_some() => format!("{cause} before it found a tree that fits."),
            None => format!("{cause} without a proof that this tree is the cheapest."),
        })
    }
}

/// What is reported of a run besides its plan. Each algorithm fills in what applies to it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Statistics {
    pub coverage: Option<Coverage>,
    /// How many trees were priced in all.
    pub trees_examined: Option<u64>,
    pub step_one: Option<StepOne>,
    /// What else must be said of a run that was cut short.
    pub remark: Option<String>,
    /// Why a search within limits has no tree.
    pub obstacle: Option<Obstacle>,
}

/// How far a search got through a list of known length, such as 7 of 50 roots.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Coverage {
    pub tried: u64,
    pub all: u64,
    /// What the list holds, in the plural.
    pub things: String,
}

/// The tree over the endpoints alone that HIST builds first.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct StepOne {
    pub links: Vec<[NodeId; 2]>,
    /// Its cost with every link at price 1.
    pub cost: i64,
    /// For each endpoint from the third on.
    pub trees_examined: Vec<u64>,
}
