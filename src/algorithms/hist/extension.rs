//! Step two: each virtual link becomes a shortest path, on which links already bought are free.
//!
//! The search treats every connected piece of the tree so far as one node. That makes its links
//! free, and keeps links of price 0 from closing a cycle. Ties: the search starts from the smaller
//! of the two pieces (the later endpoint's if they are equal), takes nodes of equal distance in
//! rising order, and keeps the first of several equally short ways to a node.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::VirtualLink;
use crate::model::{Instance, LinkId, NodeId};

const UNSEEN: i64 = i64::MAX;

/// Calls `observer` for each virtual link with the links bought for it: none if it is skipped.
pub fn extend(instance: &Instance, virtual_links: &[VirtualLink], mut observer: impl FnMut(&[LinkId])) {
    let mut forest = Forest::new(instance);
    for link in virtual_links {
        let [lower, higher] = link.map(|end| forest.piece[instance.endpoints[end as usize] as usize]);
        let smaller_first = if forest.size[lower as usize] < forest.size[higher as usize] {
            [lower, higher]
        } else {
            [higher, lower]
        };
        let path = forest.shortest_path(smaller_first);
        for &link in &path {
            forest.merge(instance.ends[link]);
        }
        observer(&path);
    }
}

struct Forest<'a> {
    instance: &'a Instance,
    lowest_price: i64,
    /// Each node's piece, which is named after one of its nodes.
    piece: Vec<NodeId>,
    size: Vec<u32>,
    /// The nodes of a piece form a ring.
    next: Vec<NodeId>,
    distance: Vec<i64>,
    /// The piece and the link by which the search reached each piece.
    via: Vec<(NodeId, LinkId)>,
}

impl<'a> Forest<'a> {
    fn new(instance: &'a Instance) -> Self {
        let n = instance.node_count();
        Self {
            instance,
            lowest_price: instance.price.iter().copied().min().unwrap_or(0),
            piece: (0..n as NodeId).collect(),
            size: vec![1; n],
            next: (0..n as NodeId).collect(),
            distance: vec![UNSEEN; n],
            via: vec![(0, 0); n],
        }
    }

    fn shortest_path(&mut self, [from, to]: [NodeId; 2]) -> Vec<LinkId> {
        let mut seen = vec![from];
        let mut queue = BinaryHeap::from([Reverse((0, from))]);
        self.distance[from as usize] = 0;
        while let Some(Reverse((distance, piece))) = queue.pop() {
            if distance + self.lowest_price >= self.distance[to as usize] {
                break;
            }
            if distance > self.distance[piece as usize] {
                continue;
            }
            for node in ring(&self.next, piece) {
                for arc in self.instance.arcs(node) {
                    let reached = self.piece[arc.to as usize];
                    let further = distance + self.instance.price[arc.link];
                    if further < self.distance[reached as usize].min(self.distance[to as usize]) {
                        (self.distance[reached as usize], self.via[reached as usize]) =
                            (further, (piece, arc.link));
                        seen.push(reached);
                        queue.push(Reverse((further, reached)));
                    }
                }
            }
        }
        for piece in seen {
            self.distance[piece as usize] = UNSEEN;
        }
        let (mut path, mut piece) = (Vec::new(), to);
        while piece != from {
            path.push(self.via[piece as usize].1);
            piece = self.via[piece as usize].0;
        }
        path
    }

    fn merge(&mut self, ends: [NodeId; 2]) {
        let [a, b] = ends.map(|end| self.piece[end as usize]);
        let (small, large) = if self.size[a as usize] <= self.size[b as usize] { (a, b) } else { (b, a) };
        for node in ring(&self.next, small) {
            self.piece[node as usize] = large;
        }
        self.size[large as usize] += self.size[small as usize];
        self.next.swap(small as usize, large as usize);
    }
}

fn ring(next: &[NodeId], first: NodeId) -> impl Iterator<Item = NodeId> {
    std::iter::successors(Some(first), move |&node| Some(next[node as usize]).filter(|&after| after != first))
}
