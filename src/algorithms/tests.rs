//! The algorithms against each other, and against calculations too plain to be wrong.

use proptest::prelude::*;

use super::*;
use crate::model::testing::{checked_cost, distances, kirchhoff, problem, reach, seeded, small_problem};
use crate::model::{Instance, LinkId, NodeId, RootedTree, Status};

fn outcome(instance: &Instance, algorithm: Algorithm) -> Outcome {
    run(instance, &Settings { algorithm, ..Settings::default() }, &mut Control::idle()).unwrap()
}

fn cost(instance: &Instance, algorithm: Algorithm) -> i64 {
    checked_cost(instance, &outcome(instance, algorithm).plan.tree)
}

/// Every set of links that is a spanning tree, pruned.
fn every_tree(instance: &Instance) -> Vec<Vec<LinkId>> {
    let sets =
        (0u32..1 << instance.ends.len()).filter(|set| set.count_ones() as usize == instance.node_count() - 1);
    let lists = sets.map(|set| {
        (0..instance.ends.len() as LinkId).filter(|link| set >> link & 1 == 1).collect::<Vec<_>>()
    });
    let spans = |links: &Vec<LinkId>| {
        reach(0, &links.iter().map(|&link| instance.ends[link]).collect::<Vec<_>>()).len()
            == instance.node_count()
    };
    lists.filter(spans).map(|links| RootedTree::new(instance, &links).links()).collect()
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn optimal_equals_exhaustive_and_nothing_beats_them(problem in small_problem(9)) {
        let instance = Instance::new(&problem).unwrap();
        let optimum = cost(&instance, Algorithm::Exhaustive);
        let proof = outcome(&instance, Algorithm::Optimal);
        prop_assert_eq!(proof.plan.status, Status::Optimal);
        prop_assert_eq!((checked_cost(&instance, &proof.plan.tree), proof.plan.lower_bound), (optimum, Some(optimum)));
        for algorithm in [Algorithm::Hist, Algorithm::PrimalDual, Algorithm::Bfs, Algorithm::Steiner] {
            prop_assert!(cost(&instance, algorithm) >= optimum && outcome(&instance, algorithm).plan.status == Status::Feasible);
        }
    }

    #[test]
    fn bfs_is_optimal_when_total_in_equals_total_out(mut problem in small_problem(9)) {
        let ingress: Vec<_> = problem.endpoints.iter().map(|endpoint| endpoint.ingress).collect();
        for (endpoint, &egress) in problem.endpoints.iter_mut().zip(ingress.iter().rev()) {
            endpoint.egress = egress;
        }
        let instance = Instance::new(&problem).unwrap();
        prop_assert_eq!(cost(&instance, Algorithm::Bfs), cost(&instance, Algorithm::Exhaustive));
    }

    #[test]
    fn a_run_that_is_cut_short_gives_a_tree_and_a_true_bound_and_says_so(problem in small_problem(9), ticks in 0..8u8) {
        let instance = Instance::new(&problem).unwrap();
        let optimum = cost(&instance, Algorithm::Exhaustive);
        for &algorithm in Algorithm::ALL.iter().filter(|algorithm| algorithm.builds_tree()) {
            let settings = Settings { algorithm, time_limit: ticks.into(), ..Settings::default() };
            let hurried = run(&instance, &settings, &mut Control::ticking()).unwrap();
            let found = checked_cost(&instance, &hurried.plan.tree);
            prop_assert!(hurried.plan.lower_bound.unwrap_or(0) <= optimum);
            prop_assert!(hurried.plan.status == Status::Feasible || found == optimum);
            prop_assert!(hurried.shortfall().is_some() || found == cost(&instance, algorithm));
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn exhaustive_examines_every_tree_and_steiner_is_within_twice_the_shortest(problem in small_problem(7)) {
        let instance = Instance::new(&problem).unwrap();
        let trees = every_tree(&instance);
        let run = outcome(&instance, Algorithm::Exhaustive);
        let links = run.plan.tree;
        let coverage = run.statistics.coverage.unwrap();
        prop_assert_eq!((coverage.all, coverage.tried), (trees.len() as u64, trees.len() as u64));
        prop_assert_eq!(coverage.all as i128, kirchhoff(instance.node_count(), &instance.ends));
        prop_assert_eq!(Some(checked_cost(&instance, &links)), trees.iter().map(|tree| checked_cost(&instance, tree)).min());

        let length = |links: &Vec<LinkId>| links.iter().map(|&link| instance.price[link]).sum::<i64>();
        let steiner = length(&outcome(&instance, Algorithm::Steiner).plan.tree);
        prop_assert!(steiner <= 2 * trees.iter().map(length).min().unwrap());
    }

    /// Prices that are distinct powers of two leave no ties, so each root has one shortest-path tree.
    #[test]
    fn bfs_and_the_unshared_costs_follow_their_definitions(problem in small_problem(8)) {
        let mut instance = Instance::new(&problem).unwrap();
        instance.price = (0..instance.ends.len()).map(|link| 1 << (link * 7 % 19)).collect();
        let distance = distances(&instance);
        let path = |from: NodeId, to: NodeId| -> Vec<LinkId> {
            let d = |a: NodeId, b: NodeId| distance[a as usize][b as usize];
            let on_path = |&link: &LinkId| {
                let ([a, b], price) = (instance.ends[link], instance.price[link]);
                (d(from, a) + d(b, to)).min(d(from, b) + d(a, to)) + price == d(from, to)
            };
            (0..instance.ends.len() as LinkId).filter(on_path).collect()
        };
        let from_root = |&root: &NodeId| {
            let links: Vec<LinkId> = instance.endpoints.iter().flat_map(|&to| path(root, to)).collect();
            checked_cost(&instance, &RootedTree::new(&instance, &links).links())
        };
        prop_assert_eq!(Some(cost(&instance, Algorithm::Bfs)), instance.component.iter().map(from_root).min());

        let (mut pipes, mut trees) = (0, 0);
        for (&sender, hoses) in instance.endpoints.iter().zip(&instance.hoses) {
            for (link, price) in (0..).zip(&instance.price) {
                let beyond = instance.endpoints.iter().zip(&instance.hoses).filter(|&(&to, _)| path(sender, to).contains(&link));
                let wanted: Vec<i64> = beyond.map(|(_, receiver)| receiver.ingress).collect();
                pipes += price * wanted.iter().map(|&ingress| ingress.min(hoses.egress)).sum::<i64>();
                trees += price * hoses.egress.min(wanted.iter().sum());
            }
        }
        let Unshared { provider_pipes, source_trees, .. } = unshared(&instance, 1.0, &mut Control::idle()).unwrap();
        prop_assert_eq!([provider_pipes.cost, source_trees.cost], [pipes, trees].map(|cost| instance.real_cost(cost)));
    }
}

#[test]
fn exhaustive_refuses_too_many_trees_with_their_number() {
    let refusal = |n: u32| {
        let links: Vec<_> = (0..n).flat_map(|a| (0..a).map(move |b| (a, b, 1))).collect();
        let instance = Instance::new(&problem(n, &links, &[(0, 1, 1), (1, 1, 1)])).unwrap();
        let settings = Settings { algorithm: Algorithm::Exhaustive, ..Settings::default() };
        run(&instance, &settings, &mut Control::idle()).unwrap_err().to_string()
    };
    // Cayley: the complete graph has n to the power n - 2.
    assert!(refusal(10).contains("has 100,000,000 spanning trees") && refusal(10).contains("Use optimal"));
    assert!(refusal(20).contains("has about 2.6 × 10²³ spanning trees"));
    assert!(refusal(60).contains("has more than 10"));
}

#[test]
fn each_algorithm_has_one_name_everywhere() {
    let published_types = include_str!("../../lib/index.d.ts");
    for algorithm in Algorithm::ALL {
        let name = serde_json::to_string(algorithm).unwrap();
        assert_eq!(name, format!("{:?}", algorithm.about().name));
        assert!(published_types.contains(&name), "lib/index.d.ts lacks {name}");
    }
}

#[test]
fn a_short_run_is_timed_by_its_quickest_batch() {
    // Each look at this clock takes a second: one run seems to take 1 s, and 100 in a batch about as long each.
    let instance = Instance::new(&problem(2, &[(0, 1, 1)], &[(0, 1, 1), (1, 1, 1)])).unwrap();
    let settings = Settings { algorithm: Algorithm::Steiner, time_limit: 1e6, ..Settings::default() };
    let seconds = |least| run_and_time(&instance, &settings, &mut Control::ticking(), least).unwrap().seconds;
    assert_eq!(seconds(0.0), 1.0);
    assert_eq!(seconds(200.0), 1.01);
}

#[test]
fn a_time_limit_cuts_the_roots_short() {
    let ring: Vec<_> = (0..50).map(|node| (node, (node + 1) % 50, 1)).collect();
    let instance = Instance::new(&problem(50, &ring, &[(0, 1, 1), (9, 1, 1)])).unwrap();
    let settings = Settings { algorithm: Algorithm::Bfs, time_limit: 7.0, ..Settings::default() };
    let shortfall = run(&instance, &settings, &mut Control::ticking()).unwrap().shortfall();
    assert_eq!(shortfall.unwrap(), "The time limit ended the search after 7 of 50 roots.");
}

#[test]
fn pipes_run_from_sender_to_receiver() {
    let instance = Instance::new(&problem(3, &[(0, 2, 1), (1, 2, 1)], &[(0, 1, 7), (1, 9, 2)])).unwrap();
    let links = unshared(&instance, 1.0, &mut Control::idle()).unwrap().provider_pipes.links;
    assert_eq!(
        links.iter().map(|link| [link.forward, link.backward]).collect::<Vec<_>>(),
        [[7.0, 1.0], [1.0, 7.0]]
    );
}
