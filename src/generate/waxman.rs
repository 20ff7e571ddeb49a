//! Waxman's random networks: two nodes `l` apart are linked with probability
//! `alpha * exp(-l / (beta * L))`, where `L` is the largest distance between nodes.

use std::f64::consts::PI;

use petgraph::unionfind::UnionFind;
use serde::{Deserialize, Serialize};

use super::plane::{self, Point};
use crate::model::words::{count, number};
use crate::model::{
    Coordinates, Error, Network, NetworkBuilder, NodeId, PerNode, Price, Random, Result, limits,
};

const PAPER_ALPHA: f64 = 2.2;
const PAPER_BETA: f64 = 0.15;
/// The paper's settings link about a third of all pairs, which is 1.4 million links at this size.
const MOST_PAPER_NODES: u32 = 3_000;
/// `ln(alpha)` under a mean degree. A high alpha makes near links certain and far ones rare.
const SPARSE_LOG_ALPHA: f64 = 3.0;
/// Up to this size, nodes are drawn large enough for a link that grazes one to seem to end there.
const LEGIBLE_NODES: usize = 500;

/// A recipe for a connected random network on 3,000 by 2,400 km.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Waxman {
    /// How many nodes. Their ids count from 0.
    pub nodes: u32,
    /// The same seed gives the same network.
    pub seed: u32,
    /// Links at a node, on average. Without one, the paper's dense settings apply.
    pub mean_degree: Option<f64>,
}

/// What a recipe made.
#[derive(Clone, Debug, PartialEq)]
pub struct Generated {
    /// Positions and link weights are in km.
    pub network: Network,
    /// The recipe in words.
    pub title: String,
    /// Where the network departs from the recipe, a sentence each.
    pub notes: Vec<String>,
}

impl Waxman {
    /// Makes the network, or refuses at once if it would be too large.
    pub fn generate(&self) -> Result<Generated> {
        self.check()?;
        let mut random = Random::new(self.seed, Random::NETWORK_STREAM);
        let points = match self.mean_degree {
            Some(_) => plane::spread(self.nodes, &mut random),
            None => (0..self.nodes).map(|_| plane::anywhere(&mut random)).collect(),
        };
        let mut links = match self.mean_degree {
            Some(degree) => sparse_links(&points, self.links_possible(degree) as usize, &mut random),
            None => paper_links(&points, &mut random),
        };
        let mut notes = Vec::from_iter(self.note_on_degree());
        let joining = joining_links(&points, &links);
        if !joining.is_empty() {
            let added = count(joining.len(), "short link");
            notes.push(format!("Added {added} to make the network connected."));
        }
        links.extend(joining);
        Ok(Generated { network: build(&points, &links)?, title: self.title(), notes })
    }

    fn title(&self) -> String {
        let density = match self.mean_degree {
            Some(degree) => format!("mean degree {}", number(degree)),
            None => "the paper's density".to_owned(),
        };
        format!("Waxman, {}, {density}, seed {}", count(self.nodes as usize, "node"), self.seed)
    }

    /// Says so if the mean degree cannot be met.
    fn note_on_degree(&self) -> Option<String> {
        let degree = self.mean_degree?;
        let links = self.links_possible(degree);
        (links != self.links_asked(degree)).then(|| {
            format!(
                "A connected network of {} cannot have a mean degree of {}, so this one has {}.",
                count(self.nodes as usize, "node"),
                number(degree),
                number(2.0 * links / f64::from(self.nodes)),
            )
        })
    }

    /// About how many links the network will have, for a recipe that passes [`Self::check`].
    pub fn expected_links(&self) -> usize {
        let nodes = f64::from(self.nodes);
        // The paper's settings link a little under a third of all pairs.
        self.mean_degree.map_or(nodes * nodes / 6.0, |degree| self.links_possible(degree)) as usize
    }

    fn links_asked(&self, degree: f64) -> f64 {
        (degree * f64::from(self.nodes) / 2.0).round()
    }

    /// The number of links nearest to that asked for which a connected network can have.
    fn links_possible(&self, degree: f64) -> f64 {
        let nodes = f64::from(self.nodes);
        self.links_asked(degree).clamp(nodes - 1.0, nodes * (nodes - 1.0) / 2.0)
    }

    /// Refuses settings that would make too large a network.
    pub fn check(&self) -> Result<()> {
        let nodes = count(self.nodes as usize, "node");
        if !(2..=limits::NODES).contains(&(self.nodes as usize)) {
            let most = number(limits::NODES as f64);
            return Err(Error::new(format!("Cannot generate a network of {nodes}. Use 2 to {most}.")));
        }
        match self.mean_degree {
            None if self.nodes > MOST_PAPER_NODES => Err(Error::new(format!(
                "The paper's settings link about a third of all pairs, which is too many for {nodes}. \
                 Use at most {} nodes, or set a mean degree.",
                number(MOST_PAPER_NODES.into())
            ))),
            Some(degree) if !(degree.is_finite() && degree > 0.0) => {
                Err(Error::new("The mean degree is not a positive number. Try 3 or 4, which suit an ISP."))
            }
            Some(degree) if self.links_possible(degree) > limits::LINKS as f64 => Err(Error::new(format!(
                "That mean degree gives {nodes} more than {} links, which is the limit. Use at most {}.",
                number(limits::LINKS as f64),
                number((2 * limits::LINKS / self.nodes as usize) as f64),
            ))),
            _ => Ok(()),
        }
    }
}

fn paper_links(points: &PerNode<Point>, random: &mut Random) -> Vec<[NodeId; 2]> {
    let mut longest = 0.0;
    plane::pairs_within(points, f64::INFINITY, |_, length| longest = length.max(longest));
    let mut links = Vec::new();
    plane::pairs_within(points, f64::INFINITY, |ends, length| {
        if random.unit() < PAPER_ALPHA * libm::exp(-length / (longest * PAPER_BETA)) {
            links.push(ends);
        }
    });
    links
}

/// Raises beta until the network has `wanted` links, counting those that [`joining_links`] will add.
///
/// A pair that draws `u` is linked once `beta * L` passes `l / ln(alpha / u)`, so raising beta adds
/// the pairs in that order. Only nearby pairs are tried, to keep the time almost linear.
/// In a small network, a link that would graze a third node counts as twice as long.
fn sparse_links(points: &PerNode<Point>, wanted: usize, random: &mut Random) -> Vec<[NodeId; 2]> {
    let degree = 2.0 * wanted as f64 / points.len() as f64;
    // Each node tries about this many others, which reach over twice as far as its links usually do.
    let tried = 4.0 * degree + 16.0;
    let mut radius = plane::spacing(points.len() as u32) * (tried / PI).sqrt();
    let mut pairs = Vec::new();
    while pairs.len() < wanted {
        pairs.clear();
        plane::pairs_within(points, radius, |ends, length| {
            let grazes = points.len() <= LEGIBLE_NODES && plane::grazes(points, ends);
            let length = if grazes { 2.0 * length } else { length };
            let threshold = length / (SPARSE_LOG_ALPHA - libm::log(random.unit()));
            // The bits of positive floats sort as their values do.
            pairs.push(((threshold as f32).to_bits(), ends));
        });
        radius *= 2.0;
    }
    pairs.sort_unstable();
    // The finished network is a spanning tree plus links that close cycles, so only the latter are counted.
    let mut cycles_left = wanted + 1 - points.len();
    let mut components = UnionFind::new(points.len());
    let mut links = Vec::new();
    for (_, [a, b]) in pairs {
        let closes_cycle = !components.union(a, b);
        if closes_cycle {
            if cycles_left == 0 {
                break;
            }
            cycles_left -= 1;
        }
        links.push([a, b]);
    }
    links
}

/// The links of least total length that make the network connected, by Kruskal's method.
fn joining_links(points: &PerNode<Point>, links: &[[NodeId; 2]]) -> Vec<[NodeId; 2]> {
    let mut components = UnionFind::new(points.len());
    let missing = points.len() - 1 - links.iter().filter(|&&[a, b]| components.union(a, b)).count();
    let mut joining = Vec::new();
    let mut radius = plane::spacing(points.len() as u32);
    while joining.len() < missing {
        radius *= 2.0;
        let mut pairs = Vec::new();
        plane::pairs_within(points, radius, |[a, b], length| {
            if components.find_mut(a) != components.find_mut(b) {
                pairs.push((length.to_bits(), [a, b]));
            }
        });
        pairs.sort_unstable();
        joining.extend(pairs.into_iter().map(|(_, ends)| ends).filter(|&[a, b]| components.union(a, b)));
    }
    joining
}

fn build(points: &PerNode<Point>, links: &[[NodeId; 2]]) -> Result<Network> {
    let mut builder = NetworkBuilder::default();
    builder.coordinates = Coordinates::Plane;
    for (id, &point) in points.iter().enumerate() {
        let node = builder.node(&id.to_string())?;
        builder.set_position(node, point)?;
    }
    for &[a, b] in links {
        let length = plane::distance(points[a], points[b]);
        builder.link(a, b, Some(Price::new(plane::rounded(length))?))?;
    }
    builder.finish()
}

#[cfg(test)]
mod tests {
    use petgraph::algo::min_spanning_tree;
    use petgraph::data::Element;
    use petgraph::graph::UnGraph;
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::seeded;

    fn generate(nodes: u32, seed: u32, mean_degree: Option<f64>) -> Result<Generated> {
        Waxman { nodes, seed, mean_degree }.generate()
    }

    /// A digest of every bit of the positions, links and weights.
    fn digest(network: &Network) -> u64 {
        let positions = network.nodes().flat_map(|node| node.position.unwrap().map(f64::to_bits));
        let links = network
            .links()
            .flat_map(|l| [l.ends[0].into(), l.ends[1].into(), l.price().unwrap().millionths()]);
        positions.chain(links).fold(0, |sum, word| (sum.rotate_left(5) ^ word).wrapping_mul(0x100_0000_01b3))
    }

    /// If this fails, existing share links open another network. Mend the code, not the numbers.
    #[test]
    fn output_is_frozen() {
        let recipes = [(5, 3, None), (100, 1, None), (30, 1, Some(3.0)), (3_000, u32::MAX, Some(4.5))];
        let digests = recipes.map(|(n, seed, degree)| digest(&generate(n, seed, degree).unwrap().network));
        assert_eq!(
            digests,
            [18241293423374351351, 710609997458054734, 10085037269414364572, 6119009565366204197]
        );
    }

    #[test]
    fn the_paper_preset_has_the_links_that_its_formula_expects() {
        let network = generate(300, 1, None).unwrap().network;
        let points: Vec<_> = network.nodes().map(|node| node.position.unwrap()).collect();
        let lengths: Vec<_> = (0..300)
            .flat_map(|a| (0..a).map(move |b| (a, b)))
            .map(|(a, b)| plane::distance(points[a], points[b]))
            .collect();
        let longest = lengths.iter().copied().fold(0.0, f64::max);
        let expected: f64 = lengths.iter().map(|l| (2.2 * (-l / longest / 0.15).exp()).min(1.0)).sum();
        assert!((network.link_count() as f64 - expected).abs() < 3.0 * expected.sqrt());
    }

    #[test]
    fn departures_from_the_recipe_are_noted() {
        let notes = |nodes, degree| generate(nodes, 1, Some(degree)).unwrap().notes.concat();
        assert!(notes(200, 2.5).contains("to make the network connected"));
        assert!(notes(5, 9.0).ends_with("so this one has 4."));
        assert_eq!(notes(5, 4.0), "");
    }

    #[test]
    fn bad_settings_are_named() {
        for (nodes, degree, cause) in [
            (1, None, "Use 2 to 200,000"),
            (u32::MAX, Some(3.0), "Use 2 to 200,000"),
            (3_001, None, "set a mean degree"),
            (10, Some(f64::NAN), "positive"),
            (10, Some(0.0), "positive"),
            (200_000, Some(1e300), "at most 20."),
        ] {
            let message = generate(nodes, 1, degree).unwrap_err().to_string();
            assert!(message.contains(cause), "{message}");
        }
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn is_connected_with_the_degree_asked_for(
            nodes in 2..40u32, seed: u32, degree in prop::option::of(prop_oneof![0.1..6.0, 6.0..50.0])
        ) {
            let network = generate(nodes, seed, degree).unwrap().network;
            prop_assert_eq!(network.components().sizes, [nodes as usize]);
            if let Some(degree) = degree {
                let asked = (degree * f64::from(nodes) / 2.0).round() as u32;
                prop_assert_eq!(network.link_count() as u32, asked.clamp(nodes - 1, nodes * (nodes - 1) / 2));
            }
            for link in network.links() {
                let [a, b] = link.ends.map(|end| network.node(end).position.unwrap());
                prop_assert!((link.price().unwrap().value() - (a[0] - b[0]).hypot(a[1] - b[1])).abs() < 0.000_51);
            }
        }

        #[test]
        fn joining_lone_nodes_gives_the_minimum_spanning_tree(nodes in 2..30u32, seed: u32) {
            let mut random = Random::new(seed, 0);
            let points: PerNode<_> = (0..nodes).map(|_| plane::anywhere(&mut random)).collect();
            let mut all = Vec::new();
            plane::pairs_within(&points, f64::INFINITY, |[a, b], length| all.push((a, b, length)));
            let graph = UnGraph::<(), f64>::from_edges(all);
            let tree = min_spanning_tree(&graph).filter_map(|element| match element {
                Element::Edge { source, target, .. } => Some([source as NodeId, target as NodeId]),
                Element::Node { .. } => None,
            });
            prop_assert_eq!(joining_links(&points, &[]), tree.collect::<Vec<_>>());
        }
    }
}
