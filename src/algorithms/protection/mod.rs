//! A backup for every link of a tree, with the reservations shared among them.
//!
//! **Idea.** When a link fails, one path joins the two halves of the tree again. One link fails at a time, so each
//! link reserves the most that the working tree or any backup needs, and a backup pays only for what it adds. The
//! backups are first found greedily. Then, round after round, a few that share a link are taken away and found anew.
//! It is a heuristic: it gives no bound of its own.
//!
//! | Job | Files |
//! | --- | --- |
//! | One backup | `halves`, `rejoin` |
//! | All backups of one tree | `sharing` |
//! | Rivals to those | `standby`: a second tree for many failures; `working_tree`: another tree to protect |
//! | Whole trees, where no one path keeps the limits | `within_limits` |
//!
//! **Source.** Shared backup paths, improved by ruin and recreate. Written from those ideas, and from no one text.
//!
//! **Complexity.** One run of Dijkstra's algorithm for each link of the tree, and then a fixed amount of work.

mod halves;
mod narration;
mod rejoin;
mod sharing;
mod standby;
#[cfg(test)]
mod tests;
mod within_limits;
mod working_tree;

pub use narration::{FailureSteps, change_of_tree};

use super::common::envelope::Envelope;
use super::control::Control;
use super::outcome::{Outcome, ReplacedTree};
use crate::model::words::count;
use crate::model::{Backup, Instance, LinkId, PerLink, Plan, Protection, Provisioning, Status};
use sharing::Sharing;
use standby::with_standby;
use working_tree::TreeSearch;

/// The parts of the progress that the first backups, their improvement and the search for another tree stand for.
const PARTS: [f64; 3] = [0.3, 0.3, 0.3];

/// Adds backups to the tree of `bare`, or to one that is easier to protect. An outcome without a plan stays as it is.
pub fn protect_tree(
    instance: &Instance,
    bare: Outcome,
    may_change_tree: bool,
    control: &mut Control,
) -> Outcome {
    if !bare.plan.status.has_plan() {
        return bare;
    }
    let is_bridge = &instance.bridges();
    let protector = Protector { instance, bare: &bare, is_bridge };
    let mut own = Sharing::new(instance, &bare.plan.tree, None, is_bridge);
    let deadline = control.deadline();
    while own.covered() < 1.0 && control.elapsed() <= deadline {
        own.cover_next();
        control.report_progress(PARTS[0] * own.covered());
    }
    let is_covered = own.covered() == 1.0;
    let mut search =
        (is_covered && may_change_tree).then(|| TreeSearch::new(instance, is_bridge, &own)).flatten();

    // Reports the progress, with the algorithm's own tree as it stands, and says whether there is time to go on.
    let mut is_finished = is_covered;
    let mut goes_on = |own: &Sharing, done: f64| {
        control.report_outcome(done, |seconds| {
            Some(finish(protector.with_backups(&own.links, own.backups()), Some("Stop ended"), seconds))
        });
        is_finished &= !control.out_of_time();
        is_finished
    };
    while own.improved() < 1.0 && goes_on(&own, PARTS[0] + PARTS[1] * own.improved()) {
        own.improve();
    }
    let mut rivals = Vec::new();
    if let Some(search) = &mut search {
        while search.done() < 1.0 && goes_on(&own, PARTS[0] + PARTS[1] + PARTS[2] * search.done()) {
            search.try_next();
        }
        rivals.extend(search.best.take());
    }
    let done = PARTS.iter().sum();
    let trees: Vec<Vec<LinkId>> =
        [&own].into_iter().chain(&rivals).map(|sharing| sharing.links.clone()).collect();
    for tree in trees.iter().take_while(|_| goes_on(&own, done)) {
        rivals.extend(with_standby(instance, tree, is_bridge));
    }
    for rival in rivals.iter_mut().filter(|rival| rival.is_near(&own)) {
        while rival.improved() < 1.0 && goes_on(&own, done) {
            rival.improve();
        }
    }

    // The algorithm's own tree stays unless another is better.
    let (same_tree, other_trees): (Vec<_>, Vec<_>) =
        rivals.iter().partition(|rival| rival.links == own.links);
    let own = same_tree.into_iter().fold(&own, Sharing::or_better);
    let best = other_trees.into_iter().fold(own, Sharing::or_better);
    let mut backups = best.backups();
    let indispensable = within_limits::mend(instance, &best.links, &mut backups, control);
    let mut outcome = protector.with_backups(&best.links, backups);
    if let Some(protection) = &mut outcome.plan.protection {
        protection.indispensable = indispensable;
    }
    outcome.replaced = (best.links != own.links).then(|| {
        let (misfits, cost) = own.score();
        ReplacedTree {
            plan: bare.plan.clone(),
            cost_with_backups: instance.real_cost(cost),
            backups_fit: misfits == 0,
        }
    });
    finish(outcome, (!is_finished).then_some("The time limit ended"), control.elapsed())
}

/// `cause` begins the sentence on a search that was cut short.
fn finish(mut outcome: Outcome, cause: Option<&str>, seconds: f64) -> Outcome {
    let unexamined = outcome.plan.protection.as_ref().map_or(0, |protection| protection.unexamined.len());
    outcome.statistics.remark = cause.map(|cause| match unexamined {
        0 => format!("{cause} the search for cheaper backups."),
        _ => format!("{cause} the search with {} still lacking a backup.", count(unexamined, "link")),
    });
    outcome.seconds = seconds;
    outcome
}

struct Protector<'a> {
    instance: &'a Instance,
    bare: &'a Outcome,
    is_bridge: &'a PerLink<bool>,
}

impl Protector<'_> {
    /// Prices each backup as a whole tree. The lower bound stays true, since any protected plan holds a tree.
    fn with_backups(&self, tree: &[LinkId], backups: Vec<Backup>) -> Outcome {
        let Self { instance, bare, is_bridge } = self;
        let mut plan = Plan { lower_bound: bare.plan.lower_bound, ..Plan::feasible(instance, tree) };
        let mut envelope = Envelope::new(instance, plan.working(instance));
        for backup in &backups {
            envelope.include(backup.failed, Provisioning::of_tree(instance, &backup.tree(instance, tree)));
        }
        let lacks_backup =
            |link: &LinkId| backups.binary_search_by_key(link, |backup| backup.failed).is_err();
        let (unprotected, unexamined): (Vec<_>, Vec<_>) =
            tree.iter().copied().filter(lacks_backup).partition(|&link| is_bridge[link]);
        let is_complete = unexamined.is_empty();
        plan.protection = Some(Protection { backups, unprotected, unexamined, ..envelope.protection() });
        if !is_complete {
            plan.status = Status::Unknown;
        } else if plan.total_cost(instance) == bare.plan.total_cost(instance) && plan.spare_cost() == 0.0 {
            // Only then does a proof for the bare tree hold for the plan.
            plan.status = bare.plan.status;
        }
        let mut outcome = (*bare).clone();
        outcome.plan = plan;
        outcome
    }
}
