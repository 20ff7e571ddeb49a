//! HIST, the hierarchical iterative spanning tree.
//!
//! **Idea.** What a link must reserve depends only on which endpoints lie on its two sides. So step
//! one ([`spanning`]) leaves the network aside and chooses a *virtual tree* over the endpoints from their
//! hoses alone: they join one at a time, and each time a search ([`shioura`]) swaps links for a cheaper
//! tree. Step two ([`extension`]) turns each virtual link into a shortest path through the network.
//!
//! **Source.** Ghobadi, Ganti and Shoja, "Hierarchical Provisioning Algorithm for Virtual Private
//! Networks Using the Hose Model", GLOBECOM 2007. It runs as published, weaknesses included;
//! docs/algorithm.md lists the choices that the paper leaves open.
//!
//! **Complexity.** With pruning, step one takes about `p²` operations for `p` endpoints. Step two is at
//! most `p` runs of Dijkstra's algorithm.

mod depth_first;
mod extension;
mod replay;
mod shioura;
mod spanning;
mod subtrees;
#[cfg(test)]
mod tests;
mod virtual_tree;

use replay::Replay;
use spanning::Log;

use super::control::Control;
use super::method::{About, Method, Options};
use super::outcome::{Run, Statistics, StepOne};
use crate::model::{Instance, Plan, Result, RootedTree};
use crate::trace::{Narrator, Trace};

pub struct Hist;

impl Method for Hist {
    const ABOUT: About = About {
        name: "hist",
        title: "HIST",
        summary: "A virtual tree from the hoses alone, then shortest paths for its links.",
        caveat: None,
        has_time_limit: false,
        has_pruning: true,
    };

    type Log = Log;

    fn run(instance: &Instance, options: Options, control: &mut Control) -> Result<Run<Self::Log>> {
        let log = spanning::build_virtual_tree(&instance.hoses, options.pruning, control)?;
        let mut links = Vec::new();
        extension::extend(instance, &log.links, |path| links.extend_from_slice(path.bought));
        let step_one = StepOne {
            links: log.links.iter().map(|link| link.map(|end| instance.endpoints[end as usize])).collect(),
            cost: log.cost(),
            trees_examined: log.trees_examined(),
        };
        let statistics = Statistics {
            trees_examined: Some(step_one.trees_examined.iter().sum()),
            step_one: Some(step_one),
            ..Statistics::default()
        };
        Ok(Run { statistics, ..Run::finished(Plan::feasible(instance, &links), log) })
    }

    fn trace(narrator: Narrator, run: &Run<Self::Log>) -> Box<dyn Trace> {
        Box::new(Replay::new(narrator, run.log.clone(), RootedTree::new(narrator.instance, &run.plan.tree)))
    }
}
