//! The "bound" of branch and bound: raises the bound of one subproblem, and shrinks the subproblem by it.
//!
//! There are three stages, the cheapest first:
//!
//! 1. Dual ascents (`dual_ascent.rs`), while they shrink the subproblem well. A subproblem that inherits a
//!    relaxation from its parent skips them.
//! 2. One pass that removes dominated nodes (`dominance.rs`).
//! 3. Rounds of the linear relaxation, until they stall. It is solved in terms of flows (`flows/`) or of cuts
//!    (`relaxation.rs`, `separation.rs`), whichever is smaller. Other methods get their turns between the rounds.
//!
//! Each new bound guides the heuristics and then eliminates what it can. A subproblem is *closed* when it
//! is shown to hold no tree cheaper than the incumbent, and `tighten` then returns `None`. Every
//! ascent but the last removes a share of the columns, and rounds go on only while they close a share of
//! the gap, so the numbers of both are logarithmic.

use super::cuts::{CutPool, DualSolution};
use super::dominance::find_dominated;
use super::dual_ascent::DualAscent;
use super::elimination::{drop_by_reduced_cost, eliminate};
use super::events::Event;
use super::flows::FlowRelaxation;
use super::heuristics;
use super::ids::PerNode;
use super::monitor::Interruptible;
use super::open_list::BoundedSubproblem;
use super::relaxation::Relaxation;
use super::schedule::Schedule;
use super::separation::add_violated_cuts;
use super::stall::Stall;
use super::state::SearchState;
use super::steiner::SteinerAttempts;

/// Another ascent follows if the last one eliminated more than one column in this many.
const SHRINKAGE_DIVISOR: usize = 10;
/// How many rounds a stall is judged over: before the first branching, where a gain helps all later subproblems,
/// and after it.
const STALLED_CUT_ROUNDS: [usize; 2] = [10, 4];
const STALLED_FLOW_ROUNDS: [usize; 2] = [5, 3];
/// The stages start again when the rounds in flows have left one arc in this many.
const RESTART_DIVISOR: usize = 3;
/// Without a relaxation, every node counts as half in the core.
const UNKNOWN_INFLOW: f64 = 0.5;

/// A subproblem that its bounds have not closed.
pub struct Unclosed {
    pub subproblem: BoundedSubproblem,
    /// How far the fractional solution has each node in the core.
    pub inflow: PerNode<f64>,
}

/// Returns what is left of the subproblem to branch on, or `None` if it is closed. `bound_elsewhere` is a
/// bound on all other open subproblems and untried roots.
pub fn tighten(
    state: &mut SearchState,
    schedule: &mut Schedule,
    mut current: BoundedSubproblem,
    bound_elsewhere: i64,
) -> Interruptible<Option<Unclosed>> {
    let mut stages = Stages { state, schedule, bound_elsewhere, steiner: SteinerAttempts::default() };
    loop {
        let Some(smaller) = stages.repeat_ascents(current)? else { return Ok(None) };
        let Some(smaller) = stages.remove_dominated(smaller)? else { return Ok(None) };
        if !stages.prefers_flows(&smaller) {
            return stages.repeat_cut_rounds(smaller);
        }
        let arcs_before = smaller.problem.graph.arc_count();
        let Some(unclosed) = stages.repeat_flow_rounds(smaller)? else { return Ok(None) };
        if unclosed.subproblem.problem.graph.arc_count() >= arcs_before.div_ceil(RESTART_DIVISOR) {
            return Ok(Some(unclosed));
        }
        current = unclosed.subproblem;
    }
}

fn stall_for(current: &BoundedSubproblem, [before_branching, after]: [usize; 2]) -> Stall {
    Stall::over(if current.depth == 0 { before_branching } else { after })
}

struct Stages<'a, 'network, 'observer> {
    state: &'a mut SearchState<'network, 'observer>,
    schedule: &'a mut Schedule,
    bound_elsewhere: i64,
    steiner: SteinerAttempts,
}

impl Stages<'_, '_, '_> {
    /// Tries the Steiner reductions, and gives the other methods their turns. Returns true if that closes the
    /// subproblem.
    fn try_other_methods(&mut self, current: &BoundedSubproblem) -> Interruptible<bool> {
        let problem = &current.problem;
        if current.depth == 0
            && let Some(reduced) = self.steiner.try_to_reduce(self.state, problem)?
        {
            self.schedule.stop_subsets();
            reduced.solve(self.state, self.bound_elsewhere)?;
            return Ok(true);
        }
        if current.depth == 0 && self.bound_elsewhere > self.state.cutoff() {
            self.schedule.set_whole_problem(problem);
        }
        self.schedule.take_turns(self.state)?;
        Ok(current.bound > self.state.cutoff())
    }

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

    /// Whether the cuts of the last ascent hold so many columns that flows are the smaller form.
    fn prefers_flows(&self, current: &BoundedSubproblem) -> bool {
        let config = self.state.config;
        let Some(relaxation) = &current.relaxation else { return false };
        !relaxation.has_run()
            && self.state.monitor.work_done() >= config.head_start
            && FlowRelaxation::suits(self.state, &current.problem, relaxation.pool.size())
    }

    fn repeat_flow_rounds(&mut self, mut current: BoundedSubproblem) -> Interruptible<Option<Unclosed>> {
        current.relaxation = None;
        if self.try_other_methods(&current)? {
            return Ok(None);
        }
        let root = current.root();
        let mut flows = FlowRelaxation::new(self.state, current.problem.clone(), vec![root])?;
        let mut stall = stall_for(&current, STALLED_FLOW_ROUNDS);
        let dual = loop {
            let state = &mut *self.state;
            let work_before = state.monitor.work_done();
            let dual = flows.run_round(&mut state.monitor)?.dual_for(root);
            let round_work = state.monitor.work_done() - work_before;
            current.bound = current.bound.max(dual.bound);
            state.raise_lower_bound(current.bound.min(self.bound_elsewhere));
            if current.bound <= state.cutoff() {
                heuristics::try_after_relaxation(state, &current.problem, root, &flows.usage(), round_work)?;
                self.schedule.take_turns(state)?;
            }
            if current.bound > state.cutoff() {
                return Ok(None);
            }
            if state.config.elimination {
                let mut keep = current.problem.select_all();
                drop_by_reduced_cost(
                    &current.problem,
                    root,
                    &dual,
                    state.cutoff(),
                    &mut keep,
                    &mut state.monitor,
                )?;
                flows.drop_all_but(&keep);
            }
            let has_shrunk = flows.arcs_left() <= current.problem.graph.arc_count() / RESTART_DIVISOR;
            if has_shrunk || stall.is_reached(dual.bound, state.cutoff()) {
                break dual;
            }
        };
        let Some(subproblem) = self.apply_bound(current, dual)? else { return Ok(None) };
        let inflow = flows.inflow();
        let inflow = subproblem
            .problem
            .presolved_node
            .iter()
            .map(|&node| inflow[flows.problem.node_of(node)])
            .collect();
        Ok(Some(Unclosed { subproblem, inflow }))
    }

    fn repeat_cut_rounds(&mut self, mut current: BoundedSubproblem) -> Interruptible<Option<Unclosed>> {
        let mut stall = stall_for(&current, STALLED_CUT_ROUNDS);
        loop {
            if self.try_other_methods(&current)? {
                return Ok(None);
            }
            let Some(mut relaxation) = current.relaxation.take() else { break };
            let dual = self.run_round(&current, &mut relaxation)?;
            current.relaxation = Some(relaxation);
            let bound = dual.bound;
            let Some(smaller) = self.apply_bound(current, dual)? else { return Ok(None) };
            current = smaller;
            if stall.is_reached(bound, self.state.cutoff()) {
                break;
            }
        }
        let problem = &current.problem;
        let inflow_of =
            |node| current.relaxation.as_ref().map_or(UNKNOWN_INFLOW, |cuts| cuts.inflow(problem, node));
        let inflow = problem.graph.nodes().map(inflow_of).collect();
        Ok(Some(Unclosed { subproblem: current, inflow }))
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
            let round_work = state.monitor.work_done() - work_before;
            heuristics::try_after_relaxation(state, problem, root, &relaxation.usage, round_work)?;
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
