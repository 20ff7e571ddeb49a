//! The player's steps for algorithms that price many trees and keep the cheapest.

use super::roots::{Log, Trial};
use crate::model::LinkId;
use crate::model::words::{count, number};
use crate::trace::{Figure, Narrator, Note, Role, SeriesKind, Storyboard, Tone};

/// A tree's cost beside that of the best tree before it.
pub struct Comparison {
    cost: i64,
    pub improves: bool,
    /// The lesser of the two costs.
    pub best: i64,
}

impl Comparison {
    pub fn new(cost: i64, best_before: i64) -> Self {
        Self { cost, improves: cost < best_before, best: cost.min(best_before) }
    }

    /// Such as `costs 70: more than the best so far, 68`.
    pub fn words(&self, narrator: Narrator) -> String {
        let cost = narrator.cost(self.cost);
        if self.improves {
            format!("costs {cost}: the best so far")
        } else if self.cost == self.best {
            format!("costs {cost}: the same as the best so far")
        } else {
            format!("costs {cost}: more than the best so far, {}", narrator.cost(self.best))
        }
    }

    /// The figures for the `nth` of `all` things tried, such as root 7 of 50.
    pub fn figures(&self, narrator: Narrator, thing: &str, nth: u64, all: u64) -> Vec<Figure> {
        let best_label = if self.improves { "new best" } else { "best" };
        vec![
            Figure::plain(thing, format!("{} of {}", number(nth as f64), number(all as f64))),
            Figure::plain("cost", narrator.cost(self.cost)),
            Figure::new(best_label, narrator.cost(self.best), Tone::Best),
        ]
    }
}

/// Adds a step for each root in the log, which lights `build_line` of the pseudocode, and one for the
/// `tree` that is kept, which lights the line after it.
pub fn show_roots(narrator: Narrator, board: &mut Storyboard, log: &Log, build_line: u32, tree: &[LinkId]) {
    let mut best: Option<&Trial> = None;
    for trial in &log.shown {
        let comparison = Comparison::new(trial.cost, best.map_or(i64::MAX, |best| best.cost));
        let mut notes = Vec::new();
        if comparison.improves {
            board.nodes(Role::Dismissed, best.map(|beaten| beaten.root));
            board.clear(Role::Best).links(Role::Best, trial.links.iter().copied()).milestone();
            best = Some(trial);
        } else {
            notes.push(root_note(narrator, trial, Tone::Pruned));
        }
        notes.extend(best.map(|best| root_note(narrator, best, Tone::Best)));
        board.clear(Role::Tree).links(Role::Tree, trial.links.iter().copied()).focus([trial.root]);
        board.plot("roots", SeriesKind::Tried, trial.cost).plot(
            "best tree",
            SeriesKind::Best,
            comparison.best,
        );
        let root = narrator.node(trial.root);
        let narration = format!("The tree from the root {root} {}.", comparison.words(narrator));
        let frame = board.step(build_line, narration);
        frame.figures = comparison.figures(narrator, "root", trial.nth.into(), log.roots.into());
        frame.notes = notes;
        if !comparison.improves {
            board.nodes(Role::Dismissed, [trial.root]);
        }
    }
    board.clear(Role::Best).clear(Role::Tree).links(Role::Tree, tree.iter().copied()).focus(log.best_root);
    let narration = match log.best_root {
        Some(root) => format!(
            "Of the {} tried, {} gives the cheapest tree, which is kept.",
            count(log.tried as usize, "root"),
            narrator.node(root)
        ),
        None => "The search ended in the middle of a root, whose tree is finished from what it had by then."
            .into(),
    };
    let frame = board.milestone().step(build_line + 1, narration);
    if let Some(kept) = best.filter(|best| Some(best.root) == log.best_root) {
        let label = format!("cheapest of {}", count(log.tried as usize, "root"));
        frame.figures = vec![Figure::new(&label, narrator.cost(kept.cost), Tone::Best)];
        frame.notes = vec![root_note(narrator, kept, Tone::Best)];
    }
}

fn root_note(narrator: Narrator, trial: &Trial, tone: Tone) -> Note {
    Note { node: trial.root, text: format!("root: {}", narrator.cost(trial.cost)), tone }
}
