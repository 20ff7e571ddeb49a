use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::sample::Index;

use super::document::NetworkView;
use super::*;
use crate::algorithms::{Algorithm, Control, Settings};
use crate::formats::link::{self, Named};
use crate::generate::{EndpointDraw, Waxman, paper_example};
use crate::model::testing::{seeded, small_problem};
use crate::model::{Instance, Problem};
use crate::trace::{Answer, Frame, Narrator, Outline, Role, Wanted};

pub fn document_of(problem: Problem) -> (Loaded, Document) {
    let loaded = Loaded::pack(Named { network: problem.network, ..Named::default() });
    let document = loaded.open(problem.endpoints, problem.metric, EndpointDraw::default()).unwrap();
    (loaded, document)
}

fn share(document: &Document) -> String {
    Loaded::new(&document.network.packed).unwrap().share(
        &document.request,
        document.draw,
        &document.placement,
    )
}

pub fn play(loaded: &Loaded, request: &SolveRequest) -> (Report, Outline, Vec<Frame>) {
    let problem = loaded.problem(request).unwrap();
    let narrator = Narrator { problem: &problem, instance: &Instance::new(&problem).unwrap() };
    let report = Report::new(
        narrator,
        request.settings.algorithm,
        &crate::algorithms::run(narrator.instance, &request.settings, &mut Control::idle()).unwrap(),
    );
    let playback = loaded.play(request, &report.outcome, false).unwrap();
    let frames = (0..playback.outline().steps).map(|step| playback.frame(step)).collect();
    (report, playback.outline().clone(), frames)
}

#[test]
fn the_example_is_narrated_with_its_own_names_and_numbers() {
    let (loaded, document) = document_of(paper_example());
    let (.., frames) = play(&loaded, &document.request);
    let said = |words: &str| frames.iter().any(|frame| frame.narration.contains(words));
    assert!(said("Endpoint 4 joins: it may receive 9 Mbps and send 4 Mbps."));
    assert!(said("Swap 1–4 for 2–4: cost 54 falls to 41, the best so far"));
    assert!(said("1–A reserves min(12, 26) = 12 Mbps towards A and min(27, 3) = 3 Mbps back."));
    assert!(frames.last().unwrap().narration.ends_with("for 68 Mbps."));
}

#[test]
fn either_of_two_tied_paths_is_right_and_a_longer_one_is_explained() {
    let (loaded, document) = document_of(paper_example());
    let (report, outline, _) = play(&loaded, &document.request);
    let playback = loaded.play(&document.request, &report.outcome, false).unwrap();
    let quiz = playback.quiz(outline.phases[1].start + 1).unwrap();
    let node = |id: &str| loaded.network().find(id).unwrap();
    let judge = |names: &[&str]| {
        let links = names
            .iter()
            .map(|name| loaded.network().link_between(node(&name[..1]), node(&name[1..])).unwrap());
        (quiz.judge)(&Answer { links: links.collect(), ..Answer::default() })
    };
    assert!(judge(&["1A", "2A"]).right && judge(&["1B", "2B"]).right);
    assert!(judge(&["1A", "AB", "2B"]).explanation.contains("weigh 3, but there is a way that weighs 2"));
    assert!(!judge(&["1A", "2B"]).right);
}

#[test]
fn a_generated_network_travels_as_its_recipe() {
    let document =
        open_generated(Waxman { nodes: 300, seed: 5, mean_degree: None }, EndpointDraw::default()).unwrap();
    let link = share(&document);
    assert!(link.len() < 800, "{}", link.len());
    assert_eq!(
        open_link(&link).unwrap(),
        Document { network: NetworkView { notes: vec![], ..document.network }, ..document }
    );
}

#[test]
fn a_link_that_is_cut_off_anywhere_says_so() {
    let link = share(&open_example().unwrap());
    // The last six characters hold only the checksum.
    for length in 0..link.len() - 6 {
        assert!(open_link(&link[..length]).unwrap_err().to_string().contains("cut off"), "{length}");
    }
    assert!(open_link(&link.replacen('1', "2", 1)).unwrap_err().to_string().contains("newer HoseLab"));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_algorithm_tells_a_whole_story_that_ends_with_its_tree(problem in small_problem(8)) {
        let (loaded, mut document) = document_of(problem);
        for &algorithm in Algorithm::ALL {
            document.request.settings.algorithm = algorithm;
            let (report, outline, frames) = play(&loaded, &document.request);
            prop_assert!(outline.milestones.is_sorted_by(|a, b| a < b) && outline.milestones[0] == 0);
            prop_assert!(outline.phases.is_sorted_by(|a, b| a.start < b.start) && outline.phases[0].start == 0);
            for frame in &frames {
                prop_assert!(frame.narration.ends_with('.') && !frame.lines.is_empty());
                prop_assert!(frame.lines.iter().all(|&line| (line as usize) < outline.pseudocode.len()));
            }
            let steps_of_its_own = if algorithm.builds_tree() { outline.phases.last().unwrap().start } else { outline.steps };
            let last_own = &frames[steps_of_its_own as usize - 1];
            let in_tree = |role| matches!(role, Role::Tree | Role::Free | Role::Enters | Role::Core);
            let shown: BTreeSet<_> = last_own.links.iter().filter(|mark| in_tree(mark.role)).map(|mark| mark.link).collect();
            prop_assert_eq!(shown, report.links.iter().map(|link| link.link).collect(), "{:?}", algorithm);
        }
    }

    #[test]
    fn a_protected_story_breaks_each_working_link_and_stays_within_the_reservations(problem in small_problem(8)) {
        let (loaded, mut document) = document_of(problem);
        for algorithm in [Algorithm::Hist, Algorithm::Optimal, Algorithm::ShortestPaths] {
            document.request.settings = Settings { algorithm, protect: true, ..Settings::default() };
            let (report, outline, frames) = play(&loaded, &document.request);
            prop_assert!(outline.milestones.is_sorted_by(|a, b| a < b));
            let working = frames[outline.phases.last().unwrap().start as usize - 1].loads.as_ref().unwrap();
            prop_assert!(outline.failures.iter().map(|failure| failure.0).eq(working.iter().map(|load| load.link)));
            for &(link, step) in &outline.failures {
                let frame = &frames[step as usize];
                prop_assert_eq!(frame.failed, Some(link));
                for load in frame.loads.as_ref().unwrap() {
                    let reserved = report.links.iter().find(|reserved| reserved.link == load.link).unwrap();
                    prop_assert!(load.link != link && load.forward <= reserved.forward && load.backward <= reserved.backward);
                }
            }
            prop_assert_eq!(frames.last().unwrap().reserved as usize, report.links.len());
        }
    }

    #[test]
    fn what_a_step_shows_is_the_right_answer_to_its_question(problem in small_problem(8)) {
        let (loaded, document) = document_of(problem);
        let (report, _, frames) = play(&loaded, &document.request);
        let playback = loaded.play(&document.request, &report.outcome, false).unwrap();
        for frame in &frames {
            let said = |words: &str| frame.narration.contains(words);
            let Some(quiz) = playback.quiz(frame.step) else {
                prop_assert!(!said("Swap ") && !said(" becomes ") && !said(" reserves "));
                continue;
            };
            let mut right = Answer::default();
            let mut wrong = Answer::default();
            let entering = frame.virtual_links.iter().find(|mark| mark.role == Role::Enters);
            match &quiz.question.wanted {
                Wanted::VirtualLink { options } => {
                    right.option = options.iter().position(|&ends| ends == entering.unwrap().ends).unwrap() as u32;
                    // A link that could not enter, or else no option at all.
                    wrong.option = options.iter().position(|ends| !frame.cut_off.contains(&ends[0])).unwrap_or(99) as u32;
                    prop_assert!(quiz.question.frame.virtual_links.iter().all(|mark| mark.role != Role::Enters));
                }
                Wanted::Tree { options } => {
                    let kept: Vec<[u32; 2]> = frame.virtual_links.iter().map(|mark| mark.ends).collect();
                    right.option = options.iter().position(|links| *links == kept).unwrap() as u32;
                    wrong.option = (right.option + 1) % options.len() as u32;
                }
                Wanted::Links => right.links = frame.links.iter().filter(|mark| mark.role == Role::Enters).map(|mark| mark.link).collect(),
                Wanted::Traffic => {
                    // Every sender with every receiver fills the link, and the same pairs turned round put nothing on it.
                    let at = frame.reserved as usize - 1;
                    let sides = &frame.cut.as_ref().unwrap().sides;
                    let pairs_from = |&from: &u32| sides[1 - at % 2].nodes.iter().map(move |&to| [from, to]);
                    right.pairs = sides[at % 2].nodes.iter().flat_map(pairs_from).collect();
                    wrong.pairs = right.pairs.iter().map(|&[from, to]| [to, from]).chain([[0, u32::MAX]]).collect();
                    let sent: f64 = (quiz.judge)(&right).given.flows.iter().map(|flow| flow.mbps).sum();
                    prop_assert!((sent - [report.links[at].forward, report.links[at].backward][at % 2]).abs() < 1e-6);
                }
                Wanted::Bandwidth => {
                    let at = frame.reserved as usize - 1;
                    right.mbps = [report.links[at].forward, report.links[at].backward][at % 2];
                    wrong.mbps = right.mbps + 1.0;
                }
            }
            prop_assert!((quiz.judge)(&right).right && !(quiz.judge)(&wrong).right, "{}", frame.narration);
        }
    }

    #[test]
    fn a_link_restores_the_document(problem in small_problem(12), x in -999.0..999.0) {
        let (_, mut document) = document_of(problem);
        document.placement.moved[1].push(Moved { node: 1, x, y: -x });
        document.request.settings.pruning = false;
        prop_assert_eq!(open_link(&share(&document)).unwrap(), document);
    }

    #[test]
    fn a_scenario_file_restores_the_document(problem in small_problem(12), x in -999.0..999.0, endpoints in 0..3usize) {
        let (loaded, mut document) = document_of(problem);
        document.placement = Placement { by_force: true, moved: [vec![], vec![Moved { node: 1, x, y: -x }]] };
        document.request.settings = Settings { algorithm: Algorithm::Bfs, pruning: false, time_limit: 2.5, protect: true };
        document.request.endpoints.truncate(endpoints);
        document.draw.seed = 9;
        let text = loaded.scenario_file(&document.request, document.draw, &document.placement, "step=3".into()).unwrap();
        let opened = open_file("", text.as_bytes(), None, EndpointDraw::default()).unwrap();
        prop_assert_eq!((&opened.network.ends, &opened.network.attributes), (&document.network.ends, &document.network.attributes));
        prop_assert_eq!(opened.clone(), Document { network: opened.network, saved_view: Some("step=3".into()), ..document });
    }

    /// Changes the JSON inside the link, since the checksum would catch any change outside it.
    #[test]
    fn a_tampered_link_is_refused_or_can_be_solved(
        problem in small_problem(6),
        changes in proptest::collection::vec((any::<Index>(), "[0-9]|-1|4294967295|1e308|null|\\[\\]|"), 1..4),
    ) {
        let mut json = link::decode::<serde_json::Value>(&share(&document_of(problem).1)).unwrap().to_string();
        for (place, text) in changes {
            let digits: Vec<usize> = json.match_indices(|c: char| c.is_ascii_digit()).map(|(at, _)| at).collect();
            let at = *place.get(&digits);
            json.replace_range(at..=at, &text);
        }
        if let Ok(value) = serde_json::from_str::<serde_json::Value>(&json) {
            match open_link(&link::encode(&value)) {
                Ok(document) => {
                    let (report, ..) = play(&Loaded::new(&document.network.packed).unwrap(), &document.request);
                    prop_assert!(report.measures.cost.is_finite());
                }
                Err(error) => prop_assert!(error.to_string().ends_with('.')),
            }
        }
    }
}
