//! Sweeps, their instances and their rows.

use super::sweep::Variable;
use super::trial::{Entry, Sample};
use super::*;
use crate::algorithms::{Algorithm, system_clock};
use crate::model::Problem;

fn problem(sweep: &Sweep, point: &Point, round: u32) -> Problem {
    let Place::Generated(recipe) = sweep.place(point, round) else { unreachable!() };
    sweep.problem(point, round, recipe.generate().unwrap().network).unwrap()
}

#[test]
fn each_variable_changes_its_own_setting_and_each_round_the_instance() {
    let at = |vary, x: f64, round| {
        let sweep = Sweep { vary, values: vec![x], nodes: 30, ..PaperFigure::Fig12.sweep() };
        problem(&sweep, &sweep.points(&[]).unwrap()[0], round)
    };
    assert_eq!(at(Variable::Nodes, 17.0, 0).network.node_count(), 17);
    assert_eq!(at(Variable::Endpoints, 11.0, 0).endpoints.len(), 11);
    assert_eq!(at(Variable::Density, 4.0, 0).network.link_count(), 60);
    assert!(at(Variable::Ratio, 8.0, 0).endpoints.iter().all(|e| e.ingress.kbps() == 8 * e.egress.kbps()));
    assert_eq!(at(Variable::Ratio, 8.0, 3).network, at(Variable::Ratio, 2.0, 3).network);
    assert_ne!(at(Variable::Ratio, 8.0, 3).network, at(Variable::Ratio, 8.0, 4).network);
}

#[test]
fn a_point_appears_when_its_rounds_are_in_whatever_their_order() {
    let sweep = Sweep {
        values: vec![6.0, 8.0],
        rounds: 2,
        algorithms: vec![Algorithm::Hist],
        ..PaperFigure::Fig7.sweep()
    };
    let sample = |cost, finished| Sample { cost, seconds: 1.0, finished };
    let trial = |point, round, cost, proved| Trial {
        point,
        round,
        entries: vec![Entry::Solved(sample(cost, true))],
        optimum: sample(10.0, proved),
    };
    let rows = rows(&sweep, 2, &[trial(1, 1, 15.0, false), trial(0, 0, 99.0, true), trial(1, 0, 10.0, true)]);
    let [row] = &rows[..] else { panic!("{rows:?}") };
    assert_eq!(
        (row.point, &row.cost.samples, row.over_optimum.mean, row.unproved),
        (1, &vec![10.0, 15.0], 1.25, 1)
    );

    let points = [(); 2].map(|()| Point { x: 8.0, given: Some(0), label: Some("=SUM(A1), \"x\"".into()) });
    let text = write_rows(&points, &rows, &[]);
    let record = csv::Reader::from_reader(text.as_bytes()).records().next().unwrap().unwrap();
    assert_eq!((&record[1], &record[3], &record[11]), ("'=SUM(A1), \"x\"", "12.5", "10 15"));
}

#[test]
fn a_sweep_that_cannot_run_is_refused_before_it_starts() {
    let usual = || PaperFigure::Fig8.sweep();
    for (sweep, words) in [
        (Sweep { values: vec![10.5], ..usual() }, "whole numbers"),
        (Sweep { values: vec![], ..usual() }, "from 1 to 100 values"),
        (Sweep { values: vec![10.0, 1e8], ..usual() }, "nodes"),
        (Sweep { share: 1.5, ..usual() }, "0% to 100%"),
        (Sweep { ratio: Some(0.0), ..usual() }, "ratio"),
        (Sweep { rounds: 0, ..usual() }, "rounds"),
        (Sweep { algorithms: vec![], ..usual() }, "at least one algorithm"),
        (Sweep { on_given: true, ..usual() }, "given network"),
    ] {
        let refusal = sweep.points(&[]).unwrap_err().to_string();
        assert!(refusal.contains(words), "{refusal}");
    }
}

#[test]
fn a_point_that_one_algorithm_declines_is_a_gap_in_every_table() {
    let algorithms = vec![Algorithm::Exhaustive, Algorithm::Hist];
    let sweep = Sweep { values: vec![5.0, 60.0, 6.0], rounds: 1, algorithms, ..PaperFigure::Fig8.sweep() };
    let points = sweep.points(&[]).unwrap();
    let trial = |(at, point)| sweep.trial(at, 0, &problem(&sweep, point, 0), system_clock).unwrap();
    let trials: Vec<_> = (0..).zip(&points).map(trial).collect();

    let rows = rows(&sweep, 3, &trials);
    assert!(rows.iter().map(|row| row.point).eq([0, 0, 1, 2, 2]));
    let gaps = gaps(&sweep, &trials);
    let [gap] = &gaps[..] else { panic!("{gaps:?}") };
    assert_eq!((gap.point, gap.algorithm), (1, Algorithm::Exhaustive));

    let text = write_rows(&points, &rows, &gaps);
    let record = csv::Reader::from_reader(text.as_bytes()).records().nth(3).unwrap().unwrap();
    assert_eq!((&record[0], &record[2], &record[3], &record[12]), ("60", "exhaustive", "", &*gap.reason));
    assert!(write_latex(&sweep, &points, &rows, Quantity::Cost).contains("    60 & -- & "));
}

#[test]
fn a_verdict_follows_the_run() {
    use ClaimVerdict::{Confirmed, NotConfirmed, NotTested};
    let algorithms = vec![Algorithm::Hist, Algorithm::PrimalDual];
    let sweep = Sweep { rounds: 1, algorithms, ..PaperFigure::Fig8.sweep() };
    // Each point has HIST's cost and time. Primal-dual's are 110 and 100, and the optimum is 100.
    let judge = |figure: PaperFigure, hist: &[(f64, f64)], finished: bool| {
        let trial = |(point, &(cost, seconds))| {
            let samples =
                [Sample { cost, seconds, finished: true }, Sample { cost: 110.0, seconds: 100.0, finished }];
            let optimum = Sample { cost: 100.0, seconds: 1.0, finished };
            Trial { point, round: 0, entries: samples.map(Entry::Solved).into(), optimum }
        };
        figure.claim(&rows(&sweep, hist.len(), &(0..).zip(hist).map(trial).collect::<Vec<_>>()))
    };
    let good = [(101.0, 1.0), (107.0, 5.0)];
    let mixed = [(101.0, 1.0), (110.0, 50.0)];
    for (figure, verdicts) in [
        (PaperFigure::Fig7, [Confirmed, NotConfirmed, NotTested]),
        (PaperFigure::Fig8, [Confirmed, NotConfirmed, NotTested]),
        (PaperFigure::Fig9, [Confirmed, NotConfirmed, Confirmed]),
        (PaperFigure::Fig11, [Confirmed, Confirmed, Confirmed]),
    ] {
        let claims = [judge(figure, &good, true), judge(figure, &mixed, true), judge(figure, &good, false)];
        assert_eq!(claims.map(|claim| claim.verdict), verdicts, "{figure:?}");
    }
    assert_eq!(judge(PaperFigure::Fig11, &[(100.0, 200.0)], true).verdict, NotConfirmed);
    assert!(
        judge(PaperFigure::Fig12, &mixed, true).evidence.contains("at 1 of 2 points. It is 0.918 to 1.000")
    );
}
