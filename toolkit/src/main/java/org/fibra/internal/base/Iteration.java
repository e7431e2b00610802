package org.fibra.internal.base;

import java.util.Arrays;

/**
 * Finds a fixed point of the Gauss-Seidel sweep in floating point, by van der Vorst's BiCGSTAB, and
 * then the integers that it approximates. Only integers that satisfy every row are returned.
 */
final class Iteration {
  private static final double FIRST_ATTEMPT = 1e-5;
  private static final double ATTEMPT_STEP = 1e-2;
  private static final double ROUNDOFF = 1e-15;
  private static final int RESTARTS = 4;
  private static final int LARGEST_MINIMUM = 1 << 16;

  private final Equations equations;
  private final double[] x;
  private int budget;

  private Iteration(Equations equations, int budget) {
    this.equations = equations;
    this.budget = budget;
    x = new double[equations.size];
    Arrays.fill(x, 1);
  }

  /** Returns a positive solution, by fibre, or null if so many iterations do not find one. */
  static long[] solve(Equations equations, int iterations) {
    Iteration iteration = new Iteration(equations, iterations);
    long[] z = iteration.round();
    for (int run = 0; run < RESTARTS && z == null && iteration.budget > 0; run++) {
      z = iteration.run();
    }
    return z;
  }

  /** Iterates until there is an answer, the method breaks down, or only roundoff is left. */
  private long[] run() {
    int n = x.length;
    double[] residual = new double[n];
    defect(x, residual);
    Arrays.setAll(residual, i -> -residual[i]);
    double[] shadow = residual.clone();
    double[] direction = residual.clone();
    double[] image = new double[n];
    double[] second = new double[n];
    double rho = dot(shadow, residual);
    double attempt = FIRST_ATTEMPT;
    while (budget-- > 0) {
      defect(direction, image);
      double alpha = rho / dot(shadow, image);
      if (!advance(alpha, direction, residual, image)) {
        break;
      }
      defect(residual, second);
      double omega = dot(second, residual) / dot(second, second);
      if (!advance(omega, residual, residual, second)) {
        break;
      }
      double error = Math.sqrt(dot(residual, residual) / dot(x, x));
      if (error < ROUNDOFF) {
        break;
      }
      if (error < attempt) {
        attempt = error * ATTEMPT_STEP;
        long[] z = round();
        if (z != null) {
          return z;
        }
      }
      double nextRho = dot(shadow, residual);
      double beta = nextRho / rho * alpha / omega;
      rho = nextRho;
      for (int i = 0; i < n; i++) {
        direction[i] = residual[i] + beta * (direction[i] - omega * image[i]);
      }
    }
    return round();
  }

  /** Computes what a sweep takes away from a vector: zero at a solution. */
  private void defect(double[] vector, double[] result) {
    System.arraycopy(vector, 0, result, 0, vector.length);
    equations.sweep(result);
    for (int i = 0; i < result.length; i++) {
      result[i] = vector[i] - result[i];
    }
  }

  private boolean advance(double length, double[] direction, double[] residual, double[] image) {
    if (!Double.isFinite(length)) {
      return false;
    }
    for (int i = 0; i < x.length; i++) {
      x[i] += length * direction[i];
      residual[i] -= length * image[i];
    }
    return true;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Tries each size for the smallest fibre. A wrong one mostly fails where the last one did. */
  private long[] round() {
    double least = Arrays.stream(x).min().orElseThrow();
    double most = Arrays.stream(x).max().orElseThrow();
    int row = 0;
    for (int size = 1;
        size <= LARGEST_MINIMUM && least > 0 && size * most / least <= Residues.LIMIT;
        size++) {
      int held = 0;
      while (held < x.length && equations.holds(row, x, size / least)) {
        row = row + 1 == x.length ? 0 : row + 1;
        held++;
      }
      if (held == x.length) {
        return equations.byFibre(x, size / least);
      }
    }
    return null;
  }
}
