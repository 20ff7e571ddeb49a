//! An algorithm's steps, followed by those that every tree shares: its reservations and its cost.

use super::{
    Answer, Figure, Frame, Line, LinkMark, Outline, Phase, Quiz, Role, Series, SeriesKind, Subject, Trace,
    Verdict, Wanted,
};
use crate::model::words::count;
use crate::model::{Metric, Reservation};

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
    reservations: Vec<Reservation>,
    /// The first step and the first line of pseudocode that are not the algorithm's own.
    first_step: u64,
    first_line: u32,
    pub outline: Outline,
}

impl Timeline {
    pub fn new(subject: Subject, trace: Box<dyn Trace>, reservations: Vec<Reservation>) -> Self {
        let mut outline = trace.outline(subject);
        let (first_step, first_line) = (outline.steps, outline.pseudocode.len() as u32);
        let mut sum = 0;
        let points = (first_step..).zip(&reservations).map(|(step, reservation)| {
            sum += reservation.cost(subject.instance);
            (step, subject.instance.real_cost(sum))
        });
        outline.series.push(Series::new(
            "reserved",
            SeriesKind::Reserved,
            subject.scenario.cost_unit(),
            points.collect(),
        ));
        outline.steps += reservations.len() as u64 + 1;
        outline.phases.push(Phase { title: "Reservation".into(), start: first_step });
        let stride = reservations.len().div_ceil(COARSE_STEPS).max(1);
        outline.milestones.extend((first_step..outline.steps - 1).step_by(stride).chain([outline.steps - 1]));
        outline.pseudocode.extend(Line::list(&PSEUDOCODE));
        Self { trace, reservations, first_step, first_line, outline }
    }

    /// A step past the end shows the last.
    pub fn frame(&self, subject: Subject, step: u64) -> Frame {
        let step = step.min(self.outline.steps - 1);
        let frame = match step.checked_sub(self.first_step) {
            None => self.trace.frame(subject, step),
            Some(at) => self.reserving(subject, at as usize),
        };
        Frame { step, ..frame }
    }

    pub fn quiz<'a>(&self, subject: Subject<'a>, step: u64) -> Option<Quiz<'a>> {
        let Some(at) = step.checked_sub(self.first_step) else { return self.trace.quiz(subject, step) };
        let at = usize::try_from(at).ok()?;
        let Reservation { link, sides } = *self.reservations.get(at)?;
        // The two directions take turns.
        let [(from, senders), (to, receivers)] = [at % 2, 1 - at % 2]
            .map(|end| (subject.node(subject.instance.ends[link as usize][end]), sides[end]));
        let narration = format!("How much must {} reserve from {from} towards {to}?", subject.link(link));
        let frame = Frame {
            step,
            narration,
            figures: Vec::new(),
            reserved: at as u32,
            ..self.reserving(subject, at)
        };
        let judge = move |answer: &Answer| {
            let is = |rate: i64| answer.mbps == subject.instance.mbps(rate);
            let (forth, back) =
                (senders.egress.min(receivers.ingress), receivers.egress.min(senders.ingress));
            let slip = match () {
                () if is(forth) => "",
                () if is(senders.egress.max(receivers.ingress)) => {
                    "That is the larger of the two limits, and traffic is held by the smaller. "
                }
                () if is(back) => "That is the other direction. ",
                () if is(forth + back) => "That is both directions together. ",
                () => "",
            };
            let [out, room, least] =
                [senders.egress, receivers.ingress, forth].map(|rate| subject.mbps(rate));
            let explanation = format!(
                "{slip}The side of {from} can send {out} and the side of {to} can receive {room}, so at most {least} Mbps can cross."
            );
            Verdict { right: is(forth), explanation }
        };
        Some(Quiz::new(frame, Wanted::Bandwidth, judge))
    }

    fn reserving(&self, subject: Subject, at: usize) -> Frame {
        let reserved = self.reservations.len().min(at + 1);
        let cost = self.reservations[..reserved].iter().map(|r| r.cost(subject.instance)).sum();
        let mark = |(i, reservation): (usize, &Reservation)| LinkMark {
            link: reservation.link,
            role: if i == at { Role::Active } else { Role::Tree },
        };
        let links = self.reservations.iter().enumerate().map(mark).collect();
        let frame = Frame { links, reserved: reserved as u32, ..Frame::default() };
        match self.reservations.get(at) {
            Some(reservation) => Frame {
                lines: vec![self.first_line + 2],
                narration: narrate(subject, reservation),
                figures: vec![Figure::plain("cost so far", subject.cost_with_unit(cost))],
                ..frame
            },
            None => Frame {
                lines: vec![self.first_line + 3],
                narration: conclude(subject, reserved, cost),
                ..frame
            },
        }
    }
}

fn narrate(subject: Subject, reservation: &Reservation) -> String {
    let [first, second] = reservation.sides;
    let towards = subject.node(subject.instance.ends[reservation.link as usize][1]);
    let least = |a: i64, b: i64| {
        format!("min({}, {}) = {}", subject.mbps(a), subject.mbps(b), subject.mbps(a.min(b)))
    };
    let price = match subject.scenario.metric {
        Metric::Hops => String::new(),
        _ => format!(", at price {}", subject.price(subject.instance.price[reservation.link as usize])),
    };
    format!(
        "{} reserves {} Mbps towards {towards} and {} Mbps back{price}.",
        subject.link(reservation.link),
        least(first.egress, second.ingress),
        least(second.egress, first.ingress),
    )
}

fn conclude(subject: Subject, links: usize, cost: i64) -> String {
    if links == 0 {
        return "A single endpoint has nobody to reach, so it needs no link and costs nothing.".into();
    }
    format!(
        "The tree joins {} over {}, and carries any traffic within their hoses for {}.",
        count(subject.instance.endpoints.len(), "endpoint"),
        count(links, "link"),
        subject.cost_with_unit(cost),
    )
}
