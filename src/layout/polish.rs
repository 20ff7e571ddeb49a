//! Local search on what the eye minds in a small picture: crossings, crowded nodes, and links that
//! pass under a node. Stress sees none of these. A picture without such flaws is left as it is.

use super::ASPECT;
use super::geometry::{Bounds, Point, beside, crosses};
use super::graph::Graph;
use super::separate::TOLERANCE;
use crate::model::Random;

// Penalties, where a crossing costs 1.
const CROWDING: f64 = 12.0;
const GRAZING: f64 = 4.0;
const STRETCHING: f64 = 0.25;
const STRETCHING_A_LEAF: f64 = 1.0;

const ROUNDS: std::ops::RangeInclusive<usize> = 15..=300;

struct Picture<'a> {
    graph: &'a Graph,
    radii: &'a [f64],
    /// Links prefer the lengths that they have here.
    start: Vec<Point>,
    points: &'a mut [Point],
}

/// Tries random moves within the frame, ever shorter, for about `budget` tests of a pair of things.
/// Does nothing if that is too few to help.
pub fn polish(graph: &Graph, radii: &[f64], points: &mut [Point], budget: usize, random: &mut Random) {
    let (nodes, links) = (graph.node_count(), graph.links.len());
    let rounds = (budget / (nodes + 2 * links) / (nodes + links)).min(*ROUNDS.end());
    if !ROUNDS.contains(&rounds) {
        return;
    }
    let rims = Bounds::of_discs(points, radii);
    let half = (rims.size().x / ASPECT).max(rims.size().y) / 2.0;
    let within_frame = |point: Point, radius: f64| {
        let room = Point { x: half * ASPECT - radius, y: half - radius };
        Bounds { low: rims.centre() - room, high: rims.centre() + room }.clamp(point)
    };
    let picture = Picture { graph, radii, start: points.to_vec(), points };
    for round in 0..rounds {
        let left = 1.0 - round as f64 / rounds as f64;
        for (node, &radius) in radii.iter().enumerate() {
            let mut best = picture.penalty(node, f64::INFINITY);
            for _ in 0..3 {
                let from = picture.points[node];
                let reach = 0.1 + 6.0 * left * left * random.unit();
                picture.points[node] = within_frame(from + Point::random(random) * reach, radius);
                match picture.penalty(node, best) {
                    penalty if penalty < best => best = penalty,
                    _ => picture.points[node] = from,
                }
            }
        }
    }
}

impl Picture<'_> {
    /// Every penalty that depends on where `node` is. Stops adding once it has reached `enough`.
    fn penalty(&self, node: usize, enough: f64) -> f64 {
        let (here, radius) = (self.points[node], self.radii[node]);
        let neighbours = || self.graph.neighbours[node].iter().map(|&next| next as usize);
        let lines = || self.graph.links.iter().map(|ends| ends.map(|end| self.points[end as usize]));
        let mut sum: f64 = neighbours().map(|next| self.stretching(node, next)).sum();
        for (other, (&point, other_radius)) in self.points.iter().zip(self.radii).enumerate() {
            let (offset, wanted) = (point - here, radius + other_radius);
            if offset.dot(offset) < wanted * wanted && other != node {
                let kept = offset.length() / wanted;
                if kept < TOLERANCE {
                    return f64::INFINITY;
                }
                sum += CROWDING * (1.0 - kept) * (1.0 - kept);
            }
        }
        if sum < enough {
            sum += lines().map(|line| grazing(here, radius, line)).sum::<f64>();
        }
        for next in neighbours() {
            if sum >= enough {
                break;
            }
            let line = [here, self.points[next]];
            sum += lines().filter(|&other| crosses(line, other)).count() as f64;
            sum +=
                self.points.iter().zip(self.radii).map(|(&p, &radius)| grazing(p, radius, line)).sum::<f64>();
        }
        sum
    }

    fn stretching(&self, a: usize, b: usize) -> f64 {
        let rest = (self.start[a] - self.start[b]).length();
        let change = (self.points[a] - self.points[b]).length() - rest;
        let leaf = [a, b].iter().any(|&end| self.graph.neighbours[end].len() == 1);
        change * change / rest * if leaf { STRETCHING_A_LEAF } else { STRETCHING }
    }
}

fn grazing(centre: Point, radius: f64, line: [Point; 2]) -> f64 {
    beside(centre, line, radius).map_or(0.0, |distance| {
        let depth = 1.0 - distance / radius;
        GRAZING * depth * depth
    })
}
