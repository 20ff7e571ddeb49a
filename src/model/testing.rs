//! Random small scenarios and a slow, obvious pricer, for the tests of every algorithm.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

use super::{
    Attribute, Bandwidth, Endpoint, Hoses, Instance, LinkAttributes, LinkId, Metric, NetworkBuilder, NodeId,
    Price, Problem,
};

/// The folder of real maps, which may not be redistributed.
pub fn corpus() -> std::path::PathBuf {
    std::env::var_os("HOSELAB_CORPUS").expect("HOSELAB_CORPUS names the folder of real maps").into()
}

/// The same `cases` inputs on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2007), failure_persistence: None, ..Config::default() }
}

/// Nodes `0..nodes`; links as (end, end, price); endpoints as (node, ingress, egress).
pub fn problem(nodes: u32, links: &[(u32, u32, u32)], endpoints: &[(u32, u32, u32)]) -> Problem {
    let mut builder = NetworkBuilder::default();
    for node in 0..nodes {
        builder.node(&node.to_string()).unwrap();
    }
    for &(a, b, price) in links {
        builder.link(a, b, Some(Price::new(price.into()).unwrap())).unwrap();
    }
    let mbps = |value: u32| Bandwidth::from_mbps(value.into()).unwrap();
    let endpoints =
        endpoints.iter().map(|&(node, i, e)| Endpoint { node, ingress: mbps(i), egress: mbps(e) });
    Problem {
        network: builder.finish().unwrap(),
        endpoints: endpoints.collect(),
        metric: Metric::Weight,
        ..Problem::default()
    }
}

/// Each attribute unknown, or from 0 to the limit in thousandths.
pub fn link_attributes() -> impl Strategy<Value = LinkAttributes> {
    let thousandths = prop_oneof![0..3u64, 0..5_000u64, 0..1_000_000_000_000u64];
    vec(proptest::option::of(thousandths), Attribute::ALL.len()).prop_map(|values| {
        let mut attributes = LinkAttributes::default();
        for (attribute, value) in Attribute::ALL.into_iter().zip(values) {
            attributes.set(attribute, value.map(|value| value as f64 / 1e3)).unwrap();
        }
        attributes
    })
}

/// (ingress, egress) for `count` endpoints: tiny with zeros and ties, unrelated, symmetric or lopsided.
pub fn hoses(count: usize) -> impl Strategy<Value = Vec<(u32, u32)>> {
    prop_oneof![
        vec((0..3u32, 0..3u32), count),
        vec((0..100u32, 0..100u32), count),
        vec((1..30u32).prop_map(|b| (b, b)), count),
        (vec(1..30u32, count), 2..9u32)
            .prop_map(|(out, ratio)| out.iter().map(|&e| (e * ratio, e)).collect()),
        vec((1..30u32).prop_map(|e| (e * 64, e)), count),
    ]
}

/// A connected network of 2 to `most` nodes, from a tree to twice as many links, priced at 1, with
/// zeros and ties, or widely; and from one endpoint to every node.
pub fn small_problem(most: u32) -> impl Strategy<Value = Problem> {
    (2..=most, prop_oneof![Just(1..2u32), Just(0..3u32), Just(1..20u32)]).prop_flat_map(|(n, price)| {
        let size = n as usize;
        let nodes = || Just((0..n).collect::<Vec<_>>()).prop_shuffle();
        let tree = (nodes(), vec((any::<Index>(), price.clone()), size - 1));
        let extra = vec((0..n, 0..n, price), 0..=size + 2);
        (tree, extra, nodes(), (1..=size).prop_flat_map(hoses)).prop_map(
            move |(tree, mut links, at, hoses)| {
                let (name, parents) = tree;
                links.extend(
                    parents
                        .iter()
                        .enumerate()
                        .map(|(i, (up, price))| (name[i + 1], name[up.index(i + 1)], *price)),
                );
                problem(n, &links, &at.iter().zip(hoses).map(|(&v, (i, e))| (v, i, e)).collect::<Vec<_>>())
            },
        )
    })
}

/// The nodes that `start` reaches over `links`.
pub fn reach(start: NodeId, links: &[[NodeId; 2]]) -> Vec<NodeId> {
    let mut found = vec![start];
    while let Some(&[a, b]) = links.iter().find(|[a, b]| found.contains(a) != found.contains(b)) {
        found.push(if found.contains(&a) { b } else { a });
    }
    found
}

/// What the link at `at` reserves both ways, by cutting it out and adding up each side.
pub fn naive_reservation(links: &[[NodeId; 2]], at: usize, hoses: &[(NodeId, Hoses)]) -> i64 {
    let mut rest = links.to_vec();
    let side = reach(rest.remove(at)[0], &rest);
    let sum = |inside: bool| -> Hoses {
        hoses.iter().filter(|(node, _)| side.contains(node) == inside).map(|&(_, hoses)| hoses).sum()
    };
    sum(true).egress.min(sum(false).ingress) + sum(false).egress.min(sum(true).ingress)
}

/// The cost of `links` by the definition. Fails unless they form a tree that joins the endpoints
/// and has only endpoints for leaves.
pub fn checked_cost(instance: &Instance, links: &[LinkId]) -> i64 {
    let ends: Vec<[NodeId; 2]> = links.iter().map(|&link| instance.ends[link]).collect();
    let nodes = reach(instance.endpoints[0], &ends);
    assert_eq!(nodes.len(), links.len() + 1, "not a tree: {ends:?}");
    assert!(instance.endpoints.iter().all(|node| nodes.contains(node)), "an endpoint is left out: {ends:?}");
    for node in nodes.iter().filter(|node| !instance.endpoints.contains(node)) {
        assert!(ends.iter().filter(|link| link.contains(node)).count() > 1, "{node} is a leaf: {ends:?}");
    }
    let hoses: Vec<_> = instance.endpoints.iter().copied().zip(instance.hoses.iter().copied()).collect();
    (0..links.len()).map(|at| instance.price[links[at]] * naive_reservation(&ends, at, &hoses)).sum()
}

/// How many spanning trees a connected graph has: a minor of its Laplacian, by Bareiss's method.
pub fn kirchhoff(nodes: usize, links: &[[NodeId; 2]]) -> i128 {
    let mut m = vec![vec![0i128; nodes]; nodes];
    for &[a, b] in links {
        for (from, to) in [(a as usize, b as usize), (b as usize, a as usize)] {
            m[from][from] += 1;
            m[from][to] -= 1;
        }
    }
    let mut pivot = 1;
    for k in 0..nodes - 1 {
        for i in k + 1..nodes {
            for j in k + 1..nodes {
                m[i][j] = (m[i][j] * m[k][k] - m[i][k] * m[k][j]) / pivot;
            }
        }
        pivot = m[k][k];
    }
    pivot
}

/// Between all pairs, by Floyd and Warshall.
pub fn distances(instance: &Instance) -> Vec<Vec<i64>> {
    let n = instance.node_count();
    let mut d: Vec<Vec<i64>> =
        (0..n).map(|a| (0..n).map(|b| if a == b { 0 } else { i64::MAX / 4 }).collect()).collect();
    for (&[a, b], &price) in instance.ends.iter().zip(&instance.price) {
        d[a as usize][b as usize] = price;
        d[b as usize][a as usize] = price;
    }
    for via in 0..n {
        for (a, b) in (0..n).flat_map(|a| (0..n).map(move |b| (a, b))) {
            d[a][b] = d[a][b].min(d[a][via] + d[via][b]);
        }
    }
    d
}
