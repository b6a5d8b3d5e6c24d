package io.locksim.engine.bind;

import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.Arithmetic;
import io.locksim.engine.expr.BitOperators;
import io.locksim.engine.expr.Coercibility;
import io.locksim.engine.expr.Collations;
import io.locksim.engine.expr.Comparison;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.ConstantChecks;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.ExplicitCasts;
import io.locksim.engine.expr.ExpressionText;
import io.locksim.engine.expr.Labelled;
import io.locksim.engine.expr.Like;
import io.locksim.engine.expr.Logic;
import io.locksim.engine.expr.ParameterValue;
import io.locksim.engine.expr.Rounded;
import io.locksim.engine.function.Functions;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import io.locksim.engine.model.Query;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Binds the expressions of one scope. Each node is bound once, so the planner can ask again for any
 * part of a condition and get the same evaluator. For one thread.
 */
public final class ExpressionBinder {
  private final Binding binding;
  private final Scope scope;
  private final IdentityHashMap<Expr, Bound> known = new IdentityHashMap<>(4);

  /**
   * Whether all operands so far of the node being bound are {@link Evaluator#isConstant constant}.
   */
  private boolean constantOperands;

  /** The types that variables which were never set have taken from their places. */
  private @Nullable IdentityHashMap<Expr, SqlType> unsetVariables;

  public ExpressionBinder(Binding binding, Scope scope) {
    this.binding = binding;
    this.scope = scope;
  }

  public Binding binding() {
    return binding;
  }

  public Evaluator bind(Expr expr) {
    return bound(expr).evaluator();
  }

  public List<Evaluator> bind(List<Expr> exprs) {
    List<Evaluator> evaluators = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) evaluators.add(bind(expr));
    return evaluators;
  }

  public Bound bound(Expr expr) {
    Bound bound = known.get(expr);
    if (bound == null) {
      boolean outerConstant = constantOperands;
      Footprint outer = binding.beginFootprint();
      Evaluator leaf = leaf(expr);
      constantOperands = true;
      Evaluator evaluator = leaf != null ? leaf : operation(expr);
      Footprint footprint = binding.endFootprint(outer);
      if (leaf == null)
        evaluator = labelled(expr, evaluator, constantOperands && footprint.isConstant());
      bound = new Bound(evaluator, footprint);
      known.put(expr, bound);
      constantOperands = outerConstant;
    }
    constantOperands &= bound.evaluator().isConstant();
    binding.dependOn(bound.footprint());
    return bound;
  }

  private Evaluator labelled(Expr expr, Evaluator result, boolean constant) {
    boolean computed =
        expr instanceof Expr.Binary
            || expr instanceof Expr.Negate
            || expr instanceof Expr.Call
            || expr instanceof Expr.Cast;
    return Labelled.of(
        computed && result.type().carrier() == Carrier.DOUBLE
            ? Labelled.quoted(result, textOf(expr))
            : result,
        result.coercibility(),
        constant);
  }

  /** Binds an operand of AND, OR, NOT and the like. */
  private Evaluator condition(Expr expr) {
    Evaluator value = bind(expr);
    if (value.type().kind() == TypeKind.JSON) binding.warnAtEachRun(ValueErrors.JSON_AS_CONDITION);
    return value;
  }

  List<Evaluator> conditions(List<Expr> exprs) {
    List<Evaluator> conditions = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) conditions.add(condition(expr));
    return conditions;
  }

  /** Among these, a variable that was never set takes the type of the first that has one. */
  void typeUnsetVariablesAlike(List<Expr> operands, SqlType otherwise) {
    boolean any = false;
    for (Expr operand : operands) any |= VariableBinder.isUnset(operand, binding);
    if (!any) return;
    SqlType type = SqlType.NULL;
    for (Expr operand : operands) {
      if (type.kind() == TypeKind.NULL && !VariableBinder.isUnset(operand, binding))
        type = bind(operand).type();
    }
    typeUnsetVariables(operands, type.kind() == TypeKind.NULL ? otherwise : type);
  }

  private void typeUnsetVariables(List<Expr> operands, SqlType type) {
    for (Expr operand : operands) {
      if (!VariableBinder.isUnset(operand, binding)) continue;
      if (unsetVariables == null) unsetVariables = new IdentityHashMap<>();
      unsetVariables.put(operand, type);
    }
  }

  /** For errors that quote the expression. */
  ExpressionText textOf(Expr expr) {
    return new ExpressionPrinter(expr, known);
  }

  /**
   * Binds what gets its value from outside the expression; null for an operation on other nodes.
   */
  private @Nullable Evaluator leaf(Expr expr) {
    Evaluator own = scope.substitute(expr);
    if (own != null) return own;
    if (expr instanceof Expr.Column) return scope.resolve(expr, this);
    if (expr instanceof Expr.Parameter parameter)
      return new ParameterValue(
          parameter.index(), inConnectionCollation(binding.request().types()[parameter.index()]));
    if (expr instanceof Expr.Literal literal) return literal(literal);
    if (expr instanceof Expr.HexLiteral hex)
      return Constant.ofHex(hex.hexDigits(), hex.writtenInBits());
    if (expr instanceof Expr.SystemVariable variable) return VariableBinder.read(variable, binding);
    if (expr instanceof Expr.UserVariable variable)
      return VariableBinder.read(
          variable, unsetVariables == null ? null : unsetVariables.get(variable), binding);
    return null;
  }

  private Evaluator literal(Expr.Literal literal) {
    SqlType type = literal.type();
    if (literal.value() instanceof String text && type.kind() == TypeKind.VARCHAR)
      type =
          SqlType.varchar(
              text.codePointCount(0, text.length()), inConnectionCollation(type).collation());
    return new Constant(literal.value(), type);
  }

  private SqlType inConnectionCollation(SqlType type) {
    if (type.collation() != Collation.DEFAULT) return type;
    Collation connection = binding.session().get(SystemVariables.COLLATION_CONNECTION);
    return connection == Collation.DEFAULT || connection == Collation.BINARY
        ? type
        : type.withCollation(connection);
  }

  private Evaluator operation(Expr expr) {
    if (expr instanceof Expr.Binary binary) return binary(binary);
    if (expr instanceof Expr.And and) return Logic.and(conditions(and.operands()));
    if (expr instanceof Expr.Or or) return new PredicateBinder(this).or(or.operands());
    if (expr instanceof Expr.Not not) return Logic.not(condition(not.operand()));
    if (expr instanceof Expr.IsNull test) return Logic.isNull(bind(test.operand()));
    if (expr instanceof Expr.IsTruth test) return Logic.is(condition(test.operand()), test.truth());
    if (expr instanceof Expr.Negate negate)
      return Arithmetic.negate(foldedIfWhole(negate.operand()), textOf(expr));
    if (expr instanceof Expr.BitNot not) return BitOperators.invert(bind(not.operand()));
    if (expr instanceof Expr.Between between) return new PredicateBinder(this).between(between);
    if (expr instanceof Expr.InList in)
      return new PredicateBinder(this).in(in.operand(), in.values());
    if (expr instanceof Expr.Case choice) return new PredicateBinder(this).choice(choice);
    if (expr instanceof Expr.Like like) return like(like);
    if (expr instanceof Expr.Cast cast) return cast(cast);
    if (expr instanceof Expr.Collate collate)
      return Collations.collate(bind(collate.operand()), collate.collation());
    if (expr instanceof Expr.Call call) return call(call);
    if (expr instanceof Expr.AssignVariable assignment)
      return VariableBinder.assign(assignment.name(), bind(assignment.value()), binding);
    if (expr instanceof Expr.Row) throw QueryErrors.OPERAND_COLUMNS.error(1);
    if (expr instanceof Expr.Interval) throw SyntaxErrors.PARSE.error("INTERVAL", 1);
    Evaluator resolved = scope.resolve(expr, this);
    constantOperands = resolved.isConstant();
    return resolved;
  }

  private Evaluator binary(Expr.Binary binary) {
    Operator operator = binary.operator();
    if (operator.isComparison()
        && (binary.left() instanceof Expr.Row || binary.right() instanceof Expr.Row))
      return new PredicateBinder(this).rows(binary);
    typeUnsetVariablesAlike(List.of(binary.left(), binary.right()), SqlType.DOUBLE);
    Evaluator left = bind(binary.left());
    Evaluator right = bind(binary.right());
    if (operator.isComparison()) {
      checkConstants(left, operator, right);
      return Comparison.evaluator(left, operator, right);
    }
    return switch (operator) {
      case XOR -> Logic.xor(condition(binary.left()), condition(binary.right()));
      case BIT_AND, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT ->
          BitOperators.of(left, operator, right);
      default -> Arithmetic.of(left, operator, right, binding.session(), textOf(binary));
    };
  }

  /** The type of minus an integer depends on its sign, if that is known before a row is read. */
  private Evaluator foldedIfWhole(Expr expr) {
    Evaluator value = bind(expr);
    boolean computed = !(value instanceof Constant || value instanceof ParameterValue);
    return computed && value.type().kind().isInteger()
        ? Objects.requireNonNullElse(folded(expr), value)
        : value;
  }

  /** The value of an expression of constants; null for any other. The plan is then used once. */
  @Nullable Constant folded(Expr expr) {
    Bound bound = bound(expr);
    if (!bound.evaluator().isConstant() || bound.footprint().hasSubquery()) return null;
    binding.useOnce();
    return new Constant(bound.evaluator().eval(binding.newFrame()), bound.evaluator().type());
  }

  void checkConstants(Evaluator left, Operator operator, Evaluator right) {
    ConstantChecks.ofCharacters(List.of(left, right), operator.symbol(), binding.checks());
    // What a bad date does to a write depends on how strict that is.
    if (binding.request().command() instanceof Query)
      ConstantChecks.ofDate(left, right, binding.checks());
  }

  private Evaluator cast(Expr.Cast cast) {
    SqlType type =
        cast.type().kind() == TypeKind.CHAR ? inConnectionCollation(cast.type()) : cast.type();
    return ExplicitCasts.of(bind(cast.operand()), type, textOf(cast));
  }

  private Evaluator like(Expr.Like like) {
    Evaluator operand = bind(like.operand());
    Evaluator pattern = bind(like.pattern());
    ConstantChecks.ofCharacters(List.of(operand, pattern), "like", binding.checks());
    if (like.escape() == null) {
      boolean backslash = !binding.session().sqlModes().has(SqlMode.NO_BACKSLASH_ESCAPES);
      return Like.of(operand, pattern, new Constant(backslash ? "\\" : "", SqlType.VARCHAR));
    }
    Bound escape = bound(like.escape());
    if (!escape.footprint().isConstant()) throw QueryErrors.WRONG_ARGUMENTS.error("ESCAPE");
    return Like.of(operand, pattern, escape.evaluator());
  }

  /** What a result inherits from the arguments is added here, so that no function has to. */
  private Evaluator call(Expr.Call call) {
    if (call.name().equals("MEMBER OF") && call.arguments().size() == 2)
      return Comparison.memberOf(bind(call.arguments().get(0)), bind(call.arguments().get(1)));
    List<Expr> given = call.arguments();
    switch (call.name()) {
      case "COALESCE", "IFNULL", "NULLIF", "GREATEST", "LEAST" ->
          typeUnsetVariablesAlike(given, SqlType.VARCHAR);
      case "IF" ->
          typeUnsetVariablesAlike(
              given.subList(Math.min(1, given.size()), given.size()), SqlType.VARCHAR);
      default -> typeUnsetVariables(given, SqlType.VARCHAR);
    }
    Evaluator result = Functions.bind(new CallSite(call, this));
    List<Evaluator> arguments = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      Bound bound = known.get(argument);
      if (bound != null) arguments.add(bound.evaluator());
    }
    // IF rounds each branch by itself, as CASE does.
    if (!result.type().isString())
      return call.name().equals("IF") ? result : Rounded.after(result, arguments);
    boolean chosen =
        result.coercibility() == Coercibility.SYSCONST
            || (result instanceof Labelled && !result.isLooseText() && !arguments.contains(result));
    return Repertoires.of(
        chosen
            ? result
            : Labelled.of(result, Collations.derive(result.type().collation(), arguments)),
        call.name(),
        arguments);
  }
}
