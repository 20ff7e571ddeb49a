//! Lays out one connected piece.

use super::ASPECT;
use super::fans::Skeleton;
use super::geometry::{Bounds, Point};
use super::graph::Graph;
use super::polish::polish;
use super::separate::separate;
use super::springs::settle;
use super::stress::Stress;
use crate::model::Random;

const STREAM: u32 = 3;
/// The most of a picture that the nodes' discs should cover.
const FILL: f64 = 0.45;
/// Up to this many nodes in a skeleton, polishing does more for it than springs do.
const SMALL: usize = 100;

/// How hard each stage tries. It follows the size of the whole network and never the clock, so that
/// the picture is repeatable and many small pieces take no longer than one large one.
struct Effort {
    pivots: usize,
    starts: usize,
    settling_rounds: usize,
    separating_rounds: usize,
    polishing_budget: usize,
}

impl Effort {
    fn new(piece: &Graph, network_nodes: usize) -> Self {
        let size = piece.node_count() + piece.links.len();
        let budget = 12_000_000 / network_nodes * piece.node_count();
        Self {
            pivots: (1_000_000 / network_nodes).clamp(24, 200),
            starts: (budget / 25 / size / size).clamp(1, 12),
            settling_rounds: (3_000_000 / network_nodes).clamp(20, 250),
            separating_rounds: (600_000 / network_nodes).clamp(4, 60),
            polishing_budget: budget,
        }
    }
}

/// Positions around the origin, with the long axis horizontal.
pub fn draw(graph: &Graph, network_nodes: usize) -> Vec<Point> {
    if graph.node_count() <= 2 {
        return (0..graph.node_count()).map(|i| Point { x: 1.3 * i as f64, y: 0.0 }).collect();
    }
    let effort = Effort::new(graph, network_nodes);
    let random = &mut Random::new(0, STREAM);
    let skeleton = Skeleton::of(graph);
    let radii = skeleton.radii();
    let mut stress = Stress::new(&skeleton.graph, &radii, effort.pivots, random);
    let starts = (0..effort.starts).map(|_| {
        let mut hubs = stress.minimise(random);
        level(&mut hubs, &radii);
        if hubs.len() > SMALL && crowding(&hubs, &radii) > 1.0 {
            settle(&skeleton.graph, &radii, &mut hubs, effort.settling_rounds, random);
        }
        level(&mut hubs, &radii);
        make_room(&mut hubs, &radii);
        separate(&mut hubs, &radii, effort.separating_rounds, random);
        polish(&skeleton.graph, &radii, &mut hubs, effort.polishing_budget / effort.starts, random);
        skeleton.fan_out(&hubs)
    });
    // Counting crossings is quadratic, and `reduce` does none for a single start.
    let best = starts.reduce(|a, b| if clutter(graph, &b) < clutter(graph, &a) { b } else { a });
    let mut points = best.unwrap_or_default();
    let radii = vec![0.5; points.len()];
    separate(&mut points, &radii, effort.separating_rounds / 4, random);
    polish(graph, &radii, &mut points, effort.polishing_budget, random);
    points
}

/// Grows with the crossings, and with how far the picture must shrink to fit the frame.
fn clutter(graph: &Graph, points: &[Point]) -> f64 {
    let size = Bounds::of(points).size();
    let width = size.x.max(size.y * ASPECT);
    (graph.crossings(points) + 1) as f64 * width * width
}

/// The mean of `value` over the discs, weighted by their areas.
fn mean(points: &[Point], radii: &[f64], value: impl Fn(Point) -> f64) -> f64 {
    let sum: f64 = points.iter().zip(radii).map(|(&point, radius)| value(point) * radius * radius).sum();
    sum / radii.iter().map(|radius| radius * radius).sum::<f64>()
}

/// Centres the discs on the origin, and turns their principal axis horizontal.
fn level(points: &mut [Point], radii: &[f64]) {
    let centre = Point { x: mean(points, radii, |p| p.x), y: mean(points, radii, |p| p.y) };
    points.iter_mut().for_each(|point| *point = *point - centre);
    let doubled = Point {
        x: mean(points, radii, |p| p.x * p.x - p.y * p.y),
        y: mean(points, radii, |p| 2.0 * p.x * p.y),
    };
    let axis = Point::polar(1.0, doubled.angle() / 2.0);
    points.iter_mut().for_each(|point| *point = Point { x: axis.dot(*point), y: axis.cross(*point) });
}

/// Enlarges a levelled layout until the discs can fit, and stretches it toward the frame's shape.
fn make_room(points: &mut [Point], radii: &[f64]) {
    let scale = crowding(points, radii).max(1.0);
    points.iter_mut().for_each(|point| *point = *point * scale);
    let size = Bounds::of_discs(points, radii).size();
    let stretch = (ASPECT * size.y / size.x).clamp(1.0 / 1.3, ASPECT);
    let stretch = Point { x: stretch.max(1.0), y: (1.0 / stretch).max(1.0) };
    points.iter_mut().for_each(|point| *point = Point { x: point.x * stretch.x, y: point.y * stretch.y });
}

/// How many times wider a levelled layout must be to have room for its discs.
fn crowding(points: &[Point], radii: &[f64]) -> f64 {
    // Spread evenly over a circle, points have a mean square distance of half its radius squared.
    // The largest disc can lie in the middle, so it needs no room made for it.
    let areas = || radii.iter().map(|radius| radius * radius);
    let needed = (areas().sum::<f64>() - areas().fold(0.0, f64::max)) / FILL / 2.0;
    (needed / mean(points, radii, |p| p.dot(p)).max(f64::MIN_POSITIVE)).sqrt()
}
