//! An algorithm's steps, followed by those that every tree shares: its reservations and its cost.

use super::pace::pace;
use super::reservation_quiz::reservation_quiz;
use super::{Cue, Cut, Figure, Frame, Line, LinkMark, Narrator, Outline, Phase, Quiz, Role, Trace};
use crate::model::words::count;
use crate::model::{Instance, LinkCut, LinkId, Metric, RootedTree};

const PSEUDOCODE: [&str; 4] = [
    "Reservation",
    "  for each tree link, with sides X and Y:",
    "    reserve min(out X, in Y) and min(out Y, in X)",
    "  cost = sum of price × reserved",
];

/// With less detail, the reservations fill in over this many steps.
const COARSE_STEPS: usize = 6;

pub struct Timeline {
    trace: Box<dyn Trace>,
    tree: RootedTree,
    /// The tree's links, from the leaves inward.
    cuts: Vec<LinkCut>,
    /// The first step and the first line of pseudocode that are not the algorithm's own.
    first_step: u64,
    first_line: u32,
    pub outline: Outline,
}

impl Timeline {
    pub fn new(narrator: Narrator, trace: Box<dyn Trace>, tree: RootedTree) -> Self {
        let cuts: Vec<LinkCut> = tree.cuts(narrator.instance).collect();
        let mut outline = trace.outline(narrator);
        let first_step = outline.steps;
        let last_step = first_step + cuts.len() as u64;
        let first_line = outline.pseudocode.len() as u32;
        outline.steps = last_step + 1;
        outline.phases.push(Phase { title: "Reservation".into(), start: first_step });
        let stride = cuts.len().div_ceil(COARSE_STEPS).max(1);
        outline.milestones.extend((first_step..last_step).step_by(stride).chain([last_step]));
        outline.pseudocode.extend(Line::list(&PSEUDOCODE));

        let mut cues = trace.cues(narrator);
        cues.extend((first_step..last_step).map(|step| Cue { step, kind: ("reserve", 0), seconds: 3.6 }));
        cues.push(Cue { step: last_step, kind: ("result", 0), seconds: 1.0 });
        outline.stops = pace(&cues);
        Self { trace, tree, cuts, first_step, first_line, outline }
    }

    /// The sides of a link, with the traffic that fills it. `None` for a link that the tree does not use.
    pub fn cut(&self, instance: &Instance, link: LinkId) -> Option<Cut> {
        let &cut = self.cuts.iter().find(|cut| cut.link == link)?;
        Some(Cut::of_link(instance, &self.tree, cut).with_worst_case(instance, &self.tree))
    }

    /// A step past the end shows the last.
    pub fn frame(&self, narrator: Narrator, step: u64) -> Frame {
        let step = step.min(self.outline.steps - 1);
        let frame = match step.checked_sub(self.first_step) {
            None => self.trace.frame(narrator, step),
            Some(at) => self.reserving(narrator, at as usize),
        };
        Frame { step, ..frame }
    }

    pub fn quiz<'a>(&self, narrator: Narrator<'a>, step: u64) -> Option<Quiz<'a>> {
        let Some(at) = step.checked_sub(self.first_step) else { return self.trace.quiz(narrator, step) };
        let at = usize::try_from(at).ok()?;
        let cut = *self.cuts.get(at)?;
        let frame = Frame { step, figures: Vec::new(), reserved: at as u32, ..self.reserving(narrator, at) };
        // The two directions take turns.
        Some(reservation_quiz(narrator, &self.tree, cut, at % 2, frame))
    }

    fn reserving(&self, narrator: Narrator, at: usize) -> Frame {
        let reserved = self.cuts.len().min(at + 1);
        let cost = self.cuts[..reserved].iter().map(|r| r.cost(narrator.instance)).sum();
        let mark = |(i, reservation): (usize, &LinkCut)| LinkMark {
            link: reservation.link,
            role: if i == at { Role::Active } else { Role::Tree },
        };
        let links = self.cuts.iter().enumerate().map(mark).collect();
        let frame = Frame { links, reserved: reserved as u32, ..Frame::default() };
        match self.cuts.get(at) {
            Some(reservation) => Frame {
                lines: vec![self.first_line + 2],
                narration: narrate(narrator, reservation),
                figures: vec![Figure::plain("cost so far", narrator.cost_with_unit(cost))],
                cut: Some(Cut::of_link(narrator.instance, &self.tree, *reservation)),
                ..frame
            },
            None => Frame {
                lines: vec![self.first_line + 3],
                narration: conclude(narrator, reserved, cost),
                figures: vec![Figure::plain("total cost", narrator.cost_with_unit(cost))],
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
