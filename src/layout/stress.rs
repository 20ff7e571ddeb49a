//! Stress layout: the distance between two nodes in the picture should be that along the links.
//!
//! It is minimised by stochastic gradient descent, after Zheng, Pawar and Goodman, "Graph drawing
//! by stochastic gradient descent". A large graph keeps only the terms of its links and those
//! between each node and a few pivots, which stand for the nodes around them.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::geometry::Point;
use super::graph::Graph;
use crate::model::{NodeId, PerNode, Random};

const ROUNDS: u32 = 30;
/// Shuffling the terms costs more than a round does, and a few orders are as good as many.
const ROUNDS_PER_SHUFFLE: u32 = 5;
/// The step size of the last round, which barely moves a link.
const LAST_STEP: f64 = 0.05;
/// The length that a link should have between the rims of its two discs.
const LINK_BETWEEN_RIMS: f64 = 0.7;

/// Two nodes and the distance wanted between them.
struct Term {
    ends: [NodeId; 2],
    distance: f32,
}

struct Pivot {
    node: NodeId,
    terms: PerNode<PivotTerm>,
}

/// The distance wanted between a pivot and a node, and how much that counts.
struct PivotTerm {
    distance: f32,
    weight: f32,
}

pub struct Stress {
    node_count: usize,
    terms: Vec<Term>,
    pivots: Vec<Pivot>,
    /// The greatest distance in any term.
    longest: f64,
}

impl Stress {
    /// For a connected graph whose nodes are discs of `radii`. Takes every pair if that costs
    /// little more than `pivot_count` pivots would.
    pub fn new(graph: &Graph, radii: &PerNode<f64>, pivot_count: usize, random: &mut Random) -> Self {
        let mut terms = Vec::new();
        let mut pivots = Vec::new();
        if graph.node_count() <= 2 * pivot_count {
            for a in graph.nodes() {
                let from_a = distances(graph, radii, a);
                terms.extend((0..a).map(|b| Term { ends: [a, b], distance: from_a[b] }));
            }
        } else {
            terms.extend(graph.links.iter().map(|&ends| Term { ends, distance: link_length(radii, ends) }));
            pivots = choose_pivots(graph, radii, pivot_count, random);
        }
        let to_pivots = pivots.iter().flat_map(|pivot| &pivot.terms).map(|term| term.distance);
        let longest = terms.iter().map(|term| term.distance).chain(to_pivots).fold(1.0, f32::max);
        Self { node_count: graph.node_count(), terms, pivots, longest: longest.into() }
    }

    /// A local minimum, reached from a random start.
    pub fn minimise(&mut self, random: &mut Random) -> PerNode<Point> {
        let mut points: PerNode<Point> =
            (0..self.node_count).map(|_| Point::random(random) * self.longest).collect();
        // The first step is large enough to satisfy any one term in full.
        let mut step = self.longest * self.longest;
        let decay = libm::pow(LAST_STEP / step, 1.0 / f64::from(ROUNDS - 1));
        for round in 0..ROUNDS {
            random.shuffle(&mut self.pivots);
            for pivot in &self.pivots {
                let centre = points[pivot.node];
                for (point, term) in points.iter_mut().zip(&pivot.terms) {
                    *point +=
                        correction(*point - centre, term.distance.into(), step * f64::from(term.weight));
                }
            }
            if round % ROUNDS_PER_SHUFFLE == 0 {
                random.shuffle(&mut self.terms);
            }
            for term in &self.terms {
                let [a, b] = term.ends;
                let distance = f64::from(term.distance);
                let shift = correction(points[a] - points[b], distance, step / (distance * distance));
                points[a] += shift * 0.5;
                points[b] += shift * -0.5;
            }
            step *= decay;
        }
        points
    }
}

/// What to add to `offset` to bring its length toward `wanted`. A `rate` of 1 or more goes all the way.
fn correction(offset: Point, wanted: f64, rate: f64) -> Point {
    offset * (rate.min(1.0) * (wanted / offset.length() - 1.0))
}

fn link_length(radii: &PerNode<f64>, [a, b]: [NodeId; 2]) -> f32 {
    (radii[a] + radii[b] + LINK_BETWEEN_RIMS) as f32
}

/// Dijkstra's algorithm, with nodes queued by the distance to their far rim. A link's length is a sum
/// over its ends, so in that order the first path found to a node is also the shortest.
fn distances(graph: &Graph, radii: &PerNode<f64>, source: NodeId) -> PerNode<f32> {
    let mut distances = PerNode::filled(f32::INFINITY, graph.node_count());
    distances[source] = 0.0;
    let mut queue = BinaryHeap::from([Reverse((0, source))]);
    while let Some(Reverse((_, node))) = queue.pop() {
        for &next in &graph.neighbours[node] {
            if distances[next].is_infinite() {
                distances[next] = distances[node] + link_length(radii, [node, next]);
                let to_far_rim = distances[next] + radii[next] as f32;
                // The bits of positive floats sort as their values do.
                queue.push(Reverse((to_far_rim.to_bits(), next)));
            }
        }
    }
    distances
}

/// The pivot that is nearest to a node, by its place among the pivots.
#[derive(Clone, Copy)]
struct Nearest {
    pivot: usize,
    distance: f32,
}

/// Draws each pivot with a chance in proportion to its distance from the earlier ones.
fn choose_pivots(graph: &Graph, radii: &PerNode<f64>, count: usize, random: &mut Random) -> Vec<Pivot> {
    let mut nearest = PerNode::filled(Nearest { pivot: 0, distance: f32::MAX }, graph.node_count());
    let mut searches = Vec::new();
    for pivot in 0..count {
        let node = draw_by_distance(&nearest, random);
        let from_pivot = distances(graph, radii, node);
        for (nearest, &distance) in nearest.iter_mut().zip(&from_pivot) {
            if distance < nearest.distance {
                *nearest = Nearest { pivot, distance };
            }
        }
        searches.push((node, from_pivot));
    }
    // A pivot's region is the nodes that are nearest to it, and only their distances are needed.
    let mut regions = vec![Vec::new(); count];
    for nearest in &nearest {
        regions[nearest.pivot].push(nearest.distance);
    }
    let pivots = searches.into_iter().zip(regions);
    pivots.map(|((node, from_pivot), region)| Pivot::new(node, &from_pivot, region)).collect()
}

fn draw_by_distance(nearest: &PerNode<Nearest>, random: &mut Random) -> NodeId {
    let total: f64 = nearest.iter().map(|nearest| f64::from(nearest.distance)).sum();
    let mut remaining = random.unit() * total;
    for node in nearest.ids() {
        remaining -= f64::from(nearest[node].distance);
        if remaining < 0.0 {
            return node;
        }
    }
    0
}

impl Pivot {
    /// Toward each node, the pivot stands for the nodes of its region that are at most half as far from it.
    fn new(node: NodeId, distances: &[f32], mut region: Vec<f32>) -> Self {
        region.sort_unstable_by_key(|distance| distance.to_bits());
        let term = |&distance: &f32| {
            let represented = region.partition_point(|&member| member <= distance / 2.0);
            PivotTerm { distance, weight: represented as f32 / (distance * distance).max(1.0) }
        };
        Self { node, terms: distances.iter().map(term).collect() }
    }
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
            let radii = PerNode::from(radii);
            let links: Vec<_> = problem.network.links().map(|link| link.ends).collect();
            let mut graph = Graph { neighbours: PerNode::filled(Vec::new(), problem.network.node_count()), links: Vec::new() };
            links.iter().for_each(|&ends| graph.add_link(ends));
            let plain = UnGraph::<(), f32>::from_edges(links.iter().map(|&[a, b]| (a, b, link_length(&radii, [a, b]))));
            let expected = dijkstra(&plain, 0.into(), None, |link| *link.weight());
            for (node, found) in plain.node_indices().zip(&distances(&graph, &radii, 0)) {
                prop_assert!((found - expected[&node]).abs() < 1e-3);
            }
        }
    }
}
