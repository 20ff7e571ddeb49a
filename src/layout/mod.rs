//! Where nodes are drawn.
//!
//! Until the last step, lengths are in units of the gap that two nodes should keep between them.

mod anchored;
#[cfg(test)]
mod anchored_tests;
mod fans;
mod geometry;
mod graph;
pub mod mercator;
mod pack;
mod piece;
mod places;
mod polish;
mod seam;
mod separate;
mod springs;
mod stress;
#[cfg(test)]
mod tests;

use crate::model::{Coordinates, Network};
use geometry::{Bounds, Point};
use graph::Graph;

/// The width and height of the box, centred on the origin, that every layout but a map fits.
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

/// The network's own places or those that its labels name, unless it has none or `by_force` is set.
pub fn arrange(network: &Network, by_force: bool) -> Layout {
    let given: Vec<_> = network.nodes().map(|node| node.position.map(|[x, y]| Point { x, y })).collect();
    // Some tools write (0, 0) for every node that was never placed.
    let (places, on_globe) = if differ(&given) {
        (Some(given), network.coordinates() == Coordinates::Globe)
    } else {
        (places::locate(network).filter(|places| differ(places)), true)
    };
    let has_places = places.is_some();
    let points = match places.filter(|_| !by_force) {
        None => force(network),
        Some(places) if on_globe => {
            anchored::on_map(network, &places).iter().map(|point| [point.x as f32, point.y as f32]).collect()
        }
        Some(places) => {
            let flipped: Vec<_> =
                places.iter().map(|place| place.map(|Point { x, y }| Point { x, y: -y })).collect();
            fit(&anchored::on_plane(network, &flipped))
        }
    };
    Layout { points, on_map: has_places && on_globe && !by_force, has_places }
}

fn differ(places: &[Option<Point>]) -> bool {
    let mut known = places.iter().flatten();
    known.next().is_some_and(|first| known.any(|place| place != first))
}

/// Positions from the links alone, the same on every run and platform. `y` runs downward.
pub fn force(network: &Network) -> Vec<[f32; 2]> {
    fit(&packed(network, |_| true))
}

/// Positions for the `wanted` nodes, which make up whole pieces, with the pieces side by side.
fn packed(network: &Network, wanted: impl Fn(usize) -> bool) -> Vec<Point> {
    let components = network.components();
    let piece_of = |node: usize| components.of_node[node] as usize;
    let nodes = || (0..network.node_count()).filter(|&node| wanted(node));
    let mut pieces = vec![Graph::default(); components.sizes.len()];
    let mut place = vec![0; network.node_count()];
    nodes().for_each(|node| place[node] = pieces[piece_of(node)].add_node());
    for ends in network.links().map(|link| link.ends.map(|end| end as usize)).filter(|ends| wanted(ends[0])) {
        pieces[piece_of(ends[0])].add_link(ends.map(|end| place[end]));
    }
    let kept: Vec<_> = (0..pieces.len()).filter(|&piece| pieces[piece].node_count() > 0).collect();
    let mut drawn: Vec<_> =
        kept.iter().map(|&piece| piece::draw(&pieces[piece], network.node_count())).collect();
    pack::side_by_side(&mut drawn);
    nodes()
        .map(|node| drawn[kept.partition_point(|&piece| piece < piece_of(node))][place[node] as usize])
        .collect()
}

fn fit(points: &[Point]) -> Vec<[f32; 2]> {
    let bounds = Bounds::of(points);
    let shrink = (bounds.size().x / FRAME.x).max(bounds.size().y / FRAME.y).max(f64::MIN_POSITIVE);
    let centred = points.iter().map(|&point| point - bounds.centre());
    centred.map(|point| [(point.x / shrink) as f32, (point.y / shrink) as f32]).collect()
}
