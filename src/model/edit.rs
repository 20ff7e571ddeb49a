//! Changes to a network. Each makes a new one, since nodes and links are kept sorted.

use serde::Deserialize;

use super::words::quoted;
use super::{
    Attribute, Coordinates, Error, Link, LinkAttributes, LinkId, Network, NetworkBuilder, Node, NodeId,
    PerLink, PerNode, Result, WeightKind,
};

/// Links that are switched off are numbered after the others.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Edit {
    AddNode {
        position: Option<[f64; 2]>,
    },
    RenameNode {
        node: NodeId,
        label: String,
    },
    DeleteNode {
        node: NodeId,
    },
    AddLink {
        ends: [NodeId; 2],
    },
    DeleteLink {
        link: LinkId,
    },
    SetAttribute {
        link: LinkId,
        attribute: Attribute,
        value: Option<f64>,
    },
    /// Gives each of these links a capacity in Mbps.
    SetCapacities {
        capacities: Vec<(LinkId, f64)>,
    },
    SwitchLink {
        link: LinkId,
        on: bool,
    },
    /// Gives each node its longitude and latitude, or none. The page leaves them to the core to look up.
    PlaceNodes {
        #[serde(skip)]
        places: Vec<Option<[f64; 2]>>,
    },
}

/// The network after an edit.
pub struct Edited {
    pub network: Network,
    /// What each old node has become.
    pub nodes: Vec<Option<NodeId>>,
    /// The node or link that the edit was about, if it is still there.
    pub node: Option<NodeId>,
    pub link: Option<LinkId>,
}

impl Network {
    pub fn edited(&self, edit: &Edit) -> Result<Edited> {
        let mut editor = Editor::new(self);
        let touched = editor.apply(edit)?;
        let network = editor.build()?;
        let mut nodes: PerNode<_> =
            editor.nodes.iter().map(|node| network.find(&node.as_ref()?.id)).collect();
        let node = match touched {
            Touched::Node(node) => nodes[node],
            _ => None,
        };
        let link = match touched {
            Touched::Link(ends) => {
                let ends = ends.map(|end| nodes[end]);
                network.all_links().position(|link| link.ends.iter().all(|&end| ends.contains(&Some(end))))
            }
            _ => None,
        };
        nodes.truncate(self.node_count());
        Ok(Edited { network, nodes: nodes.to_vec(), node, link: link.map(|link| link as LinkId) })
    }
}

/// A network's parts while they are changed. Nodes keep their numbers, and a deleted one is `None`.
struct Editor<'a> {
    before: &'a Network,
    nodes: PerNode<Option<Node>>,
    links: PerLink<SwitchedLink>,
    weight_kind: WeightKind,
    coordinates: Coordinates,
}

struct SwitchedLink {
    link: Link,
    on: bool,
}

/// What an edit was about, by the editor's numbers.
#[derive(Clone, Copy)]
enum Touched {
    Nothing,
    Node(NodeId),
    Link([NodeId; 2]),
}

fn gone() -> Error {
    Error::new("That node or link is no longer in the network.")
}

impl<'a> Editor<'a> {
    fn new(network: &'a Network) -> Self {
        let on = network.links().map(|&link| SwitchedLink { link, on: true });
        let off = network.switched_off().iter().map(|&link| SwitchedLink { link, on: false });
        Self {
            before: network,
            nodes: network.nodes().cloned().map(Some).collect(),
            links: on.chain(off).collect(),
            weight_kind: network.weight_kind(),
            coordinates: network.coordinates(),
        }
    }

    fn node(&mut self, node: NodeId) -> Result<&mut Node> {
        self.nodes.get_mut(node as usize).and_then(Option::as_mut).ok_or_else(gone)
    }

    fn link(&mut self, link: LinkId) -> Result<&mut SwitchedLink> {
        self.links.get_mut(link as usize).ok_or_else(gone)
    }

    fn apply(&mut self, edit: &Edit) -> Result<Touched> {
        match *edit {
            Edit::AddNode { position } => self.add_node(position),
            Edit::RenameNode { node, ref label } => self.rename_node(node, label),
            Edit::DeleteNode { node } => {
                self.node(node)?;
                self.nodes[node] = None;
                Ok(Touched::Nothing)
            }
            Edit::AddLink { ends } => self.add_link(ends),
            Edit::DeleteLink { link } => {
                self.link(link)?;
                self.links.remove(link as usize);
                Ok(Touched::Nothing)
            }
            Edit::SetAttribute { link, attribute, value } => self.set_attribute(link, attribute, value),
            Edit::SetCapacities { ref capacities } => {
                for &(link, mbps) in capacities {
                    self.link(link)?.link.attributes.set(Attribute::Capacity, Some(mbps))?;
                }
                Ok(Touched::Nothing)
            }
            Edit::SwitchLink { link, on } => {
                let switched = self.link(link)?;
                switched.on = on;
                Ok(Touched::Link(switched.link.ends))
            }
            Edit::PlaceNodes { ref places } => {
                self.coordinates = Coordinates::Globe;
                for (node, &place) in self.nodes.iter_mut().flatten().zip(places) {
                    node.position = place;
                }
                Ok(Touched::Nothing)
            }
        }
    }

    /// The new node gets the first free letter, and after Z a number.
    fn add_node(&mut self, position: Option<[f64; 2]>) -> Result<Touched> {
        let is_taken =
            |name: &String| self.before.nodes().any(|node| node.id == *name || node.label == *name);
        let letters = ('A'..='Z').map(String::from);
        let numbers = (self.before.node_count() + 1..).map(|number| format!("N{number}"));
        let id = letters.chain(numbers).find(|name| !is_taken(name)).ok_or_else(gone)?;
        let node = self.nodes.ids().end;
        self.nodes.push(Some(Node { label: id.clone(), id, position }));
        Ok(Touched::Node(node))
    }

    fn rename_node(&mut self, node: NodeId, label: &str) -> Result<Touched> {
        if label.trim().is_empty() {
            return Err(Error::new("A node needs a name."));
        }
        if (0..).zip(self.before.nodes()).any(|(other, known)| other != node && known.label == label.trim()) {
            return Err(Error::new(format!(
                "Another node is called {}. Choose another name.",
                quoted(label)
            )));
        }
        label.clone_into(&mut self.node(node)?.label);
        Ok(Touched::Node(node))
    }

    fn add_link(&mut self, [a, b]: [NodeId; 2]) -> Result<Touched> {
        let first = quoted(&self.node(a)?.label);
        let second = quoted(&self.node(b)?.label);
        if a == b {
            return Err(Error::new(format!("A link needs two nodes, and both ends are {first}.")));
        }
        let ends = [a.min(b), a.max(b)];
        if self.before.all_links().any(|link| link.ends == ends) {
            return Err(Error::new(format!("{first} and {second} have a link already.")));
        }
        self.links
            .push(SwitchedLink { link: Link { ends, attributes: LinkAttributes::default() }, on: true });
        Ok(Touched::Link(ends))
    }

    fn set_attribute(&mut self, link: LinkId, attribute: Attribute, value: Option<f64>) -> Result<Touched> {
        if self.before.all_links().all(|link| link.price().is_none()) {
            self.weight_kind = WeightKind::Cost;
            // Links without a price get the median, so a first price would become every link's.
            if attribute == Attribute::Price {
                for switched in self.links.iter_mut() {
                    switched.link.attributes.set(Attribute::Price, Some(1.0))?;
                }
            }
        }
        let priced_by_latency = self.weight_kind == WeightKind::Latency;
        let link = &mut self.link(link)?.link;
        link.attributes.set(attribute, value)?;
        if priced_by_latency && matches!(attribute, Attribute::Price | Attribute::Latency) {
            link.attributes.set(Attribute::Price, value)?;
            link.attributes.set(Attribute::Latency, value)?;
        }
        Ok(Touched::Link(link.ends))
    }

    fn build(&self) -> Result<Network> {
        let mut builder = NetworkBuilder::default();
        builder.weight_kind = self.weight_kind;
        builder.coordinates = self.coordinates;
        let mut in_builder = PerNode::filled(None, self.nodes.len());
        for (number, node) in (0..).zip(&self.nodes) {
            let Some(node) = node else { continue };
            let added = builder.node(&node.id)?;
            builder.set_label(added, &node.label)?;
            if let Some(position) = node.position {
                builder.set_position(added, position)?;
            }
            in_builder[number] = Some(added);
        }
        for &SwitchedLink { link, on } in &self.links {
            match link.ends.map(|end| in_builder[end]) {
                [Some(a), Some(b)] if on => builder.link(a, b, link.attributes)?,
                [Some(a), Some(b)] => builder.link_off(a, b, link.attributes)?,
                _ => {}
            }
        }
        builder.finish()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::Index;

    use super::*;
    use crate::model::testing::{seeded, small_problem};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn each_edit_is_undone_by_its_opposite(problem in small_problem(12), choice: Index) {
            let network = problem.network;
            let link = choice.index(network.link_count()) as LinkId;
            let Link { ends, attributes } = *network.link(link);

            let off = network.edited(&Edit::SwitchLink { link, on: false }).unwrap();
            prop_assert_eq!(off.network.link_count(), network.link_count() - 1);
            let on = off.network.edited(&Edit::SwitchLink { link: off.link.unwrap(), on: true }).unwrap();
            prop_assert_eq!((&on.network, on.link), (&network, Some(link)));

            let added = network.edited(&Edit::DeleteLink { link }).unwrap().network.edited(&Edit::AddLink { ends: [ends[1], ends[0]] }).unwrap();
            let priced = added.network.edited(&Edit::SetAttribute { link: added.link.unwrap(), attribute: Attribute::Price, value: attributes.get(Attribute::Price) });
            prop_assert_eq!(&priced.unwrap().network, &network);
            for attribute in Attribute::besides_price() {
                let set = |from: &Network, value| from.edited(&Edit::SetAttribute { link, attribute, value }).unwrap().network;
                // Two units and one step, which is the finest that the attribute can hold.
                let steps = attribute.description().steps_per_unit as f64;
                let value = Some((2.0 * steps + 1.0) / steps);
                let given = set(&network, value);
                prop_assert_eq!(given.link(link).attributes.get(attribute), value);
                prop_assert_eq!(&set(&given, None), &network);
            }
            let again = network.edited(&Edit::AddLink { ends });
            prop_assert!(again.is_err());

            let grown = network.edited(&Edit::AddNode { position: None }).unwrap();
            let node = grown.node.unwrap();
            let rename = |label: &str| grown.network.edited(&Edit::RenameNode { node, label: label.into() }).is_ok();
            prop_assert_eq!(["0", "A", "new"].map(rename), [false, true, true]);
            let linked = grown.network.edited(&Edit::AddLink { ends: [node, grown.nodes[0].unwrap()] }).unwrap();
            prop_assert_eq!(&linked.network.edited(&Edit::DeleteNode { node }).unwrap().network, &network);
        }

        #[test]
        fn deleting_a_node_renumbers_the_others(problem in small_problem(12), choice: Index) {
            let node = choice.index(problem.network.node_count()) as NodeId;
            let Edited { network, nodes, .. } = problem.network.edited(&Edit::DeleteNode { node }).unwrap();
            for (old, new) in problem.network.nodes().zip(nodes) {
                prop_assert_eq!(new.map(|new| network.node(new)), Some(old).filter(|old| old.id != node.to_string()));
            }
            prop_assert_eq!(network.link_count(), problem.network.links().filter(|link| !link.ends.contains(&node)).count());
        }
    }
}
