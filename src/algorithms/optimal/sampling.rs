//! Random heuristics that need only the network. They give the first incumbent, and further trees where
//! the network is too large for the search.
//!
//! Each picks some nodes, joins them by shortest paths (`growing_tree.rs`, which has the complexity), and
//! offers the result as a core. The glossary in `mod.rs` defines core, demand, `M` and incumbent.

use super::growing_tree::GrowingTree;
use super::ids::{PerNode, PresolvedNode};
use super::monitor::Interruptible;
use super::state::SearchState;

/// Joins a sample that holds each node with probability `demand / M`. The method is that of Gupta, Kumar
/// and Roughgarden ("Simpler and better approximation algorithms for network design", 2003).
pub fn sample_and_augment(state: &mut SearchState) -> Interruptible {
    let network = state.network;
    let max_reservation = network.max_reservation as f64;
    let mut is_sampled = network.graph.per_node(false);
    for node in network.nodes_with_demand() {
        is_sampled[node] = state.random.unit() * max_reservation < network.demand[node] as f64;
    }
    let root = state.incumbent.core.first().copied().unwrap_or_else(|| network.heaviest_node());
    connect_and_offer(state, root, &is_sampled)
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
    let root = core[state.random.below(core.len() as u32) as usize];
    connect_and_offer(state, root, &is_terminal)
}

fn connect_and_offer(
    state: &mut SearchState,
    root: PresolvedNode,
    is_terminal: &PerNode<bool>,
) -> Interruptible {
    let graph = &state.network.graph;
    let mut tree = GrowingTree::new(graph, &graph.cost, root);
    tree.connect(is_terminal, &mut state.monitor)?;
    state.offer_core(tree.nodes)
}
