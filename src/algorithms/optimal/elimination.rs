//! Finds the nodes, arcs and entries of a subproblem that a tree cheaper than the incumbent can do without.
//!
//! The main test is reduced-cost fixing along paths, as in Steiner tree solvers (Polzin and Vahdati
//! Daneshmand, "Improved algorithms for the Steiner problem in networks", 2001). A core that uses a node
//! holds a path from the root through it to a leaf, and a leaf is worth buying only if it is required or
//! serves a client. The core costs at least the bound plus the reduced costs along that path. If even the
//! shortest such path takes it above the cutoff, the node goes. Arcs and entries are judged likewise.
//!
//! It takes two shortest-path searches and a pass over the columns. `subproblem.rs` defines clients,
//! entries and columns, `cuts.rs` reduced costs, and `incumbent.rs` the cutoff.

use super::cuts::DualSolution;
use super::events::Event;
use super::ids::Node;
use super::monitor::{Interruptible, Monitor};
use super::shortest_paths::{INFINITE, ShortestPaths};
use super::state::SearchState;
use super::subproblem::{Selection, Subproblem};

/// Selects what is to stay, and makes `root` the root. It takes `dual` by value, so that its memory is
/// free before the caller copies the subproblem.
pub fn eliminate(
    state: &mut SearchState,
    problem: &Subproblem,
    root: Node,
    dual: DualSolution,
) -> Interruptible<Selection> {
    let mut keep = Selection { root: Some(root), ..problem.select_all() };
    if !state.config.elimination {
        return Ok(keep);
    }
    drop_by_reduced_cost(problem, root, &dual, state.cutoff(), &mut keep, &mut state.monitor)?;
    drop_by_anchor(problem, root, &mut keep);
    let nodes = state.network.original_nodes(problem.dropped_nodes(&keep));
    if !nodes.is_empty() {
        state.monitor.emit(Event::Eliminated { nodes: &nodes });
    }
    Ok(keep)
}

pub fn drop_by_reduced_cost(
    problem: &Subproblem,
    root: Node,
    dual: &DualSolution,
    cutoff: i64,
    keep: &mut Selection,
    monitor: &mut Monitor,
) -> Interruptible {
    let graph = &problem.graph;
    let reduced_cost = &dual.reduced_cost;
    // The gap stays finite, so that what no path reaches is always beyond it.
    let gap = cutoff.saturating_sub(dual.bound).min(INFINITE - 1);

    let mut from_root = ShortestPaths::dijkstra(graph);
    from_root.add_source(root, 0);
    while let Some(node) = from_root.settle_forward(graph, reduced_cost, monitor)? {
        if from_root.distance[node] > gap {
            break;
        }
    }

    // A path may end at a required node for nothing, or at a site for the client's entries up to it.
    let mut to_leaf = ShortestPaths::dijkstra(graph);
    to_leaf.add_source(root, 0);
    for node in problem.required_nodes() {
        to_leaf.add_source(node, 0);
    }
    for client in problem.clients() {
        monitor.count_work(problem.entries(client).len())?;
        let mut reduced_rent = 0;
        for entry in problem.entries(client) {
            let site = problem.site[entry];
            let column = problem.column_of(entry);
            reduced_rent += reduced_cost[column];
            let is_within_gap = from_root.distance[site].saturating_add(reduced_rent) <= gap;
            keep.column[column] = is_within_gap;
            if is_within_gap {
                to_leaf.add_source(site, reduced_rent);
            }
        }
    }
    while let Some(node) = to_leaf.settle_backward(graph, reduced_cost, monitor)? {
        if to_leaf.distance[node] > gap {
            break;
        }
    }

    for node in graph.nodes() {
        let onward = to_leaf.distance[node];
        keep.node[node] = from_root.distance[node].saturating_add(onward) <= gap;
        for arc in graph.entering(node) {
            let through_arc = from_root.distance[graph.tail[arc]].saturating_add(reduced_cost[arc]);
            keep.column[arc] = through_arc.saturating_add(onward) <= gap;
        }
    }
    Ok(())
}

/// An *anchor* is a node whose path from the root is known: the root itself, or a required node whose only
/// arc comes from an anchor. A node that can hang from an anchor needs no other arc that costs as much.
fn drop_by_anchor(problem: &Subproblem, root: Node, keep: &mut Selection) {
    let graph = &problem.graph;
    let mut is_anchor = graph.per_node(false);
    is_anchor[root] = true;
    let mut unvisited_anchors = vec![root];
    while let Some(anchor) = unvisited_anchors.pop() {
        for arc in graph.leaving(anchor) {
            let node = graph.head[arc];
            if !keep.column[arc] || is_anchor[node] {
                continue;
            }
            let mut is_only_arc = true;
            for other in graph.entering(node) {
                if other == arc || !keep.column[other] {
                    continue;
                }
                if graph.cost[other] < graph.cost[arc] {
                    is_only_arc = false;
                } else {
                    keep.column[other] = false;
                }
            }
            if is_only_arc && keep.required[node] {
                is_anchor[node] = true;
                unvisited_anchors.push(node);
            }
        }
    }
}
