//! The network: nodes, links, and what their numbers and positions mean.

use std::cmp::Ordering;

use petgraph::graph::{EdgeIndex, NodeIndex, UnGraph};
use petgraph::unionfind::UnionFind;
use serde::{Deserialize, Serialize};

use super::{Attribute, LinkAttributes, LinkId, NodeId, PerNode, Price};

/// Light in glass takes about 5 µs for a km.
const MS_PER_KM: f64 = 0.005;

/// A router or a point of presence.
#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    /// As the file writes it. Unique in the network.
    pub id: String,
    /// What people see. Need not be unique.
    pub label: String,
    /// Where the file or the generator puts the node, in the network's [`Coordinates`].
    pub position: Option<[f64; 2]>,
}

/// An undirected link.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Link {
    /// The lower node comes first.
    pub ends: [NodeId; 2],
    pub attributes: LinkAttributes,
}

/// A link's delay one way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Latency {
    pub ms: f64,
    /// Whether it was worked out from the link's length, for lack of a given one.
    pub is_estimate: bool,
}

impl Link {
    /// What one Mbps costs under the metric `weight`.
    pub fn price(&self) -> Option<Price> {
        self.attributes.steps(Attribute::Price).map(Price::from_millionths)
    }

    pub fn other(&self, end: NodeId) -> NodeId {
        self.ends[usize::from(self.ends[0] == end)]
    }
}

/// What the links' prices measure. Files and the metric call a price the link's weight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum WeightKind {
    /// A routing weight or any other cost.
    #[default]
    Cost,
    /// Milliseconds. A link's price is its latency too, unless it has another.
    Latency,
}

/// What the nodes' positions mean.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Coordinates {
    /// (x, y) in a picture, with y upward. They give no distance.
    #[default]
    Drawing,
    /// (x, y) in km, with y upward.
    Plane,
    /// (longitude, latitude) in degrees.
    Globe,
}

impl Coordinates {
    /// Some maps count longitude up to 360, to keep the Pacific whole.
    pub fn is_on_globe([longitude, latitude]: [f64; 2]) -> bool {
        longitude.abs() <= 360.0 && latitude.abs() <= 90.0
    }
}

/// An undirected graph without repeated links or self loops.
///
/// Nodes are sorted by id and links by their ends, so no result depends on the order in which a
/// file lists them.
#[derive(Clone, Debug, Default)]
pub struct Network {
    pub(super) graph: UnGraph<Node, Link>,
    pub(super) weight_kind: WeightKind,
    pub(super) coordinates: Coordinates,
    pub(super) switched_off: Vec<Link>,
}

/// A network's connected components, numbered from the largest.
pub struct Components {
    pub of_node: Vec<u32>,
    pub sizes: Vec<usize>,
}

impl Network {
    pub fn node_count(&self) -> usize {
        self.graph.node_count()
    }

    pub fn link_count(&self) -> usize {
        self.graph.edge_count()
    }

    pub fn node(&self, node: NodeId) -> &Node {
        &self.graph[NodeIndex::from(node)]
    }

    pub fn link(&self, link: LinkId) -> &Link {
        &self.graph[EdgeIndex::from(link)]
    }

    pub fn nodes(&self) -> impl ExactSizeIterator<Item = &Node> + Clone {
        self.graph.raw_nodes().iter().map(|node| &node.weight)
    }

    pub fn links(&self) -> impl ExactSizeIterator<Item = &Link> + Clone {
        self.graph.raw_edges().iter().map(|edge| &edge.weight)
    }

    pub fn neighbours(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        self.graph.neighbors(node.into()).map(|n| n.index() as NodeId)
    }

    pub fn weight_kind(&self) -> WeightKind {
        self.weight_kind
    }

    pub fn coordinates(&self) -> Coordinates {
        self.coordinates
    }

    /// Links that are remembered, but are no part of the graph.
    pub fn switched_off(&self) -> &[Link] {
        &self.switched_off
    }

    /// The links, then those that are switched off.
    pub fn all_links(&self) -> impl Iterator<Item = &Link> {
        self.links().chain(self.switched_off())
    }

    /// The link's own latency, or else an estimate from its length.
    pub fn latency(&self, link: &Link) -> Option<Latency> {
        match link.attributes.get(Attribute::Latency) {
            Some(ms) => Some(Latency { ms, is_estimate: false }),
            None => Some(Latency { ms: self.length_of(link)?.value() * MS_PER_KM, is_estimate: true }),
        }
    }

    /// The value that a file must hold for the link to read back the same. A latency that is the
    /// link's price need not be written twice.
    pub fn value_to_write(&self, link: &Link, attribute: Attribute) -> Option<f64> {
        let value = link.attributes.get(attribute);
        let is_implied = attribute == Attribute::Latency
            && self.weight_kind == WeightKind::Latency
            && value == link.attributes.get(Attribute::Price);
        value.filter(|_| !is_implied)
    }

    /// In km, to the nearest metre: along a great circle on the globe.
    pub fn length(&self, link: LinkId) -> Option<Price> {
        self.length_of(self.link(link))
    }

    fn length_of(&self, link: &Link) -> Option<Price> {
        const EARTH_RADIUS: f64 = 6371.0088;
        let a = self.node(link.ends[0]).position?;
        let b = self.node(link.ends[1]).position?;
        let km = match self.coordinates {
            Coordinates::Drawing => return None,
            Coordinates::Plane => libm::hypot(a[0] - b[0], a[1] - b[1]),
            Coordinates::Globe => {
                let haversine = |degrees: f64| (1.0 - libm::cos(degrees.to_radians())) / 2.0;
                let narrowing = libm::cos(a[1].to_radians()) * libm::cos(b[1].to_radians());
                let sum = haversine(a[1] - b[1]) + narrowing * haversine(a[0] - b[0]);
                2.0 * EARTH_RADIUS * libm::asin(sum.clamp(0.0, 1.0).sqrt())
            }
        };
        Price::new((km * 1000.0).round() / 1000.0).ok()
    }

    /// The node with exactly this id.
    pub fn find(&self, id: &str) -> Option<NodeId> {
        let found = self.graph.raw_nodes().binary_search_by(|node| natural_order(&node.weight.id, id));
        found.ok().map(|at| at as NodeId)
    }

    pub fn link_between(&self, a: NodeId, b: NodeId) -> Option<LinkId> {
        let found =
            self.graph.raw_edges().binary_search_by_key(&[a.min(b), a.max(b)], |edge| edge.weight.ends);
        found.ok().map(|at| at as LinkId)
    }

    /// `Akron, OH – Washington, DC`.
    pub fn link_name(&self, link: LinkId) -> String {
        let [a, b] = self.link(link).ends;
        format!("{} – {}", self.node(a).label, self.node(b).label)
    }

    pub fn components(&self) -> Components {
        let mut sets = UnionFind::<u32>::new(self.node_count());
        for link in self.links() {
            sets.union(link.ends[0], link.ends[1]);
        }
        let leaders = sets.into_labeling();
        let mut size = PerNode::filled(0, leaders.len());
        let mut ranked = Vec::new();
        for &leader in &leaders {
            if size[leader] == 0 {
                ranked.push(leader);
            }
            size[leader] += 1;
        }
        // A stable sort: of two components of one size, the one with the lowest node comes first.
        ranked.sort_by_key(|&leader| std::cmp::Reverse(size[leader]));
        let mut rank = PerNode::filled(0, leaders.len());
        for (place, &leader) in (0..).zip(&ranked) {
            rank[leader] = place;
        }
        Components {
            of_node: leaders.iter().map(|&leader| rank[leader]).collect(),
            sizes: ranked.iter().map(|&leader| size[leader]).collect(),
        }
    }
}

/// Whole numbers by value and before all other ids, which go by their bytes. Ties between trees
/// are broken in this order, so changing it would change the results behind existing links.
pub(super) fn natural_order(a: &str, b: &str) -> Ordering {
    let digits = |id: &str| if id.bytes().all(|c| c.is_ascii_digit()) { id.len() } else { usize::MAX };
    (digits(a), a).cmp(&(digits(b), b))
}

impl PartialEq for Network {
    fn eq(&self, other: &Self) -> bool {
        self.weight_kind == other.weight_kind
            && self.coordinates == other.coordinates
            && self.switched_off == other.switched_off
            && self.nodes().eq(other.nodes())
            && self.links().eq(other.links())
    }
}
