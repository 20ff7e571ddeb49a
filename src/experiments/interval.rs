//! A mean and its 95% confidence interval, by Student's t.

use std::f64::consts::FRAC_PI_2;

use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Estimate {
    pub mean: f64,
    /// Half the interval's width: `t * s / sqrt(rounds)`. One round gives none.
    pub ci95: Option<f64>,
    pub samples: Vec<f64>,
}

impl Estimate {
    /// There must be at least one sample.
    pub fn new(samples: Vec<f64>) -> Self {
        let n = samples.len() as f64;
        let mean = samples.iter().sum::<f64>() / n;
        let squares: f64 = samples.iter().map(|sample| (sample - mean) * (sample - mean)).sum();
        let ci95 = (n > 1.0).then(|| student(samples.len() - 1) * (squares / (n - 1.0) / n).sqrt());
        Self { mean, ci95, samples }
    }
}

/// The `t` that `|T|` stays below with probability 0.95, for these degrees of freedom.
///
/// With `t = sqrt(freedom) * tan(angle)`, the angle's density is proportional to `cos^(freedom - 1)`.
/// The angle below which 95% of its integral lies is found by bisection.
fn student(freedom: usize) -> f64 {
    /// More than the 53 bits of an `f64` need.
    const BISECTIONS: usize = 60;
    let integral = |angle: f64| integral_of_cosine_power(freedom - 1, angle);
    let wanted = 0.95 * integral(FRAC_PI_2);
    let mut low = 0.0;
    let mut high = FRAC_PI_2;
    for _ in 0..BISECTIONS {
        let middle = (low + high) / 2.0;
        if integral(middle) < wanted {
            low = middle;
        } else {
            high = middle;
        }
    }
    (freedom as f64).sqrt() * libm::tan(low)
}

/// The integral of `cos^exponent` from 0 to `angle`, by the reduction formula
/// `I(k) = (sin * cos^(k - 1) + (k - 1) * I(k - 2)) / k`.
fn integral_of_cosine_power(exponent: usize, angle: f64) -> f64 {
    let (sin, cos) = libm::sincos(angle);
    let is_odd = exponent % 2 == 1;
    let mut integral = if is_odd { sin } else { angle };
    let mut cos_power = if is_odd { cos * cos } else { cos };
    for k in (2 + exponent % 2..=exponent).step_by(2) {
        integral = (sin * cos_power + (k - 1) as f64 * integral) / k as f64;
        cos_power *= cos * cos;
    }
    integral
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn t_is_as_the_printed_tables_have_it() {
        for (freedom, t) in [
            (1, 12.706),
            (2, 4.303),
            (3, 3.182),
            (4, 2.776),
            (9, 2.262),
            (29, 2.045),
            (100, 1.984),
            (999, 1.962),
        ] {
            assert!((student(freedom) - t).abs() < 0.0005, "{freedom}: {}", student(freedom));
        }
    }

    /// The samples 1 to n have the mean (n + 1) / 2 and the variance n (n + 1) / 12.
    #[test]
    fn intervals_match_worked_examples() {
        for (rounds, mean, half_width) in
            [(2, 1.5, 6.353), (3, 2.0, 2.484), (5, 3.0, 1.963), (10, 5.5, 2.166), (30, 15.5, 3.287)]
        {
            let estimate = Estimate::new((1..=rounds).map(f64::from).collect());
            assert_eq!(estimate.mean, mean);
            assert!((estimate.ci95.unwrap() - half_width).abs() < 0.0005, "{rounds}: {estimate:?}");
        }
        assert_eq!(Estimate::new(vec![7.0]).ci95, None);
    }
}
