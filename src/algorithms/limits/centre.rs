//! The fastest tree: the one whose slowest path between two endpoints is the quickest.
//!
//! **Idea.** The middle of a tree's slowest path is within half that path's delay of every endpoint. So the least
//! delay is twice the radius about the endpoints' absolute 1-centre, which may lie inside a link, and the tree of
//! quickest paths from that point attains it. The centre is found for a few endpoints, and the one farthest from it
//! is added to them until none is outside the radius.
//!
//! **Source.** Hassin and Tamir, "On the minimum diameter spanning tree problem" (1995).
//!
//! **Complexity.** O(m log m + m q log q) a round, for m links and the q endpoints so far. Few rounds are needed.
//!
//! A centre can lie at half a ns, so delays from it are doubled here.

use super::graph::{Arc, Graph};
use super::tree::Tree;
use crate::model::{NodeId, PerNode};

/// The least delay from one endpoint to each node.
pub fn delays_from(graph: &Graph, endpoint: NodeId) -> PerNode<i64> {
    graph.quickest(&[(endpoint, 0)], 1).delay
}

/// Each way to serve the endpoints from a point of a link: the nearer ones over its first end, and the others over its
/// second. `visit` gets the doubled radius on each side, measured from that side's end. `None` is a side without any.
fn for_each_split(delays: &[PerNode<i64>], from: NodeId, arc: &Arc, mut visit: impl FnMut([Option<i64>; 2])) {
    let mut pairs: Vec<(i64, i64)> = delays.iter().map(|row| (2 * row[from], 2 * row[arc.to])).collect();
    pairs.sort_unstable();
    let mut beyond = None;
    for &(near, far) in pairs.iter().rev() {
        visit([Some(near), beyond]);
        beyond = beyond.max(Some(far));
    }
    visit([None, beyond]);
}

/// The stretch of a link, in doubled delay from its first end, from which both sides are within `diameter`.
fn stretch(radii: [Option<i64>; 2], arc: &Arc, diameter: i64) -> Option<(i64, i64)> {
    let length = 2 * arc.latency;
    let start = radii[1].map_or(0, |radius| (radius + length - diameter).max(0));
    let end = radii[0].map_or(length, |radius| (diameter - radius).min(length));
    (start <= end).then_some((start, end))
}

/// For each node, twice its delay to the nearest point that is within half the delay limit of every endpoint.
/// Every tree within the limit holds such a point. `delays` has a row for each endpoint.
pub fn doubled_delays_to_centres(graph: &Graph, delays: &[PerNode<i64>]) -> PerNode<i64> {
    let mut sources = Vec::new();
    for (from, arc) in graph.links() {
        for_each_split(delays, from, arc, |radii| {
            if let Some((start, end)) = stretch(radii, arc, graph.max_delay) {
                sources.extend([(from, start), (arc.to, 2 * arc.latency - end)]);
            }
        });
    }
    graph.quickest(&sources, 2).delay
}

/// No tree has a lower delay. Capacities and prices play no part.
pub fn fastest_tree(graph: &Graph) -> Tree {
    let mut delays = vec![delays_from(graph, graph.endpoints[0])];
    loop {
        // (diameter, first end, arc, doubled delay from the first end)
        let mut centre: Option<(i64, NodeId, Arc, i64)> = None;
        for (from, arc) in graph.links() {
            for_each_split(&delays, from, arc, |radii| {
                let across = radii[0].zip(radii[1]).map(|(near, far)| (near + far) / 2 + arc.latency);
                let diameter = radii[0].max(radii[1]).max(across).unwrap_or(0);
                if centre.is_none_or(|(least, ..)| diameter < least) {
                    centre = stretch(radii, arc, diameter).map(|(start, _)| (diameter, from, *arc, start));
                }
            });
        }
        let Some((diameter, from, arc, offset)) = centre else { return Tree::new(graph, []) };
        let paths = graph.quickest(&[(from, offset), (arc.to, 2 * arc.latency - offset)], 2);
        let farthest = graph.endpoints.iter().copied().max_by_key(|&endpoint| paths.delay[endpoint]);
        match farthest.filter(|&endpoint| paths.delay[endpoint] > diameter) {
            Some(outside) => delays.push(delays_from(graph, outside)),
            None => {
                let is_needed = paths.link[from].is_none() && paths.link[arc.to].is_none();
                return Tree::new(
                    graph,
                    paths.link.iter().flatten().copied().chain(is_needed.then_some(arc.link)),
                );
            }
        }
    }
}
