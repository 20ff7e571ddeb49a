//! The transportation problem in which nothing has to be shipped, and the profit is to be the greatest.
//!
//! **Idea.** The rows are added one at a time. Each row and column has a price, and a row's and a column's add
//! up to at least the profit of their cell, and to just that where something is shipped. A row ships along the
//! cheapest alternating path by those prices. The path ends at a column that has room, or at a row that is
//! better off shipping less.
//!
//! **Source.** Successive shortest paths for minimum-cost flows, in the form of the Hungarian method.
//!
//! **Complexity.** O(r c) for a path, with r rows and c columns. A row usually takes a few short paths.

/// What is shipped from each row to each column. No `profit` is negative, and nothing is shipped for none.
pub fn best_shipments(profit: &[&[i64]], supply: &[i64], demand: &[i64]) -> Vec<Vec<i64>> {
    let mut problem = Transport {
        profit,
        room: demand.to_vec(),
        shipped: vec![vec![0; demand.len()]; supply.len()],
        row_price: vec![0; supply.len()],
        column_price: vec![0; demand.len()],
    };
    for (row, &amount) in supply.iter().enumerate() {
        problem.add_row(row, amount);
    }
    problem.shipped
}

struct Transport<'a> {
    profit: &'a [&'a [i64]],
    /// What each column can still take.
    room: Vec<i64>,
    shipped: Vec<Vec<i64>>,
    /// Above 0 only for a row that ships all it has.
    row_price: Vec<i64>,
    /// Above 0 only for a column that is full.
    column_price: Vec<i64>,
}

/// The cells of an alternating path, as (row, column).
#[derive(Default)]
struct Path {
    more: Vec<(usize, usize)>,
    less: Vec<(usize, usize)>,
    /// The column with room at which it ends, if it does.
    end: Option<usize>,
}

impl Transport<'_> {
    fn add_row(&mut self, row: usize, mut unshipped: i64) {
        let margins = self.profit[row].iter().zip(&self.column_price).map(|(profit, price)| profit - price);
        self.row_price[row] = margins.fold(0, i64::max);
        while unshipped > 0 && self.row_price[row] > 0 {
            let path = self.cheapest_path(row);
            let limits = path.less.iter().map(|&(row, column)| self.shipped[row][column]);
            let amount = limits.chain(path.end.map(|column| self.room[column])).fold(unshipped, i64::min);
            for (row, column) in path.more {
                self.shipped[row][column] += amount;
            }
            for (row, column) in path.less {
                self.shipped[row][column] -= amount;
            }
            if let Some(column) = path.end {
                self.room[column] -= amount;
            }
            unshipped -= amount;
        }
    }

    /// Dijkstra's algorithm from `start`. It also moves the prices so that the path costs nothing.
    fn cheapest_path(&mut self, start: usize) -> Path {
        let columns = self.room.len();
        // For each column, its distance and the row before it.
        let mut labels = vec![(i64::MAX, start); columns];
        let mut is_settled = vec![false; columns];
        // For each row that is reached, its distance and the column before it.
        let mut reached: Vec<Option<(i64, Option<usize>)>> = vec![None; self.row_price.len()];
        reached[start] = Some((0, None));
        let mut unscanned = vec![(start, 0)];
        // The row whose price falls to 0 first, with the distance at which it does.
        let mut giving_way = (i64::MAX, start);
        let (length, end) = loop {
            for (row, distance) in unscanned.drain(..) {
                let base = distance + self.row_price[row];
                giving_way = giving_way.min((base, row));
                for (column, label) in labels.iter_mut().enumerate() {
                    let distance = base + self.column_price[column] - self.profit[row][column];
                    if distance < label.0 {
                        *label = (distance, row);
                    }
                }
            }
            let open = (0..columns).filter(|&column| !is_settled[column]);
            let nearest = open.min_by_key(|&column| (labels[column].0, self.room[column] == 0));
            let Some(column) = nearest.filter(|&column| labels[column].0 < giving_way.0) else {
                break (giving_way.0, None);
            };
            let distance = labels[column].0;
            if self.room[column] > 0 {
                break (distance, Some(column));
            }
            is_settled[column] = true;
            for (row, label) in reached.iter_mut().enumerate() {
                if label.is_none() && self.shipped[row][column] > 0 {
                    *label = Some((distance, Some(column)));
                    unscanned.push((row, distance));
                }
            }
        };

        for (price, label) in self.row_price.iter_mut().zip(&reached) {
            *price -= label.map_or(0, |(distance, _)| length - distance);
        }
        for column in (0..columns).filter(|&column| is_settled[column]) {
            self.column_price[column] += length - labels[column].0;
        }

        let mut path = Path { end, ..Path::default() };
        let mut row = end.map_or(giving_way.1, |column| labels[column].1);
        path.more.extend(end.map(|column| (row, column)));
        while let Some((_, Some(column))) = reached[row] {
            path.less.push((row, column));
            row = labels[column].1;
            path.more.push((row, column));
        }
        path
    }
}
