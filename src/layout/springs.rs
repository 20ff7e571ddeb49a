//! Springs and repulsion, for large graphs in which every node is a few hops from every other.
//!
//! Stress smears the clusters of such a graph over each other. Here links draw each cluster
//! together, and the clusters push each other apart.

use std::f64::consts::FRAC_1_SQRT_2;

use super::geometry::Point;
use super::graph::Graph;
use crate::model::Random;

/// How far repulsion stretches a node's links, in a layout of radius about 1.
const REPULSION: f64 = 0.2;
/// The pull to the middle, against repulsion. It keeps outliers from shrinking the picture.
const GRAVITY: f64 = 0.8;
/// The nodes that stand for all the others in one round of repulsion.
const SAMPLE: usize = 64;
/// The squared distance within which repulsion fades, so that a sampled neighbour flings nothing.
const SOFTENING: f64 = 0.002;

/// Improves a layout that surrounds the origin. The result has no particular scale.
pub fn settle(graph: &Graph, radii: &[f64], points: &mut [Point], rounds: usize, random: &mut Random) {
    let mass: Vec<f64> = radii.iter().map(|radius| radius * radius).collect();
    // A link is as stiff as its more dependent end needs, so links between hubs are slack.
    let need: Vec<f64> =
        mass.iter().zip(&graph.neighbours).map(|(m, links)| m / links.len() as f64).collect();
    let spread = (points.iter().map(|point| point.dot(*point)).sum::<f64>() / points.len() as f64).sqrt();
    points.iter_mut().for_each(|point| *point = *point * (FRAC_1_SQRT_2 / spread));
    let mut order: Vec<usize> = (0..points.len()).collect();
    for round in 0..rounds {
        let step = (2.0 * (1.0 - round as f64 / rounds as f64)).min(1.0);
        random.shuffle(&mut order);
        let sample: Vec<_> = order.iter().take(SAMPLE).map(|&node| (points[node], mass[node])).collect();
        let sampled_mass: f64 = sample.iter().map(|other| other.1).sum();
        for &node in &order {
            let here = points[node];
            let push = sample.iter().fold(Point::default(), |sum, &(other, mass)| {
                let offset = here - other;
                sum + offset * (mass / (offset.dot(offset) + SOFTENING))
            });
            let mut force = (push * (1.0 / sampled_mass) - here * GRAVITY) * (REPULSION * mass[node]);
            let mut stiffness = 0.0;
            for &next in &graph.neighbours[node] {
                let spring = need[node].max(need[next as usize]);
                force += (points[next as usize] - here) * spring;
                stiffness += spring;
            }
            points[node] += force * (step / stiffness);
        }
    }
}
