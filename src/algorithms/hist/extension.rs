//! Step two: each virtual link becomes a shortest path, on which links already bought are free.
//!
//! The search is Dijkstra's, with every connected component of the tree so far treated as one node.
//! That makes its links free, and keeps links of price 0 from closing a cycle.
//!
//! Ties: the search starts from the smaller of the two components (the later endpoint's if they are
//! equal), takes nodes of equal distance in rising order, and keeps the first of several equally short
//! ways to a node.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::virtual_tree::VirtualLink;
use crate::model::{Instance, LinkId, NodeId, PerNode};

const UNREACHED: i64 = i64::MAX;

/// What became of one virtual link.
pub struct Extension<'a> {
    pub link: VirtualLink,
    /// The node that the search started from, and the one that it looked for.
    pub ends: [NodeId; 2],
    /// Empty if the tree already joined them.
    pub bought: &'a [LinkId],
}

/// Calls `observer` once for each virtual link.
pub fn extend(instance: &Instance, virtual_links: &[VirtualLink], mut observer: impl FnMut(Extension)) {
    let mut forest = Forest::new(instance);
    for &link in virtual_links {
        let ends = forest.direction(link);
        let bought = forest.shortest_path(ends[0], ends[1]);
        for &link in &bought {
            forest.buy(link);
        }
        observer(Extension { link, ends, bought: &bought });
    }
}

/// The links bought so far, as components. A component goes by the number of one of its nodes.
struct Forest<'a> {
    instance: &'a Instance,
    lowest_price: i64,
    component: PerNode<NodeId>,
    /// The nodes of a component form a circular list.
    next_in_component: PerNode<NodeId>,
    /// The rest are kept for each component.
    size: PerNode<u32>,
    distance: PerNode<i64>,
    /// The component and the link from which the search reached it.
    via: PerNode<(NodeId, LinkId)>,
}

impl<'a> Forest<'a> {
    fn new(instance: &'a Instance) -> Self {
        let nodes = instance.node_count();
        Self {
            instance,
            lowest_price: instance.price.iter().copied().min().unwrap_or(0),
            component: (0..nodes as NodeId).collect(),
            next_in_component: (0..nodes as NodeId).collect(),
            size: PerNode::filled(1, nodes),
            distance: PerNode::filled(UNREACHED, nodes),
            via: PerNode::filled((0, 0), nodes),
        }
    }

    /// The node from which the search for this link's path starts, and the one that it looks for.
    fn direction(&self, link: VirtualLink) -> [NodeId; 2] {
        let [earlier, later] = link.map(|end| self.instance.endpoints[end as usize]);
        let size = |node: NodeId| self.size[self.component[node]];
        if size(earlier) < size(later) { [earlier, later] } else { [later, earlier] }
    }

    /// The links that are not yet bought on a shortest path between two nodes.
    fn shortest_path(&mut self, from: NodeId, to: NodeId) -> Vec<LinkId> {
        let source = self.component[from];
        let target = self.component[to];
        let mut reached = vec![source];
        let mut queue = BinaryHeap::from([Reverse((0, source))]);
        self.distance[source] = 0;
        while let Some(Reverse((distance, component))) = queue.pop() {
            if distance + self.lowest_price >= self.distance[target] {
                break;
            }
            if distance > self.distance[component] {
                continue;
            }
            for node in members(&self.next_in_component, component) {
                for arc in self.instance.arcs(node) {
                    let neighbour = self.component[arc.to];
                    let further = distance + self.instance.price[arc.link];
                    if further < self.distance[neighbour].min(self.distance[target]) {
                        self.distance[neighbour] = further;
                        self.via[neighbour] = (component, arc.link);
                        reached.push(neighbour);
                        queue.push(Reverse((further, neighbour)));
                    }
                }
            }
        }
        for component in reached {
            self.distance[component] = UNREACHED;
        }

        let mut path = Vec::new();
        let mut component = target;
        while component != source {
            let (before, link) = self.via[component];
            path.push(link);
            component = before;
        }
        path
    }

    /// Merges the components at the link's two ends.
    fn buy(&mut self, link: LinkId) {
        let [a, b] = self.instance.ends[link].map(|end| self.component[end]);
        let [small, large] = if self.size[a] <= self.size[b] { [a, b] } else { [b, a] };
        for node in members(&self.next_in_component, small) {
            self.component[node] = large;
        }
        self.size[large] += self.size[small];
        // Exchanging one successor of each joins two circular lists into one.
        self.next_in_component.swap(small as usize, large as usize);
    }
}

fn members(next: &PerNode<NodeId>, first: NodeId) -> impl Iterator<Item = NodeId> {
    std::iter::successors(Some(first), move |&node| Some(next[node]).filter(|&after| after != first))
}
