//! `hoselab compare`

use serde::Serialize;

use super::arguments::Compare;
use super::text_table::TextTable;
use super::{input, json_line, progress, tell};
use crate::algorithms::Measures;
use crate::algorithms::{Algorithm, Control, Settings, system_clock, unshared};
use crate::model::words::{duration, number};
use crate::model::{Metric, Result, Status, gap};

#[derive(Serialize)]
struct Comparison {
    metric: Metric,
    rows: Vec<Row>,
    provider_pipes: Option<f64>,
    source_trees: Option<f64>,
    warnings: Vec<String>,
}

/// An algorithm that declined has only its name and its note.
#[derive(Default, Serialize)]
struct Row {
    algorithm: Algorithm,
    cost: Option<f64>,
    /// The cost over that of the cheapest tree found, less 1.
    gap: Option<f64>,
    lower_bound: Option<f64>,
    proved_optimal: bool,
    links: Option<u32>,
    longest_path_hops: Option<u32>,
    longest_path_ms: Option<f64>,
    seconds: Option<f64>,
    note: Option<String>,
}

pub fn compare(arguments: &Compare) -> Result<String> {
    let opened = input::scenario(&arguments.input)?;
    let ((problem, instance), settings) = (opened.prepared()?, opened.settings);
    let (time_limit, warnings) = (settings.time_limit, instance.warnings.clone());
    tell("warning", &warnings);
    let row = |algorithm| match progress::run(&instance, &Settings { algorithm, ..settings }, 0.01) {
        Ok(outcome) => Row::new(algorithm, Measures::new(&problem.network, &instance, &outcome)),
        Err(refusal) => Row { algorithm, note: Some(refusal.to_string()), ..Row::default() },
    };
    let mut rows = Algorithm::ALL.iter().copied().map(row).collect::<Vec<_>>();
    let least = rows.iter().filter_map(|row| row.cost).fold(f64::INFINITY, f64::min);
    rows.iter_mut().for_each(|row| row.gap = row.cost.and_then(|cost| gap(cost, least)));
    let apart = unshared(&instance, time_limit, &mut Control::new(system_clock, None));
    let (provider_pipes, source_trees) =
        apart.map(|costs| (costs.provider_pipes.cost, costs.source_trees.cost)).unzip();
    let comparison = Comparison { metric: problem.metric, rows, provider_pipes, source_trees, warnings };
    Ok(if arguments.json {
        json_line(&comparison)
    } else {
        describe(&comparison, problem.cost_unit(), least)
    })
}

impl Row {
    fn new(algorithm: Algorithm, measures: Measures) -> Self {
        Self {
            algorithm,
            cost: Some(measures.cost),
            gap: None,
            lower_bound: measures.lower_bound,
            proved_optimal: measures.status == Status::Optimal,
            links: Some(measures.links),
            longest_path_hops: Some(measures.longest_hops),
            longest_path_ms: measures.longest_latency,
            seconds: Some(measures.seconds),
            note: measures.shortfall,
        }
    }
}

fn describe(comparison: &Comparison, unit: &str, least: f64) -> String {
    let cell = |value: Option<f64>| value.map_or("-".into(), number);
    let percent = |gap: Option<f64>| gap.map_or("-".into(), |gap| format!("{:+.1}%", 100.0 * gap));
    let mut table = TextTable::new(1);
    table.row(
        ["Algorithm", &format!("Cost ({unit})"), "Gap", "Links", "Longest (hops)", "Longest (ms)", "Time"]
            .map(String::from),
    );
    let mut notes = vec![match comparison.rows.iter().any(|row| row.proved_optimal) {
        true => "Gaps are to the proved optimum.".to_owned(),
        false => "Gaps are to the cheapest tree found, which is not proved optimal.".to_owned(),
    }];
    for row in &comparison.rows {
        let name = row.algorithm.about().name;
        let counts = [row.links, row.longest_path_hops].map(|count| cell(count.map(f64::from)));
        let rest = [cell(row.longest_path_ms), row.seconds.map_or("-".into(), duration)];
        table.row([name.into(), cell(row.cost), percent(row.gap)].into_iter().chain(counts).chain(rest));
        notes.extend(row.algorithm.about().caveat.map(String::from));
        notes.extend(row.note.as_ref().map(|note| format!("{name}: {note}")));
    }
    for (name, cost) in
        [("source trees", comparison.source_trees), ("provider pipes", comparison.provider_pipes)]
    {
        table.row([name.into(), cell(cost), percent(cost.and_then(|cost| gap(cost, least)))]);
    }
    if comparison.provider_pipes.is_none() {
        notes.push("The time limit ended the pricing of source trees and provider pipes.".into());
    }
    format!("{table}\n{}\n", notes.join("\n"))
}
