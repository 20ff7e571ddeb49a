//! Compares the search with brute force on small networks, with its parts switched on and off.

pub mod audit;
mod brute_force;
mod methods;
mod networks;

use proptest::prelude::*;

use super::config::Config;
use super::fallback::voronoi_bound;
use super::monitor::Monitor;
use super::presolve::presolve;
use super::request::Request;
use super::search::solve;
use crate::generate::{EndpointDraw, Waxman, paper_example};
use crate::model::testing::{checked_cost, problem, seeded, small_problem};
use crate::model::{Instance, Metric, Problem};
use audit::{EventCounts, Unwatched, audit, audit_until};
use brute_force::{by_every_core, by_every_tree};

/// The branch and bound on cuts, without any other method.
fn branch_and_bound_alone() -> Config {
    Config {
        head_start: u64::MAX,
        min_links_for_reductions: usize::MAX,
        max_table_bytes: 0,
        max_subset_bytes: 0,
        ..Config::default()
    }
}

/// Every way to switch the heuristics, the elimination, the relaxation and the dominance test on and off.
fn all_configs() -> Vec<Config> {
    let mut configs = Vec::new();
    for min_nodes_for_dominance in [usize::MAX, 0] {
        for relaxation in [true, false] {
            for elimination in [true, false] {
                for heuristics in [true, false] {
                    let default = branch_and_bound_alone();
                    configs.push(Config {
                        min_nodes_for_dominance,
                        relaxation,
                        elimination,
                        heuristics,
                        ..default
                    });
                }
            }
        }
    }
    configs
}

proptest! {
    #![proptest_config(seeded(3_000))]

    #[test]
    fn it_proves_the_cheapest_of_all_trees(problem in small_problem(7)) {
        let instance = Instance::new(&problem).unwrap();
        let optimum = by_every_tree(&instance);
        prop_assert_eq!(by_every_core(&instance), optimum);
        for config in all_configs() {
            prop_assert!(audit(&instance, optimum, config, &mut EventCounts::default()).proved);
        }
    }

    #[test]
    fn it_proves_the_cheapest_of_all_cores(problem in small_problem(11)) {
        let instance = Instance::new(&problem).unwrap();
        let optimum = by_every_core(&instance);
        for config in all_configs() {
            prop_assert!(audit(&instance, optimum, config, &mut EventCounts::default()).proved);
        }
        // The search caps each bound at the incumbent's cost, which could hide an error in this one.
        let mut observer = Unwatched;
        let mut monitor = Monitor::new(&mut observer, 1);
        let network = presolve(&instance, 0, &mut monitor);
        let bound = voronoi_bound(&network, &mut monitor).unwrap();
        prop_assert!(network.scale.unscale(bound) <= optimum);
    }
}

#[test]
fn every_part_is_reached_and_right_where_bounds_are_loose() {
    let configs = all_configs();
    let mut counts = vec![EventCounts::default(); configs.len()];
    for seed in 0..600 {
        let instance = networks::vertex_cover(seed);
        let optimum = by_every_core(&instance);
        for (&config, counts) in configs.iter().zip(&mut counts) {
            assert!(audit(&instance, optimum, config, counts).proved, "{seed} {config:?}");
        }
    }
    for (config, counts) in configs.iter().zip(&counts) {
        assert!(counts.folded > 10, "{counts:?}");
        assert!(counts.roots_pruned > 50, "{counts:?}");
        assert!(counts.roots > 700, "{counts:?}");
        assert!(counts.branches > 20, "{counts:?}");
        assert_eq!(counts.eliminated > 50, config.elimination, "{counts:?}");
    }
    // The relaxation closes gaps that the ascent leaves to branching.
    let branches = |relaxation: bool| {
        let first_such = configs.iter().position(|config| config.relaxation == relaxation).unwrap();
        counts[first_such].branches
    };
    assert!(branches(true) < branches(false), "{counts:?}");
}

#[test]
fn removing_dominated_nodes_loses_no_cheapest_tree() {
    let mut counts = EventCounts::default();
    for seed in 0..1_500 {
        let instance = networks::near_twins(seed);
        let optimum = by_every_core(&instance);
        for config in all_configs().into_iter().filter(|config| config.min_nodes_for_dominance == 0) {
            assert!(audit(&instance, optimum, config, &mut counts).proved, "{seed} {config:?}");
        }
    }
    assert!(counts.dominated_in_presolve > 300, "{counts:?}");
    assert!(counts.dominated_in_search > 300, "{counts:?}");
}

#[test]
fn a_search_that_is_stopped_at_any_poll_leaves_a_tree_and_a_bound() {
    let mut unproved = 0;
    for seed in 0..100 {
        let instance = networks::vertex_cover(seed);
        let optimum = by_every_core(&instance);
        for config in all_configs() {
            let config = Config { work_between_polls: 1, ..config };
            let mut polls = 0;
            while !audit_until(&instance, optimum, config, polls, &mut EventCounts::default()).proved {
                polls += 1 + polls / 4;
                unproved += 1;
            }
        }
    }
    assert!(unproved > 5_000, "{unproved}");
}

#[test]
fn without_enough_memory_it_says_so_and_leaves_a_tree_and_a_bound() {
    const PLENTY: usize = 1 << 20;
    let configs = [
        Config { max_columns: 0, max_bytes: PLENTY, ..branch_and_bound_alone() },
        Config { max_columns: 50, max_bytes: PLENTY, ..branch_and_bound_alone() },
        Config { max_columns: PLENTY, max_bytes: 100, ..branch_and_bound_alone() },
        Config { max_columns: PLENTY, max_bytes: 2_500, ..branch_and_bound_alone() },
    ];
    let mut times_out_of_memory = [0; 4];
    for seed in 0..300 {
        let instance = networks::vertex_cover(seed);
        let optimum = by_every_core(&instance);
        for (&config, times) in configs.iter().zip(&mut times_out_of_memory) {
            let result = audit(&instance, optimum, config, &mut EventCounts::default());
            assert_ne!(result.proved, result.out_of_memory);
            assert!(result.lower_bound > 0 || instance.price.contains(&0));
            if instance.total.ingress == instance.total.egress && config.max_bytes == PLENTY {
                assert!(result.proved, "the centroid bound is exact here");
            }
            *times += u32::from(result.out_of_memory);
        }
    }
    assert!(times_out_of_memory.iter().all(|&times| times > 5), "{times_out_of_memory:?}");
}

#[test]
fn truncated_lists_give_valid_bounds() {
    let mut truncated_runs = 0;
    for seed in 0..600 {
        let instance = networks::vertex_cover(seed);
        let optimum = by_every_core(&instance);
        for max_columns in (40..100).step_by(6) {
            let mut counts = EventCounts::default();
            let result =
                audit(&instance, optimum, Config { max_columns, ..branch_and_bound_alone() }, &mut counts);
            // If the full lists did not fit, any ascent must have been on truncated ones.
            truncated_runs += u32::from(result.out_of_memory && counts.ascents > 0);
        }
    }
    assert!(truncated_runs > 300, "{truncated_runs}");
}

#[test]
fn the_bound_is_seen_to_rise_on_the_papers_example() {
    let instance = Instance::new(&paper_example()).unwrap();
    let mut counts = EventCounts::default();
    let result = audit(&instance, by_every_tree(&instance), Config::default(), &mut counts);
    assert_eq!(instance.real_cost(result.lower_bound), 68.0);
    assert!(counts.ascents >= 4 && counts.bounds >= 3, "{counts:?}");
}

#[test]
fn costs_near_the_ceiling_neither_overflow_nor_lose_a_unit() {
    let mut near_the_ceiling = 0;
    for seed in 0..400 {
        let instance = networks::huge_costs(seed);
        let optimum = by_every_core(&instance);
        near_the_ceiling += u32::from(optimum > Instance::CEILING / 8);
        let mut counts = EventCounts::default();
        for config in all_configs().into_iter().chain(methods::configs()) {
            assert!(audit(&instance, optimum, config, &mut counts).proved, "{seed} {config:?}");
        }
        // The fallback need not prove anything, but its bounds must hold.
        audit(&instance, optimum, Config { max_columns: 60, ..branch_and_bound_alone() }, &mut counts);
    }
    assert!(near_the_ceiling > 100, "{near_the_ceiling}");
}

/// Too large for brute force, so the whole search is compared with searches that lack a part of it.
#[test]
fn the_methods_agree_on_larger_networks() {
    let configs = [
        Config { heuristics: false, ..branch_and_bound_alone() },
        Config { relaxation: false, ..branch_and_bound_alone() },
        Config { min_nodes_for_dominance: 0, heuristics: false, ..branch_and_bound_alone() },
    ];
    let mut counts = [EventCounts::default(); 3];
    for seed in 0..150 {
        let network = Waxman { nodes: 60, seed, mean_degree: Some(4.0) }.generate().unwrap().network;
        let ratio = Some([3.0, 8.0, 20.0, 64.0, 256.0][seed as usize % 5]);
        let endpoints = EndpointDraw { share: 0.3, ratio, seed }.draw(&network).unwrap();
        let metric = [Metric::Hops, Metric::Weight][seed as usize % 2];
        let instance = Instance::new(&Problem { network, endpoints, metric, ..Problem::default() }).unwrap();
        let optimum =
            checked_cost(&instance, &solve(Request::new(&instance, Config::default()), &mut Unwatched).links);
        for (&config, counts) in configs.iter().zip(&mut counts) {
            assert!(audit(&instance, optimum, config, counts).proved, "{seed} {config:?}");
        }
    }
    assert!(counts.iter().all(|counts| counts.branches > 50 && counts.eliminated > 50), "{counts:?}");
}

#[test]
fn a_long_ring_with_a_long_tail_needs_no_deep_stack() {
    let node_count = 200_000;
    let ring_size = 100_000;
    let path = (1..node_count).map(|node| (node - 1, node, 1));
    let links: Vec<_> = path.chain([(0, ring_size - 1, 1)]).collect();
    let endpoints = [(0, 0, 1), (ring_size / 4, 1, 0), (node_count - 1, 1, 0)];
    let instance = Instance::new(&problem(node_count, &links, &endpoints)).unwrap();
    let result = solve(Request::new(&instance, Config::default()), &mut Unwatched);
    assert!(result.proved);
    assert_eq!(result.lower_bound, i64::from(ring_size / 4 + 1 + node_count - ring_size));
}
