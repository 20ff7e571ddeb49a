//! Plane geometry. Trigonometry comes from `libm`, so that every platform draws the same picture.

use std::ops::{Add, AddAssign, Mul, Sub};

use crate::model::Random;

/// Two nodes that touch are one gap apart, and the gap is the unit of length.
pub const NODE_RADIUS: f64 = 0.5;
/// The turn from one point of a sunflower spiral to the next, in radians.
pub const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub fn polar(radius: f64, angle: f64) -> Self {
        Self { x: libm::cos(angle), y: libm::sin(angle) } * radius
    }

    /// Uniform in the unit disc.
    pub fn random(random: &mut Random) -> Self {
        loop {
            let point = Self { x: 2.0 * random.unit() - 1.0, y: 2.0 * random.unit() - 1.0 };
            if point.dot(point) <= 1.0 {
                return point;
            }
        }
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    /// At least 1e-9, so that dividing by it is safe.
    pub fn length(self) -> f64 {
        (self.dot(self) + 1e-18).sqrt()
    }

    pub fn angle(self) -> f64 {
        libm::atan2(self.y, self.x)
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl AddAssign for Point {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }
}

/// Whether two segments cross. Sharing an end is not crossing.
pub fn crosses([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    let straddle =
        |from: Point, along: Point, p: Point, q: Point| along.cross(p - from) * along.cross(q - from) < 0.0;
    // `&` and not `&&`: this is the inner loop of polishing, and a branch here is hard to predict.
    straddle(a, b - a, c, d) & straddle(c, d - c, a, b)
}

/// How far `point` is from a segment, if it lies beside it and nearer than `limit`.
pub fn distance_beside(point: Point, [a, b]: [Point; 2], limit: f64) -> Option<f64> {
    let along = b - a;
    let squared_length = along.dot(along);
    // Both are distances times the segment's length.
    let aside = along.cross(point - a);
    let ahead = along.dot(point - a);
    let is_near = aside * aside < limit * limit * squared_length;
    let is_beside = (ahead > 0.0) & (ahead < squared_length);
    (is_near & is_beside).then(|| aside.abs() / squared_length.sqrt())
}

/// The smallest upright box around some points.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub low: Point,
    pub high: Point,
}

impl Bounds {
    pub fn of(points: &[Point]) -> Self {
        let first = points.first().copied().unwrap_or_default();
        let corner = |pick: fn(f64, f64) -> f64| {
            points.iter().fold(first, |a, b| Point { x: pick(a.x, b.x), y: pick(a.y, b.y) })
        };
        Self { low: corner(f64::min), high: corner(f64::max) }
    }

    pub fn of_discs(centres: &[Point], radii: &[f64]) -> Self {
        let corners = |(&centre, &r): (&Point, &f64)| [-r, r].map(|by| centre + Point { x: by, y: by });
        Self::of(&centres.iter().zip(radii).flat_map(corners).collect::<Vec<_>>())
    }

    pub fn size(self) -> Point {
        self.high - self.low
    }

    pub fn centre(self) -> Point {
        (self.low + self.high) * 0.5
    }

    pub fn clamp(self, point: Point) -> Point {
        Point { x: point.x.max(self.low.x).min(self.high.x), y: point.y.max(self.low.y).min(self.high.y) }
    }
}
