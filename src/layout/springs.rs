//! Springs and repulsion, for large graphs in which every node is a few hops from every other.
//!
//! Stress smears the clusters of such a graph over each other. Here links draw each cluster
//! together, and the clusters push each other apart.

use std::f64::consts::FRAC_1_SQRT_2;

use super::geometry::Point;
use super::graph::Graph;
use crate::model::{NodeId, PerNode, Random};

/// How far repulsion stretches a node's links, in a layout of radius about 1.
const REPULSION: f64 = 0.2;
/// The pull to the middle, against repulsion. It keeps outliers from shrinking the picture.
const GRAVITY: f64 = 0.8;
/// The nodes that stand for all the others in one round of repulsion.
const SAMPLE_SIZE: usize = 64;
/// The squared distance within which repulsion fades, or a sampled node would throw its
/// close neighbours far away.
const SOFTENING: f64 = 0.002;

/// A sampled node, where it was when the round began.
struct Body {
    point: Point,
    mass: f64,
}

/// Improves a layout that surrounds the origin. The result has no particular scale.
pub fn settle(graph: &Graph, radii: &[f64], points: &mut PerNode<Point>, rounds: usize, random: &mut Random) {
    let mass: PerNode<f64> = radii.iter().map(|radius| radius * radius).collect();
    // Each node shares its mass among its links, and a link is as stiff as the larger of its two shares.
    // So a link between two hubs of high degree is slack.
    let mass_per_link: PerNode<f64> =
        graph.nodes().map(|node| mass[node] / graph.neighbours[node].len() as f64).collect();
    scale_to_unit_disc(points);
    let mut order: Vec<NodeId> = graph.nodes().collect();
    for round in 0..rounds {
        // Steps are whole in the first half of the rounds, and then shrink to nothing.
        let step = (2.0 * (1.0 - round as f64 / rounds as f64)).min(1.0);
        random.shuffle(&mut order);
        let sample: Vec<Body> = order
            .iter()
            .take(SAMPLE_SIZE)
            .map(|&node| Body { point: points[node], mass: mass[node] })
            .collect();
        let sampled_mass: f64 = sample.iter().map(|body| body.mass).sum();
        for &node in &order {
            let here = points[node];
            let mut push = Point::default();
            for body in &sample {
                let offset = here - body.point;
                push += offset * (body.mass / (offset.dot(offset) + SOFTENING));
            }
            let mut force = (push * (1.0 / sampled_mass) - here * GRAVITY) * (REPULSION * mass[node]);
            let mut total_stiffness = 0.0;
            for &next in &graph.neighbours[node] {
                let stiffness = mass_per_link[node].max(mass_per_link[next]);
                force += (points[next] - here) * stiffness;
                total_stiffness += stiffness;
            }
            points[node] += force * (step / total_stiffness);
        }
    }
}

/// Gives the points the mean square distance from the origin of an evenly filled disc of radius 1.
fn scale_to_unit_disc(points: &mut [Point]) {
    let spread = (points.iter().map(|point| point.dot(*point)).sum::<f64>() / points.len() as f64).sqrt();
    for point in points {
        *point = *point * (FRAC_1_SQRT_2 / spread);
    }
}
