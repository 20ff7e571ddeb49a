//! Points on the paper's rectangle, and which of them lie near each other.

use crate::model::{NodeId, PerNode, Random};

/// Its width and height in km.
const SIZE: [f64; 2] = [3_000.0, 2_400.0];

pub type Point = [f64; 2];

pub fn distance(a: Point, b: Point) -> f64 {
    let x = a[0] - b[0];
    let y = a[1] - b[1];
    (x * x + y * y).sqrt()
}

/// The side of the square that each of `count` points has to itself.
pub fn spacing(count: u32) -> f64 {
    (SIZE[0] * SIZE[1] / f64::from(count)).sqrt()
}

/// To the metre, so that a position written to a file reads back the same.
pub fn rounded(km: f64) -> f64 {
    (km * 1_000.0).round() / 1_000.0
}

pub fn anywhere(random: &mut Random) -> Point {
    SIZE.map(|side| rounded(side * random.unit()))
}

/// Random points, each drawn again while it crowds an earlier one.
pub fn spread(count: u32, random: &mut Random) -> PerNode<Point> {
    /// The least distance between points, as a share of their spacing. Random packing runs out of room
    /// near 0.83, so at this share a free spot takes a few tries.
    const GAP: f64 = 0.7;
    /// After this many, the point goes anywhere.
    const MOST_TRIES: usize = 200;
    let gap = GAP * spacing(count);
    let mut grid = Grid::new(gap);
    let mut points: PerNode<Point> = PerNode::default();
    for node in 0..count {
        let is_free = |&point: &Point| grid.around(point).all(|other| distance(point, points[other]) >= gap);
        let point =
            (0..MOST_TRIES).map(|_| anywhere(random)).find(is_free).unwrap_or_else(|| anywhere(random));
        grid.insert(node, point);
        points.push(point);
    }
    points
}

/// Whether the line between two points passes close to a third.
pub fn grazes(points: &PerNode<Point>, ends: [NodeId; 2]) -> bool {
    /// What counts as close, as a share of the points' spacing.
    const CLEARANCE: f64 = 0.3;
    let [a, b] = ends.map(|end| points[end]);
    let line = [b[0] - a[0], b[1] - a[1]];
    // This and `aside` are both distances times the line's length.
    let clearance = CLEARANCE * spacing(points.len() as u32) * distance(a, b);
    points.iter().any(|point| {
        let past = |end: Point| (point[0] - end[0]) * line[0] + (point[1] - end[1]) * line[1];
        let aside = (point[0] - a[0]) * line[1] - (point[1] - a[1]) * line[0];
        aside.abs() < clearance && past(a) > 0.0 && past(b) < 0.0
    })
}

/// Visits each pair at most `radius` apart with its distance, in rising order of its ends.
pub fn pairs_within(points: &PerNode<Point>, radius: f64, mut visit: impl FnMut([NodeId; 2], f64)) {
    let mut grid = Grid::new(radius);
    for node in points.ids() {
        grid.insert(node, points[node]);
    }
    let mut near = Vec::new();
    for (a, &point) in (0..).zip(points) {
        let later = grid.around(point).filter(|&b| b > a);
        near.extend(later.map(|b| (b, distance(point, points[b]))).filter(|&(_, length)| length <= radius));
        near.sort_unstable_by_key(|&(b, _)| b);
        for (b, length) in near.drain(..) {
            visit([a, b], length);
        }
    }
}

/// Square cells with an empty border, so that every point's cell has eight neighbours.
struct Grid {
    side: f64,
    columns: usize,
    cells: Vec<Vec<NodeId>>,
}

impl Grid {
    fn new(side: f64) -> Self {
        let [columns, rows] = SIZE.map(|size| (size / side) as usize + 3);
        Self { side, columns, cells: vec![Vec::new(); columns * rows] }
    }

    fn cell(&self, point: Point) -> usize {
        let [column, row] = point.map(|value| (value / self.side) as usize + 1);
        row * self.columns + column
    }

    fn insert(&mut self, node: NodeId, point: Point) {
        let cell = self.cell(point);
        self.cells[cell].push(node);
    }

    /// Every node within `side` of `point`, and some beyond.
    fn around(&self, point: Point) -> impl Iterator<Item = NodeId> {
        let cell = self.cell(point);
        let rows = [cell - self.columns, cell, cell + self.columns];
        rows.into_iter().flat_map(|middle| &self.cells[middle - 1..=middle + 1]).flatten().copied()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_grid_finds_the_same_pairs_as_trying_them_all() {
        let points = spread(150, &mut Random::new(7, 0));
        for radius in [200.0, 600.0, 5_000.0, f64::INFINITY] {
            let mut found = Vec::new();
            pairs_within(&points, radius, |ends, _| found.push(ends));
            let all = (0..150).flat_map(|a| (a + 1..150).map(move |b| [a, b]));
            let near = all.filter(|&[a, b]| distance(points[a], points[b]) <= radius);
            assert_eq!(found, near.collect::<Vec<_>>());
        }
        pairs_within(&points, 0.69 * spacing(150), |ends, _| panic!("{ends:?} crowd each other"));
    }
}
