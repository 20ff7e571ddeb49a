//! Why a link reserves what it does, where no two sides of a tree explain it.

use std::collections::BTreeSet;

use serde::Serialize;

use super::cut::Traffic;
use super::{Figure, Frame, LinkMark, Narrator, Note, Role, Tone};
use crate::model::words::number;
use crate::model::{Direction, Flow, LinkId, NodeId, rounded};

/// Of the senders and the receivers, at most this many say in the picture what they do.
const MOST_NOTES: usize = 8;

/// A flow from one endpoint to another.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct CrossingFlow {
    pub from: NodeId,
    pub to: NodeId,
    pub mbps: f64,
    /// The part of it that crosses the link.
    pub share: f64,
}

/// Traffic within the hoses that fills one direction of a link.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct WorstTraffic {
    /// Those that put the most on the link come first.
    pub flows: Vec<CrossingFlow>,
    /// The picture of it, with the link that has to fail for it, if one has to.
    pub frame: Frame,
}

impl WorstTraffic {
    /// `flows` has the part of each that crosses the link, and `hops` is the same traffic link by link.
    pub fn new(
        narrator: Narrator,
        direction: Direction,
        failed: Option<LinkId>,
        flows: &[(Flow, f64)],
        hops: Vec<Traffic>,
    ) -> Self {
        let crossing = |&(Flow { from, to, rate }, share): &(Flow, f64)| CrossingFlow {
            from,
            to,
            mbps: narrator.instance.mbps(rate),
            share,
        };
        let mut flows: Vec<CrossingFlow> = flows.iter().map(crossing).collect();
        flows.sort_by(|a, b| (b.mbps * b.share).total_cmp(&(a.mbps * a.share)));
        let network = &narrator.problem.network;
        let links: BTreeSet<LinkId> = hops
            .iter()
            .filter_map(|hop| network.link_between(hop.from, hop.to))
            .chain([direction.link])
            .collect();
        let mbps = number(flows.iter().map(|flow| flow.mbps * flow.share).sum());
        let mark =
            |link| LinkMark { link, role: if link == direction.link { Role::Active } else { Role::Tree } };
        let frame = Frame {
            narration: narrate(narrator, direction, failed, (!flows.is_empty()).then_some(&mbps)),
            figures: vec![Figure::plain("on this link", format!("{mbps} Mbps"))],
            links: links.into_iter().map(mark).collect(),
            failed,
            traffic: hops,
            notes: notes(&flows),
            ..Frame::default()
        };
        Self { flows, frame }
    }
}

/// `mbps` is `None` if there is no traffic.
fn narrate(narrator: Narrator, direction: Direction, failed: Option<LinkId>, mbps: Option<&str>) -> String {
    let link = narrator.link(direction.link);
    let towards = narrator.node(narrator.instance.ends[direction.link][1 - direction.sending]);
    let Some(mbps) = mbps else {
        return format!("No traffic within the hoses takes {link} towards {towards}.");
    };
    match failed {
        Some(failed) => {
            let failed = narrator.link(failed);
            format!(
                "While {failed} is down, this traffic puts {mbps} Mbps on {link} towards {towards}. None puts more."
            )
        }
        None => format!("This traffic puts {mbps} Mbps on {link} towards {towards}. None puts more."),
    }
}

fn notes(flows: &[CrossingFlow]) -> Vec<Note> {
    let mut nodes: Vec<NodeId> = Vec::new();
    for node in flows.iter().flat_map(|flow| [flow.from, flow.to]) {
        if nodes.len() < MOST_NOTES && !nodes.contains(&node) {
            nodes.push(node);
        }
    }
    let note = |node: NodeId| {
        let part = |verb: &str, end: fn(&CrossingFlow) -> NodeId| {
            let mbps = rounded(flows.iter().filter(|flow| end(flow) == node).map(|flow| flow.mbps).sum());
            (mbps > 0.0).then(|| format!("{verb} {}", number(mbps)))
        };
        let parts = [part("sends", |flow| flow.from), part("gets", |flow| flow.to)];
        Note { node, text: parts.into_iter().flatten().collect::<Vec<_>>().join(", "), tone: Tone::Plain }
    };
    nodes.into_iter().map(note).collect()
}
