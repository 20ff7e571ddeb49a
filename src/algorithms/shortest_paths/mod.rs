//! Shortest-path routing with even splitting, and what its links must reserve for the hoses.
//!
//! **Idea.** Each router splits its traffic for a receiver evenly over its next hops on shortest paths, as OSPF and
//! IS-IS do. That fixes the share of each pair's traffic that crosses a link. The link reserves the most that any
//! traffic within the hoses can put on it, which is the optimum of a transportation problem. To protect the plan,
//! each link in use fails in turn, and the traffic is routed anew.
//!
//! **Source.** Equal-cost multipath routing. The worst case follows from the definition of a hose.
//!
//! **Complexity.** For k endpoints, k runs of Dijkstra's algorithm, and for each link in use a transportation problem
//! of at most k by k. A failure repeats that for the receivers and the links that it touches.

mod crossings;
mod explanation;
mod failures;
mod narration;
mod next_hops;
#[cfg(test)]
mod tests;
mod transport;
mod worst_case;

use std::cmp::Reverse;

use super::common::envelope::Envelope;
use super::control::Control;
use super::method::{About, Method, Options};
use super::outcome::{Coverage, Run, Statistics, StopReason};
use crate::model::words::number;
use crate::model::{Instance, LinkId, Plan, Protection, Provisioning, Result, Routing, Status};
use crate::trace::{Narrator, Trace};
use crossings::Crossings;
pub use explanation::Explainer;
use next_hops::NextHops;
use worst_case::WorstCase;

/// In numbers of 4 bytes.
const MOST_CROSSINGS: usize = 200_000_000;

pub struct ShortestPathRouting;

impl Method for ShortestPathRouting {
    const ABOUT: About = About {
        name: "shortest-paths",
        title: "Shortest paths",
        summary: "No tree: routers split traffic evenly over shortest paths, as OSPF does.",
        caveat: None,
        has_time_limit: true,
        has_pruning: false,
    };

    type Log = ();

    fn run(instance: &Instance, options: Options, control: &mut Control) -> Result<Run<()>> {
        let deadline = control.deadline();
        let part = if options.protect { 0.05 } else { 0.5 };
        control.enter_stage(0.0..part);
        let mut routes = NextHops::new(instance);
        let mut intact = Crossings::new(instance);
        let receivers = instance.endpoints.len();
        for receiver in 0..receivers {
            let is_too_large = intact.size > MOST_CROSSINGS;
            if is_too_large || control.elapsed() > deadline {
                let stop = if is_too_large { StopReason::OutOfMemory } else { StopReason::OutOfTime };
                let plan = unknown(Plan::routed(Routing::ShortestPaths(Provisioning::default())));
                let remark = "What the links must reserve is not known.".into();
                return Ok(cut_short(plan, stop, [receiver, receivers], "receivers", remark));
            }
            intact.add(&mut routes, receiver as u32, None);
            control.report_progress((receiver + 1) as f64 / receivers as f64);
        }

        control.enter_stage(part..2.0 * part);
        let directions = intact.directions.len();
        let mut solved = 0;
        let mut working = intact.provision(instance, |_, groups| {
            let worst_case = WorstCase::new(instance, groups);
            if control.elapsed() > deadline {
                return worst_case.upper_bound();
            }
            solved += 1;
            control.report_progress(solved as f64 / directions as f64);
            worst_case.mbps()
        });
        // The player shows the busiest links first.
        working.links.sort_by(|a, b| (b.forward + b.backward).total_cmp(&(a.forward + a.backward)));
        let plan = Plan::routed(Routing::ShortestPaths(working));
        if solved < directions {
            let (plan, remark) = match options.protect {
                true => (unknown(plan), "No failure was examined."),
                false => (plan, "The other directions reserve enough, but may need less."),
            };
            return Ok(cut_short(
                plan,
                StopReason::OutOfTime,
                [solved, directions],
                "worst cases",
                remark.into(),
            ));
        }
        if !options.protect {
            return Ok(Run::finished(plan, ()));
        }
        control.enter_stage(2.0 * part..1.0);
        Ok(protect(&mut routes, &intact, &plan, deadline, control))
    }

    fn trace(narrator: Narrator, run: &Run<()>) -> Box<dyn Trace> {
        Box::new(narration::Story::new(narrator, &run.plan))
    }
}

/// A failure that parts the endpoints leaves the other pairs' routes as they are, and so needs nothing more.
fn protect(
    routes: &mut NextHops,
    intact: &Crossings,
    plan: &Plan,
    deadline: f64,
    control: &mut Control,
) -> Run<()> {
    let instance = routes.instance;
    let is_bridge = instance.bridges();
    let (unprotected, mut failures): (Vec<_>, Vec<_>) =
        intact.links().into_iter().partition(|&link| is_bridge[link]);
    let mut envelope = Envelope::new(instance, plan.working(instance));
    failures.sort_by_cached_key(|&link| Reverse(intact.receivers(link).count()));

    let run_after = |envelope: &Envelope, examined: usize| {
        let mut unexamined: Vec<LinkId> = failures[examined..].to_vec();
        unexamined.sort_unstable();
        let protection = Protection { unprotected: unprotected.clone(), unexamined, ..envelope.protection() };
        let plan = Plan { protection: Some(protection), ..plan.clone() };
        if examined == failures.len() {
            return Run::finished(plan, ());
        }
        let [working, total] = [plan.working_cost(instance), plan.total_cost(instance)].map(number);
        let remark = match working == total {
            true => format!("The intact network alone costs {working}."),
            false => format!("The intact network costs {working}, and with every failure at least {total}."),
        };
        cut_short(unknown(plan), StopReason::OutOfTime, [examined, failures.len()], "failures", remark)
    };
    for (examined, &failed) in failures.iter().enumerate() {
        control.report(examined as f64 / failures.len() as f64, || Some(run_after(&envelope, examined)));
        match failures::added_needs(routes, intact, failed, &envelope, || control.elapsed() > deadline) {
            Some(needs) => envelope.include(failed, needs),
            None => return run_after(&envelope, examined),
        }
    }
    run_after(&envelope, failures.len())
}

fn unknown(plan: Plan) -> Plan {
    Plan { status: Status::Unknown, ..plan }
}

fn cut_short(
    plan: Plan,
    stop: StopReason,
    [tried, all]: [usize; 2],
    things: &str,
    remark: String,
) -> Run<()> {
    let coverage = Coverage { tried: tried as u64, all: all as u64, things: things.into() };
    let statistics = Statistics { coverage: Some(coverage), remark: Some(remark), ..Statistics::default() };
    Run { plan, stop, statistics, log: () }
}
