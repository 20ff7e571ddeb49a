//! A tree that was found elsewhere, by another program or by hand. It is checked and priced here.

mod check;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use super::control::Control;
use super::method::{About, Method, Options};
use super::outcome::{Outcome, Run};
use crate::model::words::{count, some_of};
use crate::model::{Error, Instance, Plan, Problem, Result};
use crate::trace::{Narrator, Role, Storyboard, Trace};

/// Links and scenario files hold this, so it is a released format.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct GivenTree {
    /// The name of its file, or empty.
    #[serde(default)]
    pub name: String,
    /// Each link's two ends. Ids, unlike numbers, outlast an edit of the network.
    pub links: Vec<[String; 2]>,
}

impl GivenTree {
    /// Refuses links that are no tree over the endpoints. Links that lead to no endpoint carry
    /// nothing, so they are left out, with a warning in `instance`.
    pub fn price(&self, problem: &Problem, instance: &mut Instance) -> Result<Outcome> {
        let links = check::tree_links(problem, &self.links).map_err(|error| error.in_file(&self.name))?;
        let plan = Plan::feasible(instance, &links);
        let unused: Vec<_> =
            links.into_iter().filter(|link| plan.tree.binary_search(link).is_err()).collect();
        if !unused.is_empty() {
            instance.warnings.push(format!(
                "Left out {} of the tree, on which no traffic between endpoints would flow: {}.",
                count(unused.len(), "link"),
                some_of(unused.iter().map(|&link| problem.network.link_name(link)))
            ));
        }
        Ok(Outcome::new(Run::finished(plan, ()), 0.0))
    }
}

pub struct Given;

impl Method for Given {
    const ABOUT: About = About {
        name: "given",
        title: "Your tree",
        summary: "A list of links from elsewhere, checked and priced.",
        caveat: None,
        has_time_limit: false,
        has_pruning: false,
    };

    type Log = ();

    /// There is nothing to search for: [`GivenTree::price`] takes the place of a run.
    fn run(_: &Instance, _: Options, _: &mut Control) -> Result<Run<()>> {
        Err(Error::new("There is no tree to price. Give its links, or choose an algorithm."))
    }

    fn trace(_: Narrator, run: &Run<()>) -> Box<dyn Trace> {
        let pseudocode = ["Your tree", "  check that it joins the endpoints, without a cycle"];
        let mut board = Storyboard::new(&pseudocode, &[(Role::Tree, "your tree")]);
        board.phase("Your tree").links(Role::Tree, run.plan.tree.iter().copied());
        let links = count(run.plan.tree.len(), "link");
        board.step(1, format!("Your tree of {links} joins every endpoint, and has no cycle."));
        Box::new(board)
    }
}
