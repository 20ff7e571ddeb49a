//! Sets the components of a network beside each other.

use super::frame::ASPECT;
use super::geometry::{Bounds, Point};

/// Between two components.
const MARGIN: f64 = 1.5;
/// The widest that the grid of isolated nodes gets, as a share of its height.
const GRID_WIDTH: f64 = 0.2;

/// A component's points, and the box around them before they are moved.
struct Drawing<'a> {
    points: &'a mut [Point],
    bounds: Bounds,
}

impl Drawing<'_> {
    fn size_with_margin(&self) -> Point {
        self.bounds.size() + Point { x: MARGIN, y: MARGIN }
    }
}

/// Moves the components, which come largest first, into columns from left to right. Isolated nodes
/// form a grid at the end.
pub fn side_by_side<'a>(components: impl Iterator<Item = &'a mut [Point]>) {
    let (linked, isolated): (Vec<_>, Vec<_>) = components.partition(|points| points.len() > 1);
    let drawings = linked.into_iter().map(|points| Drawing { bounds: Bounds::of(points), points });
    let far_corner = into_columns(drawings.collect());
    into_grid(isolated.into_iter().flatten().collect(), far_corner);
}

/// Returns the corner of the columns that is opposite the origin, margins included.
fn into_columns(mut drawings: Vec<Drawing>) -> Point {
    // The largest stays first, and the others go from widest to narrowest.
    if let Some((_, others)) = drawings.split_first_mut() {
        others.sort_by(|a, b| b.bounds.size().x.total_cmp(&a.bounds.size().x));
    }
    let sizes = || drawings.iter().map(Drawing::size_with_margin);
    let area: f64 = sizes().map(|size| size.x * size.y).sum();
    let column_height = sizes().map(|size| size.y).fold((area / ASPECT).sqrt(), f64::max);
    let mut corner = Point::default();
    let mut far_corner = Point { x: 0.0, y: MARGIN };
    for drawing in drawings {
        let size = drawing.size_with_margin();
        if corner.y + size.y > column_height {
            corner = Point { x: far_corner.x, y: 0.0 };
        }
        for point in drawing.points {
            *point += corner - drawing.bounds.low;
        }
        corner.y += size.y;
        far_corner.x = far_corner.x.max(corner.x + size.x);
        far_corner.y = far_corner.y.max(corner.y);
    }
    far_corner
}

/// A narrow grid to the right of the columns. If there are no columns, it has the frame's shape.
fn into_grid(points: Vec<&mut Point>, far_corner: Point) {
    let count = points.len() as f64;
    let mut pitch = 1.0;
    let mut rows = (count / ASPECT).sqrt().round() as usize;
    if far_corner.x != 0.0 {
        let height = (far_corner.y - MARGIN).max(far_corner.x / ASPECT / 2.0);
        pitch = (height * (GRID_WIDTH / count).sqrt()).min(MARGIN);
        rows = (height / pitch).floor() as usize + 1;
    }
    for (i, point) in points.into_iter().enumerate() {
        let column = i / rows;
        let row = i % rows;
        *point = Point { x: far_corner.x + pitch * column as f64, y: pitch * row as f64 };
    }
}
