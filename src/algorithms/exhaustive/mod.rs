//! The cheapest tree, found by pricing every spanning tree of the network.
//!
//! **Idea.** Count the spanning trees first, and refuse a network with too many. Then list them, starting
//! from the depth-first tree. Each later tree comes from an earlier one by a swap: a link of the first
//! tree leaves, and a chord (a link outside the first tree) enters. Only a link that comes before all
//! those already swapped may leave, so no tree is listed twice.
//!
//! **Source.** The HIST paper's Fig. 7 compares with this search. The count is Kirchhoff's, and the order
//! is that of Shioura, Tamura and Uno (1997).
//!
//! **Complexity.** Each tree is priced by one depth-first search, O(m) for m links, and tested for the
//! swaps that it allows. A network of n nodes can have n^(n-2) trees.

mod count;
mod narration;
mod preorder;
mod search;

use search::{FirstTree, Log};

use super::control::Control;
use super::method::{About, Method, Options};
use super::outcome::Run;
use crate::model::words::{number, power_of_ten};
use crate::model::{Error, Instance, Result};
use crate::trace::{Narrator, Trace};

/// A small network with this many trees takes a few seconds.
const MOST_TREES: f64 = 5e6;
/// Chords past this many are left out of the count, to keep it quick. A network that has this many has
/// far more than [`MOST_TREES`] trees, so it is refused either way.
const MOST_CHORDS_COUNTED: usize = 200;

pub struct Exhaustive;

impl Method for Exhaustive {
    const ABOUT: About = About {
        name: "exhaustive",
        title: "Exhaustive",
        summary: "Every spanning tree, where there are few enough.",
        caveat: None,
        has_time_limit: true,
        has_pruning: false,
    };

    type Log = Log;

    fn run(instance: &Instance, _: Options, control: &mut Control) -> Result<Run<Self::Log>> {
        let first = FirstTree::new(instance);
        let counted_links = first.links.iter().chain(first.chords.iter().take(MOST_CHORDS_COUNTED));
        let trees =
            count::spanning_trees(instance.node_count(), counted_links.map(|&link| instance.ends[link]));
        if trees > MOST_TREES {
            let is_exact = first.chords.len() <= MOST_CHORDS_COUNTED;
            return Err(Error::new(format!(
                "This network has {} spanning trees, and exhaustive stops at {}. \
                 Use optimal, which finds an equally cheap tree.",
                count_in_words(trees, is_exact),
                number(MOST_TREES)
            )));
        }
        Ok(search::cheapest_tree(instance, first, trees as u64, control))
    }

    fn trace(narrator: Narrator, run: &Run<Self::Log>) -> Box<dyn Trace> {
        Box::new(narration::storyboard(narrator, &run.log, &run.plan.tree))
    }
}

/// `100,000,000`, `about 2.6 × 10²³`, or `more than 10⁹⁰` if `trees` is only a lower bound.
fn count_in_words(trees: f64, is_exact: bool) -> String {
    /// Past this, rounding can reach the last digit of the count.
    const MOST_IN_FULL: f64 = 1e11;
    /// Past this, the count may have overflowed an `f64`.
    const MOST_FINITE: f64 = 1e300;
    let exponent = libm::log10(trees.min(MOST_FINITE)).floor();
    let power = power_of_ten(exponent as u32);
    if !is_exact || trees >= MOST_FINITE {
        format!("more than {power}")
    } else if trees >= MOST_IN_FULL {
        format!("about {:.1} × {power}", trees / libm::exp10(exponent))
    } else {
        number(trees)
    }
}
