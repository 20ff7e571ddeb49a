//! Finds out by what a JSON file's links name its nodes.

use std::collections::HashSet;

use super::entry::{Link, flattened, id};
use crate::formats::syntax::json::Json;
use crate::model::{Error, Result};

/// How many of a node's fields are tried as its id.
const MOST_CANDIDATES: usize = 20;

/// The ends of all links.
pub struct Ends {
    names: HashSet<String>,
    /// Whether all are numbers that can be places in the list of nodes.
    may_be_places: bool,
}

impl Ends {
    pub fn of(links: &[Json], nodes: usize) -> Result<Self> {
        let mut ends = Self { names: HashSet::new(), may_be_places: true };
        for &link in links {
            for end in Link::new(link)?.ends {
                ends.may_be_places &=
                    !end.is_string() && end.text().parse().is_ok_and(|place: usize| place < nodes);
                // Any more are not all defined, which the reader reports.
                if ends.names.len() <= 2 * nodes {
                    ends.names.insert(id(end)?);
                }
            }
        }
        Ok(ends)
    }

    /// networkx 1 and D3 give a link's ends as places in the list of nodes, whatever the ids are.
    pub fn are_places(&self, is_networkx_1: bool, is_id: impl Fn(&str) -> bool) -> bool {
        self.may_be_places && (is_networkx_1 || !self.names.iter().all(|name| is_id(name)))
    }

    /// The field that stands in for `id` where the nodes lack that: the one whose values most of the ends are.
    /// `None` if the nodes go by their places.
    pub fn id_field(&self, nodes: &[Json]) -> Result<Option<String>> {
        let objects =
            || nodes.iter().filter(|node| node.is_object()).filter_map(|&node| flattened(node).ok());
        let Some(first) = objects().find(|node| node.get("id").is_none()) else { return Ok(None) };
        let sounds_like_id =
            |name: &str| ["id", "key", "index"].iter().any(|word| name.to_lowercase().ends_with(word));
        let names = first
            .fields
            .iter()
            .map(|(name, _)| name)
            .filter(|name| !self.may_be_places || sounds_like_id(name));
        let mut candidates: Vec<_> = names.take(MOST_CANDIDATES).map(|name| (name, HashSet::new())).collect();
        for node in objects() {
            for (name, matched) in &mut candidates {
                matched.extend(node.get(name).and_then(|value| self.names.get(&id(value).ok()?)));
            }
        }
        let least = if self.may_be_places { self.names.len() } else { 1 };
        // Of equals, the first is taken.
        let best = candidates.iter().rev().max_by_key(|(_, matched)| matched.len());
        match best.filter(|(_, matched)| matched.len() >= least) {
            Some((name, _)) => Ok(Some(name.to_string())),
            None if self.may_be_places || self.names.iter().all(|name| name.parse().is_ok_and(|place: usize| place < nodes.len())) => Ok(None),
            None => Err(first.whole.place(Error::new(
                "This node has no \"id\", and the links name none of its other fields. Give every node an \"id\".",
            ))),
        }
    }
}
