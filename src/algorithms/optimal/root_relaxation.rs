//! Bounds all candidates for the root together, by the relaxation in flows (`flows/`).
//!
//! Where prices differ and no node is required, a hundred roots can lie within the gap of a dual ascent. Each would
//! need a relaxation of its own. One without a root prunes them all at about the cost of a few.

use super::candidates::Candidates;
use super::flows::{FlowBounds, FlowRelaxation};
use super::heuristics;
use super::ids::{Node, PerArc};
use super::monitor::Interruptible;
use super::stall::Stall;
use super::state::SearchState;
use super::subproblem::{Selection, Subproblem};

const STALLED_ROUNDS: usize = 3;
/// A gap of one part in this many of the cutoff eliminates nearly all of a root's subproblem.
const SMALL_GAP_DIVISOR: i64 = 2_000;

pub struct RootRelaxation {
    flows: FlowRelaxation,
    stall: Stall,
}

pub struct Round {
    /// For the nodes of [`RootRelaxation::problem`].
    pub bounds: FlowBounds,
    /// If more rounds would gain little: the candidate that is most surely in the core.
    pub root_to_open: Option<Node>,
}

impl RootRelaxation {
    pub fn new(state: &mut SearchState, candidates: &Candidates) -> Interruptible<Self> {
        let problem = &candidates.problem;
        let roots = candidates.untried.iter().rev().map(|&node| problem.node_of(node)).collect();
        Ok(Self {
            flows: FlowRelaxation::new(state, problem.clone(), roots)?,
            stall: Stall::over(STALLED_ROUNDS),
        })
    }

    /// The subproblem that it was made for.
    pub fn problem(&self) -> &Subproblem {
        &self.flows.problem
    }

    /// `candidates` are what is left of those that it was made for.
    pub fn run_round(&mut self, state: &mut SearchState, candidates: &Candidates) -> Interruptible<Round> {
        let left = &candidates.problem;
        let problem = &self.flows.problem;
        let is_left =
            problem.presolved_node.iter().map(|node| left.presolved_node.binary_search(node).is_ok());
        let keep = Selection { node: is_left.collect(), ..problem.select_all() };
        let roots: Vec<Node> = candidates.untried.iter().map(|&node| problem.node_of(node)).collect();
        self.flows.drop_all_but(&keep);
        self.flows.set_roots(roots.clone());

        let work_before = state.monitor.work_done();
        let bounds = self.flows.run_round(&mut state.monitor)?;
        let round_work = state.monitor.work_done() - work_before;
        let inflow = self.flows.inflow();
        let surest = roots.iter().copied().max_by(|&a, &b| inflow[a].total_cmp(&inflow[b])).unwrap_or(0);
        heuristics::try_after_relaxation(
            state,
            &self.flows.problem,
            surest,
            &self.usage_either_way(),
            round_work,
        )?;

        let bound = roots.iter().map(|&root| bounds.bound_if_in_core[root]).min().unwrap_or(0);
        let cutoff = state.cutoff();
        let is_done = self.stall.is_reached(bound, cutoff)
            || cutoff - bound <= cutoff / SMALL_GAP_DIVISOR
            || roots.len() == 1;
        if is_done {
            self.stall = Stall::over(STALLED_ROUNDS - 1);
        }
        Ok(Round { bounds, root_to_open: is_done.then_some(surest) })
    }

    /// The flows start from many nodes, so a core that grows from one of them may need an arc's reverse.
    fn usage_either_way(&self) -> PerArc<f64> {
        let graph = &self.flows.problem.graph;
        let usage = self.flows.usage();
        graph
            .arcs()
            .map(|arc| usage[arc] + graph.reverse(arc).map_or(0.0, |reverse| usage[reverse]))
            .collect()
    }
}
