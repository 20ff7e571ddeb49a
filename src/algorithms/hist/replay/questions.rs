//! What HIST will do next, as questions: the link that enters, the tree that is kept, and the path that is taken.
//!
//! Whether a tree is pruned is not asked. With pruning on, a tree that has swaps left is pruned almost
//! without exception, so that answer could be given without looking.

use std::collections::BTreeMap;

use petgraph::unionfind::UnionFind;

use super::narration::{line, name};
use super::rounds::{Moment, RoundSearch, Rounds};
use super::search_tree::search_tree;
use super::virtual_marks::{loads, marked};
use crate::algorithms::hist::virtual_tree::VirtualLink;
use crate::model::{LinkId, NodeId};
use crate::trace::{Answer, DrawnAnswer, Frame, Narrator, Quiz, Role, Verdict, Wanted};

const MOST_LINKS_OFFERED: usize = 6;
const MOST_TREES_OFFERED: usize = 4;
/// Small pictures of trees with more endpoints than this cannot be told apart.
const MOST_ENDPOINTS_IN_OFFERED_TREE: u32 = 12;

/// `frame` is the step that the question is about.
pub fn step_one(narrator: Narrator, rounds: &Rounds, mut frame: Frame) -> Option<Quiz<'static>> {
    let (newcomer, moment) = rounds.moment(frame.step);
    if newcomer < 2 {
        return None;
    }
    let search = rounds.search(narrator.instance, newcomer);
    // Nothing on screen may give the answer away.
    frame.figures.clear();
    frame.longest_path.clear();
    match moment {
        Moment::Examines(number) => entering_link(narrator, &search, number, frame),
        Moment::Keeps if newcomer < MOST_ENDPOINTS_IN_OFFERED_TREE => kept_tree(narrator, &search, frame),
        _ => None,
    }
}

fn drawn(caption: String, virtual_links: Vec<VirtualLink>) -> DrawnAnswer {
    DrawnAnswer { caption, virtual_links, ..DrawnAnswer::default() }
}

/// At most `MOST_LINKS_OFFERED` of `links`, evenly spread, with `wanted` among them.
fn offered(links: &[VirtualLink], wanted: VirtualLink) -> Vec<VirtualLink> {
    let stride = links.len().div_ceil(MOST_LINKS_OFFERED);
    let first = links.iter().position(|&link| link == wanted).unwrap_or(0) % stride;
    links[first..].iter().step_by(stride).copied().collect()
}

/// Where several links could enter, the question is the cheapest if this step shows that, and else whose turn it is.
fn entering_link(
    narrator: Narrator,
    search: &RoundSearch,
    number: u64,
    mut frame: Frame,
) -> Option<Quiz<'static>> {
    let swaps = search.at_tree(number, |tree| tree.swaps.to_vec())?;
    let (&swap, earlier_swaps) = swaps.split_last()?;
    let mut rest = search.tree_after(earlier_swaps);
    let unused: Vec<VirtualLink> =
        search.new_links().filter(|link| rest.binary_search(link).is_err()).collect();
    rest.retain(|&link| link != swap.leaves);
    let options = offered(&unused, swap.enters);
    let cut_off = std::mem::take(&mut frame.cut_off);
    let cost_with = |link: VirtualLink| {
        cut_off
            .contains(&link[0])
            .then(|| loads(narrator.instance, &[&rest[..], &[link]].concat()).iter().sum::<i64>())
    };
    let cost = cost_with(swap.enters)?;
    let costs: Vec<i64> = options.iter().filter_map(|&link| cost_with(link)).collect();
    let asks_cheapest = costs.len() > 1 && costs.iter().all(|&other| cost <= other);

    let leaves = name(narrator, swap.leaves);
    frame.narration = match costs.len() {
        1 => format!("{leaves} leaves. Click the dashed green link that can enter in its place."),
        _ if asks_cheapest => {
            format!("{leaves} leaves. Click the dashed green link that makes the cheapest tree.")
        }
        _ => format!(
            "{leaves} leaves. The links that can enter take turns, the earliest endpoint first. Click the next."
        ),
    };
    frame.lines = vec![line::SWAP];
    frame.search_tree = Some(search_tree(narrator.instance, search, number - 1));
    frame.virtual_links = marked(rest.iter().copied(), Role::Tree)
        .chain(marked([swap.leaves], Role::Leaves))
        .chain(marked(options.iter().copied(), Role::CouldEnter))
        .collect();

    let enters = name(narrator, swap.enters);
    let shown_cost = narrator.mbps(cost);
    let verdict = |&link: &VirtualLink| {
        let chosen = name(narrator, link);
        let own_cost = cost_with(link);
        let right = link == swap.enters || (asks_cheapest && own_cost == Some(cost));
        let explanation = match own_cost {
            None => format!(
                "{chosen} has both ends in one part, so it closes a cycle. {enters} joins the two parts."
            ),
            _ if link == swap.enters => {
                format!("{enters} joins the two parts again, in a tree that costs {shown_cost}.")
            }
            _ if right => format!("{chosen} ties with {enters}, at {shown_cost}."),
            Some(own) if asks_cheapest => {
                format!(
                    "With {chosen} the tree costs {}, and with {enters} only {shown_cost}.",
                    narrator.mbps(own)
                )
            }
            _ if link < swap.enters => format!("{chosen} has had its turn, so now {enters} enters."),
            _ => format!("{chosen} can enter too, but {enters} has its turn before that."),
        };
        let caption = own_cost.map_or("a cycle".into(), |own| format!("cost {}", narrator.mbps(own)));
        let expected = drawn(format!("cost {shown_cost}"), vec![swap.enters]);
        Verdict { right, explanation, given: drawn(caption, vec![link]), expected }
    };
    let verdicts = options.iter().map(verdict).collect();
    Some(Quiz::choice(frame, Wanted::VirtualLink { options }, verdicts))
}

/// Offers the first tree of each of the lowest costs, so that only one is right. `None` if all trees tie.
fn kept_tree(narrator: Narrator, search: &RoundSearch, mut frame: Frame) -> Option<Quiz<'static>> {
    let mut by_cost = BTreeMap::new();
    search.run(search.examined, &mut |_, tree| {
        by_cost.entry(tree.score.cost).or_insert_with(|| search.tree_after(tree.swaps));
    });
    let mut trees: Vec<(i64, Vec<VirtualLink>)> = by_cost.into_iter().take(MOST_TREES_OFFERED).collect();
    let [(least, kept), _, ..] = &trees.clone()[..] else { return None };
    // In order of cost, the first would always be right.
    let turn = (frame.step + least.unsigned_abs()) as usize % trees.len();
    trees.rotate_left(turn);

    frame.narration = format!(
        "HIST tried these trees when {} joined. Click the one that it keeps.",
        narrator.endpoint(search.newcomer)
    );
    frame.search_tree = None;
    frame.virtual_links =
        marked(search.before.iter().copied().chain(search.new_links()), Role::Candidate).collect();
    let cost_text = |cost: i64| format!("cost {}", narrator.mbps(cost));
    let verdict = |(cost, links): &(i64, Vec<VirtualLink>)| {
        let right = cost == least;
        let [cost_of_choice, least_cost] = [*cost, *least].map(|cost| narrator.mbps(cost));
        let explanation = if right {
            format!("Its links reserve {least_cost} in all, and no tree tried is cheaper.")
        } else {
            format!("That tree costs {cost_of_choice}. HIST keeps the cheapest, which costs {least_cost}.")
        };
        let expected = drawn(cost_text(*least), kept.clone());
        Verdict { right, explanation, given: drawn(cost_text(*cost), links.clone()), expected }
    };
    let verdicts = trees.iter().map(verdict).collect();
    let options = trees.into_iter().map(|(_, links)| links).collect();
    Some(Quiz::choice(frame, Wanted::Tree { options }, verdicts))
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
        "Which path does the virtual link {} become? Click the links that it adds.",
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
        let caption = if joins { format!("weight {weight}") } else { "not joined".into() };
        let drawn = |caption, links| DrawnAnswer { caption, links, ..DrawnAnswer::default() };
        let expected = drawn(format!("weight {least}"), taken.clone());
        Verdict { right, explanation, given: drawn(caption, chosen), expected }
    };
    Some(Quiz::new(frame, Wanted::Links, judge))
}
