//! What a reader collects, and the part of the summary that is the same for every format.

use super::demands::Demands;
use super::link_attributes::AttributeReader;
use super::{Format, Imported, Source};
use crate::model::words::{count, printable, some_of};
use crate::model::{
    Attribute, Bandwidth, Endpoint, Error, LinkAttributes, LinkId, Merge, Metric, Network, NetworkBuilder,
    NodeId, Result,
};

/// An endpoint's node id, then its ingress and egress.
pub type Hose = (String, [Bandwidth; 2]);

#[derive(Default)]
pub struct Draft {
    pub builder: NetworkBuilder,
    pub attributes: AttributeReader,
    /// Where the content gives none, the file's name serves.
    pub title: Option<String>,
    /// Without any, the demands give them.
    pub endpoints: Vec<Hose>,
    pub demands: Demands,
    pub metric: Metric,
    pub origin: Option<String>,
    pub settings: Option<serde_json::Value>,
    /// Whether a file without nodes is whole.
    pub may_be_empty: bool,
    pub notes: Vec<String>,
    pub warnings: Vec<String>,
    /// Why links have no weight, if all should have one: `the placeholder 100000`.
    pub unpriced_by: Option<&'static str>,
    /// Every weight as written, to tell whether merging lost any.
    weights: Vec<([NodeId; 2], u64)>,
}

impl Draft {
    pub fn link(&mut self, ends: [&str; 2], attributes: impl Into<LinkAttributes>) -> Result<[NodeId; 2]> {
        let ends = [self.builder.node(ends[0])?, self.builder.node(ends[1])?];
        self.join(ends, attributes).map(|()| ends)
    }

    pub fn join(&mut self, [a, b]: [NodeId; 2], attributes: impl Into<LinkAttributes>) -> Result<()> {
        let attributes = attributes.into();
        self.builder.link(a, b, attributes)?;
        if a != b {
            self.weights
                .extend(attributes.steps(Attribute::Price).map(|weight| ([a.min(b), a.max(b)], weight)));
        }
        Ok(())
    }

    pub fn demand(&mut self, ends: [&str; 2], mbps: f64) -> Result<()> {
        self.demands.add(ends, mbps, &|id| self.builder.find(id).is_some())
    }

    pub fn first_of_graphs(&mut self, graphs: usize) {
        if graphs > 1 {
            self.warnings.push(format!("Read only the first of the file's {}.", count(graphs, "graph")));
        }
    }

    pub fn finish(mut self, format: &Format, source: &Source) -> Result<Imported> {
        let (records, loops) = (self.builder.link_records(), self.builder.self_loops());
        let network = self.builder.finish()?;
        if network.node_count() == 0 && !self.may_be_empty {
            return Err(Error::new(format!(
                "This file ({}) has no nodes or links. It may be cut short.",
                format.title
            )));
        }
        if records > network.link_count() {
            self.notes.push(format!(
                "Merged {} into {}: repeats and the two directions count once.",
                count(records, "link record"),
                count(network.link_count(), "link")
            ));
        }
        self.weights.sort();
        let repeats = self.weights.chunk_by(|a, b| a.0 == b.0);
        let differing = repeats.filter(|same| same[0].1 != same[same.len() - 1].1).count();
        if differing > 0 {
            self.notes.push(format!("Kept the lowest weight of {} given several.", count(differing, "link")));
        }
        if loops > 0 {
            self.notes.push(format!("Left out {}.", count(loops, "self loop")));
        }
        self.notes.extend(attribute_notes(&network, records > network.link_count()));
        self.warnings.extend(self.attributes.warnings());
        self.warnings.extend(self.unpriced_by.and_then(|cause| unpriced(&network, cause)));
        let name = if source.name().is_empty() { "Pasted network" } else { source.name() };
        let mut endpoints: Vec<_> = (self.endpoints.iter())
            .filter_map(|&(ref id, [ingress, egress])| {
                Some(Endpoint { node: network.find(id)?, ingress, egress })
            })
            .collect();
        if endpoints.is_empty() {
            endpoints = self.demands.hoses(&network, &mut self.notes)?;
        }
        Ok(Imported {
            network,
            format: format.name,
            format_title: format.title,
            title: self.title.unwrap_or_else(|| printable(name)),
            endpoints,
            metric: self.metric,
            origin: self.origin,
            settings: self.settings,
            notes: self.notes,
            warnings: self.warnings,
        })
    }
}

/// How many links have each attribute besides the price.
fn attribute_notes(network: &Network, has_repeats: bool) -> impl Iterator<Item = String> {
    Attribute::besides_price().filter_map(move |attribute| {
        let description = attribute.description();
        let known = network.links().filter(|link| link.attributes.get(attribute).is_some()).count();
        let mut note = format!("Read the {} of {}", description.name, count(known, "link"));
        if !description.unit.is_empty() {
            note += &format!(", in {}", description.unit);
        }
        if known < network.link_count() {
            note += &format!("; it is unknown for {}", count(network.link_count() - known, "other"));
        }
        if has_repeats && description.merge == Merge::Sum {
            note += ". Parallel links add up";
        }
        (known > 0).then(|| note + ".")
    })
}

fn unpriced(network: &Network, cause: &str) -> Option<String> {
    let links: Vec<LinkId> =
        (0..).zip(network.links()).filter(|(_, link)| link.price().is_none()).map(|(id, _)| id).collect();
    let names = some_of(links.iter().map(|&link| printable(&network.link_name(link))));
    (!links.is_empty())
        .then(|| format!("The file has {cause} for the weight of {}: {names}.", count(links.len(), "link")))
}
