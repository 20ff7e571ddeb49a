//! Moves discs off each other.

use super::geometry::Point;
use crate::model::Random;

/// No two discs end up nearer than this share of the sum of their radii.
pub const LEAST_DISTANCE: f64 = 0.75;
/// The most discs that one is pushed against in a round, so that a pile of them takes linear time.
const MOST_PUSHES: usize = 60;
/// The pushing ends once no overlap is this deep.
const NEGLIGIBLE_OVERLAP: f64 = 0.02;
/// A disc first looks for a free spot within this share of its radius.
const FIRST_REACH: f64 = 0.3;
/// Each further try looks this many times as far.
const REACH_GROWTH: f64 = 1.15;

/// As many rounds as this many discs can have in a fraction of a second.
pub fn rounds_for(discs: usize) -> usize {
    /// In discs times rounds.
    const BUDGET: usize = 600_000;
    (BUDGET / discs).clamp(4, 60)
}

/// Pushes overlapping discs apart for some `rounds`, which keeps neighbours together, then moves
/// each that still overlaps to a free spot nearby.
pub fn separate(points: &mut [Point], radii: &[f64], rounds: usize, random: &mut Random) {
    let mut largest_first: Vec<usize> = (0..points.len()).collect();
    largest_first.sort_by(|&a, &b| radii[b].total_cmp(&radii[a]));
    let mut grid = Grid::new(radii);
    for _ in 0..rounds {
        let deepest_overlap = push_apart(points, radii, &largest_first, &mut grid);
        grid.clear();
        if deepest_overlap < NEGLIGIBLE_OVERLAP {
            break;
        }
    }
    for disc in largest_first {
        let start = points[disc];
        let radius = radii[disc];
        let is_taken = |spot: Point| {
            let overlaps =
                |other: usize| (spot - points[other]).length() < LEAST_DISTANCE * (radius + radii[other]);
            grid.near(spot, radius).any(overlaps)
        };
        let mut spot = start;
        let mut reach = FIRST_REACH * radius;
        while is_taken(spot) {
            spot = start + Point::random(random) * reach;
            reach *= REACH_GROWTH;
        }
        points[disc] = spot;
        grid.insert(disc, spot, radius);
    }
}

/// One round, in which each disc and those before it in `order` push each other. Returns the deepest overlap.
fn push_apart(points: &mut [Point], radii: &[f64], order: &[usize], grid: &mut Grid) -> f64 {
    let mut deepest: f64 = 0.0;
    for &disc in order {
        for other in grid.near(points[disc], radii[disc]).take(MOST_PUSHES) {
            let offset = points[disc] - points[other];
            let wanted = radii[disc] + radii[other];
            if offset.dot(offset) < wanted * wanted {
                let distance = offset.length();
                let push = offset * (wanted / distance - 1.0);
                // The smaller disc gives way more.
                points[disc] += push * (radii[other] / wanted);
                points[other] += push * (-radii[disc] / wanted);
                deepest = deepest.max(wanted - distance);
            }
        }
        grid.insert(disc, points[disc], radii[disc]);
    }
    deepest
}

/// Square cells that list the discs touching them. The cells are hashed onto a fixed number of
/// buckets, so that a long thin layout takes no more memory than a round one.
struct Grid {
    buckets: Vec<Vec<u32>>,
}

impl Grid {
    const CELL_SIDE: f64 = 2.0;
    /// Makes every cell's number positive, so that casting it rounds down.
    const CELL_OFFSET: f64 = 1e9;
    /// The multiplier of 16-bit Fibonacci hashing, which sends neighbouring rows far apart.
    const ROW_STRIDE: i64 = 40_503;

    fn new(radii: &[f64]) -> Self {
        let area: f64 = radii.iter().map(|radius| 4.0 * radius * radius).sum();
        Self { buckets: vec![Vec::new(); (area as usize + 1).next_power_of_two()] }
    }

    /// The buckets of the cells that the square around a disc touches.
    fn buckets_under(&self, centre: Point, radius: f64) -> impl Iterator<Item = usize> + use<> {
        let mask = self.buckets.len() as i64 - 1;
        let bucket = move |row: i64, column: i64| ((row * Self::ROW_STRIDE + column) & mask) as usize;
        let cell = |at: f64| (at / Self::CELL_SIDE + Self::CELL_OFFSET) as i64;
        let span = move |at: f64| cell(at - radius)..cell(at + radius) + 1;
        span(centre.y).flat_map(move |row| span(centre.x).map(move |column| bucket(row, column)))
    }

    fn insert(&mut self, disc: usize, centre: Point, radius: f64) {
        self.buckets_under(centre, radius).for_each(|bucket| self.buckets[bucket].push(disc as u32));
    }

    /// Every disc that overlaps this one, some of them twice, and a few that do not.
    fn near(&self, centre: Point, radius: f64) -> impl Iterator<Item = usize> {
        let discs = self.buckets_under(centre, radius).flat_map(|bucket| self.buckets[bucket].iter().rev());
        discs.map(|&disc| disc as usize)
    }

    fn clear(&mut self) {
        self.buckets.iter_mut().for_each(Vec::clear);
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
                prop_assert!((points[a] - points[b]).length() >= LEAST_DISTANCE * (radii[a] + radii[b]));
            }
        }
    }
}
