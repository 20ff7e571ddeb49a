//! Changes to a network. Each makes a new one, since nodes and links are kept sorted.

use serde::Deserialize;

use super::words::quoted;
use super::{Error, Link, LinkId, Network, NetworkBuilder, Node, NodeId, Price, Result};

/// Links that are switched off are numbered after the others.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Edit {
    AddNode { position: Option<[f64; 2]> },
    RenameNode { node: NodeId, label: String },
    DeleteNode { node: NodeId },
    AddLink { ends: [NodeId; 2] },
    DeleteLink { link: LinkId },
    SetWeight { link: LinkId, weight: Option<f64> },
    SwitchLink { link: LinkId, on: bool },
}

pub struct Edited {
    pub network: Network,
    /// What each old node has become.
    pub nodes: Vec<Option<NodeId>>,
    /// The node or link that the edit was about, if it is still there.
    pub node: Option<NodeId>,
    pub link: Option<LinkId>,
}

impl Network {
    /// The links, then those that are switched off.
    pub fn all_links(&self) -> impl Iterator<Item = &Link> {
        self.links().chain(self.switched_off())
    }

    pub fn edited(&self, edit: &Edit) -> Result<Edited> {
        let mut nodes: Vec<_> = self.nodes().cloned().map(Some).collect();
        let mut links: Vec<(Link, bool)> =
            self.all_links().enumerate().map(|(at, &link)| (link, at < self.link_count())).collect();
        let gone = || Error::new("That node or link is no longer in the network.");
        let (mut node, mut ends) = (None, None);
        match *edit {
            Edit::AddNode { position } => {
                let taken = |name: &String| self.nodes().any(|node| node.id == *name || node.label == *name);
                let letters = ('A'..='Z').map(String::from);
                let id = letters
                    .chain((self.node_count()..).map(|n| format!("N{}", n + 1)))
                    .find(|name| !taken(name))
                    .ok_or_else(gone)?;
                node = Some(nodes.len() as NodeId);
                nodes.push(Some(Node { label: id.clone(), id, position }));
            }
            Edit::RenameNode { ref label, .. } if label.trim().is_empty() => {
                return Err(Error::new("A node needs a name."));
            }
            Edit::RenameNode { node: at, ref label } => {
                if (0..).zip(self.nodes()).any(|(other, node)| other != at && node.label == label.trim()) {
                    return Err(Error::new(format!(
                        "Another node is called {}. Choose another name.",
                        quoted(label)
                    )));
                }
                label.clone_into(
                    &mut nodes.get_mut(at as usize).and_then(Option::as_mut).ok_or_else(gone)?.label,
                );
                node = Some(at);
            }
            Edit::DeleteNode { node: at } => *nodes.get_mut(at as usize).ok_or_else(gone)? = None,
            Edit::AddLink { ends: [a, b] } => {
                let [first, second] =
                    [a, b].map(|end| Some(quoted(&nodes.get(end as usize)?.as_ref()?.label)));
                let (first, second) = first.zip(second).ok_or_else(gone)?;
                if a == b {
                    return Err(Error::new(format!("A link needs two nodes, and both ends are {first}.")));
                }
                if links.iter().any(|(link, _)| link.ends == [a.min(b), a.max(b)]) {
                    return Err(Error::new(format!("{first} and {second} have a link already.")));
                }
                ends = Some([a, b]);
                links.push((Link { ends: [a, b], weight: None }, true));
            }
            Edit::DeleteLink { link } => {
                links.get(link as usize).ok_or_else(gone)?;
                links.remove(link as usize);
            }
            Edit::SetWeight { link, weight } => {
                // A first weight would be the median, and so every link's price.
                if links.iter().all(|(link, _)| link.weight.is_none()) {
                    links.iter_mut().for_each(|(link, _)| link.weight = Some(Price::ONE));
                }
                let (link, _) = links.get_mut(link as usize).ok_or_else(gone)?;
                (link.weight, ends) = (weight.map(Price::new).transpose()?, Some(link.ends));
            }
            Edit::SwitchLink { link, on } => {
                let link = links.get_mut(link as usize).ok_or_else(gone)?;
                (link.1, ends) = (on, Some(link.0.ends));
            }
        }

        let network = self.rebuilt(&nodes, &links)?;
        let mut nodes: Vec<_> = nodes.iter().map(|node| network.find(&node.as_ref()?.id)).collect();
        let ends = ends.map(|ends| ends.map(|end| nodes[end as usize]));
        let link = network
            .all_links()
            .position(|link| ends.is_some_and(|ends| link.ends.iter().all(|&end| ends.contains(&Some(end)))));
        let node = node.and_then(|node| nodes[node as usize]);
        nodes.truncate(self.node_count());
        Ok(Edited { network, nodes, node, link: link.map(|link| link as LinkId) })
    }

    fn rebuilt(&self, nodes: &[Option<Node>], links: &[(Link, bool)]) -> Result<Self> {
        let mut builder = NetworkBuilder::default();
        (builder.weight_kind, builder.coordinates) = (self.weight_kind, self.coordinates);
        let mut numbers = vec![None; nodes.len()];
        for (number, node) in numbers.iter_mut().zip(nodes) {
            let Some(node) = node else { continue };
            let added = *number.insert(builder.node(&node.id)?);
            builder.set_label(added, &node.label)?;
            node.position.map(|position| builder.set_position(added, position)).transpose()?;
        }
        for &(link, on) in links {
            match link.ends.map(|end| numbers[end as usize]) {
                [Some(a), Some(b)] if on => builder.link(a, b, link.weight)?,
                [Some(a), Some(b)] => builder.link_off(a, b, link.weight)?,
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
            let Link { ends, weight } = *network.link(link);

            let off = network.edited(&Edit::SwitchLink { link, on: false }).unwrap();
            prop_assert_eq!(off.network.link_count(), network.link_count() - 1);
            let on = off.network.edited(&Edit::SwitchLink { link: off.link.unwrap(), on: true }).unwrap();
            prop_assert_eq!((&on.network, on.link), (&network, Some(link)));

            let added = network.edited(&Edit::DeleteLink { link }).unwrap().network.edited(&Edit::AddLink { ends: [ends[1], ends[0]] }).unwrap();
            let priced = added.network.edited(&Edit::SetWeight { link: added.link.unwrap(), weight: weight.map(Price::value) });
            prop_assert_eq!(&priced.unwrap().network, &network);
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
