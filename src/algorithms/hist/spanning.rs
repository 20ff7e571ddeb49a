//! Step one: endpoints join one at a time, and each keeps the cheapest tree examined.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::depth_first::DepthFirstTree;
use super::shioura::{self, Buffers};
use super::virtual_tree::{Round, VirtualLink, join};
use crate::algorithms::Control;
use crate::model::words::number;
use crate::model::{Error, Hoses, Result};

/// Without pruning the trees more than double with each endpoint. This many take well under a second.
const MOST_UNPRUNED_TREES: f64 = 5e6;

/// The virtual tree and how it came about.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Log {
    pub pruning: bool,
    /// One for each endpoint from the second on.
    pub rounds: Vec<Round>,
    /// In rising order.
    pub links: Vec<VirtualLink>,
}

impl Log {
    /// What the virtual tree costs with every link at price 1.
    pub fn cost(&self) -> i64 {
        self.rounds.last().map_or(0, |round| round.cost)
    }

    /// The trees examined for each endpoint from the third on. The second has no choice to make.
    pub fn trees_examined(&self) -> Vec<u64> {
        self.rounds.iter().skip(1).map(|round| round.examined).collect()
    }
}

pub fn build_virtual_tree(hoses: &[Hoses], pruning: bool, control: &mut Control) -> Result<Log> {
    let mut log = Log { pruning, rounds: Vec::new(), links: Vec::new() };
    let mut first = DepthFirstTree::default();
    let mut buffers = Buffers::default();
    let mut unpruned = 0.0;
    for newcomer in 1..hoses.len() {
        first.rebuild(&log.links, &hoses[..=newcomer]);
        if !pruning {
            unpruned += first.count_trees_from(&[]);
            if unpruned > MOST_UNPRUNED_TREES {
                return Err(Error::new(format!(
                    "Without pruning, HIST would examine more than {} trees by endpoint {}. \
                     Turn the pruning on, or use at most {newcomer} endpoints.",
                    number(MOST_UNPRUNED_TREES),
                    newcomer + 1,
                )));
            }
        }
        let round = shioura::search(&first, &mut buffers, pruning, |_| ControlFlow::Continue(()));
        join(&mut log.links, newcomer as u32, &round.swaps);
        log.rounds.push(round);
        control.report_progress((newcomer as f64 / hoses.len() as f64).powi(2));
    }
    Ok(log)
}
