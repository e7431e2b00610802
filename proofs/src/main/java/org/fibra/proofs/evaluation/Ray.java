package org.fibra.proofs.evaluation;

import java.math.BigInteger;

/** Any one integer from {@code end} on: upwards if the sign is 1, and downwards if it is -1. */
record Ray(int sign, BigInteger end) {
  /** Returns what {@code x operator number} is for every x of the ray, or null if that varies. */
  Object apply(String operator, BigInteger number) {
    int side = end.compareTo(number) * sign;
    boolean up = sign > 0;
    return switch (operator) {
      case "+" -> new Ray(sign, end.add(number));
      case "-" -> new Ray(sign, end.subtract(number));
      case "==" -> side > 0 ? false : null;
      case "!=" -> side > 0 ? true : null;
      case "<" -> (side > 0 || (side == 0 && up)) ? !up : null;
      case "<=" -> (side > 0 || (side == 0 && !up)) ? !up : null;
      case ">" -> (side > 0 || (side == 0 && !up)) ? up : null;
      case ">=" -> (side > 0 || (side == 0 && up)) ? up : null;
      default -> null;
    };
  }

  /** Returns what {@code number operator x} is for every x of the ray, or null if that varies. */
  Object applyAfter(BigInteger number, String operator) {
    return switch (operator) {
      case "-" -> new Ray(-sign, number.subtract(end));
      case "<" -> apply(">", number);
      case "<=" -> apply(">=", number);
      case ">" -> apply("<", number);
      case ">=" -> apply("<=", number);
      default -> apply(operator, number);
    };
  }
}
