//! What is left of the network once its leaves and spare nodes are folded away.

use super::folding::{Folding, Remainder};
use super::graph::{Graph, Paths};
use super::watch::Watch;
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
    /// Spare nodes are looked for while at least `spares_from` nodes are left.
    pub fn new(instance: &'a Instance, spares_from: usize, watch: &mut Watch) -> Self {
        let (Remainder { graph, node, link }, Folding { demand, folded, fixed, .. }) =
            Folding::reduce(instance, spares_from, watch);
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

fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
