//! The frame: the box, centred on the origin, that every layout but a map is fitted to.

use super::geometry::{Bounds, Point};

/// Its width and height.
pub const FRAME: Point = Point { x: 1_000.0, y: 640.0 };
pub const ASPECT: f64 = FRAME.x / FRAME.y;

/// The width of the smallest box of the frame's shape that holds the points.
pub fn width_around(points: &[Point]) -> f64 {
    let size = Bounds::of(points).size();
    size.x.max(size.y * ASPECT)
}

/// Centres the points, and scales them until they just fit the frame.
pub fn fit(points: &[Point]) -> Vec<[f32; 2]> {
    let bounds = Bounds::of(points);
    let shrink = (bounds.size().x / FRAME.x).max(bounds.size().y / FRAME.y).max(f64::MIN_POSITIVE);
    let centred = points.iter().map(|&point| point - bounds.centre());
    centred.map(|point| [(point.x / shrink) as f32, (point.y / shrink) as f32]).collect()
}
