//! Layouts of networks in which some nodes have places.

use proptest::prelude::*;

use super::tests::{closest, points};
use super::*;
use crate::model::NetworkBuilder;
use crate::model::testing::seeded;

fn drawn(
    coordinates: Coordinates,
    places: &[Option<[f64; 2]>],
    links: &[(u32, u32)],
) -> (Layout, Vec<Point>) {
    let mut builder = NetworkBuilder::default();
    builder.coordinates = coordinates;
    for (id, place) in places.iter().enumerate() {
        let node = builder.node(&id.to_string()).unwrap();
        place.inspect(|&place| builder.set_position(node, place).unwrap());
    }
    links.iter().for_each(|&(a, b)| builder.link(a, b, None).unwrap());
    let network = builder.finish().unwrap();
    assert!(!arrange(&network, true).on_map);
    let layout = arrange(&network, false);
    let points = points(&layout.points);
    (layout, points)
}

#[test]
fn coordinates_are_projected_and_the_pacific_is_crossed_the_short_way() {
    let tokyo = [139.7, 35.7];
    let seattle = [-122.3, 47.6];
    let london = [-0.1, 51.5];
    let (layout, at) =
        drawn(Coordinates::Globe, &[Some(tokyo), Some(seattle), Some(london)], &[(0, 1), (1, 2)]);
    assert!(layout.on_map && layout.has_places);
    for (point, [x, y]) in at.into_iter().zip([[-2203.0, -382.6], [-1223.0, -542.6], [-1.0, -602.8]]) {
        assert!((point - Point { x, y }).length() < 0.5, "{point:?}");
    }
}

#[test]
fn the_routers_of_one_city_surround_it() {
    let places: Vec<_> = [[10.0, 0.0]; 30].into_iter().chain([[0.0, 0.0]]).map(Some).collect();
    let (_, at) = drawn(Coordinates::Globe, &places, &[]);
    assert!(closest(&at) > 1.0);
    assert!(at[..30].iter().all(|&point| (point - Point { x: 100.0, y: 0.0 }).length() < 5.0));
}

#[test]
fn unplaced_nodes_join_their_neighbours_or_go_to_the_edge() {
    for coordinates in [Coordinates::Globe, Coordinates::Plane, Coordinates::Drawing] {
        let places = [Some([0.0, 0.0]), Some([20.0, 10.0]), None, None, None, None];
        let (layout, at) = drawn(coordinates, &places, &[(0, 2), (2, 1), (1, 3), (4, 5)]);
        assert_eq!(layout.on_map, coordinates == Coordinates::Globe);
        let span = (at[0] - at[1]).length();
        assert!((at[2] - (at[0] + at[1]) * 0.5).length() < 0.02 * span);
        assert!((0.005..0.03).contains(&((at[3] - at[1]).length() / span)));
        assert!(at[4..].iter().all(|stray| (0.0..0.2).contains(&((stray.y - at[0].y) / span))));
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn any_places_leave_all_nodes_apart(
        coordinates in prop_oneof![Just(Coordinates::Globe), Just(Coordinates::Plane)],
        places in prop::collection::vec(prop::option::of((-2..=2, -2..=2)), 20),
        step in prop_oneof![Just(1e-9), Just(1.0), Just(45.0)],
        links in prop::collection::vec((0..20u32, 0..20u32), 0..30),
    ) {
        let scaled = |(x, y): (i32, i32)| [2.0 * step * f64::from(x), step * f64::from(y)];
        let (_, at) = drawn(coordinates, &places.into_iter().map(|place| place.map(scaled)).collect::<Vec<_>>(), &links);
        prop_assert!(at.iter().all(|point| point.x.is_finite() && point.y.is_finite()));
        prop_assert!(closest(&at) > 1e-3);
    }
}
