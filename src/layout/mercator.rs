//! The map's coordinates: Mercator's projection at ten units a degree of longitude, with `y`
//! downward. Share links hold moved nodes in them, so they are fixed. A map that crosses the date
//! line has `x` beyond ±1800.

const UNITS_PER_DEGREE: f64 = 10.0;
const HIGHEST_LATITUDE: f64 = 85.0;

/// From (longitude, latitude).
pub fn project([longitude, latitude]: [f64; 2]) -> [f64; 2] {
    let latitude = latitude.clamp(-HIGHEST_LATITUDE, HIGHEST_LATITUDE).to_radians();
    [longitude * UNITS_PER_DEGREE, -libm::asinh(libm::tan(latitude)).to_degrees() * UNITS_PER_DEGREE]
}

/// To (longitude, latitude).
pub fn unproject([x, y]: [f64; 2]) -> [f64; 2] {
    let latitude = libm::atan(libm::sinh((-y / UNITS_PER_DEGREE).to_radians())).to_degrees();
    [(x / UNITS_PER_DEGREE + 180.0).rem_euclid(360.0) - 180.0, latitude]
}
