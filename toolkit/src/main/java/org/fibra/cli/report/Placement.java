package org.fibra.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.fibra.network.Network;

/**
 * Places a small network in the plane so that distances there follow those in the graph: stress is
 * lowered by moving one pair of nodes at a time. Seeded, so a network always gets one picture.
 */
final class Placement {
  private static final int SWEEPS = 40;
  private static final int TRIES_BUDGET = 3000;

  final double[] x;
  final double[] y;

  private Placement(int nodes, Random random) {
    x = random.doubles(nodes).toArray();
    y = random.doubles(nodes).toArray();
  }

  /** Returns places centred in a box of this size. O(n³). */
  static Placement of(Network network, double width, double height) {
    int n = network.nodes();
    double[][] distance = distances(network);
    Random random = new Random(1);
    Placement best = null;
    for (int tries = Math.min(12, TRIES_BUDGET / (n * n)); tries >= 0; tries--) {
      Placement next = new Placement(n, random);
      next.relax(distance, random);
      best = best == null || next.stress(distance) < best.stress(distance) ? next : best;
    }
    best.turn();
    fit(best.x, width);
    fit(best.y, height);
    return best;
  }

  /** Nodes with no path between them are put a little further apart than any others. */
  private static double[][] distances(Network network) {
    int n = network.nodes();
    double[][] distance = new double[n][n];
    for (int v = 0; v < n; v++) {
      Arrays.fill(distance[v], Double.POSITIVE_INFINITY);
    }
    for (int arc = 0; arc < network.arcs(); arc++) {
      distance[network.source(arc)][network.target(arc)] = 1;
      distance[network.target(arc)][network.source(arc)] = 1;
    }
    for (int via = 0; via < n; via++) {
      for (double[] row : distance) {
        for (int v = 0; v < n; v++) {
          row[v] = Math.min(row[v], row[via] + distance[via][v]);
        }
      }
    }
    double far =
        Arrays.stream(distance)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    for (double[] row : distance) {
      Arrays.setAll(row, v -> Math.min(row[v], far + 1));
    }
    return distance;
  }

  private void relax(double[][] distance, Random random) {
    int n = x.length;
    List<int[]> pairs = new ArrayList<>();
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        pairs.add(new int[] {u, v});
      }
    }
    double first = (double) n * n;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      double step = first * Math.pow(0.01 / first, sweep / (SWEEPS - 1.0));
      Collections.shuffle(pairs, random);
      for (int[] pair : pairs) {
        int u = pair[0];
        int v = pair[1];
        double wanted = distance[u][v];
        double apart = Math.max(apart(u, v), 1e-9);
        double pull = Math.min(1, step / (wanted * wanted)) * (apart - wanted) / (2 * apart);
        double dx = pull * (x[u] - x[v]);
        double dy = pull * (y[u] - y[v]);
        x[u] -= dx;
        y[u] -= dy;
        x[v] += dx;
        y[v] += dy;
      }
    }
  }

  double apart(int u, int v) {
    return Math.sqrt((x[u] - x[v]) * (x[u] - x[v]) + (y[u] - y[v]) * (y[u] - y[v]));
  }

  private double stress(double[][] distance) {
    double stress = 0;
    for (int u = 0; u < x.length; u++) {
      for (int v = 0; v < u; v++) {
        stress += Math.pow(apart(u, v) / distance[u][v] - 1, 2);
      }
    }
    return stress;
  }

  /** Lays the longest axis flat. */
  private void turn() {
    double meanX = Arrays.stream(x).average().orElseThrow();
    double meanY = Arrays.stream(y).average().orElseThrow();
    double across = 0;
    double spread = 0;
    for (int v = 0; v < x.length; v++) {
      x[v] -= meanX;
      y[v] -= meanY;
      across += 2 * x[v] * y[v];
      spread += x[v] * x[v] - y[v] * y[v];
    }
    double angle = Math.atan2(across, spread) / 2;
    for (int v = 0; v < x.length; v++) {
      double along = x[v] * Math.cos(angle) + y[v] * Math.sin(angle);
      y[v] = y[v] * Math.cos(angle) - x[v] * Math.sin(angle);
      x[v] = along;
    }
  }

  /** Stretches an axis to a length, but never an arc to more than about half of it. */
  private static void fit(double[] axis, double length) {
    var range = Arrays.stream(axis).summaryStatistics();
    double scale = length / Math.max(range.getMax() - range.getMin(), 1.8);
    double middle = (range.getMax() + range.getMin()) / 2;
    Arrays.setAll(axis, v -> (axis[v] - middle) * scale);
  }
}
