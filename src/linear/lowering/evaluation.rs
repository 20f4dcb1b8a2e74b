//! Expressions as linear forms.

use dashu_int::IBig;

use super::uses::{Kind, Uses};
use super::{Result, Scheme, work};
use crate::arithmetic::{Fraction, Poly};
use crate::linear::{Form, Term};
use crate::problem::{Equation, Expr, ExprKind, InputError, Problem, Query, Role, Sign, Source, Span};

#[derive(Clone)]
pub(super) enum Value {
    /// A coefficient, or a linear expression in the functions.
    Form(Form),
    /// Held as its image of function 0.
    Operator(Form),
}

pub(super) struct Evaluator<'a> {
    pub problem: &'a Problem,
    pub scheme: Option<Scheme>,
    pub uses: Uses<'a>,
    /// The named operators that have been needed so far.
    pub named: Vec<Option<Form>>,
    /// The text that spans refer to.
    pub source: &'a Source,
    work: u64,
}

const NONLINEAR_HINT: &str = "this command takes linear systems; use `sigmacert decompose` for a nonlinear one";
const SEQUENCE_HINT: &str = "coefficients are rational functions here; `sigmacert prove` takes such sequences";

impl<'a> Evaluator<'a> {
    pub fn new(problem: &'a Problem, scheme: Option<Scheme>) -> Self {
        let named = vec![None; problem.operators.len()];
        Self { problem, scheme, uses: Uses::new(problem), named, source: &problem.source, work: 0 }
    }

    pub fn equation(&mut self, equation: &Equation) -> Result<Form> {
        let (left, right) = (self.side(&equation.left)?, self.side(&equation.right)?);
        self.added(left, right.negated(), equation.span)
    }

    pub fn query(&mut self, query: &'a Query) -> Result<Form> {
        self.define_operators_of(&query.expr)?;
        self.source = &query.source;
        let form = self.form(&query.expr);
        self.source = &self.problem.source;
        form
    }

    fn side(&mut self, expr: &Expr) -> Result<Form> {
        self.define_operators_of(expr)?;
        self.form(expr)
    }

    pub fn error(&self, span: Span, message: impl Into<String>, hint: impl Into<String>) -> InputError {
        self.source.error(span, message, hint)
    }

    pub fn spend(&mut self, work: u64, span: Span) -> Result<()> {
        self.work = self.work.saturating_add(work);
        if self.work > work::ALLOWED {
            let hint = "use lower powers, or let a parameter stand for a large constant";
            return Err(self.error(span, "multiplying this out passes the limit on work", hint));
        }
        Ok(())
    }

    fn form(&mut self, expr: &Expr) -> Result<Form> {
        match self.value(expr)? {
            Value::Form(form) => Ok(form),
            Value::Operator(_) => Err(self.unapplied(expr.span)),
        }
    }

    fn unapplied(&self, span: Span) -> InputError {
        self.error(span, "this operator is not applied to anything", "apply it to a function, as in `(S(x) - 1)(u)`")
    }

    pub fn value(&mut self, expr: &Expr) -> Result<Value> {
        let span = expr.span;
        let symbol = |symbol| Value::Form(Form::constant(Poly::symbol(symbol).into()));
        Ok(match &expr.kind {
            ExprKind::Number { numerator, denominator } => {
                let [above, below] = [numerator, denominator].map(|part| Poly::integer(part.clone()));
                Value::Form(Form::constant(Fraction::new(&above, &below)))
            }
            ExprKind::Variable(variable) => symbol(*variable),
            ExprKind::Parameter(parameter) => symbol(self.problem.variables.len() + parameter),
            ExprKind::Apply { function, arguments } => Value::Form(self.term(*function, arguments, span)?),
            ExprKind::Sum(summands) => self.sum(summands)?,
            ExprKind::Product(factors) => self.product(factors)?,
            ExprKind::Power { base, exponent } => self.power(base, exponent, span)?,
            ExprKind::Diff { operand, variables } => {
                let form = self.form(operand)?;
                Value::Form(
                    variables.iter().try_fold(form, |form, &variable| self.differentiated(&form, variable, span))?,
                )
            }
            ExprKind::Shift(variable) => {
                self.uses.note(*variable, Kind::Shift, self.source, span)?;
                Value::Operator(self.identity().shifted(*variable, 1))
            }
            ExprKind::Derivation(variable) => {
                Value::Operator(self.differentiated(&self.identity(), *variable, span)?)
            }
            ExprKind::Operator(index) => {
                let operator = self.named[*index].clone().expect("operators are defined before their use");
                self.spend(work::of_copy(&operator), span)?;
                Value::Operator(operator)
            }
            ExprKind::Act { operator, operand } => {
                let operator = self.operator(operator)?;
                match self.value(operand)? {
                    Value::Form(form) => Value::Form(self.applied(&operator, &form, span)?),
                    Value::Operator(inner) => Value::Operator(self.applied(&operator, &inner, span)?),
                }
            }
            ExprKind::Bound(_) | ExprKind::Factorial(_) | ExprKind::Binomial { .. } | ExprKind::Fold { .. } => {
                return Err(self.error(span, "this is not a rational function", SEQUENCE_HINT));
            }
        })
    }

    fn term(&mut self, function: usize, arguments: &[Expr], span: Span) -> Result<Form> {
        let variables = &self.problem.variables;
        let hint = || {
            format!(
                "each argument is its variable plus an integer: {}({})",
                self.problem.functions[function],
                variables.join(", ")
            )
        };
        if !arguments.is_empty() && arguments.len() != variables.len() {
            let message = format!(
                "expected one argument for each of the {} variables, found {}",
                variables.len(),
                arguments.len()
            );
            return Err(self.error(span, message, hint()));
        }
        let mut exponents = vec![0; variables.len()];
        for (variable, argument) in arguments.iter().enumerate() {
            let point = self.form(argument)?.as_constant().filter(|point| point.denominator().is_one());
            let Some(shift) = point.and_then(|point| (point.numerator().clone() - Poly::symbol(variable)).as_integer())
            else {
                let message = format!("argument {} is not `{}` plus an integer", variable + 1, variables[variable]);
                return Err(self.error(argument.span, message, hint()));
            };
            exponents[variable] = i32::try_from(shift).unwrap_or(i32::MAX);
            if exponents[variable] != 0 {
                self.uses.note(variable, Kind::Shift, self.source, argument.span)?;
            }
        }
        self.within_reach(Form::term(Term { function, exponents }), span)
    }

    pub fn added(&mut self, mut sum: Form, summand: Form, span: Span) -> Result<Form> {
        self.spend(work::of_sum(&sum, &summand), span)?;
        sum.extend(summand);
        Ok(sum)
    }

    pub fn scaled(&mut self, form: &Form, factor: &Fraction, span: Span) -> Result<Form> {
        self.spend(work::of_scaling(form, factor), span)?;
        Ok(form.scaled(factor))
    }

    fn sum(&mut self, summands: &[(Sign, Expr)]) -> Result<Value> {
        let (mut forms, mut operators, mut first_operator) = (Form::default(), Form::default(), None);
        for (sign, summand) in summands {
            let (total, form) = match self.value(summand)? {
                Value::Form(form) => (&mut forms, form),
                Value::Operator(operator) => {
                    first_operator.get_or_insert(summand.span);
                    (&mut operators, operator)
                }
            };
            let signed = if *sign == Sign::Minus { form.negated() } else { form };
            *total = self.added(std::mem::take(total), signed, summand.span)?;
        }
        let Some(span) = first_operator else { return Ok(Value::Form(forms)) };
        let constant = forms.as_constant().ok_or_else(|| self.unapplied(span))?;
        Ok(Value::Operator(self.added(operators, self.identity().scaled(&constant), span)?))
    }

    fn product(&mut self, factors: &[(Role, Expr)]) -> Result<Value> {
        let mut product = Value::Form(Form::constant(Fraction::integer(1)));
        for (role, factor) in factors {
            let (value, span) = (self.value(factor)?, factors[0].1.span.to(factor.span));
            product = match role {
                Role::Factor => self.times(product, value, span)?,
                // A quotient divides the result, so that `(S(x) - 1)/x` is what it looks like.
                Role::Divisor => self.times(Value::Form(self.reciprocal(&value, factor.span)?), product, span)?,
            };
        }
        Ok(product)
    }

    fn times(&mut self, left: Value, right: Value, span: Span) -> Result<Value> {
        Ok(match (left, right) {
            (Value::Form(left), Value::Form(right)) => Value::Form(match (left.as_constant(), right.as_constant()) {
                (Some(factor), _) => self.scaled(&right, &factor, span)?,
                (_, Some(factor)) => self.scaled(&left, &factor, span)?,
                _ => return Err(self.error(span, "this product of functions is not linear", NONLINEAR_HINT)),
            }),
            (Value::Form(left), Value::Operator(right)) => {
                let hint = "an operator stands to the left of what it acts on";
                let factor =
                    left.as_constant().ok_or_else(|| self.error(span, "a function times an operator", hint))?;
                Value::Operator(self.scaled(&right, &factor, span)?)
            }
            (Value::Operator(left), Value::Form(right)) => match right.as_constant() {
                Some(factor) => Value::Operator(self.applied(&left, &self.identity().scaled(&factor), span)?),
                None => Value::Form(self.applied(&left, &right, span)?),
            },
            (Value::Operator(left), Value::Operator(right)) => Value::Operator(self.applied(&left, &right, span)?),
        })
    }

    fn reciprocal(&self, value: &Value, span: Span) -> Result<Form> {
        let Value::Form(form) = value else {
            return Err(self.error(span, "division by an operator", "write the inverse of a shift as `S(x)^-1`"));
        };
        let constant = form
            .as_constant()
            .ok_or_else(|| self.error(span, "division by a function is not linear", NONLINEAR_HINT))?;
        let inverse = constant
            .inverse()
            .ok_or_else(|| self.error(span, "division by zero", "this divisor is identically zero"))?;
        Ok(Form::constant(inverse))
    }

    fn power(&mut self, base: &Expr, exponent: &Expr, span: Span) -> Result<Value> {
        let constant = self.form(exponent)?.as_constant().filter(|constant| constant.denominator().is_one());
        let Some(count) = constant.and_then(|constant| constant.numerator().as_integer()) else {
            return Err(self.error(exponent.span, "this exponent is not an integer", SEQUENCE_HINT));
        };
        let backward = count < IBig::ZERO;
        let count = i32::try_from(count)
            .map_err(|_| self.error(exponent.span, "this exponent is beyond 32 bits", "use a lower power"))?;
        let base = match self.value(base)? {
            Value::Form(form) if count > 1 && form.as_constant().is_none() => {
                return Err(self.error(span, "this power of a function is not linear", NONLINEAR_HINT));
            }
            Value::Operator(operator) if backward => Value::Operator(self.inverse(&operator, span)?),
            value if backward => Value::Form(self.reciprocal(&value, base.span)?),
            value => value,
        };
        let mut power = match base {
            Value::Form(_) => Value::Form(Form::constant(Fraction::integer(1))),
            Value::Operator(_) => Value::Operator(self.identity()),
        };
        let count = count.unsigned_abs();
        for bit in (0..u32::BITS - count.leading_zeros()).rev() {
            power = self.times(power.clone(), power, span)?;
            if count >> bit & 1 == 1 {
                power = self.times(power, base.clone(), span)?;
            }
        }
        Ok(power)
    }
}
