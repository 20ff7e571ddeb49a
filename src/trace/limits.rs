//! What the last step says of the limits.

use super::Narrator;
use crate::model::words::count;
use crate::model::{Breaches, RootedTree, written_delay};

/// A sentence to follow another. Empty unless limits were asked for.
pub fn limits_sentence(Narrator { instance, .. }: Narrator, tree: &RootedTree) -> String {
    if !instance.limits.any() {
        return String::new();
    }
    let (breaches, slowest) = Breaches::of_tree(instance, tree);
    let overloads = count(breaches.overloaded.len(), "link");
    let delay = written_delay(slowest.map_or(0, |path| path.delay));
    match (breaches.overloaded.is_empty(), breaches.is_too_slow) {
        (true, false) => " It keeps the limits.".into(),
        (true, true) => format!(" But at {delay} it is too slow."),
        (false, false) => format!(" But it overloads {overloads}."),
        (false, true) => format!(" But it overloads {overloads}, and at {delay} it is too slow."),
    }
}
