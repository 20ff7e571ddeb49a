//! What GraphML, GML, JSON, DOT and the like have in common: nodes and links with fields of any name, of
//! which the usual ones give labels, positions, weights and hoses.

mod fields;
mod links;
mod weights;

pub use fields::{Fields, borrowed};
pub use links::{is_link_field, too_many_links};

use super::draft::{Draft, NamedEndpoint};
use super::keywords;
use super::link_attributes::is_blank;
use super::node_list::NodeList;
use super::numbers::{parse_bandwidth, plain_number};
use super::positions::{self, Positions};
use super::syntax::line_of;
use crate::model::words::{count, quoted, some_of};
use crate::model::{Coordinates, Error, NodeId, Result, limits};
use fields::{get, is_among};
use links::Links;

/// The names for each way of giving a position: in degrees, as a pair without a unit, in a drawing.
const AXES: [[&[&str]; 2]; 3] = [
    [&["longitude", "lon", "lng", "long"], &["latitude", "lat"]],
    [&[PAIR[0]], &[PAIR[1]]],
    [&["x"], &["y"]],
];
/// Where a reader puts the two numbers of a position that may or may not be in degrees.
pub const PAIR: [&str; 2] = ["pos[0]", "pos[1]"];
const LABELS: &[&str] = &["label", "name"];

/// Whether a field of this name can matter to a node.
pub fn is_node_field(name: &str) -> bool {
    let others: [&[&str]; 2] = [LABELS, &["ingress", "egress", "endpoint"]];
    AXES.iter().flatten().chain(&others).any(|names| is_among(name, names))
}

/// Collects a file's nodes and links, and decides at the end what their fields mean.
#[derive(Default)]
pub struct Graph<'a> {
    file: &'a str,
    pub draft: Draft,
    pub node_list: NodeList,
    positions: [Positions; 3],
    unreadable_positions: usize,
    links: Links,
    /// With each one's place in the order of endpoints.
    hoses: Vec<(u32, NamedEndpoint)>,
    /// The nodes that have an ingress or an egress, but not both.
    half_hoses: Vec<String>,
}

impl<'a> Graph<'a> {
    pub fn new(file: &'a str) -> Self {
        Self { file, ..Self::default() }
    }

    pub fn node(&mut self, id: &str, fields: &Fields) -> Result<()> {
        self.node_with_defaults(id, fields, &[])
    }

    /// `defaults` are the values that the file gives to every node that states no other.
    pub fn node_with_defaults(&mut self, id: &str, own: &Fields, defaults: &Fields) -> Result<()> {
        let value = |names: &[&str]| get(own, names).or_else(|| get(defaults, names));
        let number = |names: &[&str]| value(names).filter(|value| !is_blank(value));
        let node = self.node_list.define(&mut self.draft, id)?;
        if let Some(label) = value(LABELS).filter(|&label| label != id) {
            self.draft.builder.set_label(node, label)?;
        }
        for (axes, positions) in AXES.iter().zip(&mut self.positions) {
            let [Some(x), Some(y)] = axes.map(number) else { continue };
            match (plain_number(x), plain_number(y)) {
                (Ok(x), Ok(y)) => positions.push((node, [x, y])),
                _ => self.unreadable_positions += 1,
            }
        }
        // Some files describe switches by `ingress true` and `egress false`, which are no hoses.
        let is_flag = |value: &str| value.trim().starts_with(char::is_alphabetic);
        let states_own = get(own, &["ingress", "egress"]).is_some();
        match (number(&["ingress"]), number(&["egress"])) {
            (Some(ingress), Some(egress)) if !(is_flag(ingress) && is_flag(egress)) => {
                let ingress = parse_bandwidth(ingress)?;
                let egress = parse_bandwidth(egress)?;
                // Defaults of 0 are a file's way to say that the other nodes are no endpoints.
                if states_own || ingress.mbps() + egress.mbps() > 0.0 {
                    let order = value(&["endpoint"]).and_then(|order| plain_number(order).ok());
                    let hose = NamedEndpoint { id: id.to_owned(), ingress, egress };
                    self.hoses.push((order.map_or(u32::MAX, |order| order as u32), hose));
                }
            }
            (Some(half), None) | (None, Some(half)) if states_own && !is_flag(half) => {
                self.half_hoses.push(id.to_owned());
            }
            _ => {}
        }
        Ok(())
    }

    /// Adds a link between two ids. `at` is a slice of the file.
    pub fn link(&mut self, ends: [&str; 2], fields: &Fields, at: &str) -> Result<()> {
        if let Some((_, end)) = ends.iter().zip(["source", "target"]).find(|(id, _)| id.is_empty()) {
            return Err(Error::new(format!("This link's {end} is empty. Give it the id of a node.")));
        }
        let ends = self.node_list.ends(&mut self.draft, ends)?;
        self.join(ends, fields, at)
    }

    /// Adds a link between nodes that the builder has.
    pub fn join(&mut self, ends: [NodeId; 2], fields: &Fields, at: &str) -> Result<()> {
        self.links.add(&mut self.draft, ends, fields, &|| line_of(self.file, at))
    }

    /// For a reader that passes only some of a link's fields on. The summary names the others as left out.
    pub fn mention_link_fields(&mut self, fields: &Fields) {
        self.links.mention_fields(fields);
    }

    /// `fields` are those of the graph itself.
    pub fn finish(mut self, fields: &Fields) -> Result<Draft> {
        let title = get(fields, &["title", "label", "name", "network"]);
        self.draft.title = title.map(|title| title.trim().chars().take(limits::NAME).collect());
        let (positions, guessed) = self.take_positions();
        let draft = &mut self.draft;
        self.links.finish(draft)?;
        match get(fields, &["coordinates"]).and_then(|word| keywords::COORDINATES.find(word)) {
            Some(declared) => {
                draft.builder.coordinates = declared;
                positions.into_iter().try_for_each(|(node, at)| draft.builder.set_position(node, at))?;
            }
            None => {
                draft.warnings.extend(guessed.doubt);
                positions::place(draft, positions, guessed.coordinates)?;
            }
        }
        if let Some(kind) = get(fields, &["weightKind"]).and_then(|word| keywords::WEIGHT_KINDS.find(word)) {
            draft.builder.weight_kind = kind;
        }
        draft.metric = get(fields, &["metric"]).and_then(|w| keywords::METRICS.find(w)).unwrap_or_default();
        self.hoses.sort_by_key(|&(order, _)| order);
        draft.endpoints = self.hoses.into_iter().map(|(_, endpoint)| endpoint).collect();
        if !draft.endpoints.is_empty() {
            let how_many = count(draft.endpoints.len(), "endpoint");
            draft.notes.push(format!("Read {how_many} from the nodes' ingress and egress."));
        }
        if !self.half_hoses.is_empty() {
            draft.warnings.push(format!(
                "An endpoint needs both an ingress and an egress. Left out the hose of {} with only one: {}.",
                count(self.half_hoses.len(), "node"),
                some_of(self.half_hoses.iter().map(|id| quoted(id)))
            ));
        }
        self.node_list.warn(draft);
        Ok(self.draft)
    }

    /// The best positions that the file has, and what they seem to mean.
    fn take_positions(&mut self) -> (Positions, positions::Meaning) {
        if self.unreadable_positions > 0 {
            let how_many = count(self.unreadable_positions, "position");
            self.draft.warnings.push(format!("Left out {how_many} that could not be read as numbers."));
        }
        let [degrees, pairs, drawn] = std::mem::take(&mut self.positions);
        if !degrees.is_empty() {
            let meaning = positions::meaning_of_degrees(&degrees, self.links.lengths());
            (degrees, meaning)
        } else if !pairs.is_empty() {
            let coordinates = positions::meaning_of_pairs(&pairs, self.links.lengths());
            (pairs, coordinates.into())
        } else {
            (drawn, Coordinates::Drawing.into())
        }
    }
}
