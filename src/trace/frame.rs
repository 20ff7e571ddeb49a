//! What one step shows. The page decides how each role looks.

use serde::{Deserialize, Serialize};

use super::cut::{Cut, Traffic};
use super::regions::Region;
use super::search_tree::SearchTree;
use crate::model::{LinkId, LinkReport, NodeId};

/// The part that a node or a link plays in a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Role {
    /// Could be used, and is not.
    Candidate,
    /// In the tree at hand.
    Tree,
    /// In the tree, and free for later paths.
    Free,
    Enters,
    /// A virtual link that could enter.
    CouldEnter,
    Leaves,
    /// What the step is about.
    Active,
    /// Dealt with.
    Done,
    /// In the best tree so far.
    Best,
    /// Within the set of nodes that the step is about.
    Ball,
    /// A root that cannot give the cheapest tree.
    Dismissed,
    /// A node that is chosen as a hub.
    Open,
    /// Among the links that reserve the most that any link can.
    Core,
    /// A link whose loss parts two endpoints.
    Unprotected,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct LinkMark {
    pub link: LinkId,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct NodeMark {
    pub node: NodeId,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct VirtualMark {
    /// Endpoints, numbered in their given order.
    pub ends: [u32; 2],
    pub role: Role,
    /// What it reserves, both ways together, in Mbps.
    pub load: Option<f64>,
    /// In a swap: what it reserved in the parent tree, if it was in that tree.
    pub parent_load: Option<f64>,
}

/// A link over which a shortest-path search reaches a node.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Reach {
    pub link: LinkId,
    pub from: NodeId,
    pub to: NodeId,
    /// Of `to` from the search's source, in the metric's unit.
    pub distance: f64,
    /// Links of one wave are drawn growing together, and the waves in turn from 1.
    pub wave: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Tone {
    Plain,
    /// Changed by this step.
    New,
    Best,
    Pruned,
}

/// A number worth watching, such as the cost of the tree at hand.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Figure {
    pub label: String,
    pub value: String,
    pub tone: Tone,
}

impl Figure {
    pub fn new(label: &str, value: String, tone: Tone) -> Self {
        Self { label: label.to_owned(), value, tone }
    }

    pub fn plain(label: &str, value: String) -> Self {
        Self::new(label, value, Tone::Plain)
    }
}

/// A word or a number that is written beside a node.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Note {
    pub node: NodeId,
    pub text: String,
    pub tone: Tone,
}

/// How near a search is to a proof. Costs are in real units.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Gap {
    /// No tree costs less.
    pub lower_bound: f64,
    /// No tree of the case at hand costs less, where that is more than `lower_bound`.
    pub case_bound: Option<f64>,
    /// The cost of the best tree so far.
    pub best: Option<f64>,
    /// The cost of the first tree, which is the most that any step needs to show.
    pub scale: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Frame {
    pub step: u64,
    /// The lines of pseudocode that are lit.
    pub lines: Vec<u32>,
    pub narration: String,
    pub figures: Vec<Figure>,
    /// Whether the endpoints are lifted off the network, as they are in HIST's step one.
    pub virtual_in_front: bool,
    /// How many endpoints the virtual topology has. With none it is not drawn.
    pub joined: u32,
    pub virtual_links: Vec<VirtualMark>,
    /// In a swap: the endpoints that the leaving link cuts off from the newcomer.
    pub cut_off: Vec<u32>,
    /// The endpoints along the virtual tree's diameter.
    pub longest_path: Vec<u32>,
    pub search_tree: Option<SearchTree>,
    pub links: Vec<LinkMark>,
    pub nodes: Vec<NodeMark>,
    pub regions: Vec<Region>,
    /// The most important come first, since a crowded picture has no room for all.
    pub notes: Vec<Note>,
    pub gap: Option<Gap>,
    /// A path that this step traces, node by node.
    pub path: Vec<NodeId>,
    /// A shortest-path search that spreads during this step.
    pub spread: Vec<Reach>,
    /// The link that is being reserved, with its two sides.
    pub cut: Option<Cut>,
    /// How many of the result's links show their reservation.
    pub reserved: u32,
    /// What the links need in this step, in place of all that a protected result reserves.
    pub loads: Option<Vec<LinkReport>>,
    /// The link that is down.
    pub failed: Option<LinkId>,
    /// Traffic that runs in this step, link by link.
    pub traffic: Vec<Traffic>,
}
