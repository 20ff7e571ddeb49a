//! Trials summed up: one row for each point and algorithm.

use serde::Serialize;

use super::interval::Estimate;
use super::{Point, Sample, Sweep, Trial};
use crate::algorithms::Algorithm;
use crate::formats::for_table;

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

/// For the points whose rounds are all among `trials`.
pub fn rows(sweep: &Sweep, points: usize, trials: &[Trial]) -> Vec<Row> {
    let mut rows = Vec::new();
    for point in 0..points as u32 {
        let find = |round| trials.iter().find(|trial| (trial.point, trial.round) == (point, round));
        let Some(rounds) = (0..sweep.rounds).map(find).collect::<Option<Vec<_>>>() else { continue };
        for (at, &algorithm) in sweep.algorithms.iter().enumerate() {
            let each = |value: fn(Sample, Sample) -> f64| {
                Estimate::new(rounds.iter().map(|trial| value(trial.samples[at], trial.optimum)).collect())
            };
            rows.push(Row {
                point,
                algorithm,
                cost: each(|own, _| own.cost),
                over_optimum: each(
                    |own, optimum| if own.cost == optimum.cost { 1.0 } else { own.cost / optimum.cost },
                ),
                seconds: each(|own, _| own.seconds),
                cut_short: rounds.iter().filter(|trial| !trial.samples[at].finished).count() as u32,
                unproved: rounds.iter().filter(|trial| !trial.optimum.finished).count() as u32,
            });
        }
    }
    rows
}

/// As CSV. The last column has each round's cost, separated by blanks.
pub fn write_rows(points: &[Point], rows: &[Row]) -> String {
    let mut text = String::from(
        "x,network,algorithm,cost,cost_ci95,over_optimum,over_optimum_ci95,seconds,seconds_ci95,rounds_cut_short,rounds_unproved,costs\n",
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
