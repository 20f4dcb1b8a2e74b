//! Lemmas that break one side condition each. Most stand beside the honest lemma that they nearly are.

use sigmacert_check::format::Deduction::{Derive, Factor, Hypothesis, Instance, Peel, Rewrite, Root, Unfold};
use sigmacert_check::format::Sign::{Any, Nonnegative, Nonzero, Positive, Zero};
use sigmacert_check::format::{Affine, Argument, Expr, Fold};

use crate::building::{Forgery, at, direct, induction, minus, n, number, raised, term, times};

const NOT_SHOWN: &str = "the fact is not shown";

/// `a` is 1, 2, 4, ..., and fact 0 says that its terms have values.
fn doubling() -> Forgery {
    Forgery::of("parameters p; a(n+1) = 2*a(n); a(0) = 1; claim 0 = 0")
}

fn index(offset: i64) -> Expr {
    Expr::Index(n(offset))
}

fn power(base: i64, exponent: Affine) -> Expr {
    Expr::Power(Box::new(number(base)), exponent)
}

#[test]
fn a_base_case_left_out() {
    let step = |distance| {
        direct(&[
            Hypothesis(0, distance),
            Unfold(term(1), times(number(2), term(0))),
            Derive(times(number(2), Expr::Entry(0))),
        ])
    };
    let closed_form = |factor| minus(term(0), times(number(factor), power(2, n(0))));
    doubling().with(1, closed_form(1), Zero, induction(1, step(1))).accepted();
    doubling().with(1, closed_form(3), Zero, induction(1, step(1))).refused("base case 1: the fact is not shown");
    doubling().with(1, closed_form(3), Zero, induction(0, step(1))).refused("reaches below the base cases");
    doubling().with(1, closed_form(1), Zero, induction(1, step(2))).refused("reaches below the base cases");
    let only_at_two = times(Expr::Binomial(n(0), at(2)), Expr::Binomial(at(2), n(0)));
    doubling().with(1, only_at_two, Zero, induction(3, direct(&[]))).refused("base case 3: the fact is not shown");
}

#[test]
fn hypotheses_stay_in_their_step() {
    let from = |argument| doubling().with(1, index(0), Zero, argument);
    from(induction(1, direct(&[Hypothesis(0, 0)]))).refused("the hypothesis is the goal itself");
    from(induction(1, direct(&[Hypothesis(1, 1)]))).refused("no fact of the theorem");
    from(induction(1, direct(&[Hypothesis(0, 1)]))).refused(NOT_SHOWN);
    from(direct(&[Hypothesis(0, 1)])).refused("this is no induction step");
    let bases = vec![direct(&[]), direct(&[Hypothesis(0, 1)])];
    from(Argument::Induction { step: Box::new(direct(&[])), bases, index: 0 }).refused("this is no induction step");
    from(Argument::Induction { step: Box::new(direct(&[])), bases: Vec::new(), index: 1 }).refused("not declared");
    from(direct(&[Instance(doubling().facts(), vec![n(0)])])).refused("not yet proved");
    from(direct(&[Derive(Expr::Entry(0))])).refused("entry that is not available");
    doubling().deriving(Expr::Entry(0), Zero, &[Derive(number(0))]).refused("outside its derivation");
}

#[test]
fn a_hypothesis_does_not_outlive_a_change_of_index() {
    // A case or an inner base has other values for the indices, at which the step's count of base cases may not hold.
    let used = || Box::new(direct(&[Hypothesis(0, 1)]));
    let cases = Argument::Order(0, 1, used(), used());
    let inner = Argument::Induction { step: Box::new(direct(&[])), bases: vec![*used()], index: 0 };
    for step in [cases, inner] {
        doubling().with(2, number(0), Zero, induction(1, step)).refused("this is no induction step");
    }
}

#[test]
fn powers_and_factors_come_off() {
    let base = Forgery::of("a(n+1) = a(n); a(0) = 0; b(n+1) = b(n); b(0) = 1; claim a(n)^2 = 0 for n >= 0");
    let (square, b) = (Instance(base.facts() - 1, vec![n(0)]), |offset| Expr::Term(1, n(offset)));
    base.deriving(term(0), Zero, std::slice::from_ref(&square)).refused(NOT_SHOWN);
    base.deriving(term(0), Zero, &[square, Root(term(0), 2)]).accepted();
    let step = direct(&[Hypothesis(0, 1), Unfold(b(1), b(0))]);
    let base = base.with(1, times(number(2), b(0)), Nonzero, induction(1, step));
    let doubled = Instance(base.facts() - 1, vec![n(0)]);
    base.deriving(b(0), Nonzero, std::slice::from_ref(&doubled)).refused(NOT_SHOWN);
    base.deriving(b(0), Nonzero, &[doubled, Factor(b(0), number(2))]).accepted();
}

#[test]
fn an_integer_root_skipped() {
    let inverse = |bases| doubling().with(1, raised(index(-5), -1), Any, induction(bases, direct(&[])));
    inverse(5).refused("a divisor is not known to be nonzero");
    inverse(6).refused("base case 6: a divisor is zero");
    doubling().deriving(raised(Expr::Index(Affine(-5, vec![2])), -1), Any, &[]).accepted();
    doubling().deriving(raised(Expr::Index(Affine(-6, vec![2])), -1), Any, &[]).refused("not known to be nonzero");

    // Without its given value, a(6) is free, and no number of base cases makes the rule apply there.
    let singular = Forgery::of("(n-5)*a(n+1) = (n-5)*a(n); a(0) = 0; a(6) = 0; claim a(n) = 0 for n >= 0");
    let unfolded =
        |bases: i64| induction(bases as usize, direct(&[Hypothesis(0, 1), Unfold(term(bases), term(bases - 1))]));
    singular.refuses("a leading coefficient is not known to be nonzero", |statement, proof| {
        statement.sequences[0].values.pop();
        proof.lemmas[0].cases[0] = unfolded(6);
    });
    singular.refuses("a leading coefficient is not known to be nonzero", |statement, proof| {
        statement.sequences[0].values.pop();
        proof.values.push((Expr::Term(0, at(6)), number(0)));
    });
    singular.refuses("where a value may be given", |_, proof| proof.lemmas[0].cases[0] = unfolded(6));
}

#[test]
fn a_lemma_used_below_its_first_index() {
    let mut base = doubling();
    let positive = base.facts();
    base = base.deriving(index(0), Positive, &[]);
    base.refused(NOT_SHOWN);
    base.proof.lemmas.last_mut().unwrap().range = vec![Some(at(1))];
    base.deriving(index(1), Positive, &[Instance(positive, vec![n(1)])]).accepted();
    base.deriving(index(0), Positive, &[Instance(positive, vec![n(0)])]).refused("outside its range");
    base.deriving(index(0), Any, &[Instance(positive, vec![Affine(9, vec![-1])])]).refused("outside its range");
    base.deriving(index(0), Any, &[Instance(positive, Vec::new())]).refused("not one value for each index");
    base.deriving(index(0), Any, &[Instance(positive, vec![Affine(1, vec![0, 1])])]).refused("not declared");
}

#[test]
fn a_rule_valid_only_in_fields() {
    // a is 0, 2, 0, 2, ...: its product with its shift is zero, and neither factor is.
    let base = Forgery::of("a(n+1) = 2 - a(n); a(0) = 0; claim a(n)*a(n+1) = 0 for n >= 0");
    let product = Instance(base.facts() - 1, vec![n(0)]);
    let cancelled = Derive(times(Expr::Entry(0), raised(term(1), -1)));
    base.deriving(times(term(0), term(1)), Zero, std::slice::from_ref(&product)).accepted();
    base.deriving(term(0), Zero, &[product.clone(), cancelled]).refused("a divisor is not known to be nonzero");
    base.deriving(term(0), Zero, &[product.clone(), Root(term(0), 2)]).refused("power is not known to be zero");
    base.deriving(term(0), Nonzero, &[product.clone(), Factor(term(0), term(1))]).refused("product is not known");
    base.deriving(term(0), Zero, &[product, Rewrite(term(0), number(0))]).refused("not known to be equal");
}

#[test]
fn a_term_has_only_the_value_that_its_rule_gives() {
    let (base, known) = (doubling(), Instance(0, vec![n(0)]));
    let twice = || times(number(2), term(0));
    base.deriving(minus(term(1), twice()), Zero, &[known.clone(), Unfold(term(1), twice())]).accepted();
    base.deriving(term(1), Any, &[known.clone(), Unfold(term(1), term(0))]).refused("gives another value");
    base.deriving(term(1), Any, &[Unfold(term(1), twice())]).refused("not known to have a value");
    base.deriving(term(0), Any, &[]).refused("not known to have a value");
    base.deriving(term(-1), Any, &[Unfold(term(-1), number(0))]).refused("before its sequence's start");
    base.deriving(term(1), Any, &[known.clone(), Peel(term(1), twice())]).refused("no definition to unfold");
    base.deriving(term(0), Any, &[known, Unfold(Expr::Term(1, n(1)), twice())]).refused("sequence is not declared");
}

#[test]
fn sums_powers_factorials_and_binomials_keep_to_their_domains() {
    let base = doubling();
    let ones = |low, high| Expr::Fold(Fold::Sum, Box::new(number(1)), low, high);
    base.deriving(ones(n(0), n(0)), Positive, &[Unfold(ones(n(0), n(0)), number(1))]).accepted();
    base.deriving(ones(n(1), n(0)), Zero, &[]).accepted();
    base.deriving(ones(n(0), n(0)), Zero, &[]).refused("not known to have a value");
    let twos = |low, high| Expr::Fold(Fold::Product, Box::new(number(2)), low, high);
    base.deriving(minus(twos(n(1), n(0)), number(1)), Zero, &[]).accepted();
    base.deriving(minus(twos(n(0), n(0)), number(1)), Zero, &[]).refused("not known to have a value");
    let product = times(Expr::Factorial(n(0)), index(1));
    base.deriving(number(0), Any, &[Unfold(Expr::Factorial(n(1)), product.clone())]).accepted();
    base.deriving(number(0), Any, &[Peel(Expr::Factorial(n(1)), product)]).refused("no definition to unfold");
    for take in [Unfold, Peel] {
        base.deriving(ones(n(1), n(0)), Any, &[take(ones(n(1), n(0)), number(1))]).refused("may be empty");
        base.deriving(number(0), Any, &[take(ones(n(0), n(0)), number(2))]).refused("gives another value");
    }
    base.deriving(power(0, n(0)), Any, &[]).accepted();
    base.deriving(power(0, n(0)), Nonzero, &[]).refused(NOT_SHOWN);
    base.deriving(power(0, n(-1)), Any, &[]).refused("exponent that may be negative");
    base.deriving(power(-1, n(0)), Positive, &[]).refused(NOT_SHOWN);
    base.deriving(Expr::Factorial(n(0)), Positive, &[]).accepted();
    base.deriving(Expr::Factorial(n(-1)), Any, &[]).refused("argument may be negative");
    base.deriving(Expr::Factorial(n(0)), Zero, &[Unfold(Expr::Factorial(n(0)), number(0))]).refused("may be negative");
    base.deriving(minus(Expr::Binomial(n(0), at(1)), index(0)), Zero, &[]).accepted();
    base.deriving(minus(Expr::Binomial(n(-1), at(1)), index(-1)), Zero, &[]).refused(NOT_SHOWN);
    base.deriving(Expr::Binomial(at(0), n(1)), Zero, &[]).accepted();
    base.deriving(Expr::Binomial(at(1), n(1)), Zero, &[]).refused(NOT_SHOWN);
    base.deriving(Expr::Binomial(at(5), n(0)), Positive, &[]).refused(NOT_SHOWN);
}

#[test]
fn signs_follow_only_from_the_parts() {
    let (base, p) = (doubling(), || Expr::Parameter(0));
    let known = [Instance(0, vec![n(0)])];
    base.deriving(raised(term(0), 2), Nonnegative, &known).accepted();
    base.deriving(raised(term(0), 2), Positive, &known).refused(NOT_SHOWN);
    base.deriving(raised(term(0), 3), Nonnegative, &known).refused(NOT_SHOWN);
    base.deriving(Expr::Sum(vec![p(), term(0)]), Positive, &known).refused(NOT_SHOWN);
    base.deriving(minus(p(), index(0)), Positive, &[]).accepted();
    base.deriving(minus(times(p(), index(0)), number(1)), Nonnegative, &[]).refused(NOT_SHOWN);
    base.deriving(minus(index(1), raised(index(0), 2)), Nonzero, &[]).refused(NOT_SHOWN);
    base.deriving(Expr::Parameter(1), Any, &[]).refused("parameter is not declared");
}

#[test]
fn cases_cover_the_range() {
    let order = |first, second| Argument::Order(first, second, Box::new(direct(&[])), Box::new(direct(&[])));
    let gap = || Expr::Index(Affine(0, vec![1, -1]));
    doubling().with(2, Expr::Index(Affine(1, vec![2, -2])), Nonzero, order(0, 1)).accepted();
    doubling().with(2, gap(), Nonnegative, order(0, 1)).refused(NOT_SHOWN);
    doubling().with(2, gap(), Nonzero, order(0, 1)).refused(NOT_SHOWN);
    doubling().with(2, gap(), Any, order(0, 0)).refused("compared with itself");
    doubling().with(2, gap(), Any, order(0, 2)).refused("not declared");
    let mut all_integers = doubling().deriving(index(0), Nonnegative, &[]);
    all_integers.proof.lemmas.last_mut().unwrap().range = vec![None];
    all_integers.refused("not one case for each choice of signs");
    all_integers.proof.lemmas.last_mut().unwrap().cases.push(direct(&[]));
    all_integers.refused("case 2: the fact is not shown");
}

#[test]
fn a_small_certificate_cannot_ask_for_much() {
    doubling().deriving(power(3, at(1 << 39)), Any, &[]).refused("more work than a file of this size");
    doubling().deriving(Expr::Factorial(at(1 << 39)), Any, &[]).refused("more work than a file of this size");
    doubling().deriving(Expr::Index(n(i64::MAX)), Any, &[]).refused("an index beyond 2^40");
    doubling().deriving(number(0), Any, &[Derive(Expr::Index(Affine(0, vec![i64::MIN])))]).refused("beyond 2^40");
    doubling().with(17, number(0), Any, direct(&[])).refused("more than 16 indices");
}

#[test]
fn each_index_has_its_own_symbol_and_its_own_signs() {
    let second = || Expr::Index(Affine(0, vec![0, 1]));
    doubling().with(2, minus(second(), Expr::Parameter(0)), Zero, direct(&[])).refused(NOT_SHOWN);
    doubling().with(2, minus(second(), index(0)), Zero, direct(&[])).refused(NOT_SHOWN);
    let mut all_integers = doubling().with(2, second(), Nonnegative, direct(&[]));
    let lemma = all_integers.proof.lemmas.last_mut().unwrap();
    (lemma.range, lemma.cases) = (vec![None, None], vec![direct(&[]); 4]);
    all_integers.refused("case 3: the fact is not shown");
}

#[test]
fn factorials_and_binomials_have_their_values() {
    let equal = |expr: Expr, value| doubling().deriving(minus(expr, number(value)), Zero, &[]);
    equal(Expr::Factorial(at(3)), 6).accepted();
    equal(Expr::Factorial(at(3)), 3 * 4 * 5).refused(NOT_SHOWN);
    equal(Expr::Binomial(at(5), at(2)), 10).accepted();
    equal(Expr::Binomial(at(5), at(2)), 5 * 4 * 2).refused(NOT_SHOWN);
    let quotient = times(Expr::Factorial(Affine(0, vec![2])), raised(Expr::Factorial(n(0)), -2));
    doubling().deriving(minus(Expr::Binomial(Affine(0, vec![2]), n(0)), quotient), Zero, &[]).accepted();
}

#[test]
fn a_term_that_crosses_from_one_rule_to_the_other() {
    // The indices -1, 2, 5, ... miss both given values.
    let (base, crossing) = (Forgery::of("shifts both; @F; claim 0 = 0"), Expr::Term(0, Affine(-1, vec![3])));
    base.deriving(number(0), Any, &[Unfold(crossing, number(0))]).refused("no one rule covers the term");
}
