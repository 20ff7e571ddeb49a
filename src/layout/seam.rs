//! The seam: the meridian at which the globe is cut open to make the map.

use crate::model::{NodeId, PerNode};

/// Adds whole turns to some of the longitudes, so that links take the short way round where they can.
///
/// The cut goes where it lengthens the links least, and of several such places into the widest gap.
pub fn unroll(longitudes: &mut PerNode<f64>, links: impl Iterator<Item = [NodeId; 2]>) {
    for longitude in longitudes.iter_mut() {
        *longitude -= 360.0 * ((*longitude + 180.0) / 360.0).floor();
    }
    let mut sorted = longitudes.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted.dedup();
    let Some(cut) = best_cut(&sorted, links.map(|ends| ends.map(|end| longitudes[end]))) else { return };
    // One side of the cut moves, chosen so that the middle of the map stays between -180 and 180.
    let west_moves = sorted[cut] + sorted[cut - 1] < 0.0;
    for longitude in longitudes.iter_mut() {
        let is_west = *longitude < sorted[cut];
        if is_west && west_moves {
            *longitude += 360.0;
        } else if !is_west && !west_moves {
            *longitude -= 360.0;
        }
    }
}

/// The position in `sorted` of the first longitude east of the best cut, unless that is the date line.
/// Each link is given by the longitudes of its ends.
fn best_cut(sorted: &[f64], links: impl Iterator<Item = [f64; 2]>) -> Option<usize> {
    // Cutting west of `sorted[i]` costs the sum of `changes[..=i]` more than cutting at the date line.
    // They are whole numbers, so that equal costs tie.
    let mut changes = vec![0i64; sorted.len() + 1];
    for [a, b] in links {
        let lengthening = (360.0 - 2.0 * (a - b).abs()) as i64;
        changes[sorted.partition_point(|&longitude| longitude <= a.min(b))] += lengthening;
        changes[sorted.partition_point(|&longitude| longitude <= a.max(b))] -= lengthening;
    }
    let mut best = None;
    let mut best_cost = 0;
    let mut best_gap = sorted.first()? + 360.0 - sorted.last()?;
    let mut cost = 0;
    for cut in 1..sorted.len() {
        cost += changes[cut];
        let gap = sorted[cut] - sorted[cut - 1];
        if cost < best_cost || (cost == best_cost && gap > best_gap) {
            best = Some(cut);
            best_cost = cost;
            best_gap = gap;
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn no_other_cut_gives_shorter_links(
            given in prop::collection::vec((-180..180).prop_map(f64::from), 8),
            links in prop::collection::vec([0..8usize, 0..8usize], 0..12),
        ) {
            let length = |at: &[f64]| links.iter().map(|&[a, b]| (at[a] - at[b]).abs()).sum::<f64>();
            let cut_at = |cut: &f64| length(&given.iter().map(|it| (it - cut).rem_euclid(360.0)).collect::<Vec<_>>());
            let mut unrolled = PerNode::from(given.clone());
            unroll(&mut unrolled, links.iter().map(|ends| ends.map(|end| end as NodeId)));
            prop_assert_eq!(length(&unrolled), given.iter().map(cut_at).fold(f64::INFINITY, f64::min));
            prop_assert!(unrolled.iter().zip(&given).all(|(a, b)| (a - b) % 360.0 == 0.0));
        }
    }
}
