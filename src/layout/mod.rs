//! Where nodes are drawn.
//!
//! Until the last step, lengths are in units of the gap that two nodes should keep between them.

mod fans;
mod geometry;
mod graph;
mod pack;
mod piece;
mod polish;
mod separate;
mod springs;
mod stress;
#[cfg(test)]
mod tests;

use crate::model::Network;
use geometry::{Bounds, Point};
use graph::Graph;

/// The width and height of the box, centred on the origin, that every layout fits.
const FRAME: Point = Point { x: 1_000.0, y: 640.0 };
const ASPECT: f64 = FRAME.x / FRAME.y;

/// The network's own positions if every node has one, and else [`force`]. `y` runs downward.
pub fn arrange(network: &Network) -> Vec<[f32; 2]> {
    let given: Option<Vec<_>> =
        network.nodes().map(|node| node.position.map(|[x, y]| Point { x, y: -y })).collect();
    // Some tools write (0, 0) for every node that was never placed.
    given
        .filter(|points| points.iter().any(|&point| point != points[0]))
        .map_or_else(|| force(network), |points| fit(&points))
}

/// Positions from the links alone, the same on every run and platform. `y` runs downward.
pub fn force(network: &Network) -> Vec<[f32; 2]> {
    let components = network.components();
    let mut pieces = vec![Graph::default(); components.sizes.len()];
    let place: Vec<u32> = components.of_node.iter().map(|&piece| pieces[piece as usize].add_node()).collect();
    for link in network.links() {
        let ends = link.ends.map(|end| end as usize);
        pieces[components.of_node[ends[0]] as usize].add_link(ends.map(|end| place[end]));
    }
    let mut drawn: Vec<_> = pieces.iter().map(|graph| piece::draw(graph, network.node_count())).collect();
    pack::side_by_side(&mut drawn);
    let points = components.of_node.iter().zip(place).map(|(&piece, at)| drawn[piece as usize][at as usize]);
    fit(&points.collect::<Vec<_>>())
}

fn fit(points: &[Point]) -> Vec<[f32; 2]> {
    let bounds = Bounds::of(points);
    let shrink = (bounds.size().x / FRAME.x).max(bounds.size().y / FRAME.y).max(f64::MIN_POSITIVE);
    let centred = points.iter().map(|&point| point - bounds.centre());
    centred.map(|point| [(point.x / shrink) as f32, (point.y / shrink) as f32]).collect()
}
