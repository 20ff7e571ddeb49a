//! Moves discs off each other.

use super::geometry::Point;
use crate::model::Random;

/// The overlap that is let pass, as the share of their proper distance that two discs must keep.
pub const TOLERANCE: f64 = 0.75;
/// The most discs that one is pushed against in a round, which keeps a heap of them linear.
const PUSHES: usize = 60;
const CELL: f64 = 2.0;

/// Pushes overlapping discs apart for some `rounds`, which keeps neighbours together, then moves
/// each that still overlaps to a free spot nearby.
pub fn separate(points: &mut [Point], radii: &[f64], rounds: usize, random: &mut Random) {
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.sort_by(|&a, &b| radii[b].total_cmp(&radii[a]));
    let mut grid = Grid::new(radii);
    for _ in 0..rounds {
        let mut worst: f64 = 0.0;
        for &disc in &order {
            for other in grid.near(points[disc], radii[disc]).take(PUSHES) {
                let (offset, wanted) = (points[disc] - points[other], radii[disc] + radii[other]);
                if offset.dot(offset) < wanted * wanted {
                    let distance = offset.length();
                    let push = offset * (wanted / distance - 1.0);
                    // The smaller disc gives way more.
                    points[disc] += push * (radii[other] / wanted);
                    points[other] += push * (-radii[disc] / wanted);
                    worst = worst.max(wanted - distance);
                }
            }
            grid.insert(disc, points[disc], radii[disc]);
        }
        grid.clear();
        if worst < 0.02 {
            break;
        }
    }
    for disc in order {
        let (home, radius) = (points[disc], radii[disc]);
        let mut reach = 0.3 * radius;
        let overlap = |a: Point, b: Point, wanted: f64| (a - b).length() < TOLERANCE * wanted;
        while grid.near(points[disc], radius).any(|v| overlap(points[disc], points[v], radius + radii[v])) {
            points[disc] = home + Point::random(random) * reach;
            reach *= 1.15;
        }
        grid.insert(disc, points[disc], radius);
    }
}

/// Square cells that list the discs touching them. The plane is hashed onto a fixed number of
/// lists, so that a long thin layout takes no more memory than a round one.
struct Grid {
    lists: Vec<Vec<u32>>,
}

impl Grid {
    fn new(radii: &[f64]) -> Self {
        let area: f64 = radii.iter().map(|radius| 4.0 * radius * radius).sum();
        Self { lists: vec![Vec::new(); (area as usize + 1).next_power_of_two()] }
    }

    fn cells(&self, centre: Point, radius: f64) -> impl Iterator<Item = usize> + use<> {
        let mask = self.lists.len() as i64 - 1;
        let cell = |at: f64| (at / CELL + 1e9) as i64;
        let span = move |at: f64| cell(at - radius)..cell(at + radius) + 1;
        span(centre.y)
            .flat_map(move |row| span(centre.x).map(move |column| ((row * 40_503 + column) & mask) as usize))
    }

    fn insert(&mut self, disc: usize, centre: Point, radius: f64) {
        self.cells(centre, radius).for_each(|cell| self.lists[cell].push(disc as u32));
    }

    /// Every disc that overlaps this one, some of them twice, and a few that do not.
    fn near(&self, centre: Point, radius: f64) -> impl Iterator<Item = usize> {
        self.cells(centre, radius).flat_map(|cell| self.lists[cell].iter().rev()).map(|&disc| disc as usize)
    }

    fn clear(&mut self) {
        self.lists.iter_mut().for_each(Vec::clear);
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::seeded;

    proptest! {
        #![proptest_config(seeded(50))]

        #[test]
        fn no_pair_is_left_overlapping(
            discs in prop::collection::vec((-3..3i32, -3..3i32, prop_oneof![Just(0.5), 0.5..6.0]), 1..80),
            rounds in 0..5usize,
        ) {
            let (mut points, radii): (Vec<_>, Vec<_>) =
                discs.into_iter().map(|(x, y, radius)| (Point { x: x.into(), y: y.into() }, radius)).unzip();
            separate(&mut points, &radii, rounds, &mut Random::new(0, 0));
            for (a, b) in (0..points.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
                prop_assert!((points[a] - points[b]).length() >= TOLERANCE * (radii[a] + radii[b]));
            }
        }
    }
}
