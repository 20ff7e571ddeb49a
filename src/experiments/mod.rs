//! Sweeps over random instances: the paper's figures, and any of the user's own.
//!
//! A sweep is a list of points, and a point is run for several rounds. Each (point, round) is one
//! [`Trial`]: one instance, which every algorithm solves. Trials are independent, so the page and
//! the command line hand them to as many workers as they like and get the same costs.

mod figures;
mod interval;
mod rows;
mod sweep;
#[cfg(test)]
mod tests;

pub use figures::PaperFigure;
pub use rows::{Row, rows, write_rows};
use serde::{Deserialize, Serialize};
pub use sweep::{Place, Point, Sweep};

use crate::algorithms::{Algorithm, Clock, Control, Settings, StopReason, run_and_time};
use crate::model::{Instance, Problem, Result};

/// Browsers round their clocks to as much as a millisecond, so quicker runs are repeated.
const LEAST_SECONDS_TO_TIME: f64 = 0.02;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Trial {
    pub point: u32,
    pub round: u32,
    /// One for each of the sweep's algorithms.
    pub samples: Vec<Sample>,
    /// What `optimal` found, whether or not it is among them.
    pub optimum: Sample,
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
    pub fn settings(&self, algorithm: Algorithm) -> Settings {
        Settings { algorithm, time_limit: self.time_limit, ..Settings::default() }
    }

    /// `problem` is the one that [`Sweep::problem`] gives for this point and round.
    pub fn trial(&self, point: u32, round: u32, problem: &Problem, clock: Clock) -> Result<Trial> {
        let instance = Instance::new(problem)?;
        let sample = |algorithm| {
            let mut control = Control::new(clock, None);
            let outcome =
                run_and_time(&instance, &self.settings(algorithm), &mut control, LEAST_SECONDS_TO_TIME)?;
            let cost = instance.real_cost(outcome.plan.cost(&instance));
            Ok(Sample { cost, seconds: outcome.seconds, finished: outcome.stop == StopReason::Finished })
        };
        let optimum = sample(Algorithm::Optimal)?;
        let samples = self
            .algorithms
            .iter()
            .map(|&algorithm| if algorithm == Algorithm::Optimal { Ok(optimum) } else { sample(algorithm) });
        Ok(Trial { point, round, samples: samples.collect::<Result<_>>()?, optimum })
    }
}
