//! A backup for every link of a tree, with the reservations shared among them.
//!
//! **Idea.** When a link fails, one path joins the two halves of the tree again. One link fails at a time, so each
//! link reserves the most that the working tree or any backup needs, and a backup pays only for what it adds. The
//! backups are first found greedily. Then, round after round, a few that share a link are taken away and found anew.
//! It is a heuristic: it gives no bound of its own.
//!
//! **Source.** Shared backup paths, improved by ruin and recreate. Written from those ideas, and from no one text.
//!
//! **Complexity.** One run of Dijkstra's algorithm for each link of the tree, and then a fixed amount of work.

mod halves;
mod narration;
mod rejoin;
mod sharing;
#[cfg(test)]
mod tests;

use super::common::envelope::Envelope;
use super::control::Control;
use super::outcome::Outcome;
use crate::model::words::count;
use crate::model::{Backup, Instance, LinkId, PerLink, Protection, Provisioning, Status};
pub use narration::FailureSteps;
use sharing::Sharing;

/// The part of the progress that the first backups stand for.
const FIRST_PART: f64 = 0.3;

/// Adds backups to the tree of `outcome`. An outcome without a plan stays as it is.
pub fn protect_tree(instance: &Instance, outcome: Outcome, control: &mut Control) -> Outcome {
    if !outcome.plan.status.has_plan() {
        return outcome;
    }
    let is_bridge = instance.bridges();
    let mut sharing = Sharing::new(instance, &outcome.plan, &is_bridge);
    let deadline = control.deadline();
    while sharing.covered() < 1.0 && control.elapsed() <= deadline {
        sharing.cover_next();
        control.report_progress(FIRST_PART * sharing.covered());
    }

    let finish = |sharing: &Sharing, cause: Option<&str>| {
        let mut outcome = with_backups(instance, &outcome, sharing.backups(), &is_bridge);
        let unexamined = outcome.plan.protection.as_ref().map_or(0, |protection| protection.unexamined.len());
        outcome.statistics.remark = cause.map(|cause| match unexamined {
            0 => format!("{cause} the search for cheaper backups."),
            _ => format!("{cause} the search with {} still lacking a backup.", count(unexamined, "link")),
        });
        outcome
    };
    while sharing.covered() == 1.0 && sharing.improved() < 1.0 && !control.out_of_time() {
        sharing.improve();
        control.report_outcome(FIRST_PART + (1.0 - FIRST_PART) * sharing.improved(), |seconds| {
            let mut so_far = finish(&sharing, Some("Stop ended"));
            so_far.seconds = seconds;
            Some(so_far)
        });
    }
    let is_finished = sharing.covered() == 1.0 && sharing.improved() >= 1.0;
    let mut outcome = finish(&sharing, (!is_finished).then_some("The time limit ended"));
    outcome.seconds = control.elapsed();
    outcome
}

/// Prices each backup as a whole tree. The lower bound stays true, since any protected plan holds a tree.
fn with_backups(
    instance: &Instance,
    bare: &Outcome,
    backups: Vec<Backup>,
    is_bridge: &PerLink<bool>,
) -> Outcome {
    let mut outcome = bare.clone();
    let plan = &mut outcome.plan;
    let mut envelope = Envelope::new(instance, plan.working(instance));
    for backup in &backups {
        envelope.include(backup.failed, Provisioning::of_tree(instance, &backup.tree(instance, &plan.tree)));
    }
    let lacks_backup = |link: &LinkId| backups.binary_search_by_key(link, |backup| backup.failed).is_err();
    let (unprotected, unexamined): (Vec<_>, Vec<_>) =
        plan.tree.iter().copied().filter(lacks_backup).partition(|&link| is_bridge[link]);
    let is_complete = unexamined.is_empty();
    plan.protection = Some(Protection { backups, unprotected, unexamined, ..envelope.protection() });
    if !is_complete {
        plan.status = Status::Unknown;
    } else if plan.spare_cost() > 0.0 {
        // The proof was of the bare tree.
        plan.status = Status::Feasible;
    }
    outcome
}
