//! Each failure, replayed against the reservations.

use proptest::collection::vec;
use proptest::prelude::*;

use crate::algorithms::{Algorithm, Control, Explanation, Outcome, Settings, run};
use crate::model::testing::{checked_cost, problem, reach, seeded, small_problem};
use crate::model::{
    DelayLimit, Direction, Hoses, Instance, LinkId, NodeId, PerLink, Provisioning, RootedTree, Status,
};
use crate::trace::Narrator;

fn solve(instance: &Instance, algorithm: Algorithm, protect: bool) -> Outcome {
    run(instance, &Settings { algorithm, protect, ..Settings::default() }, &mut Control::idle()).unwrap()
}

/// The nodes that `start` reaches over `links`, but for one of them.
fn reach_without(instance: &Instance, start: NodeId, links: &[LinkId], without: LinkId) -> Vec<NodeId> {
    let rest = links.iter().filter(|&&link| link != without);
    reach(start, &rest.map(|&link| instance.ends[link]).collect::<Vec<_>>())
}

/// The most that any of the trees needs of each link, by cutting it out and adding up each side.
fn most_needed(instance: &Instance, trees: &[Vec<LinkId>]) -> PerLink<[i64; 2]> {
    let mut most = PerLink::filled([0; 2], instance.ends.len());
    for tree in trees {
        for &link in tree {
            let side = reach_without(instance, instance.ends[link][0], tree, link);
            let endpoints = instance.endpoints.iter().zip(&instance.hoses);
            let near: Hoses =
                endpoints.filter(|(node, _)| side.contains(node)).map(|(_, &hoses)| hoses).sum();
            let far = instance.total - near;
            let [forward, backward] = most[link];
            most[link] =
                [forward.max(near.egress.min(far.ingress)), backward.max(far.egress.min(near.ingress))];
        }
    }
    most
}

fn cost_of(instance: &Instance, trees: &[Vec<LinkId>]) -> f64 {
    let needed = most_needed(instance, trees);
    instance.real_cost(needed.iter().zip(&instance.price).map(|([a, b], price)| price * (a + b)).sum::<i64>())
}

/// Every tree over the endpoints that does without the link.
fn trees_without(instance: &Instance, failed: LinkId) -> Vec<RootedTree> {
    let sets = (0u32..1 << instance.ends.len()).filter(|set| set >> failed & 1 == 0);
    let spanning = sets.filter(|set| set.count_ones() as usize == instance.node_count() - 1);
    let trees = spanning.map(|set| {
        RootedTree::new(
            instance,
            &instance.ends.ids().filter(|link| set >> link & 1 == 1).collect::<Vec<_>>(),
        )
    });
    trees.filter(|tree| instance.endpoints.iter().all(|&node| tree.holds(node))).collect()
}

fn fits(instance: &Instance, tree: &RootedTree) -> bool {
    Provisioning::of_tree(instance, tree).keeps_limits(instance)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_failure_has_a_backup_that_the_reservations_carry(problem in small_problem(10), is_exact: bool) {
        let instance = Instance::new(&problem).unwrap();
        let algorithm = if is_exact { Algorithm::Optimal } else { Algorithm::Hist };
        let bare = solve(&instance, algorithm, false).plan;
        let plan = solve(&instance, algorithm, true).plan;
        let protection = plan.protection.as_ref().unwrap();
        prop_assert!(is_exact || plan.tree == bare.tree);
        checked_cost(&instance, &plan.tree);

        let all: Vec<LinkId> = instance.ends.ids().collect();
        let mut trees = vec![plan.tree.clone()];
        for &failed in &plan.tree {
            let joined = reach_without(&instance, instance.endpoints[0], &all, failed);
            let can_be_protected = instance.endpoints.iter().all(|node| joined.contains(node));
            prop_assert_eq!(protection.unprotected.contains(&failed), !can_be_protected);
            prop_assert_eq!(protection.backup(failed).is_some(), can_be_protected);
            if let Some(backup) = protection.backup(failed) {
                let kept = plan.tree.iter().filter(|link| !backup.leaving.contains(link));
                let tree: Vec<LinkId> = kept.chain(&backup.entering).copied().collect();
                checked_cost(&instance, &tree);
                prop_assert!(!tree.contains(&failed));
                trees.push(tree);
            }
        }

        let needed = most_needed(&instance, &trees);
        let links = plan.links(&instance);
        let explanation = Explanation::new(plan.clone());
        for link in instance.ends.ids() {
            let report = links.iter().find(|report| report.link == link);
            prop_assert_eq!(report.is_some(), trees.iter().any(|tree| tree.contains(&link)));
            let reserved = report.map_or([0.0; 2], |report| report.mbps());
            prop_assert_eq!(reserved, needed[link].map(|need| instance.mbps(need)));
            let filling = [0, 1].map(|sending| {
                let narrator = Narrator { problem: &problem, instance: &instance };
                explanation.worst_traffic(narrator, Direction { link, sending }).flows.iter().map(|flow| flow.mbps).sum::<f64>()
            });
            prop_assert_eq!(filling, reserved);
        }
        prop_assert_eq!(plan.working_cost(&instance), cost_of(&instance, &trees[..1]));
        prop_assert_eq!(plan.total_cost(&instance), cost_of(&instance, &trees));
        prop_assert_eq!(plan.status == Status::Optimal, is_exact && plan.total_cost(&instance) == bare.total_cost(&instance));
    }

    #[test]
    fn the_backups_keep_the_limits_if_any_trees_can(
        problem in small_problem(7),
        latencies in vec(0..9i64, 15),
        capacities in vec(0.3..2.0f64, 15),
        slack in proptest::option::of(0..12i64),
    ) {
        let mut instance = Instance::new(&problem).unwrap();
        let working = solve(&instance, Algorithm::Bfs, false).plan.tree;
        let working_tree = RootedTree::new(&instance, &working);
        let needed = most_needed(&instance, std::slice::from_ref(&working));
        let capacity = |link: LinkId| {
            let drawn = instance.mbps(instance.total.cap()) * capacities[link as usize] / 1.5;
            drawn.max(instance.mbps(needed[link][0].max(needed[link][1])))
        };
        instance.limits.capacity = Some(instance.ends.ids().map(capacity).collect());
        let delay = working_tree.longest_path(|link| latencies[link as usize] as f64) as i64;
        instance.limits.delay = slack.map(|slack| DelayLimit { latency: latencies.into(), most: delay + slack });

        let protection = solve(&instance, Algorithm::Bfs, true).plan.protection.unwrap();
        let could_fit = |failed: LinkId| trees_without(&instance, failed).iter().any(|tree| fits(&instance, tree));
        let all_could = protection.backups.iter().all(|backup| could_fit(backup.failed));
        prop_assert_eq!(protection.provisioning.keeps_limits(&instance), all_could);
        prop_assert!(protection.indispensable.is_none_or(|link| !could_fit(link)));
        for backup in &protection.backups {
            let tree = backup.tree(&instance, &working).links();
            checked_cost(&instance, &tree);
            prop_assert!(!tree.contains(&backup.failed));
        }
    }
}

#[test]
fn backups_go_a_longer_way_to_share_it() {
    // The tree is 0-1-2. Each of its links has a detour of price 5 to itself, and the link 0-2 serves both for 7.
    let links = [(0, 1, 1), (1, 2, 1), (0, 3, 2), (1, 3, 3), (1, 4, 2), (2, 4, 3), (0, 2, 7)];
    let instance = Instance::new(&problem(5, &links, &[(0, 0, 1), (1, 1, 0), (2, 1, 0)])).unwrap();
    let plan = solve(&instance, Algorithm::Optimal, true).plan;
    assert_eq!([plan.working_cost(&instance), plan.spare_cost()], [2.0, 8.0]);
}

#[test]
fn a_star_on_the_other_hub_stands_by_for_the_papers_example() {
    let spokes = (0..4).flat_map(|site| [(site, 4, 1), (site, 5, 1)]);
    let links: Vec<_> = spokes.chain([(4, 5, 1)]).collect();
    let instance =
        Instance::new(&problem(6, &links, &[(0, 3, 12), (1, 12, 15), (2, 5, 8), (3, 9, 4)])).unwrap();
    let plan = solve(&instance, Algorithm::Hist, true).plan;
    assert_eq!([plan.working_cost(&instance), plan.spare_cost()], [68.0, 68.0]);
}

#[test]
fn optimal_takes_a_dearer_tree_that_is_cheaper_to_protect() {
    // The shortest path, 0-1-2-3, crosses between the two paths that share no link.
    let links = [(0, 1, 2), (1, 2, 2), (2, 3, 2), (0, 2, 5), (1, 3, 5)];
    let instance = Instance::new(&problem(4, &links, &[(0, 0, 1), (3, 1, 0)])).unwrap();
    let costs = |algorithm| {
        let plan = solve(&instance, algorithm, true).plan;
        [plan.working_cost(&instance), plan.total_cost(&instance)]
    };
    assert_eq!([costs(Algorithm::Hist), costs(Algorithm::Optimal)], [[6.0, 16.0], [7.0, 14.0]]);
}

#[test]
fn a_plan_whose_links_lack_backups_for_want_of_time_is_unknown() {
    let ring: Vec<_> = (0..9).map(|node| (node, (node + 1) % 9, 1)).collect();
    let endpoints: Vec<_> = (0..9).map(|node| (node, 1, 1)).collect();
    let instance = Instance::new(&problem(9, &ring, &endpoints)).unwrap();
    let hurried = |time_limit: f64| {
        let settings = Settings { algorithm: Algorithm::Steiner, protect: true, time_limit, pruning: true };
        run(&instance, &settings, &mut Control::ticking()).unwrap()
    };
    let outcome = hurried(5.0);
    assert_eq!(outcome.plan.status, Status::Unknown);
    assert_eq!(
        outcome.shortfall().unwrap(),
        "The time limit ended the search with 5 links still lacking a backup."
    );
    assert_eq!(outcome.plan.protection.unwrap().unprotected, [0; 0]);
    let outcome = hurried(30.0);
    assert_eq!(outcome.plan.status, Status::Feasible);
    assert_eq!(outcome.shortfall().unwrap(), "The time limit ended the search for cheaper backups.");
}
