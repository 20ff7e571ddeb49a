//! Draws one connected component.
//!
//! Its leaves are set aside, and each other node becomes a disc with room for its leaves. The discs are
//! placed by stress, and by springs if that leaves them crowded. Then the leaves are fanned out, overlaps
//! are removed, and a local search takes out crossings. A small component gets several random starts.

use super::fans::{LINK_LENGTH, Skeleton};
use super::frame::{self, ASPECT};
use super::geometry::{Bounds, NODE_RADIUS, Point};
use super::graph::Graph;
use super::polish::polish;
use super::separate::{self, separate};
use super::springs;
use super::stress::Stress;
use crate::model::{PerNode, Random};

/// The most of a picture that the nodes' discs should cover.
const MOST_COVERED: f64 = 0.45;
/// Up to this many nodes in a skeleton, polishing does more for it than springs do.
const MOST_NODES_WITHOUT_SPRINGS: usize = 100;
/// A picture that is too flat for the frame is made at most this many times taller.
const MOST_HEIGHTENING: f64 = 1.3;

// Each stage has this much work for the whole network, which keeps it to a fraction of a second.
/// In nodes times pivots.
const STRESS_BUDGET: usize = 1_000_000;
/// In nodes times rounds.
const SPRING_BUDGET: usize = 3_000_000;
/// In tests of a pair of nodes or links.
const POLISH_BUDGET: usize = 12_000_000;
/// A start is worth making only if its share of the budget can test every pair this many times.
const POLISH_PASSES_PER_START: usize = 25;

/// How hard each stage tries. It follows the size of the whole network and never the clock, so that
/// the picture is repeatable and many small components take no longer than one large one.
struct Effort {
    pivots: usize,
    starts: usize,
    spring_rounds: usize,
    separating_rounds: usize,
    polish_budget: usize,
}

impl Effort {
    fn new(component: &Graph, network_nodes: usize) -> Self {
        let size = component.node_count() + component.links.len();
        let polish_budget = POLISH_BUDGET / network_nodes * component.node_count();
        Self {
            pivots: (STRESS_BUDGET / network_nodes).clamp(24, 200),
            starts: (polish_budget / POLISH_PASSES_PER_START / size / size).clamp(1, 12),
            spring_rounds: (SPRING_BUDGET / network_nodes).clamp(20, 250),
            separating_rounds: separate::rounds_for(network_nodes),
            polish_budget,
        }
    }
}

/// Positions around the origin, with the long axis horizontal.
pub fn draw(graph: &Graph, network_nodes: usize) -> PerNode<Point> {
    if graph.node_count() <= 2 {
        return graph.nodes().map(|node| Point { x: LINK_LENGTH * f64::from(node), y: 0.0 }).collect();
    }
    let effort = Effort::new(graph, network_nodes);
    let random = &mut Random::new(0, Random::FORCE_LAYOUT_STREAM);
    let skeleton = Skeleton::of(graph);
    let radii = skeleton.radii();
    let mut stress = Stress::new(&skeleton.graph, &radii, effort.pivots, random);
    let starts = (0..effort.starts).map(|_| {
        let mut hubs = stress.minimise(random);
        align(&mut hubs, &radii);
        if hubs.len() > MOST_NODES_WITHOUT_SPRINGS && crowding(&hubs, &radii) > 1.0 {
            springs::settle(&skeleton.graph, &radii, &mut hubs, effort.spring_rounds, random);
        }
        align(&mut hubs, &radii);
        make_room(&mut hubs, &radii);
        separate(&mut hubs, &radii, effort.separating_rounds, random);
        polish(&skeleton.graph, &radii, &mut hubs, effort.polish_budget / effort.starts, random);
        skeleton.fan_out(&hubs)
    });
    // Counting crossings is quadratic, and `reduce` does none for a single start.
    let best = starts.reduce(|a, b| if clutter(graph, &b) < clutter(graph, &a) { b } else { a });
    let mut points = best.unwrap_or_default();
    let radii = PerNode::filled(NODE_RADIUS, points.len());
    separate(&mut points, &radii, effort.separating_rounds / 4, random);
    polish(graph, &radii, &mut points, effort.polish_budget, random);
    points
}

/// Grows with the crossings, and with how far the picture must shrink to fit the frame.
fn clutter(graph: &Graph, points: &PerNode<Point>) -> f64 {
    let width = frame::width_around(points);
    (graph.crossings(points) + 1) as f64 * width * width
}

/// The mean of `value` over the discs, weighted by their areas.
fn mean(points: &[Point], radii: &[f64], value: impl Fn(Point) -> f64) -> f64 {
    let sum: f64 = points.iter().zip(radii).map(|(&point, radius)| value(point) * radius * radius).sum();
    sum / radii.iter().map(|radius| radius * radius).sum::<f64>()
}

/// Centres the discs on the origin, and turns their principal axis horizontal.
fn align(points: &mut [Point], radii: &[f64]) {
    let centre = Point { x: mean(points, radii, |p| p.x), y: mean(points, radii, |p| p.y) };
    for point in points.iter_mut() {
        *point = *point - centre;
    }
    // Squared as complex numbers, the points have a mean at twice the angle of the principal axis.
    let mean_square = Point {
        x: mean(points, radii, |p| p.x * p.x - p.y * p.y),
        y: mean(points, radii, |p| 2.0 * p.x * p.y),
    };
    let axis = Point::polar(1.0, mean_square.angle() / 2.0);
    for point in points {
        *point = Point { x: axis.dot(*point), y: axis.cross(*point) };
    }
}

/// Enlarges an aligned layout until the discs can fit, and stretches it toward the frame's shape.
fn make_room(points: &mut [Point], radii: &[f64]) {
    let scale = crowding(points, radii).max(1.0);
    for point in points.iter_mut() {
        *point = *point * scale;
    }
    let size = Bounds::of_discs(points, radii).size();
    let widening = (ASPECT * size.y / size.x).clamp(1.0 / MOST_HEIGHTENING, ASPECT);
    for point in points {
        point.x *= widening.max(1.0);
        point.y *= (1.0 / widening).max(1.0);
    }
}

/// How many times wider an aligned layout must be to have room for its discs.
fn crowding(points: &[Point], radii: &[f64]) -> f64 {
    // Spread evenly over a circle, points have a mean square distance of half its radius squared.
    // The largest disc can lie in the middle, so it needs no room made for it.
    let areas = || radii.iter().map(|radius| radius * radius);
    let needed = (areas().sum::<f64>() - areas().fold(0.0, f64::max)) / MOST_COVERED / 2.0;
    (needed / mean(points, radii, |p| p.dot(p)).max(f64::MIN_POSITIVE)).sqrt()
}
