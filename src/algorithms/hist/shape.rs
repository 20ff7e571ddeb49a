//! The measures of a tree that let a swap be priced, and its diameter found, without a walk.

/// The 2 or 3 largest values seen, largest first. Missing ones count as 0.
#[derive(Clone, Copy, Debug)]
pub struct Largest<const N: usize>(pub [u32; N]);

impl<const N: usize> Default for Largest<N> {
    fn default() -> Self {
        Self([0; N])
    }
}

impl<const N: usize> Largest<N> {
    #[must_use]
    #[inline(always)]
    pub fn with(mut self, mut value: u32) -> Self {
        // Written out, since a build for size does not unroll loops.
        let mut offer = |held: &mut u32| (*held, value) = (value.max(*held), value.min(*held));
        offer(&mut self.0[0]);
        offer(&mut self.0[1]);
        if N > 2 {
            offer(&mut self.0[N - 1]);
        }
        self
    }

    /// The value at `rank`, had `seen` never been added.
    #[inline(always)]
    pub fn without(&self, seen: u32, rank: usize) -> u32 {
        self.0[rank + usize::from(seen >= self.0[rank])]
    }
}

/// One endpoint of the trunk: the part of the current tree that still hangs, as it does in the
/// depth-first tree, from the newcomer's link to the first endpoint.
#[derive(Clone, Copy, Debug, Default)]
pub struct Shape {
    /// Whether a swap has taken this endpoint out of the trunk.
    pub detached: bool,
    /// Ingress plus egress of this endpoint and all below it.
    pub weight: i64,
    /// The longest paths down, through different children.
    pub heights: Largest<3>,
    child_diameters: Largest<2>,
    /// Of the subtree.
    pub diameter: u32,
    /// The trunk without this subtree.
    pub rest: Rest,
}

impl Shape {
    #[inline(always)]
    pub fn leaf(weight: i64) -> Self {
        Self { weight, ..Self::default() }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Rest {
    /// Links from the newcomer to the subtree's parent.
    depth: u32,
    /// The longest path up from the subtree's top, its own link included.
    climb: u32,
    /// The longest path from the newcomer.
    pub reach: u32,
    pub diameter: u32,
}

/// Fills in `shapes`, whose `detached` and own `weight` are set. Positions are in preorder, `parent`
/// gives each one's parent, and `rest` is needed only for the first `open` of them.
pub fn measure(shapes: &mut [Shape], parent: &[u32], open: usize) {
    for at in (0..shapes.len()).rev() {
        let shape = &mut shapes[at];
        if shape.detached {
            continue;
        }
        let [height, second, _] = shape.heights.0;
        shape.diameter = shape.child_diameters.0[0].max(height + second);
        let (weight, diameter) = (shape.weight, shape.diameter);
        if at > 0 {
            let above = &mut shapes[parent[at] as usize];
            above.weight += weight;
            above.heights = above.heights.with(height + 1);
            above.child_diameters = above.child_diameters.with(diameter);
        }
    }
    for at in 1..open {
        let (shape, above) = (&shapes[at], &shapes[parent[at] as usize]);
        let own = shape.heights.0[0] + 1;
        let (first, second) = (above.heights.without(own, 0), above.heights.without(own, 1));
        let [longest, next] = Largest([first, second]).with(above.rest.climb).0;
        let depth = above.rest.depth + 1;
        let sibling = above.child_diameters.without(shape.diameter, 0);
        shapes[at].rest = Rest {
            depth,
            climb: longest + 1,
            reach: above.rest.reach.max(depth + first),
            diameter: above.rest.diameter.max(sibling).max(longest + next),
        };
    }
}
