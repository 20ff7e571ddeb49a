//! Sums and path lengths for every subtree, from which the cost and the diameter of a swap follow
//! without a walk over the new tree.
//!
//! The terms are those of [`super::shioura`]: endpoints are known by their position in preorder, and
//! the trunk is the part of the tree that no swap has moved.

/// The `N` largest values seen, largest first. Missing ones count as 0.
#[derive(Clone, Copy, Debug)]
pub struct Largest<const N: usize>(pub [u32; N]);

impl<const N: usize> Default for Largest<N> {
    fn default() -> Self {
        Self([0; N])
    }
}

impl<const N: usize> Largest<N> {
    #[must_use]
    pub fn with(mut self, mut value: u32) -> Self {
        for held in &mut self.0 {
            let smaller = value.min(*held);
            *held = value.max(*held);
            value = smaller;
        }
        self
    }

    /// The value at `rank`, had `seen` never been added.
    pub fn without(&self, seen: u32, rank: usize) -> u32 {
        self.0[rank + usize::from(seen >= self.0[rank])]
    }
}

/// An endpoint of the trunk, with all of the trunk that lies below it. Paths are counted in links.
#[derive(Clone, Copy, Debug, Default)]
pub struct Subtree {
    /// Whether a swap has taken this endpoint out of the trunk. If so, the other fields mean nothing.
    pub detached: bool,
    /// Ingress plus egress of its endpoints.
    pub hoses: i64,
    /// The longest paths down from its top, through different children.
    pub heights: Largest<3>,
    child_diameters: Largest<2>,
    pub diameter: u32,
    pub outside: Outside,
}

impl Subtree {
    pub fn leaf(hoses: i64) -> Self {
        Self { hoses, ..Self::default() }
    }

    pub fn height(&self) -> u32 {
        self.heights.0[0]
    }
}

/// The trunk without one subtree.
#[derive(Clone, Copy, Debug, Default)]
pub struct Outside {
    /// Links from the newcomer to the subtree's parent.
    depth: u32,
    /// The longest path that starts upward from the subtree's top.
    longest_upward: u32,
    /// The longest path from the newcomer.
    pub longest_from_newcomer: u32,
    pub diameter: u32,
}

/// Fills in `subtrees`, which come as leaves with `detached` set. `outside` is filled in only for the
/// first `swappable` positions.
pub fn measure(subtrees: &mut [Subtree], parent: &[u32], swappable: usize) {
    // Children come after their parent, so this pass goes from the leaves up.
    for at in (0..subtrees.len()).rev() {
        let subtree = &mut subtrees[at];
        if subtree.detached {
            continue;
        }
        let [height, second_height, _] = subtree.heights.0;
        subtree.diameter = subtree.child_diameters.0[0].max(height + second_height);
        let Subtree { hoses, diameter, .. } = *subtree;
        if at > 0 {
            let above = &mut subtrees[parent[at] as usize];
            above.hoses += hoses;
            above.heights = above.heights.with(height + 1);
            above.child_diameters = above.child_diameters.with(diameter);
        }
    }
    for at in 1..swappable {
        subtrees[at].outside = outside(&subtrees[at], &subtrees[parent[at] as usize]);
    }
}

/// What lies outside `subtree`: its parent, its siblings, and what lies outside its parent.
fn outside(subtree: &Subtree, parent: &Subtree) -> Outside {
    let own_height = subtree.height() + 1;
    let sibling_heights = [0, 1].map(|rank| parent.heights.without(own_height, rank));
    let sibling_diameter = parent.child_diameters.without(subtree.diameter, 0);
    let [longest, second] = Largest(sibling_heights).with(parent.outside.longest_upward).0;
    let depth = parent.outside.depth + 1;
    Outside {
        depth,
        longest_upward: longest + 1,
        longest_from_newcomer: parent.outside.longest_from_newcomer.max(depth + sibling_heights[0]),
        diameter: parent.outside.diameter.max(sibling_diameter).max(longest + second),
    }
}
