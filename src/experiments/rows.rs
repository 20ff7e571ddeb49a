//! Trials summed up: one row for each point and algorithm, or a gap where the algorithm declined.

use serde::Serialize;

use super::interval::Estimate;
use super::sweep::Sweep;
use super::trial::{Entry, Sample, Trial};
use crate::algorithms::Algorithm;
use crate::model::gap;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Row {
    pub point: u32,
    pub algorithm: Algorithm,
    pub cost: Estimate,
    /// Each round's cost over that round's optimum.
    pub over_optimum: Estimate,
    pub seconds: Estimate,
    /// In how many rounds this algorithm was cut short.
    pub cut_short: u32,
    /// In how many rounds the optimum is not proved.
    pub unproved: u32,
}

/// A point at which an algorithm declined a round. It has no row there, since the mean of the other
/// rounds could not be compared with the other algorithms' means.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct SweepGap {
    pub point: u32,
    pub algorithm: Algorithm,
    /// What the algorithm said in the first round that it declined.
    pub reason: String,
}

impl Row {
    /// `position` is the algorithm's place in the sweep, and so in each trial's entries.
    fn new(point: u32, algorithm: Algorithm, position: usize, rounds: &[&Trial]) -> Option<Self> {
        let solved = |trial: &&Trial| match trial.entries[position] {
            Entry::Solved(sample) => Some(sample),
            Entry::Declined(_) => None,
        };
        let samples: Vec<Sample> = rounds.iter().map(solved).collect::<Option<_>>()?;
        let over_optimum = samples.iter().zip(rounds).map(|(sample, trial)| {
            gap(sample.cost, trial.optimum.cost).map_or(f64::INFINITY, |gap| 1.0 + gap)
        });
        Some(Self {
            point,
            algorithm,
            cost: Estimate::new(samples.iter().map(|sample| sample.cost).collect()),
            over_optimum: Estimate::new(over_optimum.collect()),
            seconds: Estimate::new(samples.iter().map(|sample| sample.seconds).collect()),
            cut_short: samples.iter().filter(|sample| !sample.finished).count() as u32,
            unproved: rounds.iter().filter(|trial| !trial.optimum.finished).count() as u32,
        })
    }
}

/// The rows of those points whose rounds are all among `trials`, in the order of the points.
pub fn rows(sweep: &Sweep, point_count: usize, trials: &[Trial]) -> Vec<Row> {
    let mut rows = Vec::new();
    for point in 0..point_count as u32 {
        let find = |round| trials.iter().find(|trial| trial.point == point && trial.round == round);
        let Some(rounds) = (0..sweep.rounds).map(find).collect::<Option<Vec<_>>>() else { continue };
        for (position, &algorithm) in sweep.algorithms.iter().enumerate() {
            rows.extend(Row::new(point, algorithm, position, &rounds));
        }
    }
    rows
}

/// The gaps that `trials` show, in the order of the points.
pub fn gaps(sweep: &Sweep, trials: &[Trial]) -> Vec<SweepGap> {
    let point_count = trials.iter().map(|trial| trial.point + 1).max().unwrap_or(0);
    let mut gaps = Vec::new();
    for point in 0..point_count {
        for (position, &algorithm) in sweep.algorithms.iter().enumerate() {
            let rounds = trials.iter().filter(|trial| trial.point == point);
            let refusals = rounds.filter_map(|trial| match &trial.entries[position] {
                Entry::Declined(reason) => Some((trial.round, reason)),
                Entry::Solved(_) => None,
            });
            gaps.extend(refusals.min().map(|(_, reason)| SweepGap {
                point,
                algorithm,
                reason: reason.clone(),
            }));
        }
    }
    gaps
}
