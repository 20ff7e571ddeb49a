//! A document in a share link. This is a released format: see [`crate::formats::link`].

use std::fmt;
use std::marker::PhantomData;

use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use super::{EndpointRow, Moved, Placement, SolveRequest};
use crate::algorithms::{Algorithm, GivenTree, Settings};
use crate::formats::link::Packed;
use crate::generate::EndpointDraw;
use crate::model::{Limits, Metric, NodeId};

/// Rows are tuples, which keep the link short. Renaming a field here would break existing links.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Saved<Network = Packed> {
    /// In a deck's further scenarios, the network's place among those of the deck.
    network: Network,
    /// (node, ingress, egress)
    endpoints: Vec<(NodeId, f64, f64)>,
    metric: Metric,
    algorithm: Algorithm,
    pruning: bool,
    time_limit: f64,
    draw: EndpointDraw,
    by_force: bool,
    /// (node, x, y), in the network's own layout and in the force layout.
    moved: [Vec<(NodeId, f64, f64)>; 2],
    #[serde(default, skip_serializing_if = "Limits::is_none")]
    limits: Limits,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    protect: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    given_tree: Option<GivenTree>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub deck: Option<SavedDeck>,
}

/// The link's own network and scenario have the number 0, and these lists go on from 1.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct SavedDeck {
    #[serde(deserialize_with = "short_list")]
    pub networks: Vec<Packed>,
    #[serde(deserialize_with = "short_list")]
    pub scenarios: Vec<Saved<usize>>,
    #[serde(deserialize_with = "short_list")]
    pub slides: Vec<Slide>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(default)]
pub struct Slide {
    /// The scenario's place among those of the deck.
    pub scenario: usize,
    /// View fields, such as `step=12&link=3`.
    pub view: String,
    /// The last step that it plays, if it plays any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub until: Option<u64>,
    pub caption: String,
    pub question: String,
    pub answer: String,
}

impl<Network> Saved<Network> {
    pub fn new(network: Network, request: &SolveRequest, draw: EndpointDraw, placement: &Placement) -> Self {
        let Settings { algorithm, pruning, time_limit, protect } = request.settings;
        let as_tuples = |nodes: &Vec<Moved>| nodes.iter().map(|&Moved { node, x, y }| (node, x, y)).collect();
        Self {
            network,
            endpoints: request.endpoints.iter().map(|row| (row.node, row.ingress, row.egress)).collect(),
            metric: request.metric,
            algorithm,
            pruning,
            time_limit,
            protect,
            draw,
            by_force: placement.by_force,
            moved: placement.moved.each_ref().map(as_tuples),
            limits: request.limits,
            given_tree: request.given_tree.clone(),
            deck: None,
        }
    }

    pub fn into_parts(self) -> (Network, SolveRequest, EndpointDraw, Placement) {
        let Self {
            network, endpoints, metric, algorithm, pruning, time_limit, draw, by_force, moved, ..
        } = self;
        let endpoints =
            endpoints.iter().map(|&(node, ingress, egress)| EndpointRow { node, ingress, egress }).collect();
        let moved = moved.map(|nodes| nodes.iter().map(|&(node, x, y)| Moved { node, x, y }).collect());
        let settings = Settings { algorithm, pruning, time_limit, protect: self.protect };
        let request =
            SolveRequest { endpoints, metric, settings, limits: self.limits, given_tree: self.given_tree };
        (network, request, draw, Placement { by_force, moved })
    }
}

/// Stops early in a list far longer than any deck's. An entry may take 3 bytes in a link and 100 in memory.
fn short_list<'a, D: Deserializer<'a>, T: Deserialize<'a>>(deserializer: D) -> Result<Vec<T>, D::Error> {
    const MOST: usize = 1_000;

    struct ShortList<T>(PhantomData<T>);

    impl<'a, T: Deserialize<'a>> Visitor<'a> for ShortList<T> {
        type Value = Vec<T>;

        fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
            f.write_str("a list")
        }

        fn visit_seq<S: SeqAccess<'a>>(self, mut entries: S) -> Result<Vec<T>, S::Error> {
            let mut list = Vec::new();
            while let Some(entry) = entries.next_element()? {
                if list.len() == MOST {
                    return Err(Error::custom(format!("a list in its deck has more than {MOST} entries")));
                }
                list.push(entry);
            }
            Ok(list)
        }
    }

    deserializer.deserialize_seq(ShortList(PhantomData))
}
