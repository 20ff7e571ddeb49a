//! A network in few bytes: the recipe of a generated one, or else its columns.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::generate::Waxman;
use crate::model::{
    Attribute, Coordinates, Error, LinkAttributes, Network, NetworkBuilder, NodeId, Price, Result, WeightKind,
};

/// A network and what to call it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Named {
    pub network: Network,
    pub title: String,
    /// Where it came from, such as `Rocketfuel PoP map`.
    pub origin: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Packed {
    Waxman(Waxman),
    Columns(Box<Columns>),
}

/// A column in which nothing is known is left out.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
pub struct Columns {
    title: String,
    origin: String,
    ids: Vec<String>,
    /// `None` where the label is the id.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    labels: Vec<Option<String>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    positions: Vec<Option<[f64; 2]>>,
    /// For each node, its higher neighbours, each as its distance in the list from the one before.
    links: Vec<Vec<u32>>,
    /// The prices of the links that are on.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    weights: Vec<Option<f64>>,
    weight_kind: WeightKind,
    coordinates: Coordinates,
    /// (node, node, weight)
    #[serde(skip_serializing_if = "Vec::is_empty")]
    switched_off: Vec<(NodeId, NodeId, Option<f64>)>,
    /// The other attributes by name: a value for each link that is on, then for each that is off.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    attributes: BTreeMap<String, Vec<Option<f64>>>,
}

fn column<T>(values: impl Iterator<Item = Option<T>>) -> Vec<Option<T>> {
    let values: Vec<_> = values.collect();
    if values.iter().any(Option::is_some) { values } else { Vec::new() }
}

impl Packed {
    pub const GENERATED: &str = "Generated";

    pub fn new(named: &Named) -> Self {
        let network = &named.network;
        let mut links = Vec::new();
        let mut remaining = network.links().peekable();
        for node in 0..network.node_count() as NodeId {
            let mut gaps = Vec::new();
            let mut previous = node;
            while let Some(link) = remaining.next_if(|link| link.ends[0] == node) {
                gaps.push(link.ends[1] - previous);
                previous = link.ends[1];
            }
            links.push(gaps);
        }
        let mut attributes = BTreeMap::new();
        for attribute in Attribute::besides_price() {
            let values = column(network.all_links().map(|link| network.value_to_write(link, attribute)));
            if !values.is_empty() {
                attributes.insert(attribute.name().to_owned(), values);
            }
        }
        Self::Columns(Box::new(Columns {
            title: named.title.clone(),
            origin: named.origin.clone(),
            ids: network.nodes().map(|node| node.id.clone()).collect(),
            labels: column(network.nodes().map(|node| (node.label != node.id).then(|| node.label.clone()))),
            positions: column(network.nodes().map(|node| node.position)),
            links,
            weights: column(network.links().map(|link| link.price().map(Price::value))),
            weight_kind: network.weight_kind(),
            coordinates: network.coordinates(),
            switched_off: network
                .switched_off()
                .iter()
                .map(|link| (link.ends[0], link.ends[1], link.price().map(Price::value)))
                .collect(),
            attributes,
        }))
    }

    /// How many nodes and links it would unpack to.
    pub fn size(&self) -> Result<[usize; 2]> {
        match self {
            Self::Waxman(recipe) => recipe.check().map(|()| [recipe.nodes as usize, recipe.expected_links()]),
            Self::Columns(columns) => {
                let links_on: usize = columns.links.iter().map(Vec::len).sum();
                Ok([columns.ids.len(), links_on + columns.switched_off.len()])
            }
        }
    }

    pub fn unpack(&self) -> Result<Named> {
        match self {
            Self::Waxman(recipe) => {
                let generated = recipe.generate()?;
                Ok(Named {
                    network: generated.network,
                    title: generated.title,
                    origin: Self::GENERATED.into(),
                })
            }
            Self::Columns(columns) => Ok(Named {
                network: columns.network()?,
                title: columns.title.clone(),
                origin: columns.origin.clone(),
            }),
        }
    }
}

impl Columns {
    /// `link` counts the links that are on, then those that are off.
    fn attributes_of(&self, link: usize, price: Option<f64>) -> Result<LinkAttributes> {
        let mut attributes = LinkAttributes::default();
        attributes.set(Attribute::Price, price)?;
        for attribute in Attribute::besides_price() {
            let value = self.attributes.get(attribute.name()).and_then(|values| *values.get(link)?);
            attributes.set(attribute, value)?;
        }
        Ok(attributes)
    }

    fn network(&self) -> Result<Network> {
        let broken = || Error::new("The network in this link is damaged: its nodes and links do not match.");
        let mut builder = NetworkBuilder::default();
        builder.weight_kind = self.weight_kind;
        builder.coordinates = self.coordinates;
        for (at, id) in self.ids.iter().enumerate() {
            let node = builder.node(id)?;
            if let Some(Some(label)) = self.labels.get(at) {
                builder.set_label(node, label)?;
            }
            if let Some(&Some(position)) = self.positions.get(at) {
                builder.set_position(node, position)?;
            }
            if node as usize != at {
                return Err(broken());
            }
        }
        let mut link = 0;
        for (lower, gaps) in (0..).zip(&self.links) {
            let mut higher: NodeId = lower;
            for &gap in gaps {
                higher = higher
                    .checked_add(gap)
                    .filter(|&node| gap > 0 && (node as usize) < self.ids.len())
                    .ok_or_else(broken)?;
                let price = self.weights.get(link).copied().flatten();
                builder.link(lower, higher, self.attributes_of(link, price)?)?;
                link += 1;
            }
        }
        for &(a, b, weight) in &self.switched_off {
            if a.max(b) as usize >= self.ids.len() {
                return Err(broken());
            }
            builder.link_off(a, b, self.attributes_of(link, weight)?)?;
            link += 1;
        }
        let network = builder.finish()?;
        // Endpoints are stored by number, so sorting must not have moved any node.
        if network.nodes().map(|node| &node.id).eq(&self.ids) { Ok(network) } else { Err(broken()) }
    }
}
