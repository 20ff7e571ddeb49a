//! What `optimal` does under limits: the cheapest tree within the capacities and a longest delay.
//!
//! **Idea.** The cheapest tree of all is a lower bound, and the answer if it fits. Otherwise exchanges of paths find
//! trees that fit. With few endpoints, a programme over their subsets then finds the cheapest way to join subtrees
//! within the limits. That may pass a node twice, with different endpoints below it. The search then branches on
//! whether one of those endpoints is below that node, until the cheapest join is a tree or none is left.
//!
//! **Sources and complexity** are given in each file. Even whether any tree fits the capacities is NP-hard.
//!
//! | Job | Files |
//! | --- | --- |
//! | The stages, and what they are run for | `solve`, `curve`, `diagnosis` |
//! | Rounds of exchanges, and branch and bound | `search` |
//! | Lower bounds | `sets`, `labels` |
//! | Finding trees | `exchange`, `centre` |
//! | The story | `log`, `narration` |
//! | Basics | `graph`, `tree`, `effort` |

mod centre;
mod curve;
mod diagnosis;
mod effort;
mod exchange;
mod graph;
mod labels;
mod log;
mod narration;
mod search;
mod sets;
mod solve;
#[cfg(test)]
mod tests;
mod tree;

pub use curve::{Curve, cost_delay_curve};
pub use solve::{Fitting, tree_that_fits};

use self::log::Log;
use super::control::Control;
use super::method::{About, Method, Options};
use super::optimal::Optimal;
use super::outcome::Run;
use crate::model::{Instance, Result};
use crate::trace::{Narrator, Trace};

pub struct WithinLimits;

impl Method for WithinLimits {
    const ABOUT: About = Optimal::ABOUT;

    type Log = Log;

    fn run(instance: &Instance, _: Options, control: &mut Control) -> Result<Run<Log>> {
        let unlimited = solve::solve_unlimited(instance, control)?;
        Ok(solve::solve(instance, &unlimited, solve::Purpose::Answer, control))
    }

    fn trace(narrator: Narrator, run: &Run<Log>) -> Box<dyn Trace> {
        match run.clone() {
            Run { plan, stop, statistics, log: Log::Unlimited(log) } => {
                Optimal::trace(narrator, &Run { plan, stop, statistics, log })
            }
            Run { log: Log::Limited { events, branchings }, .. } => {
                Box::new(narration::story(narrator, run, &events, branchings))
            }
        }
    }
}
