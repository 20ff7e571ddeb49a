//! Mehlhorn's method for any set of terminals, the nodes that a Steiner tree must join.

use petgraph::unionfind::UnionFind;

use crate::algorithms::common::paths::ShortestPaths;
use crate::model::{Instance, LinkId, NodeId};

/// A link between the regions of two terminals. The order is by length, and then by link.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct BorderLink {
    /// The length of the path from one terminal to the other over this link.
    pub path_length: i64,
    pub link: LinkId,
}

/// A tree that joins `terminals`, and has no other leaves.
pub fn steiner_tree(instance: &Instance, paths: &mut ShortestPaths, terminals: &[NodeId]) -> Vec<LinkId> {
    if terminals.len() < 2 {
        return Vec::new();
    }
    let borders = spanning_borders(instance, paths, terminals);
    let mut links = paths.links_to_sources(borders.iter().flat_map(|border| instance.ends[border.link]));
    links.extend(borders.iter().map(|border| border.link));
    links
}

/// The border links that Kruskal's algorithm takes to join the regions, shortest path first. Leaves
/// the regions in `paths`: a node's source is the terminal of its region.
pub fn spanning_borders(
    instance: &Instance,
    paths: &mut ShortestPaths,
    terminals: &[NodeId],
) -> Vec<BorderLink> {
    paths.search(terminals, |_| false);
    let mut borders = Vec::new();
    for &node in &paths.settled {
        let near = paths.label(node);
        for arc in instance.arcs(node).iter().filter(|arc| arc.to > node) {
            let far = paths.label(arc.to);
            if near.source != far.source {
                let path_length = near.distance + instance.price[arc.link] + far.distance;
                borders.push(BorderLink { path_length, link: arc.link });
            }
        }
    }
    borders.sort_unstable();
    let mut joined = UnionFind::<NodeId>::new(instance.node_count());
    borders.retain(|border| {
        let [a, b] = instance.ends[border.link].map(|end| paths.label(end).source);
        joined.union(a, b)
    });
    borders
}
