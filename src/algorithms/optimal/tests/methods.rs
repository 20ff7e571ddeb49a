//! Tests the methods that take turns with the branch and bound: each alone, and all together.
//!
//! A wrong pruning rule shows only if the tree that it loses has not been found already. So the methods are also
//! run by themselves, with an incumbent that is poor, and with a ceiling that is just above the optimum.

use proptest::prelude::*;

use super::audit::{EventCounts, Unwatched, audit, audit_until};
use super::brute_force::by_every_core;
use super::{branch_and_bound_alone, networks};
use crate::algorithms::optimal::all_subsets;
use crate::algorithms::optimal::config::Config;
use crate::algorithms::optimal::flows::FlowRelaxation;
use crate::algorithms::optimal::formulation::formulate;
use crate::algorithms::optimal::improvement::Improvement;
use crate::algorithms::optimal::monitor::Monitor;
use crate::algorithms::optimal::presolve::presolve;
use crate::algorithms::optimal::request::Request;
use crate::algorithms::optimal::restriction::restrict;
use crate::algorithms::optimal::search::solve;
use crate::algorithms::optimal::state::SearchState;
use crate::algorithms::optimal::steiner::SteinerAttempts;
use crate::algorithms::optimal::subproblem::{Selection, Subproblem};
use crate::algorithms::optimal::subsets::{Progress, SubsetProgramme};
use crate::model::Instance;
use crate::model::testing::{checked_cost, seeded, small_problem};

const ANY_RATIO: [u32; 6] = [1, 2, 3, 5, 12, 1_000];
const NO_RENT: [u32; 1] = [1_000];

/// Each method beside the branch and bound, and then all of them, with and without heuristics.
pub fn configs() -> Vec<Config> {
    let all = Config {
        head_start: 0,
        min_links_for_reductions: 0,
        flows_per_cut_column: u64::MAX,
        ..Config::default()
    };
    let none =
        Config { head_start: 0, improvement: false, flows_per_cut_column: 0, ..branch_and_bound_alone() };
    let methods = [
        Config { max_table_bytes: all.max_table_bytes, ..none },
        Config { max_subset_bytes: all.max_subset_bytes, ..none },
        Config { min_links_for_reductions: 0, ..none },
        Config { flows_per_cut_column: u64::MAX, ..none },
        Config { improvement: true, ..none },
        Config { max_table_bytes: 0, ..all },
        all,
    ];
    methods.into_iter().flat_map(|config| [config, Config { heuristics: false, ..config }]).collect()
}

/// Runs `method` on a search that has only a poor tree. Returns the cost of the incumbent then, and its bound.
fn run_alone(
    instance: &Instance,
    ceiling: i64,
    config: Config,
    method: impl FnOnce(&mut SearchState),
) -> [i64; 2] {
    let mut observer = Unwatched;
    let mut monitor = Monitor::new(&mut observer, 1_000);
    let network = presolve(instance, usize::MAX, &mut monitor);
    let mut state = SearchState::new(&network, config, ceiling, monitor, solve);
    state.offer_core(vec![0]).unwrap();
    if state.cutoff() >= 0 && network.graph.node_count() > 1 {
        method(&mut state);
    }
    assert_eq!(checked_cost(instance, &state.incumbent.links), state.incumbent.cost);
    [state.incumbent.cost, state.incumbent.lower_bound]
}

fn first_problem(state: &mut SearchState) -> Subproblem {
    formulate(state.network, usize::MAX, None, &mut state.monitor).unwrap().problem
}

fn by_table(instance: &Instance, ceiling: i64) -> i64 {
    let solve_by_table = |state: &mut SearchState| {
        all_subsets::solve(state).unwrap();
        assert_eq!(state.incumbent.lower_bound, state.incumbent.cost);
    };
    run_alone(instance, ceiling, Config::default(), solve_by_table)[0]
}

/// Tries each root that is needed. Returns `None` if the programme does not take the problem.
fn by_pruned_programme(instance: &Instance, ceiling: i64, separators: bool) -> Option<i64> {
    let mut is_taken = true;
    let [cost, _] = run_alone(instance, ceiling, Config { separators, ..Config::default() }, |state| {
        let whole = first_problem(state);
        let roots = whole.required_nodes().next().map_or(whole.graph.nodes(), |node| node..node + 1);
        for root in roots {
            let keep = Selection { root: Some(root), ..whole.select_all() };
            let Some(rooted) = restrict(&whole, &keep, &mut state.monitor).unwrap() else { continue };
            match SubsetProgramme::new(state, &rooted.part).unwrap() {
                Some(mut programme) => while programme.run(state, 500).unwrap() != Progress::Solved {},
                None => is_taken = false,
            }
        }
    });
    is_taken.then_some(cost)
}

proptest! {
    #![proptest_config(seeded(1_500))]

    #[test]
    fn the_programmes_alone_find_the_cheapest_of_all_cores(problem in small_problem(11)) {
        let instance = Instance::new(&problem).unwrap();
        let optimum = by_every_core(&instance);
        for ceiling in [optimum + 1, i64::MAX] {
            prop_assert_eq!(by_table(&instance, ceiling), optimum);
            for separators in [false, true] {
                prop_assert_eq!(by_pruned_programme(&instance, ceiling, separators).unwrap_or(optimum), optimum);
            }
        }
    }
}

#[test]
fn the_programmes_alone_agree_on_grids() {
    let mut taken = 0;
    for seed in 0..400 {
        let ratios: &[u32] = if seed % 4 == 0 { &ANY_RATIO } else { &[6, 12, 1_000] };
        let instance = networks::grid(seed, 6, 5 + seed as usize % 6, ratios);
        let optimum = by_table(&instance, i64::MAX);
        for ceiling in [optimum + 1, i64::MAX] {
            let cost = by_pruned_programme(&instance, ceiling, true);
            assert_eq!(cost.unwrap_or(optimum), optimum, "{seed}");
            taken += u32::from(cost.is_some());
        }
    }
    assert!(taken > 700, "{taken}");
}

#[test]
fn flows_never_bound_above_the_optimum_and_come_close_to_it() {
    let mut close = 0;
    for seed in 0..150 {
        let instance = networks::grid(seed, 5, 8, &ANY_RATIO);
        let optimum = by_table(&instance, i64::MAX);
        run_alone(&instance, i64::MAX, Config::default(), |state| {
            let problem = first_problem(state);
            let roots = problem.graph.nodes().collect();
            let mut flows = FlowRelaxation::new(state, problem, roots).unwrap();
            let mut bound = 0;
            for _ in 0..4 {
                let bounds = flows.run_round(&mut state.monitor).unwrap().bound_if_in_core;
                bound = state.network.scale.unscale(*bounds.iter().min().unwrap());
                assert!(bound <= optimum, "{seed}");
            }
            close += u32::from(100 * bound >= 99 * optimum);
        });
    }
    assert!(close > 120, "{close}");
}

#[test]
fn local_search_alone_reaches_the_optimum() {
    for seed in 0..60 {
        let instance = networks::grid(seed, 7, 9, &ANY_RATIO);
        let [cost, bound] = run_alone(&instance, i64::MAX, Config::default(), |state| {
            let mut improvement = Improvement::default();
            for _ in 0..40 {
                improvement.step(state).unwrap();
            }
        });
        assert_eq!([cost, bound], [by_table(&instance, i64::MAX), 0], "{seed}");
    }
}

#[test]
fn every_method_is_reached_and_right_beside_the_others() {
    let mut counts = EventCounts::default();
    for seed in 0..300 {
        let small = networks::vertex_cover(seed);
        let small_optimum = by_every_core(&small);
        let ratios: &[u32] = if seed % 2 == 0 { &ANY_RATIO } else { &NO_RENT };
        let large = networks::grid(seed, 7, 8 + seed as usize % 4, ratios);
        let large_optimum = by_table(&large, i64::MAX);
        for (instance, optimum) in [(small, small_optimum), (large, large_optimum)] {
            for config in configs() {
                assert!(audit(&instance, optimum, config, &mut counts).proved, "{seed} {config:?}");
                let request = Request { ceiling: optimum + 1, ..Request::new(&instance, config) };
                assert_eq!(
                    checked_cost(&instance, &solve(request, &mut Unwatched).links),
                    optimum,
                    "{seed} {config:?}"
                );
            }
        }
    }
    assert!(counts.reductions > 200 && counts.blocks > 50, "{counts:?}");
    assert!(counts.finished_tables > 100 && counts.finished_pruned_programmes > 100, "{counts:?}");
}

#[test]
fn many_blocks_add_up_to_the_optimum() {
    let mut counts = EventCounts::default();
    for seed in 0..100 {
        let instance = networks::chain_of_covers(seed);
        let plain = solve(Request::new(&instance, branch_and_bound_alone()), &mut Unwatched);
        for heuristics in [true, false] {
            let config = Config { min_links_for_reductions: 0, heuristics, ..branch_and_bound_alone() };
            assert!(audit(&instance, plain.lower_bound, config, &mut counts).proved, "{seed}");
        }
    }
    assert!(counts.blocks > counts.reductions as usize + 50, "{counts:?}");
}

#[test]
fn blocks_raise_the_bound_no_higher_than_that_of_the_other_subproblems() {
    let mut solved = 0;
    for seed in 0..30 {
        let instance = networks::chain_of_covers(seed);
        let config = Config { min_links_for_reductions: 0, ..Config::default() };
        run_alone(&instance, i64::MAX, config, |state| {
            let problem = first_problem(state);
            if let Some(reduced) = SteinerAttempts::default().try_to_reduce(state, &problem).unwrap() {
                reduced.solve(state, 0).unwrap();
                assert!(state.incumbent.lower_bound <= state.network.fixed_cost, "{seed}");
                solved += 1;
            }
        });
    }
    assert!(solved > 20, "{solved}");
}

#[test]
fn any_method_that_is_stopped_leaves_a_tree_and_a_bound() {
    let mut unproved = 0;
    for seed in 0..30 {
        let instance = networks::vertex_cover(seed);
        let optimum = by_every_core(&instance);
        for config in configs() {
            let config = Config { work_between_polls: 1, ..config };
            let mut polls = 0;
            while !audit_until(&instance, optimum, config, polls, &mut EventCounts::default()).proved {
                polls += 1 + polls / 4;
                unproved += 1;
            }
        }
    }
    assert!(unproved > 1_000, "{unproved}");
}

#[test]
fn few_endpoints_are_proved_where_the_search_does_not_fit() {
    for seed in 0..50 {
        let instance = networks::vertex_cover(seed);
        let config = Config { max_columns: 0, ..Config::default() };
        assert!(
            audit(&instance, by_every_core(&instance), config, &mut EventCounts::default()).proved,
            "{seed}"
        );
    }
}
