use std::cmp::Ordering;
use std::collections::HashMap;

use petgraph::graph::UnGraph;

use super::words::{number, quoted};
use super::{Coordinates, Error, Link, Network, Node, NodeId, Price, Result, WeightKind, limits};

/// Collects nodes and links in any order, and is the only way to make a [`Network`].
///
/// The numbers it hands out are its own: [`NetworkBuilder::finish`] sorts the nodes, so look them
/// up by id afterwards.
#[derive(Default)]
pub struct NetworkBuilder {
    nodes: Vec<Node>,
    by_id: HashMap<String, NodeId>,
    links: Vec<Link>,
    switched_off: Vec<Link>,
    self_loops: usize,
    pub weight_kind: WeightKind,
    pub coordinates: Coordinates,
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
            label.clone_into(&mut self.nodes[node as usize].label);
        }
        Ok(())
    }

    pub fn set_position(&mut self, node: NodeId, position: [f64; 2]) -> Result<()> {
        if !position.iter().all(|value| value.abs() <= 1e12) {
            let id = quoted(&self.nodes[node as usize].id);
            return Err(Error::new(format!("The position of node {id} is not a pair of ordinary numbers.")));
        }
        self.nodes[node as usize].position = Some(position);
        Ok(())
    }

    /// Records a link. A self loop is counted and dropped; repeats merge into the cheapest.
    pub fn link(&mut self, a: NodeId, b: NodeId, weight: Option<Price>) -> Result<()> {
        if a == b {
            self.self_loops += 1;
            return Ok(());
        }
        // Files may write every link in both directions, so allow twice the limit until they merge.
        if self.links.len() == 2 * limits::LINKS {
            return Err(too_many(limits::LINKS, "links"));
        }
        self.links.push(Link { ends: [a.min(b), a.max(b)], weight });
        Ok(())
    }

    /// Records a link that is switched off. It goes if the same link is also on.
    pub fn link_off(&mut self, a: NodeId, b: NodeId, weight: Option<Price>) -> Result<()> {
        if self.switched_off.len() == limits::LINKS {
            return Err(too_many(limits::LINKS, "links"));
        }
        self.switched_off.extend((a != b).then_some(Link { ends: [a, b], weight }));
        Ok(())
    }

    /// How many links have been recorded, repeats included.
    pub fn link_records(&self) -> usize {
        self.links.len()
    }

    pub fn self_loops(&self) -> usize {
        self.self_loops
    }

    pub fn finish(self) -> Result<Network> {
        let mut nodes: Vec<(usize, Node)> = self.nodes.into_iter().enumerate().collect();
        nodes.sort_by(|a, b| natural_order(&a.1.id, &b.1.id));
        let mut sorted = vec![0; nodes.len()];
        for (new, (old, _)) in nodes.iter().enumerate() {
            sorted[*old] = new as NodeId;
        }
        let [links, mut switched_off] = [self.links, self.switched_off].map(|mut links| {
            for link in &mut links {
                link.ends = link.ends.map(|end| sorted[end as usize]);
                link.ends = [link.ends[0].min(link.ends[1]), link.ends[0].max(link.ends[1])];
            }
            links.sort_unstable_by_key(|link| (link.ends, link.weight.is_none(), link.weight));
            links.dedup_by_key(|link| link.ends);
            links
        });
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

/// Whole numbers by value and before all other ids, which go by their bytes. Ties between trees
/// are broken in this order, so changing it would change the results behind existing links.
pub(super) fn natural_order(a: &str, b: &str) -> Ordering {
    let digits = |id: &str| if id.bytes().all(|c| c.is_ascii_digit()) { id.len() } else { usize::MAX };
    (digits(a), a).cmp(&(digits(b), b))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn build(links: &[(&str, &str, Option<f64>)]) -> Network {
        let mut builder = NetworkBuilder::default();
        for &(a, b, weight) in links {
            let (a, b) = (builder.node(a).unwrap(), builder.node(b).unwrap());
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
        assert_eq!(network.links().map(|l| l.weight.unwrap().value()).collect::<Vec<_>>(), [2.0]);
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
