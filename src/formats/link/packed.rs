//! A network in few bytes: the recipe of a generated one, or else its columns.

use serde::{Deserialize, Serialize};

use crate::generate::Waxman;
use crate::model::{Coordinates, Error, Network, NetworkBuilder, NodeId, Price, Result, WeightKind};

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
    #[serde(skip_serializing_if = "Vec::is_empty")]
    weights: Vec<Option<f64>>,
    weight_kind: WeightKind,
    coordinates: Coordinates,
    /// (node, node, weight)
    #[serde(skip_serializing_if = "Vec::is_empty")]
    switched_off: Vec<(NodeId, NodeId, Option<f64>)>,
}

fn column<T>(values: impl Iterator<Item = Option<T>>) -> Vec<Option<T>> {
    let values: Vec<_> = values.collect();
    if values.iter().any(Option::is_some) { values } else { Vec::new() }
}

impl Packed {
    pub const GENERATED: &str = "Generated";

    pub fn new(named: &Named) -> Self {
        let network = &named.network;
        let mut links = vec![Vec::new(); network.node_count()];
        let mut last = [0, 0];
        for link in network.links() {
            let [lower, higher] = link.ends;
            links[lower as usize].push(higher - if last[0] == lower { last[1] } else { lower });
            last = link.ends;
        }
        Self::Columns(Box::new(Columns {
            title: named.title.clone(),
            origin: named.origin.clone(),
            ids: network.nodes().map(|node| node.id.clone()).collect(),
            labels: column(network.nodes().map(|node| (node.label != node.id).then(|| node.label.clone()))),
            positions: column(network.nodes().map(|node| node.position)),
            links,
            weights: column(network.links().map(|link| link.weight.map(Price::value))),
            weight_kind: network.weight_kind(),
            coordinates: network.coordinates(),
            switched_off: network
                .switched_off()
                .iter()
                .map(|link| (link.ends[0], link.ends[1], link.weight.map(Price::value)))
                .collect(),
        }))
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
    fn network(&self) -> Result<Network> {
        let broken = || Error::new("The network in this link is damaged: its nodes and links do not match.");
        let mut builder = NetworkBuilder::default();
        (builder.weight_kind, builder.coordinates) = (self.weight_kind, self.coordinates);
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
        let mut weights = self.weights.iter();
        for (lower, gaps) in (0..).zip(&self.links) {
            let mut higher: NodeId = lower;
            for &gap in gaps {
                higher = higher
                    .checked_add(gap)
                    .filter(|&node| gap > 0 && (node as usize) < self.ids.len())
                    .ok_or_else(broken)?;
                builder.link(
                    lower,
                    higher,
                    weights.next().copied().flatten().map(Price::new).transpose()?,
                )?;
            }
        }
        for &(a, b, weight) in &self.switched_off {
            if a.max(b) as usize >= self.ids.len() {
                return Err(broken());
            }
            builder.link_off(a, b, weight.map(Price::new).transpose()?)?;
        }
        let network = builder.finish()?;
        // Endpoints are stored by number, so sorting must not have moved any node.
        if network.nodes().map(|node| &node.id).eq(&self.ids) { Ok(network) } else { Err(broken()) }
    }
}
