//! That a difference chain has a solution, which passivity alone does not show.
//!
//! The prolongations in a finite window of terms are an irreducible tower, and so define a field. Each shift maps the
//! subfield of the inner terms into it. One such map extends to an automorphism of a larger field; several must be
//! endomorphisms already, and commute.

use std::collections::BTreeSet;

use super::chain::Chain;
use super::residues::Residues;
use super::terms::{Term, rank, shifted};
use super::tree::Condition;
use crate::budget::max_monomials;
use crate::format::{Model, Orders, Polynomial};
use crate::kernel::Kernel;
use crate::linear::ranking::Order;
use crate::refusal::{Checked, each, require, within};

const MOST_TERMS: usize = 1 << 10;
const MOST_DEGREE: i32 = 1 << 10;

/// A multiplicative prolongation whose leader lies in the window.
struct Storey<'a> {
    equation: usize,
    operator: Vec<i32>,
    leader: &'a Term,
    polynomial: Polynomial,
}

/// How many more steps a term can take within the window.
fn room(window: &[Orders], term: &Term) -> i64 {
    i64::from(window[term[0].unsigned_abs() as usize].1) - term[1..].iter().map(|&k| i64::from(k)).sum::<i64>()
}

fn terms_of(kernel: Kernel<'_>, order: &Order<'_>, window: &[Orders]) -> Checked<Vec<Vec<i32>>> {
    require(window.len() == kernel.ring.function_count(), "there is not one window for each function")?;
    let variables = kernel.ring.variables.len();
    let root =
        |(function, Orders(least, _)): (i32, &Orders)| [vec![function], vec![i32::from(*least); variables]].concat();
    let (mut pending, mut terms): (Vec<_>, _) = ((0..).zip(window).map(root).collect(), BTreeSet::new());
    while let Some(term) = pending.pop() {
        kernel.budget.spend(term.len())?;
        if room(window, &term) >= 0 && terms.insert(term.clone()) {
            within(terms.len() <= MOST_TERMS, "a window of more than 2^10 terms")?;
            pending.extend((0..variables).map(|variable| shifted(&term, &kernel.along(variable, 1))));
        }
    }
    let mut terms = Vec::from_iter(terms);
    terms.sort_by_cached_key(|term| rank(order, term));
    Ok(terms)
}

/// By Hensel's lemma such a point is the image of a generic zero of an irreducible tower.
fn simple_zero(kernel: Kernel<'_>, tower: &[Storey<'_>], point: &Residues<'_>) -> Checked<()> {
    for Storey { leader, polynomial, .. } in tower {
        require(point.value(polynomial)? == 0, "the point is no zero of the tower")?;
        require(point.value(&kernel.initial(polynomial, leader)?)? != 0, "an initial is zero at the point")?;
        require(point.value(&kernel.partial(polynomial, leader)?)? != 0, "the point is a multiple zero")?;
    }
    Ok(())
}

pub(super) fn verify(chain: &Chain<'_>, order: &Order<'_>, window: &[Orders], model: &Model) -> Checked<()> {
    let (kernel, variables) = (chain.kernel, chain.kernel.ring.variables.len());
    require(!kernel.is_differential(), "only a difference system has a window")?;
    let terms = terms_of(kernel, order, window)?;
    let (mut tower, mut size) = (Vec::new(), 0);
    for leader in &terms {
        let owner = chain.owner(leader)?;
        let is_rational = owner.as_ref().is_some_and(|(equation, _)| chain.equations[*equation].degree == 1);
        // Two steps from each generator stay in the window, so the shifts commute on it.
        require(
            variables == 1 || is_rational || room(window, leader) >= 2,
            "a generator is too near the window's edge",
        )?;
        let Some((equation, operator)) = owner else { continue };
        let polynomial = kernel.image(&operator, chain.equations[equation].polynomial)?;
        size += polynomial.0.iter().map(|(_, coefficient)| coefficient.weight()).sum::<usize>();
        within(size <= max_monomials() && chain.equations[equation].degree <= MOST_DEGREE, "too large a tower")?;
        tower.push(Storey { equation, operator, leader, polynomial });
    }
    let is_storey = |leader: &Term| tower.iter().any(|storey| storey.leader == leader);
    require(chain.equations.iter().all(|link| is_storey(link.leader)), "an equation lies outside the window")?;

    let point = Residues::new(kernel, &terms, &model.point)?;
    simple_zero(kernel, &tower, &point)?;
    each("inequation", &chain.inequations, |link| {
        require(point.value(link.polynomial)? != 0, "it is zero at the point")
    })?;
    let curved: Vec<_> = (0..tower.len()).filter(|&level| chain.equations[tower[level].equation].degree > 1).collect();
    require(
        curved.len() == model.irreducible.len(),
        "there is not one point for each nonlinear equation of the tower",
    )?;
    each("irreducibility", curved.into_iter().zip(&model.irreducible), |(level, point)| {
        let point = Residues::new(kernel, &terms, point)?;
        simple_zero(kernel, &tower[..level], &point)?;
        let image = point.in_term(&tower[level].polynomial, tower[level].leader)?;
        require(point.is_irreducible(&image)?, "the equation does not stay irreducible at the point")
    })?;

    let inner: Vec<_> = tower.iter().filter(|storey| room(window, storey.leader) > 0).collect();
    let mut prolongations = Vec::new();
    for variable in 0..variables {
        let step = kernel.along(variable, 1);
        for Storey { equation, operator, leader, polynomial } in &inner {
            let closed = kernel.terms(polynomial)?.iter().all(|term| room(window, term) > 0);
            require(closed, "an inner equation holds a term at the window's edge")?;
            let initial = kernel.image(&step, &kernel.initial(polynomial, leader)?)?;
            require(point.value(&initial)? != 0, "the shift of an initial is zero at the point")?;
            let further: Vec<_> = operator.iter().zip(&step).map(|(own, more)| own + more).collect();
            prolongations.extend((!chain.is_multiplicative(*equation, &further)).then_some((*equation, further)));
        }
        // The shifted inner terms are as independent as the inner terms, so the shift is injective on their field.
        let unreached =
            terms.iter().filter(|term| term[1 + variable] == window[term[0].unsigned_abs() as usize].0.into());
        let entry = |storey: &Storey<'_>, term| point.value(&kernel.partial(&storey.polynomial, term)?);
        let row = |storey| unreached.clone().map(|term| entry(storey, term)).collect();
        let jacobian = tower.iter().map(row).collect::<Checked<_>>()?;
        require(point.rank(jacobian)? + inner.len() >= tower.len(), "a shift is not shown to be injective")?;
    }
    // Only a polynomial within the window has a value, and a prolongation within it belongs to the tower.
    let usable = |premise: Condition<'_>, operator: &[i32]| match premise {
        Condition::Zero(equation) => point.value(&kernel.image(operator, equation)?).map(|_| true),
        Condition::Nonzero(unit) => Ok(point.value(&kernel.image(operator, unit)?)? != 0),
    };
    chain.reduces("shift of the tower", prolongations, &model.closure, usable)
}
