//! One instance of a sweep, solved and timed by every algorithm.

use serde::{Deserialize, Serialize};

use super::sweep::Sweep;
use crate::algorithms::{Algorithm, Clock, Control, StopReason, run_and_time};
use crate::model::{Instance, Problem, Result};

/// Browsers round their clocks to as much as a millisecond, so quicker runs are repeated.
const LEAST_SECONDS_TO_TIME: f64 = 0.02;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Trial {
    pub point: u32,
    pub round: u32,
    /// One for each of the sweep's algorithms.
    pub entries: Vec<Entry>,
    /// What `optimal` found, whether or not it is among them.
    pub optimum: Sample,
}

/// What one algorithm made of an instance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Entry {
    Solved(Sample),
    /// With the algorithm's reason.
    Declined(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Sample {
    pub cost: f64,
    pub seconds: f64,
    /// Whether the algorithm ran to its end. For `optimal`, whether the cost is proved.
    pub finished: bool,
}

impl Sweep {
    /// `problem` is the one that [`Sweep::problem`] gives for this point and round.
    pub fn trial(&self, point: u32, round: u32, problem: &Problem, clock: Clock) -> Result<Trial> {
        let instance = Instance::new(problem)?;
        let sample = |algorithm| -> Result<Sample> {
            let mut control = Control::new(clock, None);
            let outcome =
                run_and_time(&instance, &self.settings(algorithm), &mut control, LEAST_SECONDS_TO_TIME)?;
            let cost = outcome.plan.total_cost(&instance);
            Ok(Sample { cost, seconds: outcome.seconds, finished: outcome.stop == StopReason::Finished })
        };
        let optimum = sample(Algorithm::Optimal)?;
        let entry = |&algorithm| match algorithm {
            Algorithm::Optimal => Entry::Solved(optimum),
            _ => sample(algorithm).map_or_else(|refusal| Entry::Declined(refusal.to_string()), Entry::Solved),
        };
        Ok(Trial { point, round, entries: self.algorithms.iter().map(entry).collect(), optimum })
    }
}
