//! Works through the candidates for the root of the core, which are the first level of the branch and bound.
//!
//! The bounds need a node that is known to be in the core. A required node is one, and is then the only
//! candidate. Otherwise every node is a candidate (`candidates.rs`). A root's subproblem covers every core that
//! holds it, so later cores exclude it.
//!
//! Trying a root takes one dual ascent (`root_ascent.rs`), which prunes most of the others untried. If several
//! ascents leave gaps, one relaxation takes over for all candidates together (`root_relaxation.rs`). The glossary
//! in `mod.rs` defines the terms.

use super::candidates::Candidates;
use super::elimination::eliminate;
use super::events::Event;
use super::flows::FlowRelaxation;
use super::heuristics;
use super::monitor::Interruptible;
use super::open_list::OpenList;
use super::restriction::restrict;
use super::root_ascent::RootAscent;
use super::root_relaxation::RootRelaxation;
use super::state::SearchState;
use super::subproblem::{Selection, Subproblem};

/// The relaxation takes over when this many roots have been opened, and one more leaves a gap.
const MOST_OPENED_BY_ASCENT: usize = 2;
/// It does not if so few candidates are left.
const FEW_CANDIDATES: usize = 3;

pub struct Roots {
    pub candidates: Candidates,
    any_tried: bool,
    opened_count: usize,
    /// In the ascents of the roots that left gaps. It stands for the work that their subproblems would take.
    cut_columns: usize,
    /// The candidates before the first root was opened. The relaxation starts from these, and so covers all cores.
    before_opening: Option<Candidates>,
    relaxation: Option<RootRelaxation>,
}

impl Roots {
    pub fn new(candidates: Candidates) -> Self {
        Self {
            candidates,
            any_tried: false,
            opened_count: 0,
            cut_columns: 0,
            before_opening: None,
            relaxation: None,
        }
    }

    pub fn are_relaxed(&self) -> bool {
        self.relaxation.is_some()
    }

    /// Raises the candidates' bounds, may open the subproblem of one, and prunes the others.
    pub fn try_next(&mut self, state: &mut SearchState, open: &mut OpenList) -> Interruptible {
        match self.relaxation.take() {
            Some(relaxation) => self.run_round(state, relaxation, open)?,
            None => self.run_ascent(state, open)?,
        }
        let pruned = self.candidates.prune(state.cutoff(), &mut state.monitor)?;
        if !pruned.is_empty() {
            state.monitor.emit(Event::RootsPruned { nodes: &state.network.original_nodes(pruned) });
        }
        if self.candidates.untried.is_empty() {
            self.before_opening = None;
            self.relaxation = None;
        }
        Ok(())
    }

    /// Bounds the cores of the most promising root, and opens its subproblem if a gap is left.
    fn run_ascent(&mut self, state: &mut SearchState, open: &mut OpenList) -> Interruptible {
        let candidates = &mut self.candidates;
        let Some(&candidate) = candidates.untried.last() else { return Ok(()) };
        let root = candidates.problem.node_of(candidate);
        let ascent =
            RootAscent { root, has_other_roots: candidates.untried.len() > 1, is_first: !self.any_tried };
        let bounds = ascent.run(state, &candidates.problem)?;
        self.any_tried = true;
        candidates.raise_bounds(&candidates.problem.presolved_node.clone(), &bounds.bound_if_in_core);
        state.raise_lower_bound(open.lower_bound().min(candidates.lower_bound()));

        heuristics::try_after_ascent(state, &candidates.problem, root, &bounds.dual)?;
        let bound = bounds.dual.bound;
        if bound <= state.cutoff() {
            if self.opened_count == 0
                && candidates.untried.len() > 1
                && FlowRelaxation::fits(state, &candidates.problem)
            {
                self.before_opening = Some(candidates.clone());
            }
            // With equal prices the roots' subproblems are quick, and only the size of one counts.
            let earlier_columns = if state.network.has_equal_prices { 0 } else { self.cut_columns };
            self.cut_columns = earlier_columns + bounds.cut_columns;
            let is_hard = self.opened_count >= MOST_OPENED_BY_ASCENT
                && candidates.untried.len() > FEW_CANDIDATES
                && state.monitor.work_done() >= state.config.head_start
                && FlowRelaxation::suits(state, &candidates.problem, self.cut_columns);
            if let Some(before_opening) = self.before_opening.take_if(|_| is_hard) {
                return self.start_relaxation(state, before_opening, open);
            }
            let keep = eliminate(state, &candidates.problem, root, bounds.dual)?;
            open_part(state, &candidates.problem, &keep, bound, open)?;
            self.opened_count += 1;
        }
        candidates.exclude(candidate);
        Ok(())
    }

    fn start_relaxation(
        &mut self,
        state: &mut SearchState,
        candidates: Candidates,
        open: &mut OpenList,
    ) -> Interruptible {
        *open = OpenList::default();
        self.relaxation = Some(RootRelaxation::new(state, &candidates)?);
        self.candidates = candidates;
        Ok(())
    }

    /// One round of the relaxation. If that has stalled, its best root is opened.
    fn run_round(
        &mut self,
        state: &mut SearchState,
        mut relaxation: RootRelaxation,
        open: &mut OpenList,
    ) -> Interruptible {
        let candidates = &mut self.candidates;
        let round = relaxation.run_round(state, candidates)?;
        let problem = relaxation.problem();
        candidates.raise_bounds(&problem.presolved_node, &round.bounds.bound_if_in_core);
        state.raise_lower_bound(open.lower_bound().min(candidates.lower_bound()));
        if let Some(root) = round.root_to_open {
            let candidate = problem.presolved_node[root];
            let bound = candidates.bound_if_in_core[candidate];
            let node = state.network.original_node[candidate];
            state.monitor.emit(Event::Root { node, is_only_root: false });
            state
                .monitor
                .emit(Event::AscentEnded { root_bound: state.network.scale.unscale(bound), gains: &[] });
            if bound <= state.cutoff() {
                let keep = eliminate(state, problem, root, round.bounds.dual_for(root))?;
                open_part(state, problem, &keep, bound, open)?;
            }
            candidates.exclude(candidate);
        }
        self.relaxation = Some(relaxation);
        Ok(())
    }
}

fn open_part(
    state: &mut SearchState,
    problem: &Subproblem,
    keep: &Selection,
    bound: i64,
    open: &mut OpenList,
) -> Interruptible {
    if let Some(restriction) = restrict(problem, keep, &mut state.monitor)? {
        open.push_root(restriction.part, bound);
    }
    Ok(())
}
