//! What is left of the network once its leaves are folded away.

use super::graph::{Graph, NONE, Paths};
use super::watch::Watch;
use super::{Event, Leaf};
use crate::model::{Instance, LinkId, NodeId};

pub struct Kernel<'a> {
    pub instance: &'a Instance,
    /// Both directions of every link, at its price.
    pub graph: Graph,
    /// Each node's number in the instance, and each arc's link.
    pub node: Vec<NodeId>,
    pub link: Vec<LinkId>,
    /// `b`: ingress plus egress of the endpoints at each node or folded onto it.
    pub demand: Vec<i64>,
    /// `M`.
    pub cap: i64,
    pub folded: Vec<LinkId>,
    /// What the folded links cost.
    pub fixed: i64,
    equal_prices: bool,
    /// Every tree's cost, less `fixed`, is a multiple of this.
    divisor: i64,
    /// The search counts in `divisor / 2^shift`, so that its bounds can hold fractions.
    shift: u32,
}

impl<'a> Kernel<'a> {
    pub fn new(instance: &'a Instance, watch: &mut Watch) -> Self {
        let mut demand = vec![0; instance.node_count()];
        for (&node, hoses) in instance.endpoints.iter().zip(&instance.hoses) {
            demand[node as usize] = hoses.both();
        }
        let (gone, folded, fixed) = fold(instance, &mut demand, watch);
        let node: Vec<NodeId> = instance.component.iter().copied().filter(|&v| !gone[v as usize]).collect();
        let mut place = vec![NONE; instance.node_count()];
        for (at, &v) in (0..).zip(&node) {
            place[v as usize] = at;
        }
        let mut link = Vec::new();
        let arcs = node.iter().flat_map(|&v| instance.arcs(v).iter().map(move |arc| (v, arc)));
        let arcs = arcs.filter(|(_, arc)| !gone[arc.to as usize]).map(|(v, arc)| {
            link.push(arc.link);
            (place[arc.to as usize], place[v as usize], instance.price[arc.link as usize])
        });
        let graph = Graph::new(node.len(), arcs);
        let demand: Vec<i64> = node.iter().map(|&v| demand[v as usize]).collect();
        let cap = instance.total.cap();
        let divisor = demand.iter().fold(cap, |divisor, &b| gcd(divisor, b.min(cap))).max(1);
        let prices = graph.cost.iter().fold(1, |sum: i64, &price| sum.saturating_add(price));
        let room = Instance::CEILING / prices.saturating_mul((cap / divisor).max(1));
        let shift = room.max(1).ilog2().min(24);
        let equal_prices = graph.cost.windows(2).all(|pair| pair[0] == pair[1]);
        Self { instance, graph, node, link, demand, cap, folded, fixed, equal_prices, divisor, shift }
    }

    /// For searches by price whose sources all start at 0.
    pub fn paths(&self) -> Paths {
        Paths::breadth_first_if(self.graph.nodes(), self.equal_prices)
    }

    /// The nodes that have demand, but too little to be sure of a place in the core.
    pub fn clients(&self) -> impl Iterator<Item = usize> {
        (0..self.graph.nodes()).filter(|&node| (1..self.cap).contains(&self.demand[node]))
    }

    /// A bound on the trees whose centroid is a node at which all demand would pay `star` in rent.
    pub fn centred(&self, star: i128) -> i64 {
        // Capping the sum keeps the product in range, and only weakens the bound.
        (star.min(1 << 62) * 2 * i128::from(self.cap) / i128::from(self.instance.total.both())) as i64
    }

    /// The node with the most demand, and of those the one with the most links.
    pub fn heaviest(&self) -> usize {
        let weight = |&node: &usize| (self.demand[node].min(self.cap), self.graph.entering(node).len());
        (0..self.graph.nodes()).rev().max_by_key(weight).unwrap_or(0)
    }

    /// What `demand` pays for each unit of price, in the search's units. Nothing pays more than `M`.
    pub fn rate(&self, demand: i64) -> i64 {
        (demand.min(self.cap) / self.divisor) << self.shift
    }

    /// In the search's units, the most that a tree cheaper than `cost` can cost.
    pub fn below(&self, cost: i64) -> i64 {
        ((cost - self.fixed) / self.divisor - 1) << self.shift
    }

    /// A bound in the search's units as one on whole trees, rounded up to a cost that a tree can have.
    pub fn whole(&self, bound: i64) -> i64 {
        let steps = (bound.max(0) as u64).div_ceil(1 << self.shift) as i64;
        steps.saturating_mul(self.divisor).saturating_add(self.fixed)
    }

    /// The instance's numbers for some of the kernel's nodes.
    pub fn names(&self, nodes: impl IntoIterator<Item = u32>) -> Vec<NodeId> {
        nodes.into_iter().map(|node| self.node[node as usize]).collect()
    }
}

/// Folds leaves until none is left. Gives the nodes that went, their links, and what those cost.
fn fold(instance: &Instance, demand: &mut [i64], watch: &mut Watch) -> (Vec<bool>, Vec<LinkId>, i64) {
    let mut degree: Vec<usize> = (0..demand.len()).map(|v| instance.arcs(v as NodeId).len()).collect();
    let mut round: Vec<NodeId> =
        instance.component.iter().copied().filter(|&v| degree[v as usize] == 1).collect();
    let (mut gone, mut folded, mut fixed) = (vec![false; demand.len()], Vec::new(), 0);
    let mut leaves = Vec::new();
    while !round.is_empty() {
        for node in std::mem::take(&mut round) {
            // The last node of a tree has no neighbour left, and stays.
            let Some(arc) = instance.arcs(node).iter().find(|arc| !gone[arc.to as usize]) else { continue };
            let cost = instance.price[arc.link as usize] * instance.total.across(demand[node as usize]);
            leaves.push(Leaf { node, link: arc.link, cost });
            fixed += cost;
            gone[node as usize] = true;
            demand[arc.to as usize] += demand[node as usize];
            degree[arc.to as usize] -= 1;
            if degree[arc.to as usize] == 1 {
                round.push(arc.to);
            }
        }
        if !leaves.is_empty() {
            watch.tell(Event::Folded { leaves: &leaves, fixed });
            folded.extend(leaves.drain(..).map(|leaf| leaf.link));
        }
    }
    (gone, folded, fixed)
}

fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
