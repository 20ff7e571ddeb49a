//! A spanning tree in depth-first preorder, where each subtree is one range of positions.

use crate::model::{Instance, LinkId, NodeId, PerLink, PerNode};

/// A node of the tree, and how the search came to it. At the root only `node` has a meaning.
#[derive(Clone, Copy)]
struct Visit {
    node: NodeId,
    parent: NodeId,
    link: LinkId,
}

/// A node and its descendants.
#[derive(Clone, Copy)]
struct Subtree {
    /// The node's position in the preorder.
    start: u32,
    /// 0 for a node that the search has not reached.
    size: u32,
    /// The sum of the ingress and egress of its endpoints.
    hoses: i64,
}

#[derive(Default)]
pub struct Preorder {
    visits: Vec<Visit>,
    subtrees: PerNode<Subtree>,
    stack: Vec<Visit>,
}

impl Preorder {
    /// Searches the `allowed` links depth first from the first endpoint, and returns the cost of the tree
    /// found. `hoses` is each node's ingress plus egress.
    pub fn build(&mut self, instance: &Instance, hoses: &PerNode<i64>, allowed: &PerLink<bool>) -> i64 {
        self.visits.clear();
        self.subtrees.clear();
        self.subtrees.extend(hoses.iter().map(|&hoses| Subtree { start: 0, size: 0, hoses }));
        self.stack.push(Visit { node: instance.endpoints[0], parent: 0, link: 0 });
        while let Some(visit) = self.stack.pop() {
            let subtree = &mut self.subtrees[visit.node];
            if subtree.size > 0 {
                continue;
            }
            subtree.start = self.visits.len() as u32;
            subtree.size = 1;
            self.visits.push(visit);
            for arc in instance.arcs(visit.node).iter().rev() {
                if allowed[arc.link] && !self.contains(arc.to) {
                    self.stack.push(Visit { node: arc.to, parent: visit.node, link: arc.link });
                }
            }
        }
        // A branch without an endpoint reserves nothing, so the tree needs no pruning to be priced.
        let mut cost = 0;
        for visit in self.visits[1..].iter().rev() {
            let subtree = self.subtrees[visit.node];
            let parent = &mut self.subtrees[visit.parent];
            parent.size += subtree.size;
            parent.hoses += subtree.hoses;
            cost += instance.price[visit.link] * instance.total.across(subtree.hoses);
        }
        cost
    }

    pub fn contains(&self, node: NodeId) -> bool {
        self.subtrees[node].size > 0
    }

    /// The link from each node's parent, in preorder.
    pub fn links(&self) -> Vec<LinkId> {
        self.visits[1..].iter().map(|visit| visit.link).collect()
    }

    /// Whether `chord` joins the two parts that removing `tree_link` leaves. Both are given by their ends.
    pub fn crosses(&self, tree_link: [NodeId; 2], chord: [NodeId; 2]) -> bool {
        let [a, b] = tree_link.map(|end| self.subtrees[end]);
        let child = if a.start > b.start { a } else { b };
        let is_below =
            |node: NodeId| (child.start..child.start + child.size).contains(&self.subtrees[node].start);
        is_below(chord[0]) != is_below(chord[1])
    }
}
