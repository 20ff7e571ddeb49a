//! A tree on the [`Graph`]: what it costs, and how far it is from the limits.

use super::graph::{Arc, Graph};
use crate::model::{Hoses, LinkId, NodeId, PerLink, PerNode};

/// A node of a tree, as a walk from the tree's root finds it.
#[derive(Clone, Copy, Default)]
pub struct Visit {
    /// From the parent to this node. At the root, only its `to` has a meaning.
    pub arc: Arc,
    /// The parent's place in the walk.
    pub parent: usize,
    /// The hoses at this node and below it.
    pub below: Hoses,
    /// The delay to the farthest node of the tree.
    pub farthest: i64,
    /// The delays down the two slowest branches, and the most by way of the parent.
    down: [i64; 2],
    up: i64,
}

/// Fills `visits` with the tree of the `chosen` links that holds `root`, each node after its parent.
pub fn walk(graph: &Graph, chosen: &PerLink<bool>, root: NodeId, visits: &mut Vec<Visit>) {
    visits.clear();
    visits.push(Visit { arc: Arc { to: root, link: LinkId::MAX, ..Arc::default() }, ..Visit::default() });
    let mut parent = 0;
    while let Some(&Visit { arc: arrival, .. }) = visits.get(parent) {
        visits[parent].below = graph.hoses[arrival.to].unwrap_or_default();
        let onward = graph.arcs(arrival.to).iter().filter(|arc| chosen[arc.link] && arc.link != arrival.link);
        visits.extend(onward.map(|&arc| Visit { arc, parent, ..Visit::default() }));
        parent += 1;
    }
    for at in (1..visits.len()).rev() {
        let Visit { arc, parent, below, down, .. } = visits[at];
        let above = &mut visits[parent];
        let branch = down[0] + arc.latency;
        above.below += below;
        above.down = [above.down[0].max(branch), above.down[1].max(above.down[0].min(branch))];
    }
    visits[0].farthest = visits[0].down[0];
    for at in 1..visits.len() {
        let above = visits[visits[at].parent];
        let visit = &mut visits[at];
        let is_slowest_branch = visit.down[0] + visit.arc.latency == above.down[0];
        visit.up = visit.arc.latency + above.up.max(above.down[usize::from(is_slowest_branch)]);
        visit.farthest = visit.up.max(visit.down[0]);
    }
}

/// A tree that joins the endpoints, and has only endpoints for leaves.
#[derive(Clone, Debug)]
pub struct Tree {
    pub links: Vec<LinkId>,
    pub cost: i64,
    /// The most latency between two endpoints.
    pub delay: i64,
    /// The links that lack the capacity.
    pub overloaded: Vec<LinkId>,
}

impl Tree {
    /// `links` must join the endpoints. Repeats, cycles and branches without an endpoint are dropped.
    pub fn new(graph: &Graph, links: impl IntoIterator<Item = LinkId>) -> Self {
        let mut offered = PerLink::filled(false, graph.ends.len());
        for link in links {
            offered[link] = true;
        }
        let root = graph.endpoints[0];
        let mut is_reached = PerNode::filled(false, graph.node_count());
        is_reached[root] = true;
        // (node, parent, link), in breadth-first order
        let mut order = vec![(root, root, 0)];
        let mut next = 0;
        while let Some(&(node, ..)) = order.get(next) {
            next += 1;
            for arc in graph.arcs(node).iter().filter(|arc| offered[arc.link]) {
                if !std::mem::replace(&mut is_reached[arc.to], true) {
                    order.push((arc.to, node, arc.link));
                }
            }
        }
        let mut is_needed: PerNode<bool> = graph.hoses.iter().map(Option::is_some).collect();
        let mut chosen = PerLink::filled(false, graph.ends.len());
        for &(node, parent, link) in order[1..].iter().rev() {
            chosen[link] = is_needed[node];
            is_needed[parent] |= chosen[link];
        }
        let mut visits = Vec::new();
        walk(graph, &chosen, root, &mut visits);
        Self::of_walk(graph, &visits)
    }

    pub fn of_walk(graph: &Graph, visits: &[Visit]) -> Self {
        let loads = visits[1..].iter().map(|visit| (visit.arc, graph.load(visit.below)));
        Self {
            links: loads.clone().map(|(arc, _)| arc.link).collect(),
            cost: loads.clone().map(|(arc, load)| arc.price * load.sum).sum(),
            delay: visits.iter().map(|visit| visit.farthest).max().unwrap_or(0),
            overloaded: loads
                .filter(|(arc, load)| load.peak > arc.capacity)
                .map(|(arc, _)| arc.link)
                .collect(),
        }
    }

    pub fn fits(&self, graph: &Graph) -> bool {
        self.overloaded.is_empty() && self.delay <= graph.max_delay
    }
}
