package org.fibra.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fibra.kernel.Ascent;
import org.fibra.kernel.Certificates;
import org.fibra.kernel.ExactAgent;
import org.fibra.kernel.ExactOutputs;
import org.fibra.kernel.ExactPushSum;
import org.fibra.kernel.ExactRounds;
import org.fibra.kernel.Fibrations;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Lifting;
import org.fibra.kernel.Minimality;
import org.fibra.kernel.PushSum;
import org.fibra.kernel.Ratios;
import org.fibra.kernel.Rounding;
import org.fibra.kernel.Solver;
import org.fibra.kernel.Splits;
import org.fibra.oracle.Mutations;
import org.fibra.oracle.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every public method of the kernel refuses bad arguments, never throws, and changes nothing. */
class UnverifiedCallerTest {
  private static final Graph LOOP = Samples.of(1, 0, 0);
  private static final long[] EXTREMES = {
    0, 1, -1, 2, 7, Long.MIN_VALUE, Long.MAX_VALUE, Integer.MIN_VALUE, Integer.MAX_VALUE
  };

  static Stream<Method> entryPoints() {
    return Stream.of(
            Graph.class,
            Fibrations.class,
            Lifting.class,
            Solver.class,
            Ratios.class,
            Minimality.class,
            Certificates.class,
            PushSum.class,
            ExactPushSum.class,
            ExactRounds.class,
            ExactOutputs.class,
            Ascent.class,
            Rounding.class)
        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .sorted(Comparator.comparing(Method::toString));
  }

  private static boolean isRefusal(Object result) {
    return result == null
        || result.equals(false)
        || result.equals(0)
        || result.equals(-1)
        || result.equals(-1L);
  }

  /** Finds arguments about one node with a loop on which the method answers. */
  private static Object[] goodArguments(Method method) throws ReflectiveOperationException {
    Class<?>[] types = method.getParameterTypes();
    for (int bits = 0; bits < 1 << types.length; bits++) {
      Object[] arguments = new Object[types.length];
      for (int i = 0; i < types.length; i++) {
        arguments[i] = good(types[i], bits >> i & 1);
      }
      if (!isRefusal(method.invoke(null, arguments))) {
        return arguments;
      }
    }
    throw new AssertionError(method + " refuses everything");
  }

  private static Object good(Class<?> type, int bit) {
    return switch (type.getSimpleName()) {
      case "Graph" -> LOOP;
      case "Splits" -> new Splits(new int[2], new int[0], new int[0], new int[] {1});
      case "int[]" -> new int[] {bit};
      case "long[]" -> new long[] {5};
      case "Object[]" -> new Object[] {"state"};
      case "BigInteger[]" -> new BigInteger[] {BigInteger.ONE};
      case "BigInteger" -> BigInteger.ONE;
      case "long" -> 5L;
      case "ExactAgent" -> ExactAgent.start(1, true);
      case "ExactAgent[]" -> new ExactAgent[] {ExactAgent.start(1, true)};
      case "int" -> 1 + bit;
      default -> throw new AssertionError("no sample of " + type);
    };
  }

  private static List<Object> malformed(Class<?> type) {
    List<Object> bad = new ArrayList<>();
    if (!type.isPrimitive()) {
      bad.add(null);
    }
    if (type == Graph.class) {
      for (int part = 0; part < 5; part++) {
        for (int[] wrong : new int[][] {null, {}, {0, 0, 0}}) {
          int[][] p = {LOOP.value, LOOP.first, LOOP.source, LOOP.target, LOOP.colour};
          p[part] = wrong;
          bad.add(new Graph(p[0], p[1], p[2], p[3], p[4]));
        }
      }
    } else if (type == Splits.class) {
      for (int part = 0; part < 4; part++) {
        for (int[] wrong : new int[][] {null, {-1}}) {
          int[][] p = {{0, 0}, {}, {}, {1}};
          p[part] = wrong;
          bad.add(new Splits(p[0], p[1], p[2], p[3]));
        }
      }
    } else if (type == BigInteger[].class) {
      bad.addAll(List.of(new BigInteger[0], new BigInteger[1]));
    } else if (type == ExactAgent.class) {
      bad.add(new ExactAgent(null, BigInteger.ONE, 0));
      bad.add(new ExactAgent(new BigInteger[0], null, 0));
      bad.add(new ExactAgent(new BigInteger[0], BigInteger.ZERO, 0));
    } else if (type == ExactAgent[].class) {
      malformed(ExactAgent.class).forEach(one -> bad.add(new ExactAgent[] {(ExactAgent) one}));
    }
    return bad;
  }

  @ParameterizedTest
  @MethodSource("entryPoints")
  void refusesNullsAndMalformedStructures(Method method) throws ReflectiveOperationException {
    Object[] good = goodArguments(method);
    for (int i = 0; i < good.length; i++) {
      for (Object bad : malformed(method.getParameterTypes()[i])) {
        Object[] arguments = good.clone();
        arguments[i] = bad;
        assertThat(isRefusal(method.invoke(null, arguments))).as("argument %d", i).isTrue();
      }
    }
  }

  private static Object mutated(Object good, Random random) {
    long extreme = EXTREMES[random.nextInt(EXTREMES.length)];
    if (good instanceof Graph) {
      return Mutations.any(random.nextBoolean() ? LOOP : Samples.small(2, random), random);
    } else if (good instanceof Splits s) {
      return new Splits(
          Mutations.any(s.time, random),
          Mutations.any(new int[1], random),
          Mutations.any(new int[1], random),
          Mutations.any(s.weight, random));
    } else if (good instanceof ExactAgent agent) {
      BigInteger[] mass = Arrays.copyOf(agent.mass, random.nextInt(6));
      return new ExactAgent(mass, BigInteger.valueOf(extreme), (int) extreme);
    } else if (good instanceof int[] table) {
      return Mutations.any(table, random);
    } else if (good instanceof long[]) {
      return new long[] {extreme};
    } else if (good instanceof Object[] items) {
      return Arrays.copyOf(items, random.nextInt(3));
    } else if (good instanceof Integer) {
      // The largest counts ask for that much memory or time, which is not a fault of the input.
      return Math.min((int) extreme, 1000);
    }
    return good instanceof Long ? (Object) extreme : BigInteger.valueOf(extreme);
  }

  private static String contents(Object[] arguments) {
    return Arrays.deepToString(
        Arrays.stream(arguments)
            .map(
                argument ->
                    argument instanceof Graph g
                        ? new int[][] {g.value, g.first, g.source, g.target, g.colour}
                        : argument instanceof Splits s
                            ? new int[][] {s.time, s.from, s.to, s.weight}
                            : argument)
            .toArray());
  }

  @ParameterizedTest
  @MethodSource("entryPoints")
  void neitherThrowsNorWritesToItsArguments(Method method) throws ReflectiveOperationException {
    Object[] good = goodArguments(method);
    Random random = new Random(1);
    for (int attempt = 0; attempt < 500; attempt++) {
      Object[] arguments = good.clone();
      random.ints(2, 0, good.length).forEach(i -> arguments[i] = mutated(good[i], random));
      String before = contents(arguments);
      method.invoke(null, arguments);
      assertThat(contents(arguments)).isEqualTo(before);
    }
  }

  @Test
  void pushSumRefusesMassesThatItCannotConserve() {
    Graph ring = Samples.of(2, 0, 1, 1, 0);
    assertThat(PushSum.round(ring, new long[] {Long.MAX_VALUE - 1, 1}))
        .containsExactly(1, Long.MAX_VALUE - 1);
    assertThat(PushSum.round(ring, new long[] {Long.MAX_VALUE, 1})).isNull();
    assertThat(PushSum.round(ring, new long[] {-1, 1})).isNull();
    assertThat(PushSum.round(Samples.of(2, 0, 1), new long[] {1, 1})).isNull();
  }
}
