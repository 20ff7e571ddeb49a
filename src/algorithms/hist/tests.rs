//! HIST against a plain transcription of its rules, which knows nothing of the shape of G′.

use std::ops::ControlFlow;

use proptest::prelude::*;
use proptest::sample::Index;

use super::depth_first::DepthFirstTree;
use super::shioura::{self, Buffers};
use super::spanning::build_virtual_tree;
use super::virtual_tree::{Score, VirtualLink, join};
use super::*;
use crate::model::testing::{
    checked_cost, hoses, kirchhoff, naive_reservation, reach, seeded, small_problem,
};
use crate::model::{Hoses, LinkId, NodeId};

type Tree = Vec<VirtualLink>;

fn depth_first(graph: &[VirtualLink], node: u32, seen: &mut Vec<u32>, tree: &mut Tree) {
    seen.push(node);
    let mut neighbours: Vec<u32> =
        graph.iter().filter(|l| l.contains(&node)).map(|l| l[0] + l[1] - node).collect();
    neighbours.sort_unstable();
    for next in neighbours {
        if !seen.contains(&next) {
            tree.push([node.min(next), node.max(next)]);
            depth_first(graph, next, seen, tree);
        }
    }
}

fn cut(graph: &[VirtualLink], tree: &[VirtualLink], link: VirtualLink) -> Tree {
    let side = reach(link[0], &tree.iter().copied().filter(|&l| l != link).collect::<Tree>());
    graph.iter().copied().filter(|[a, b]| side.contains(a) != side.contains(b)).collect()
}

fn diameter(tree: &[VirtualLink]) -> u32 {
    fn furthest(tree: &[VirtualLink], node: u32, from: u32) -> u32 {
        let onward =
            tree.iter().filter(|l| l.contains(&node)).map(|l| l[0] + l[1] - node).filter(|&v| v != from);
        onward.map(|next| 1 + furthest(tree, next, node)).max().unwrap_or(0)
    }
    (0..=tree.len() as u32).map(|node| furthest(tree, node, node)).max().unwrap()
}

fn children(
    graph: &[VirtualLink],
    first: &[VirtualLink],
    tree: &Tree,
    k: usize,
    prune: bool,
    all: &mut Vec<Tree>,
) {
    let Some(&leaves) = first[..k].last() else { return };
    let allowed = cut(graph, first, leaves);
    for enters in cut(graph, tree, leaves).into_iter().filter(|g| *g != leaves && allowed.contains(g)) {
        let child: Tree = tree.iter().map(|&link| if link == leaves { enters } else { link }).collect();
        all.push(child.clone());
        if !prune || diameter(&child) < diameter(tree) {
            children(graph, first, &child, k - 1, prune, all);
        }
    }
    children(graph, first, tree, k - 1, prune, all);
}

fn plain_enumeration(mut graph: Tree, start: u32, prune: bool) -> Vec<Tree> {
    graph.sort_unstable();
    let mut first = Vec::new();
    depth_first(&graph, start, &mut Vec::new(), &mut first);
    let mut all = vec![first.clone()];
    children(&graph, &first, &first, first.len(), prune, &mut all);
    all.iter_mut().for_each(|tree| tree.sort_unstable());
    all
}

fn plain_score(tree: &Tree, hoses: &[Hoses]) -> Score {
    let hoses: Vec<(NodeId, Hoses)> = (0..).zip(hoses.iter().copied()).collect();
    Score {
        cost: (0..tree.len()).map(|at| naive_reservation(tree, at, &hoses)).sum(),
        diameter: diameter(tree),
    }
}

fn with_newcomer(tree: &Tree) -> Tree {
    let newcomer = tree.len() as u32 + 1;
    tree.iter().copied().chain((0..newcomer).map(|v| [v, newcomer])).collect()
}

fn some_hoses(count: usize) -> impl Strategy<Value = Vec<Hoses>> {
    hoses(count)
        .prop_map(|all| all.iter().map(|&(i, e)| Hoses { ingress: i.into(), egress: e.into() }).collect())
}

/// A tree of any shape, and hoses for its endpoints and a newcomer.
fn some_round(most: u32) -> impl Strategy<Value = (Tree, Vec<Hoses>)> {
    (1..=most).prop_flat_map(|n| {
        let names = Just((0..n).collect::<Vec<_>>()).prop_shuffle();
        let tree =
            (names, proptest::collection::vec(any::<Index>(), n as usize - 1)).prop_map(|(name, parents)| {
                let ends = parents.iter().enumerate().map(|(i, up)| (name[i + 1], name[up.index(i + 1)]));
                let mut tree: Tree = ends.map(|(a, b)| [a.min(b), a.max(b)]).collect();
                tree.sort_unstable();
                tree
            });
        (tree, some_hoses(n as usize + 1))
    })
}

/// Checks every tree of one round, in order, and returns how many there were.
fn compare_round(tree: &Tree, hoses: &[Hoses], prune: bool) -> usize {
    let newcomer = hoses.len() as u32 - 1;
    let mut first = DepthFirstTree::default();
    first.rebuild(tree, hoses);
    let mut seen = Vec::new();
    shioura::search(&first, &mut Buffers::default(), prune, |examined| {
        let mut links = tree.clone();
        join(&mut links, newcomer, examined.swaps);
        seen.push((links, examined.score));
        ControlFlow::Continue(())
    });
    let plain = plain_enumeration(with_newcomer(tree), newcomer, prune);
    assert_eq!(seen, plain.into_iter().map(|t| (t.clone(), plain_score(&t, hoses))).collect::<Vec<_>>());
    if !prune {
        assert_eq!(first.count_trees_from(&[]), seen.len() as f64);
    }
    seen.len()
}

/// Bellman and Ford's distance, with the links in `free` at price 0.
fn plain_distance(instance: &Instance, free: &[LinkId], [from, to]: [NodeId; 2]) -> i64 {
    let mut distance = vec![i64::MAX / 2; instance.node_count()];
    distance[from as usize] = 0;
    for _ in 0..distance.len() {
        for (link, &[a, b]) in instance.ends.ids().zip(&instance.ends) {
            let price = if free.contains(&link) { 0 } else { instance.price[link] };
            distance[a as usize] = distance[a as usize].min(distance[b as usize] + price);
            distance[b as usize] = distance[b as usize].min(distance[a as usize] + price);
        }
    }
    distance[to as usize]
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn with_pruning_a_round_examines_the_same_trees((tree, hoses) in some_round(18)) {
        compare_round(&tree, &hoses, true);
    }

    #[test]
    fn without_pruning_a_round_examines_as_many_trees_as_kirchhoff_counts((tree, hoses) in some_round(7)) {
        let examined = compare_round(&tree, &hoses, false);
        prop_assert_eq!(examined as i128, kirchhoff(hoses.len(), &with_newcomer(&tree)));
    }

    #[test]
    fn the_trees_below_each_tree_are_counted_without_listing_them((tree, hoses) in some_round(6)) {
        let mut first = DepthFirstTree::default();
        first.rebuild(&tree, &hoses);
        let mut all = Vec::new();
        shioura::search(&first, &mut Buffers::default(), false, |examined| {
            all.push((examined.swaps.to_vec(), examined.has_children));
            ControlFlow::Continue(())
        });
        for (swaps, has_children) in &all {
            let below = all.iter().filter(|(other, _)| other.starts_with(swaps)).count();
            prop_assert_eq!(first.count_trees_from(swaps), below as f64);
            prop_assert_eq!(*has_children, below > 1);
        }
    }

    #[test]
    fn the_rules_list_each_spanning_tree_of_any_graph_once(problem in small_problem(7)) {
        let graph: Tree = problem.network.links().map(|link| link.ends).collect();
        let expected = kirchhoff(problem.network.node_count(), &graph);
        let all = plain_enumeration(graph, problem.endpoints[0].node, false);
        prop_assert_eq!(all.len() as i128, expected);
        prop_assert_eq!(all.iter().collect::<std::collections::BTreeSet<_>>().len(), all.len());
    }

    #[test]
    fn step_one_keeps_the_first_cheapest_tree_of_each_round(hoses in (1..12usize).prop_flat_map(some_hoses)) {
        let mut tree = Tree::new();
        for newcomer in 1..hoses.len() {
            let all = plain_enumeration(with_newcomer(&tree), newcomer as u32, true);
            tree = all.into_iter().min_by_key(|t| plain_score(t, &hoses[..=newcomer]).cost).unwrap();
        }
        let log = build_virtual_tree(&hoses, true, &mut Control::idle()).unwrap();
        prop_assert_eq!(log.cost(), plain_score(&tree, &hoses).cost);
        prop_assert_eq!(log.links, tree);
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn step_two_buys_a_shortest_path_each_time_and_ends_with_a_tree(
        (problem, choices) in (small_problem(14), proptest::collection::vec(any::<Index>(), 14)),
    ) {
        let instance = Instance::new(&problem).unwrap();
        let mut links: Tree = (1..instance.endpoints.len()).map(|v| [choices[v].index(v) as u32, v as u32]).collect();
        links.sort_unstable();
        let (mut bought, mut next) = (Vec::new(), links.iter());
        extension::extend(&instance, &links, |extension::Extension { bought: added, .. }| {
            let ends = next.next().unwrap().map(|end| instance.endpoints[end as usize]);
            let price: i64 = added.iter().map(|&link| instance.price[link]).sum();
            assert_eq!(price, plain_distance(&instance, &bought, ends));
            bought.extend_from_slice(added);
        });
        checked_cost(&instance, &bought);
    }
}

#[test]
fn too_many_unpruned_trees_are_refused_before_they_are_listed() {
    let hoses = vec![Hoses { ingress: 1, egress: 1 }; 60];
    let error = build_virtual_tree(&hoses, false, &mut Control::idle()).unwrap_err();
    assert!(error.to_string().contains("Turn the pruning on"), "{error}");
}

#[test]
fn the_example_has_48_spanning_trees_of_which_hist_needs_9_to_reach_68() {
    let instance = Instance::new(&crate::generate::paper_example()).unwrap();
    let Run { plan, log, .. } =
        Hist::run(&instance, Options { pruning: true, protect: false }, &mut Control::idle()).unwrap();
    let links = plan.tree;
    assert_eq!(kirchhoff(instance.node_count(), &instance.ends), 48);
    assert_eq!(log.trees_examined(), [3, 6]);
    assert_eq!(checked_cost(&instance, &links), 68);
}
