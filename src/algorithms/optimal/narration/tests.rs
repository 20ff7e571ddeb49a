//! The story of a proof, read as a student would: every sum is checked, and every name looked up.

use proptest::prelude::*;

use super::story;
use crate::algorithms::control::Control;
use crate::algorithms::optimal::recorder::{self, LoggedEvent};
use crate::generate::{EndpointDraw, Waxman};
use crate::model::testing::{problem, seeded, small_problem};
use crate::model::{Instance, Metric, Problem};
use crate::trace::{Narrator, Trace};

/// The first term and the total of a figure such as `1,812 + 288 = 2,100`, whose sum must be right.
fn checked_sum(figure: &str) -> (f64, f64) {
    let number = |text: &str| text.trim().replace(',', "").parse::<f64>().unwrap();
    let (terms, total) = figure.split_once('=').unwrap_or((figure, figure));
    let terms: Vec<f64> = terms.split('+').map(number).collect();
    assert!((terms.iter().sum::<f64>() - number(total)).abs() < 0.01, "{figure}");
    (terms[0], number(total))
}

/// Returns how many steps showed a raise.
fn check_story(problem: &Problem) -> usize {
    let instance = Instance::new(problem).unwrap();
    let narrator = Narrator { problem, instance: &instance };
    let run = recorder::run(&instance, &mut Control::idle());
    let optimum = instance.real_cost(run.plan.lower_bound.unwrap());
    let board = story(narrator, &run);
    let is_endpoint = instance.by_node(|_| true);

    let mut lower_bound = 0.0;
    let mut root_bounds = Vec::new();
    let mut raises = 0;
    for step in 1..board.outline(narrator).steps {
        let frame = board.frame(narrator, step);
        let figure = frame.figures.iter().find(|figure| figure.label == "lower bound").unwrap();
        let (start, total) = checked_sum(&figure.value);
        assert!(start == lower_bound || lower_bound == 0.0, "{} after {lower_bound}", figure.value);
        assert!(total <= optimum + 0.001);
        lower_bound = total;

        let Some((_, named)) = frame.narration.split_once("The share of ") else { continue };
        raises += 1;
        let (start, total) = checked_sum(&frame.figures[0].value);
        assert!(root_bounds.last().is_none_or(|&before| before == start));
        root_bounds.push(total);
        let names = named.split(" rises by").next().unwrap();
        if !names.contains(" endpoints around ") {
            for name in names.split(" and ") {
                assert!(is_endpoint[problem.network.find(name).unwrap()], "{}", frame.narration);
            }
        }
    }
    assert!((lower_bound - optimum).abs() < 0.001);

    let first_root = run.log.events.iter().find_map(|event| match event {
        LoggedEvent::Root { root_bound, .. } => *root_bound,
        _ => None,
    });
    if let (Some(shown), Some(reached)) = (root_bounds.last(), first_root) {
        assert!((shown - instance.real_cost(reached)).abs() < 0.01, "{shown} for {reached}");
    }
    raises
}

#[test]
fn the_story_adds_up_where_only_some_raises_get_a_step() {
    let mut raises = 0;
    for seed in 0..12 {
        let network = Waxman { nodes: 120, seed, mean_degree: Some(2.6) }.generate().unwrap().network;
        let ratio = [1.0, 3.0, 40.0][seed as usize % 3];
        let endpoints = EndpointDraw { share: 0.2, ratio: Some(ratio), seed }.draw(&network).unwrap();
        raises += check_story(&Problem { network, endpoints, metric: Metric::Hops, ..Problem::default() });
    }
    assert!(raises > 50, "{raises}");
}

/// Its bounds have a wide gap.
fn hypercube(seed: u32) -> Problem {
    let links = (0..128).flat_map(|node| (0..7).map(move |bit| (node, node ^ 1 << bit, 1)));
    let links: Vec<_> = links.filter(|&(from, to, _)| from < to).collect();
    let even_nodes = (0..128u32).filter(|node| node.count_ones() % 2 == 0);
    let endpoints: Vec<_> = even_nodes.skip(seed as usize).step_by(7).map(|node| (node, 100, 1)).collect();
    problem(128, &links, &endpoints)
}

#[test]
fn the_story_names_the_method_that_gave_the_proof() {
    let mut times_told = [0; 2];
    for seed in 0..8 {
        let network = Waxman { nodes: 300, seed, mean_degree: Some(5.0) }.generate().unwrap().network;
        let endpoints = EndpointDraw { share: 0.1, ratio: Some(10_000.0), seed }.draw(&network).unwrap();
        let without_rent = Problem { network, endpoints, metric: Metric::Hops, ..Problem::default() };
        let problem = if seed % 2 == 0 { hypercube(seed) } else { without_rent };
        check_story(&problem);

        let instance = Instance::new(&problem).unwrap();
        let narrator = Narrator { problem: &problem, instance: &instance };
        let run = recorder::run(&instance, &mut Control::idle());
        let board = story(narrator, &run);
        let sentences: Vec<String> =
            (0..board.outline(narrator).steps).map(|step| board.frame(narrator, step).narration).collect();
        let says = |words: &str| sentences.iter().any(|sentence| sentence.contains(words));
        assert_eq!(says("With all the sets worked through"), run.log.has_finished_subsets);
        assert_eq!(says("Fixing those that are always best"), run.log.has_reduced);
        times_told[0] += u32::from(run.log.has_finished_subsets);
        times_told[1] += u32::from(run.log.has_reduced);
    }
    assert!(times_told.iter().all(|&times| times > 0), "{times_told:?}");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_story_adds_up_and_names_only_endpoints(problem in small_problem(12)) {
        check_story(&problem);
    }
}
