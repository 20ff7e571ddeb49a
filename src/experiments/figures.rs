//! The sweeps behind Figures 7 to 12 of the HIST paper.
//!
//! Our copy lacks the figures themselves, so the sizes on their axes are ours: small enough for
//! each to finish within about a minute on two cores.

use serde::Deserialize;

use super::sweep::{Sweep, Variable};
use crate::algorithms::Algorithm;
use crate::model::Metric;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
pub enum PaperFigure {
    /// Cost on small networks, half of whose nodes are endpoints
    Fig7,
    /// Cost on large networks, and on any files given
    Fig8,
    /// Time on large networks, and on any files given
    Fig9,
    /// Cost by the number of endpoints
    Fig10,
    /// Time by the number of endpoints
    Fig11,
    /// Cost by the ratio of ingress to egress
    Fig12,
}

impl PaperFigure {
    pub fn sweep(self) -> Sweep {
        let vary = match self {
            Self::Fig7 | Self::Fig8 | Self::Fig9 => Variable::Nodes,
            Self::Fig10 | Self::Fig11 => Variable::Endpoints,
            Self::Fig12 => Variable::Ratio,
        };
        let values = match self {
            Self::Fig7 => vec![6.0, 8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0],
            Self::Fig8 | Self::Fig9 => vec![100.0, 200.0, 300.0, 400.0, 500.0, 600.0],
            Self::Fig10 | Self::Fig11 => vec![10.0, 20.0, 30.0, 40.0, 50.0, 60.0, 70.0, 80.0, 90.0],
            Self::Fig12 => vec![1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0, 128.0, 256.0],
        };
        let share = match self {
            Self::Fig7 => 0.5,
            Self::Fig8 | Self::Fig9 | Self::Fig10 | Self::Fig11 => 0.1,
            Self::Fig12 => 0.2,
        };
        Sweep {
            vary,
            values,
            on_given: false,
            nodes: 100,
            mean_degree: None,
            share,
            ratio: None,
            metric: Metric::Hops,
            algorithms: vec![
                Algorithm::Hist,
                Algorithm::PrimalDual,
                Algorithm::Bfs,
                Algorithm::Steiner,
                Algorithm::Optimal,
            ],
            rounds: 5,
            seed: 1,
            time_limit: 10.0,
        }
    }
}
