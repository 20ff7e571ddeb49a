//! The stages of a search within limits, in their order.

use super::centre::fastest_tree;
use super::diagnosis::{clashing_endpoints, least_growth, starved_endpoint};
use super::effort::{Attempt, Effort};
use super::graph::Graph;
use super::log::{Event, Log};
use super::search::Search;
use super::sets::table_work;
use super::tree::Tree;
use crate::algorithms::control::{Control, Progress};
use crate::algorithms::method::{Method, Options};
use crate::algorithms::optimal::Optimal;
use crate::algorithms::outcome::{Run, Statistics, StopReason};
use crate::model::{Cause, Instance, LinkId, Obstacle, Plan, Result, Status};

/// The part of the time limit that the search without limits may take.
const TIME_WITHOUT_LIMITS: f64 = 0.4;
/// Where no proof follows, the exchanges end after this many rounds or this much work.
const MOST_ROUNDS: u32 = 400;
const WORK_FOR_EXCHANGES: u64 = 400_000_000;
const WORK_FOR_CURVE_POINT: u64 = 50_000_000;
/// The work for [`tree_that_fits`].
const WORK_FOR_ANY: u64 = 150_000_000;
/// Before a proof they get this many rounds, and more where the proof takes long.
const LEAST_ROUNDS: u32 = 8;

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    /// If no tree is found, the search goes on to find how much the capacities would have to grow.
    Answer,
    /// One of many searches. Its exchanges are the first of those for an answer, which is thus never dearer.
    CurvePoint,
}

pub type UnlimitedRun = Run<<Optimal as Method>::Log>;

/// The cheapest tree without limits. Its progress is reported as that of a search within them.
pub fn solve_unlimited(instance: &Instance, control: &mut Control) -> Result<UnlimitedRun> {
    let graph = Graph::new(instance);
    let (clock, seconds) = (control.clock(), TIME_WITHOUT_LIMITS * control.time_left());
    let mut relay = |progress: Progress| {
        control.report(0.0, || {
            let plan = progress.so_far?.plan;
            let fits = Tree::new(&graph, plan.tree.iter().copied()).fits(&graph);
            let mut events = vec![Event::Unlimited { links: plan.tree.clone(), bound: plan.lower_bound? }];
            events.extend(fits.then(|| Event::Incumbent { links: plan.tree.clone(), by_exchange: false }));
            let log = Log::Limited { events, branchings: 0 };
            Some(if fits {
                Run::finished(plan, log)
            } else {
                without_plan(plan, Cause::NotFound.into(), log)
            })
        });
    };
    let mut inner = Control::new(clock, Some(&mut relay));
    inner.start(seconds);
    Optimal::run(instance, Options::default(), &mut inner)
}

/// `plan` is only there to show what is in the way.
fn without_plan(plan: Plan, obstacle: Obstacle, log: Log) -> Run<Log> {
    let plan = match obstacle.cause {
        Cause::NotFound => Plan { status: Status::Unknown, ..plan },
        _ => Plan { status: Status::Infeasible, lower_bound: None, ..plan },
    };
    Run {
        statistics: Statistics { obstacle: Some(obstacle), ..Statistics::default() },
        ..Run::finished(plan, log)
    }
}

pub fn solve(
    instance: &Instance,
    unlimited: &UnlimitedRun,
    purpose: Purpose,
    control: &mut Control,
) -> Run<Log> {
    let graph = &Graph::new(instance);
    let cheap = Tree::new(graph, unlimited.plan.tree.iter().copied());
    if cheap.fits(graph) {
        let Run { plan, stop, statistics, log } = unlimited.clone();
        return Run { plan, stop, statistics, log: Log::Unlimited(log) };
    }
    let bound = unlimited.plan.lower_bound.unwrap_or(0);
    let plan_of = |tree: &Tree, bound| Plan::feasible(instance, &tree.links).with_lower_bound(bound);
    let mut search = Search::for_cheapest(graph, bound);
    search.reported = Some(instance);
    search.events.push(Event::Unlimited { links: cheap.links.clone(), bound });
    let mut quick = cheap.clone();
    if cheap.delay > graph.max_delay {
        quick = fastest_tree(graph);
        search.events.push(Event::Fastest { links: quick.links.clone() });
        if quick.delay > graph.max_delay {
            return without_plan(plan_of(&quick, bound), Cause::LeastDelay(quick.delay).into(), search.log());
        }
    }

    let effort = &mut Effort::new(control);
    effort.so_far = Some(without_plan(plan_of(&quick, bound), Cause::NotFound.into(), search.log()));
    search.offer(&quick, false, effort);
    let (cause, stop) = match find(instance, &mut search, [&cheap, &quick], purpose, effort) {
        Ok(cause) => (cause, StopReason::Finished),
        Err(stop) => (Cause::NotFound, stop),
    };
    if search.best.is_none() && purpose == Purpose::Answer {
        effort.so_far = Some(without_plan(plan_of(&quick, search.bound), cause.clone().into(), search.log()));
        let (nearest, growth) = least_growth(instance, graph, &cheap, &quick, effort);
        // Where nothing was proved, that search may come upon a tree that fits after all.
        search.offer(&nearest, true, effort);
        if search.best.is_none() {
            let run = without_plan(plan_of(&nearest, search.bound), Obstacle { cause, growth }, search.log());
            return Run { stop, ..run };
        }
    }
    match &search.best {
        Some(tree) if search.is_over() => {
            Run::finished(plan_of(tree, 0).proved_optimal(tree.cost), search.log())
        }
        Some(tree) => Run { stop, ..Run::finished(plan_of(tree, search.bound), search.log()) },
        None => Run { stop, ..without_plan(plan_of(&quick, search.bound), cause.into(), search.log()) },
    }
}

/// What came of a search for any tree within the limits.
pub enum Fitting {
    Tree(Vec<LinkId>),
    /// It is proved that none fits.
    None,
    Unknown,
}

/// A tree that fits, found from the tree `start` with bounded work. It need not be the cheapest.
pub fn tree_that_fits(instance: &Instance, start: &[LinkId], control: &mut Control) -> Fitting {
    let graph = &Graph::new(instance);
    let near = Tree::new(graph, start.iter().copied());
    let quick = if near.delay > graph.max_delay { fastest_tree(graph) } else { near.clone() };
    if quick.delay > graph.max_delay {
        return Fitting::None;
    }
    let mut search = Search::for_cheapest(graph, 0);
    let cause = Effort::new(control).within(WORK_FOR_ANY, |effort| {
        search.offer(&quick, false, effort);
        search.exchange(&near, &quick, 0..LEAST_ROUNDS, effort)?;
        if search.best.is_some() {
            return Ok(Cause::NotFound);
        }
        search = Search::for_any(graph);
        find(instance, &mut search, [&near, &quick], Purpose::Answer, effort)
    });
    match (search.best, cause) {
        (Some(tree), _) => Fitting::Tree(tree.links),
        (None, Ok(None | Some(Cause::NotFound)) | Err(_)) => Fitting::Unknown,
        (None, Ok(Some(_))) => Fitting::None,
    }
}

/// Leaves the best tree in `search`. If there is none, the result says why.
fn find(
    instance: &Instance,
    search: &mut Search,
    [cheap, quick]: [&Tree; 2],
    purpose: Purpose,
    effort: &mut Effort,
) -> Attempt<Cause> {
    if let Some(cause) = starved_endpoint(search.graph) {
        return Ok(cause);
    }
    search.exchange(cheap, quick, 0..LEAST_ROUNDS, effort)?;
    if search.best.is_none()
        && let Some(cause) = clashing_endpoints(instance, cheap, quick, effort)?
    {
        return Ok(cause);
    }
    let work_for_proof = table_work(search.graph);
    let most_work = if purpose == Purpose::Answer { WORK_FOR_EXCHANGES } else { WORK_FOR_CURVE_POINT };
    let work = work_for_proof.map_or(most_work, |work| most_work.min(work / 4));
    effort.within(work, |effort| search.exchange(cheap, quick, LEAST_ROUNDS..MOST_ROUNDS, effort))?;
    if work_for_proof.is_none() {
        return Ok(Cause::NotFound);
    }
    search.prove(effort)?;
    Ok(Cause::Capacities)
}
