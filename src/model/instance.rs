//! A problem as the algorithms see it: flat arrays of small whole numbers.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Sub};

use petgraph::algo::bridges;
use petgraph::graph::UnGraph;
use petgraph::visit::EdgeRef;

use super::{
    Bandwidth, Error, LinkId, LinkLimits, NodeId, PerLink, PerNode, Price, Problem, Result, known_latency,
};

/// The hoses of one endpoint or the sum of several, in the instance's unit of bandwidth.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Hoses {
    pub ingress: i64,
    pub egress: i64,
}

impl Hoses {
    /// Ingress plus egress: `b` in the docs.
    #[inline]
    pub fn both(self) -> i64 {
        self.ingress + self.egress
    }

    /// For the sum of all hoses, the most that any link reserves: `M` in the docs.
    #[inline]
    pub fn cap(self) -> i64 {
        self.ingress.min(self.egress)
    }

    /// For the sum of all hoses, what a link reserves in its two directions together when the
    /// hoses on one side of it add up to `side`, ingress and egress alike.
    #[inline]
    pub fn across(self, side: i64) -> i64 {
        side.min(self.both() - side).min(self.cap())
    }
}

impl Add for Hoses {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { ingress: self.ingress + other.ingress, egress: self.egress + other.egress }
    }
}

impl AddAssign for Hoses {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sub for Hoses {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self { ingress: self.ingress - other.ingress, egress: self.egress - other.egress }
    }
}

impl Sum for Hoses {
    fn sum<I: Iterator<Item = Self>>(hoses: I) -> Self {
        hoses.fold(Self::default(), Add::add)
    }
}

/// One direction of a link.
#[derive(Clone, Copy, Debug, Default)]
pub struct Arc {
    pub to: NodeId,
    pub link: LinkId,
}

/// A checked problem with at least one endpoint. Nodes and links keep the network's numbers.
///
/// Bandwidths and prices are divided by their greatest common divisors. With `P` the sum of the
/// `n - 1` highest prices, which bounds every path and tree, `total.cap() * P` is at most
/// [`Instance::CEILING`], and so is `total.both()` times the number of endpoints.
#[derive(Clone, Debug)]
pub struct Instance {
    /// Where each node's arcs start in `arcs`. One more entry marks the end of the last node's.
    first_arc: PerNode<u32>,
    arcs: Vec<Arc>,
    pub ends: PerLink<[NodeId; 2]>,
    pub price: PerLink<i64>,
    /// The endpoints' nodes, in their given order.
    pub endpoints: Vec<NodeId>,
    /// The endpoints' hoses, in the same order.
    pub hoses: Vec<Hoses>,
    pub total: Hoses,
    /// The nodes that the endpoints can reach, in rising order.
    pub component: Vec<NodeId>,
    pub limits: LinkLimits,
    known_latency: PerLink<Option<i64>>,
    pub warnings: Vec<String>,
    kbps_per_unit: u64,
    millionths_per_unit: u64,
}

impl Instance {
    /// No tree costs more, which leaves room to add a few costs in an `i64`.
    pub const CEILING: i64 = 1 << 60;

    pub fn new(problem: &Problem) -> Result<Self> {
        let Some(first) = problem.endpoints.first() else {
            return Err(Error::new("There are no endpoints. Choose at least one."));
        };
        problem.check_endpoints()?;
        let network = &problem.network;
        let (prices, warning) = problem.prices()?;
        let limits = LinkLimits::new(network, problem.limits)?;
        let millionths_per_unit = common_divisor(prices.iter().map(|price| price.millionths()));
        let bandwidths = problem.endpoints.iter().flat_map(|endpoint| [endpoint.ingress, endpoint.egress]);
        let kbps_per_unit = common_divisor(bandwidths.map(Bandwidth::kbps));
        let units = |bandwidth: Bandwidth| (bandwidth.kbps() / kbps_per_unit) as i64;
        let hoses: Vec<Hoses> = problem
            .endpoints
            .iter()
            .map(|endpoint| Hoses { ingress: units(endpoint.ingress), egress: units(endpoint.egress) })
            .collect();
        let ends: PerLink<[NodeId; 2]> = network.links().map(|link| link.ends).collect();
        let known_latency = ends.ids().map(|link| known_latency(network, link)).collect();
        let (first_arc, arcs) = adjacency(network.node_count(), &ends);
        let component_of = PerNode::from(network.components().of_node);
        let is_reachable = |&node: &NodeId| component_of[node] == component_of[first.node];
        let instance = Self {
            first_arc,
            arcs,
            ends,
            price: prices.iter().map(|price| (price.millionths() / millionths_per_unit) as i64).collect(),
            endpoints: problem.endpoints.iter().map(|endpoint| endpoint.node).collect(),
            total: hoses.iter().copied().sum(),
            hoses,
            component: component_of.ids().filter(is_reachable).collect(),
            warnings: warning.into_iter().chain(limits.assumptions.iter().cloned()).collect(),
            limits,
            known_latency,
            kbps_per_unit,
            millionths_per_unit,
        };
        instance.check_range()?;
        Ok(instance)
    }

    /// A problem in the same units on other links, such as a part of this one, without latencies or limits.
    ///
    /// It is not checked. The links must be in the order of their ends, lower end first. They must be connected,
    /// and keep to the ceiling.
    pub fn with_links(
        &self,
        node_count: usize,
        links: &[([NodeId; 2], i64)],
        endpoints: Vec<NodeId>,
        hoses: Vec<Hoses>,
    ) -> Self {
        let ends: PerLink<[NodeId; 2]> = links.iter().map(|&(ends, _)| ends).collect();
        let (first_arc, arcs) = adjacency(node_count, &ends);
        let is_used = |&node: &NodeId| first_arc[node] < first_arc[node + 1] || node == endpoints[0];
        Self {
            component: (0..node_count as NodeId).filter(is_used).collect(),
            first_arc,
            arcs,
            ends,
            price: links.iter().map(|&(_, price)| price).collect(),
            endpoints,
            total: hoses.iter().copied().sum(),
            hoses,
            limits: LinkLimits::default(),
            known_latency: PerLink::filled(None, links.len()),
            warnings: Vec::new(),
            kbps_per_unit: self.kbps_per_unit,
            millionths_per_unit: self.millionths_per_unit,
        }
    }

    /// Refuses a problem whose costs could pass [`Instance::CEILING`].
    fn check_range(&self) -> Result<()> {
        let mut prices = self.price.clone();
        prices.sort_by(|a, b| b.cmp(a));
        let highest_prices = prices.iter().take(self.node_count() - 1);
        let tree_price_bound: i128 = highest_prices.map(|&price| i128::from(price)).sum();
        let tree_cost_bound = i128::from(self.total.cap().max(1)) * tree_price_bound;
        let virtual_cost_bound = i128::from(self.total.both()) * self.endpoints.len() as i128;
        if tree_cost_bound.max(virtual_cost_bound) > i128::from(Self::CEILING) {
            return Err(Error::new(
                "The bandwidths and prices together have too many digits to be added up exactly. \
                 Round the bandwidths or the prices.",
            ));
        }
        Ok(())
    }

    pub fn node_count(&self) -> usize {
        self.first_arc.len() - 1
    }

    /// The arcs that leave `node`, lower neighbours first.
    #[inline]
    pub fn arcs(&self, node: NodeId) -> &[Arc] {
        let start = self.first_arc[node] as usize;
        let end = self.first_arc[node + 1] as usize;
        &self.arcs[start..end]
    }

    /// In ns. `None` if it is unknown, and no delay limit has filled it in.
    pub fn latency(&self, link: LinkId) -> Option<i64> {
        self.limits.delay.as_ref().map_or(self.known_latency[link], |limit| Some(limit.latency[link]))
    }

    /// A copy in which no arc takes the link. All links keep their numbers.
    pub fn without_arcs_of(&self, link: LinkId) -> Self {
        let mut other = self.clone();
        other.arcs.retain(|arc| arc.link != link);
        for end in self.ends[link] {
            other.first_arc.iter_mut().skip(end as usize + 1).for_each(|first| *first -= 1);
        }
        other
    }

    /// Whether each link is a bridge: one without which its ends are not joined.
    pub fn bridges(&self) -> PerLink<bool> {
        let graph = UnGraph::<(), ()>::from_edges(self.ends.iter().map(|&[a, b]| (a, b)));
        let mut is_bridge = PerLink::filled(false, self.ends.len());
        for edge in bridges(&graph) {
            is_bridge[edge.id().index() as LinkId] = true;
        }
        is_bridge
    }

    /// For each node of the network, `value` of its hoses if it is an endpoint, and else the default.
    pub fn by_node<T: Clone + Default>(&self, value: impl Fn(Hoses) -> T) -> PerNode<T> {
        let mut values = PerNode::filled(T::default(), self.node_count());
        for (&node, &hoses) in self.endpoints.iter().zip(&self.hoses) {
            values[node] = value(hoses);
        }
        values
    }

    /// The most that a link may reserve in one direction, in the instance's unit, if its capacity were
    /// `percent` of what it is. `i64::MAX` where there is no limit.
    pub fn capacity(&self, link: LinkId, percent: u64) -> i64 {
        let mbps = self.limits.capacity.as_ref().and_then(|mbps| Bandwidth::from_mbps(mbps[link]).ok());
        let units = |mbps: Bandwidth| {
            u128::from(mbps.kbps()) * u128::from(percent) / 100 / u128::from(self.kbps_per_unit)
        };
        mbps.and_then(|mbps| units(mbps).try_into().ok()).unwrap_or(i64::MAX)
    }

    /// A bandwidth in the instance's unit, as Mbps.
    pub fn mbps(&self, bandwidth: i64) -> f64 {
        ratio(bandwidth as u128 * u128::from(self.kbps_per_unit), Bandwidth::PER_MBPS)
    }

    /// A price or a distance in the instance's unit, in the metric's own.
    pub fn real_price(&self, price: i64) -> f64 {
        ratio(price as u128 * u128::from(self.millionths_per_unit), Price::ONE.millionths())
    }

    /// A cost in the instance's units, as Mbps times the metric's unit.
    pub fn real_cost(&self, cost: impl Into<i128>) -> f64 {
        let cost = cost.into() as u128;
        let unit = u128::from(self.kbps_per_unit) * u128::from(self.millionths_per_unit);
        let scale = Bandwidth::PER_MBPS * Price::ONE.millionths();
        match cost.checked_mul(unit) {
            Some(scaled) => ratio(scaled, scale),
            None => cost as f64 * ratio(unit, scale),
        }
    }
}

/// The `f64` nearest to `scaled / scale`, where `scale` is a power of ten.
fn ratio(scaled: u128, scale: u64) -> f64 {
    if scaled < 1 << f64::MANTISSA_DIGITS {
        return scaled as f64 / scale as f64;
    }
    // Converting and then dividing would round twice. Parsing rounds once.
    format!("{scaled}e-{}", scale.ilog10()).parse().unwrap_or(f64::INFINITY)
}

/// The greatest common divisor, or 1 if every value is 0.
pub fn common_divisor(values: impl Iterator<Item = u64>) -> u64 {
    let gcd = |mut a: u64, mut b: u64| {
        while b != 0 {
            (a, b) = (b, a % b);
        }
        a
    };
    values.fold(0, gcd).max(1)
}

/// The arcs of all links, grouped by the node that they leave, and where each node's group starts.
fn adjacency(node_count: usize, ends: &PerLink<[NodeId; 2]>) -> (PerNode<u32>, Vec<Arc>) {
    let mut first_arc = PerNode::filled(0, node_count + 1);
    for &end in ends.iter().flatten() {
        first_arc[end + 1] += 1;
    }
    for node in 0..node_count as NodeId {
        first_arc[node + 1] += first_arc[node];
    }
    let mut next_arc = first_arc.clone();
    let mut arcs = vec![Arc::default(); 2 * ends.len()];
    for (link, &[a, b]) in ends.ids().zip(ends) {
        for (from, to) in [(a, b), (b, a)] {
            arcs[next_arc[from] as usize] = Arc { to, link };
            next_arc[from] += 1;
        }
    }
    (first_arc, arcs)
}
