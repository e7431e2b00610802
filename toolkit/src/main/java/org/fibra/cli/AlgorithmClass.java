package org.fibra.cli;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Output;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.generation.Stages;
import org.fibra.internal.simulation.JavaProgram;
import org.fibra.internal.simulation.OwnProgram;
import org.fibra.network.InputException;
import org.fibra.scenarios.Help;

/** The algorithm in a user's file, and how to make one from what its agents are told. */
record AlgorithmClass(Path file, Class<?> type) {
  /** Takes the file's public class or, if that is no algorithm, its only one. */
  static AlgorithmClass in(Path file) {
    List<Class<?>> algorithms =
        AlgorithmSource.compile(file).stream()
            .filter(Algorithm.class::isAssignableFrom)
            .filter(type -> !Modifier.isAbstract(type.getModifiers()) && !type.isAnonymousClass())
            .toList();
    Optional<Class<?>> main =
        algorithms.stream()
            .filter(type -> Modifier.isPublic(type.getModifiers()) && !type.isMemberClass())
            .findFirst();
    if (main.isEmpty() && algorithms.size() != 1) {
      throw new InputException(
          file.toString(),
          0,
          "its public class must implement Algorithm.Broadcast, Algorithm.OutdegreeAware or"
              + " Algorithm.PortAware, and Output, of org.fibra.agents");
    }
    AlgorithmClass found = new AlgorithmClass(file, main.orElse(algorithms.get(0)));
    if (!Output.class.isAssignableFrom(found.type())) {
      throw found.fault(
          "must also implement org.fibra.agents.Output, to say what an agent outputs");
    }
    return found;
  }

  private String name() {
    return type.getSimpleName();
  }

  OwnProgram<Object> program() {
    return new JavaProgram<>(
        name(), Algorithm.PortAware.class.isAssignableFrom(type), this::instance);
  }

  /** Picks the constructor that takes the help, or else its one number, or else nothing. */
  private Algorithm<Object, ?> instance(Knowledge known) {
    boolean oneNumber = known.bounded() != (known.leaders() > 0);
    return constructor(Help.class)
        .<Algorithm<Object, ?>>map(made -> make(made, Stages.help(known)))
        .or(
            () ->
                constructor(int.class)
                    .filter(unused -> oneNumber)
                    .map(made -> make(made, known.bounded() ? known.limit() : known.leaders())))
        .or(() -> constructor().map(made -> make(made)))
        .orElseThrow(
            () ->
                new OwnProgram.MisfitException(
                    fault(
                            "needs a constructor that takes nothing, or an org.fibra.scenarios.Help, or an"
                                + " int: that of --size or --bound, or else of the leaders, but not of both")
                        .getMessage()));
  }

  private Optional<Constructor<?>> constructor(Class<?>... parameters) {
    return Stream.of(type.getDeclaredConstructors())
        .filter(made -> Arrays.equals(made.getParameterTypes(), parameters))
        .filter(Constructor::trySetAccessible)
        .findFirst();
  }

  @SuppressWarnings("unchecked") // States go only from the algorithm back to itself.
  private static Algorithm<Object, ?> make(Constructor<?> constructor, Object... arguments) {
    try {
      return (Algorithm<Object, ?>) constructor.newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalStateException(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private InputException fault(String cause) {
    return new InputException(file.toString(), 0, name() + " " + cause);
  }
}
