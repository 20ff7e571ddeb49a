//! Backups that keep the limits where no single new path does. They are whole trees, from the search within limits.

use crate::algorithms::control::Control;
use crate::algorithms::limits::{Fitting, tree_that_fits};
use crate::model::{Backup, Instance, LinkId, Provisioning, RootedTree};

/// In that search, a link that the plan uses already costs this many times less.
const DISCOUNT: i64 = 4;

/// Replaces the backups that break a limit, until there is a link for which no tree is found. The plan breaks a limit
/// then, whatever the other backups do. Returns that link if it is proved that there is none.
pub fn mend(
    instance: &Instance,
    working: &[LinkId],
    backups: &mut [Backup],
    control: &mut Control,
) -> Option<LinkId> {
    let fits = |tree: &RootedTree| Provisioning::of_tree(instance, tree).keeps_limits(instance);
    if !instance.limits.any() || !fits(&RootedTree::new(instance, working)) {
        return None;
    }
    let (fitting, misfits): (Vec<_>, Vec<_>) =
        backups.iter_mut().partition(|backup| fits(&backup.tree(instance, working)));
    let mut trees: Vec<Vec<LinkId>> =
        fitting.iter().map(|backup| backup.tree(instance, working).links()).collect();
    for backup in misfits {
        let failed = backup.failed;
        let tree = match trees.iter().find(|tree| !tree.contains(&failed)) {
            Some(tree) => tree.clone(),
            None => {
                let in_use = trees.iter().flatten().chain(working).copied();
                let start = backup.tree(instance, working).links();
                match tree_that_fits(&without(instance, failed, in_use), &start, control) {
                    Fitting::Tree(tree) => tree,
                    Fitting::None => return Some(failed),
                    Fitting::Unknown => return None,
                }
            }
        };
        *backup = Backup::replacing(failed, working, &tree);
        trees.push(tree);
    }
    None
}

/// The instance in which no path takes the link that has `failed`, and the links `in_use` are cheaper.
fn without(instance: &Instance, failed: LinkId, in_use: impl Iterator<Item = LinkId>) -> Instance {
    let mut other = instance.without_arcs_of(failed);
    for link in in_use {
        other.price[link] = (instance.price[link] + DISCOUNT - 1) / DISCOUNT;
    }
    other
}
