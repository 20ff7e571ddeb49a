//! The frames of a HIST run against each other and against the result.

use proptest::prelude::*;

use super::tests::{document_of, play};
use crate::generate::{EndpointDraw, Waxman, paper_example};
use crate::model::testing::{reach, seeded, small_problem};
use crate::model::{Metric, Problem};
use crate::trace::{Answer, Fate, Frame, Outline, Quiz, Role, SearchNode, Wanted};

/// The tree that a frame examines, if it examines one.
fn examined(frame: &Frame) -> Option<&SearchNode> {
    frame.search_tree.as_ref()?.nodes.iter().find(|node| node.step == frame.step)
}

fn tree_links(frame: &Frame) -> Vec<[u32; 2]> {
    frame.virtual_links.iter().filter(|mark| mark.load.is_some()).map(|mark| mark.ends).collect()
}

fn seconds(outline: &Outline) -> f64 {
    outline.stops.iter().map(|stop| stop.seconds).sum()
}

fn generated(nodes: u32, share: f64) -> Problem {
    let network = Waxman { nodes, seed: 3, mean_degree: Some(4.0) }.generate().unwrap().network;
    let endpoints = EndpointDraw { share, ratio: Some(3.0), seed: 1 }.draw(&network).unwrap();
    Problem { network, endpoints, metric: Metric::Hops, ..Problem::default() }
}

#[test]
fn the_example_plays_every_step_in_about_a_minute_and_a_large_map_in_under_two() {
    let (loaded, document) = document_of(paper_example());
    let (_, outline, _) = play(&loaded, &document.request);
    assert!(outline.stops.iter().map(|stop| stop.step).eq(0..outline.steps));
    assert!((50.0..75.0).contains(&seconds(&outline)), "{}", seconds(&outline));

    let (loaded, document) = document_of(generated(1000, 0.3));
    let report = loaded.solve(&document.request, tick, &|_, _| ()).unwrap();
    let playback = loaded.play(&document.request, &report.outcome, false).unwrap();
    assert!(playback.outline().steps > 10_000 && seconds(playback.outline()) < 110.0);
}

/// A clock on which every look takes a second, so that no run is repeated for its time.
fn tick() -> f64 {
    thread_local!(static NOW: std::cell::Cell<f64> = const { std::cell::Cell::new(0.0) });
    NOW.replace(NOW.get() + 1.0)
}

#[test]
fn no_one_answer_serves_all_questions_about_swaps() {
    let (loaded, document) = document_of(generated(80, 0.1));
    let (report, outline, _) = play(&loaded, &document.request);
    let playback = loaded.play(&document.request, &report.outcome, false).unwrap();
    let quizzes: Vec<_> = (0..outline.phases[1].start).filter_map(|step| playback.quiz(step)).collect();
    for option in 0..3 {
        let is_right = |quiz: &Quiz| (quiz.judge)(&Answer { option, ..Answer::default() }).right;
        let (trees, links): (Vec<&Quiz>, Vec<&Quiz>) =
            quizzes.iter().partition(|quiz| matches!(quiz.question.wanted, Wanted::Tree { .. }));
        assert!(links.iter().any(|quiz| is_right(quiz)), "{option}");
        assert!(
            !links.iter().all(|quiz| is_right(quiz)) && !trees.iter().all(|quiz| is_right(quiz)),
            "{option}"
        );
    }
}

#[test]
fn a_long_search_accounts_for_every_tree_so_far_and_keeps_the_best() {
    let (loaded, mut document) = document_of(generated(120, 0.1));
    document.request.settings.pruning = false;
    let report = loaded.solve(&document.request, tick, &|_, _| ()).unwrap();
    let playback = loaded.play(&document.request, &report.outcome, false).unwrap();
    let kept = playback.frame(playback.outline().phases[1].start - 1);
    let search = kept.search_tree.unwrap();
    assert!(search.omitted > 0 && search.nodes.len() < 300);
    assert_eq!(search.omitted + search.nodes.iter().map(|node| 1 + node.ties).sum::<u64>(), search.examined);
    assert_eq!(search.spanning_trees, Some(search.examined as f64));
    let best = search.nodes.iter().find(|node| Some(node.step) == search.best);
    assert_eq!(best.map(|node| node.cost), report.virtual_cost);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn each_tree_of_the_search_is_the_one_that_its_frame_draws(problem in small_problem(9), pruning: bool) {
        let (loaded, mut document) = document_of(problem);
        document.request.settings.pruning = pruning || document.request.endpoints.len() > 6;
        let (report, _, frames) = play(&loaded, &document.request);
        let playback = loaded.play(&document.request, &report.outcome, false).unwrap();
        prop_assert_eq!(Some(frames.iter().filter_map(examined).count() as u64), report.trees_examined);
        for frame in &frames {
            let Some(node) = examined(frame) else { continue };
            let links = tree_links(frame);
            prop_assert_eq!(&links, &node.links);
            prop_assert_eq!(frame.virtual_links.len() as u32, 2 * frame.joined - 3);
            prop_assert_eq!(frame.virtual_links.iter().filter_map(|mark| mark.load).sum::<f64>(), node.cost);
            prop_assert_eq!(frame.longest_path.len() as u32, node.diameter + 1);
            prop_assert!(frame.longest_path.windows(2).all(|hop| links.contains(&[hop[0].min(hop[1]), hop[0].max(hop[1])])));
            for mark in frame.virtual_links.iter().filter(|mark| mark.load.is_some()) {
                let [a, b] = playback.virtual_cut(frame.step, mark.ends).unwrap().sides;
                prop_assert_eq!(mark.load, Some(a.egress.min(b.ingress) + b.egress.min(a.ingress)));
            }

            let Some([leaves, enters]) = node.swap else { continue };
            let parent = &frames[node.parent.unwrap() as usize];
            let kept: Vec<_> = tree_links(parent).into_iter().filter(|&link| link != leaves).collect();
            prop_assert_eq!(&kept, &links.iter().copied().filter(|&link| link != enters).collect::<Vec<_>>());
            let parent_cost: f64 = frame.virtual_links.iter().filter_map(|mark| mark.parent_load).sum();
            prop_assert_eq!(parent_cost, examined(parent).unwrap().cost);
            let mut cut_off = reach(enters[0], &kept);
            cut_off.sort_unstable();
            prop_assert_eq!(&frame.cut_off, &cut_off);
        }
    }

    #[test]
    fn the_trees_examined_and_those_skipped_are_all_the_spanning_trees(problem in small_problem(9)) {
        let (loaded, document) = document_of(problem);
        for search in play(&loaded, &document.request).2.into_iter().filter_map(|frame| frame.search_tree) {
            let skipped: f64 = search.nodes.iter().filter_map(|node| node.skipped).sum();
            prop_assert_eq!(Some(search.examined as f64 + skipped), search.spanning_trees);
            prop_assert!(search.nodes.iter().all(|node| (node.fate == Fate::Pruned) == (node.skipped > Some(0.0))));
        }
    }

    #[test]
    fn each_search_spreads_to_its_target_at_the_price_of_the_links_bought(problem in small_problem(12)) {
        let (loaded, document) = document_of(problem);
        let (report, _, frames) = play(&loaded, &document.request);
        let price = |link| report.links.iter().find(|row| row.link == link).unwrap().price;
        let mut all_bought = Vec::new();
        for frame in &frames {
            let bought: Vec<_> = frame.links.iter().filter(|mark| mark.role == Role::Enters).map(|mark| mark.link).collect();
            if bought.is_empty() {
                continue;
            }
            for hop in frame.path.windows(2) {
                prop_assert!(frame.spread.iter().any(|reach| [reach.from, reach.to] == hop));
            }
            let target = frame.spread.iter().find(|reach| Some(&reach.to) == frame.path.last()).unwrap();
            prop_assert_eq!(target.distance, bought.iter().map(|&link| price(link)).sum::<f64>());
            prop_assert!(frame.spread.is_sorted_by(|a, b| a.distance <= b.distance && a.wave <= b.wave));
            all_bought.extend(bought);
        }
        let mut tree: Vec<_> = report.links.iter().map(|link| link.link).collect();
        all_bought.sort_unstable();
        tree.sort_unstable();
        prop_assert_eq!(all_bought, tree);
        prop_assert_eq!(frames.last().unwrap().reserved as usize, report.links.len());
    }
}
