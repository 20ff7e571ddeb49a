//! `hoselab compare`

use serde::Serialize;

use super::arguments::Compare;
use super::output::{Answer, json_line, tell};
use super::text_table::TextTable;
use super::{input, progress};
use crate::algorithms::{Algorithm, Control, Measures, Settings, protect_given, system_clock, unshared};
use crate::experiments::{ComparedTree, Comparison};
use crate::model::words::{self, duration, number};
use crate::model::{Metric, Result, Status, gap};

/// A quicker run is repeated, so that its time can be compared with the others.
const LEAST_SECONDS_TO_TIME: f64 = 0.01;

#[derive(Serialize)]
struct Output {
    metric: Metric,
    /// One for each tree.
    rows: Vec<Row>,
    shortest_paths: Option<Row>,
    provider_pipes: Option<f64>,
    source_trees: Option<f64>,
    warnings: Vec<String>,
}

/// An algorithm that declined has only its name and its note.
#[derive(Default, Serialize)]
struct Row {
    algorithm: Algorithm,
    status: Option<Status>,
    cost: Option<f64>,
    /// The cost over that of the cheapest tree found, less 1.
    gap: Option<f64>,
    lower_bound: Option<f64>,
    proved_optimal: bool,
    links: Option<u32>,
    longest_path_hops: Option<u32>,
    longest_path_ms: Option<f64>,
    fullest_link: Option<f64>,
    seconds: Option<f64>,
    note: Option<String>,
}

pub fn compare(arguments: &Compare) -> Result<Answer> {
    let scenario = input::scenario(&arguments.input)?;
    let (problem, mut instance) = scenario.prepared()?;
    // A fault in the tree of `--tree` is bad input, and is told before any algorithm runs.
    let given = match &arguments.tree {
        Some(path) => {
            let (tree, warnings) = input::tree(path, &scenario)?;
            instance.warnings.extend(warnings);
            Some(Ok(tree.price(&problem, &mut instance)?))
        }
        None => scenario.given_tree.as_ref().map(|tree| tree.price(&problem, &mut instance)),
    };
    tell("warning", &instance.warnings);

    let protect =
        |bare| protect_given(&instance, bare, &scenario.settings, &mut Control::new(system_clock, None));
    let given = given.map(|priced| priced.and_then(protect));
    let run = |&algorithm| {
        let settings = Settings { algorithm, ..scenario.settings };
        (algorithm, progress::run(&instance, &settings, LEAST_SECONDS_TO_TIME))
    };
    let outcomes = Algorithm::ALL.iter().map(run).chain(given.map(|outcome| (Algorithm::Given, outcome)));
    let trees = outcomes.map(|(algorithm, outcome)| ComparedTree {
        algorithm,
        measures: outcome.as_ref().ok().map(|outcome| Measures::new(&problem.network, &instance, outcome)),
        refusal: outcome.err().map(|refusal| refusal.to_string()),
    });
    let trees = trees.collect();
    let unshared = unshared(&instance, scenario.settings.time_limit, &mut Control::new(system_clock, None));
    let comparison = Comparison {
        network: scenario.title.clone(),
        endpoints: problem.endpoints.len(),
        unit: problem.cost_unit().into(),
        trees,
        source_trees: unshared.as_ref().map(|unshared| unshared.source_trees.cost),
        provider_pipes: unshared.as_ref().map(|unshared| unshared.provider_pipes.cost),
    };
    let fits = comparison.trees.iter().flat_map(|tree| &tree.measures).any(|measures| measures.status.fits());
    if arguments.csv {
        return Ok(Answer { text: comparison.csv(), fits });
    }
    if arguments.latex {
        return Ok(Answer { text: comparison.latex(), fits });
    }

    let least_cost = comparison.least_cost().unwrap_or(f64::NAN);
    let rows = comparison.trees.into_iter().map(|tree| Row::new(tree, least_cost));
    let (rows, mut others): (Vec<_>, Vec<_>) = rows.partition(|row| row.algorithm.builds_tree());
    let output = Output {
        metric: problem.metric,
        rows,
        shortest_paths: others.pop(),
        provider_pipes: comparison.provider_pipes,
        source_trees: comparison.source_trees,
        warnings: instance.warnings,
    };
    let text =
        if arguments.json { json_line(&output) } else { describe(&output, &comparison.unit, least_cost) };
    Ok(Answer { text, fits })
}

impl Row {
    fn new(ComparedTree { algorithm, measures, refusal }: ComparedTree, least_cost: f64) -> Self {
        let Some(measures) = measures else { return Self { algorithm, note: refusal, ..Self::default() } };
        if !measures.status.has_plan() {
            return Self {
                algorithm,
                status: Some(measures.status),
                note: measures.reason,
                ..Self::default()
            };
        }
        Self {
            algorithm,
            status: Some(measures.status),
            cost: Some(measures.cost),
            gap: gap(measures.cost, least_cost).filter(|_| measures.status.fits()),
            lower_bound: measures.lower_bound,
            proved_optimal: measures.status == Status::Optimal,
            links: Some(measures.links),
            longest_path_hops: Some(measures.longest_hops),
            longest_path_ms: measures.longest_latency,
            fullest_link: measures.fullest,
            seconds: (algorithm != Algorithm::Given).then_some(measures.seconds),
            note: measures.reason.or(measures.shortfall),
        }
    }
}

fn describe(comparison: &Output, unit: &str, least_cost: f64) -> String {
    let cell = |value: Option<f64>| value.map_or("-".into(), number);
    let percent = |gap: Option<f64>| gap.map_or("-".into(), |gap| format!("{:+.1}%", 100.0 * gap));
    let mut table = TextTable::new(1);
    table.row(
        [
            "Algorithm",
            &format!("Cost ({unit})"),
            "Gap",
            "Links",
            "Longest (hops)",
            "Longest (ms)",
            "Fullest",
            "Time",
        ]
        .map(String::from),
    );
    let reference = if comparison.rows.iter().any(|row| row.proved_optimal) {
        "Gaps are to the proved optimum."
    } else if least_cost.is_nan() {
        "No plan keeps the limits."
    } else {
        "Gaps are to the cheapest tree found, which is not proved optimal."
    };
    let mut notes = vec![reference.to_owned()];
    for row in comparison.rows.iter().chain(&comparison.shortest_paths) {
        let name = row.algorithm.about().name;
        table.row([
            name.into(),
            cell(row.cost),
            percent(row.gap),
            cell(row.links.map(f64::from)),
            cell(row.longest_path_hops.map(f64::from)),
            cell(row.longest_path_ms),
            row.fullest_link.map_or("-".into(), words::percent),
            row.seconds.map_or("-".into(), duration),
        ]);
        notes.extend(row.algorithm.about().caveat.map(String::from));
        notes.extend(row.note.as_ref().map(|note| format!("{name}: {note}")));
    }
    for (name, cost) in
        [("source trees", comparison.source_trees), ("provider pipes", comparison.provider_pipes)]
    {
        table.row([name.into(), cell(cost), percent(cost.and_then(|cost| gap(cost, least_cost)))]);
    }
    if comparison.provider_pipes.is_none() {
        notes.push("The time limit ended the pricing of source trees and provider pipes.".into());
    }
    format!("{table}\n{}\n", notes.join("\n"))
}
