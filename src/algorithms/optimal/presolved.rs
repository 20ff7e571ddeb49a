//! The network that the search works on: what `presolve.rs` leaves of the user's network.
//!
//! Its nodes are numbered from 0 again, and it keeps what is needed to turn one of its trees back into a
//! tree of the user's network. The glossary in `mod.rs` defines demand, `M`, core, client and centroid.

use super::digraph::Digraph;
use super::ids::{PerArc, PerNode, PresolvedNode};
use super::scale::CostScale;
use super::shortest_paths::ShortestPaths;
use crate::model::{Instance, LinkId, NodeId};

pub struct PresolvedNetwork<'a> {
    pub instance: &'a Instance,
    /// Both directions of every link, at its price.
    pub graph: Digraph,
    /// Each node's number in the user's network.
    pub original_node: PerNode<NodeId>,
    /// Each arc's link in the user's network.
    pub original_link: PerArc<LinkId>,
    /// Ingress plus egress of the endpoints at each node or folded onto it.
    pub demand: PerNode<i64>,
    /// `M`, the most that any link reserves in its two directions together.
    pub max_reservation: i64,
    /// The link by which each removed node hangs from the rest.
    pub folded_links: Vec<LinkId>,
    /// What the folded links cost.
    pub fixed_cost: i64,
    pub has_equal_prices: bool,
    pub scale: CostScale,
}

impl PresolvedNetwork<'_> {
    /// The fastest search by price. Its sources must all start together at 0.
    pub fn shortest_paths(&self) -> ShortestPaths {
        if self.has_equal_prices {
            ShortestPaths::breadth_first(&self.graph)
        } else {
            ShortestPaths::dijkstra(&self.graph)
        }
    }

    pub fn link_count(&self) -> usize {
        self.graph.arc_count() / 2
    }

    pub fn nodes_with_demand(&self) -> impl Iterator<Item = PresolvedNode> {
        self.graph.nodes().filter(|&node| self.demand[node] > 0)
    }

    /// Whether the node has so much demand that buying its path costs no more than renting it. Some
    /// cheapest core holds all such nodes.
    pub fn is_required(&self, node: PresolvedNode) -> bool {
        self.demand[node] >= self.max_reservation
    }

    /// The nodes that have demand, but too little to be required.
    pub fn clients(&self) -> impl Iterator<Item = PresolvedNode> {
        self.nodes_with_demand().filter(|&node| !self.is_required(node))
    }

    /// The node with the most demand, counted up to `M`. Of several, the first with the most links.
    pub fn heaviest_node(&self) -> PresolvedNode {
        let demand = |node| self.demand[node].min(self.max_reservation);
        let degree = |node| self.graph.entering(node).len();
        self.graph.nodes().rev().max_by_key(|&node| (demand(node), degree(node))).unwrap_or(0)
    }

    /// A scaled bound on the trees that have some node as their centroid. `star_rent` is what all
    /// clients would pay if that node alone were the core.
    ///
    /// Below each link of such a tree lies at most half of the total demand `B`, so the link reserves at
    /// least `2M / B` times that demand.
    pub fn centroid_bound(&self, star_rent: i128) -> i64 {
        // Capping the rent keeps the product in range, and only weakens the bound.
        const MAX_RENT: i128 = 1 << 62;
        let total_demand = i128::from(self.instance.total.both());
        (star_rent.min(MAX_RENT) * 2 * i128::from(self.max_reservation) / total_demand) as i64
    }

    /// The numbers of some nodes in the user's network.
    pub fn original_nodes(&self, nodes: impl IntoIterator<Item = PresolvedNode>) -> Vec<NodeId> {
        nodes.into_iter().map(|node| self.original_node[node]).collect()
    }
}
