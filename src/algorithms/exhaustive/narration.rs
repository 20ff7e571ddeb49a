//! The player's steps for `exhaustive`: the count, the trees in the log, and the one that is kept.

use super::search::{Log, ShownTree};
use crate::algorithms::common::narration::Comparison;
use crate::model::words::{count, number};
use crate::model::{LinkId, RootedTree};
use crate::trace::{Narrator, Role, SeriesKind, Storyboard};

const PSEUDOCODE: [&str; 7] = [
    "Every tree",
    "  count the spanning trees",
    "  for each spanning tree:",
    "    drop the branches without an endpoint",
    "    price what is left",
    "    if it is cheaper than the best, note it",
    "  keep the best tree",
];
const LINE_COUNT: u32 = 1;
const LINE_PRICE: u32 = 4;
const LINE_NOTE: u32 = 5;
const LINE_KEEP: u32 = 6;

const LEGEND: [(Role, &str); 3] =
    [(Role::Tree, "tree"), (Role::Candidate, "leads to no endpoint"), (Role::Best, "best so far")];

pub fn storyboard(narrator: Narrator, log: &Log, tree: &[LinkId]) -> Storyboard {
    let mut board = Storyboard::new(&PSEUDOCODE, &LEGEND);
    let trees = count(log.trees as usize, "spanning tree");
    let narration = format!("By Kirchhoff’s theorem the network has {trees}, few enough to price them all.");
    board.phase("Every tree").step(LINE_COUNT, narration);

    let mut best = i64::MAX;
    for shown in &log.shown {
        let comparison = Comparison::new(shown.cost, best);
        best = comparison.best;
        show_tree(narrator, &mut board, log, shown, &comparison);
    }

    let narration = format!(
        "Of the {} examined, none costs less than {}, so that one is kept.",
        count(log.examined as usize, "tree"),
        narrator.cost(best)
    );
    board.clear(Role::Best).clear(Role::Candidate).clear(Role::Tree);
    board.links(Role::Tree, tree.iter().copied()).milestone().step(LINE_KEEP, narration);
    board
}

fn show_tree(
    narrator: Narrator,
    board: &mut Storyboard,
    log: &Log,
    shown: &ShownTree,
    comparison: &Comparison,
) {
    let after_swaps =
        |&link: &LinkId| shown.swaps.iter().find(|swap| swap.leaves == link).map_or(link, |swap| swap.enters);
    let spanning: Vec<LinkId> = log.first_tree.iter().map(after_swaps).collect();
    let pruned = RootedTree::new(narrator.instance, &spanning).links();
    if comparison.improves {
        board.clear(Role::Best).links(Role::Best, pruned.iter().copied()).milestone();
    }
    let dropped = spanning.into_iter().filter(|link| pruned.binary_search(link).is_err());
    board.clear(Role::Candidate).links(Role::Candidate, dropped);
    board.clear(Role::Tree).links(Role::Tree, pruned);
    board.plot("trees", SeriesKind::Tried, shown.cost).plot("best tree", SeriesKind::Best, comparison.best);

    let line = if comparison.improves { LINE_NOTE } else { LINE_PRICE };
    let narration = format!("Spanning tree {} {}.", number(shown.nth as f64), comparison.words(narrator));
    let frame = board.step(line, narration);
    frame.figures = comparison.figures(narrator, "tree", shown.nth, log.trees);
}
