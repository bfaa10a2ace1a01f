package dev.shaderproof.glsl.type;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses among the functions of one name, built in or the user's. */
public final class Overloads {
  /** The function that a call means; failing that, those it could equally mean, if any. */
  public record Resolution<S extends Signature>(@Nullable S match, List<S> ambiguous) {}

  private static final int NEAREST = 3;

  private Overloads() {}

  /** An exact match wins, and the first of several; else the rules of the conversions decide. */
  public static <S extends Signature> Resolution<S> resolve(
      List<S> candidates, List<Type> arguments, Conversions conversions) {
    for (int i = 0; i < candidates.size(); i++) {
      if (accepts(candidates.get(i), arguments, Conversions.NONE)) {
        return new Resolution<>(candidates.get(i), List.of());
      }
    }
    List<S> viable = new ArrayList<>();
    boolean ranked = true;
    for (S candidate : candidates) {
      if (accepts(candidate, arguments, conversions)) {
        viable.add(candidate);
        ranked &= conversions == Conversions.ALL || candidate.isAlwaysRanked();
      }
    }
    S best = viable.size() == 1 || (ranked && !viable.isEmpty()) ? best(viable, arguments) : null;
    return new Resolution<>(best, best == null ? viable : List.of());
  }

  /** The few candidates that the arguments come closest to, the closest first. */
  public static <S extends Signature> List<S> nearest(List<S> candidates, List<Type> arguments) {
    List<S> sorted = new ArrayList<>(candidates);
    sorted.sort(Comparator.comparingInt(candidate -> distance(candidate, arguments)));
    return List.copyOf(sorted.subList(0, Math.min(NEAREST, sorted.size())));
  }

  private static boolean accepts(
      Signature function, List<Type> arguments, Conversions conversions) {
    if (function.parameterCount() != arguments.size()) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      Type argument = arguments.get(i);
      Type parameter = function.parameterType(i);
      if (argument == parameter) {
        continue;
      }
      if (conversions == Conversions.NONE) {
        return false;
      }
      Direction direction = function.parameterDirection(i);
      if ((direction.reads() && !conversions.allows(argument, parameter))
          || (direction.writes() && !conversions.allows(parameter, argument))) {
        return false;
      }
    }
    return true;
  }

  private static <S extends Signature> @Nullable S best(List<S> viable, List<Type> arguments) {
    S best = viable.get(0);
    for (S rival : viable) {
      if (beats(rival, best, arguments)) {
        best = rival;
      }
    }
    for (S rival : viable) {
      if (rival != best && !beats(best, rival, arguments)) {
        return null;
      }
    }
    return best;
  }

  /** Whether the first is a better match for some argument, and a worse one for none. */
  private static boolean beats(Signature first, Signature second, List<Type> arguments) {
    boolean better = false;
    for (int i = 0; i < arguments.size(); i++) {
      Rank mine = Rank.of(first, i, arguments.get(i));
      Rank theirs = Rank.of(second, i, arguments.get(i));
      if (theirs.beats(mine)) {
        return false;
      }
      better |= mine.beats(theirs);
    }
    return better;
  }

  /** The classes of conversion that section 6.1 of GLSL 4.60 puts in a partial order. */
  private enum Rank {
    EXACT,
    FLOAT_TO_DOUBLE,
    INTEGER_TO_FLOAT,
    INTEGER_TO_DOUBLE,
    OTHER;

    static Rank of(Signature function, int index, Type argument) {
      Type parameter = function.parameterType(index);
      if (argument == parameter) {
        return EXACT;
      }
      boolean inward = function.parameterDirection(index).reads();
      ScalarKind from = ((NumericType) (inward ? argument : parameter)).kind();
      ScalarKind to = ((NumericType) (inward ? parameter : argument)).kind();
      if (to == ScalarKind.DOUBLE) {
        return from == ScalarKind.FLOAT ? FLOAT_TO_DOUBLE : INTEGER_TO_DOUBLE;
      }
      return to == ScalarKind.FLOAT ? INTEGER_TO_FLOAT : OTHER;
    }

    boolean beats(Rank other) {
      return switch (this) {
        case EXACT, FLOAT_TO_DOUBLE -> ordinal() < other.ordinal();
        case INTEGER_TO_FLOAT -> other == INTEGER_TO_DOUBLE;
        case INTEGER_TO_DOUBLE, OTHER -> false;
      };
    }
  }

  private static int distance(Signature function, List<Type> arguments) {
    int distance = 6 * Math.abs(function.parameterCount() - arguments.size());
    for (int i = 0; i < Math.min(function.parameterCount(), arguments.size()); i++) {
      distance += distance(arguments.get(i), function.parameterType(i));
    }
    return distance;
  }

  private static int distance(Type argument, Type parameter) {
    if (argument == parameter) {
      return 0;
    }
    if (argument instanceof NumericType a && parameter instanceof NumericType b) {
      int kind = a.kind() == b.kind() ? 0 : Conversions.ALL.allows(a.kind(), b.kind()) ? 1 : 3;
      return kind + (a.hasShapeOf(b) ? 0 : Math.min(4, 1 + Math.abs(a.size() - b.size())));
    }
    // A wrong sampler is seldom what was meant: the other arguments are the likelier slip.
    return argument.containsOpaque() || parameter.containsOpaque() ? 12 : 8;
  }
}
