//! The force layout: each connected component is drawn from its links alone, and set beside the others.

use super::geometry::Point;
use super::graph::Graph;
use super::{component, frame, pack};
use crate::model::{Network, NodeId, PerNode};

/// Positions that fit the frame.
pub fn force(network: &Network) -> Vec<[f32; 2]> {
    frame::fit(&draw_components(network, |_| true))
}

/// Positions for the `wanted` nodes in rising order. They must make up whole components.
pub fn draw_components(network: &Network, wanted: impl Fn(NodeId) -> bool) -> Vec<Point> {
    let components = network.components();
    let component_of = |node: NodeId| components.of_node[node as usize] as usize;
    let nodes: Vec<NodeId> = (0..network.node_count() as NodeId).filter(|&node| wanted(node)).collect();

    let mut graphs = vec![Graph::default(); components.sizes.len()];
    let mut id_in_graph = PerNode::filled(0, network.node_count());
    for &node in &nodes {
        id_in_graph[node] = graphs[component_of(node)].add_node();
    }
    for link in network.links().filter(|link| wanted(link.ends[0])) {
        graphs[component_of(link.ends[0])].add_link(link.ends.map(|end| id_in_graph[end]));
    }

    let mut drawings: Vec<PerNode<Point>> =
        graphs.iter().map(|graph| component::draw(graph, network.node_count())).collect();
    pack::side_by_side(
        drawings.iter_mut().filter(|points| !points.is_empty()).map(|points| points.as_mut_slice()),
    );
    nodes.into_iter().map(|node| drawings[component_of(node)][id_in_graph[node]]).collect()
}
