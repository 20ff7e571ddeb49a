//! A Steiner tree over the endpoints, whose total price is at most twice the least possible.
//!
//! **Idea.** Every node goes to the Voronoi region of its nearest endpoint. A link between two regions
//! stands for a path between their endpoints, and a minimum spanning tree of those paths joins them
//! all. The hoses play no part, so the tree is short but may reserve far more than it needs to.
//!
//! **Source.** Mehlhorn (1988).
//!
//! **Complexity.** One run of Dijkstra's algorithm and one sort: O(m log m) for m links.

mod mehlhorn;
mod narration;

pub use mehlhorn::steiner_tree;

use super::common::paths::ShortestPaths;
use super::control::Control;
use super::method::{About, Method, Options};
use super::outcome::Run;
use crate::model::{Instance, Plan, Result};
use crate::trace::{Narrator, Trace};

pub struct Steiner;

impl Method for Steiner {
    const ABOUT: About = About {
        name: "steiner",
        title: "Steiner",
        summary: "Mehlhorn’s short tree over the endpoints, which ignores their hoses.",
        caveat: None,
        has_time_limit: false,
        has_pruning: false,
    };

    type Log = ();

    fn run(instance: &Instance, _: Options, _: &mut Control) -> Result<Run<Self::Log>> {
        let links = steiner_tree(instance, &mut ShortestPaths::new(instance), &instance.endpoints);
        Ok(Run::finished(Plan::feasible(instance, &links), ()))
    }

    fn trace(narrator: Narrator, _: &Run<Self::Log>) -> Box<dyn Trace> {
        Box::new(narration::storyboard(narrator))
    }
}
