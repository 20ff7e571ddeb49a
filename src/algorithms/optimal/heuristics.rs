//! Looks for a better incumbent where a lower bound suggests that one lies.
//!
//! A good bound also hints at a good core: the arcs whose reduced cost a dual ascent has brought to 0
//! (`dual_ascent.rs`), or those with a high usage in the relaxation (`relaxation.rs`). Each function here
//! turns such a hint into arc lengths, grows a core by them (`greedy.rs`, which has the complexity), and
//! offers it to the incumbent.

use super::cuts::DualSolution;
use super::greedy::grow_core;
use super::ids::{Node, PerArc, PerColumn, PerNode, slice};
use super::monitor::Interruptible;
use super::shortest_paths::INFINITE;
use super::state::SearchState;
use super::subproblem::Subproblem;
use crate::model::Random;

/// The variants may take one part in this many of the work of a round.
const BUDGET_DIVISOR: u64 = 10;
/// An arc in full use keeps this share of its cost, so that the cheaper of two such arcs is preferred.
const MIN_COST_SHARE: f64 = 0.01;
/// A random variant joins first the nodes whose inflow is above a threshold between this and 1.
const MIN_INFLOW_THRESHOLD: f64 = 0.4;
/// A random variant makes the arcs into each node longer by up to this share.
const MAX_NOISE: f64 = 0.3;

/// Grows a core over the arcs of reduced cost 0, unless the bound has closed the subproblem.
pub fn try_after_ascent(
    state: &mut SearchState,
    problem: &Subproblem,
    root: Node,
    dual: &DualSolution,
) -> Interruptible {
    if !state.config.heuristics || dual.bound > state.cutoff() {
        return Ok(());
    }
    let graph = &problem.graph;
    let length_of = |arc| if dual.reduced_cost[arc] == 0 { graph.cost[arc] } else { INFINITE };
    let length: PerArc<i64> = graph.arcs().map(length_of).collect();
    let core = grow_core(problem, root, &length, &problem.required, &mut state.monitor)?;
    state.offer_core(core)
}

/// Grows a core in which an arc is shorter the higher its usage is. Then tries random variants of that, for a
/// share of the work of the round that gave the usages.
pub fn try_after_relaxation(
    state: &mut SearchState,
    problem: &Subproblem,
    root: Node,
    usage: &PerColumn<f64>,
    round_work: u64,
) -> Interruptible {
    if !state.config.heuristics {
        return Ok(());
    }
    let work_limit = state.monitor.work_done() + round_work / BUDGET_DIVISOR;
    let mut variant = Variant::plain(problem);
    loop {
        let length = variant.arc_lengths(problem, usage);
        let core = grow_core(problem, root, &length, &variant.is_terminal, &mut state.monitor)?;
        state.offer_core(core)?;
        if state.monitor.work_done() >= work_limit {
            return Ok(());
        }
        variant = Variant::random(problem, usage, &mut state.random);
    }
}

/// One way to follow the relaxation.
struct Variant {
    /// The nodes that are joined first.
    is_terminal: PerNode<bool>,
    /// A factor on the length of the arcs into each node.
    noise: PerNode<f64>,
}

impl Variant {
    fn plain(problem: &Subproblem) -> Self {
        Self { is_terminal: problem.required.clone(), noise: problem.graph.per_node(1.0) }
    }

    fn random(problem: &Subproblem, usage: &PerColumn<f64>, random: &mut Random) -> Self {
        let mut variant = Self::plain(problem);
        let threshold = MIN_INFLOW_THRESHOLD + (1.0 - MIN_INFLOW_THRESHOLD) * random.unit();
        for node in problem.graph.nodes() {
            variant.is_terminal[node] |=
                slice(usage, problem.graph.entering(node)).iter().sum::<f64>() > threshold;
            variant.noise[node] += MAX_NOISE * random.unit();
        }
        variant
    }

    fn arc_lengths(&self, problem: &Subproblem, usage: &PerColumn<f64>) -> PerArc<i64> {
        let graph = &problem.graph;
        let length_of = |arc| {
            let unused_share = (1.0 - usage[arc]).max(MIN_COST_SHARE);
            let factor = unused_share * self.noise[graph.head[arc]];
            (graph.cost[arc] as f64 * factor) as i64
        };
        graph.arcs().map(length_of).collect()
    }
}
