//! The cost-delay curve: the trees that no other beats in both cost and longest delay.
//!
//! **Idea.** The cheapest tree under a delay limit is also the cheapest under every lower limit that it keeps. So each
//! search settles a range of limits, and the next takes the widest range that is left. The curve thus has its outline
//! early, and fills in until the time is up. Capacities are kept if the instance asks for that.
//!
//! **Source.** The ε-constraint method for two criteria. **Complexity.** At most two searches for each point, and
//! one for each of [`COARSE_PARTS`].

use serde::Serialize;

use super::centre::fastest_tree;
use super::graph::Graph;
use super::solve::{Purpose, solve, solve_unlimited};
use super::tree::Tree;
use crate::algorithms::control::{Clock, Control};
use crate::model::{Instance, Result, Status, common_divisor, milliseconds};

/// Limits are tried in whole µs, so that they can be read and typed. Where all latencies are multiples of a
/// longer step, every delay is one too, and that step is taken.
const LEAST_STEP: i64 = 1_000;
/// A range that is wider than one in this many parts of the whole is halved. A narrower one is tried at its top.
const COARSE_PARTS: i64 = 8;

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Curve {
    /// From the fastest tree to the cheapest.
    pub points: Vec<CurvePoint>,
    /// No tree has a lower delay, in ms, whatever the capacities.
    pub least_delay: f64,
    /// Whether every limit was tried. If not, there may be more points.
    pub is_complete: bool,
    /// Whether every search ended with a proof.
    pub is_proved: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct CurvePoint {
    /// In ms.
    pub delay: f64,
    pub cost: f64,
    /// A delay limit under which `optimal` gives this tree, or one at least as cheap. `None` stands for no limit.
    pub limit: Option<f64>,
}

/// `instance` has a delay limit, of which only the latencies are used. `listener` hears the part of the time that is
/// used, and the curve so far.
pub fn cost_delay_curve(
    instance: &Instance,
    time_limit: f64,
    clock: Clock,
    listener: &dyn Fn(f64, &Curve),
) -> Result<Curve> {
    let mut control = Control::new(clock, None);
    control.start(time_limit);
    let graph = Graph::new(instance);
    let divisor = common_divisor(graph.links().map(|(_, arc)| arc.latency as u64)) as i64;
    let step = if divisor % LEAST_STEP == 0 { divisor } else { LEAST_STEP };
    let in_steps = |ns: i64| (ns + step - 1) / step;
    let least = fastest_tree(&graph).delay;
    let mut curve = Curve { least_delay: milliseconds(least), is_proved: true, ..Curve::default() };
    listener(f64::MIN_POSITIVE, &curve);

    let mut without_delay = instance.clone();
    without_delay.limits.delay = None;
    let unlimited = solve_unlimited(&without_delay, &mut control)?;
    let mut limited = instance.clone();
    // Searches under a limit in steps. It returns the delay of the tree, in steps.
    let mut search = |limit: Option<i64>, curve: &mut Curve, control: &mut Control| {
        if let Some((delay, steps)) = limited.limits.delay.as_mut().zip(limit) {
            delay.most = steps * step;
        }
        let plan = solve(
            if limit.is_some() { &limited } else { &without_delay },
            &unlimited,
            Purpose::CurvePoint,
            control,
        )
        .plan;
        curve.is_proved &= matches!(plan.status, Status::Optimal | Status::Infeasible);
        let tree = plan.status.fits().then(|| Tree::new(&graph, plan.tree))?;
        let steps = in_steps(tree.delay);
        // Without a proof, only the same limit is sure to give as cheap a tree.
        let limit = if plan.status == Status::Optimal { limit.map(|_| steps) } else { limit };
        curve.add(CurvePoint {
            delay: milliseconds(tree.delay),
            cost: instance.real_cost(tree.cost),
            limit: limit.map(|steps| milliseconds(steps * step)),
        });
        listener((control.elapsed() / time_limit).min(1.0), curve);
        Some(steps)
    };

    // The ranges of limits that are not settled, each with both its ends.
    let lowest = in_steps(least);
    let mut open =
        Vec::from_iter(search(None, &mut curve, &mut control).map(|slowest| (lowest, slowest - 1)));
    let coarse = open.first().map_or(0, |(low, high)| (high - low) / COARSE_PARTS);
    let mut is_first = true;
    loop {
        open.retain(|(low, high)| low <= high);
        open.sort_by_key(|(low, high)| high - low);
        let Some((low, high)) = open.pop_if(|_| !control.out_of_time()) else { break };
        let limit = match high - low > coarse {
            _ if std::mem::take(&mut is_first) => low,
            true => low.midpoint(high),
            false => high,
        };
        open.extend(search(Some(limit), &mut curve, &mut control).map(|steps| (low, steps - 1)));
        open.push((limit + 1, high));
    }
    curve.is_complete = open.is_empty() && !control.out_of_time();
    Ok(curve)
}

impl Curve {
    /// Keeps only the points that no other beats.
    fn add(&mut self, new: CurvePoint) {
        let beats = |a: &CurvePoint, b: &CurvePoint| a.delay <= b.delay && a.cost <= b.cost;
        if !self.points.iter().any(|old| beats(old, &new)) {
            self.points.retain(|old| !beats(&new, old));
            self.points.insert(self.points.partition_point(|old| old.delay < new.delay), new);
        }
    }
}
