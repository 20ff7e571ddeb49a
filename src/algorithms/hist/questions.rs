//! What HIST will do next, as questions: the fate of a swap, and the path for a virtual link.

use petgraph::unionfind::UnionFind;

use super::shioura::Examined;
use crate::model::{LinkId, NodeId};
use crate::trace::{Answer, Figure, Frame, Narrator, Quiz, Role, Tone, Verdict, Wanted};

/// `frame` is the step that shows the swap.
pub fn swap(narrator: Narrator, tree: &Examined, pruning: bool, frame: Frame) -> Option<Quiz<'static>> {
    let swap = tree.swaps.last()?;
    let [leaves, enters] = [swap.leaves, swap.enters].map(|link| super::narration::name(narrator, link));
    let mut frame = Frame { lines: frame.lines[..1].into(), ..frame };
    frame.virtual_links.iter_mut().for_each(|mark| mark.best = false);
    if pruning && tree.has_children {
        let (before, after) = (tree.parent.diameter, tree.score.diameter);
        frame.figures = vec![Figure::plain("diameter before the swap", before.to_string())];
        frame.narration =
            format!("{leaves} leaves and {enters} enters. Does HIST swap on from the new tree, or prune it?");
        let rule = if after < before { "less than" } else { "not less than" };
        let explanation = format!(
            "The longest path in the new tree has {after} links, which is {rule} the {before} before the swap. \
             Only the diameter decides this, and the cost plays no part."
        );
        return Some(Quiz::either(frame, ["Swap on", "Prune"], after < before, explanation));
    }
    let (cost, best) = (narrator.mbps(tree.score.cost), narrator.mbps(tree.best_cost));
    frame.figures = vec![Figure::new("best", best.clone(), Tone::Best)];
    frame.narration =
        format!("{leaves} leaves and {enters} enters. Is the new tree kept as the best so far?");
    let cheaper = tree.score.cost < tree.best_cost;
    let rule = if cheaper {
        "less than"
    } else if tree.score.cost == tree.best_cost {
        "the same as"
    } else {
        "more than"
    };
    let explanation = format!(
        "Its links add up to {cost}, {rule} the best tree’s {best}. A tree is kept only if it is strictly cheaper."
    );
    Some(Quiz::either(frame, ["Kept", "Not kept"], cheaper, explanation))
}

/// `frame` is the step that shows the path. Any set of links that weighs as little is right.
pub fn path(narrator: Narrator<'_>, mut frame: Frame) -> Option<Quiz<'_>> {
    let instance = narrator.instance;
    let with_role =
        |role| frame.links.iter().filter(|mark| mark.role == role).map(|mark| mark.link).collect::<Vec<_>>();
    let (free, taken) = (with_role(Role::Free), with_role(Role::Enters));
    let path = std::mem::take(&mut frame.path);
    let ends: [NodeId; 2] = [*path.first().filter(|_| !taken.is_empty())?, *path.last()?];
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
