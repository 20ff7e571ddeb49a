//! Compares each reduction, alone and with the others, with a search of all sets of nodes.

use super::graph::SteinerGraph;
use super::reductions::{Tests, reduce};
use super::split::blocks;
use crate::algorithms::optimal::digraph::{Digraph, DirectedArc};
use crate::algorithms::optimal::ids::Node;
use crate::algorithms::optimal::monitor::Monitor;
use crate::algorithms::optimal::subproblem::Subproblem;
use crate::algorithms::optimal::tests::audit::Unwatched;
use crate::model::Random;

const NODE_COUNT: u32 = 10;

/// A price and two ends.
type Edge = (i64, [Node; 2]);

/// Sparse or dense, with prices that are 0, tie or differ. It need not be connected.
fn random_problem(seed: u32) -> Subproblem {
    let mut random = Random::new(seed, 0);
    let percent_linked = 22 + random.below(30);
    let (least_price, price_count) = [(1, 1), (0, 3), (1, 3), (4, 4), (1, 20)][seed as usize % 5];
    let mut arcs = Vec::new();
    for (first, second) in (0..NODE_COUNT).flat_map(|first| (0..first).map(move |second| (first, second))) {
        if random.below(100) < percent_linked {
            let price = i64::from(least_price + random.below(price_count));
            arcs.extend([(first, second, price), (second, first, price)]);
        }
    }
    arcs.sort_unstable();
    let arcs = arcs.into_iter().map(|(head, tail, cost)| DirectedArc { tail, head, cost });
    let percent_required = 10 + random.below(50);
    Subproblem {
        graph: Digraph::new(NODE_COUNT as usize, arcs),
        required: (0..NODE_COUNT).map(|node| node == 0 || random.below(100) < percent_required).collect(),
        ..Subproblem::empty()
    }
}

fn edges_of(graph: &SteinerGraph) -> Vec<Edge> {
    let edges_at =
        |node: Node| graph.edges_at[node].iter().map(move |edge| (edge.price, [node, edge.neighbour]));
    (0..NODE_COUNT).flat_map(edges_at).collect()
}

fn as_bits(nodes: impl IntoIterator<Item = Node>) -> u32 {
    nodes.into_iter().fold(0, |bits, node| bits | 1 << node)
}

fn terminals_of(graph: &SteinerGraph) -> u32 {
    as_bits((0..NODE_COUNT).filter(|&node| graph.is_terminal[node]))
}

/// By Prim's method. `None` if the nodes are not connected.
fn spanning_price(edges: &[Edge], nodes: u32) -> Option<i64> {
    let mut joined = 1 << nodes.trailing_zeros();
    let mut total = 0;
    while joined != nodes {
        let leaves =
            |&&(_, ends): &&Edge| as_bits(ends) & !nodes == 0 && (as_bits(ends) & joined).count_ones() == 1;
        let &(price, ends) = edges.iter().filter(leaves).min()?;
        joined |= as_bits(ends);
        total += price;
    }
    Some(total)
}

fn cheapest_price(edges: &[Edge], terminals: u32) -> Option<i64> {
    let used = terminals | as_bits(edges.iter().flat_map(|edge| edge.1));
    let sets = (0..1 << NODE_COUNT).filter(|nodes| nodes & terminals == terminals && nodes & !used == 0);
    sets.filter_map(|nodes| spanning_price(edges, nodes)).min()
}

#[test]
fn each_reduction_keeps_the_cheapest_price_alone_and_with_the_others() {
    let none = Tests { degree: false, long_edges: false, short_links: false, degree_three: false };
    let choices = [
        Tests { degree: true, ..none },
        Tests { long_edges: true, ..none },
        Tests { short_links: true, ..none },
        Tests { degree_three: true, ..none },
        Tests::ALL,
    ];
    let mut times_changed = [0; 5];
    for seed in 0..4_000 {
        let problem = random_problem(seed);
        let whole = SteinerGraph::new(&problem, 1);
        let optimum = cheapest_price(&edges_of(&whole), terminals_of(&whole));
        for (tests, changed) in choices.into_iter().zip(&mut times_changed) {
            let mut graph = SteinerGraph::new(&problem, 1);
            reduce(&mut graph, tests, &mut Monitor::new(&mut Unwatched, 1)).unwrap();
            let rest = cheapest_price(&edges_of(&graph), terminals_of(&graph));
            assert_eq!(rest.map(|rest| rest + graph.fixed_price), optimum, "{seed} {tests:?}");
            *changed += u32::from(edges_of(&graph) != edges_of(&whole));
            if optimum.is_some() && graph.terminal_count == 1 {
                // The fixed edges alone must then lead back to a cheapest tree.
                let nodes = as_bits(graph.nodes_on(Vec::new())) | terminals_of(&graph);
                assert_eq!(nodes & terminals_of(&whole), terminals_of(&whole), "{seed} {tests:?}");
                assert_eq!(spanning_price(&edges_of(&whole), nodes), optimum, "{seed} {tests:?}");
            }
        }
    }
    assert!(times_changed.iter().all(|&times| times > 1_000), "{times_changed:?}");
}

#[test]
fn the_blocks_prices_add_up_to_the_cheapest() {
    let mut split_count = 0;
    for seed in 0..2_000 {
        let graph = SteinerGraph::new(&random_problem(seed), 1);
        let total = blocks(&graph).map(|blocks| {
            split_count += u32::from(blocks.len() > 1);
            let prices = blocks.into_iter().map(|block| {
                let edges: Vec<Edge> =
                    block.edges.iter().map(|&(node, edge)| (edge.price, [node, edge.neighbour])).collect();
                cheapest_price(&edges, as_bits(block.terminals)).unwrap()
            });
            prices.sum()
        });
        assert_eq!(total, cheapest_price(&edges_of(&graph), terminals_of(&graph)), "{seed}");
    }
    assert!(split_count > 300, "{split_count}");
}
