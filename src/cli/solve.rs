//! `hoselab solve`

use std::collections::HashMap;

use super::arguments::Solve;
use super::output::{Answer, json_line, tell};
use super::text_table::TextTable;
use super::{input, progress};
use crate::algorithms::{Algorithm, Settings, system_clock};
use crate::api::Solution;
use crate::model::words::{count, number, percent, printable, some_of};
use crate::model::{Problem, Result, Status, gap};

pub fn solve(arguments: &Solve) -> Result<Answer> {
    let scenario = input::scenario(&arguments.input)?;
    let (problem, instance) = scenario.prepared()?;
    let saved = scenario.settings;
    let settings = Settings {
        algorithm: arguments.algorithm.unwrap_or(saved.algorithm),
        pruning: saved.pruning && !arguments.no_pruning,
        ..saved
    };
    let solution = if let Some(path) = &arguments.tree {
        let (tree, warnings) = input::tree(path, &scenario)?;
        scenario.price(&tree, warnings, system_clock)?
    } else if settings.algorithm == Algorithm::Given {
        scenario.solve(Algorithm::Given)?
    } else {
        Solution::new(&problem, &instance, settings.algorithm, &progress::run(&instance, &settings, 0.0)?)
    };

    tell("warning", &solution.warnings);
    let text = match (arguments.json, solution.status.has_plan()) {
        (true, _) => json_line(&solution),
        (false, true) => describe(&problem, &solution) + &describe_limits(&solution),
        (false, false) if solution.limits.as_ref().is_none_or(|check| check.reason.is_none()) => {
            "No plan was finished.\n".into()
        }
        (false, false) => describe_limits(&solution),
    };
    Ok(Answer { text, fits: solution.status.fits() })
}

/// Empty unless limits were asked for.
fn describe_limits(solution: &Solution) -> String {
    let Some(check) = &solution.limits else { return String::new() };
    let lines = [
        check.longest_path_ms.map(|ms| format!("Longest delay: {} ms", number(ms))),
        check.fullest_link.map(|part| format!("Fullest link: {}", percent(part))),
        Some(check.reason.clone().unwrap_or_else(|| "The plan keeps the limits.".into())),
    ];
    lines.into_iter().flatten().map(|line| line + "\n").collect()
}

fn describe(problem: &Problem, solution: &Solution) -> String {
    let mut table = TextTable::new(2);
    table.row(["Source", "Target", "Price", "Forward (Mbps)", "Backward (Mbps)"].map(String::from));
    let network = &problem.network;
    let mut nodes_with_label = HashMap::<&str, usize>::new();
    for node in network.nodes() {
        *nodes_with_label.entry(&node.label).or_default() += 1;
    }
    // A label that several nodes share is followed by the id.
    let name = |id: &String| match network.find(id).map(|node| network.node(node).label.as_str()) {
        Some(label) if nodes_with_label[label] == 1 => label.to_owned(),
        Some(label) => format!("{label} ({id})"),
        None => id.clone(),
    };
    for link in &solution.links {
        let numbers = [link.price, link.forward, link.backward].map(number);
        table.row([&link.source, &link.target].map(name).into_iter().chain(numbers));
    }
    let guarantee = match solution.lower_bound.and_then(|bound| gap(solution.cost, bound)) {
        _ if solution.status == Status::Violated => String::new(),
        _ if solution.status == Status::Optimal => ", proved optimal".to_owned(),
        // The bound is that of a bare tree, and says little of one with backups.
        _ if solution.protection.is_some() => String::new(),
        // Rounded up to a hundredth of a percent, so that the claim stays true.
        Some(gap) => format!(", within {}% of optimal", number((gap * 1e4).ceil() / 100.0)),
        None => String::new(),
    };
    let caveat = solution.algorithm.about().caveat.map(|caveat| format!("{caveat}\n")).unwrap_or_default();
    let protection = solution.protection.as_ref().map_or(String::new(), |protection| {
        let [working, spare] = [protection.working_cost, protection.spare_cost].map(number);
        let links =
            protection.unprotected.iter().map(|ends| printable(&ends.each_ref().map(name).join(" – ")));
        let coverage = match links.len() {
            0 => "The plan outlasts the failure of any one link.".into(),
            all => format!("Nothing can protect {}: {}.", count(all, "link"), some_of(links)),
        };
        format!("Working: {working}, spare: {spare}\n{coverage}\n")
    });
    format!(
        "{table}\n{caveat}{} joins {} over {}.\nCost: {} {}{guarantee}\n{protection}",
        if solution.algorithm == Algorithm::Given {
            "The given tree"
        } else {
            solution.algorithm.about().name
        },
        count(problem.endpoints.len(), "endpoint"),
        count(solution.links.len(), "link"),
        number(solution.cost),
        problem.cost_unit(),
    )
}
