//! A flat directed graph, and shortest paths in it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::watch::{Step, Watch};

/// In place of a node or an arc.
pub const NONE: u32 = u32::MAX;
/// The distance of a node that no path reaches.
pub const FAR: i64 = i64::MAX;

#[derive(Clone, Default)]
pub struct Graph {
    pub tail: Vec<u32>,
    pub head: Vec<u32>,
    pub cost: Vec<i64>,
    first_in: Vec<u32>,
    first_out: Vec<u32>,
    out: Vec<u32>,
}

impl Graph {
    /// The arcs, as (tail, head, cost), must come in the order of their heads.
    pub fn new(nodes: usize, arcs: impl Iterator<Item = (u32, u32, i64)>) -> Self {
        let (mut first_in, mut first_out) = (vec![0; nodes + 1], vec![0; nodes + 1]);
        let (tail, head, cost): (Vec<u32>, Vec<u32>, Vec<i64>) = arcs.collect();
        for (&from, &to) in tail.iter().zip(&head) {
            first_in[to as usize + 1] += 1;
            first_out[from as usize] += 1;
        }
        for node in 0..nodes {
            first_in[node + 1] += first_in[node];
            first_out[node + 1] += first_out[node];
        }
        let mut out = vec![0; tail.len()];
        for (arc, &from) in tail.iter().enumerate().rev() {
            first_out[from as usize] -= 1;
            out[first_out[from as usize] as usize] = arc as u32;
        }
        Self { tail, head, cost, first_in, first_out, out }
    }

    pub fn nodes(&self) -> usize {
        self.first_in.len() - 1
    }

    pub fn arcs(&self) -> usize {
        self.tail.len()
    }

    pub fn entering(&self, node: usize) -> Range<usize> {
        self.first_in[node] as usize..self.first_in[node + 1] as usize
    }

    pub fn leaving(&self, node: usize) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.out[self.first_out[node] as usize..self.first_out[node + 1] as usize].iter().map(|&a| a as usize)
    }
}

/// Dijkstra's search, one node at a time. Sources may be added on the way, and a node that they bring
/// nearer is then settled again.
pub struct Paths {
    pub distance: Vec<i64>,
    /// The arc by which each node was reached.
    pub via: Vec<u32>,
    reached: Vec<u32>,
    heap: BinaryHeap<Reverse<(i64, u32)>>,
    /// In a breadth-first search, `reached` is the queue, and this is its front.
    front: Option<usize>,
}

impl Paths {
    pub fn new(nodes: usize) -> Self {
        let (distance, via) = (vec![FAR; nodes], vec![NONE; nodes]);
        Self { distance, via, reached: Vec::with_capacity(nodes), heap: BinaryHeap::new(), front: None }
    }

    /// Does without the heap if all arcs are equally long. All sources must then start together at 0.
    pub fn breadth_first_if(nodes: usize, equal_lengths: bool) -> Self {
        Self { front: equal_lengths.then_some(0), ..Self::new(nodes) }
    }

    pub fn clear(&mut self) {
        for node in self.reached.drain(..) {
            self.distance[node as usize] = FAR;
        }
        self.heap.clear();
        self.front = self.front.map(|_| 0);
    }

    /// Makes `node` a source, unless it is as near already.
    pub fn start(&mut self, node: usize, distance: i64) {
        self.reach(node, distance, NONE);
    }

    #[inline]
    fn reach(&mut self, node: usize, distance: i64, via: u32) {
        if distance < self.distance[node] {
            if self.distance[node] == FAR {
                self.reached.push(node as u32);
            }
            (self.distance[node], self.via[node]) = (distance, via);
            if self.front.is_none() {
                self.heap.push(Reverse((distance, node as u32)));
            }
        }
    }

    #[inline]
    fn nearest(&mut self) -> Option<usize> {
        if let Some(front) = &mut self.front {
            let node = *self.reached.get(*front)?;
            *front += 1;
            return Some(node as usize);
        }
        loop {
            let Reverse((distance, node)) = self.heap.pop()?;
            if distance == self.distance[node as usize] {
                return Some(node as usize);
            }
        }
    }

    /// Settles the next node, on paths that lead away from the sources.
    #[inline]
    pub fn forward(&mut self, graph: &Graph, length: &[i64], watch: &mut Watch) -> Step<Option<usize>> {
        let Some(node) = self.nearest() else { return Ok(None) };
        let distance = self.distance[node];
        for arc in graph.leaving(node) {
            self.reach(graph.head[arc] as usize, distance.saturating_add(length[arc]), arc as u32);
        }
        watch.spend(8 + graph.leaving(node).len())?;
        Ok(Some(node))
    }

    /// Settles the next node, on paths that lead to the sources.
    #[inline]
    pub fn backward(&mut self, graph: &Graph, length: &[i64], watch: &mut Watch) -> Step<Option<usize>> {
        let Some(node) = self.nearest() else { return Ok(None) };
        let (distance, arcs) = (self.distance[node], graph.entering(node));
        for ((arc, &tail), &length) in arcs.clone().zip(&graph.tail[arcs.clone()]).zip(&length[arcs.clone()])
        {
            self.reach(tail as usize, distance.saturating_add(length), arc as u32);
        }
        watch.spend(8 + arcs.len())?;
        Ok(Some(node))
    }
}

/// A tree that grows from a root by shortest paths.
pub struct Growth<'a> {
    graph: &'a Graph,
    length: &'a [i64],
    /// From the tree to every other node.
    pub paths: Paths,
    /// The tree's nodes, each after its parent.
    pub nodes: Vec<u32>,
    pub holds: Vec<bool>,
    /// The arc into each node of the tree.
    pub arc: Vec<u32>,
}

impl<'a> Growth<'a> {
    pub fn new(graph: &'a Graph, length: &'a [i64], root: usize) -> Self {
        let (mut paths, mut holds) = (Paths::new(graph.nodes()), vec![false; graph.nodes()]);
        paths.start(root, 0);
        holds[root] = true;
        Self { graph, length, paths, nodes: vec![root as u32], holds, arc: vec![NONE; graph.nodes()] }
    }

    /// Settles the next node outside the tree or in it.
    pub fn settle(&mut self, watch: &mut Watch) -> Step<Option<usize>> {
        self.paths.forward(self.graph, self.length, watch)
    }

    /// Adds the path to a settled node.
    pub fn extend(&mut self, mut node: usize) {
        let old = self.nodes.len();
        while !self.holds[node] {
            (self.holds[node], self.arc[node]) = (true, self.paths.via[node]);
            self.nodes.push(node as u32);
            self.paths.start(node, 0);
            node = self.graph.tail[self.arc[node] as usize] as usize;
        }
        self.nodes[old..].reverse();
    }

    /// Adds every wanted node that can be reached, nearest first (Takahashi and Matsuyama).
    pub fn join(&mut self, wanted: &[bool], watch: &mut Watch) -> Step {
        let mut left = wanted.iter().zip(&self.holds).filter(|&(&wanted, &held)| wanted && !held).count();
        while left > 0
            && let Some(node) = self.settle(watch)?
        {
            if wanted[node] {
                let old = self.nodes.len();
                self.extend(node);
                left -= self.nodes[old..].iter().filter(|&&node| wanted[node as usize]).count();
            }
        }
        Ok(())
    }
}
