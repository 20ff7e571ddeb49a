//! What a reader collects, and the part of the summary that is the same for every format.

use super::{Format, Imported, Source};
use crate::model::words::{count, printable, some_of};
use crate::model::{
    Bandwidth, Endpoint, Error, LinkId, Metric, Network, NetworkBuilder, NodeId, Price, Result,
};

#[derive(Default)]
pub struct Draft {
    pub builder: NetworkBuilder,
    /// Where the content gives none, the file's name serves.
    pub title: Option<String>,
    /// Each endpoint's node id, then its ingress and egress.
    pub endpoints: Vec<(String, [Bandwidth; 2])>,
    pub metric: Metric,
    pub notes: Vec<String>,
    pub warnings: Vec<String>,
    /// Why links have no weight, if all should have one: `the placeholder 100000`.
    pub unpriced_by: Option<&'static str>,
    /// Every weight as written, to tell whether merging lost any.
    weights: Vec<([NodeId; 2], Price)>,
}

impl Draft {
    pub fn link(&mut self, ends: [&str; 2], weight: Option<Price>) -> Result<[NodeId; 2]> {
        let [a, b] = [self.builder.node(ends[0])?, self.builder.node(ends[1])?];
        self.builder.link(a, b, weight)?;
        if a != b {
            self.weights.extend(weight.map(|weight| ([a.min(b), a.max(b)], weight)));
        }
        Ok([a, b])
    }

    pub fn finish(mut self, format: &Format, source: &Source) -> Result<Imported> {
        let (records, loops) = (self.builder.link_records(), self.builder.self_loops());
        let network = self.builder.finish()?;
        if network.node_count() == 0 {
            return Err(Error::new(format!(
                "This {} has no nodes or links. It may be cut short.",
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
        self.weights.sort_unstable();
        let repeats = self.weights.chunk_by(|a, b| a.0 == b.0);
        let differing = repeats.filter(|same| same[0].1 != same[same.len() - 1].1).count();
        if differing > 0 {
            self.notes.push(format!("Kept the lowest weight of {} given several.", count(differing, "link")));
        }
        if loops > 0 {
            self.notes.push(format!("Left out {}.", count(loops, "self loop")));
        }
        self.warnings.extend(self.unpriced_by.and_then(|cause| unpriced(&network, cause)));
        let name = if source.name().is_empty() { "Pasted network" } else { source.name() };
        let endpoints = (self.endpoints.iter())
            .filter_map(|&(ref id, [ingress, egress])| {
                Some(Endpoint { node: network.find(id)?, ingress, egress })
            })
            .collect();
        Ok(Imported {
            network,
            format: format.name,
            format_title: format.title,
            title: self.title.unwrap_or_else(|| printable(name)),
            endpoints,
            metric: self.metric,
            notes: self.notes,
            warnings: self.warnings,
        })
    }
}

fn unpriced(network: &Network, cause: &str) -> Option<String> {
    let links: Vec<LinkId> =
        (0..).zip(network.links()).filter(|(_, link)| link.weight.is_none()).map(|(id, _)| id).collect();
    let names = some_of(links.iter().map(|&link| printable(&network.link_name(link))));
    (!links.is_empty())
        .then(|| format!("The file has {cause} for the weight of {}: {names}.", count(links.len(), "link")))
}
