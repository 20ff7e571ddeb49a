//! Step one: endpoints join one at a time, and each keeps the cheapest tree examined.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::VirtualLink;
use super::shioura::{Enumeration, Swap};
use crate::algorithms::Control;
use crate::model::words::number;
use crate::model::{Error, Hoses, Result};

/// Without pruning the trees more than double with each endpoint. This many take a blink.
const MOST_UNPRUNED_TREES: f64 = 5e6;

/// What came of one endpoint's joining.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Round {
    pub examined: u64,
    pub cost: i64,
    /// What turns the depth-first tree into the best one.
    pub swaps: Vec<Swap>,
}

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

pub fn virtual_tree(hoses: &[Hoses], pruning: bool, control: &mut Control) -> Result<Log> {
    let mut log = Log { pruning, rounds: Vec::new(), links: Vec::new() };
    let mut enumeration = Enumeration::default();
    let mut unpruned = 0.0;
    for newcomer in 1..hoses.len() {
        enumeration.prepare(&log.links, &hoses[..=newcomer]);
        if !pruning {
            unpruned += enumeration.count_all();
            if unpruned > MOST_UNPRUNED_TREES {
                return Err(Error::new(format!(
                    "Without pruning, HIST would examine more than {} trees by endpoint {}. \
                     Turn the pruning on, or use at most {newcomer} endpoints.",
                    number(MOST_UNPRUNED_TREES),
                    newcomer + 1,
                )));
            }
        }
        let round = enumeration.run(pruning, |_| ControlFlow::Continue(()));
        join(&mut log.links, newcomer as u32, &round.swaps);
        log.rounds.push(round);
        control.report_progress((newcomer as f64 / hoses.len() as f64).powi(2));
    }
    Ok(log)
}

/// Turns the tree without `newcomer` into the depth-first tree with it, then makes the swaps.
pub fn join(links: &mut Vec<VirtualLink>, newcomer: u32, swaps: &[Swap]) {
    for link in swaps.iter().map(|swap| swap.enters).chain([[0, newcomer]]) {
        links.insert(links.partition_point(|&other| other < link), link);
    }
    for swap in swaps {
        links.remove(links.partition_point(|&other| other < swap.leaves));
    }
}
