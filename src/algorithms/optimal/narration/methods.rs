//! The sentences for the methods that take turns with the branch and bound.

use crate::algorithms::optimal::events::{Reduction, SubsetCount};
use crate::algorithms::optimal::recorder::Log;
use crate::model::words::count;

pub fn reduction(Reduction { links_before, links_after, blocks }: Reduction) -> String {
    let rest = match blocks {
        0 => "leaves nothing to search".into(),
        1 => format!("leaves {links_after}, which get a search of their own"),
        _ => format!("leaves {links_after}, in {blocks} blocks that are searched one by one"),
    };
    format!(
        "No endpoint has a choice of where to meet the core in this case, so its {} can be compared. Fixing those \
         that are always best, and dropping those that never are, {rest}.",
        count(links_before, "link")
    )
}

pub fn subsets(SubsetCount { terminals, size, sets_kept, is_pruned, is_last }: SubsetCount) -> String {
    let kept = count(sets_kept, "set");
    match (size, is_pruned, is_last) {
        (_, true, true) => format!(
            "Any tree falls into three parts with at most {size} of the {terminals} places each. So putting the {kept} \
             together tries every tree that could be cheaper."
        ),
        (_, false, true) => {
            "The last set has all places but one. Bringing it to that one gives the cheapest tree of all."
                .into()
        }
        (1, ..) => format!(
            "A second method joins in: it builds trees for ever larger sets of the {terminals} places that must be \
             served. It starts with the cheapest way from each place to each node."
        ),
        (_, true, false) => format!(
            "Two smaller sets that meet at a node make a set of {size}. Only {kept} so far could be part of a cheaper \
             tree, and the rest are dropped."
        ),
        (_, false, false) => format!(
            "Two smaller sets that meet at a node make a set of {size}, such as the shaded one. The cheapest way to \
             each node is now known for {kept}."
        ),
    }
}

/// What a proof took, as the start of a sentence.
pub fn effort(log: &Log) -> String {
    let branchings = count(log.branchings as usize, "branching");
    match (log.has_finished_subsets, log.has_reduced, log.branchings) {
        (true, ..) => "With all the sets worked through".into(),
        (_, true, 0) => "With every block solved, and without any branching".into(),
        (_, true, _) => format!("With every block solved, and after {branchings}"),
        (.., 0) => "Without any branching".into(),
        _ => format!("After {branchings}"),
    }
}
