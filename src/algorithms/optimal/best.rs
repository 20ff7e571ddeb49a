//! The best tree and the best bound so far, and the way from a core to a tree.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::graph::NONE;
use super::kernel::Kernel;
use super::watch::{Step, Watch};
use super::{Event, Proof};
use crate::model::{LinkId, RootedTree};

pub struct Best<'a> {
    kernel: &'a Kernel<'a>,
    links: Vec<LinkId>,
    /// `i64::MAX` until there is a tree.
    pub cost: i64,
    /// The best tree's core, as nodes of the kernel.
    pub core: Vec<u32>,
    pub bound: i64,
}

/// A spanning tree of the kernel.
struct Spanning {
    /// Each node after its parent.
    order: Vec<u32>,
    /// The arc from each node to its parent.
    up: Vec<u32>,
}

impl<'a> Best<'a> {
    pub fn new(kernel: &'a Kernel<'a>) -> Self {
        Self { kernel, links: Vec::new(), cost: i64::MAX, core: Vec::new(), bound: 0 }
    }

    /// In the search's units: a problem whose bound is above this holds no cheaper tree.
    pub fn cutoff(&self) -> i64 {
        self.kernel.below(self.cost)
    }

    /// Takes a bound, in the search's units, on the trees that are cheaper than the best one.
    pub fn raise(&mut self, bound: i64, watch: &mut Watch) {
        let value = self.kernel.whole(bound).min(self.cost);
        if value > self.bound {
            self.bound = value;
            watch.tell(Event::Bound { value });
        }
    }

    /// Makes the tree around `core`, then the tree around that tree's own core, and so on while the
    /// cost falls. Keeps what beats the best tree.
    pub fn offer(&mut self, mut core: Vec<u32>, watch: &mut Watch) -> Step {
        let mut last = i64::MAX;
        loop {
            let tree = Spanning::around(self.kernel, &core, watch)?;
            let (cost, own_core) = tree.price(self.kernel);
            if cost < self.cost {
                let links = tree.order[1..].iter().map(|&v| self.kernel.link[tree.up[v as usize] as usize]);
                let links: Vec<LinkId> = links.chain(self.kernel.folded.iter().copied()).collect();
                self.links = RootedTree::new(self.kernel.instance, &links).links();
                (self.cost, self.core) = (cost, own_core.clone());

                watch.tell(Event::Tree { links: &self.links, cost });
            }
            core.sort_unstable();
            if cost >= last || own_core == core {
                return Ok(());
            }
            (last, core) = (cost, own_core);
        }
    }

    pub fn into_proof(self, out_of_memory: bool) -> Proof {
        let proved = self.bound == self.cost;
        Proof { links: self.links, lower_bound: self.bound, proved, out_of_memory: out_of_memory && !proved }
    }
}

impl Spanning {
    /// A minimum spanning tree of the part of `core` that hangs together with its first node, and a
    /// shortest path to that from every other node.
    fn around(kernel: &Kernel, core: &[u32], watch: &mut Watch) -> Step<Self> {
        let graph = &kernel.graph;
        let (mut order, mut up) = (Vec::with_capacity(graph.nodes()), vec![NONE; graph.nodes()]);
        // The cheapest known link to each node of the core that is still to be joined.
        let mut price = vec![-1; graph.nodes()];
        core.iter().for_each(|&node| price[node as usize] = i64::MAX);
        let mut paths = kernel.paths();
        let mut heap = BinaryHeap::from([Reverse((0, core[0]))]);
        while let Some(Reverse((_, node))) = heap.pop() {
            if std::mem::replace(&mut price[node as usize], -1) < 0 {
                continue;
            }
            order.push(node);
            paths.start(node as usize, 0);
            for arc in graph.entering(node as usize) {
                let next = graph.tail[arc] as usize;
                if graph.cost[arc] < price[next] {
                    (price[next], up[next]) = (graph.cost[arc], arc as u32);
                    heap.push(Reverse((graph.cost[arc], next as u32)));
                }
            }
            watch.spend(graph.entering(node as usize).len())?;
        }
        while let Some(node) = paths.backward(graph, &graph.cost, watch)? {
            if paths.via[node] != NONE {
                order.push(node as u32);
                up[node] = paths.via[node];
            }
        }
        Ok(Self { order, up })
    }

    /// The cost, and the core in rising order: the centroid and the ends of the links that reserve `M`.
    fn price(&self, kernel: &Kernel) -> (i64, Vec<u32>) {
        let total = kernel.instance.total;
        let (mut below, mut cost, mut core) = (kernel.demand.clone(), kernel.fixed, Vec::new());
        let mut centroid = None;
        for &node in self.order[1..].iter().rev() {
            let (arc, side) = (self.up[node as usize] as usize, below[node as usize]);
            let parent = kernel.graph.head[arc];
            below[parent as usize] += side;
            cost += kernel.graph.cost[arc] * total.across(side);
            if total.across(side) == kernel.cap {
                core.extend([node, parent]);
            }
            centroid = centroid.or((2 * side > total.both()).then_some(node));
        }
        core.push(centroid.unwrap_or(self.order[0]));
        core.sort_unstable();
        core.dedup();
        (cost, core)
    }
}
