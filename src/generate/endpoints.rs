//! Random endpoints and their hoses.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::model::{Bandwidth, Endpoint, Error, Network, NodeId, Random, Result, words};

/// An endpoint's egress in Mbps, as in the paper.
const EGRESS: RangeInclusive<u32> = 2..=100;
/// The ratio that an endpoint draws if none is given, as in the paper.
const OWN_RATIO: RangeInclusive<u32> = 1..=256;
/// The ratios that may be given. With any egress, they give an ingress that a `Bandwidth` can hold.
const GIVEN_RATIO: RangeInclusive<f64> = 0.001..=1e6;

/// A recipe for random endpoints, as in the paper's experiments.
///
/// Changing only the ratio keeps the nodes and their egress. Asking for more endpoints keeps the
/// earlier ones, in their order.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct EndpointDraw {
    /// The part of the largest component's nodes that become endpoints, from 0 to 1.
    pub share: f64,
    /// Ingress over egress. Without one, each endpoint draws its own from 1 to 256.
    pub ratio: Option<f64>,
    /// The same seed gives the same endpoints.
    pub seed: u32,
}

impl Default for EndpointDraw {
    fn default() -> Self {
        Self { share: 0.1, ratio: None, seed: 1 }
    }
}

impl EndpointDraw {
    pub fn check(&self) -> Result<()> {
        if !(0.0..=1.0).contains(&self.share) {
            return Err(Error::new("The share of nodes that are endpoints is out of range. Use 0% to 100%."));
        }
        if self.ratio.is_some_and(|ratio| !GIVEN_RATIO.contains(&ratio)) {
            return Err(Error::new(
                "The ratio of ingress to egress is out of range. Use 0.001 to 1,000,000.",
            ));
        }
        Ok(())
    }

    /// Draws `share` of the largest component's nodes, and at least two where it has two.
    pub fn draw(&self, network: &Network) -> Result<Vec<Endpoint>> {
        let nodes = largest_component(network)?;
        let count = ((self.share * nodes.len() as f64).round() as usize).max(2).min(nodes.len());
        self.draw_from(nodes, count)
    }

    /// Draws exactly `count` endpoints, whatever the share.
    pub fn draw_count(&self, network: &Network, count: usize) -> Result<Vec<Endpoint>> {
        let nodes = largest_component(network)?;
        if count > nodes.len() {
            return Err(Error::new(format!(
                "Cannot draw {}: the network's largest component has {}. Ask for fewer.",
                words::count(count, "endpoint"),
                words::count(nodes.len(), "node"),
            )));
        }
        self.draw_from(nodes, count)
    }

    fn draw_from(&self, mut nodes: Vec<NodeId>, count: usize) -> Result<Vec<Endpoint>> {
        self.check()?;
        let mut random = Random::new(self.seed, Random::ENDPOINT_STREAM);
        (0..count)
            .map(|at| {
                random.pick(&mut nodes, at);
                let egress = whole_number_in(EGRESS, &mut random);
                // Drawn even where it is not used, so that the ratio does not shift later draws.
                let own_ratio = whole_number_in(OWN_RATIO, &mut random);
                Ok(Endpoint {
                    node: nodes[at],
                    ingress: Bandwidth::from_mbps(egress * self.ratio.unwrap_or(own_ratio))?,
                    egress: Bandwidth::from_mbps(egress)?,
                })
            })
            .collect()
    }
}

fn whole_number_in(range: RangeInclusive<u32>, random: &mut Random) -> f64 {
    f64::from(range.start() + random.below(range.end() - range.start() + 1))
}

fn largest_component(network: &Network) -> Result<Vec<NodeId>> {
    if network.node_count() == 0 {
        return Err(Error::new("The network has no nodes to draw endpoints from. Add some first."));
    }
    // Components are numbered from the largest.
    let components = (0..).zip(network.components().of_node);
    Ok(components.filter(|&(_, component)| component == 0).map(|(node, _)| node).collect())
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::model::testing::problem;

    /// Three isolated nodes, then a path.
    fn path(nodes: u32) -> Network {
        problem(nodes + 3, &(4..nodes + 3).map(|v| (v - 1, v, 1)).collect::<Vec<_>>(), &[]).network
    }

    #[test]
    fn output_is_frozen() {
        let drawn = EndpointDraw::default().draw(&path(30)).unwrap();
        let drawn: Vec<_> = drawn.iter().map(|e| (e.node, e.ingress.mbps(), e.egress.mbps())).collect();
        assert_eq!(drawn, [(13, 2915.0, 55.0), (29, 11664.0, 54.0), (23, 5841.0, 99.0)]);
    }

    #[test]
    fn covers_the_largest_component_and_the_whole_ranges() {
        let drawn = EndpointDraw { share: 1.0, ..Default::default() }.draw(&path(4_000)).unwrap();
        let values = |of: fn(&Endpoint) -> u64| drawn.iter().map(of).collect::<BTreeSet<_>>();
        assert!(values(|e| e.node.into()).into_iter().eq(3..4_003));
        assert!(values(|e| e.egress.kbps()).into_iter().eq((2..=100).map(|mbps| mbps * 1_000)));
        assert!(values(|e| e.ingress.kbps() / e.egress.kbps()).into_iter().eq(1..=256));
    }

    #[test]
    fn the_share_is_rounded_and_gives_two_where_there_are_two() {
        let counts = [1, 2, 9, 52, 115].map(|n| EndpointDraw::default().draw(&path(n)).unwrap().len());
        assert_eq!(counts, [1, 2, 2, 5, 12]);
    }

    #[test]
    fn ratio_and_share_leave_the_rest_alone() {
        let network = path(100);
        let recipe = EndpointDraw::default();
        let few = recipe.draw(&network).unwrap();
        assert_eq!(few, EndpointDraw { share: 0.5, ..recipe }.draw(&network).unwrap()[..10]);
        assert_eq!(few[..7], recipe.draw_count(&network, 7).unwrap());
        let fixed = EndpointDraw { ratio: Some(2.5), ..recipe }.draw(&network).unwrap();
        for (a, b) in few.iter().zip(fixed) {
            assert_eq!((a.node, a.egress, a.egress.mbps() * 2.5), (b.node, b.egress, b.ingress.mbps()));
        }
    }

    #[test]
    fn bad_settings_are_named() {
        let network = path(5);
        let recipe = EndpointDraw::default();
        let refusal = |result: Result<Vec<Endpoint>>| result.unwrap_err().to_string();
        for bad in [-1.0, 1e7, f64::NAN] {
            assert!(refusal(EndpointDraw { share: bad, ..recipe }.draw(&network)).contains("share"));
            assert!(refusal(EndpointDraw { ratio: Some(bad), ..recipe }.draw(&network)).contains("ratio"));
        }
        assert!(refusal(recipe.draw_count(&network, 6)).contains("has 5 nodes"));
        assert!(refusal(recipe.draw(&Network::default())).contains("no nodes"));
    }
}
