//! Towns by name, from GeoNames (CC BY 4.0).
//!
//! `npm run data` makes `towns.txt`. It has three blocks, each with a line for every region (a state
//! of the USA, or any other country): the region's names; its towns' names, each followed by its
//! size unless that is 0; and the steps east and north from each town to the next.

use std::ops::Range;
use std::sync::LazyLock;

use super::spelling::{alias, key, near_miss, short_key};
use crate::layout::geometry::{Bounds, Point};

const STEPS_PER_DEGREE: f64 = 20.0;
/// The middle of a region wider than this many degrees says too little about where a town is.
const WIDEST_REGION: f64 = 13.0;

pub static GAZETTEER: LazyLock<Gazetteer> = LazyLock::new(|| Gazetteer::read(include_str!("towns.txt")));

#[derive(Clone, Copy)]
pub struct Town {
    /// Longitude and latitude.
    pub at: Point,
    /// 0 below 100,000 people, and one more for each doubling.
    pub size: u8,
}

/// Keys in order, each with the number of a town or region.
#[derive(Default)]
struct Index(Vec<(String, usize)>);

impl Index {
    fn get(&self, key: &str) -> impl Iterator<Item = usize> {
        let from = self.0.partition_point(|entry| entry.0.as_str() < key);
        self.0[from..].iter().take_while(move |entry| entry.0 == key).map(|entry| entry.1)
    }

    /// The `allowed` entries that the fewest slips lead to.
    fn nearest(&self, key: &str, allowed: impl Fn(usize) -> bool) -> Vec<usize> {
        let entries = self.0.iter().filter(|entry| allowed(entry.1));
        let near: Vec<_> = entries.filter_map(|entry| Some((near_miss(key, &entry.0)?, entry.1))).collect();
        let fewest = near.iter().map(|miss| miss.0).min();
        near.into_iter().filter(|miss| Some(miss.0) == fewest).map(|miss| miss.1).collect()
    }
}

/// A region, as the numbers of its towns.
pub type Region = Range<usize>;

#[derive(Default)]
pub struct Gazetteer {
    towns: Vec<Town>,
    regions: Vec<Region>,
    by_name: Index,
    by_short_name: Index,
    regions_by_name: Index,
}

impl Gazetteer {
    fn read(text: &str) -> Self {
        let mut all = Self::default();
        let mut blocks = text.split("\n\n");
        let [regions, names, steps] = [(); 3].map(|()| blocks.next().unwrap_or_default().lines());
        for ((region, names), steps) in regions.zip(names).zip(steps) {
            let (first, mut at) = (all.towns.len(), Point::default());
            let steps: Vec<i32> = steps.split(' ').flat_map(str::parse).collect();
            for (entry, step) in names.split(',').zip(steps.chunks_exact(2)) {
                let name = entry.trim_end_matches(|c: char| c.is_ascii_digit());
                all.by_name.0.push((key(name), all.towns.len()));
                all.by_short_name.0.extend(short_key(name).map(|short| (short, all.towns.len())));
                at += Point { x: step[0].into(), y: step[1].into() };
                let size = entry[name.len()..].parse().unwrap_or(0);
                all.towns.push(Town { at: at * (1.0 / STEPS_PER_DEGREE), size });
            }
            all.regions_by_name.0.extend(region.split(',').map(|name| (key(name), all.regions.len())));
            all.regions.push(first..all.towns.len());
        }
        for index in [&mut all.by_name, &mut all.by_short_name, &mut all.regions_by_name] {
            index.0.sort();
        }
        all
    }

    /// `IN` is both India and Indiana, and `USA` is every state.
    pub fn regions(&self, name: &str, allow_slips: bool) -> Vec<Region> {
        let key = key(name);
        let mut found: Vec<_> = self.regions_by_name.get(&key).collect();
        if found.is_empty() && allow_slips {
            found = self.regions_by_name.nearest(&key, |_| true);
        }
        found.into_iter().map(|region| self.regions[region].clone()).collect()
    }

    /// The towns of this name in `regions`, or anywhere if there are none.
    pub fn towns(&self, name: &str, regions: &[Region]) -> Vec<Town> {
        let key = key(name);
        // `Koeln` is how `Köln` is typed without the umlaut.
        let without_umlauts = key.replace("ae", "a").replace("oe", "o").replace("ue", "u").replace("aa", "a");
        let keys = [Some(key.as_str()), alias(&without_umlauts).or(alias(&key)), Some(&without_umlauts)];
        let keys = keys.into_iter().flatten();
        let in_full = keys.flat_map(|key| self.by_name.get(key));
        let wanted = |town: &usize| regions.is_empty() || regions.iter().any(|region| region.contains(town));
        let mut found: Vec<_> = in_full.filter(wanted).collect();
        if found.is_empty() || regions.is_empty() {
            found.extend(self.by_short_name.get(&key).filter(wanted));
        }
        found.sort();
        found.dedup();
        found.into_iter().map(|town| self.towns[town]).collect()
    }

    /// The towns in `regions` of which this may be a misspelling.
    pub fn misspelt(&self, name: &str, regions: &[Region]) -> Vec<Town> {
        let found =
            self.by_name.nearest(&key(name), |town| regions.iter().any(|region| region.contains(&town)));
        found.into_iter().map(|town| self.towns[town]).collect()
    }

    /// The middle of a region's towns, and whether all of them are fairly near it.
    pub fn middle(&self, region: Region) -> (Point, bool) {
        let towns: Vec<_> = self.towns[region].iter().map(|town| town.at).collect();
        let bounds = Bounds::of(&towns);
        (bounds.centre(), bounds.size().x.max(bounds.size().y) <= WIDEST_REGION)
    }
}
