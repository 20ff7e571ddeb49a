//! The search from start to end: presolve, a first tree, and the main loop of the branch and bound.
//!
//! The loop tries all roots first (`roots.rs`), since an untried root holds the overall bound far down.
//! It then takes the open subproblem with the lowest bound, which needs the fewest branchings. While the
//! open subproblems fill over half of their memory it goes depth first instead, which needs the least room.
//!
//! The number of subproblems can be exponential in the number of nodes. The glossary in `mod.rs` defines
//! the terms.

use super::config::Config;
use super::events::Observer;
use super::formulation::formulate;
use super::monitor::{Interrupt, Interruptible, Monitor};
use super::open_list::OpenList;
use super::presolve::presolve;
use super::roots::RootCandidates;
use super::state::SearchState;
use super::{bounding, branching, fallback, sampling};
use crate::model::{Instance, LinkId};

/// Each turn of the main loop scans the open list about four times.
const WORK_PER_OPEN_SUBPROBLEM: usize = 4;

/// The cheapest tree found, and how much is known about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SearchResult {
    /// A tree over the endpoints, in rising order. Every leaf is an endpoint.
    pub links: Vec<LinkId>,
    /// No tree costs less. It equals the tree's cost exactly when `proved`.
    pub lower_bound: i64,
    pub proved: bool,
    /// Whether a limit on memory is the reason that there is no proof.
    pub out_of_memory: bool,
}

/// Searches until the incumbent is proved cheapest, the observer says stop, or memory would run out.
pub fn solve(instance: &Instance, observer: &mut dyn Observer, config: Config) -> SearchResult {
    let mut monitor = Monitor::new(observer, config.work_between_polls);
    let network = presolve(instance, config.min_nodes_for_dominance, &mut monitor);
    let mut state = SearchState::new(&network, config, monitor);
    let interrupt = search(&mut state).err();
    if state.incumbent.core.is_empty() {
        // Even a search that is stopped at once must return a tree.
        state.monitor.stop_polling();
        state.offer_core(vec![network.heaviest_node()]).expect("only a poll can interrupt an offer");
    }
    let incumbent = state.incumbent;
    let proved = incumbent.lower_bound == incumbent.cost;
    SearchResult {
        links: incumbent.links,
        lower_bound: incumbent.lower_bound,
        proved,
        out_of_memory: !proved && interrupt == Some(Interrupt::OutOfMemory),
    }
}

fn search(state: &mut SearchState) -> Interruptible {
    // A scaled bound of 0 says that every tree pays for the folded links.
    state.raise_lower_bound(0);
    if state.config.heuristics {
        sampling::sample_and_augment(state)?;
    } else {
        state.offer_core(vec![0])?;
    }
    if state.cutoff() < 0 {
        // The first tree pays for nothing else, so none is cheaper.
        return Ok(());
    }
    let mut open = OpenList::default();
    let outcome = branch_and_bound(state, &mut open);
    if outcome == Err(Interrupt::OutOfMemory) && open.is_empty() {
        // Whether or not the fallback is stopped, memory is the reason that there is no proof.
        let _ = fallback::improve_without_search(state);
    }
    outcome
}

fn branch_and_bound(state: &mut SearchState, open: &mut OpenList) -> Interruptible {
    let formulation = formulate(state.network, state.config.max_columns, None, &mut state.monitor)?;
    let mut roots = RootCandidates::new(state.network, formulation);
    roots.try_next(state, open)?;
    loop {
        open.prune(state.cutoff());
        state.monitor.count_work(WORK_PER_OPEN_SUBPROBLEM * open.len())?;
        state.raise_lower_bound(open.lower_bound().min(roots.lower_bound()));

        let bytes = open.bytes();
        if bytes > state.config.max_bytes {
            return Err(Interrupt::OutOfMemory);
        }
        let is_short_of_memory = bytes > state.config.max_bytes / 2;
        if !is_short_of_memory && !roots.is_empty() {
            roots.try_next(state, open)?;
            continue;
        }

        let next = if is_short_of_memory { open.pop_newest() } else { open.pop_lowest_bound() };
        let Some(next) = next else { return Ok(()) };
        let bound_elsewhere = open.lower_bound().min(roots.lower_bound());
        if let Some(current) = branching::activate(state, next)?
            && let Some(unclosed) = bounding::tighten(state, current, bound_elsewhere)?
        {
            branching::branch(state, unclosed, open)?;
        }
    }
}
