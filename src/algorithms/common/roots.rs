//! Trying every node as a root and keeping the cheapest tree, as `bfs` and `primal-dual` do.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use crate::algorithms::control::Control;
use crate::algorithms::outcome::{Coverage, Run, Statistics, StopReason};
use crate::model::words::{count, number};
use crate::model::{Instance, LinkId, NodeId, Plan};
use crate::trace::{Figure, Narrator, Role, SeriesKind, Storyboard, Tone};

/// A trace shows this many roots in turn, and after them only those that improve on the best.
const SHOWN_IN_TURN: u32 = 30;

/// One way to build a tree from a root.
pub trait Rooted {
    /// Builds a tree, and returns its cost and how the building ended.
    fn build(&mut self, root: NodeId, control: &mut Control) -> (i64, StopReason);

    /// The tree just built, in rising order.
    fn links(&self) -> Vec<LinkId>;
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Log {
    pub roots: u32,
    pub tried: u32,
    /// The root of the best tree, unless building that tree was cut short.
    pub winner: Option<NodeId>,
    shown: Vec<Trial>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Trial {
    nth: u32,
    root: NodeId,
    cost: i64,
    links: Vec<LinkId>,
}

/// Roots are tried from the best connected down, so that a run which is cut short has seen the
/// likeliest ones. Of equally cheap trees the first stays.
pub fn try_all(
    instance: &Instance,
    mut roots: Vec<NodeId>,
    method: &mut impl Rooted,
    control: &mut Control,
) -> Run<Log> {
    roots.sort_by_key(|&root| Reverse(instance.arcs(root).len()));
    let mut log = Log { roots: roots.len() as u32, ..Log::default() };
    let (mut best_cost, mut best) = (i64::MAX, Vec::new());
    let mut stop = StopReason::Finished;
    for root in roots {
        if log.tried > 0 && control.out_of_time() {
            stop = StopReason::OutOfTime;
            break;
        }
        let cost;
        (cost, stop) = method.build(root, control);
        let whole = stop == StopReason::Finished;
        log.tried += u32::from(whole);
        if cost < best_cost {
            (best_cost, best, log.winner) = (cost, method.links(), whole.then_some(root));
        }
        if !whole {
            break;
        }
        if log.winner == Some(root) || log.tried <= SHOWN_IN_TURN {
            log.shown.push(Trial { nth: log.tried, root, cost, links: method.links() });
        }
        let so_far = || Some(run_of(instance, &best, StopReason::Stopped, log.clone()));
        control.report(f64::from(log.tried) / f64::from(log.roots), so_far);
    }
    run_of(instance, &best, stop, log)
}

fn run_of(instance: &Instance, best: &[LinkId], stop: StopReason, log: Log) -> Run<Log> {
    let coverage = Coverage { tried: log.tried.into(), all: log.roots.into(), things: "roots".into() };
    let statistics = Statistics { coverage: Some(coverage), ..Statistics::default() };
    Run { plan: Plan::feasible(instance, best), stop, statistics, log }
}

impl Log {
    /// A step for each root shown, with `line` lit, and one for the tree that is kept, with the next.
    pub fn tell(&self, narrator: Narrator, board: &mut Storyboard, line: u32, kept: &[LinkId]) {
        let mut best = i64::MAX;
        for trial in &self.shown {
            let improves = trial.cost < best;
            best = best.min(trial.cost);
            if improves {
                board.clear(Role::Best).links(Role::Best, trial.links.iter().copied()).milestone();
            }
            board.clear(Role::Tree).links(Role::Tree, trial.links.iter().copied());
            board.plot("roots", SeriesKind::Tried, trial.cost).plot("best tree", SeriesKind::Best, best);
            let verdict = if improves {
                "the best so far".into()
            } else if trial.cost == best {
                "the same as the best so far".into()
            } else {
                format!("more than the best so far, {}", narrator.cost(best))
            };
            let (root, cost) = (narrator.node(trial.root), narrator.cost(trial.cost));
            let frame = board
                .focus([trial.root])
                .step(line, format!("The tree from the root {root} costs {cost}: {verdict}."));
            frame.figures = vec![
                Figure::plain(
                    "root",
                    format!("{} of {}", number(trial.nth.into()), number(self.roots.into())),
                ),
                Figure::plain("cost", cost),
                Figure::new(if improves { "new best" } else { "best" }, narrator.cost(best), Tone::Best),
            ];
        }
        board.clear(Role::Best).clear(Role::Tree).links(Role::Tree, kept.iter().copied()).focus(self.winner);
        let narration = match self.winner {
            Some(root) => format!(
                "Of the {} tried, {} gives the cheapest tree, which is kept.",
                count(self.tried as usize, "root"),
                narrator.node(root)
            ),
            None => {
                "The search ended in the middle of a root, whose tree is finished from what it had by then."
                    .into()
            }
        };
        board.milestone().step(line + 1, narration);
    }
}
