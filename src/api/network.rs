//! A network that a program puts together from [`Node`]s and [`Link`]s.

use crate::model::words::quoted;
use crate::model::{
    Attribute, Coordinates, Error, LinkAttributes, Network, NetworkBuilder, PerAttribute, Result,
};

/// A router or a point of presence, for [`Scenario::new`](crate::Scenario::new). A string converts to
/// the node with that id.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Node {
    id: String,
    label: String,
    location: Option<[f64; 2]>,
}

impl Node {
    /// Links, endpoints and the solution name the node by `id`.
    pub fn new(id: impl Into<String>) -> Self {
        Self { id: id.into(), label: String::new(), location: None }
    }

    /// What messages call the node, in place of its id.
    pub fn label(self, label: impl Into<String>) -> Self {
        Self { label: label.into(), ..self }
    }

    /// Where the node is, in degrees. Locations give [`Metric::Distance`](crate::Metric::Distance).
    pub fn location(self, longitude: f64, latitude: f64) -> Self {
        Self { location: Some([longitude, latitude]), ..self }
    }

    pub(super) fn id(&self) -> &str {
        &self.id
    }

    fn add_to(&self, builder: &mut NetworkBuilder) -> Result<()> {
        if builder.find(&self.id).is_some() {
            return Err(Error::new("An earlier node has the same id. Give each its own."));
        }
        let node = builder.node(&self.id)?;
        builder.set_label(node, &self.label)?;
        let Some([longitude, latitude]) = self.location else { return Ok(()) };
        if !Coordinates::is_on_globe([longitude, latitude]) {
            return Err(Error::new(format!(
                "The location {longitude}, {latitude} is not on the globe. Longitude comes first."
            )));
        }
        builder.coordinates = Coordinates::Globe;
        builder.set_position(node, [longitude, latitude])
    }
}

impl From<&str> for Node {
    fn from(id: &str) -> Self {
        Self::new(id)
    }
}

impl From<String> for Node {
    fn from(id: String) -> Self {
        Self::new(id)
    }
}

/// An undirected link, for [`Scenario::new`](crate::Scenario::new).
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Link {
    ends: [String; 2],
    values: PerAttribute<Option<f64>>,
}

impl Link {
    /// A link between the nodes with these ids.
    pub fn new(source: impl Into<String>, target: impl Into<String>) -> Self {
        Self { ends: [source.into(), target.into()], values: PerAttribute::default() }
    }

    /// What one Mbps costs on the link under [`Metric::Weight`](crate::Metric::Weight).
    pub fn price(self, price: f64) -> Self {
        self.with(Attribute::Price, price)
    }

    /// The delay one way, in ms. It does not change the tree.
    pub fn latency(self, ms: f64) -> Self {
        self.with(Attribute::Latency, ms)
    }

    /// The most that the link carries in each direction, in Mbps. It does not change the tree.
    pub fn capacity(self, mbps: f64) -> Self {
        self.with(Attribute::Capacity, mbps)
    }

    pub(super) fn with(mut self, attribute: Attribute, value: f64) -> Self {
        self.values[attribute] = Some(value);
        self
    }

    /// `Link "a" – "b"`, for messages.
    pub(super) fn name(&self) -> String {
        format!("Link {} – {}", quoted(&self.ends[0]), quoted(&self.ends[1]))
    }

    fn add_to(&self, builder: &mut NetworkBuilder) -> Result<()> {
        let find = |id: &str| {
            let unknown = || Error::new(format!("No node has the id {}. Add it to the nodes.", quoted(id)));
            builder.find(id).ok_or_else(unknown)
        };
        let source = find(&self.ends[0])?;
        let target = find(&self.ends[1])?;
        let mut attributes = LinkAttributes::default();
        for attribute in Attribute::ALL {
            attributes.set(attribute, self.values[attribute])?;
        }
        builder.link(source, target, attributes)
    }
}

pub(super) fn build(nodes: impl Iterator<Item = Node>, links: impl Iterator<Item = Link>) -> Result<Network> {
    let mut builder = NetworkBuilder::default();
    for (index, node) in nodes.enumerate() {
        let name = || format!("Node {} at index {index}", quoted(&node.id));
        node.add_to(&mut builder).map_err(|error| error.about(&name()))?;
    }
    for link in links {
        link.add_to(&mut builder).map_err(|error| error.about(&link.name()))?;
    }
    let network = builder.finish()?;
    if network.node_count() == 0 {
        return Err(Error::new("The network has no nodes. Give it at least one."));
    }
    Ok(network)
}
