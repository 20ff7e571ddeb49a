//! Sorting for lists that are short or seldom sorted.
//!
//! Each use of the standard sorts with a new type or closure adds several kilobytes to the wasm.
//! These share one, at the price of an indirect call for each comparison.

use std::cmp::Ordering;

pub trait Order<T> {
    /// A stable sort.
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// A stable sort, which takes each key once.
    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K);
}

impl<T> Order<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let sources = sorted_places(self.len(), &|a, b| compare(&self[a], &self[b]));
        permute(sources, &mut |a, b| self.swap(a, b));
    }

    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        let keys: Vec<K> = self.iter().map(key).collect();
        permute(sorted_places(keys.len(), &|a, b| keys[a].cmp(&keys[b])), &mut |a, b| self.swap(a, b));
    }
}

#[inline(never)]
fn sorted_places(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<usize> = (0..length).collect();
    places.sort_by(|&a, &b| compare(a, b));
    places
}

/// Brings the item at `sources[place]` to each place, one cycle at a time.
#[inline(never)]
fn permute(mut sources: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        let mut place = start;
        while sources[place] != start {
            let source = std::mem::replace(&mut sources[place], place);
            swap(place, source);
            place = source;
        }
        sources[place] = place;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::seeded;

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn both_agree_with_the_standard_stable_sort(items: Vec<(bool, bool, u8)>) {
            let [mut compared, mut keyed, mut expected] = [(); 3].map(|()| items.clone());
            compared.order_by(|a, b| (a.0, a.1).cmp(&(b.0, b.1)));
            keyed.order_by_key(|item| (item.0, item.1));
            expected.sort_by_key(|item| (item.0, item.1));
            prop_assert_eq!([compared, keyed], [expected.clone(), expected]);
        }
    }
}
