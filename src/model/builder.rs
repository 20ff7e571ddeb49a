//! Builds a [`Network`]: sorts its nodes, and merges repeated and parallel links.

use std::collections::HashMap;

use petgraph::graph::UnGraph;

use super::network::natural_order;
use super::words::{number, quoted};
use super::{
    Attribute, Coordinates, Error, Link, LinkAttributes, Network, Node, NodeId, PerNode, Result, WeightKind,
    limits,
};

/// Collects nodes and links in any order, and is the only way to make a [`Network`].
///
/// The numbers it hands out are its own: [`NetworkBuilder::finish`] sorts the nodes, so look them
/// up by id afterwards.
#[derive(Default)]
pub struct NetworkBuilder {
    nodes: PerNode<Node>,
    by_id: HashMap<String, NodeId>,
    links: Vec<Record>,
    switched_off: Vec<Record>,
    self_loops: usize,
    pub weight_kind: WeightKind,
    pub coordinates: Coordinates,
}

/// A link as it was written, with its ends in that order.
struct Record {
    from: NodeId,
    to: NodeId,
    attributes: LinkAttributes,
}

impl Record {
    fn ends(&self) -> [NodeId; 2] {
        [self.from.min(self.to), self.from.max(self.to)]
    }
}

impl NetworkBuilder {
    /// The node with this id, added with its id for a label if it is new.
    pub fn node(&mut self, id: &str) -> Result<NodeId> {
        if let Some(node) = self.find(id) {
            return Ok(node);
        }
        check_name(id)?;
        if self.nodes.len() == limits::NODES {
            return Err(too_many(limits::NODES, "nodes"));
        }
        let node = self.nodes.len() as NodeId;
        self.by_id.insert(id.to_owned(), node);
        self.nodes.push(Node { id: id.to_owned(), label: id.to_owned(), position: None });
        Ok(node)
    }

    pub fn find(&self, id: &str) -> Option<NodeId> {
        self.by_id.get(id).copied()
    }

    /// A blank label leaves the present one.
    pub fn set_label(&mut self, node: NodeId, label: &str) -> Result<()> {
        let label = label.trim();
        if !label.is_empty() {
            check_name(label)?;
            label.clone_into(&mut self.nodes[node].label);
        }
        Ok(())
    }

    pub fn set_position(&mut self, node: NodeId, position: [f64; 2]) -> Result<()> {
        if !position.iter().all(|value| value.abs() <= 1e12) {
            let id = quoted(&self.nodes[node].id);
            return Err(Error::new(format!("The position of node {id} is not a pair of ordinary numbers.")));
        }
        self.nodes[node].position = Some(position);
        Ok(())
    }

    /// Records a link. A self loop is counted and dropped; repeats merge as each [`Attribute`] says.
    pub fn link(&mut self, a: NodeId, b: NodeId, attributes: impl Into<LinkAttributes>) -> Result<()> {
        if a == b {
            self.self_loops += 1;
            return Ok(());
        }
        // Files may write every link in both directions, so allow twice the limit until they merge.
        if self.links.len() == 2 * limits::LINKS {
            return Err(too_many(limits::LINKS, "links"));
        }
        self.links.push(Record { from: a, to: b, attributes: attributes.into() });
        Ok(())
    }

    /// Records a link that is switched off. It goes if the same link is also on.
    pub fn link_off(&mut self, a: NodeId, b: NodeId, attributes: impl Into<LinkAttributes>) -> Result<()> {
        if self.switched_off.len() == limits::LINKS {
            return Err(too_many(limits::LINKS, "links"));
        }
        if a != b {
            self.switched_off.push(Record { from: a, to: b, attributes: attributes.into() });
        }
        Ok(())
    }

    /// How many links have been recorded, repeats included.
    pub fn link_records(&self) -> usize {
        self.links.len()
    }

    pub fn self_loops(&self) -> usize {
        self.self_loops
    }

    pub fn finish(mut self) -> Result<Network> {
        let mut nodes: Vec<(NodeId, Node)> = (0..).zip(self.nodes.drain(..)).collect();
        nodes.sort_by(|(_, a), (_, b)| natural_order(&a.id, &b.id));
        let mut renumbered = PerNode::filled(0, nodes.len());
        for (new, (old, _)) in (0..).zip(&nodes) {
            renumbered[*old] = new;
        }
        let links = merge(self.links, &renumbered, self.weight_kind);
        let mut switched_off = merge(self.switched_off, &renumbered, self.weight_kind);
        switched_off.retain(|off| links.binary_search_by_key(&off.ends, |link| link.ends).is_err());
        if links.len() > limits::LINKS {
            return Err(too_many(limits::LINKS, "links"));
        }
        let mut graph = UnGraph::with_capacity(nodes.len(), links.len());
        for (_, node) in nodes {
            graph.add_node(node);
        }
        for link in links {
            graph.add_edge(link.ends[0].into(), link.ends[1].into(), link);
        }
        Ok(Network { graph, weight_kind: self.weight_kind, coordinates: self.coordinates, switched_off })
    }
}

/// One link for each pair of nodes, sorted by their new numbers.
fn merge(mut records: Vec<Record>, renumbered: &PerNode<NodeId>, weight_kind: WeightKind) -> Vec<Link> {
    for record in &mut records {
        record.from = renumbered[record.from];
        record.to = renumbered[record.to];
        let attributes = &mut record.attributes;
        if weight_kind == WeightKind::Latency && attributes.steps(Attribute::Latency).is_none() {
            attributes.set_steps(Attribute::Latency, attributes.steps(Attribute::Price));
        }
    }
    records.sort_unstable_by_key(|record| (record.ends(), record.from));
    let mut links = Vec::new();
    let mut attributes = Vec::new();
    for bundle in records.chunk_by(|a, b| a.ends() == b.ends()) {
        attributes.clear();
        attributes.extend(bundle.iter().map(|record| record.attributes));
        let (forward, backward) =
            attributes.split_at(bundle.partition_point(|record| record.from < record.to));
        links.push(Link { ends: bundle[0].ends(), attributes: LinkAttributes::merged(forward, backward) });
    }
    links
}

fn check_name(name: &str) -> Result<()> {
    if name.is_empty() {
        return Err(Error::new("A node has no name. Give every node one."));
    }
    if name.len() > limits::NAME {
        let limit = number(limits::NAME as f64);
        return Err(Error::new(format!(
            "The name {} is too long. The limit is {limit} bytes.",
            quoted(name)
        )));
    }
    Ok(())
}

fn too_many(limit: usize, things: &str) -> Error {
    Error::new(format!("The network has more than {} {things}, which is the limit.", number(limit as f64)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Price;

    fn build(links: &[(&str, &str, Option<f64>)]) -> Network {
        let mut builder = NetworkBuilder::default();
        for &(a, b, weight) in links {
            let a = builder.node(a).unwrap();
            let b = builder.node(b).unwrap();
            builder.link(a, b, weight.map(|w| Price::new(w).unwrap())).unwrap();
        }
        builder.finish().unwrap()
    }

    #[test]
    fn order_and_direction_of_writing_do_not_matter() {
        let network = build(&[("b", "10", None), ("10", "9", None), ("A", "9", None)]);
        assert_eq!(network, build(&[("9", "A", None), ("9", "10", None), ("10", "b", None)]));
        assert_eq!(network.nodes().map(|n| n.id.as_str()).collect::<Vec<_>>(), ["9", "10", "A", "b"]);
        assert_eq!([network.find("10"), network.find("a")], [Some(1), None]);
    }

    #[test]
    fn repeats_merge_into_the_cheapest_known_weight_and_loops_go() {
        let network =
            build(&[("a", "b", None), ("b", "a", Some(3.0)), ("a", "b", Some(2.0)), ("a", "a", None)]);
        assert_eq!(network.links().map(|l| l.price().unwrap().value()).collect::<Vec<_>>(), [2.0]);
    }

    #[test]
    fn lengths_follow_the_kind_of_coordinates() {
        let length = |coordinates, ends: [[f64; 2]; 2]| {
            let mut builder = NetworkBuilder { coordinates, ..NetworkBuilder::default() };
            for (id, position) in ["a", "b"].into_iter().zip(ends) {
                let node = builder.node(id).unwrap();
                builder.set_position(node, position).unwrap();
            }
            builder.link(0, 1, None).unwrap();
            builder.finish().unwrap().length(0).map(Price::value)
        };
        assert_eq!(length(Coordinates::Plane, [[0.0, 0.0], [3.0, 4.0]]), Some(5.0));
        assert_eq!(length(Coordinates::Drawing, [[0.0, 0.0], [3.0, 4.0]]), None);
        // Two degrees of the equator across the date line, and a quarter of a meridian.
        assert_eq!(length(Coordinates::Globe, [[179.0, 0.0], [-179.0, 0.0]]), Some(222.39));
        assert_eq!(length(Coordinates::Globe, [[10.0, 0.0], [77.0, 90.0]]), Some(10_007.557));
    }

    #[test]
    fn components_are_numbered_from_the_largest() {
        let pieces = build(&[("a", "b", None), ("c", "d", None), ("d", "e", None)]).components();
        assert_eq!((pieces.of_node, pieces.sizes), (vec![1, 1, 0, 0, 0], vec![3, 2]));
    }
}
