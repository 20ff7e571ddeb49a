//! What a reader collects.

use super::demands::Demands;
use super::link_attributes::AttributeReader;
use crate::model::words::count;
use crate::model::{Attribute, Bandwidth, LinkAttributes, Metric, NetworkBuilder, NodeId, Result};

/// An endpoint whose node is known by its id, since nodes get their numbers only at the end.
pub struct NamedEndpoint {
    pub id: String,
    pub ingress: Bandwidth,
    pub egress: Bandwidth,
}

#[derive(Default)]
pub struct Draft {
    pub builder: NetworkBuilder,
    pub attributes: AttributeReader,
    /// Where the content gives none, the file's name serves.
    pub title: Option<String>,
    /// Without any, the demands give them.
    pub endpoints: Vec<NamedEndpoint>,
    pub demands: Demands,
    pub metric: Metric,
    pub origin: Option<String>,
    pub settings: Option<serde_json::Value>,
    /// Whether a file without nodes is valid.
    pub may_be_empty: bool,
    pub notes: Vec<String>,
    pub warnings: Vec<String>,
    /// What the file has in place of a weight, such as `the placeholder 100000`. If set, links without
    /// a weight get a warning.
    pub in_place_of_weight: Option<&'static str>,
    /// Every price as written, to tell whether merging lost any.
    prices: Vec<([NodeId; 2], u64)>,
}

impl Draft {
    /// Adds a link between two ids, and the nodes if they are new.
    pub fn link(&mut self, ends: [&str; 2], attributes: impl Into<LinkAttributes>) -> Result<[NodeId; 2]> {
        let ends = [self.builder.node(ends[0])?, self.builder.node(ends[1])?];
        self.join(ends, attributes).map(|()| ends)
    }

    /// Adds a link between nodes that the builder has.
    pub fn join(&mut self, [a, b]: [NodeId; 2], attributes: impl Into<LinkAttributes>) -> Result<()> {
        let attributes = attributes.into();
        self.builder.link(a, b, attributes)?;
        if a != b {
            self.prices
                .extend(attributes.steps(Attribute::Price).map(|weight| ([a.min(b), a.max(b)], weight)));
        }
        Ok(())
    }

    pub fn demand(&mut self, ends: [&str; 2], mbps: f64) -> Result<()> {
        self.demands.add(ends, mbps, &|id| self.builder.find(id).is_some())
    }

    pub fn warn_of_more_graphs(&mut self, graphs: usize) {
        if graphs > 1 {
            self.warnings.push(format!("Read only the first of the file's {}.", count(graphs, "graph")));
        }
    }

    /// How many links were written with more than one price.
    pub fn links_with_several_prices(&mut self) -> usize {
        self.prices.sort();
        let bundles = self.prices.chunk_by(|(a, _), (b, _)| a == b);
        bundles.filter(|bundle| bundle.first() != bundle.last()).count()
    }
}
