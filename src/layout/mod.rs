//! Where nodes are drawn.
//!
//! A network whose nodes have positions, or labels that name towns ([`places`]), is drawn at those
//! ([`anchored`]). Any other is drawn from its links alone ([`force`]). The picture is the same on every
//! run and platform: effort follows the size of the network, and never the clock.
//!
//! Until the last step, lengths are in units of the gap that two nodes should keep between them.

mod anchored;
#[cfg(test)]
mod anchored_tests;
mod component;
mod fans;
mod force;
mod frame;
mod geometry;
mod graph;
pub mod mercator;
mod pack;
mod places;
mod polish;
mod seam;
mod separate;
mod springs;
mod stress;
#[cfg(test)]
mod tests;

use force::force;
use geometry::Point;

use crate::model::{Coordinates, Network, PerNode};

/// Where a network's nodes are drawn, with `y` downward.
pub struct Layout {
    pub points: Vec<[f32; 2]>,
    /// Whether the points are in the map's own coordinates ([`mercator`]). If not, they fit a box of
    /// 1000 by 640 round the origin.
    pub on_map: bool,
    /// Whether the network has places of its own, and so a layout other than the force layout.
    pub has_places: bool,
}

/// The network's own places or those that its labels name, unless it has none or `by_force` is set.
pub fn arrange(network: &Network, by_force: bool) -> Layout {
    match find_places(network) {
        None => Layout { points: force(network), on_map: false, has_places: false },
        Some(_) if by_force => Layout { points: force(network), on_map: false, has_places: true },
        Some(Places::Globe(places)) => {
            let projected = anchored::on_map(network, &places);
            let points = projected.iter().map(|point| [point.x as f32, point.y as f32]).collect();
            Layout { points, on_map: true, has_places: true }
        }
        Some(Places::Plane(places)) => {
            let flipped = places.iter().map(|place| place.map(|Point { x, y }| Point { x, y: -y })).collect();
            let points = frame::fit(&anchored::on_plane(network, &flipped));
            Layout { points, on_map: false, has_places: true }
        }
    }
}

/// The longitude and latitude at which [`arrange`] finds each node by its label, if it goes by the labels.
pub fn looked_up_places(network: &Network) -> Option<Vec<Option<[f64; 2]>>> {
    // To about ten metres, which is finer than the gazetteer and keeps a share link short.
    let rounded = |Point { x, y }| [x, y].map(|degrees| (degrees * 1e4).round() / 1e4);
    let places = by_labels(network).filter(|_| !any_differ(&given_places(network)))?;
    Some(places.iter().map(|place| place.map(rounded)).collect())
}

/// The nodes' places, as far as they are known. At least two differ.
enum Places {
    /// Longitudes and latitudes.
    Globe(PerNode<Option<Point>>),
    /// With `y` upward.
    Plane(PerNode<Option<Point>>),
}

fn find_places(network: &Network) -> Option<Places> {
    let given = given_places(network);
    // Some tools write (0, 0) for every node that was never placed.
    if !any_differ(&given) {
        return by_labels(network).map(Places::Globe);
    }
    Some(if network.coordinates() == Coordinates::Globe {
        Places::Globe(given)
    } else {
        Places::Plane(given)
    })
}

fn given_places(network: &Network) -> PerNode<Option<Point>> {
    network.nodes().map(|node| node.position.map(|[x, y]| Point { x, y })).collect()
}

fn by_labels(network: &Network) -> Option<PerNode<Option<Point>>> {
    places::locate(network).filter(|places| any_differ(places))
}

fn any_differ(places: &[Option<Point>]) -> bool {
    let mut known = places.iter().flatten();
    known.next().is_some_and(|first| known.any(|place| place != first))
}
