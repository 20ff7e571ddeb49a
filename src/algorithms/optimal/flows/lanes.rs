//! Rows of numbers with one for each terminal, in groups of four that one vector instruction deals with.
//!
//! Sums are taken lane by lane and then across, in a fixed order. So they are the same on every machine.

use wide::CmpGt;

pub type Lanes = wide::f32x4;
const LANES: usize = 4;

/// `value` where `test` is positive, and 0 elsewhere.
#[inline]
pub fn where_positive(value: Lanes, test: Lanes) -> Lanes {
    value & test.cmp_gt(Lanes::ZERO)
}

#[inline]
pub fn sum(lanes: Lanes) -> f32 {
    let [a, b, c, d] = lanes.to_array();
    (a + c) + (b + d)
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
        self.row(row)[terminal / LANES].as_array_ref()[terminal % LANES]
    }

    pub fn set(&mut self, row: u32, terminal: usize, value: f32) {
        self.row_mut(row)[terminal / LANES].as_array_mut()[terminal % LANES] = value;
    }
}
