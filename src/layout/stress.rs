//! Stress layout: the distance between two nodes in the picture should be that along the links.
//!
//! It is minimised by stochastic gradient descent, after Zheng, Pawar and Goodman, "Graph drawing
//! by stochastic gradient descent". A large graph keeps only the terms of its links and those
//! between each node and a few pivots, which stand for the nodes around them.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::geometry::Point;
use super::graph::Graph;
use crate::model::Random;

const ROUNDS: u32 = 30;
/// Of a link between two nodes of no extent.
const LINK: f64 = 0.7;

/// Two nodes and the distance wanted between them.
struct Term {
    ends: [u32; 2],
    distance: f32,
}

struct Pivot {
    node: usize,
    /// For every node, its distance from the pivot and how hard the pivot holds it there.
    pulls: Vec<(f32, f32)>,
}

pub struct Stress {
    nodes: usize,
    terms: Vec<Term>,
    pivots: Vec<Pivot>,
    longest: f64,
}

impl Stress {
    /// For a connected graph whose nodes are discs of `radii`. Takes every pair if that costs
    /// little more than `pivots` pivots would.
    pub fn new(graph: &Graph, radii: &[f64], pivots: usize, random: &mut Random) -> Self {
        let nodes = graph.node_count();
        let mut stress = Self { nodes, terms: Vec::new(), pivots: Vec::new(), longest: 1.0 };
        if nodes <= 2 * pivots {
            for a in 0..nodes as u32 {
                let row = (0..a).zip(distances(graph, radii, a as usize));
                stress.terms.extend(row.map(|(b, distance)| Term { ends: [a, b], distance }));
            }
        } else {
            let term = |&ends: &[u32; 2]| Term { ends, distance: link_length(radii, ends) };
            stress.terms = graph.links.iter().map(term).collect();
            stress.pivots = choose_pivots(graph, radii, pivots, random);
        }
        let to_pivots = stress.pivots.iter().flat_map(|pivot| &pivot.pulls).map(|pull| pull.0);
        stress.longest =
            stress.terms.iter().map(|term| term.distance).chain(to_pivots).fold(1.0, f32::max).into();
        stress
    }

    /// A local minimum, reached from a random start.
    pub fn minimise(&mut self, random: &mut Random) -> Vec<Point> {
        let mut points: Vec<_> = (0..self.nodes).map(|_| Point::random(random) * self.longest).collect();
        // The first step satisfies any one term in full, and the last barely moves a link.
        let mut step = self.longest * self.longest;
        let decay = libm::pow(0.05 / step, 1.0 / f64::from(ROUNDS - 1));
        for round in 0..ROUNDS {
            random.shuffle(&mut self.pivots);
            for pivot in &self.pivots {
                let centre = points[pivot.node];
                for (point, &(distance, weight)) in points.iter_mut().zip(&pivot.pulls) {
                    *point += correction(*point - centre, distance.into(), step * f64::from(weight));
                }
            }
            // Shuffling costs more than a round does, and a few orders are as good as many.
            if round % 5 == 0 {
                random.shuffle(&mut self.terms);
            }
            for term in &self.terms {
                let ([a, b], distance) = (term.ends.map(|end| end as usize), f64::from(term.distance));
                let shift = correction(points[a] - points[b], distance, step / (distance * distance));
                points[a] += shift * 0.5;
                points[b] += shift * -0.5;
            }
            step *= decay;
        }
        points
    }
}

/// What brings `offset` the share `rate`, at most all, of the way to the length `wanted`.
fn correction(offset: Point, wanted: f64, rate: f64) -> Point {
    offset * (rate.min(1.0) * (wanted / offset.length() - 1.0))
}

fn link_length(radii: &[f64], [a, b]: [u32; 2]) -> f32 {
    (radii[a as usize] + radii[b as usize] + LINK) as f32
}

fn distances(graph: &Graph, radii: &[f64], source: usize) -> Vec<f32> {
    let mut found = vec![f32::INFINITY; graph.node_count()];
    found[source] = 0.0;
    // The bits of positive floats sort as their values do.
    let mut queue = BinaryHeap::from([Reverse((0, source as u32))]);
    // A link's length is a sum over its ends, so the first offer to a node is also its best if
    // nodes take their turn by the distance to their far rim.
    while let Some(Reverse((_, node))) = queue.pop() {
        for &next in &graph.neighbours[node as usize] {
            if found[next as usize].is_infinite() {
                let distance = found[node as usize] + link_length(radii, [node, next]);
                found[next as usize] = distance;
                queue.push(Reverse(((distance + radii[next as usize] as f32).to_bits(), next)));
            }
        }
    }
    found
}

/// Draws each pivot with a chance in proportion to its distance from the earlier ones.
fn choose_pivots(graph: &Graph, radii: &[f64], count: usize, random: &mut Random) -> Vec<Pivot> {
    let mut nearest = vec![(f32::MAX, 0); graph.node_count()];
    let mut rows = Vec::new();
    for pivot in 0..count {
        let mut left = random.unit() * nearest.iter().map(|near| f64::from(near.0)).sum::<f64>();
        let drawn = nearest.iter().position(|near| {
            left -= f64::from(near.0);
            left < 0.0
        });
        let node = drawn.unwrap_or(0);
        let row = distances(graph, radii, node);
        for (near, &distance) in nearest.iter_mut().zip(&row).filter(|(near, distance)| **distance < near.0) {
            *near = (distance, pivot);
        }
        rows.push((node, row));
    }
    let mut regions = vec![Vec::new(); count];
    nearest.into_iter().for_each(|(distance, pivot)| regions[pivot].push(distance.to_bits()));
    let weigh = |((node, row), mut region): ((usize, Vec<f32>), Vec<u32>)| {
        region.sort_unstable();
        // The pivot speaks for the nodes of its region that are nearer to it than halfway.
        let pull = |distance: f32| {
            let members = region.partition_point(|&bits| f32::from_bits(bits) <= distance / 2.0);
            (distance, members as f32 / (distance * distance).max(1.0))
        };
        Pivot { node, pulls: row.into_iter().map(pull).collect() }
    };
    rows.into_iter().zip(regions).map(weigh).collect()
}

#[cfg(test)]
mod tests {
    use petgraph::algo::dijkstra;
    use petgraph::graph::UnGraph;
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::{seeded, small_problem};

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn distances_agree_with_dijkstra(problem in small_problem(20), radii in prop::collection::vec(0.5..9.0, 20)) {
            let links: Vec<_> = problem.network.links().map(|link| link.ends).collect();
            let mut graph = Graph { neighbours: vec![Vec::new(); problem.network.node_count()], links: Vec::new() };
            links.iter().for_each(|&ends| graph.add_link(ends));
            let plain = UnGraph::<(), f32>::from_edges(links.iter().map(|&[a, b]| (a, b, link_length(&radii, [a, b]))));
            let expected = dijkstra(&plain, 0.into(), None, |link| *link.weight());
            for (node, found) in plain.node_indices().zip(distances(&graph, &radii, 0)) {
                prop_assert!((found - expected[&node]).abs() < 1e-3);
            }
        }
    }
}
