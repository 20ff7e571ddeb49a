//! Sweeps, their instances and their rows.

use super::sweep::Variable;
use super::trial::Sample;
use super::*;
use crate::algorithms::Algorithm;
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
        samples: vec![sample(cost, true)],
        optimum: sample(10.0, proved),
    };
    let rows = rows(&sweep, 2, &[trial(1, 1, 15.0, false), trial(0, 0, 99.0, true), trial(1, 0, 10.0, true)]);
    let [row] = &rows[..] else { panic!("{rows:?}") };
    assert_eq!(
        (row.point, &row.cost.samples, row.over_optimum.mean, row.unproved),
        (1, &vec![10.0, 15.0], 1.25, 1)
    );

    let points = [(); 2].map(|()| Point { x: 8.0, given: Some(0), label: Some("=SUM(A1), \"x\"".into()) });
    let text = write_rows(&points, &rows);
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
