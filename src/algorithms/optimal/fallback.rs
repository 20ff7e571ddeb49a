//! The best tree and bound that can be had in a few seconds when the search does not fit in memory.
//!
//! It tries more random trees (`sampling.rs`), and bounds that need little memory: always the Voronoi
//! bound, and then either the centroid bound or one dual ascent on truncated lists. The first takes one
//! shortest-path search. The other two take one for each node with demand, and are left out where that is
//! too much work. "When memory runs out" in docs/optimal.md says why each is valid, and the glossary in
//! `mod.rs` defines the terms.

use super::formulation::{Truncation, formulate};
use super::ids::NONE;
use super::monitor::{Interruptible, Monitor};
use super::presolved::PresolvedNetwork;
use super::root_ascent::RootAscent;
use super::shortest_paths::INFINITE;
use super::state::SearchState;
use super::{heuristics, sampling};

/// About a second's work.
const SAMPLING_WORK_BUDGET: u64 = 50_000_000;
const MAX_SAMPLES: usize = 8;
/// A bound is left out if it is expected to take more work than this.
const BOUND_WORK_BUDGET: u64 = 100_000_000;
/// The centroid bound is `2M / B` of the star rent, for the total demand `B`. It is used while `B / M` is
/// at most this, so that it keeps at least half.
const MAX_DEMAND_RATIO: i64 = 4;
/// The truncated lists together get one part in this many of the columns that a subproblem may have.
const COLUMN_SHARE_DIVISOR: usize = 5;

pub fn improve_without_search(state: &mut SearchState) -> Interruptible {
    let network = state.network;
    let bound = voronoi_bound(network, &mut state.monitor)?;
    state.raise_lower_bound(bound);
    try_samples(state)?;
    if state.cutoff() < 0 {
        // The incumbent pays only for the folded links, so no tree is cheaper.
        return Ok(());
    }
    if network.instance.total.both() / MAX_DEMAND_RATIO <= network.max_reservation {
        try_centroid_bound(state)
    } else {
        try_truncated_ascent(state)
    }
}

fn try_samples(state: &mut SearchState) -> Interruptible {
    let work_limit = state.monitor.work_done() + SAMPLING_WORK_BUDGET;
    for _ in 0..MAX_SAMPLES {
        if state.monitor.work_done() >= work_limit {
            break;
        }
        sampling::sample_and_augment(state)?;
        sampling::reconnect_incumbent(state)?;
    }
    Ok(())
}

/// Finds the *median*: the node with the least star rent, which is what all demand would pay if that node
/// alone were the core. It gives a tree and a bound, which meet if total ingress equals total egress.
fn try_centroid_bound(state: &mut SearchState) -> Interruptible {
    let network = state.network;
    let graph = &network.graph;
    if network.nodes_with_demand().count() as u64 * graph.arc_count() as u64 > BOUND_WORK_BUDGET {
        return Ok(());
    }
    let mut star_rent = graph.per_node(0);
    let mut paths = network.shortest_paths();
    for source in network.nodes_with_demand() {
        let rate = network.scale.rate(network.demand[source]);
        paths.clear();
        paths.add_source(source, 0);
        while let Some(node) = paths.settle_backward(graph, &graph.cost, &mut state.monitor)? {
            star_rent[node] += i128::from(rate * paths.distance[node]);
        }
    }
    let median = graph.nodes().min_by_key(|&node| star_rent[node]).unwrap_or(0);
    state.offer_core(vec![median])?;
    state.raise_lower_bound(network.centroid_bound(star_rent[median]));
    Ok(())
}

/// One dual ascent on a subproblem that has only each client's nearest sites.
fn try_truncated_ascent(state: &mut SearchState) -> Interruptible {
    let network = state.network;
    let demand_count = network.nodes_with_demand().count();
    if demand_count as u64 * network.graph.node_count() as u64 > BOUND_WORK_BUDGET {
        return Ok(());
    }
    let heaviest = network.heaviest_node();
    let has_other_roots = !network.is_required(heaviest);
    let root = if has_other_roots { state.incumbent.core[0] } else { heaviest };
    let max_columns = state.config.max_columns;
    let max_sites = (max_columns / COLUMN_SHARE_DIVISOR / demand_count).max(1);
    let truncation = Truncation { max_sites, last_site: root };
    let problem = formulate(network, max_columns, Some(truncation), &mut state.monitor)?.problem;
    let bounds = RootAscent { root, has_other_roots, is_first: true }.run(state, &problem)?;
    state.raise_lower_bound(bounds.bound_if_in_core.iter().copied().min().unwrap_or(0));
    heuristics::try_after_ascent(state, &problem, root, &bounds.dual)
}

/// Each node with demand has a ball around it that reaches halfway to the nearest other such node. The
/// balls do not overlap, so the centroid is inside at most one, and every other demand pays its way out of
/// its own ball. The nearest other node is found where two Voronoi regions touch.
pub fn voronoi_bound(network: &PresolvedNetwork, monitor: &mut Monitor) -> Interruptible<i64> {
    let graph = &network.graph;
    let mut paths = network.shortest_paths();
    for node in network.nodes_with_demand() {
        paths.add_source(node, 0);
    }
    // For each node: the nearest node with demand.
    let mut region = graph.per_node(0);
    while let Some(node) = paths.settle_backward(graph, &graph.cost, monitor)? {
        let arc = paths.reached_by[node];
        region[node] = if arc == NONE { node } else { region[graph.head[arc]] };
    }

    // For each node with demand: the distance to the nearest other, which is the diameter of its ball.
    let mut diameter = graph.per_node(INFINITE);
    for arc in graph.arcs() {
        let tail = graph.tail[arc];
        let head = graph.head[arc];
        if region[tail] != region[head] {
            let distance = paths.distance[tail] + graph.cost[arc] + paths.distance[head];
            diameter[region[tail]] = diameter[region[tail]].min(distance);
        }
    }

    let mut total_cost = 0;
    let mut largest_cost = 0;
    for node in graph.nodes().filter(|&node| diameter[node] != INFINITE) {
        let cost = i128::from(network.scale.rate(network.demand[node])) * i128::from(diameter[node]);
        total_cost += cost;
        largest_cost = cost.max(largest_cost);
    }
    // The way out of a ball is half its diameter.
    Ok(((total_cost - largest_cost) / 2) as i64)
}
