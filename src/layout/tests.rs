//! The force layout and the fitting to the frame, on shapes whose good picture is known.

use proptest::prelude::*;

use super::geometry::{Bounds, distance_beside};
use super::graph::Graph;
use super::*;
use crate::generate::paper_example;
use crate::model::NetworkBuilder;
use crate::model::testing::{problem, seeded};

fn network(nodes: u32, links: impl IntoIterator<Item = (u32, u32)>) -> Network {
    problem(nodes, &links.into_iter().map(|(a, b)| (a, b, 1)).collect::<Vec<_>>(), &[]).network
}

pub(super) fn points(layout: &[[f32; 2]]) -> Vec<Point> {
    layout.iter().map(|&[x, y]| Point { x: x.into(), y: y.into() }).collect()
}

pub(super) fn closest(points: &[Point]) -> f64 {
    let pairs = (0..points.len()).flat_map(|a| (0..a).map(move |b| (points[a] - points[b]).length()));
    pairs.fold(f64::INFINITY, f64::min)
}

/// Crossings, and links that pass within 8 of a node.
fn flaws(network: &Network, points: &[Point]) -> (usize, usize) {
    let graph =
        Graph { neighbours: PerNode::default(), links: network.links().map(|link| link.ends).collect() };
    let points = &PerNode::from(points.to_vec());
    let lines = graph.segments(points);
    (
        graph.crossings(points),
        lines.flat_map(|line| points.iter().filter_map(move |&p| distance_beside(p, line, 8.0))).count(),
    )
}

fn assert_fills_frame(points: &[Point]) {
    assert!(points.iter().all(|p| p.x.abs() <= 500.01 && p.y.abs() <= 320.01));
    let size = Bounds::of(points).size();
    assert!(size.x > 999.9 || size.y > 639.9, "{size:?}");
}

#[test]
fn given_positions_are_flipped_and_fitted() {
    let arranged = |positions: [Option<[f64; 2]>; 2]| {
        let mut builder = NetworkBuilder::default();
        for (id, position) in ["a", "b"].into_iter().zip(positions) {
            let node = builder.node(id).unwrap();
            position.inspect(|&position| builder.set_position(node, position).unwrap());
        }
        arrange(&builder.finish().unwrap(), false).points
    };
    assert_eq!(arranged([Some([10.0, 5.0]), Some([20.0, 7.0])]), [[-500.0, 100.0], [500.0, -100.0]]);
    assert_eq!(arranged([Some([10.0, 5.0]), None]), force(&network(2, [])));
    assert_eq!(arranged([Some([0.0, 0.0]); 2]), force(&network(2, [])));
}

#[test]
fn nothing_and_one_node_are_drawn() {
    assert!(arrange(&Network::default(), false).points.is_empty());
    assert_eq!(arrange(&network(1, []), false).points, [[0.0, 0.0]]);
}

#[test]
fn plain_shapes_are_drawn_without_flaws() {
    let example = paper_example().network;
    assert_eq!(flaws(&example, &points(&arrange(&example, false).points)), (0, 0));
    let grid =
        (0..48).flat_map(|v| [(v, v + 8), (v, v + 1)]).filter(|&(a, b)| b < 48 && (b - a == 8 || b % 8 > 0));
    for (name, shape) in [
        ("ring", network(20, (0..20).map(|v| (v, (v + 1) % 20)))),
        ("path", network(12, (1..12).map(|v| (v - 1, v)))),
        ("star", network(15, (1..15).map(|v| (0, v)))),
        ("tree", network(63, (1..63).map(|v| ((v - 1) / 2, v)))),
        ("grid", network(48, grid)),
        ("hubs", network(66, (0..66).map(|v| (v, (v + 1) % 6)))),
    ] {
        let drawn = points(&force(&shape));
        assert_eq!(flaws(&shape, &drawn), (0, 0), "{name}");
        assert!(closest(&drawn) > 25.0, "{name}: {}", closest(&drawn));
        assert!(Bounds::of(&drawn).size().x > 630.0, "{name}");
    }
}

#[test]
fn pivots_unfold_a_large_mesh() {
    let links = (0..1_500).flat_map(|v| [(v, v + 50), (v, v + 1)]);
    let mesh = network(1_500, links.filter(|&(a, b)| b < 1_500 && (b - a == 50 || b % 50 > 0)));
    assert_eq!(flaws(&mesh, &points(&force(&mesh))).0, 0);
}

#[test]
fn routers_gather_around_their_own_city() {
    // Twelve cities of 30 routers, each router linked to its city's two gateways, which form a mesh.
    let access = (0..360).flat_map(|v| [(v, v / 30 * 30), (v, v / 30 * 30 + 1)]);
    let backbone = (0..12).flat_map(|a| (0..a).map(move |b| (30 * a + b % 2, 30 * b + a % 2)));
    let drawn = points(&force(&network(360, access.chain(backbone))));
    let centres: Vec<_> = drawn.chunks(30).map(|city| Bounds::of(city).centre()).collect();
    let strays = (0..360).filter(|&v| v % 30 > 1).filter(|&v| {
        centres.iter().any(|&centre| (drawn[v] - centre).length() < (drawn[v] - centres[v / 30]).length())
    });
    assert_eq!(strays.count(), 0);
}

#[test]
fn large_awkward_shapes_keep_their_nodes_apart() {
    const N: u32 = 2_000;
    for shape in [
        network(N, (1..N).map(|v| (v - 1, v))),
        network(N, (1..N).map(|v| (0, v))),
        network(N, (2..N).flat_map(|v| [(0, v), (1, v)])),
        network(N, (1..N).map(|v| (v / 3 * 3, v))),
        network(N, []),
        network(150, (0..150).flat_map(|a| (0..a).map(move |b| (a, b)))),
    ] {
        let drawn = points(&force(&shape));
        assert_fills_frame(&drawn);
        assert!(closest(&drawn) > 0.1);
    }
}

#[test]
fn isolated_nodes_leave_the_picture_to_the_rest() {
    let drawn = points(&force(&network(520, (0..20).map(|v| (v, (v + 1) % 20)))));
    let ring = Bounds::of(&drawn[..20]);
    let isolated = Bounds::of(&drawn[20..]);
    assert!(ring.size().x > 700.0 && ring.high.x < isolated.low.x);
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn any_network_fits_the_frame_with_its_components_apart(
        (nodes, links) in (2..30u32).prop_flat_map(|n| (Just(n), prop::collection::vec((0..n, 0..n), 0..40)))
    ) {
        let network = network(nodes, links);
        let layout = force(&network);
        prop_assert_eq!(&layout, &force(&network));
        let drawn = points(&layout);
        let components = network.components();
        assert_fills_frame(&drawn);
        prop_assert!(closest(&drawn) > 10.0);
        for component in 0..components.sizes.len() as u32 {
            let part = |inside: bool| drawn.iter().zip(&components.of_node).filter(move |(_, of)| (**of == component) == inside);
            let bounds = Bounds::of(&part(true).map(|(&point, _)| point).collect::<Vec<_>>());
            prop_assert!(part(false).all(|(&point, _)| bounds.clamp(point) != point));
        }
    }
}
