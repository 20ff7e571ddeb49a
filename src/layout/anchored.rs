//! Layouts in which some nodes have places of their own, and the rest must fit in with them.

use std::collections::{BTreeMap, VecDeque};

use super::fans::GOLDEN_ANGLE;
use super::geometry::{Bounds, Point};
use super::separate::separate;
use super::{ASPECT, FRAME, mercator, packed, seam};
use crate::model::{Network, NodeId, Random};

const STREAM: u32 = 4;
/// The gap that tells two nodes apart when the frame fills the screen, in the frame's units.
const GAP: f64 = 12.0;
/// The most of the frame that the nodes may cover. A large network gets a smaller gap.
const COVER: f64 = 0.05;
/// A map's gap suits a width between these, in its own units: a campus, and a continent. On a map of
/// the world a gap in proportion would move nodes to other countries.
const MAP_WIDTHS: (f64, f64) = (2.0, 600.0);
const RELAXING_ROUNDS: usize = 40;
/// The most that the pieces without any place add to the picture's height.
const MARGIN_SHARE: f64 = 0.14;

/// In the map's coordinates, from longitudes and latitudes.
pub fn on_map(network: &Network, places: &[Option<Point>]) -> Vec<Point> {
    let mut homes = nearest_places(network, places);
    // Nodes without a home borrow a longitude, which leaves the seam where it is.
    let any = homes.iter().flatten().next().map_or(0.0, |home| home.x);
    let mut longitudes: Vec<_> = homes.iter().map(|home| home.map_or(any, |home| home.x)).collect();
    seam::unroll(&mut longitudes, network.links().map(|link| link.ends.map(|end| end as usize)));
    for (home, longitude) in homes.iter_mut().zip(longitudes) {
        *home = home.map(|home| mercator::project([longitude, home.y])).map(|[x, y]| Point { x, y });
    }
    let width = width(&homes).clamp(MAP_WIDTHS.0, MAP_WIDTHS.1);
    complete(network, places, homes, width)
}

/// In the coordinates of `places`, of which at least two differ.
pub fn on_plane(network: &Network, places: &[Option<Point>]) -> Vec<Point> {
    complete(network, places, nearest_places(network, places), width(places).max(1e-100))
}

/// That of the smallest frame around the points.
fn width(points: &[Option<Point>]) -> f64 {
    let size = Bounds::of(&points.iter().flatten().copied().collect::<Vec<_>>()).size();
    size.x.max(size.y * ASPECT)
}

/// For each node, the place that is fewest links away.
fn nearest_places(network: &Network, places: &[Option<Point>]) -> Vec<Option<Point>> {
    let mut homes = places.to_vec();
    let mut queue: VecDeque<_> = (0..places.len()).filter(|&node| places[node].is_some()).collect();
    while let Some(node) = queue.pop_front() {
        for next in network.neighbours(node as NodeId).map(|next| next as usize) {
            if homes[next].is_none() {
                homes[next] = homes[node];
                queue.push_back(next);
            }
        }
    }
    homes
}

fn complete(
    network: &Network,
    places: &[Option<Point>],
    homes: Vec<Option<Point>>,
    width: f64,
) -> Vec<Point> {
    let (housed, strays): (Vec<_>, Vec<_>) = (0..homes.len()).partition(|&node| homes[node].is_some());
    let gap = GAP.min((COVER * FRAME.x * FRAME.y / homes.len() as f64).sqrt()) * width / FRAME.x;
    let origin = homes.iter().flatten().next().copied().unwrap_or_default();
    let mut points: Vec<_> =
        homes.iter().map(|home| (home.unwrap_or(origin) - origin) * (1.0 / gap)).collect();
    let unplaced: Vec<_> = housed.iter().copied().filter(|&node| places[node].is_none()).collect();
    relax(network, &unplaced, &mut points);
    fan_out(network, &housed, &mut points);
    if !strays.is_empty() {
        let rest: Vec<_> = housed.iter().map(|&node| points[node]).collect();
        let block = packed(network, |node| homes[node].is_none());
        strays.into_iter().zip(below(&rest, block)).for_each(|(node, point)| points[node] = point);
    }
    points.into_iter().map(|point| origin + point * gap).collect()
}

/// Moves each of the nodes to the mean of its neighbours, so that a junction lies between its ends.
fn relax(network: &Network, nodes: &[usize], points: &mut [Point]) {
    let rounds = (20_000_000 / (network.link_count() + 1)).clamp(2, RELAXING_ROUNDS);
    for &node in (0..rounds).flat_map(|_| nodes) {
        let here = points[node];
        let offsets = network.neighbours(node as NodeId).map(|next| points[next as usize] - here);
        let (sum, count) =
            offsets.fold((Point::default(), 0.0), |(sum, count), offset| (sum + offset, count + 1.0));
        points[node] += sum * (1.0 / count);
    }
}

/// Spreads the nodes of each spot over a disc, the best linked in the middle, and parts the discs.
fn fan_out(network: &Network, nodes: &[usize], points: &mut [Point]) {
    let mut spots: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    for &node in nodes {
        let spot = [points[node].x, points[node].y].map(|at| (at * 8.0).round() as i64);
        spots.entry(spot).or_default().push(node);
    }
    let mut centres: Vec<_> = spots.values().map(|members| points[members[0]]).collect();
    let radii: Vec<_> =
        spots.values().map(|members| 0.5 + seat(members.len() - 1, members.len()).length()).collect();
    let rounds = (600_000 / centres.len()).clamp(4, 60);
    separate(&mut centres, &radii, rounds, &mut Random::new(0, STREAM));
    for (mut members, centre) in spots.into_values().zip(centres) {
        members.sort_by_key(|&node| std::cmp::Reverse(network.neighbours(node as NodeId).count()));
        members.iter().enumerate().for_each(|(i, &node)| points[node] = centre + seat(i, members.len()));
    }
}

/// The `i`th of `count` points about 1 apart round the origin: a ring of a few, or a sunflower.
fn seat(i: usize, count: usize) -> Point {
    let turn = std::f64::consts::TAU / count as f64;
    match count {
        1 => Point::default(),
        2..=6 => Point::polar(0.5 / libm::sin(turn / 2.0), 0.6 + turn * i as f64),
        _ => Point::polar(0.6 * (i as f64 + 0.5).sqrt(), GOLDEN_ANGLE * i as f64),
    }
}

/// Sets a block under the left corner of most of the `rest`, shrunk if it would take much of the picture.
fn below(rest: &[Point], block: Vec<Point>) -> impl Iterator<Item = Point> + use<> {
    // The first view may leave out a few far nodes, and should still have the block.
    let most = |axis: fn(&Point) -> f64| {
        let mut values: Vec<_> = rest.iter().map(axis).collect();
        values.sort_by(f64::total_cmp);
        (values[rest.len() / 50], values[rest.len() - 1 - rest.len() / 50])
    };
    let ((left, right), (top, bottom)) = (most(|point| point.x), most(|point| point.y));
    let own = Bounds::of(&block);
    let height = (MARGIN_SHARE * (bottom - top).max((right - left) / ASPECT)).max(2.0);
    let scale = (height / own.size().y.max(own.size().x / 5.0)).min(1.0);
    let above =
        rest.iter().filter(|point| (left - 1.0..left + scale * own.size().x + 1.0).contains(&point.x));
    let bottom = above.map(|point| point.y).fold(bottom, f64::max);
    let corner = Point { x: left, y: bottom + (0.3 * height).max(2.0) };
    block.into_iter().map(move |point| corner + (point - own.low) * scale)
}
