//! The frames of step one, in which the endpoints join the virtual tree one at a time.

use super::narration::{self as say, line};
use super::rounds::{Moment, RoundSearch, Rounds};
use super::search_tree::{fate, search_tree};
use super::virtual_marks::{self, longest_path, marked, priced};
use crate::algorithms::hist::shioura::Examined;
use crate::trace::{Cue, Frame, Narrator, NodeMark, Role};

/// Playback shows single trees for the first rounds, up to this many in all. Later rounds show only the tree kept.
const MOST_TREES_PLAYED: u64 = 400;

pub fn frame(narrator: Narrator, rounds: &Rounds, step: u64) -> Frame {
    let instance = narrator.instance;
    let (newcomer, moment) = rounds.moment(step);
    let mut frame = Frame {
        virtual_in_front: true,
        joined: newcomer + 1,
        nodes: vec![NodeMark { node: instance.endpoints[newcomer as usize], role: Role::Active }],
        ..Frame::default()
    };
    // The first two endpoints have no choice of trees.
    let search = (newcomer > 1).then(|| rounds.search(instance, newcomer));
    match (moment, &search) {
        (Moment::Keeps, _) => {
            let kept = rounds.tree_before(newcomer + 1);
            frame.virtual_links = priced(instance, &kept);
            frame.figures = vec![say::cost_figure(narrator, &kept, "kept: virtual cost")];
            if newcomer == 1 {
                frame.figures.extend(say::new_link_figure(narrator, &kept, [0, 1]));
            }
            frame.lines = if newcomer == 1 { vec![line::JOIN, line::KEEP] } else { vec![line::KEEP] };
            frame.narration = say::keeps(narrator, newcomer, rounds.round(newcomer));
        }
        (Moment::Graph, Some(search)) => {
            let before = marked(search.before.iter().copied(), Role::Tree);
            frame.virtual_links = before.chain(marked(search.new_links(), Role::CouldEnter)).collect();
            frame.figures = vec![say::joins_figure(narrator, newcomer)];
            frame.lines = vec![line::GRAPH];
            frame.narration = say::graph(narrator, newcomer);
        }
        (Moment::Examines(number), Some(search)) => {
            search.at_tree(number, |tree| show_tree(narrator, search, tree, &mut frame));
        }
        _ => {
            frame.virtual_links = marked(rounds.tree_before(newcomer), Role::Tree).collect();
            frame.figures = vec![say::joins_figure(narrator, newcomer)];
            frame.lines = vec![line::JOIN];
            frame.narration = say::joins(narrator, newcomer);
        }
    }
    frame.search_tree = search.map(|search| match moment {
        Moment::Joins | Moment::Graph => search_tree(instance, &search, 0),
        Moment::Examines(number) => search_tree(instance, &search, number),
        Moment::Keeps => {
            let mut whole = search_tree(instance, &search, search.examined);
            whole.present = whole.best;
            whole
        }
    });
    frame
}

fn show_tree(narrator: Narrator, search: &RoundSearch, tree: &Examined, frame: &mut Frame) {
    let links = search.tree_after(tree.swaps);
    let fate = fate(tree, search.pruning);
    (frame.virtual_links, frame.cut_off) = virtual_marks::examined(narrator.instance, search, tree);
    frame.longest_path = longest_path(&links);
    frame.figures = vec![
        say::cost_figure(narrator, &links, "virtual cost"),
        say::best_figure(narrator, tree),
        say::diameter_figure(tree, fate),
    ];
    // The depth-first tree hangs the newcomer from the first endpoint.
    let new_link = tree.swaps.last().map_or([0, search.newcomer], |swap| swap.enters);
    frame.figures.extend(say::new_link_figure(narrator, &links, new_link));
    frame.lines = say::lines_of(tree, fate);
    frame.narration = say::examines(narrator, search, tree, fate);
}

pub fn cues(narrator: Narrator, rounds: &Rounds) -> Vec<Cue> {
    let cue = |step, kind, seconds| Cue { step, kind: (kind, 0), seconds };
    // The endpoints lift off the network during the first step.
    let mut cues = vec![cue(1, "lift", 2.4)];
    let mut trees = 0;
    for newcomer in 1..narrator.instance.endpoints.len() as u32 {
        let steps = rounds.steps_of(newcomer);
        trees += rounds.round(newcomer).examined;
        if newcomer > 1 && trees <= MOST_TREES_PLAYED {
            cues.push(cue(steps.start, "joins", 1.3));
            cues.push(cue(steps.start + 1, "graph", 1.6));
            let search = rounds.search(narrator.instance, newcomer);
            search.run(search.examined, &mut |number, tree| {
                let step = search.first_step + number - 1;
                cues.push(match number {
                    1 => cue(step, "first tree", 2.2),
                    _ if tree.score.cost < tree.best_cost => cue(step, "better swap", 4.0),
                    _ => cue(step, "swap", 3.8),
                });
            });
        }
        cues.push(cue(steps.end - 1, "keeps", 2.0));
    }
    cues
}
