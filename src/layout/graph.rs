//! The small graph type that the force layout works on.

use super::geometry::{Point, crosses};
use crate::model::{NodeId, PerNode};

/// A part of a network, with its nodes numbered afresh.
#[derive(Clone, Default)]
pub struct Graph {
    pub neighbours: PerNode<Vec<NodeId>>,
    pub links: Vec<[NodeId; 2]>,
}

impl Graph {
    pub fn add_node(&mut self) -> NodeId {
        self.neighbours.push(Vec::new());
        self.neighbours.len() as NodeId - 1
    }

    pub fn add_link(&mut self, [a, b]: [NodeId; 2]) {
        self.neighbours[a].push(b);
        self.neighbours[b].push(a);
        self.links.push([a, b]);
    }

    pub fn node_count(&self) -> usize {
        self.neighbours.len()
    }

    pub fn nodes(&self) -> std::ops::Range<NodeId> {
        self.neighbours.ids()
    }

    pub fn is_leaf(&self, node: NodeId) -> bool {
        self.neighbours[node].len() == 1
    }

    /// Each link as the positions of its ends.
    pub fn segments(&self, points: &PerNode<Point>) -> impl Iterator<Item = [Point; 2]> {
        self.links.iter().map(|&[a, b]| [points[a], points[b]])
    }

    /// How many pairs of links cross, found by trying them all.
    pub fn crossings(&self, points: &PerNode<Point>) -> usize {
        let segments: Vec<_> = self.segments(points).collect();
        let with_earlier =
            |i: usize| segments[..i].iter().filter(|&&other| crosses(other, segments[i])).count();
        (0..segments.len()).map(with_earlier).sum()
    }
}
