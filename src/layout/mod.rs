//! Where nodes are drawn.
//!
//! Until the last step, lengths are in units of the gap that two nodes should keep between them.

mod fans;
mod geometry;
mod graph;
pub mod mercator;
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

/// Where a network's nodes are drawn, with `y` downward.
pub struct Layout {
    pub points: Vec<[f32; 2]>,
    /// Whether the points are in the map's own coordinates ([`mercator`]). If not, they fit a box of
    /// 1000 by 640 round the origin.
    pub on_map: bool,
    /// Whether the network has places of its own, and so a layout other than [`force`].
    pub has_places: bool,
}

/// The network's own places, unless it has none or `by_force` is set.
pub fn arrange(network: &Network, by_force: bool) -> Layout {
    let given: Option<Vec<_>> =
        network.nodes().map(|node| node.position.map(|[x, y]| Point { x, y: -y })).collect();
    // Some tools write (0, 0) for every node that was never placed.
    let given = given.filter(|points| points.iter().any(|&point| point != points[0]));
    let has_places = given.is_some();
    let points = given.filter(|_| !by_force).map_or_else(|| force(network), |points| fit(&points));
    Layout { points, on_map: false, has_places }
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
