//! The "bound" of branch and bound: raises the bound of one subproblem, and shrinks the subproblem by it.
//!
//! There are three stages, the cheapest first:
//!
//! 1. Dual ascents (`dual_ascent.rs`), while they shrink the subproblem well. A subproblem that inherits a
//!    relaxation from its parent skips them.
//! 2. One pass that removes dominated nodes (`dominance.rs`).
//! 3. Rounds of the linear relaxation (`relaxation.rs`) with new cuts (`separation.rs`), until they stall.
//!    This is the cutting-plane loop of a branch and cut.
//!
//! Each new bound guides the heuristics and then eliminates what it can. A subproblem is *closed* when it
//! is shown to hold no tree cheaper than the incumbent, and `tighten` then returns `None`. Every
//! ascent but the last removes a share of the columns, and rounds go on only while they close a share of
//! the gap, so the numbers of both are logarithmic.

use super::cuts::{CutPool, DualSolution};
use super::dominance::find_dominated;
use super::dual_ascent::DualAscent;
use super::elimination::eliminate;
use super::events::Event;
use super::heuristics;
use super::monitor::Interruptible;
use super::open_list::BoundedSubproblem;
use super::relaxation::Relaxation;
use super::separation::add_violated_cuts;
use super::state::SearchState;

/// Another ascent follows if the last one eliminated more than one column in this many.
const SHRINKAGE_DIVISOR: usize = 10;
/// The relaxation has stalled when its last rounds gained at most one part in this many of the gap.
const STALL_DIVISOR: i64 = 10;
/// How many rounds that is judged over before the first branching, where a gain helps all later subproblems.
const STALLED_ROUNDS_BEFORE_BRANCHING: usize = 10;
/// How many rounds it is judged over after a branching.
const STALLED_ROUNDS_IN_BRANCH: usize = 4;
/// The heuristics' work budget is one part in this many of the work of the round before them.
const HEURISTIC_BUDGET_DIVISOR: u64 = 10;

/// Returns what is left of the subproblem to branch on, or `None` if it is closed. `bound_elsewhere` is a
/// bound on all other open subproblems and untried roots.
pub fn tighten(
    state: &mut SearchState,
    current: BoundedSubproblem,
    bound_elsewhere: i64,
) -> Interruptible<Option<BoundedSubproblem>> {
    let mut stages = Stages { state, bound_elsewhere };
    let Some(current) = stages.repeat_ascents(current)? else { return Ok(None) };
    let Some(current) = stages.remove_dominated(current)? else { return Ok(None) };
    stages.repeat_rounds(current)
}

struct Stages<'a, 'network, 'observer> {
    state: &'a mut SearchState<'network, 'observer>,
    bound_elsewhere: i64,
}

impl Stages<'_, '_, '_> {
    fn repeat_ascents(&mut self, mut current: BoundedSubproblem) -> Interruptible<Option<BoundedSubproblem>> {
        if current.relaxation.is_some() {
            return Ok(Some(current));
        }
        loop {
            let columns_before = current.problem.column_count();
            let dual = self.run_ascent(&mut current)?;
            let Some(smaller) = self.apply_bound(current, dual)? else { return Ok(None) };
            current = smaller;
            let eliminated = columns_before - current.problem.column_count();
            if eliminated <= columns_before.div_ceil(SHRINKAGE_DIVISOR) {
                return Ok(Some(current));
            }
        }
    }

    /// One ascent and its heuristic. The cuts that it raises start the subproblem's relaxation.
    fn run_ascent(&mut self, current: &mut BoundedSubproblem) -> Interruptible<DualSolution> {
        let state = &mut *self.state;
        let config = state.config;
        let problem = &current.problem;
        let root = current.root();
        let bound_limit = state.cutoff() + 1;
        let mut ascent = DualAscent::new(problem, root, bound_limit, config.max_bytes, &mut state.monitor)?;
        let mut pool = CutPool::default();
        while let Some(raise) = ascent.next_raise(&mut state.monitor)? {
            if pool.size() < config.max_pool_size() {
                pool.push(raise.cut(), raise.amount as f64);
            }
        }
        let dual = ascent.into_dual();
        heuristics::try_after_ascent(state, problem, root, &dual)?;
        current.relaxation = config.relaxation.then(|| Relaxation::new(problem, pool));
        Ok(dual)
    }

    /// Removes the nodes that have become dominated since others were dropped.
    fn remove_dominated(&mut self, current: BoundedSubproblem) -> Interruptible<Option<BoundedSubproblem>> {
        let state = &mut *self.state;
        if current.problem.graph.node_count() < state.config.min_nodes_for_dominance {
            return Ok(Some(current));
        }
        let pass = find_dominated(&current.problem);
        state.monitor.count_work(pass.work)?;
        let nodes = state.network.original_nodes(current.problem.dropped_nodes(&pass.keep));
        if nodes.is_empty() {
            return Ok(Some(current));
        }
        state.monitor.emit(Event::Dominated { nodes: &nodes });
        current.restrict(&pass.keep, &mut state.monitor)
    }

    fn repeat_rounds(&mut self, mut current: BoundedSubproblem) -> Interruptible<Option<BoundedSubproblem>> {
        let stalled_rounds =
            if current.depth == 0 { STALLED_ROUNDS_BEFORE_BRANCHING } else { STALLED_ROUNDS_IN_BRANCH };
        // The relaxation's own best bound after each round. It may start below the subproblem's bound.
        let mut history: Vec<i64> = Vec::new();
        while let Some(mut relaxation) = current.relaxation.take() {
            let dual = self.run_round(&current, &mut relaxation)?;
            current.relaxation = Some(relaxation);
            let bound = dual.bound.max(history.last().copied().unwrap_or(0));
            let Some(smaller) = self.apply_bound(current, dual)? else { return Ok(None) };
            current = smaller;
            if history.len() >= stalled_rounds {
                let gain = bound - history[history.len() - stalled_rounds];
                let gap = self.state.cutoff() - bound;
                if gain <= gap / STALL_DIVISOR {
                    break;
                }
            }
            history.push(bound);
        }
        Ok(Some(current))
    }

    /// One round of the relaxation, its heuristic, and new cuts for the next round.
    fn run_round(
        &mut self,
        current: &BoundedSubproblem,
        relaxation: &mut Relaxation,
    ) -> Interruptible<DualSolution> {
        let state = &mut *self.state;
        let root = current.root();
        let problem = &current.problem;
        let work_before = state.monitor.work_done();
        relaxation.run_round(problem, &mut state.random, &mut state.monitor)?;
        let dual = relaxation.pool.exact_dual(problem, &mut state.monitor)?;
        if dual.bound <= state.cutoff() {
            let work_budget = (state.monitor.work_done() - work_before) / HEURISTIC_BUDGET_DIVISOR;
            heuristics::try_after_relaxation(state, problem, root, relaxation, work_budget)?;
            add_violated_cuts(problem, root, relaxation, state.config.max_pool_size(), &mut state.monitor)?;
        }
        Ok(dual)
    }

    /// Records a new bound, and returns the part of the subproblem that may still hold a cheaper tree.
    fn apply_bound(
        &mut self,
        mut current: BoundedSubproblem,
        dual: DualSolution,
    ) -> Interruptible<Option<BoundedSubproblem>> {
        current.bound = current.bound.max(dual.bound);
        self.state.raise_lower_bound(current.bound.min(self.bound_elsewhere));
        if current.bound > self.state.cutoff() {
            return Ok(None);
        }
        let keep = eliminate(self.state, &current.problem, current.root(), dual)?;
        current.restrict(&keep, &mut self.state.monitor)
    }
}
