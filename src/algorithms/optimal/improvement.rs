//! Local search: looks for a cheaper tree among a few links, by an exact search of those alone (`inner.rs`).
//!
//! The links are the incumbent's, and in turn those of one of two *neighbourhoods*:
//!
//! - **A union** of the last few trees that other heuristics have offered. This takes the best part of each.
//! - **A window:** all links around one node of the core. The moves of the usual Steiner heuristics (key-path
//!   exchange, key-node removal, node insertion) are among those in a window that covers them.
//!
//! A neighbourhood grows while its searches finish within their work budget, and shrinks when they do not. This
//! is large neighbourhood search (Shaw, 1998). It needs nothing of the cost model, so it holds for any hoses.

use super::config::Config;
use super::core_tree::CoreTree;
use super::inner::search_within;
use super::monitor::Interruptible;
use super::request::Request;
use super::sampling::{random_core_node, sample_with_noise};
use super::state::SearchState;
use crate::model::LinkId;

/// One search may take one part in this many of all the work so far.
const BUDGET_DIVISOR: u64 = 40;
/// It may always take this much for each of its links.
const LEAST_WORK_PER_LINK: u64 = 500;
const GROWTH: f64 = 1.25;
const FIRST_UNION_TREES: f64 = 4.0;
const FIRST_WINDOW_NODES: f64 = 30.0;
const MOST_UNION_TREES: f64 = 16.0;
/// An inner search gets one part in this many of each limit on memory.
const MEMORY_DIVISOR: usize = 8;

pub struct Improvement {
    union_trees: f64,
    window_nodes: f64,
    /// The work that each of the two has taken so far.
    union_work: u64,
    window_work: u64,
}

impl Default for Improvement {
    fn default() -> Self {
        Self {
            union_trees: FIRST_UNION_TREES,
            window_nodes: FIRST_WINDOW_NODES,
            union_work: 0,
            window_work: 0,
        }
    }
}

impl Improvement {
    /// Searches one neighbourhood, of the kind that has had less work.
    pub fn step(&mut self, state: &mut SearchState) -> Interruptible {
        let work_before = state.monitor.work_done();
        if self.union_work <= self.window_work {
            let links = union(state, self.union_trees as usize)?;
            let is_finished = search_among(state, links)?;
            self.union_trees = resized(self.union_trees, is_finished, MOST_UNION_TREES);
            self.union_work += state.monitor.work_done() - work_before;
        } else {
            let links = window(state, self.window_nodes as usize)?;
            let is_finished = search_among(state, links)?;
            self.window_nodes =
                resized(self.window_nodes, is_finished, state.network.graph.node_count() as f64);
            self.window_work += state.monitor.work_done() - work_before;
        }
        Ok(())
    }
}

fn resized(size: f64, is_finished: bool, most: f64) -> f64 {
    if is_finished { (size * GROWTH).min(most) } else { (size / (GROWTH * GROWTH)).max(1.0) }
}

/// Uses up the newest `tree_count` trees. Where there are too few, random ones make up for them.
fn union(state: &mut SearchState, tree_count: usize) -> Interruptible<Vec<LinkId>> {
    for _ in state.incumbent.recent_trees.len()..tree_count {
        sample_with_noise(state)?;
    }
    let recent_trees = &mut state.incumbent.recent_trees;
    Ok(recent_trees.drain(..tree_count.min(recent_trees.len())).flat_map(|tree| tree.links).collect())
}

/// The links from the `node_count` nodes nearest to a random node of the core, to each other and to the tree.
fn window(state: &mut SearchState, node_count: usize) -> Interruptible<Vec<LinkId>> {
    let network = state.network;
    let graph = &network.graph;
    let mut paths = network.shortest_paths();
    paths.add_source(random_core_node(state), 0);
    let mut is_reached = graph.per_node(false);
    for &node in CoreTree::of_links(network, &state.incumbent.links).nodes() {
        is_reached[node] = true;
    }
    let mut links = Vec::new();
    for _ in 0..node_count {
        let Some(node) = paths.settle_backward(graph, &graph.cost, &mut state.monitor)? else { break };
        is_reached[node] = true;
        let arcs = graph.entering(node).filter(|&arc| is_reached[graph.tail[arc]]);
        links.extend(arcs.map(|arc| network.original_link[arc]));
    }
    Ok(links)
}

/// Offers the cheapest tree of `links` and the incumbent's. Returns whether the search finished.
fn search_among(state: &mut SearchState, mut links: Vec<LinkId>) -> Interruptible<bool> {
    let whole = state.network.instance;
    links.extend(&state.incumbent.links);
    links.sort_unstable_by_key(|&link| whole.ends[link]);
    links.dedup();
    let priced: Vec<_> = links.iter().map(|&link| (whole.ends[link], whole.price[link])).collect();
    let part = whole.with_links(whole.node_count(), &priced, whole.endpoints.clone(), whole.hoses.clone());
    let config = Config {
        improvement: false,
        max_bytes: state.config.max_bytes / MEMORY_DIVISOR,
        max_table_bytes: state.config.max_table_bytes / MEMORY_DIVISOR,
        max_subset_bytes: state.config.max_subset_bytes / MEMORY_DIVISOR,
        ..state.config
    };
    let request = Request { ceiling: state.incumbent.cost, ..Request::new(&part, config) };
    let budget = (state.monitor.work_done() / BUDGET_DIVISOR).max(LEAST_WORK_PER_LINK * links.len() as u64);
    let result = search_within(state, request, budget, &mut |_, _| Ok(()))?;
    let tree: Vec<LinkId> = result.links.iter().map(|&link| links[link as usize]).collect();
    let evaluation = CoreTree::of_links(state.network, &tree).evaluate();
    if evaluation.cost < state.incumbent.cost {
        state.offer_core(evaluation.core)?;
    }
    Ok(result.proved)
}
