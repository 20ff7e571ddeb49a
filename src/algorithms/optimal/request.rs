//! What a search is asked, and what it answers. One search may ask another about a smaller network (`inner.rs`).

use super::config::Config;
use super::events::Observer;
use crate::model::{Instance, LinkId, NodeId};

#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub instance: &'a Instance,
    pub config: Config,
    /// Only trees that cost less than this are of interest.
    pub ceiling: i64,
    /// The nodes of a core that is known to be good, if there is one.
    pub hint: &'a [NodeId],
}

impl<'a> Request<'a> {
    pub fn new(instance: &'a Instance, config: Config) -> Self {
        Self { instance, config, ceiling: i64::MAX, hint: &[] }
    }
}

/// The cheapest tree found, and how much is known about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SearchResult {
    /// A tree over the endpoints, in rising order. Every leaf is an endpoint.
    pub links: Vec<LinkId>,
    /// No tree costs less. Exactly when `proved`, it is the lesser of the tree's cost and the ceiling.
    pub lower_bound: i64,
    pub proved: bool,
    /// Whether a limit on memory is the reason that there is no proof.
    pub out_of_memory: bool,
}

/// The whole search as a function, so that its parts can call it without importing it.
pub type Search = fn(Request, &mut dyn Observer) -> SearchResult;
