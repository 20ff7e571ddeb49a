//! The search from start to end: presolve, a first tree, and the main loop of the branch and bound.
//!
//! The loop tries all roots first (`roots.rs`), since an untried root holds the overall bound far down.
//! It then takes the open subproblem with the lowest bound, which needs the fewest branchings. While the
//! open subproblems fill over half of their memory it goes depth first instead, which needs the least room.
//!
//! The number of subproblems can be exponential in the number of nodes. The glossary in `mod.rs` defines
//! the terms.

use super::candidates::Candidates;
use super::events::Observer;
use super::formulation::formulate;
use super::monitor::{Interrupt, Interruptible, Monitor};
use super::open_list::OpenList;
use super::presolve::presolve;
use super::request::{Request, SearchResult};
use super::roots::Roots;
use super::schedule::Schedule;
use super::state::SearchState;
use super::{all_subsets, bounding, branching, fallback, sampling};
use crate::model::NodeId;

/// Each turn of the main loop scans the open list about four times.
const WORK_PER_OPEN_SUBPROBLEM: usize = 4;

/// Searches until the incumbent is proved cheapest, the observer says stop, or memory would run out.
pub fn solve(request: Request, observer: &mut dyn Observer) -> SearchResult {
    let Request { instance, config, ceiling, hint } = request;
    let mut monitor = Monitor::new(observer, config.work_between_polls);
    let network = presolve(instance, config.min_nodes_for_dominance, &mut monitor);
    let mut state = SearchState::new(&network, config, ceiling, monitor, solve);
    let interrupt = search(&mut state, hint).err();
    if state.incumbent.core.is_empty() {
        // Even a search that is stopped at once must return a tree.
        state.monitor.stop_polling();
        state.offer_core(vec![network.heaviest_node()]).expect("only a poll can interrupt an offer");
    }
    let incumbent = state.incumbent;
    let proved = incumbent.lower_bound == incumbent.cost_to_beat();
    SearchResult {
        links: incumbent.links,
        lower_bound: incumbent.lower_bound,
        proved,
        out_of_memory: !proved && interrupt == Some(Interrupt::OutOfMemory),
    }
}

fn search(state: &mut SearchState, hint: &[NodeId]) -> Interruptible {
    // A scaled bound of 0 says that every tree pays for the folded links.
    state.raise_lower_bound(0);
    if state.config.heuristics {
        sampling::sample_and_augment(state)?;
        sampling::follow_hint(state, hint)?;
    } else {
        state.offer_core(vec![0])?;
    }
    if state.cutoff() < 0 {
        // The first tree pays for nothing else, so none is cheaper.
        return Ok(());
    }
    let mut open = OpenList::default();
    let outcome = branch_and_bound(state, &mut open);
    if outcome == Err(Interrupt::OutOfMemory) && all_subsets::expected_work(state).is_some() {
        drop(open);
        return all_subsets::solve(state);
    }
    if outcome == Err(Interrupt::OutOfMemory) && open.is_empty() {
        // Whether or not the fallback is stopped, memory is the reason that there is no proof.
        let _ = fallback::improve_without_search(state);
    }
    outcome
}

fn branch_and_bound(state: &mut SearchState, open: &mut OpenList) -> Interruptible {
    let formulation = formulate(state.network, state.config.max_columns, None, &mut state.monitor)?;
    let mut schedule = Schedule::default();
    let mut roots = Roots::new(Candidates::new(state.network, formulation));
    roots.try_next(state, open)?;
    loop {
        open.prune(state.cutoff());
        state.monitor.count_work(WORK_PER_OPEN_SUBPROBLEM * open.len())?;
        state.raise_lower_bound(open.lower_bound().min(roots.candidates.lower_bound()));
        if open.is_empty() && roots.candidates.untried.is_empty() {
            return Ok(());
        }
        schedule.take_turns(state)?;

        let bytes = open.bytes();
        if bytes > state.config.max_bytes {
            return Err(Interrupt::OutOfMemory);
        }
        let is_short_of_memory = bytes > state.config.max_bytes / 2;
        // The subproblems that the relaxation opens are small, and are likely to hold the cheapest tree.
        let is_open_first = is_short_of_memory || (roots.are_relaxed() && !open.is_empty());
        if !is_open_first && !roots.candidates.untried.is_empty() {
            roots.try_next(state, open)?;
            continue;
        }

        let next = if is_short_of_memory { open.pop_newest() } else { open.pop_lowest_bound() };
        let Some(next) = next else { return Ok(()) };
        let bound_elsewhere = open.lower_bound().min(roots.candidates.lower_bound());
        if let Some(current) = branching::activate(state, next)?
            && let Some(unclosed) = bounding::tighten(state, &mut schedule, current, bound_elsewhere)?
        {
            branching::branch(state, unclosed, open)?;
        }
    }
}
