//! The player's steps for a protected plan: each working link fails in turn, and then all that is reserved is shown.

use std::rc::Rc;

use petgraph::unionfind::UnionFind;

use crate::algorithms::explanation::Explanation;
use crate::algorithms::outcome::Outcome;
use crate::model::words::{count, number, some_of};
use crate::model::{Breaches, Instance, LinkId, LinkReport, NodeId, PerLink, Protection, rounded};
use crate::trace::{
    Cue, Figure, Frame, Key, Line, LinkMark, Narrator, NodeMark, Note, Outline, Phase, Role, Storyboard,
    Tone, Trace,
};

const PSEUDOCODE: [&str; 4] = [
    "Failures",
    "  for each working link, if it fails:",
    "    route round it, and see what each link needs",
    "  reserve the most that any one failure needs",
];

/// With less detail, this many failures are shown.
const COARSE_STEPS: usize = 6;

/// The step at which another working tree takes the place of the algorithm's, if one does.
pub fn change_of_tree(narrator: Narrator, outcome: &Outcome) -> Option<Storyboard> {
    let replaced = outcome.replaced.as_ref()?;
    let [old, new] = [&replaced.plan, &outcome.plan];
    let pseudocode = ["Working tree", "  change paths where that makes the backups cheaper"];
    let mut board = Storyboard::new(&pseudocode, &[(Role::Enters, "enters"), (Role::Leaves, "leaves")]);
    board.phase("Working tree");
    let is_new = |link: &LinkId| old.tree.binary_search(link).is_err();
    let (entering, kept): (Vec<LinkId>, Vec<LinkId>) = new.tree.iter().copied().partition(is_new);
    let leaving = old.tree.iter().copied().filter(|link| new.tree.binary_search(link).is_err());
    board.links(Role::Tree, kept).links(Role::Enters, entering).links(Role::Leaves, leaving);

    let [before, after] = [old, new].map(|plan| number(plan.working_cost(narrator.instance)));
    let alone = if before == after { "the same".into() } else { format!("{after} and not {before}") };
    let gain = match replaced.backups_fit {
        true => {
            let total = number(new.total_cost(narrator.instance));
            format!("with its backups {total} and not {}", number(replaced.cost_with_backups))
        }
        false => "its backups do better within the limits".into(),
    };
    board.step(1, format!("Another tree is easier to protect. Alone it costs {alone}, and {gain}."));
    Some(board)
}

pub struct FailureSteps {
    explanation: Rc<Explanation>,
    protection: Protection,
    /// In the order in which they fail.
    working: Vec<LinkReport>,
}

impl FailureSteps {
    /// `None` unless the plan is protected.
    pub fn new(instance: &Instance, explanation: Rc<Explanation>) -> Option<Self> {
        let protection = explanation.plan.protection.clone()?;
        Some(Self { working: explanation.plan.working_links(instance), protection, explanation })
    }

    fn is_unprotected(&self, link: LinkId) -> bool {
        self.protection.unprotected.binary_search(&link).is_ok()
    }

    fn failing(&self, narrator: Narrator, at: usize) -> Frame {
        let failed = self.working[at].link;
        let frame = if self.is_unprotected(failed) {
            self.parted(narrator, failed)
        } else if self.protection.unexamined.binary_search(&failed).is_ok() {
            Frame { narration: "There was no time to plan for that.".into(), ..self.without(failed) }
        } else {
            self.rerouted(narrator, failed)
        };
        let nth = format!("{} of {}", number((at + 1) as f64), number(self.working.len() as f64));
        Frame {
            lines: vec![2],
            narration: format!("{} fails. {}", narrator.link(failed), frame.narration),
            figures: vec![
                Figure::plain("failure", nth),
                Figure::new("down", narrator.link(failed), Tone::Pruned),
            ],
            failed: Some(failed),
            ..frame
        }
    }

    /// The other working links, as they were.
    fn without(&self, failed: LinkId) -> Frame {
        showing(self.working.iter().copied().filter(|report| report.link != failed).collect(), |_| Role::Tree)
    }

    fn parted(&self, narrator: Narrator, failed: LinkId) -> Frame {
        let stranded = stranded(narrator.instance, failed);
        let names = some_of(stranded.iter().map(|&node| narrator.node(node)));
        Frame {
            narration: format!("No other path leads to {names}, so nothing can protect this link."),
            nodes: stranded.iter().map(|&node| NodeMark { node, role: Role::Active }).collect(),
            notes: stranded
                .iter()
                .map(|&node| Note { node, text: "cut off".into(), tone: Tone::Pruned })
                .collect(),
            ..self.without(failed)
        }
    }

    fn rerouted(&self, narrator: Narrator, failed: LinkId) -> Frame {
        let Narrator { problem, instance } = narrator;
        let mut working = PerLink::filled(None, instance.ends.len());
        for report in &self.working {
            working[report.link] = Some(report.mbps());
        }
        let mut needs = self.explanation.needs(instance, failed);
        for need in &mut needs.links {
            let [forward, backward] = working[need.link].unwrap_or_default();
            need.spare = rounded((need.forward - forward).max(0.0) + (need.backward - backward).max(0.0));
        }

        let on_spare = needs.links.iter().filter(|need| need.spare > 0.0).count();
        let spare = match on_spare {
            0 => "That needs no spare bandwidth.".into(),
            _ => format!("That draws on the spare bandwidth of {}.", count(on_spare, "link")),
        };
        let mut sentences = vec![match self.protection.backup(failed) {
            Some(backup) => {
                let path = some_of(backup.entering.iter().map(|&link| narrator.link(link)));
                format!("Its backup takes {path}. {spare}")
            }
            None => format!("The routers find new shortest paths. {spare}"),
        }];
        let slowest = needs.slowest.as_ref();
        let breaches = Breaches::new(instance, &needs.links, slowest);
        sentences.extend(breaches.describe(&problem.network, instance, &needs.links, slowest));
        let role = |link: LinkId| if working[link].is_some() { Role::Tree } else { Role::Enters };
        Frame { narration: sentences.join(" "), ..showing(needs.links, role) }
    }

    fn concluding(&self, narrator: Narrator) -> Frame {
        let plan = &self.explanation.plan;
        let Protection { provisioning, unprotected, unexamined, .. } = &self.protection;
        let working = number(plan.working_cost(narrator.instance));
        let spare = number(plan.spare_cost());
        let total = narrator.real_cost_with_unit(plan.total_cost(narrator.instance));
        let mut narration = match unexamined.len() {
            0 => format!(
                "Each link reserves the most that any one failure needs: {working} working and {spare} spare make {total}."
            ),
            links => format!(
                "There was no time for the failure of {}. So far the plan costs {total}.",
                count(links, "link")
            ),
        };
        if !unprotected.is_empty() {
            narration += &format!(" Nothing can protect {}.", count(unprotected.len(), "link"));
        }
        if !unexamined.is_empty() {
            narration +=
                &format!(" There was no time for the failure of {}.", count(unexamined.len(), "link"));
        }
        let reserved =
            provisioning.links.iter().map(|report| LinkMark { link: report.link, role: Role::Tree });
        let marked = unprotected.iter().map(|&link| LinkMark { link, role: Role::Unprotected });
        Frame {
            lines: vec![3],
            narration,
            figures: vec![Figure::plain("total cost", total)],
            links: reserved.chain(marked).collect(),
            reserved: provisioning.links.len() as u32,
            ..Frame::default()
        }
    }
}

/// A frame in which the links carry these loads.
fn showing(loads: Vec<LinkReport>, role: impl Fn(LinkId) -> Role) -> Frame {
    Frame {
        links: loads.iter().map(|load| LinkMark { link: load.link, role: role(load.link) }).collect(),
        reserved: loads.len() as u32,
        loads: Some(loads),
        ..Frame::default()
    }
}

/// The endpoints on the side of a bridge that has fewer of them.
fn stranded(instance: &Instance, bridge: LinkId) -> Vec<NodeId> {
    let mut parts = UnionFind::<NodeId>::new(instance.node_count());
    for link in instance.ends.ids().filter(|&link| link != bridge) {
        let [a, b] = instance.ends[link];
        parts.union(a, b);
    }
    let (first, second): (Vec<NodeId>, Vec<NodeId>) =
        instance.endpoints.iter().partition(|&&node| parts.equiv(node, instance.ends[bridge][0]));
    if first.len() < second.len() { first } else { second }
}

impl Trace for FailureSteps {
    fn outline(&self, _: Narrator) -> Outline {
        let last = self.working.len() as u64;
        let stride = self.working.len().div_ceil(COARSE_STEPS).max(1);
        Outline {
            steps: last + 1,
            phases: vec![Phase { title: "Failures".into(), start: 0 }],
            milestones: (0..last).step_by(stride).chain([last]).collect(),
            pseudocode: Line::list(&PSEUDOCODE),
            legend: vec![Key { role: Role::Unprotected, name: "nothing can protect it".into() }],
            failures: self.working.iter().map(|report| report.link).zip(0..).collect(),
            ..Outline::default()
        }
    }

    fn cues(&self, _: Narrator) -> Vec<Cue> {
        let cue = |(step, report): (u64, &LinkReport)| Cue {
            step,
            kind: ("failure", self.is_unprotected(report.link).into()),
            seconds: 4.5,
        };
        let last = Cue { step: self.working.len() as u64, kind: ("result", 1), seconds: 1.0 };
        (0..).zip(&self.working).map(cue).chain([last]).collect()
    }

    fn frame(&self, narrator: Narrator, step: u64) -> Frame {
        match step as usize {
            at if at < self.working.len() => self.failing(narrator, at),
            _ => self.concluding(narrator),
        }
    }
}
