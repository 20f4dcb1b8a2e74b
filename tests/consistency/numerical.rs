//! The schemes for u_x = u^2, u_y = -u^2, stepped in floating point against the solution 1/(y - x + 12).

use crate::example;
use crate::support::solve;

/// The next value on a line, from the last two, the step, and the sign of the right side.
type Advance = fn([f64; 2], f64, f64) -> f64;

fn exact(x: f64, y: f64) -> f64 {
    1.0 / (y - x + 12.0)
}

/// The greatest error on [0, 8] x [0, 8]. The first `known` values in each direction are exact.
fn error(advance: Advance, known: usize, cells: usize) -> f64 {
    let h = 8.0 / cells as f64;
    let mut u = vec![vec![0.0; cells + 1]; cells + 1];
    let mut worst: f64 = 0.0;
    for (i, j) in (0..=cells).flat_map(|i| (0..=cells).map(move |j| (i, j))) {
        let wanted = exact(i as f64 * h, j as f64 * h);
        u[i][j] = match (i < known, j < known) {
            (true, true) => wanted,
            (false, true) => advance([u[i - known][j], u[i - 1][j]], h, 1.0),
            _ => advance([u[i][j - known], u[i][j - 1]], h, -1.0),
        };
        worst = worst.max((u[i][j] - wanted).abs());
    }
    worst
}

#[test]
fn halving_the_step_shows_the_certified_orders() {
    let schemes: [(&str, usize, Advance); 3] = [
        // Explicit in x. In y it is implicit, and the root near the last value is taken.
        ("quadratic-first-order", 1, |[_, u], h, sign| {
            if sign > 0.0 { u + h * u * u } else { 2.0 * u / (1.0 + (1.0 + 4.0 * h * u).sqrt()) }
        }),
        ("quadratic-second-order", 2, |[before, u], h, sign| before + sign * 2.0 * h * u * u),
        ("quadratic-fourth-order", 2, |[before, u], h, sign| before + sign * 2.0 * h * (u * u + h * h * u.powi(4))),
    ];
    for (name, known, advance) in schemes {
        let certified = solve(&example(name), &["consistency"]).json()["order"].as_f64().unwrap();
        let measured = (error(advance, known, 160) / error(advance, known, 320)).log2();
        assert!((measured - certified).abs() < 0.05, "{name}: measured {measured}, certified {certified}");
    }
}
