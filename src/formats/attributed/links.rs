//! The links of a file whose fields may have any name. Which field is the price is known only at the end.

use std::collections::BTreeMap;

use super::fields::{Fields, find, get, is_among, is_true};
use super::weights::{LABELS, LENGTHS, WEIGHTS, attribute_in_label, price};
use crate::formats::draft::Draft;
use crate::formats::link_attributes::{is_attribute, is_blank};
use crate::model::words::{number, quoted, some_of};
use crate::model::{Attribute, Error, LinkAttributes, NodeId, Price, Result, WeightKind, limits};

/// Fields that are not worth a mention when they are left out.
const STRUCTURE: &[&str] = &["source", "target", "from", "to", "id", "key", "off"];

struct Record {
    ends: [NodeId; 2],
    weight: Option<Weight>,
    /// In km, if the file gives it.
    length: Option<f32>,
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

#[derive(Default)]
pub struct Links {
    records: Vec<Record>,
    /// For each of [`WEIGHTS`], the first value that is no price.
    price_faults: BTreeMap<usize, Error>,
    /// The names of the fields that links have, for the note on those left out.
    field_names: Vec<String>,
}

/// Whether a field of this name can matter to a link.
pub fn is_link_field(name: &str) -> bool {
    is_among(name, &WEIGHTS) || is_among(name, &["off"]) || is_attribute(name)
}

pub fn too_many_links() -> Error {
    let limit = number(limits::LINKS as f64);
    Error::new(format!("The network has more than {limit} links, which is the limit."))
}

impl Links {
    /// `line` is called only for a message.
    pub fn add(
        &mut self,
        draft: &mut Draft,
        ends: [NodeId; 2],
        fields: &Fields,
        line: &dyn Fn() -> usize,
    ) -> Result<()> {
        if self.records.len() == 2 * limits::LINKS {
            return Err(too_many_links());
        }
        let weight = find(fields, &WEIGHTS).filter(|found| !is_blank(found.1)).map(|(rank, value)| {
            let price = price(WEIGHTS[rank], value);
            if let Err(error) = &price {
                self.price_faults.entry(rank).or_insert_with(|| error.clone().at_line(line()));
            }
            Weight { rank, price: price.ok() }
        });
        let length = find(fields, LENGTHS).and_then(|(rank, value)| price(LENGTHS[rank], value).ok());

        let mut attributes = LinkAttributes::default();
        let place = || format!("line {}", line());
        let label = get(fields, LABELS).and_then(|label| Some((attribute_in_label(label)?, label)));
        if let Some((attribute, label)) = label {
            draft.attributes.read(&mut attributes, attribute, label, "", &place);
        }
        draft.attributes.read_fields(&mut attributes, fields, &place);

        self.records.push(Record {
            ends,
            weight,
            length: length.map(|km| km.value() as f32),
            attributes,
            off: get(fields, &["off"]).is_some_and(is_true),
        });
        self.mention_fields(fields);
        Ok(())
    }

    /// Remembers the names of fields, so that the summary can say which were left out.
    pub fn mention_fields(&mut self, fields: &Fields) {
        for &(name, value) in fields {
            let known = &mut self.field_names;
            let is_new = known.len() < 50 && name.len() < 100 && !known.iter().any(|known| known == name);
            let is_read =
                || STRUCTURE.contains(&name) || is_among(name, LABELS) && attribute_in_label(value).is_some();
            if is_new && !is_read() {
                known.push(name.to_owned());
            }
        }
    }

    /// Each link's ends, and its length or else its price.
    pub fn lengths(&self) -> impl Iterator<Item = ([NodeId; 2], Option<f64>)> {
        self.records.iter().map(|link| {
            let price = || Some(link.weight?.price?.value());
            (link.ends, link.length.map(f64::from).or_else(price))
        })
    }

    fn weights(&self) -> impl Iterator<Item = Weight> {
        self.records.iter().filter_map(|link| link.weight)
    }

    /// The place among [`WEIGHTS`] of the field that prices the file.
    fn price_field(&self) -> Option<usize> {
        let counts = |weight: &Weight| match WEIGHTS[weight.rank] {
            // A broken one of these is an error, where `metric "high"` is merely no weight.
            "weight" | "cost" => true,
            // Labels are weights only if all are numbers.
            name if LABELS.contains(&name) => !self.price_faults.contains_key(&weight.rank),
            _ => weight.price.is_some(),
        };
        self.weights().filter(counts).map(|weight| weight.rank).min()
    }

    pub fn finish(mut self, draft: &mut Draft) -> Result<()> {
        let chosen = self.price_field();
        let name = chosen.map(|rank| WEIGHTS[rank]);
        if let Some(fault) = chosen.and_then(|rank| self.price_faults.remove(&rank)) {
            return Err(fault);
        }
        if let Some(name) = name {
            let is_zero =
                |weight: Weight| Some(weight.rank) != chosen || weight.price == Some(Price::default());
            let remark = if self.weights().all(is_zero) { ", but it is 0 on every link" } else { "" };
            draft.notes.push(format!("The attribute \"{name}\" is offered as the metric weight{remark}."));
            draft.in_place_of_weight = Some("nothing");
            if Attribute::Latency.description().aliases.contains(&name) {
                draft.builder.weight_kind = WeightKind::Latency;
            }
        }
        self.field_names.retain(|known| !is_attribute(known) && !is_among(known, name.as_slice()));
        if !self.field_names.is_empty() {
            let names = some_of(self.field_names.iter().map(|name| quoted(name)));
            draft.notes.push(format!("Left out the links' {names}."));
        }
        for Record { ends, weight, mut attributes, off, .. } in self.records {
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
}
