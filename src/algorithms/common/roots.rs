//! Trying every node as a root and keeping the cheapest tree, as `bfs` and `primal-dual` do.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use crate::algorithms::control::Control;
use crate::algorithms::outcome::{Coverage, Run, Statistics, StopReason};
use crate::model::{Instance, LinkId, NodeId, Plan};

/// A trace shows this many roots in turn, and after them only those that improve on the best.
const SHOWN_IN_TURN: u32 = 30;

/// One way to build a tree from a root.
pub trait TreeBuilder {
    fn build(&mut self, root: NodeId, control: &mut Control) -> Built;

    /// The links of the tree just built, in rising order.
    fn links(&self) -> Vec<LinkId>;
}

/// What came of one root. A builder that is cut short still gives a tree.
pub struct Built {
    pub cost: i64,
    pub stop: StopReason,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Log {
    /// How many roots there are to try.
    pub roots: u32,
    /// How many of them were tried to the end.
    pub tried: u32,
    /// The root of the best tree, unless building that tree was cut short.
    pub best_root: Option<NodeId>,
    pub shown: Vec<Trial>,
}

/// A root that the trace shows, and its tree.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Trial {
    /// Its place among the roots tried, from 1.
    pub nth: u32,
    pub root: NodeId,
    pub cost: i64,
    pub links: Vec<LinkId>,
}

/// Roots are tried from the highest degree down, so that a run which is cut short has seen the
/// likeliest ones. Of equally cheap trees the first stays.
pub fn try_all(
    instance: &Instance,
    mut roots: Vec<NodeId>,
    builder: &mut impl TreeBuilder,
    control: &mut Control,
) -> Run<Log> {
    roots.sort_by_key(|&root| Reverse(instance.arcs(root).len()));
    let mut log = Log { roots: roots.len() as u32, ..Log::default() };
    let mut best_cost = i64::MAX;
    let mut best_tree = Vec::new();
    for root in roots {
        if log.tried > 0 && control.out_of_time() {
            return to_run(instance, &best_tree, StopReason::OutOfTime, log);
        }
        let Built { cost, stop } = builder.build(root, control);
        let finished = stop == StopReason::Finished;
        let improves = cost < best_cost;
        if improves {
            best_cost = cost;
            best_tree = builder.links();
            log.best_root = finished.then_some(root);
        }
        if !finished {
            return to_run(instance, &best_tree, stop, log);
        }
        log.tried += 1;
        if improves || log.tried <= SHOWN_IN_TURN {
            log.shown.push(Trial { nth: log.tried, root, cost, links: builder.links() });
        }
        let so_far = || Some(to_run(instance, &best_tree, StopReason::Stopped, log.clone()));
        control.report(f64::from(log.tried) / f64::from(log.roots), so_far);
    }
    to_run(instance, &best_tree, StopReason::Finished, log)
}

fn to_run(instance: &Instance, tree: &[LinkId], stop: StopReason, log: Log) -> Run<Log> {
    let coverage = Coverage { tried: log.tried.into(), all: log.roots.into(), things: "roots".into() };
    let statistics = Statistics { coverage: Some(coverage), ..Statistics::default() };
    Run { plan: Plan::feasible(instance, tree), stop, statistics, log }
}
