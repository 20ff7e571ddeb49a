//! What GraphML, GML, node-link JSON and DOT have in common: nodes and links with attributes of any
//! name, of which the usual ones give labels, positions, weights and hoses.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::draft::{Draft, NamedEndpoint};
use super::keywords;
use super::link_attributes::{is_attribute, is_blank};
use super::node_list::NodeList;
use super::numbers::{parse_bandwidth, plain_number};
use super::positions::{Positions, may_be_degrees, place};
use super::syntax::line_of;
use crate::model::words::{count, number, quoted, some_of};
use crate::model::{
    Attribute, Coordinates, Error, LinkAttributes, NodeId, Price, Result, WeightKind, limits,
};

/// Names and values. Of two with one name, the first counts.
pub type Fields<'a> = [(&'a str, &'a str)];

/// One of these prices the whole file: the first that any link has. `dist` is TopoHub's length in km.
pub static WEIGHTS: LazyLock<Vec<&str>> =
    LazyLock::new(|| [Attribute::Price.description().aliases, &["dist"]].concat());
/// The names for each way of giving a position: in degrees, as a pair without a unit, in a drawing.
const AXES: [[&[&str]; 2]; 3] = [
    [&["longitude", "lon", "lng", "long"], &["latitude", "lat"]],
    [&[PAIR[0]], &[PAIR[1]]],
    [&["x"], &["y"]],
];
/// Where a reader puts the two numbers of a position that may or may not be in degrees.
pub const PAIR: [&str; 2] = ["pos[0]", "pos[1]"];
/// Fields of links that are not worth a mention when they are left out.
const STRUCTURE: &[&str] = &["source", "target", "from", "to", "id", "key", "off"];

struct Record {
    ends: [NodeId; 2],
    weight: Option<Weight>,
    /// All but the price.
    attributes: LinkAttributes,
    off: bool,
}

/// The first of [`WEIGHTS`] that a link has.
#[derive(Clone, Copy)]
struct Weight {
    /// Its place in that list.
    rank: usize,
    /// `None` if the value is no price.
    price: Option<Price>,
}

/// Collects a file's nodes and links, and decides at the end what their fields mean.
#[derive(Default)]
pub struct Graph<'a> {
    file: &'a str,
    pub draft: Draft,
    pub node_list: NodeList,
    positions: [Positions; 3],
    unreadable_positions: usize,
    links: Vec<Record>,
    /// For each of [`WEIGHTS`], the first value that is no price.
    price_faults: BTreeMap<usize, Error>,
    /// The names of the fields that links have, for the note on those left out.
    link_fields: Vec<String>,
    /// With each one's place in the order of endpoints.
    hoses: Vec<(u32, NamedEndpoint)>,
}

fn find<'a>(fields: &Fields<'a>, names: &[&str]) -> Option<(usize, &'a str)> {
    names.iter().enumerate().find_map(|(rank, name)| {
        let mut named = fields.iter().filter(|(key, _)| key.eq_ignore_ascii_case(name));
        Some((rank, named.find(|(_, value)| !value.trim().is_empty())?.1))
    })
}

fn get<'a>(fields: &Fields<'a>, names: &[&str]) -> Option<&'a str> {
    find(fields, names).map(|found| found.1)
}

impl<'a> Graph<'a> {
    pub fn new(file: &'a str) -> Self {
        Self { file, ..Self::default() }
    }

    pub fn node(&mut self, id: &str, fields: &Fields) -> Result<()> {
        let node = self.node_list.define(&mut self.draft, id)?;
        if let Some(label) = get(fields, &["label", "name"]).filter(|&label| label != id) {
            self.draft.builder.set_label(node, label)?;
        }
        for (axes, positions) in AXES.iter().zip(&mut self.positions) {
            let [Some(x), Some(y)] = axes.map(|names| get(fields, names).filter(|v| !is_blank(v))) else {
                continue;
            };
            match (plain_number(x), plain_number(y)) {
                (Ok(x), Ok(y)) => positions.push((node, [x, y])),
                _ => self.unreadable_positions += 1,
            }
        }
        let bandwidth = |name| get(fields, &[name]).filter(|value| !is_blank(value));
        // Some files describe switches by `ingress true` and `egress false`, which are no hoses.
        let is_flag = |value: &str| value.trim().starts_with(char::is_alphabetic);
        if let (Some(ingress), Some(egress)) = (bandwidth("ingress"), bandwidth("egress"))
            && !(is_flag(ingress) && is_flag(egress))
        {
            let order = get(fields, &["endpoint"]).and_then(|order| order.trim().parse().ok());
            let hose = NamedEndpoint {
                id: id.to_owned(),
                ingress: parse_bandwidth(ingress)?,
                egress: parse_bandwidth(egress)?,
            };
            self.hoses.push((order.unwrap_or(u32::MAX), hose));
        }
        Ok(())
    }

    /// `at` is a slice of the file. Whether a bad weight matters is known only at the end.
    pub fn link(&mut self, ends: [NodeId; 2], fields: &Fields, at: &str) -> Result<()> {
        if self.links.len() == 2 * limits::LINKS {
            let limit = number(limits::LINKS as f64);
            return Err(Error::new(format!("The network has more than {limit} links, which is the limit.")));
        }
        let weight = find(fields, &WEIGHTS).filter(|found| !is_blank(found.1)).map(|(rank, value)| {
            let price = plain_number(value.trim().trim_end_matches("ms")).and_then(Price::new);
            if let Err(error) = &price {
                self.price_faults
                    .entry(rank)
                    .or_insert_with(|| error.clone().at_line(line_of(self.file, at)));
            }
            Weight { rank, price: price.ok() }
        });
        let mut record = Record {
            ends,
            weight,
            attributes: LinkAttributes::default(),
            off: get(fields, &["off"]) == Some("true"),
        };
        let place = || format!("line {}", line_of(self.file, at));
        self.draft.attributes.read_fields(&mut record.attributes, fields, &place);
        self.links.push(record);
        for (name, _) in fields {
            let known = &mut self.link_fields;
            if known.len() < 50
                && name.len() < 100
                && !STRUCTURE.contains(name)
                && !known.iter().any(|known| known == name)
            {
                known.push((*name).to_owned());
            }
        }
        Ok(())
    }

    /// `fields` are those of the graph itself.
    pub fn finish(mut self, fields: &Fields) -> Result<Draft> {
        let title = get(fields, &["title", "label", "name", "network"]);
        self.draft.title = title.map(|title| title.trim().chars().take(limits::NAME).collect());
        self.add_links()?;
        self.add_positions(get(fields, &["coordinates"]).and_then(|word| keywords::COORDINATES.find(word)))?;
        let draft = &mut self.draft;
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
        self.node_list.warn(draft);
        Ok(self.draft)
    }

    fn add_links(&mut self) -> Result<()> {
        let weights = || self.links.iter().filter_map(|link| link.weight);
        // An attribute such as `metric "high"` is no weight, but a broken `weight` or `cost` is an error.
        let chosen = weights()
            .filter(|weight| weight.rank < 2 || weight.price.is_some())
            .map(|weight| weight.rank)
            .min();
        let name = chosen.map(|rank| WEIGHTS[rank]);
        let draft = &mut self.draft;
        if let Some(fault) = chosen.and_then(|rank| self.price_faults.remove(&rank)) {
            return Err(fault);
        }
        if let Some(name) = name {
            let all_zero =
                weights().all(|weight| Some(weight.rank) != chosen || weight.price == Some(Price::default()));
            let remark = if all_zero { ", but it is 0 on every link" } else { "" };
            draft.notes.push(format!("The attribute \"{name}\" is offered as the metric weight{remark}."));
            draft.in_place_of_weight = Some("nothing");
            if Attribute::Latency.description().aliases.contains(&name) {
                draft.builder.weight_kind = WeightKind::Latency;
            }
        }
        self.link_fields.retain(|known| {
            !is_attribute(known) && !name.is_some_and(|name| known.eq_ignore_ascii_case(name))
        });
        if !self.link_fields.is_empty() {
            let names = some_of(self.link_fields.iter().map(|name| quoted(name)));
            draft.notes.push(format!("Left out the links' {names}."));
        }
        for &Record { ends, weight, mut attributes, off } in &self.links {
            let weight = weight.filter(|weight| Some(weight.rank) == chosen).and_then(|weight| weight.price);
            attributes.set(Attribute::Price, weight.map(Price::value))?;
            if off {
                draft.builder.link_off(ends[0], ends[1], attributes)?
            } else {
                draft.join(ends, attributes)?
            }
        }
        Ok(())
    }

    fn add_positions(&mut self, declared: Option<Coordinates>) -> Result<()> {
        if self.unreadable_positions > 0 {
            let how_many = count(self.unreadable_positions, "position");
            self.draft.warnings.push(format!("Left out {how_many} that could not be read as numbers."));
        }
        let [degrees, pairs, drawn] = std::mem::take(&mut self.positions);
        let (positions, guessed) = if !degrees.is_empty() {
            (degrees, Coordinates::Globe)
        } else if pairs.is_empty() {
            (drawn, Coordinates::Drawing)
        } else {
            let coordinates = self.meaning_of(&pairs);
            (pairs, coordinates)
        };
        let Some(declared) = declared else { return place(&mut self.draft, positions, guessed) };
        self.draft.builder.coordinates = declared;
        positions.into_iter().try_for_each(|(node, at)| self.draft.builder.set_position(node, at))
    }

    fn meaning_of(&self, pairs: &Positions) -> Coordinates {
        // A small plane fits in the range of degrees too, but there the weights are straight lengths.
        let at = |node: NodeId| pairs.get(node as usize).filter(|pair| pair.0 == node).map(|pair| pair.1);
        let is_straight = |link: &Record| {
            let a = at(link.ends[0])?;
            let b = at(link.ends[1])?;
            let weight = link.weight?.price?.value();
            Some((libm::hypot(a[0] - b[0], a[1] - b[1]) - weight).abs() <= 0.01 * weight)
        };
        let planar = !self.links.is_empty() && self.links.iter().all(|link| is_straight(link) == Some(true));
        if pairs.iter().all(|(_, at)| at[0].abs().max(at[1].abs()) <= 1.0) {
            Coordinates::Drawing
        } else if may_be_degrees(pairs) && !planar {
            Coordinates::Globe
        } else {
            Coordinates::Plane
        }
    }
}
