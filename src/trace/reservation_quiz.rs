//! The question about a link's reservation: which traffic fills it?
//!
//! Where that would take many flows, or none, the question is the amount.

use super::cut::{Cut, Traffic};
use super::quiz::{Answer, DrawnAnswer, Quiz, Verdict, Wanted};
use super::{Frame, Narrator};
use crate::model::{Flow, Hoses, Instance, LinkCut, NodeId, RootedTree};

const MOST_FLOWS: usize = 4;

/// One direction of a tree link.
struct Crossing<'a> {
    narrator: Narrator<'a>,
    from: String,
    to: String,
    senders: Hoses,
    receivers: Hoses,
}

impl Crossing<'_> {
    fn reserved(&self) -> i64 {
        self.senders.egress.min(self.receivers.ingress)
    }

    fn limits(&self) -> String {
        let Self { from, to, .. } = self;
        let [out, room, least] = [self.senders.egress, self.receivers.ingress, self.reserved()]
            .map(|rate| self.narrator.mbps(rate));
        format!(
            "The side of {from} can send {out} and the side of {to} can receive {room}, so {least} Mbps can cross."
        )
    }

    fn judge_amount(&self, mbps: f64) -> Verdict {
        let is = |rate: i64| mbps == self.narrator.instance.mbps(rate);
        let back = self.receivers.egress.min(self.senders.ingress);
        let slip = match () {
            () if is(self.reserved()) => "",
            () if is(self.senders.egress.max(self.receivers.ingress)) => {
                "That is the larger of the two limits, and traffic is held by the smaller. "
            }
            () if is(back) => "That is the other direction. ",
            () if is(self.reserved() + back) => "That is both directions together. ",
            () => "",
        };
        Verdict {
            right: is(self.reserved()),
            explanation: format!("{slip}{}", self.limits()),
            ..Verdict::default()
        }
    }

    fn judge_traffic(&self, flows: &[Flow], sending_side: &[NodeId], worst_case: &[Traffic]) -> Verdict {
        let narrator = self.narrator;
        let crosses = |flow: &Flow| sending_side.contains(&flow.from) && !sending_side.contains(&flow.to);
        let crossing: i64 = flows.iter().filter(|flow| crosses(flow)).map(|flow| flow.rate).sum();
        let right = crossing == self.reserved();
        let slip = match flows.iter().find(|flow| !crosses(flow)) {
            _ if right => "The link is full.".to_owned(),
            Some(flow) => format!(
                "What {} sends to {} does not cross it in that direction.",
                narrator.node(flow.from),
                narrator.node(flow.to)
            ),
            None => format!("Your traffic puts only {} Mbps on it.", narrator.mbps(crossing)),
        };
        let drawn = |rate: i64, flows: Vec<Traffic>| DrawnAnswer {
            caption: format!("{} Mbps cross", narrator.mbps(rate)),
            flows,
            ..DrawnAnswer::default()
        };
        let in_mbps =
            |flow: &Flow| Traffic { from: flow.from, to: flow.to, mbps: narrator.instance.mbps(flow.rate) };
        Verdict {
            right,
            explanation: format!("{slip} {}", self.limits()),
            given: drawn(crossing, flows.iter().map(in_mbps).collect()),
            expected: drawn(self.reserved(), worst_case.to_vec()),
        }
    }
}

/// The flows of [`Answer::pairs`]. A pair that is not two endpoints, or whose hoses are used up, has none.
fn flows_of(instance: &Instance, pairs: &[[NodeId; 2]]) -> Vec<Flow> {
    let mut unused = instance.by_node(|hoses| hoses);
    let mut flows = Vec::new();
    for &[from, to] in pairs {
        if from == to || !instance.endpoints.contains(&from) || !instance.endpoints.contains(&to) {
            continue;
        }
        let rate = unused[from].egress.min(unused[to].ingress);
        unused[from].egress -= rate;
        unused[to].ingress -= rate;
        flows.extend((rate > 0).then_some(Flow { from, to, rate }));
    }
    flows
}

/// `frame` shows the link before it is reserved. `sending` is 0 for the side of its first end, or 1.
pub fn reservation_quiz<'a>(
    narrator: Narrator<'a>,
    tree: &RootedTree,
    cut: LinkCut,
    sending: usize,
    mut frame: Frame,
) -> Quiz<'a> {
    let instance = narrator.instance;
    let link = narrator.link(cut.link);
    let from = narrator.node(instance.ends[cut.link][sending]);
    let to = narrator.node(instance.ends[cut.link][1 - sending]);
    let side = Cut::of_link(instance, tree, cut).with_worst_case(instance, tree).sides[sending].clone();
    let asks_for_traffic = (1..=MOST_FLOWS).contains(&side.flows.len());
    frame.narration = if asks_for_traffic {
        format!(
            "Which traffic fills {link} from {from} towards {to}? Click a sender and then a receiver, as often as it takes."
        )
    } else {
        format!("How much must {link} reserve from {from} towards {to}?")
    };
    let crossing =
        Crossing { narrator, from, to, senders: cut.sides[sending], receivers: cut.sides[1 - sending] };
    if asks_for_traffic {
        Quiz::new(frame, Wanted::Traffic, move |answer: &Answer| {
            crossing.judge_traffic(&flows_of(instance, &answer.pairs), &side.nodes, &side.flows)
        })
    } else {
        Quiz::new(frame, Wanted::Bandwidth, move |answer: &Answer| crossing.judge_amount(answer.mbps))
    }
}
