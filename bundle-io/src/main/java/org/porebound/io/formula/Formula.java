package org.porebound.io.formula;

import java.util.List;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import org.porebound.api.InputException;
import org.porebound.api.model.Field;

/**
 * A field that a user wrote. Where it is undefined its value is NaN or infinite. Safe for several
 * threads. The factories throw an {@link InputException} for text that is no formula.
 */
public final class Formula implements Field {
  private static final List<String> PLACE = List.of("x", "y");
  private static final List<String> PLACE_AND_TIME = List.of("x", "y", "t");

  private final Expression expression;

  private Formula(String text, List<String> variables, boolean condition) {
    expression =
        new ExpressionBuilder(Syntax.respell(text, variables, condition))
            .variables(PLACE_AND_TIME.toArray(String[]::new))
            .functions(List.copyOf(Vocabulary.FUNCTIONS.values()))
            .operator(Vocabulary.OPERATORS)
            .implicitMultiplication(false)
            .build();
  }

  /** Reads a formula of x, y and t. */
  public static Formula ofPlaceAndTime(String text) {
    return new Formula(text, PLACE_AND_TIME, false);
  }

  /** Reads a formula of x and y. */
  public static Formula ofPlace(String text) {
    return new Formula(text, PLACE, false);
  }

  /** Reads a condition on x and y, whose value is 0 where it does not hold. */
  public static Formula condition(String text) {
    return new Formula(text, PLACE, true);
  }

  @Override
  public synchronized double valueAt(double[] point, double time) {
    return expression
        .setVariable("x", point[0])
        .setVariable("y", point[1])
        .setVariable("t", time)
        .evaluate();
  }
}
