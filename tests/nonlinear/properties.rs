//! Random small systems, against brute force on a grid of integers.

use serde_json::Value;

use crate::support::evaluate::{Point, draw, residue};
use crate::support::{run, solve};

const NAMES: [&str; 3] = ["x", "y", "z"];

/// Choices that depend on the seed alone.
struct Choices(u64, u64);

impl Choices {
    fn below(&mut self, bound: usize) -> usize {
        self.1 += 1;
        draw((self.0, self.1)) as usize % bound
    }

    fn summand(&mut self, terms: &[&str]) -> String {
        let number = ["1", "(-1)", "2", "1"][self.below(4)];
        let factors = (0..self.below(3)).map(|_| format!("*{}", terms[self.below(terms.len())]));
        number.to_owned() + &factors.collect::<String>()
    }

    fn polynomial(&mut self, terms: &[&str]) -> String {
        format!("({})", (0..2 + self.below(2)).map(|_| self.summand(terms)).collect::<Vec<_>>().join(" + "))
    }
}

fn holds(point: &Point, equations: &[String], inequations: &[String]) -> bool {
    equations.iter().all(|own| point.value(own) == 0) && inequations.iter().all(|own| point.value(own) != 0)
}

fn texts(list: &Value) -> Vec<String> {
    serde_json::from_value(list.clone()).unwrap()
}

fn file(header: &str, equations: &[String], inequations: &[String]) -> String {
    let lines = equations.iter().map(|own| format!("{own} = 0\n"));
    header.to_owned() + &lines.chain(inequations.iter().map(|own| format!("{own} != 0\n"))).collect::<String>()
}

#[test]
fn each_solution_lies_in_exactly_one_component_and_no_other_point_does() {
    let mut solutions = 0;
    for seed in 0..80 {
        let mut choices = Choices(seed, 0);
        let mut equations = vec![format!("{}*{}", choices.polynomial(&NAMES), choices.summand(&NAMES))];
        equations.extend((0..choices.below(2)).map(|_| choices.polynomial(&NAMES)));
        let inequations: Vec<_> = (0..choices.below(3)).map(|_| choices.polynomial(&NAMES)).collect();
        let problem = file("functions x, y, z\n", &equations, &inequations);
        let answer = solve(&problem, &["decompose"]).json();
        let components = answer["components"].as_array().unwrap().iter();
        let components: Vec<_> = components.map(|own| (texts(&own["equations"]), texts(&own["inequations"]))).collect();
        for index in 0..125 {
            let values = [index % 5, index / 5 % 5, index / 25].map(|value| residue(value - 2));
            let point = Point { fixed: NAMES.map(String::from).into_iter().zip(values).collect(), ..Point::default() };
            let expected = usize::from(holds(&point, &equations, &inequations));
            let found = components.iter().filter(|(zero, nonzero)| holds(&point, zero, nonzero)).count();
            assert_eq!(found, expected, "at {:?} for\n{problem}", point.fixed);
            solutions += expected;
        }
    }
    assert!(solutions > 500, "only {solutions} solutions were tried");
}

/// An equation is planted with a power, and for shifts also shifted. A constant solution is planted too, and refutes
/// whatever is not zero on it.
#[test]
fn planted_consequences_are_proved_and_planted_solutions_refute() {
    let kinds: [(&[&str], &str); 2] =
        [(&["y", "z", "y(n+1)", "z(n+1)"], "S(n)"), (&["y", "z", "diff(y, n)", "diff(z, n)"], "D(n)")];
    for (seed, (terms, operator)) in (0..40).zip(kinds.iter().cycle()) {
        let mut choices = Choices(seed, 1000);
        // Each of these vanishes for y = z = 0.
        let [first, second] = [2, 3].map(|term| format!("({} + y*{})", terms[term], choices.summand(&terms[..2])));
        let hidden = if *operator == "S(n)" { format!("S(n)({first})^2") } else { format!("{first}^2") };
        let problem = file("variables n\nfunctions y, z\n", &[hidden, second.clone()], &[]);
        let consequence = format!("{}*{operator}({first}) + {second}", choices.polynomial(terms));
        assert_eq!(
            run(&problem, &["follows", &consequence]).json()["verdict"],
            "proved",
            "{consequence} from\n{problem}"
        );
        let other = format!("{consequence} + z + 1");
        assert_eq!(run(&problem, &["follows", &other]).json()["verdict"], "refuted", "{other} from\n{problem}");
    }
}

/// The n-th roots of unity have as many irreducible chains as there are pairs of an order and a unit modulo it: n.
#[test]
fn the_shift_acts_on_roots_of_unity_by_each_unit() {
    for order in [2, 3, 4, 5, 6, 8, 12] {
        let answer = solve(&format!("variables n\ny(n)^{order} = 1"), &["decompose", "--method", "ritt-wu"]).json();
        assert_eq!(answer["count"], order);
    }
}

/// The shift fixes some square roots and negates a further one, which is possible unless it is in their field.
#[test]
fn factoring_over_towers_agrees_with_the_squares_among_the_integers() {
    for (a, b, c) in [(2, 3, 6), (2, 3, 5), (2, 3, 24), (5, 7, 140), (5, 7, 70), (-1, 2, -2), (-1, 2, 3), (6, 10, 15)] {
        let is_square = |value: i64| value >= 0 && value.isqrt().pow(2) == value;
        let is_in_field = [1, a, b, a * b].iter().any(|factor| is_square(factor * c));
        let problem = format!(
            "variables n\nfunctions w, v, u\nu^2 = {a}\nv^2 = {b}\nw^2 = {c}\nu(n+1) = u\nv(n+1) = v\nw(n+1) = -w"
        );
        let answer = solve(&problem, &["decompose", "--method", "ritt-wu"]).json();
        assert_eq!(answer["count"], usize::from(!is_in_field), "{problem}");
    }
}
