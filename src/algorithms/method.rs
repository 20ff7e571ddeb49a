//! What every algorithm provides.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::control::Control;
use super::outcome::Run;
use crate::model::{Instance, Result};
use crate::trace::{Narrator, Trace};

pub trait Method {
    const ABOUT: About;

    /// What a run keeps so that [`Method::trace`] can show its steps. It must stay small, since it
    /// travels from the worker that solves to the one that draws.
    type Log: Serialize + DeserializeOwned;

    /// Chooses a tree. A long search asks `control` for the time, and reports its progress there.
    fn run(instance: &Instance, options: Options, control: &mut Control) -> Result<Run<Self::Log>>;

    /// The steps by which `run` came to its tree.
    fn trace(narrator: Narrator, run: &Run<Self::Log>) -> Box<dyn Trace>;
}

/// How the command line and the page present an algorithm.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct About {
    /// Its name in flags, JSON and links: that of its variant, in kebab case.
    #[cfg_attr(feature = "web", tsify(type = "Algorithm"))]
    pub name: &'static str,
    pub title: &'static str,
    /// Its idea, in one sentence.
    pub summary: &'static str,
    /// What must be said wherever it is named.
    pub caveat: Option<&'static str>,
    /// Whether it stops at the time limit. If not, it always finishes.
    pub has_time_limit: bool,
    /// Whether it reads [`Options::pruning`].
    pub has_pruning: bool,
}

/// The settings that an algorithm may read. The time limit is in its [`Control`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Whether HIST skips the children of a tree whose diameter did not fall.
    pub pruning: bool,
    /// Whether the plan must outlast a failure. A tree is protected after its algorithm has ended.
    pub protect: bool,
}
