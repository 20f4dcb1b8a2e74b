//! Conclusions that list elements of the module: bases in their three forms, and the results of elimination.

use super::basis::{Basis, module_identity};
use super::ranking::term;
use super::staircase::Staircase;
use super::{janet, wording};
use crate::format::{Combination, Form, Polynomial, Product};
use crate::kernel::premises;
use crate::refusal::{Checked, each, require};
use crate::report::{Json, Report};

/// Checks that the elements lie in the module, ascend, have irreducible tails, and that their leaders divide each of
/// the `owed` ones. Returns their leaders.
fn reduced<'a>(
    basis: &mut Basis<'a>,
    elements: &'a [Polynomial],
    facts: &[usize],
    owed: &[&Product],
) -> Checked<Vec<&'a Product>> {
    require(elements.len() == facts.len(), "there is not one fact for each stated element")?;
    let leaders = each("stated element", elements.iter().zip(facts), |(element, &fact)| {
        require(basis.facts.get(fact) == Some(&element), "it is not the fact that was derived")?;
        let (leader, coefficient) = basis.order.leading(element)?;
        for (product, _) in element.0.iter().filter(|(product, _)| product != leader) {
            require(basis.staircase.divisors(product, basis.kernel)? == 0, "its tail is reducible")?;
        }
        basis.pivots.push(coefficient);
        Ok(leader)
    })?;
    let ascending = leaders.is_sorted_by(|a, b| basis.order.key_of(a) < basis.order.key_of(b));
    require(ascending, "the stated elements' leaders do not strictly ascend")?;
    let stated = Staircase::new(&leaders);
    for leader in owed {
        let shown = basis.kernel.ring.show_product(leader);
        require(stated.divisors(leader, basis.kernel)? > 0, &format!("no stated element accounts for {shown}"))?;
    }
    Ok(leaders)
}

fn minimal(basis: &Basis<'_>, leaders: &[&Product]) -> Checked<()> {
    let stated = Staircase::new(leaders);
    let alone =
        |leader: &&Product| require(stated.divisors(leader, basis.kernel)? == 1, "another's leader divides its own");
    each("stated element", leaders, alone).map(drop)
}

/// Prints the elements, each with a remark, under the JSON key `key`.
fn show(
    basis: &Basis<'_>,
    key: &str,
    elements: &[Polynomial],
    leaders: &[&Product],
    remarks: &[String],
    report: &mut Report,
) {
    let shown: Vec<_> = elements.iter().map(|element| wording::polynomial(basis, element)).collect();
    let remarks = remarks.iter().map(|remark| format!("    # {remark}")).chain(std::iter::repeat(String::new()));
    report.list(shown.iter().zip(remarks).map(|(element, remark)| format!("{element} = 0{remark}")));
    let leaders: Vec<_> = leaders.iter().map(|leader| basis.kernel.ring.show_product(leader)).collect();
    report.field(key, Json::texts(&shown));
    report.field("leaders", Json::texts(&leaders));
    report.field("size", Json::number(elements.len()));
}

pub(super) fn basis<'a>(
    basis: &mut Basis<'a>,
    form: Form,
    elements: &'a [Polynomial],
    facts: &[usize],
    report: &mut Report,
) -> Checked<()> {
    let leaders = reduced(basis, elements, facts, &basis.leaders.clone())?;
    let mut remarks = Vec::new();
    if form == Form::Groebner || basis.staircase.is_everything() {
        minimal(basis, &leaders)?;
    } else {
        let cones = janet::verify(basis, form, &leaders)?;
        remarks = wording::janet(basis.kernel.ring, form, &leaders, &cones, report);
    }
    let name = match form {
        Form::Groebner => "reduced Groebner",
        Form::Janet => "minimal Janet",
        Form::JanetLike => "minimal Janet-like",
    };
    wording::ranking(basis.kernel.ring, basis.order.ranking, report);
    report.say(format!("The {name} basis, of size {}, with each leader first:", elements.len()));
    show(basis, "basis", elements, &leaders, &remarks, report);
    Ok(())
}

pub(super) fn cofactors<'a>(
    basis: &mut Basis<'a>,
    elements: &[Polynomial],
    cofactors: &'a [Combination],
    report: &mut Report,
) -> Checked<()> {
    require(elements.len() == cofactors.len(), "there are not cofactors for each stated element")?;
    let equations = premises(&basis.equations);
    let shown = each("cofactors of element", elements.iter().zip(cofactors), |(element, reason)| {
        let multiplier = module_identity(basis.kernel, element, reason, &equations)?;
        basis.pivots.push(multiplier);
        Ok(wording::cofactors(basis.kernel.ring, &wording::polynomial(basis, element), reason))
    })?;
    wording::over_equations(shown, report);
    Ok(())
}

/// Where the other functions rank above the kept ones, the basis's elements in the kept ones are a basis of all the
/// consequences in them.
pub(super) fn elimination<'a>(
    basis: &mut Basis<'a>,
    kept: &[usize],
    elements: &'a [Polynomial],
    facts: &[usize],
    report: &mut Report,
) -> Checked<()> {
    let ring = basis.kernel.ring;
    let unknowns = ring.functions.len();
    let listed = kept.is_sorted_by(|a, b| a < b) && kept.iter().all(|&function| function < unknowns);
    require(listed, "the kept functions are not unknown functions in ascending order")?;
    let stays = |function: &usize| *function >= unknowns || kept.binary_search(function).is_ok();
    let (staying, going): (Vec<_>, Vec<_>) = (0..ring.function_count()).partition(stays);
    let block = |&function: &usize| basis.order.blocks[function];
    let separated = going.iter().map(block).max() < Some(staying.iter().map(block).min().unwrap_or(usize::MAX));
    require(separated, "the ranking does not put the other functions above the kept ones")?;
    let in_kept = |leader: &&Product| term(leader).is_none_or(|(function, _)| stays(&function));
    let owed: Vec<_> = basis.leaders.iter().copied().filter(in_kept).collect();
    let leaders = reduced(basis, elements, facts, &owed)?;
    require(leaders.iter().all(in_kept), "a stated element holds a function that is not kept")?;
    minimal(basis, &leaders)?;

    let names: Vec<_> = staying.iter().map(|&function| ring.function_name(function)).collect();
    let (key, title) =
        if kept.is_empty() { ("conditions", "Compatibility conditions") } else { ("basis", "Elimination") };
    wording::ranking(basis.kernel.ring, basis.order.ranking, report);
    report.say(format!("{title}: the reduced Groebner basis of all consequences in ({}) alone:", names.join(", ")));
    show(basis, key, elements, &leaders, &[], report);
    Ok(())
}
