//! Random heuristics that need only the network. They give the first incumbent, and further trees where
//! the network is too large for the search.
//!
//! Each picks some nodes, joins them by shortest paths (`growing_tree.rs`, which has the complexity), and
//! offers the result as a core. The glossary in `mod.rs` defines core, demand, `M` and incumbent.

use super::growing_tree::GrowingTree;
use super::ids::{PerArc, PerNode, PresolvedNode};
use super::monitor::Interruptible;
use super::state::SearchState;
use crate::model::NodeId;

/// Noise makes the arcs into each node longer by up to this share.
const MAX_NOISE: f64 = 0.5;
/// Noisy lengths count in fractions of a price, so that noise tells on a price of 1. No path overflows.
const LENGTH_PRECISION: f64 = 4.0;

/// Joins a sample that holds each node with probability `demand / M`. The method is that of Gupta, Kumar
/// and Roughgarden ("Simpler and better approximation algorithms for network design", 2003).
pub fn sample_and_augment(state: &mut SearchState) -> Interruptible {
    let is_sampled = sample(state);
    let network = state.network;
    let root = state.incumbent.core.first().copied().unwrap_or_else(|| network.heaviest_node());
    connect_and_offer(state, root, &is_sampled, &network.graph.cost)
}

/// The same from a random node of the incumbent's core, with prices that are raised at random.
pub fn sample_with_noise(state: &mut SearchState) -> Interruptible {
    let is_sampled = sample(state);
    let graph = &state.network.graph;
    let noise: PerNode<f64> = graph.nodes().map(|_| 1.0 + MAX_NOISE * state.random.unit()).collect();
    let length_of = |arc| (LENGTH_PRECISION * graph.cost[arc] as f64 * noise[graph.head[arc]]) as i64;
    let root = random_core_node(state);
    connect_and_offer(state, root, &is_sampled, &graph.arcs().map(length_of).collect())
}

fn sample(state: &mut SearchState) -> PerNode<bool> {
    let network = state.network;
    let max_reservation = network.max_reservation as f64;
    let mut is_sampled = network.graph.per_node(false);
    for node in network.nodes_with_demand() {
        is_sampled[node] = state.random.unit() * max_reservation < network.demand[node] as f64;
    }
    is_sampled
}

pub fn random_core_node(state: &mut SearchState) -> PresolvedNode {
    let core = &state.incumbent.core;
    core[state.random.below(core.len() as u32) as usize]
}

/// Joins the required nodes and those of `hint`, which are numbered as in the user's network.
pub fn follow_hint(state: &mut SearchState, hint: &[NodeId]) -> Interruptible {
    if hint.is_empty() {
        return Ok(());
    }
    let network = state.network;
    let mut is_terminal: PerNode<bool> =
        network.graph.nodes().map(|node| network.is_required(node)).collect();
    for node in hint.iter().filter_map(|node| network.original_node.binary_search(node).ok()) {
        is_terminal[node as PresolvedNode] = true;
    }
    connect_and_offer(state, network.heaviest_node(), &is_terminal, &network.graph.cost)
}

/// Joins afresh the nodes of the incumbent's core that have demand or are its leaves, starting from a
/// random node of that core.
pub fn reconnect_incumbent(state: &mut SearchState) -> Interruptible {
    let network = state.network;
    let core = &state.incumbent.core;
    let mut in_core = network.graph.per_node(false);
    for &node in core {
        in_core[node] = true;
    }
    let mut is_terminal = network.graph.per_node(false);
    for &node in core {
        let degree_in_core = network.graph.predecessors(node).iter().filter(|&&other| in_core[other]).count();
        is_terminal[node] = network.demand[node] > 0 || degree_in_core < 2;
    }
    let root = random_core_node(state);
    connect_and_offer(state, root, &is_terminal, &network.graph.cost)
}

fn connect_and_offer(
    state: &mut SearchState,
    root: PresolvedNode,
    is_terminal: &PerNode<bool>,
    length: &PerArc<i64>,
) -> Interruptible {
    let graph = &state.network.graph;
    let mut tree = GrowingTree::new(graph, length, root);
    tree.connect(is_terminal, &mut state.monitor)?;
    state.offer_core(tree.nodes)
}
