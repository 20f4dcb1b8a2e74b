//! The pictures show what was verified.

use crate::samples::HEAT_SCHEME;
use crate::{assert_holds, between, certificate, written};

fn figure(problem: &str, words: &[&str], caption: &str) -> String {
    let page = written(&certificate(problem, words), "html");
    let found = page.split("<figure>").skip(1).find(|figure| figure.contains(caption));
    found.unwrap_or_else(|| panic!("no {caption} in {page}")).split("</figure>").next().unwrap().to_owned()
}

/// The discs, as the ranks of their coordinates among all the discs', counted from the lower left.
fn discs(figure: &str) -> Vec<(usize, usize)> {
    let number = |line: &str, key: &str| {
        (between(line, &format!("{key}=\""), "\"").parse::<f64>().unwrap() * 10.0).round() as i64
    };
    let lines = figure.lines().filter(|line| line.contains("r=\"2.7\""));
    let (xs, ys): (Vec<_>, Vec<_>) = lines.map(|line| (number(line, "cx"), -number(line, "cy"))).unzip();
    let rank = |all: &[i64], own: i64| {
        all.iter().filter(|other| **other < own).collect::<std::collections::BTreeSet<_>>().len()
    };
    let mut discs: Vec<_> = xs.iter().zip(&ys).map(|(&x, &y)| (rank(&xs, x), rank(&ys, y))).collect();
    discs.sort_unstable();
    discs
}

#[test]
fn a_stencil_has_time_upwards() {
    assert_eq!(discs(&figure(HEAT_SCHEME, &["consistency"], "stencil")), [(0, 0), (1, 0), (1, 1), (2, 0)]);
}

#[test]
fn a_stencil_in_more_dimensions_has_a_panel_for_each_time() {
    let wave = "u(t+1, x, y) + u(t-1, x, y) = u(t, x+1, y) + u(t, x-1, y) + u(t, x, y+1) + u(t, x, y-1)";
    let stencil = figure(&format!("shifts both; {wave}"), &["basis"], "stencil");
    assert_eq!(stencil.split("<svg").skip(1).map(|panel| discs(panel).len()).collect::<Vec<_>>(), [1, 4, 1]);
}

#[test]
fn the_staircase_leaves_the_masters() {
    let problem = "variables x, y; u(x+3, y) = 0; u(x+1, y+1) = 0; u(x, y+2) = 0";
    for command in ["basis", "masters"] {
        assert_eq!(discs(&figure(problem, &[command], "staircase")), [(0, 0), (0, 1), (1, 0), (2, 0)]);
    }
    let struck = figure(&format!("{problem}; vanishes u(x, y+j) for j"), &["masters"], "staircase");
    assert_eq!(discs(&struck), [(0, 0), (1, 0)]);
}

#[test]
fn the_staircase_follows_the_ranking() {
    let equation = "u(x+1, y) = u(x, y+2)";
    let masters =
        |ranking| discs(&figure(&format!("variables x, y; ranking {ranking}; {equation}"), &["basis"], "staircase"));
    assert!(masters("orderly").iter().all(|(_, y)| *y < 2) && masters("orderly").contains(&(4, 1)));
    assert_eq!(masters("lex"), [(0, 0), (0, 1), (0, 2), (0, 3), (0, 4)]);
}

#[test]
fn the_counted_points_are_as_many_as_the_strength() {
    let diffusion = "variables x, t; diff(u, t) = diff(u, x, x)";
    // The strengths are 2r + 1 and 5r, and the pictures are for r = 3.
    for (words, count) in [(&["strength"][..], 7), (&["strength", "--scheme", "forward"], 15)] {
        let staircase = figure(diffusion, words, "staircase");
        assert_holds(
            &staircase,
            &format!(
                "the {count} free values that are counted for <math><mi>r</mi><mo form=\"infix\">=</mo><mn>3</mn>"
            ),
        );
        assert_eq!(discs(&staircase).len(), count);
    }
    // The sums x + y take 13 values for |x|, |y| <= 3.
    let graded = figure("u(x+1, y) = u(x, y+1)", &["strength", "--partition", "x;y"], "staircase");
    assert_eq!(discs(&graded).len(), 13);
}

#[test]
fn each_system_has_its_curve() {
    let curves = figure("diff(u, t) = diff(u, x, x)", &["compare", "--scheme", "forward,symmetric"], "The strength");
    let thick: Vec<_> = curves.lines().filter(|line| line.contains("stroke-width=\"1\"")).collect();
    let heights = |line: &str| {
        let all: Vec<f64> = between(line, "points=\"", "\"")
            .split(' ')
            .map(|point| point.split_once(',').unwrap().1.parse().unwrap())
            .collect();
        all[0] - all[7]
    };
    // From r = 0 to 7 the strengths 5r and 8r - 4 rise from 1 to 35 and to 52.
    let [.., forward, symmetric] = thick[..] else { panic!("{curves}") };
    assert!((heights(forward) / heights(symmetric) - 34.0 / 51.0).abs() < 0.01);
}

#[test]
fn the_tree_of_cases_ends_in_every_component() {
    let tree = figure(
        "variables x; functions u; u*(u - 1)*diff(u, x) = 0; u*(diff(u, x) - u + 1) = 0",
        &["decompose"],
        "tree of cases",
    );
    assert_eq!([1, 2, 3].map(|number| tree.matches(&format!(">component {number}<")).count()), [1, 1, 0]);
    assert!(tree.contains("<li>"));
}
