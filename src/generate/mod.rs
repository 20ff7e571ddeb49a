//! Seeded networks and endpoints.
