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

/// The `t` that `|T|` stays below with probability 0.95.
///
/// With `t = sqrt(freedom) * tan(angle)`, the angle's density is proportional to
/// `cos^(freedom - 1)`, whose integral follows from integrating by parts. Bisection does the rest.
fn student(freedom: usize) -> f64 {
    let integral = |angle: f64| {
        let (sin, cos) = libm::sincos(angle);
        let odd = freedom.is_multiple_of(2);
        let (mut sum, mut power) = if odd { (sin, cos * cos) } else { (angle, cos) };
        for k in (2 + usize::from(odd)..freedom).step_by(2) {
            sum = (sin * power + (k - 1) as f64 * sum) / k as f64;
            power *= cos * cos;
        }
        sum
    };
    let (mut low, mut high) = (0.0, FRAC_PI_2);
    let wanted = 0.95 * integral(high);
    for _ in 0..60 {
        let middle = (low + high) / 2.0;
        *(if integral(middle) < wanted { &mut low } else { &mut high }) = middle;
    }
    (freedom as f64).sqrt() * libm::tan(low)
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
