//! Layouts in which some nodes have places of their own, and the rest must fit in with them.
//!
//! Each node starts at its anchor: its own place, or else the one that is fewest links away. Nodes without
//! a place then move between their neighbours, and nodes that share a spot are spread around it. Components
//! without any place get a force layout below the rest.

use std::cmp::Reverse;
use std::collections::{BTreeMap, VecDeque};
use std::f64::consts::TAU;
use std::ops::Range;

use super::force::draw_components;
use super::frame::{self, ASPECT, FRAME};
use super::geometry::{Bounds, GOLDEN_ANGLE, NODE_RADIUS, Point};
use super::separate::{self, separate};
use super::{mercator, seam};
use crate::model::{Network, NodeId, PerNode, Random};

/// The gap that tells two nodes apart when the frame fills the screen, in the frame's units.
const GAP: f64 = 12.0;
/// The most of the frame that the nodes may cover. A large network gets a smaller gap.
const MOST_COVERED: f64 = 0.05;
/// The gap on a map is chosen as if the map were at least this wide, in its own units: about a town.
const NARROWEST_MAP: f64 = 2.0;
/// And at most this wide: a continent. On a map of the world, a gap in proportion would move nodes to
/// other countries.
const WIDEST_MAP: f64 = 600.0;
/// Keeps the gap above 0 where the places barely differ.
const NARROWEST_PLANE: f64 = 1e-100;

/// The work of moving nodes between their neighbours, in links times rounds.
const AVERAGING_BUDGET: usize = 20_000_000;
/// Nodes share a spot if they fall in one cell of a grid with this many cells to a gap.
const SPOTS_PER_GAP: f64 = 8.0;

/// The most that the components without any place add to the picture's height, as a share of it.
const BLOCK_HEIGHT: f64 = 0.14;
/// Their block is at most this many times as wide as its greatest height.
const BLOCK_ASPECT: f64 = 5.0;
/// The space above the block, as a share of its greatest height.
const BLOCK_MARGIN: f64 = 0.3;
/// Neither that height nor that space is less than this many gaps.
const LEAST_BLOCK_ROOM: f64 = 2.0;
/// The page's first view may leave out one node in this many on each side, and must still show the block.
const NODES_PER_OUTLIER: usize = 50;

/// In the map's coordinates, from longitudes and latitudes.
pub fn on_map(network: &Network, places: &PerNode<Option<Point>>) -> Vec<Point> {
    let mut anchors = nearest_places(network, places);
    // Nodes without an anchor borrow a longitude, which leaves the seam where it is.
    let borrowed = anchors.iter().flatten().next().map_or(0.0, |anchor| anchor.x);
    let mut longitudes: PerNode<f64> =
        anchors.iter().map(|anchor| anchor.map_or(borrowed, |anchor| anchor.x)).collect();
    seam::unroll(&mut longitudes, network.links().map(|link| link.ends));
    for (anchor, &longitude) in anchors.iter_mut().zip(&longitudes) {
        if let Some(anchor) = anchor {
            let [x, y] = mercator::project([longitude, anchor.y]);
            *anchor = Point { x, y };
        }
    }
    let width = width_around(&anchors).clamp(NARROWEST_MAP, WIDEST_MAP);
    place_all(network, places, &anchors, width)
}

/// In the coordinates of `places`, of which at least two differ.
pub fn on_plane(network: &Network, places: &PerNode<Option<Point>>) -> Vec<Point> {
    let width = width_around(places).max(NARROWEST_PLANE);
    place_all(network, places, &nearest_places(network, places), width)
}

fn width_around(places: &[Option<Point>]) -> f64 {
    frame::width_around(&places.iter().flatten().copied().collect::<Vec<_>>())
}

/// For each node, the place that is fewest links away, by a breadth-first search from all of them.
fn nearest_places(network: &Network, places: &PerNode<Option<Point>>) -> PerNode<Option<Point>> {
    let mut nearest = places.clone();
    let mut queue: VecDeque<NodeId> = places.ids().filter(|&node| places[node].is_some()).collect();
    while let Some(node) = queue.pop_front() {
        for next in network.neighbours(node) {
            if nearest[next].is_none() {
                nearest[next] = nearest[node];
                queue.push_back(next);
            }
        }
    }
    nearest
}

/// In the coordinates of `anchors`, with a gap between nodes that suits a picture of this `width`.
fn place_all(
    network: &Network,
    places: &PerNode<Option<Point>>,
    anchors: &PerNode<Option<Point>>,
    width: f64,
) -> Vec<Point> {
    let gap_in_frame = GAP.min((MOST_COVERED * FRAME.x * FRAME.y / anchors.len() as f64).sqrt());
    let gap = gap_in_frame * width / FRAME.x;
    let origin = anchors.iter().flatten().next().copied().unwrap_or_default();
    let mut points: PerNode<Point> =
        anchors.iter().map(|anchor| (anchor.unwrap_or(origin) - origin) * (1.0 / gap)).collect();

    let (anchored, unanchored): (Vec<NodeId>, Vec<NodeId>) =
        anchors.ids().partition(|&node| anchors[node].is_some());
    let without_place: Vec<NodeId> =
        anchored.iter().copied().filter(|&node| places[node].is_none()).collect();
    move_between_neighbours(network, &without_place, &mut points);
    spread_spots(network, &anchored, &mut points);
    if !unanchored.is_empty() {
        let picture: Vec<Point> = anchored.iter().map(|&node| points[node]).collect();
        let mut block = draw_components(network, |node| anchors[node].is_none());
        move_below(&picture, &mut block);
        for (node, point) in unanchored.into_iter().zip(block) {
            points[node] = point;
        }
    }
    points.iter().map(|&point| origin + point * gap).collect()
}

/// Moves each of the nodes to the mean of its neighbours, again and again, so that a junction ends up
/// between the places that it joins.
fn move_between_neighbours(network: &Network, nodes: &[NodeId], points: &mut PerNode<Point>) {
    let rounds = (AVERAGING_BUDGET / (network.link_count() + 1)).clamp(2, 40);
    for _ in 0..rounds {
        for &node in nodes {
            let here = points[node];
            let mut sum = Point::default();
            let mut degree = 0.0;
            for next in network.neighbours(node) {
                sum += points[next] - here;
                degree += 1.0;
            }
            points[node] += sum * (1.0 / degree);
        }
    }
}

/// Spreads the nodes of each spot over a disc, the highest degree in the middle, and separates the discs.
fn spread_spots(network: &Network, nodes: &[NodeId], points: &mut PerNode<Point>) {
    let mut spots: BTreeMap<[i64; 2], Vec<NodeId>> = BTreeMap::new();
    for &node in nodes {
        let spot = [points[node].x, points[node].y].map(|value| (value * SPOTS_PER_GAP).round() as i64);
        spots.entry(spot).or_default().push(node);
    }
    let radius = |count: usize| NODE_RADIUS + offset_in_disc(count - 1, count).length();
    let radii: Vec<f64> = spots.values().map(|members| radius(members.len())).collect();
    let mut centres: Vec<Point> = spots.values().map(|members| points[members[0]]).collect();
    let rounds = separate::rounds_for(centres.len());
    separate(&mut centres, &radii, rounds, &mut Random::new(0, Random::ANCHORED_LAYOUT_STREAM));
    for (mut members, centre) in spots.into_values().zip(centres) {
        members.sort_by_key(|&node| Reverse(network.neighbours(node).count()));
        for (i, &node) in members.iter().enumerate() {
            points[node] = centre + offset_in_disc(i, members.len());
        }
    }
}

/// The `i`th of `count` points about 1 apart round the origin: a ring of a few, or a sunflower spiral.
fn offset_in_disc(i: usize, count: usize) -> Point {
    /// The angle of a ring's first point, in radians.
    const RING_START: f64 = 0.6;
    /// Puts neighbouring points of the spiral about 1 apart.
    const SPIRAL_SCALE: f64 = 0.6;
    let step = TAU / count as f64;
    match count {
        1 => Point::default(),
        2..=6 => Point::polar(NODE_RADIUS / libm::sin(step / 2.0), RING_START + step * i as f64),
        _ => Point::polar(SPIRAL_SCALE * (i as f64 + 0.5).sqrt(), GOLDEN_ANGLE * i as f64),
    }
}

/// Moves `block` under the left corner of `picture`, and shrinks it if it would take much of the view.
fn move_below(picture: &[Point], block: &mut [Point]) {
    let Range { start: left, end: right } = range_without_outliers(picture.iter().map(|point| point.x));
    let Range { start: top, end: bottom } = range_without_outliers(picture.iter().map(|point| point.y));
    let bounds = Bounds::of(block);
    let height = (BLOCK_HEIGHT * (bottom - top).max((right - left) / ASPECT)).max(LEAST_BLOCK_ROOM);
    let scale = (height / bounds.size().y.max(bounds.size().x / BLOCK_ASPECT)).min(1.0);
    // An outlier that lies over the block pushes it further down.
    let columns = left - 1.0..left + scale * bounds.size().x + 1.0;
    let lowest =
        picture.iter().filter(|point| columns.contains(&point.x)).map(|point| point.y).fold(bottom, f64::max);
    let corner = Point { x: left, y: lowest + (BLOCK_MARGIN * height).max(LEAST_BLOCK_ROOM) };
    for point in block {
        *point = corner + (*point - bounds.low) * scale;
    }
}

fn range_without_outliers(values: impl Iterator<Item = f64>) -> Range<f64> {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    let outliers = values.len() / NODES_PER_OUTLIER;
    values[outliers]..values[values.len() - 1 - outliers]
}
