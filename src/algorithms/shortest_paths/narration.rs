//! The player's steps: the routes to each receiver, and then each link's worst case.

use super::explanation::Explainer;
use super::next_hops::NextHops;
use crate::model::words::{count, number};
use crate::model::{Direction, LinkReport, Plan, rounded};
use crate::trace::{
    CrossingFlow, Cue, Figure, Frame, Key, Line, LinkMark, Narrator, NodeMark, Note, Outline, Phase, Role,
    Tone, Trace,
};

const PSEUDOCODE: [&str; 7] = [
    "Routing",
    "  for each receiver, at each router:",
    "    split evenly over the shortest paths’ next hops",
    "Reservation",
    "  for each link and direction:",
    "    reserve the most that the hoses can put on it",
    "  cost = sum of price × reserved",
];

/// The routes to this many receivers are shown.
const MOST_RECEIVERS: usize = 12;
/// With less detail, the reservations fill in over this many steps.
const COARSE_STEPS: usize = 6;

pub struct Story {
    explainer: Explainer,
    /// What the intact network reserves, the busiest link first.
    links: Vec<LinkReport>,
    cost: f64,
    receivers: usize,
    is_protected: bool,
}

impl Story {
    pub fn new(Narrator { instance, .. }: Narrator, plan: &Plan) -> Self {
        let links = plan.working_links(instance);
        Self {
            explainer: Explainer::default(),
            receivers: if links.is_empty() { 0 } else { instance.endpoints.len().min(MOST_RECEIVERS) },
            links,
            cost: plan.working_cost(instance),
            is_protected: plan.protection.is_some(),
        }
    }

    fn routing(narrator: Narrator, receiver: usize) -> Frame {
        let node = narrator.instance.endpoints[receiver];
        let mut routes = NextHops::new(narrator.instance);
        routes.route_to(node, None);
        let notes: Vec<Note> = routes
            .by_router()
            .filter(|hops| hops.len() > 1)
            .map(|hops| Note { node: hops[0].0, text: format!("1/{} each way", hops.len()), tone: Tone::New })
            .collect();
        let splitting = match &notes[..] {
            [] => "No router has a choice of next hops.".into(),
            [only] => format!("{} has a tie, and splits the traffic evenly.", narrator.node(only.node)),
            all => format!("{} have ties, and split the traffic evenly.", count(all.len(), "router")),
        };
        let nth = format!("{} of {}", receiver + 1, number(narrator.instance.endpoints.len() as f64));
        Frame {
            lines: vec![2],
            narration: format!(
                "Traffic for {} takes every shortest path to it. {splitting}",
                narrator.node(node)
            ),
            figures: vec![Figure::plain("receiver", nth)],
            links: routes.hops.iter().map(|&(_, _, link)| LinkMark { link, role: Role::Tree }).collect(),
            nodes: vec![NodeMark { node, role: Role::Active }],
            notes,
            ..Frame::default()
        }
    }

    fn reserving(&self, narrator: Narrator, at: usize) -> Frame {
        let report = &self.links[at];
        let sending = usize::from(report.backward > report.forward);
        let worst = self.explainer.worst_traffic(narrator, Direction { link: report.link, sending }, None);
        let mbps = report.mbps();
        let cost = rounded(self.links[..=at].iter().map(|link| link.cost).sum());
        // The links that are reserved already stay in the picture.
        let earlier = self.links[..at].iter().map(|report| LinkMark { link: report.link, role: Role::Tree });
        Frame {
            links: earlier.chain(worst.frame.links.iter().copied()).collect(),
            lines: vec![5],
            narration: format!(
                "{} reserves {} Mbps towards {} and {} back.{}",
                narrator.link(report.link),
                number(mbps[sending]),
                narrator.node(narrator.instance.ends[report.link][1 - sending]),
                number(mbps[1 - sending]),
                cause(narrator, &worst.flows),
            ),
            figures: vec![Figure::plain("cost so far", narrator.real_cost_with_unit(cost))],
            reserved: at as u32 + 1,
            ..worst.frame
        }
    }

    fn concluding(&self, narrator: Narrator) -> Frame {
        let cost = narrator.real_cost_with_unit(self.cost);
        let narration = match self.links.len() {
            0 => "Nothing is reserved.".into(),
            links => format!(
                "Shortest paths join {} over {}, and carry any traffic within their hoses for {cost}.",
                count(narrator.instance.endpoints.len(), "endpoint"),
                count(links, "link"),
            ),
        };
        Frame {
            lines: vec![6],
            narration,
            figures: vec![Figure::plain(if self.is_protected { "working cost" } else { "total cost" }, cost)],
            links: self.links.iter().map(|report| LinkMark { link: report.link, role: Role::Tree }).collect(),
            reserved: self.links.len() as u32,
            ..Frame::default()
        }
    }
}

/// A sentence on the traffic that fills a link, with a space before it.
fn cause(narrator: Narrator, flows: &[CrossingFlow]) -> String {
    let Some((first, others)) = flows.split_first() else { return String::new() };
    let share = match first.share {
        1.0 => String::new(),
        part => format!(", of which {}% crosses it", number((part * 1e3).round() / 10.0)),
    };
    let rest = match others.len() {
        0 => String::new(),
        more => format!(", beside {}", count(more, "other flow")),
    };
    let [from, to] = [first.from, first.to].map(|node| narrator.node(node));
    format!(" It is fullest when {from} sends {} to {to}{share}{rest}.", number(first.mbps))
}

impl Trace for Story {
    fn outline(&self, _: Narrator) -> Outline {
        let first = self.receivers as u64;
        let last = first + self.links.len() as u64;
        let stride = self.links.len().div_ceil(COARSE_STEPS).max(1);
        let routing = (first > 0).then(|| Phase { title: "Routing".into(), start: 0 });
        let keys = [(Role::Tree, "shortest paths"), (Role::Active, "the receiver")];
        Outline {
            steps: last + 1,
            phases: routing
                .into_iter()
                .chain([Phase { title: "Reservation".into(), start: first }])
                .collect(),
            milestones: (0..first.min(2)).chain((first..last).step_by(stride)).chain([last]).collect(),
            pseudocode: Line::list(&PSEUDOCODE),
            legend: keys.map(|(role, name)| Key { role, name: name.into() }).into(),
            ..Outline::default()
        }
    }

    fn cues(&self, _: Narrator) -> Vec<Cue> {
        let routing = std::iter::repeat_n(("route", 3.6), self.receivers);
        let reserving = std::iter::repeat_n(("reserve", 5.0), self.links.len());
        let kinds = routing.chain(reserving).chain([("result", if self.is_protected { 3.0 } else { 1.0 })]);
        (0..).zip(kinds).map(|(step, (kind, seconds))| Cue { step, kind: (kind, 0), seconds }).collect()
    }

    fn frame(&self, narrator: Narrator, step: u64) -> Frame {
        let frame = match (step as usize).checked_sub(self.receivers) {
            None => return Self::routing(narrator, step as usize),
            Some(at) if at < self.links.len() => self.reserving(narrator, at),
            Some(_) => self.concluding(narrator),
        };
        Frame { loads: self.is_protected.then(|| self.links.clone()), ..frame }
    }
}
