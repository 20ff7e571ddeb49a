//! Where to cut the globe open.

/// Adds whole turns to some of the longitudes, so that links take the short way round where they can.
///
/// The cut goes where it lengthens the links least, and of several such places into the widest gap.
pub fn unroll(longitudes: &mut [f64], links: impl Iterator<Item = [usize; 2]>) {
    longitudes.iter_mut().for_each(|it| *it -= 360.0 * ((*it + 180.0) / 360.0).floor());
    let mut sorted = longitudes.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted.dedup();
    let Some(&last) = sorted.last() else { return };
    // Cutting west of `sorted[i]` costs the sum of `changes[..=i]` more than cutting at the date line.
    // They are whole numbers, so that equal costs tie.
    let mut changes = vec![0i64; sorted.len() + 1];
    for ends in links {
        let [a, b] = ends.map(|end| longitudes[end]);
        let detour = (360.0 - 2.0 * (a - b).abs()) as i64;
        changes[sorted.partition_point(|&it| it <= a.min(b))] += detour;
        changes[sorted.partition_point(|&it| it <= a.max(b))] -= detour;
    }
    let (mut cost, mut best) = (0, (0, -(sorted[0] + 360.0 - last), 0));
    for i in 1..sorted.len() {
        cost += changes[i];
        let cut = (cost, -(sorted[i] - sorted[i - 1]), i);
        if cut < best {
            best = cut;
        }
    }
    if let (_, _, first @ 1..) = best {
        // Whichever side moves, the middle of the map stays between the two date lines.
        let east_stays = sorted[first] + sorted[first - 1] < 0.0;
        for longitude in longitudes.iter_mut().filter(|it| (**it < sorted[first]) == east_stays) {
            *longitude += if east_stays { 360.0 } else { -360.0 };
        }
    }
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
            let mut unrolled = given.clone();
            unroll(&mut unrolled, links.iter().copied());
            prop_assert_eq!(length(&unrolled), given.iter().map(cut_at).fold(f64::INFINITY, f64::min));
            prop_assert!(unrolled.iter().zip(&given).all(|(a, b)| (a - b) % 360.0 == 0.0));
        }
    }
}
