//! Local search against the flaws of a small picture: crossings, crowded nodes, and links that pass
//! under a node. Stress measures none of these. A picture without such flaws is left as it is.

use super::frame::ASPECT;
use super::geometry::{Bounds, Point, crosses, distance_beside};
use super::graph::Graph;
use super::separate::LEAST_DISTANCE;
use crate::model::{NodeId, PerNode, Random};

// Penalties, where a crossing costs 1.
/// For two discs that overlap.
const CROWDING: f64 = 12.0;
/// For a link that passes through a disc.
const GRAZING: f64 = 4.0;
/// For a link that changes its length.
const STRETCHING: f64 = 0.25;
/// The same for the link to a leaf, which should stay in its fan.
const STRETCHING_A_LEAF: f64 = 1.0;

/// Fewer rounds than this do not help, and none are made.
const FEWEST_ROUNDS: usize = 15;
const MOST_ROUNDS: usize = 300;
/// How many moves each node tries in a round.
const MOVES_PER_ROUND: usize = 3;
/// A move goes at most this far in the last round.
const SHORTEST_REACH: f64 = 0.1;
/// It can go this much further in the first round.
const EXTRA_REACH: f64 = 6.0;

struct Picture<'a> {
    graph: &'a Graph,
    radii: &'a PerNode<f64>,
    /// The points before polishing. Links prefer the lengths that they have here.
    start: PerNode<Point>,
    points: &'a mut PerNode<Point>,
}

/// Tries ever shorter random moves of single nodes, and keeps those that lower the penalty. `budget` is
/// about how many pairs of nodes or links it may test.
pub fn polish(
    graph: &Graph,
    radii: &PerNode<f64>,
    points: &mut PerNode<Point>,
    budget: usize,
    random: &mut Random,
) {
    let nodes = graph.node_count();
    let links = graph.links.len();
    let rounds = (budget / (nodes + 2 * links) / (nodes + links)).min(MOST_ROUNDS);
    if rounds < FEWEST_ROUNDS {
        return;
    }
    // No disc may leave the box of the frame's shape that holds them all, or the picture would shrink.
    let bounds = Bounds::of_discs(points, radii);
    let half_height = (bounds.size().x / ASPECT).max(bounds.size().y) / 2.0;
    let within_frame = |point: Point, radius: f64| {
        let room = Point { x: half_height * ASPECT - radius, y: half_height - radius };
        Bounds { low: bounds.centre() - room, high: bounds.centre() + room }.clamp(point)
    };
    let picture = Picture { graph, radii, start: points.clone(), points };
    for round in 0..rounds {
        let remaining = 1.0 - round as f64 / rounds as f64;
        for node in graph.nodes() {
            let mut best = picture.penalty(node, f64::INFINITY);
            for _ in 0..MOVES_PER_ROUND {
                let from = picture.points[node];
                let reach = SHORTEST_REACH + EXTRA_REACH * remaining * remaining * random.unit();
                picture.points[node] = within_frame(from + Point::random(random) * reach, radii[node]);
                let penalty = picture.penalty(node, best);
                if penalty < best {
                    best = penalty;
                } else {
                    picture.points[node] = from;
                }
            }
        }
    }
}

impl Picture<'_> {
    /// The sum of the penalties that depend on where `node` is. Stops adding once it has reached `cutoff`.
    fn penalty(&self, node: NodeId, cutoff: f64) -> f64 {
        let here = self.points[node];
        let radius = self.radii[node];
        let neighbours = &self.graph.neighbours[node];
        let discs = || self.points.iter().zip(self.radii);
        let segments = || self.graph.segments(self.points);

        let mut sum: f64 = neighbours.iter().map(|&next| self.stretching(node, next)).sum();
        for (other, (&point, other_radius)) in discs().enumerate() {
            let offset = point - here;
            let wanted = radius + other_radius;
            if offset.dot(offset) < wanted * wanted && other as NodeId != node {
                let share = offset.length() / wanted;
                if share < LEAST_DISTANCE {
                    return f64::INFINITY;
                }
                sum += CROWDING * (1.0 - share) * (1.0 - share);
            }
        }
        if sum < cutoff {
            sum += segments().map(|segment| grazing(here, radius, segment)).sum::<f64>();
        }
        for &next in neighbours {
            if sum >= cutoff {
                break;
            }
            let segment = [here, self.points[next]];
            sum += segments().filter(|&other| crosses(segment, other)).count() as f64;
            sum += discs().map(|(&centre, &radius)| grazing(centre, radius, segment)).sum::<f64>();
        }
        sum
    }

    fn stretching(&self, a: NodeId, b: NodeId) -> f64 {
        let preferred = (self.start[a] - self.start[b]).length();
        let change = (self.points[a] - self.points[b]).length() - preferred;
        let weight =
            if self.graph.is_leaf(a) || self.graph.is_leaf(b) { STRETCHING_A_LEAF } else { STRETCHING };
        change * change / preferred * weight
    }
}

fn grazing(centre: Point, radius: f64, segment: [Point; 2]) -> f64 {
    distance_beside(centre, segment, radius).map_or(0.0, |distance| {
        let depth = 1.0 - distance / radius;
        GRAZING * depth * depth
    })
}
