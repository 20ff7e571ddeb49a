//! What the HIST paper says of each figure, and whether a run bears it out.

use serde::Serialize;

use super::figures::PaperFigure;
use super::rows::Row;
use crate::algorithms::Algorithm;
use crate::model::words::{count, number};

/// The paper gives no numbers for "very close" and "far less", so these two are ours.
const CLOSE_GAP: f64 = 0.05;
const FAR_FASTER: f64 = 10.0;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Claim {
    /// What the paper says, in our words.
    pub says: &'static str,
    pub verdict: ClaimVerdict,
    /// The run's figures, and the rule by which they were judged.
    pub evidence: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum ClaimVerdict {
    Confirmed,
    NotConfirmed,
    NotTested,
}

impl PaperFigure {
    pub fn claim(self, rows: &[Row]) -> Claim {
        let says = match self {
            Self::Fig7 => "HIST’s cost is very close to the optimum.",
            Self::Fig8 => "HIST is cheaper than primal-dual on every topology.",
            Self::Fig9 => "HIST takes far less time than primal-dual.",
            Self::Fig10 => "HIST is cheaper than primal-dual for every number of endpoints.",
            Self::Fig11 => "HIST is faster than primal-dual for every number of endpoints.",
            Self::Fig12 => "HIST is cheaper than primal-dual at every ratio.",
        };
        let (judged, needs) = match self {
            Self::Fig7 => (close_to_optimum(rows), "HIST has run and the optimum is proved"),
            Self::Fig9 => (faster(rows, FAR_FASTER), "HIST and primal-dual have both run"),
            Self::Fig11 => (faster(rows, 1.0), "HIST and primal-dual have both run"),
            Self::Fig8 | Self::Fig10 | Self::Fig12 => {
                (cheaper(rows), "HIST and primal-dual have both finished")
            }
        };
        let (verdict, evidence) = match judged {
            Some((true, evidence)) => (ClaimVerdict::Confirmed, evidence),
            Some((false, evidence)) => (ClaimVerdict::NotConfirmed, evidence),
            None => (ClaimVerdict::NotTested, format!("It needs a point at which {needs}.")),
        };
        Claim { says, verdict, evidence }
    }
}

/// Whether a claim holds, and the evidence. `None` if no point bears on it.
type Judgement = Option<(bool, String)>;

fn close_to_optimum(rows: &[Row]) -> Judgement {
    let proved = rows.iter().filter(|row| row.algorithm == Algorithm::Hist && row.unproved == 0);
    let gaps: Vec<f64> = proved.map(|row| row.over_optimum.mean - 1.0).collect();
    let [_, worst] = range(&gaps)?;
    let mean = gaps.iter().sum::<f64>() / gaps.len() as f64;
    let evidence = format!(
        "Over {}, HIST costs {} more than the proved optimum on average, and {} more at the worst. \
         We count an average of up to {} as very close.",
        count(gaps.len(), "point"),
        percent(mean),
        percent(worst),
        percent(CLOSE_GAP),
    );
    Some((mean <= CLOSE_GAP, evidence))
}

/// A primal-dual that was cut short might have found a cheaper tree, so such points do not count.
fn cheaper(rows: &[Row]) -> Judgement {
    let finished = pairs(rows).filter(|(_, primal_dual)| primal_dual.cut_short == 0);
    let ratios: Vec<f64> =
        finished.map(|(hist, primal_dual)| hist.cost.mean / primal_dual.cost.mean).collect();
    let [least, most] = range(&ratios)?;
    let wins = ratios.iter().filter(|&&ratio| ratio < 1.0).count();
    let evidence = format!(
        "HIST’s mean cost is the lower at {wins} of {}. It is {least:.3} to {most:.3} times that of our \
         stand-in for primal-dual.",
        count(ratios.len(), "point"),
    );
    Some((wins == ratios.len(), evidence))
}

fn faster(rows: &[Row], factor: f64) -> Judgement {
    let ratios: Vec<f64> =
        pairs(rows).map(|(hist, primal_dual)| primal_dual.seconds.mean / hist.seconds.mean).collect();
    let [least, most] = range(&ratios)?;
    let times = |ratio: f64| number(if ratio < 10.0 { (10.0 * ratio).round() / 10.0 } else { ratio.round() });
    let mut evidence = format!(
        "Over {}, our stand-in for primal-dual takes {} to {} times as long as HIST.",
        count(ratios.len(), "point"),
        times(least),
        times(most),
    );
    if factor > 1.0 {
        evidence += &format!(" We ask for more than {} times at every point.", number(factor));
    }
    Some((least > factor, evidence))
}

/// HIST's row and primal-dual's, at each point that has both.
fn pairs(rows: &[Row]) -> impl Iterator<Item = (&Row, &Row)> {
    let of = |algorithm| rows.iter().filter(move |row| row.algorithm == algorithm);
    of(Algorithm::Hist)
        .filter_map(move |hist| Some((hist, of(Algorithm::PrimalDual).find(|row| row.point == hist.point)?)))
}

/// The least value and the greatest.
fn range(values: &[f64]) -> Option<[f64; 2]> {
    Some([values.iter().copied().reduce(f64::min)?, values.iter().copied().reduce(f64::max)?])
}

fn percent(part: f64) -> String {
    format!("{}%", number((1000.0 * part).round() / 10.0))
}
