//! Exhaustive search in words.

use super::Log;
use crate::model::words::{count, number};
use crate::model::{LinkId, RootedTree};
use crate::trace::{Figure, Narrator, Role, SeriesKind, Storyboard, Tone};

const PSEUDOCODE: [&str; 7] = [
    "Every tree",
    "  count the spanning trees",
    "  for each spanning tree:",
    "    drop the branches without an endpoint",
    "    price what is left",
    "    if it is cheaper than the best, note it",
    "  keep the best tree",
];

pub fn story(narrator: Narrator, log: &Log, kept: &[LinkId]) -> Storyboard {
    let keys = [(Role::Tree, "tree"), (Role::Candidate, "leads to no endpoint"), (Role::Best, "best so far")];
    let mut board = Storyboard::new(&PSEUDOCODE, &keys);
    let trees = count(log.trees as usize, "spanning tree");
    board
        .phase("Every tree")
        .step(1, format!("By Kirchhoff’s theorem the network has {trees}, few enough to price them all."));
    let mut best = i64::MAX;
    for shown in &log.shown {
        let swapped =
            |&link: &LinkId| shown.swaps.iter().find(|swap| swap.0 == link).map_or(link, |swap| swap.1);
        let spanning: Vec<LinkId> = log.first.iter().map(swapped).collect();
        let pruned = RootedTree::new(narrator.instance, &spanning).links();
        let improves = shown.cost < best;
        best = best.min(shown.cost);
        if improves {
            board.clear(Role::Best).links(Role::Best, pruned.iter().copied()).milestone();
        }
        board
            .clear(Role::Candidate)
            .links(Role::Candidate, spanning.into_iter().filter(|link| pruned.binary_search(link).is_err()));
        board.clear(Role::Tree).links(Role::Tree, pruned);
        board.plot("trees", SeriesKind::Tried, shown.cost).plot("best tree", SeriesKind::Best, best);
        let (nth, cost) = (number(shown.nth as f64), narrator.cost(shown.cost));
        let verdict = if improves {
            "the best so far".into()
        } else if shown.cost == best {
            "the same as the best so far".into()
        } else {
            format!("more than the best so far, {}", narrator.cost(best))
        };
        board
            .step(if improves { 5 } else { 4 }, format!("Spanning tree {nth} costs {cost}: {verdict}."))
            .figures = vec![
            Figure::plain("tree", format!("{nth} of {}", number(log.trees as f64))),
            Figure::plain("cost", cost.clone()),
            Figure::new(if improves { "new best" } else { "best" }, narrator.cost(best), Tone::Best),
        ];
    }
    board
        .clear(Role::Best)
        .clear(Role::Candidate)
        .clear(Role::Tree)
        .links(Role::Tree, kept.iter().copied())
        .milestone();
    let examined = count(log.examined as usize, "tree");
    board.step(
        6,
        format!(
            "Of the {examined} examined, none costs less than {}, so that one is kept.",
            narrator.cost(best)
        ),
    );
    board
}
