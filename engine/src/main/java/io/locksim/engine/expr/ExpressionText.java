package io.locksim.engine.expr;

/**
 * The text of an expression as MySQL quotes it in an error, with the values of its parameters in
 * place.
 */
public interface ExpressionText {
  String render(Frame frame);
}
