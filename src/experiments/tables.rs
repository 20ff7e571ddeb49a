//! An experiment's rows as CSV, and as a LaTeX table.

use serde::Deserialize;

use super::interval::Estimate;
use super::latex::LatexTable;
use super::rows::{Row, SweepGap};
use super::sweep::{Point, Sweep, Variable};
use crate::algorithms::Algorithm;
use crate::formats::{for_spreadsheets, for_table};
use crate::model::Problem;
use crate::model::words::{count, number};

/// Which of a row's estimates a table shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Quantity {
    Cost,
    OverOptimum,
    Seconds,
}

/// `costs` has each round's cost, separated by blanks. A gap has no numbers, and its reason in `declined`.
pub fn write_rows(points: &[Point], rows: &[Row], gaps: &[SweepGap]) -> String {
    let start = |point: u32, algorithm: Algorithm| {
        let Point { x, label, .. } = &points[point as usize];
        format!("{x},{},{}", for_table(label.as_deref().unwrap_or_default()), algorithm.about().name)
    };
    let mut lines = Vec::new();
    for row in rows {
        let mut line = start(row.point, row.algorithm);
        for Estimate { mean, ci95, .. } in [&row.cost, &row.over_optimum, &row.seconds] {
            line += &format!(",{mean},{}", ci95.map(|ci95| ci95.to_string()).unwrap_or_default());
        }
        let costs: Vec<String> = row.cost.samples.iter().map(f64::to_string).collect();
        lines
            .push((row.point, format!("{line},{},{},{},\r\n", row.cut_short, row.unproved, costs.join(" "))));
    }
    for gap in gaps {
        let line = format!("{},,,,,,,,,,{}\r\n", start(gap.point, gap.algorithm), for_table(&gap.reason));
        lines.insert(lines.partition_point(|(point, _)| *point <= gap.point), (gap.point, line));
    }
    let mut text = String::from(
        "x,network,algorithm,cost,cost_ci95,over_optimum,over_optimum_ci95,seconds,seconds_ci95,\
         rounds_cut_short,rounds_unproved,costs,declined\r\n",
    );
    text.extend(lines.into_iter().map(|(_, line)| line));
    for_spreadsheets(text)
}

/// A line for each point that has a row, and a column for each algorithm.
pub fn write_latex(sweep: &Sweep, points: &[Point], rows: &[Row], quantity: Quantity) -> String {
    let title = |algorithm: &Algorithm| {
        let about = algorithm.about();
        format!("{}{}", about.title, if about.caveat.is_some() { "*" } else { "" })
    };
    let variable = match sweep.vary {
        Variable::Nodes => "Nodes",
        Variable::Endpoints => "Endpoints",
        Variable::Ratio => "Ratio",
        Variable::Density => "Mean degree",
    };
    let header = std::iter::once(variable.into()).chain(sweep.algorithms.iter().map(title)).collect();

    let mut lines = Vec::new();
    for of_point in rows.chunk_by(|a, b| a.point == b.point) {
        let point = &points[of_point[0].point as usize];
        let mut line = vec![point.label.clone().unwrap_or_else(|| number(point.x))];
        for &algorithm in &sweep.algorithms {
            let row = of_point.iter().find(|row| row.algorithm == algorithm);
            line.push(row.map_or("–".into(), |row| cell(row, quantity)));
        }
        lines.push(line);
    }
    let mut caption = caption(sweep, quantity);
    if rows.iter().any(|row| is_unsure(row, quantity)) {
        caption += " †A search was cut short.";
    }
    if rows.len() < lines.len() * sweep.algorithms.len() {
        caption += " A dash marks a point that the algorithm declined.";
    }
    LatexTable { caption, header, rows: lines }.write()
}

fn is_unsure(row: &Row, quantity: Quantity) -> bool {
    row.cut_short > 0 || quantity == Quantity::OverOptimum && row.unproved > 0
}

fn cell(row: &Row, quantity: Quantity) -> String {
    let estimate = match quantity {
        Quantity::Cost => &row.cost,
        Quantity::OverOptimum => &row.over_optimum,
        Quantity::Seconds => &row.seconds,
    };
    let write = |value: f64| match quantity {
        Quantity::Cost if estimate.mean >= 100.0 => number(value.round()),
        Quantity::Cost => number(value),
        Quantity::OverOptimum => format!("{value:.3}"),
        Quantity::Seconds if estimate.mean >= 0.1 => number((1e3 * value).round()),
        Quantity::Seconds => format!("{:.3}", 1e3 * value),
    };
    let interval = estimate.ci95.map(|ci95| format!(" ± {}", write(ci95))).unwrap_or_default();
    format!("{}{interval}{}", write(estimate.mean), if is_unsure(row, quantity) { "†" } else { "" })
}

fn caption(sweep: &Sweep, quantity: Quantity) -> String {
    let subject = match quantity {
        Quantity::Cost => {
            format!("Cost in {}", Problem { metric: sweep.metric, ..Problem::default() }.cost_unit())
        }
        Quantity::OverOptimum => "Cost divided by the optimum".into(),
        Quantity::Seconds => "Time in ms".into(),
    };
    let intervals = if sweep.rounds > 1 { ", with 95% confidence intervals" } else { "" };
    let rounds = count(sweep.rounds as usize, "round");
    let mut caption = format!("{subject}: the mean of {rounds} from seed {}{intervals}.", sweep.seed);
    for caveat in sweep.algorithms.iter().filter_map(|algorithm| algorithm.about().caveat) {
        caption += &format!(" *{caveat}");
    }
    caption
}
