//! A Gröbner basis of the module that the equations generate.

use super::completeness;
use super::ranking::{Grading, Order};
use super::staircase::Staircase;
use crate::format::{Coefficient, Combination, Lemma, LinearProof, LinearStatement, Polynomial, Product, Step};
use crate::kernel::{Kernel, Premise, premises};
use crate::refusal::{Checked, each, lookup, require};

/// Only [`Basis::establish`] makes one.
pub(super) struct Basis<'a> {
    pub kernel: Kernel<'a>,
    /// With a grading, the order of its first block.
    pub order: Order<'a>,
    pub grading: Grading,
    pub equations: Vec<&'a Polynomial>,
    pub elements: Vec<&'a Polynomial>,
    pub leaders: Vec<&'a Product>,
    pub staircase: Staircase<'a>,
    /// Every coefficient that the argument so far has needed to be nonzero.
    pub pivots: Vec<&'a Coefficient>,
    /// Polynomials that have been shown to lie in the module.
    pub facts: Vec<&'a Polynomial>,
}

/// In a module a cofactor is a coefficient: multiplying by a term would leave it.
pub(super) fn admit_steps<'s>(steps: impl IntoIterator<Item = &'s Step>) -> Checked<()> {
    require(steps.into_iter().all(|Step(.., product)| product.is_empty()), "a cofactor holds a term")
}

impl<'a> Basis<'a> {
    pub fn establish(
        kernel: Kernel<'a>,
        statement: &'a LinearStatement,
        proof: &'a LinearProof,
        order: Order<'a>,
        grading: Grading,
    ) -> Checked<Self> {
        let equations = each("equation", &statement.equations, |equation| {
            kernel.ring.admit(equation)?;
            require(equation.0.iter().all(|(product, _)| kernel.ring.is_linear(product)), "it is not linear")?;
            Ok(equation)
        })?;

        // The basis lies in the module. A lemma sees only the facts before it, and is linear because they are.
        let mut facts = equations.clone();
        facts.extend(each("lemma", &proof.lemmas, |lemma| kernel.ring.admit(&lemma.fact).map(|()| &lemma.fact))?);
        let known = premises(&facts);
        let mut pivots = kernel.each_apart("lemma", proof.lemmas.len(), |kernel, index| {
            let (earlier, Lemma { fact, reason }) = (&known[..equations.len() + index], &proof.lemmas[index]);
            module_identity(kernel, fact, reason, earlier)
        })?;
        let elements = each("basis element", &proof.basis, |&fact| lookup(&facts, fact, "it is no fact").copied())?;

        let mut orders = vec![order; grading.0.len().max(1)];
        for (order, block) in orders.iter_mut().zip(&grading.0) {
            order.favoured.clone_from(block);
        }
        let mut leaders: Vec<Vec<&Product>> = Vec::new();
        for order in &orders {
            kernel.budget.spend(elements.iter().map(|element| 4 * element.0.len()).sum())?;
            let leading = each("basis element", &elements, |element| order.leading(element))?;
            pivots.extend(leading.iter().map(|(_, coefficient)| coefficient));
            leaders.push(leading.into_iter().map(|(product, _)| product).collect());
        }
        let staircase = Staircase::new(&leaders[0]);

        if staircase.is_everything() {
            // The equations imply 1 = 0, and there is nothing more to show.
            let bare = elements.len() == 1 && proof.inputs.is_empty() && proof.pairs.is_empty();
            require(bare, "an inconsistent system's basis is not just a constant")?;
        } else {
            // The module lies in the basis's module.
            require(proof.inputs.len() == equations.len(), "not every equation is written over the basis")?;
            let members = premises(&elements);
            pivots.extend(each("input", equations.iter().zip(&proof.inputs), |(equation, reason)| {
                module_identity(kernel, equation, reason, &members)
            })?);
            require(proof.pairs.len() == orders.len(), "there is not one list of S-pairs for each order")?;
            for ((order, leaders), pairs) in orders.iter().zip(&leaders).zip(&proof.pairs) {
                completeness::verify(kernel, order, &grading, &elements, leaders, pairs)?;
                pivots.extend(pairs.iter().map(|pair| &pair.left.2));
            }
        }
        let (order, leaders) = (orders.swap_remove(0), leaders.swap_remove(0));
        Ok(Self { kernel, order, grading, equations, elements, leaders, staircase, pivots, facts })
    }
}

/// The kernel rule in a module. Any nonzero coefficient may be cancelled; the one that was is returned.
pub(super) fn module_identity<'a>(
    kernel: Kernel<'_>,
    fact: &Polynomial,
    reason: &'a Combination,
    premises: &[Premise<'_>],
) -> Checked<&'a Coefficient> {
    admit_steps(&reason.steps)?;
    kernel.identity(fact, reason, premises)?;
    Ok(&reason.multiplier)
}
