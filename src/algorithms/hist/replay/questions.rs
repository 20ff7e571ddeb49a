//! What HIST will do next, as questions: what a swap comes to, and the path for a virtual link.
//!
//! Whether a tree is pruned is not asked. With pruning on, a tree that has swaps left is pruned almost
//! without exception, so that answer could be given without looking.

use std::cmp::Ordering;

use petgraph::unionfind::UnionFind;

use super::narration::{line, name};
use super::rounds::{Moment, Rounds};
use super::search_tree::search_tree;
use crate::algorithms::hist::shioura::Examined;
use crate::algorithms::hist::virtual_tree::{Swap, VirtualLink};
use crate::model::{LinkId, NodeId};
use crate::trace::{Answer, Cut, Figure, Frame, Narrator, Quiz, Role, Tone, Verdict, Wanted};

/// `frame` is the step that shows the swap. Few swaps give a cheaper tree, so each of those is compared
/// with the best, and of the others only every third.
pub fn swap(narrator: Narrator, rounds: &Rounds, mut frame: Frame) -> Option<Quiz<'static>> {
    let (newcomer, Moment::Examines(number)) = rounds.moment(frame.step) else { return None };
    let search = rounds.search(narrator.instance, newcomer);
    // Nothing on screen may give the answer away.
    frame.lines = vec![line::SWAP];
    frame.figures.clear();
    frame.longest_path.clear();
    frame.search_tree = Some(search_tree(narrator.instance, &search, number - 1));
    let ask = |tree: &Examined| {
        let &swap = tree.swaps.last()?;
        if tree.score.cost < tree.best_cost || number % 3 == 0 {
            Some(beside_best(narrator, tree, swap, frame.clone()))
        } else {
            entering_load(narrator, &search.tree_after(tree.swaps), swap, frame.clone())
        }
    };
    search.at_tree(number, ask)?
}

fn entering_load(
    narrator: Narrator,
    tree: &[VirtualLink],
    swap: Swap,
    mut frame: Frame,
) -> Option<Quiz<'static>> {
    let mark = frame.virtual_links.iter_mut().find(|mark| mark.ends == swap.enters)?;
    let load = mark.load.take()?;
    let enters = name(narrator, swap.enters);
    frame.narration = format!("{enters} enters. How much must it reserve, in its two directions together?");
    let [near, far] = Cut::of_virtual_link(narrator.instance, tree, swap.enters)?.sides;
    let [near_out, near_in, far_out, far_in, total] =
        [near.egress, near.ingress, far.egress, far.ingress, load].map(crate::model::words::number);
    let explanation = format!(
        "One side sends {near_out} and receives {near_in}, and the other sends {far_out} and receives {far_in}. \
         So it reserves min({near_out}, {far_in}) + min({far_out}, {near_in}) = {total} Mbps."
    );
    let judge =
        move |answer: &Answer| Verdict { right: answer.mbps == load, explanation: explanation.clone() };
    Some(Quiz::new(frame, Wanted::Bandwidth, judge))
}

fn beside_best(narrator: Narrator, tree: &Examined, swap: Swap, mut frame: Frame) -> Quiz<'static> {
    let leaves = name(narrator, swap.leaves);
    let enters = name(narrator, swap.enters);
    let cost = narrator.mbps(tree.score.cost);
    let best = narrator.mbps(tree.best_cost);
    frame.figures = vec![Figure::new("best so far", best.clone(), Tone::Best)];
    frame.narration =
        format!("{leaves} leaves and {enters} enters. How does the new tree compare with the best so far?");
    let (right_option, relation) = match tree.score.cost.cmp(&tree.best_cost) {
        Ordering::Less => (0, "less than"),
        Ordering::Equal => (1, "the same as"),
        Ordering::Greater => (2, "more than"),
    };
    let explanation = format!(
        "Its links add up to {cost}, {relation} the best tree’s {best}. Only a cheaper tree becomes the best."
    );
    Quiz::choice(frame, &["Cheaper", "The same", "Dearer"], right_option, explanation)
}

/// `frame` is the step that shows the path. Any set of links that weighs as little is right.
pub fn path(narrator: Narrator<'_>, mut frame: Frame) -> Option<Quiz<'_>> {
    let instance = narrator.instance;
    let with_role =
        |role| frame.links.iter().filter(|mark| mark.role == role).map(|mark| mark.link).collect::<Vec<_>>();
    let free = with_role(Role::Free);
    let taken = with_role(Role::Enters);
    let path = std::mem::take(&mut frame.path);
    let ends: [NodeId; 2] = [*path.first().filter(|_| !taken.is_empty())?, *path.last()?];
    frame.spread.clear();
    frame.figures.clear();
    frame.links.retain(|mark| mark.role == Role::Free);
    frame.narration = format!(
        "Which path does the virtual link {} become? Choose the links that it adds.",
        narrator.pair(ends)
    );
    let judge = move |answer: &Answer| {
        let chosen: Vec<LinkId> = (0..instance.ends.len() as LinkId)
            .filter(|link| answer.links.contains(link) && !free.contains(link))
            .collect();
        let weigh =
            |links: &[LinkId]| links.iter().map(|&link| i128::from(instance.price[link])).sum::<i128>();
        let mut pieces = UnionFind::<NodeId>::new(instance.node_count());
        for &link in chosen.iter().chain(&free) {
            pieces.union(instance.ends[link][0], instance.ends[link][1]);
        }
        let joins = pieces.equiv(ends[0], ends[1]);
        let right = joins && weigh(&chosen) == weigh(&taken);
        let [weight, least] =
            [&chosen, &taken].map(|links| narrator.price(weigh(links).min(i64::MAX.into()) as i64));
        let explanation = match (joins, right) {
            (false, _) => format!(
                "Those links do not join {}, even with the tree’s. The lightest way weighs {least}.",
                narrator.pair(ends)
            ),
            (true, false) => format!(
                "Those links weigh {weight}, but there is a way that weighs {least}, since the tree’s own links weigh 0."
            ),
            _ if chosen.iter().all(|link| taken.contains(link)) => {
                format!("No path weighs less than {least}.")
            }
            _ => format!(
                "No path weighs less than {least}. Yours ties with another, which HIST happens to take."
            ),
        };
        Verdict { right, explanation }
    };
    Some(Quiz::new(frame, Wanted::Links, judge))
}
