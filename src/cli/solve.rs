//! `hoselab solve`

use super::arguments::Solve;
use super::table::Table;
use super::{input, json_line, tell};
use crate::algorithms::{Control, Settings, run, system_clock};
use crate::model::words::{count, number};
use crate::model::{Instance, Result, Scenario};
use crate::solution::Solution;

pub fn solve(arguments: &Solve) -> Result<String> {
    let (scenario, warnings) = input::scenario(&arguments.problem)?;
    let instance = Instance::new(&scenario)?;
    let settings = Settings { algorithm: arguments.algorithm, pruning: !arguments.no_pruning };
    let outcome = run(&instance, &settings, &mut Control::new(system_clock, None))?;
    let mut solution = Solution::new(&scenario, &instance, settings.algorithm, &outcome);
    solution.warnings.splice(0..0, warnings);
    tell("warning", &solution.warnings);
    Ok(if arguments.json { json_line(&solution) } else { describe(&scenario, &solution) })
}

fn describe(scenario: &Scenario, solution: &Solution) -> String {
    let mut table = Table::new(2);
    table.row(["Source", "Target", "Price", "Forward (Mbps)", "Backward (Mbps)"].map(String::from));
    for link in &solution.links {
        let numbers = [link.price, link.forward, link.backward].map(number);
        table.row([link.source.clone(), link.target.clone()].into_iter().chain(numbers));
    }
    format!(
        "{table}\n{} joins {} over {}.\nCost: {} {}\n",
        solution.algorithm.name(),
        count(scenario.endpoints.len(), "endpoint"),
        count(solution.links.len(), "link"),
        number(solution.cost),
        scenario.cost_unit(),
    )
}
