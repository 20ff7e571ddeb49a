//! The steps that every tree shares: its reservations and its cost.

use super::limits::limits_sentence;
use super::reservation_quiz::reservation_quiz;
use super::{Cue, Cut, Figure, Frame, Line, LinkMark, Narrator, Outline, Phase, Quiz, Role, Trace};
use crate::model::words::count;
use crate::model::{Instance, LinkCut, LinkReport, Metric, Plan, RootedTree};

const PSEUDOCODE: [&str; 4] = [
    "Reservation",
    "  for each tree link, with sides X and Y:",
    "    reserve min(out X, in Y) and min(out Y, in X)",
    "  cost = sum of price × reserved",
];

/// With less detail, the reservations fill in over this many steps.
const COARSE_STEPS: usize = 6;

pub struct ReservationSteps {
    tree: RootedTree,
    /// The tree's links, from the leaves inward.
    cuts: Vec<LinkCut>,
    /// What they reserve, if the plan reserves more for its backups.
    working: Option<Vec<LinkReport>>,
}

impl Trace for ReservationSteps {
    fn outline(&self, _: Narrator) -> Outline {
        let last_step = self.cuts.len() as u64;
        let stride = self.cuts.len().div_ceil(COARSE_STEPS).max(1);
        Outline {
            steps: last_step + 1,
            phases: vec![Phase { title: "Reservation".into(), start: 0 }],
            milestones: (0..last_step).step_by(stride).chain([last_step]).collect(),
            pseudocode: Line::list(&PSEUDOCODE),
            ..Outline::default()
        }
    }

    fn cues(&self, _: Narrator) -> Vec<Cue> {
        let last_step = self.cuts.len() as u64;
        let seconds = if self.working.is_some() { 3.0 } else { 1.0 };
        let reserving = (0..last_step).map(|step| Cue { step, kind: ("reserve", 0), seconds: 3.6 });
        reserving.chain([Cue { step: last_step, kind: ("result", 0), seconds }]).collect()
    }

    fn frame(&self, narrator: Narrator, step: u64) -> Frame {
        self.reserving(narrator, step as usize)
    }

    fn quiz<'a>(&self, narrator: Narrator<'a>, step: u64) -> Option<Quiz<'a>> {
        let at = usize::try_from(step).ok()?;
        let cut = *self.cuts.get(at)?;
        let frame = Frame { figures: Vec::new(), reserved: at as u32, ..self.reserving(narrator, at) };
        // The two directions take turns.
        Some(reservation_quiz(narrator, &self.tree, cut, at % 2, frame))
    }
}

impl ReservationSteps {
    pub fn new(instance: &Instance, plan: &Plan) -> Self {
        let tree = RootedTree::new(instance, &plan.tree);
        let working = plan.protection.is_some().then(|| plan.working_links(instance));
        Self { cuts: tree.cuts(instance).collect(), tree, working }
    }

    fn reserving(&self, narrator: Narrator, at: usize) -> Frame {
        let reserved = self.cuts.len().min(at + 1);
        let cost = self.cuts[..reserved].iter().map(|r| r.cost(narrator.instance)).sum();
        let mark = |(i, reservation): (usize, &LinkCut)| LinkMark {
            link: reservation.link,
            role: if i == at { Role::Active } else { Role::Tree },
        };
        let links = self.cuts.iter().enumerate().map(mark).collect();
        let frame =
            Frame { links, reserved: reserved as u32, loads: self.working.clone(), ..Frame::default() };
        match self.cuts.get(at) {
            Some(reservation) => Frame {
                lines: vec![2],
                narration: narrate(narrator, reservation),
                figures: vec![Figure::plain("cost so far", narrator.cost_with_unit(cost))],
                cut: Some(Cut::of_link(narrator.instance, &self.tree, *reservation)),
                ..frame
            },
            None => Frame {
                lines: vec![3],
                narration: conclude(narrator, reserved, cost) + &limits_sentence(narrator, &self.tree),
                figures: vec![Figure::plain(
                    if self.working.is_some() { "working cost" } else { "total cost" },
                    narrator.cost_with_unit(cost),
                )],
                ..frame
            },
        }
    }
}

fn narrate(narrator: Narrator, reservation: &LinkCut) -> String {
    let [first, second] = reservation.sides;
    let towards = narrator.node(narrator.instance.ends[reservation.link][1]);
    let least = |a: i64, b: i64| {
        format!("min({}, {}) = {}", narrator.mbps(a), narrator.mbps(b), narrator.mbps(a.min(b)))
    };
    let price = match narrator.problem.metric {
        Metric::Hops => String::new(),
        _ => format!(", at price {}", narrator.price(narrator.instance.price[reservation.link])),
    };
    format!(
        "{} reserves {} Mbps towards {towards} and {} Mbps back{price}.",
        narrator.link(reservation.link),
        least(first.egress, second.ingress),
        least(second.egress, first.ingress),
    )
}

fn conclude(narrator: Narrator, links: usize, cost: i64) -> String {
    if links == 0 {
        return "A single endpoint has nobody to reach, so it needs no link and costs nothing.".into();
    }
    format!(
        "The tree joins {} over {}, and carries any traffic within their hoses for {}.",
        count(narrator.instance.endpoints.len(), "endpoint"),
        count(links, "link"),
        narrator.cost_with_unit(cost),
    )
}
