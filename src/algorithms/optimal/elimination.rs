//! Tests that take nodes, arcs and sites out of a problem and leave its cheapest solution in.

use super::cuts::Dual;
use super::graph::Paths;
use super::problem::{Selection, Subproblem};
use super::watch::{Step, Watch};

/// Keeps what a solution of at most `cutoff` could use, judging by the reduced cost of the way from
/// the root through it to a leaf. A leaf worth buying is required, or serves a client.
pub fn by_reduced_cost(
    problem: &Subproblem,
    root: usize,
    dual: &Dual,
    cutoff: i64,
    watch: &mut Watch,
) -> Step<Selection> {
    let (graph, gap) = (&problem.graph, cutoff.saturating_sub(dual.bound).min(i64::MAX - 1));
    let mut keep = Selection { root: Some(root), ..problem.everything() };
    let (mut down, mut onward) = (Paths::new(graph.nodes()), Paths::new(graph.nodes()));
    down.start(root, 0);
    while down.forward(graph, &dual.reduced, watch)?.is_some_and(|node| down.distance[node] <= gap) {}
    onward.start(root, 0);
    (0..graph.nodes()).filter(|&node| problem.required[node]).for_each(|node| onward.start(node, 0));
    for sites in problem.clients() {
        watch.spend(sites.len())?;
        let mut rent = 0;
        for entry in sites {
            let (node, column) = (problem.site[entry] as usize, graph.arcs() + entry);
            rent += dual.reduced[column];
            keep.column[column] = down.distance[node].saturating_add(rent) <= gap;
            if keep.column[column] {
                onward.start(node, rent);
            }
        }
    }
    while onward.backward(graph, &dual.reduced, watch)?.is_some_and(|node| onward.distance[node] <= gap) {}
    for node in 0..graph.nodes() {
        keep.node[node] = down.distance[node].saturating_add(onward.distance[node]) <= gap;
        for arc in graph.entering(node) {
            let to_here = down.distance[graph.tail[arc] as usize].saturating_add(dual.reduced[arc]);
            keep.column[arc] = to_here.saturating_add(onward.distance[node]) <= gap;
        }
    }
    Ok(keep)
}

/// A node that can hang from the root needs no other arc that costs as much. If that leaves a required
/// node with one arc, it is as good as the root.
pub fn by_anchor(problem: &Subproblem, root: usize, keep: &mut Selection) {
    let graph = &problem.graph;
    let mut anchors = vec![root];
    let mut anchored = vec![false; graph.nodes()];
    anchored[root] = true;
    while let Some(anchor) = anchors.pop() {
        for arc in graph.leaving(anchor) {
            let node = graph.head[arc] as usize;
            if !keep.column[arc] || anchored[node] {
                continue;
            }
            let mut alone = true;
            for other in graph.entering(node) {
                if other != arc && keep.column[other] {
                    keep.column[other] = graph.cost[other] < graph.cost[arc];
                    alone &= !keep.column[other];
                }
            }
            if alone && keep.required[node] {
                anchored[node] = true;
                anchors.push(node);
            }
        }
    }
}
