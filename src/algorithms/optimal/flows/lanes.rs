//! Rows of numbers with one for each terminal, in groups that a compiler turns into vector instructions.
//!
//! Sums are taken lane by lane and then across, in a fixed order. So they are the same on every machine.

use std::ops::{Add, Div, Mul, Sub};

const LANES: usize = 4;

#[derive(Clone, Copy, Default)]
#[repr(align(16))]
pub struct Lanes(pub [f32; LANES]);

impl Lanes {
    pub const ZERO: Self = Self([0.0; LANES]);

    #[inline]
    pub fn all(value: f32) -> Self {
        Self([value; LANES])
    }

    #[inline]
    fn zip(self, other: Self, combine: impl Fn(f32, f32) -> f32) -> Self {
        Self(std::array::from_fn(|lane| combine(self.0[lane], other.0[lane])))
    }

    /// `f32::min` would also look for NaN, which is slow.
    #[inline]
    pub fn min(self, other: Self) -> Self {
        self.zip(other, |a, b| if b < a { b } else { a })
    }

    #[inline]
    pub fn max(self, other: Self) -> Self {
        self.zip(other, |a, b| if a < b { b } else { a })
    }

    /// Itself where `test` is positive, and 0 elsewhere.
    #[inline]
    pub fn where_positive(self, test: Self) -> Self {
        self.zip(test, |value, test| if test > 0.0 { value } else { 0.0 })
    }

    #[inline]
    pub fn sum(self) -> f32 {
        let [a, b, c, d] = self.0;
        (a + c) + (b + d)
    }
}

impl Add for Lanes {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        self.zip(other, |a, b| a + b)
    }
}

impl Sub for Lanes {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        self.zip(other, |a, b| a - b)
    }
}

impl Mul for Lanes {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        self.zip(other, |a, b| a * b)
    }
}

impl Div for Lanes {
    type Output = Self;
    #[inline]
    fn div(self, other: Self) -> Self {
        self.zip(other, |a, b| a / b)
    }
}

/// A row for each node or each arc.
#[derive(Clone)]
pub struct Rows {
    width: usize,
    lanes: Vec<Lanes>,
}

impl Rows {
    /// One row of zeros.
    pub fn new(terminal_count: usize) -> Self {
        let width = terminal_count.div_ceil(LANES);
        Self { width, lanes: vec![Lanes::ZERO; width] }
    }

    /// Rows of zeros that are as wide as these.
    pub fn zeros(&self, row_count: usize) -> Self {
        Self { width: self.width, lanes: vec![Lanes::ZERO; row_count * self.width] }
    }

    #[inline]
    pub fn row(&self, row: u32) -> &[Lanes] {
        &self.lanes[row as usize * self.width..][..self.width]
    }

    #[inline]
    pub fn row_mut(&mut self, row: u32) -> &mut [Lanes] {
        &mut self.lanes[row as usize * self.width..][..self.width]
    }

    /// Two different rows.
    #[inline]
    pub fn rows_mut(&mut self, rows: [u32; 2]) -> [&mut [Lanes]; 2] {
        let ranges = rows.map(|row| row as usize * self.width..(row as usize + 1) * self.width);
        self.lanes.get_disjoint_mut(ranges).expect("no arc is a loop")
    }

    #[inline]
    pub fn get(&self, row: u32, terminal: usize) -> f32 {
        self.row(row)[terminal / LANES].0[terminal % LANES]
    }

    pub fn set(&mut self, row: u32, terminal: usize, value: f32) {
        self.row_mut(row)[terminal / LANES].0[terminal % LANES] = value;
    }
}
