use petgraph::graph::{EdgeIndex, NodeIndex, UnGraph};
use petgraph::unionfind::UnionFind;
use serde::{Deserialize, Serialize};

use super::builder::natural_order;
use super::{LinkId, NodeId, Price};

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
    pub weight: Option<Price>,
}

impl Link {
    pub fn other(&self, end: NodeId) -> NodeId {
        self.ends[usize::from(self.ends[0] == end)]
    }
}

/// What the links' weights measure.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum WeightKind {
    /// A routing weight or any other cost.
    #[default]
    Cost,
    /// Milliseconds.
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

/// A network's connected pieces, numbered from the largest.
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

    /// In km, to the nearest metre: along a great circle on the globe.
    pub fn length(&self, link: LinkId) -> Option<Price> {
        const EARTH_RADIUS: f64 = 6371.0088;
        let [a, b] = self.link(link).ends.map(|end| self.node(end).position);
        let (a, b) = (a?, b?);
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
        let mut size = vec![0; leaders.len()];
        let mut ranked = Vec::new();
        for &leader in &leaders {
            if size[leader as usize] == 0 {
                ranked.push(leader as usize);
            }
            size[leader as usize] += 1;
        }
        // A stable sort: of two pieces of one size, the one with the lowest node comes first.
        ranked.sort_by_key(|&leader| std::cmp::Reverse(size[leader]));
        let mut rank = vec![0; leaders.len()];
        for (i, &leader) in ranked.iter().enumerate() {
            rank[leader] = i as u32;
        }
        Components {
            of_node: leaders.iter().map(|&leader| rank[leader as usize]).collect(),
            sizes: ranked.iter().map(|&leader| size[leader]).collect(),
        }
    }
}

impl PartialEq for Network {
    fn eq(&self, other: &Self) -> bool {
        (self.weight_kind, self.coordinates, &self.switched_off)
            == (other.weight_kind, other.coordinates, &other.switched_off)
            && self.nodes().eq(other.nodes())
            && self.links().eq(other.links())
    }
}
