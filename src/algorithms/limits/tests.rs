//! Every part of the search against a list of all trees.

use proptest::collection::vec;
use proptest::prelude::*;

use super::centre::fastest_tree;
use super::effort::Effort;
use super::graph::Graph;
use super::log::Event;
use super::search::Search;
use super::{WithinLimits, cost_delay_curve};
use crate::algorithms::control::Control;
use crate::algorithms::method::{Method, Options};
use crate::algorithms::{Algorithm, Measures, Settings, run};
use crate::generate::{EndpointDraw, Waxman};
use crate::model::testing::{checked_cost, problem, reach, seeded, small_problem};
use crate::model::{
    Attribute, Cause, Edit, Growth, Hoses, Instance, Limits, LinkId, NodeId, Problem, Random, Status,
};
use crate::trace::Narrator;

/// A tree's figures by their definitions.
#[derive(Clone, Copy, Debug)]
struct Listed {
    cost: i64,
    /// In ms.
    delay: u32,
    /// The least whole percentage of the capacities at which it fits.
    percent: u64,
}

fn listed(problem: &Problem, instance: &Instance, links: &[LinkId]) -> Listed {
    let value = |link: LinkId, attribute| problem.network.link(link).attributes.get(attribute);
    let ends =
        |links: &mut dyn Iterator<Item = &LinkId>| links.map(|&link| instance.ends[link]).collect::<Vec<_>>();
    let endpoints = 0..instance.endpoints.len();
    let mut delays = vec![vec![0; endpoints.len()]; endpoints.len()];
    let mut percent = 0;
    for &link in links {
        let side = reach(instance.ends[link][0], &ends(&mut links.iter().filter(|&&other| other != link)));
        let (near, far): (Vec<usize>, Vec<usize>) =
            endpoints.clone().partition(|&e| side.contains(&instance.endpoints[e]));
        for (&a, &b) in near.iter().flat_map(|a| far.iter().map(move |b| (a, b))) {
            delays[a.min(b)][a.max(b)] += value(link, Attribute::Latency).unwrap() as u32;
        }
        let [near, far] = [near, far].map(|side| side.iter().map(|&e| instance.hoses[e]).sum::<Hoses>());
        let peak = instance.mbps(near.egress.min(far.ingress).max(far.egress.min(near.ingress))) as u64;
        percent = percent.max(
            match value(link, Attribute::Capacity).filter(|_| problem.limits.capacities && peak > 0) {
                Some(0.0) => u64::MAX,
                Some(capacity) => (100 * peak).div_ceil(capacity as u64),
                None => 0,
            },
        );
    }
    Listed { cost: checked_cost(instance, links), delay: delays.concat().into_iter().max().unwrap(), percent }
}

/// Every set of links that is a tree over the endpoints, with only endpoints for leaves.
fn all_trees(problem: &Problem, instance: &Instance) -> Vec<Listed> {
    let subsets =
        (0..1u32 << instance.ends.len()).filter(|set| (set.count_ones() as usize) < instance.node_count());
    let trees = subsets.filter_map(|set| {
        let links: Vec<LinkId> = instance.ends.ids().filter(|link| set >> link & 1 == 1).collect();
        let ends: Vec<[NodeId; 2]> = links.iter().map(|&link| instance.ends[link]).collect();
        let nodes = reach(instance.endpoints[0], &ends);
        let is_inner = |node| ends.iter().filter(|link| link.contains(node)).count() > 1;
        let is_tree = nodes.len() == links.len() + 1
            && instance.endpoints.iter().all(|node| nodes.contains(node))
            && nodes.iter().all(|node| instance.endpoints.contains(node) || is_inner(node));
        is_tree.then(|| listed(problem, instance, &links))
    });
    trees.collect()
}

fn is_in_time(problem: &Problem, tree: &Listed) -> bool {
    problem.limits.max_delay.is_none_or(|most| f64::from(tree.delay) <= most)
}

fn optimum(problem: &Problem, trees: &[Listed]) -> Option<i64> {
    trees.iter().filter(|tree| tree.percent <= 100 && is_in_time(problem, tree)).map(|tree| tree.cost).min()
}

fn set(problem: &mut Problem, link: LinkId, attribute: Attribute, value: Option<f64>) {
    problem.network = problem.network.edited(&Edit::SetAttribute { link, attribute, value }).unwrap().network;
}

/// Capacities are near the reservations and the delay limit is near the least, so that both often decide.
fn limited_problem() -> impl Strategy<Value = Problem> {
    let links = vec((0..9u32, proptest::option::weighted(0.85, 0..130u32)), 15);
    (small_problem(7), links, 0..3, -1..6i32).prop_map(|(mut problem, links, kind, slack)| {
        let instance = Instance::new(&problem).unwrap();
        for (link, (latency, percent)) in instance.ends.ids().zip(links) {
            let capacity = percent
                .map(|percent| (instance.mbps(instance.total.cap()) * f64::from(percent) / 100.0).ceil());
            set(&mut problem, link, Attribute::Latency, Some(latency.into()));
            set(&mut problem, link, Attribute::Capacity, capacity);
        }
        let least = all_trees(&problem, &instance).iter().map(|tree| tree.delay).min().unwrap();
        let max_delay = (kind > 0).then_some(least.saturating_add_signed(slack).into());
        Problem { limits: Limits { capacities: kind < 2, max_delay }, ..problem }
    })
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_result_and_its_reason_are_those_of_exhaustive_search(problem in limited_problem()) {
        let instance = Instance::new(&problem).unwrap();
        let trees = all_trees(&problem, &instance);
        let run = WithinLimits::run(&instance, Options::default(), &mut Control::idle()).unwrap();
        let found = listed(&problem, &instance, &run.plan.tree);
        let narrator = Narrator { problem: &problem, instance: &instance };
        let story = WithinLimits::trace(narrator, &run);
        let gaps: Vec<_> = (0..story.outline(narrator).steps).filter_map(|step| story.frame(narrator, step).gap).collect();
        prop_assert!(gaps.is_sorted_by_key(|gap| gap.lower_bound));
        if let Some(cost) = optimum(&problem, &trees) {
            prop_assert_eq!((run.plan.status, optimum(&problem, &[found])), (Status::Optimal, Some(cost)));
            prop_assert_eq!(run.plan.lower_bound, Some(cost));
            prop_assert!(gaps.iter().all(|gap| gap.lower_bound <= instance.real_cost(cost)));
            return Ok(());
        }
        prop_assert_eq!(run.plan.status, Status::Infeasible);
        let obstacle = run.statistics.obstacle.unwrap();
        match trees.iter().filter(|tree| is_in_time(&problem, tree)).map(|tree| tree.percent).min() {
            None => {
                let least = trees.iter().map(|tree| tree.delay).min().unwrap();
                prop_assert_eq!(obstacle.cause, Cause::LeastDelay(i64::from(least) * 1_000_000));
            }
            Some(u64::MAX) => prop_assert_eq!(obstacle.growth, None),
            Some(percent) => {
                prop_assert_eq!(obstacle.growth, Some(Growth { percent: percent - 100, is_least: true }));
                prop_assert!(found.percent == percent && is_in_time(&problem, &found));
            }
        }
    }

    /// Exchanges find most small optima, and would hide a proof that prunes too much.
    #[test]
    fn branch_and_bound_finds_the_optimum_by_itself(problem in limited_problem()) {
        let instance = Instance::new(&problem).unwrap();
        prop_assume!(instance.endpoints.len() > 1);
        let trees = all_trees(&problem, &instance);
        let graph = Graph::new(&instance);
        let mut search = Search::for_cheapest(&graph, 0);
        search.prove(&mut Effort::new(&mut Control::idle())).unwrap();
        prop_assert_eq!(search.best.map(|tree| tree.cost), optimum(&problem, &trees));
        if graph.has_delay_limit {
            let fastest = listed(&problem, &instance, &fastest_tree(&graph).links);
            prop_assert_eq!(Some(fastest.delay), trees.iter().map(|tree| tree.delay).min());
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_curve_has_every_tree_that_no_other_beats(mut problem in limited_problem()) {
        problem.limits.max_delay = Some(0.0);
        let instance = Instance::new(&problem).unwrap();
        let trees = all_trees(&problem, &instance);
        let mut front: Vec<_> = trees.iter().filter(|tree| tree.percent <= 100).map(|tree| (tree.delay, tree.cost)).collect();
        front.sort_unstable();
        front.dedup_by(|slower, kept| slower.1 >= kept.1);
        let expected: Vec<_> = front.iter().map(|&(delay, cost)| (f64::from(delay), instance.real_cost(cost))).collect();
        let curve = cost_delay_curve(&instance, 1.0, || 0.0, &|_, _| {}).unwrap();
        prop_assert_eq!(curve.points.iter().map(|point| (point.delay, point.cost)).collect::<Vec<_>>(), expected);
        prop_assert!(curve.is_complete && curve.is_proved);
    }

    #[test]
    fn every_status_is_true_whatever_the_algorithm_and_the_time(problem in limited_problem(), ticks in 0..12u32) {
        let instance = Instance::new(&problem).unwrap();
        let best = optimum(&problem, &all_trees(&problem, &instance));
        for algorithm in [Algorithm::Hist, Algorithm::Bfs, Algorithm::Exhaustive, Algorithm::Optimal] {
            let settings = Settings { algorithm, time_limit: ticks.into(), ..Settings::default() };
            let outcome = run(&instance, &settings, &mut Control::ticking()).unwrap();
            let found = optimum(&problem, &[listed(&problem, &instance, &outcome.plan.tree)]);
            let measures = Measures::new(&problem.network, &instance, &outcome);
            prop_assert_eq!((measures.status.fits(), measures.reason.is_none()), (found.is_some(), found.is_some()));
            prop_assert!(!matches!(measures.status, Status::Optimal | Status::Infeasible) || found == best);
            prop_assert!(outcome.plan.lower_bound.zip(best).is_none_or(|(bound, best)| bound <= best));
        }
    }
}

/// Where most links are too thin for the middle of a tree, the cheapest join often passes a node twice.
#[test]
fn branching_agrees_with_exhaustive_search() {
    let mut branched = [0, 0];
    for seed in 0..400 {
        let mut random = Random::new(seed, 0);
        let mut draw = |most: u32| 1 + random.below(most);
        let mut links: Vec<_> = (1..8).map(|node| (node, draw(node) - 1, draw(9))).collect();
        links.extend((0..6).map(|_| (draw(8) - 1, draw(8) - 1, draw(9))));
        let endpoints: Vec<_> = (2..8).map(|node| (node, 2 + draw(6), 2 + draw(3))).collect();
        let mut problem = problem(8, &links, &endpoints);
        for link in 0..problem.network.link_count() as LinkId {
            set(&mut problem, link, Attribute::Latency, Some(draw(9).into()));
            set(&mut problem, link, Attribute::Capacity, Some((6 + draw(9)).into()));
        }
        problem.limits =
            Limits { capacities: true, max_delay: (seed % 2 == 0).then(|| (16 + draw(12)).into()) };

        let instance = Instance::new(&problem).unwrap();
        let graph = Graph::new(&instance);
        let mut search = Search::for_cheapest(&graph, 0);
        search.prove(&mut Effort::new(&mut Control::idle())).unwrap();
        let best = optimum(&problem, &all_trees(&problem, &instance));
        assert_eq!(search.best.map(|tree| tree.cost), best, "seed {seed}");
        let has_branched = search.events.iter().any(|event| matches!(event, Event::Branch { .. }));
        branched[usize::from(best.is_some())] += usize::from(has_branched);
    }
    assert!(branched.iter().all(|&cases| cases >= 10), "infeasible and feasible: {branched:?}");
}

#[test]
fn many_endpoints_get_a_tree_that_fits_and_a_bound() {
    let network = Waxman { nodes: 60, seed: 3, mean_degree: Some(4.0) }.generate().unwrap().network;
    let endpoints = EndpointDraw { share: 0.4, ratio: Some(2.0), seed: 3 }.draw(&network).unwrap();
    let mut problem = Problem { network, endpoints, ..Problem::default() };
    let plain = Instance::new(&problem).unwrap();
    let mut random = Random::new(3, 0);
    for link in plain.ends.ids() {
        let part = 0.3 + random.unit();
        set(&mut problem, link, Attribute::Latency, Some((1 + random.below(9)).into()));
        set(&mut problem, link, Attribute::Capacity, Some((part * plain.mbps(plain.total.cap())).ceil()));
    }
    problem.limits = Limits { capacities: true, max_delay: Some(0.0) };
    let least = fastest_tree(&Graph::new(&Instance::new(&problem).unwrap())).delay;
    problem.limits.max_delay = Some(1.15 * least as f64 / 1e6);

    let instance = Instance::new(&problem).unwrap();
    let plan = WithinLimits::run(&instance, Options::default(), &mut Control::idle()).unwrap().plan;
    assert_eq!(plan.status, Status::Feasible);
    let cost = optimum(&problem, &[listed(&problem, &instance, &plan.tree)]);
    assert!(cost > plan.lower_bound && plan.lower_bound > Some(0), "{cost:?}, {:?}", plan.lower_bound);
}
