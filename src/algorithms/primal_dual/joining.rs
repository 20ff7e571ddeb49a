//! From the hubs to a tree over the endpoints.

use crate::algorithms::common::paths::ShortestPaths;
use crate::algorithms::steiner::steiner_tree;
use crate::model::{Instance, LinkId, NodeId, PerNode};

/// The links of a tree before it is pruned.
pub struct Joined {
    /// A Steiner tree over the hubs.
    pub core: Vec<LinkId>,
    /// The shortest paths from the endpoints to the core.
    pub spokes: Vec<LinkId>,
}

/// Holds the buffers that serve every root.
pub struct Joiner<'a> {
    instance: &'a Instance,
    paths: ShortestPaths<'a>,
    is_endpoint: PerNode<bool>,
}

impl<'a> Joiner<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        Self { instance, paths: ShortestPaths::new(instance), is_endpoint: instance.by_node(|_| true) }
    }

    pub fn join(&mut self, hubs: &[NodeId]) -> Joined {
        let instance = self.instance;
        let core = steiner_tree(instance, &mut self.paths, hubs);
        let mut core_nodes = hubs.to_vec();
        core_nodes.extend(core.iter().flat_map(|&link| instance.ends[link]));
        self.paths.search_to_endpoints(&core_nodes, &self.is_endpoint);
        let spokes = self.paths.links_to_sources(instance.endpoints.iter().copied());
        Joined { core, spokes }
    }
}
