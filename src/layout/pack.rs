//! Sets the pieces of a network beside each other.

use super::ASPECT;
use super::geometry::{Bounds, Point};

/// Between two pieces.
const MARGIN: f64 = 1.5;
/// The widest that the grid of isolated nodes gets, as a share of its height.
const GRID_WIDTH: f64 = 0.2;

/// Moves the pieces, which come largest first, into columns from left to right. Isolated nodes
/// form a grid at the end.
pub fn side_by_side(pieces: &mut [Vec<Point>]) {
    let (linked, isolated) = pieces.split_at_mut(pieces.partition_point(|piece| piece.len() > 1));
    let mut boxes: Vec<_> = linked.iter_mut().map(|piece| (Bounds::of(piece), piece)).collect();
    let cell = |bounds: Bounds| bounds.size() + Point { x: MARGIN, y: MARGIN };
    if let Some((_, rest)) = boxes.split_first_mut() {
        rest.sort_by(|a, b| b.0.size().x.total_cmp(&a.0.size().x));
    }
    let area: f64 = boxes.iter().map(|item| cell(item.0).x * cell(item.0).y).sum();
    let height = boxes.iter().map(|item| cell(item.0).y).fold((area / ASPECT).sqrt(), f64::max);
    let (mut corner, mut right, mut bottom) = (Point::default(), 0.0, MARGIN);
    for (bounds, piece) in boxes {
        if corner.y + cell(bounds).y > height {
            corner = Point { x: right, y: 0.0 };
        }
        piece.iter_mut().for_each(|point| *point += corner - bounds.low);
        corner.y += cell(bounds).y;
        right = f64::max(right, corner.x + cell(bounds).x);
        bottom = bottom.max(corner.y);
    }
    let count = isolated.len() as f64;
    let (pitch, rows) = if right == 0.0 {
        (1.0, (count / ASPECT).sqrt().round())
    } else {
        let height = (bottom - MARGIN).max(right / ASPECT / 2.0);
        let pitch = (height * (GRID_WIDTH / count).sqrt()).min(MARGIN);
        (pitch, (height / pitch).floor() + 1.0)
    };
    for (i, piece) in isolated.iter_mut().enumerate() {
        let (column, row) = (i / rows as usize, i % rows as usize);
        piece[0] = Point { x: right + pitch * column as f64, y: pitch * row as f64 };
    }
}
