//! What the three shapes of network share: from the texts of a link to the link, and the checks on all links.

use std::borrow::Cow;

use crate::formats::draft::Draft;
use crate::formats::escapes::from_table;
use crate::formats::names::fold;
use crate::formats::numbers::{Notation, is_number, km_in, ms_in, split_unit, without_currency};
use crate::formats::table::cells::python::whole_float;
use crate::formats::table::evidence::{are_apart, is_missing, whole};
use crate::formats::table::layout::Remarks;
use crate::model::words::quoted;
use crate::model::{Attribute, Error, LinkAttributes, NodeId, PerNode, Result, WeightKind};

/// How the names in a file become ids.
#[derive(Clone, Copy, Default)]
pub struct Spelling {
    /// `1.0` is the node 1, since every name that is a number is a whole one.
    has_floats: bool,
    /// `r1:eth0` is the node r1.
    has_ports: bool,
}

impl Spelling {
    pub fn of_names<'a>(mut names: impl Iterator<Item = &'a str>) -> Self {
        let is_fraction = |name: &str| name.contains('.') && is_number(name) && whole_float(name).is_none();
        Self { has_floats: !names.any(is_fraction), has_ports: false }
    }

    pub fn of_links<'a>(links: impl Iterator<Item = [&'a str; 2]> + Clone, remarks: &mut Remarks) -> Self {
        let mut spelling = Self::of_names(links.clone().flatten());
        let is_interface = |name: &str| {
            let port = name.split_once(':').map_or("", |(_, port)| port).to_lowercase();
            ["eth", "swp", "ge-", "xe-", "gi", "fa", "port"].iter().any(|kind| port.starts_with(kind))
                && port.ends_with(|c: char| c.is_ascii_digit())
        };
        let all_have_ports = links.clone().flatten().all(|name| name.matches(':').count() == 1);
        let first = links.clone().next().map_or("", |[name, _]| name);
        if all_have_ports && links.clone().flatten().all(is_interface) && !first.is_empty() {
            spelling.has_ports = true;
            remarks.notes.push(format!("Left out the ports in names such as {}.", quoted(first)));
        } else if all_have_ports
            && are_apart(links.clone())
            && !are_apart(links.clone().map(|ends| ends.map(without_port)))
            && links.clone().any(|[a, b]| without_port(a) != without_port(b))
        {
            spelling.has_ports = true;
            remarks.doubts.push(format!(
                "No two links share a node as they are written, so {} was read as a node and its port.",
                quoted(first)
            ));
        } else if !spelling.has_floats && links.clone().flatten().all(is_number) {
            remarks
                .doubts
                .push("The nodes' names are fractions, so the rows may be coordinates and no links.".into());
        }
        spelling
    }

    pub fn id(self, name: &str) -> Cow<'_, str> {
        let name = if self.has_ports { without_port(name) } else { name };
        match whole_float(name).filter(|_| self.has_floats) {
            Some(whole) => whole.to_string().into(),
            None => from_table(name),
        }
    }
}

fn without_port(name: &str) -> &str {
    name.split_once(':').map_or(name, |(node, _)| node)
}

/// A number of a link as it is written.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    pub attribute: Attribute,
    pub text: &'a str,
    /// For a text without a unit of its own. It may be empty.
    pub unit: &'a str,
}

#[derive(Default)]
pub struct Links {
    pub draft: Draft,
    /// How the prices are written.
    pub notation: Notation,
    /// Whether the latencies are the prices too.
    pub is_priced_by_latency: bool,
    ids: PerNode<String>,
    /// Each node's first neighbour, for as long as no two links share a node.
    partners: PerNode<Option<NodeId>>,
    links_meet: bool,
    /// How many links have been added, repeats and self loops included.
    pub records: usize,
}

impl Links {
    pub fn node(&mut self, id: &str) -> Result<NodeId> {
        let node = self.draft.builder.node(id)?;
        if !self.ids.ids().contains(&node) {
            self.ids.push(id.to_owned());
            self.partners.push(None);
        }
        Ok(node)
    }

    pub fn ids(&self) -> &[String] {
        &self.ids
    }

    pub fn add<'a>(
        &mut self,
        ends: [&str; 2],
        values: impl IntoIterator<Item = Value<'a>>,
        is_off: bool,
        line: usize,
    ) -> Result<()> {
        let mut attributes = LinkAttributes::default();
        for value in values {
            if value.attribute == Attribute::Price
                || value.attribute == Attribute::Latency && self.is_priced_by_latency
            {
                let price = self.price(value)?;
                attributes.set(Attribute::Price, price)?;
            } else {
                let place = || format!("line {line}");
                self.draft.attributes.read(&mut attributes, value.attribute, value.text, value.unit, &place);
            }
        }
        let a = self.node(ends[0])?;
        let b = self.node(ends[1])?;
        if a != b {
            self.links_meet |=
                *self.partners[a].get_or_insert(b) != b || *self.partners[b].get_or_insert(a) != a;
        }
        self.records += 1;
        if is_off {
            self.draft.builder.link_off(a, b, attributes)
        } else {
            self.draft.join([a, b], attributes)
        }
    }

    /// Times become ms, and lengths km.
    fn price(&mut self, Value { attribute, text, unit }: Value) -> Result<Option<f64>> {
        if attribute == Attribute::Latency {
            self.draft.builder.weight_kind = WeightKind::Latency;
        }
        if is_missing(text) {
            return Ok(None);
        }
        let not_a_number = || {
            Error::new(format!(
                "The weight {} is not a number. A row has two names and perhaps a number; \
                 a header is source,target,weight; a remark starts with #.",
                quoted(text)
            ))
        };
        let (number, own_unit) = split_unit(without_currency(text));
        if !is_number(number) {
            return Err(not_a_number());
        }
        let scale = match if own_unit.is_empty() { unit } else { own_unit } {
            "" => 1.0,
            unit if attribute == Attribute::Latency => ms_in(unit)?,
            unit => match km_in(unit) {
                Some(km) => km,
                None => {
                    self.draft.builder.weight_kind = WeightKind::Latency;
                    ms_in(unit).map_err(|_| not_a_number())?
                }
            },
        };
        self.draft.in_place_of_weight = Some("nothing");
        Ok(Some(self.notation.number(number)? * scale))
    }

    pub fn check(&self, remarks: &mut Remarks) {
        if !self.links_meet && self.partners.iter().flatten().count() > 2 {
            remarks.doubts.push(
                "No two links share a node, so the rows may be something else, such as a list of nodes."
                    .into(),
            );
        }
        remarks.warnings.extend(self.lookalikes());
    }

    /// The warning for two names that differ only in letter case, spacing, leading zeros or a closing mark.
    fn lookalikes(&self) -> Option<String> {
        let plain =
            |id: &str| whole(id).map_or_else(|| fold(id.trim_end_matches(['.', ':'])), |n| n.to_string());
        let mut folded: Vec<_> = self.ids.iter().map(|id| (plain(id), id)).collect();
        folded.sort();
        let pair = folded.windows(2).find(|pair| pair[0].0 == pair[1].0)?;
        let a = quoted(pair[0].1);
        let b = quoted(pair[1].1);
        Some(format!("{a} and {b} were read as two nodes. If they are one, spell them alike."))
    }
}
