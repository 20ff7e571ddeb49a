//! Solves a subproblem in which no endpoint rents a path, as the plain Steiner tree problem that it is.
//!
//! # The idea
//!
//! Such a problem has reductions that a problem with rent has not (`reductions.rs`). What they leave falls into
//! blocks (`split.rs`), and each block gets a search of its own (`block_search.rs`). That search shrinks its block by
//! bounds, and may come back here. Separate gaps then add up, where under one branch and bound they would multiply.
//!
//! # Sources
//!
//! Duin and Volgenant ("Reduction tests for the Steiner problem in graphs", 1989), and Polzin and Vahdati
//! Daneshmand ("Improved algorithms for the Steiner problem in networks", 2001).
//!
//! # Complexity
//!
//! Each test looks at a fixed number of edges, so a pass takes O(edges), and there are O(log edges) passes.

mod block_search;
mod bottleneck;
mod graph;
mod reductions;
mod short_links;
mod split;
#[cfg(test)]
mod tests;

use self::block_search::Reduced;
use self::graph::SteinerGraph;
use self::reductions::{Tests, reduce};
use super::events::{Event, Reduction};
use super::monitor::Interruptible;
use super::state::SearchState;
use super::subproblem::Subproblem;
use crate::model::Instance;

/// An edge may stand for a path over links that other edges use too, so prices need this much room to grow.
const PRICE_HEADROOM: i64 = 1 << 10;
/// Each search within a search holds a copy of its network. So they get one part in this many of the columns.
const COLUMN_SHARE_DIVISOR: usize = 16;
/// The reductions are tried again when the subproblem has shrunk to this share.
const SHARE_FOR_RETRY: f64 = 0.8;
/// Searching afresh pays if the largest block has at most this share of the network's links.
const LARGEST_SHARE_AT_FIRST: f64 = 0.9;
/// Later it must be smaller, since the work on the relaxation is lost.
const LARGEST_SHARE_LATER: f64 = 0.6;

/// When the reductions were last tried on one subproblem, which keeps shrinking.
#[derive(Default)]
pub struct SteinerAttempts {
    last_columns: Option<usize>,
}

impl SteinerAttempts {
    /// Returns the reduced subproblem, if the reductions apply and gain enough.
    pub fn try_to_reduce(
        &mut self,
        state: &mut SearchState,
        problem: &Subproblem,
    ) -> Interruptible<Option<Reduced>> {
        let columns = problem.column_count();
        let has_shrunk =
            self.last_columns.is_none_or(|before| columns as f64 <= SHARE_FOR_RETRY * before as f64);
        if !has_shrunk || !reductions_apply(state, problem) {
            return Ok(None);
        }
        let largest_share =
            self.last_columns.replace(columns).map_or(LARGEST_SHARE_AT_FIRST, |_| LARGEST_SHARE_LATER);

        let network = state.network;
        let rate = network.scale.rate(network.max_reservation);
        let mut graph = SteinerGraph::new(problem, rate);
        let links_before = graph.edge_count;
        reduce(&mut graph, Tests::ALL, &mut state.monitor)?;
        let blocks = split::blocks(&graph);
        let sizes: Vec<usize> = blocks.iter().flatten().map(|block| block.edges.len()).collect();
        if sizes.last().is_some_and(|&largest| largest as f64 > largest_share * network.link_count() as f64) {
            return Ok(None);
        }

        let fixed_nodes = graph.nodes_on(Vec::new()).into_iter().map(|node| problem.presolved_node[node]);
        let reduction = Reduction { links_before, links_after: sizes.iter().sum(), blocks: sizes.len() };
        state.monitor.emit(Event::Reduced { reduction, fixed_nodes: &network.original_nodes(fixed_nodes) });
        let fixed_cost = problem.fixed_rent.saturating_add(graph.fixed_price.saturating_mul(rate));
        Ok(Some(Reduced { graph, presolved_node: problem.presolved_node.clone(), fixed_cost, rate, blocks }))
    }
}

fn reductions_apply(state: &SearchState, problem: &Subproblem) -> bool {
    let total_price = || state.network.graph.cost.iter().copied().fold(0, i64::saturating_add);
    problem.clients().is_empty()
        && state.network.link_count() >= state.config.min_links_for_reductions
        && problem.column_count() <= state.config.max_columns / COLUMN_SHARE_DIVISOR
        && total_price() <= Instance::CEILING / PRICE_HEADROOM
}
