//! Expressions as linear forms or, for commands that take them, as quotients of polynomials.

use dashu_int::IBig;

use super::uses::{Kind, Uses};
use super::{Result, Scheme, work};
use crate::arithmetic::{Fraction, Poly};
use crate::linear::{Form, Term};
use crate::nonlinear::Symbols;
use crate::problem::{Equation, Expr, ExprKind, InputError, Problem, Query, Role, Sign, Source, Span};

#[derive(Clone)]
pub(super) enum Value {
    /// A coefficient, or a linear expression in the functions.
    Form(Form),
    /// Held as its image of function 0.
    Operator(Form),
    /// An expression that has turned out not to be linear.
    Quotient(Fraction),
}

pub(super) struct Evaluator<'a> {
    pub problem: &'a Problem,
    pub scheme: Option<Scheme>,
    pub uses: Uses<'a>,
    /// The named operators that have been needed so far.
    pub named: Vec<Option<Form>>,
    /// The text that spans refer to.
    pub source: &'a Source,
    pub takes_nonlinear: bool,
    /// The terms of quotients.
    pub symbols: Symbols,
    /// The numerators of the divisors that hold a function.
    pub divisors: Vec<(Poly, Span)>,
    /// On a grid, the symbol of each variable's step. A variable then stands for its step times an index.
    pub steps: Option<Vec<usize>>,
    work: u64,
}

pub(super) const NONLINEAR_HINT: &str =
    "this command takes linear systems; use `sigmacert decompose` for a nonlinear one";
const SEQUENCE_HINT: &str = "coefficients are rational functions here; `sigmacert prove` takes such sequences";

impl<'a> Evaluator<'a> {
    pub fn new(problem: &'a Problem, scheme: Option<Scheme>) -> Self {
        let named = vec![None; problem.operators.len()];
        Self {
            problem,
            scheme,
            uses: Uses::new(problem),
            named,
            source: &problem.source,
            takes_nonlinear: false,
            symbols: Symbols::new(problem.variables.len() + problem.parameters.len()),
            divisors: Vec::new(),
            steps: None,
            work: 0,
        }
    }

    pub fn equation(&mut self, equation: &Equation) -> Result<Form> {
        let (left, right) = (self.side(&equation.left)?, self.side(&equation.right)?);
        self.added(left, right.negated(), equation.span)
    }

    /// The left side minus the right, linear or not.
    pub fn difference(&mut self, Equation { left, right, span, .. }: &Equation) -> Result<Fraction> {
        [left, right].into_iter().try_for_each(|side| self.define_operators_of(side))?;
        let (left, right) = (self.quotient_of(left)?, self.quotient_of(right)?);
        self.quotient_sum(left, -right, *span)
    }

    pub fn query(&mut self, query: &'a Query) -> Result<Form> {
        self.read_query(query, Self::form)
    }

    pub fn quotient_query(&mut self, query: &'a Query) -> Result<Fraction> {
        self.read_query(query, Self::quotient_of)
    }

    fn read_query<T>(&mut self, query: &'a Query, read: fn(&mut Self, &Expr) -> Result<T>) -> Result<T> {
        self.define_operators_of(&query.expr)?;
        self.source = &query.source;
        let value = read(self, &query.expr);
        self.source = &self.problem.source;
        value
    }

    fn quotient_of(&mut self, expr: &Expr) -> Result<Fraction> {
        let value = self.value(expr)?;
        self.quotient(value, expr.span)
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
            Value::Quotient(_) => {
                let hint = "an argument is its variable plus an integer, and an exponent is an integer";
                Err(self.error(expr.span, "a function cannot stand here", hint))
            }
        }
    }

    pub fn unapplied(&self, span: Span) -> InputError {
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
            ExprKind::Variable(variable) => {
                let step = self.steps.as_ref().map_or_else(Poly::one, |steps| Poly::symbol(steps[*variable]));
                Value::Form(Form::constant((&step * &Poly::symbol(*variable)).into()))
            }
            ExprKind::Parameter(parameter) => symbol(self.problem.variables.len() + parameter),
            ExprKind::Apply { function, arguments } => Value::Form(self.term(*function, arguments, span)?),
            ExprKind::Sum(summands) => self.sum(summands)?,
            ExprKind::Product(factors) => self.product(factors)?,
            ExprKind::Power { base, exponent } => self.power(base, exponent, span)?,
            ExprKind::Diff { operand, variables } => {
                variables.iter().try_fold(self.value(operand)?, |value, &variable| match value {
                    Value::Form(form) => self.differentiated(&form, variable, span).map(Value::Form),
                    Value::Quotient(own) => self.quotient_derivative(&own, variable, span).map(Value::Quotient),
                    Value::Operator(_) => Err(self.unapplied(operand.span)),
                })?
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
                    Value::Quotient(own) => Value::Quotient(self.quotient_image(&operator, &own, span)?),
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
            let steps = self.steps.take();
            let point = self.form(argument)?.as_constant().filter(|point| point.denominator().is_one());
            self.steps = steps;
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
        let mut quotients = None;
        for (sign, summand) in summands {
            let (total, form) = match self.value(summand)? {
                Value::Form(form) => (&mut forms, form),
                Value::Operator(operator) => {
                    first_operator.get_or_insert(summand.span);
                    (&mut operators, operator)
                }
                Value::Quotient(own) => (quotients.get_or_insert_with(Form::default), Form::constant(own)),
            };
            let signed = if *sign == Sign::Minus { form.negated() } else { form };
            *total = self.added(std::mem::take(total), signed, summand.span)?;
        }
        if let Some(quotient) = quotients.as_ref().and_then(Form::as_constant) {
            first_operator.map_or(Ok(()), |span| Err(self.unapplied(span)))?;
            let span = summands[0].1.span.to(summands[summands.len() - 1].1.span);
            let linear = self.quotient(Value::Form(forms), span)?;
            return self.quotient_sum(quotient, linear, span).map(Value::Quotient);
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
                Role::Divisor => {
                    let reciprocal = self.reciprocal(value, factor.span)?;
                    self.times(reciprocal, product, span)?
                }
            };
        }
        Ok(product)
    }

    fn times(&mut self, left: Value, right: Value, span: Span) -> Result<Value> {
        Ok(match (left, right) {
            (Value::Form(left), Value::Form(right)) => Value::Form(match (left.as_constant(), right.as_constant()) {
                (Some(factor), _) => self.scaled(&right, &factor, span)?,
                (_, Some(factor)) => self.scaled(&left, &factor, span)?,
                _ => {
                    self.leave_linear(span, "this product of functions is not linear")?;
                    let left = self.quotient(Value::Form(left), span)?;
                    return self.times(Value::Quotient(left), Value::Form(right), span);
                }
            }),
            (left @ (Value::Form(_) | Value::Quotient(_)), Value::Operator(right)) => {
                let hint = "an operator stands to the left of what it acts on";
                let factor = if let Value::Form(left) = left { left.as_constant() } else { None };
                let factor = factor.ok_or_else(|| self.error(span, "a function times an operator", hint))?;
                Value::Operator(self.scaled(&right, &factor, span)?)
            }
            (Value::Operator(left), Value::Form(right)) => match right.as_constant() {
                Some(factor) => Value::Operator(self.applied(&left, &self.identity().scaled(&factor), span)?),
                None => Value::Form(self.applied(&left, &right, span)?),
            },
            (Value::Operator(left), Value::Operator(right)) => Value::Operator(self.applied(&left, &right, span)?),
            (Value::Operator(left), Value::Quotient(right)) => {
                Value::Quotient(self.quotient_image(&left, &right, span)?)
            }
            (left, right) => {
                let (left, right) = (self.quotient(left, span)?, self.quotient(right, span)?);
                Value::Quotient(self.quotient_product(left, &right, span)?)
            }
        })
    }

    fn reciprocal(&mut self, value: Value, span: Span) -> Result<Value> {
        let constant = match &value {
            Value::Form(form) => form.as_constant(),
            Value::Quotient(_) => None,
            Value::Operator(_) => {
                return Err(self.error(span, "division by an operator", "write the inverse of a shift as `S(x)^-1`"));
            }
        };
        let inverse = |evaluator: &Self, divisor: &Fraction| {
            divisor
                .inverse()
                .ok_or_else(|| evaluator.error(span, "division by zero", "this divisor is identically zero"))
        };
        if let Some(constant) = constant {
            return Ok(Value::Form(Form::constant(inverse(self, &constant)?)));
        }
        self.leave_linear(span, "division by a function is not linear")?;
        let divisor = self.quotient(value, span)?;
        if !self.symbols.occurring(divisor.numerator()).is_empty() {
            self.divisors.push((divisor.numerator().clone(), span));
        }
        inverse(self, &divisor).map(Value::Quotient)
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
                self.leave_linear(span, "this power of a function is not linear")?;
                Value::Form(form)
            }
            Value::Operator(operator) if backward => Value::Operator(self.inverse(&operator, span)?),
            value if backward => self.reciprocal(value, base.span)?,
            value => value,
        };
        let mut power = match base {
            Value::Form(_) | Value::Quotient(_) => Value::Form(Form::constant(Fraction::integer(1))),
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
