//! Trials summed up: one row for each point and algorithm.

use serde::Serialize;

use super::interval::Estimate;
use super::sweep::{Point, Sweep};
use super::trial::Trial;
use crate::algorithms::Algorithm;
use crate::formats::for_table;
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

impl Row {
    /// `position` is the algorithm's place in the sweep, and so in each trial's samples.
    fn new(point: u32, algorithm: Algorithm, position: usize, rounds: &[&Trial]) -> Self {
        let samples = || rounds.iter().map(|trial| trial.samples[position]);
        let over_optimum = rounds.iter().map(|trial| {
            gap(trial.samples[position].cost, trial.optimum.cost).map_or(f64::INFINITY, |gap| 1.0 + gap)
        });
        Self {
            point,
            algorithm,
            cost: Estimate::new(samples().map(|sample| sample.cost).collect()),
            over_optimum: Estimate::new(over_optimum.collect()),
            seconds: Estimate::new(samples().map(|sample| sample.seconds).collect()),
            cut_short: samples().filter(|sample| !sample.finished).count() as u32,
            unproved: rounds.iter().filter(|trial| !trial.optimum.finished).count() as u32,
        }
    }
}

/// The rows of those points whose rounds are all among `trials`.
pub fn rows(sweep: &Sweep, point_count: usize, trials: &[Trial]) -> Vec<Row> {
    let mut rows = Vec::new();
    for point in 0..point_count as u32 {
        let find = |round| trials.iter().find(|trial| trial.point == point && trial.round == round);
        let Some(rounds) = (0..sweep.rounds).map(find).collect::<Option<Vec<_>>>() else { continue };
        for (position, &algorithm) in sweep.algorithms.iter().enumerate() {
            rows.push(Row::new(point, algorithm, position, &rounds));
        }
    }
    rows
}

/// As CSV. The last column has each round's cost, separated by blanks.
pub fn write_rows(points: &[Point], rows: &[Row]) -> String {
    let mut text = String::from(
        "x,network,algorithm,cost,cost_ci95,over_optimum,over_optimum_ci95,seconds,seconds_ci95,\
         rounds_cut_short,rounds_unproved,costs\n",
    );
    for row in rows {
        let point = &points[row.point as usize];
        text += &format!(
            "{},{},{}",
            point.x,
            for_table(point.label.as_deref().unwrap_or_default()),
            row.algorithm.about().name
        );
        for Estimate { mean, ci95, .. } in [&row.cost, &row.over_optimum, &row.seconds] {
            text += &format!(",{mean},{}", ci95.map(|ci95| ci95.to_string()).unwrap_or_default());
        }
        let costs: Vec<String> = row.cost.samples.iter().map(f64::to_string).collect();
        text += &format!(",{},{},{}\n", row.cut_short, row.unproved, costs.join(" "));
    }
    text
}
