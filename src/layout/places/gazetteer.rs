//! Towns by name, from GeoNames (CC BY 4.0).
//!
//! `npm run data` makes `towns.txt`. It has three blocks, each with a line for every region (a state
//! of the USA, or any other country): the region's names; its towns' names, each followed by its
//! size unless that is 0; and the steps east and north from each town to the next.

use std::ops::Range;
use std::sync::LazyLock;

use super::spelling::{alias, key, misspelling_distance, short_key};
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

/// The numbers of towns or of regions, by the keys of their names.
#[derive(Default)]
struct Index {
    /// Sorted, once the gazetteer is read.
    entries: Vec<Entry>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Entry {
    key: String,
    number: usize,
}

impl Index {
    fn add(&mut self, key: String, number: usize) {
        self.entries.push(Entry { key, number });
    }

    fn get(&self, key: &str) -> impl Iterator<Item = usize> {
        let first = self.entries.partition_point(|entry| entry.key.as_str() < key);
        self.entries[first..].iter().take_while(move |entry| entry.key == key).map(|entry| entry.number)
    }

    /// The `allowed` numbers of whose keys this is the closest misspelling.
    fn closest(&self, key: &str, allowed: impl Fn(usize) -> bool) -> Vec<usize> {
        let entries = self.entries.iter().filter(|entry| allowed(entry.number));
        let close: Vec<_> = entries
            .filter_map(|entry| Some((misspelling_distance(key, &entry.key)?, entry.number)))
            .collect();
        let least = close.iter().map(|&(distance, _)| distance).min();
        close.into_iter().filter(|&(distance, _)| Some(distance) == least).map(|(_, number)| number).collect()
    }
}

/// The middle of a region's towns.
pub struct Middle {
    pub at: Point,
    /// Whether all of the towns are fairly near it.
    pub is_near_all: bool,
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
        let mut gazetteer = Self::default();
        let mut blocks = text.split("\n\n");
        let mut next_block = || blocks.next().unwrap_or_default().lines();
        let region_lines = next_block();
        let town_lines = next_block();
        let step_lines = next_block();
        for ((names, towns), steps) in region_lines.zip(town_lines).zip(step_lines) {
            gazetteer.add_region(names, towns, steps);
        }
        gazetteer.by_name.entries.sort();
        gazetteer.by_short_name.entries.sort();
        gazetteer.regions_by_name.entries.sort();
        gazetteer
    }

    /// Takes the region's line from each of the three blocks.
    fn add_region(&mut self, names: &str, towns: &str, steps: &str) {
        let first_town = self.towns.len();
        let steps: Vec<i32> = steps.split(' ').flat_map(str::parse).collect();
        let mut position = Point::default();
        for (name_and_size, step) in towns.split(',').zip(steps.chunks_exact(2)) {
            let name = name_and_size.trim_end_matches(|c: char| c.is_ascii_digit());
            let size = name_and_size[name.len()..].parse().unwrap_or(0);
            position += Point { x: step[0].into(), y: step[1].into() };
            self.by_name.add(key(name), self.towns.len());
            if let Some(short) = short_key(name) {
                self.by_short_name.add(short, self.towns.len());
            }
            self.towns.push(Town { at: position * (1.0 / STEPS_PER_DEGREE), size });
        }
        for name in names.split(',') {
            self.regions_by_name.add(key(name), self.regions.len());
        }
        self.regions.push(first_town..self.towns.len());
    }

    /// The regions of this name. `IN` is both India and Indiana, and `USA` is every state.
    pub fn regions(&self, name: &str, allow_misspelling: bool) -> Vec<Region> {
        let key = key(name);
        let mut found: Vec<_> = self.regions_by_name.get(&key).collect();
        if found.is_empty() && allow_misspelling {
            found = self.regions_by_name.closest(&key, |_| true);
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
            self.by_name.closest(&key(name), |town| regions.iter().any(|region| region.contains(&town)));
        found.into_iter().map(|town| self.towns[town]).collect()
    }

    pub fn middle(&self, region: Region) -> Middle {
        let towns: Vec<_> = self.towns[region].iter().map(|town| town.at).collect();
        let bounds = Bounds::of(&towns);
        Middle { at: bounds.centre(), is_near_all: bounds.size().x.max(bounds.size().y) <= WIDEST_REGION }
    }
}
