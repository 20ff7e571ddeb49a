//! Where nodes are drawn.
