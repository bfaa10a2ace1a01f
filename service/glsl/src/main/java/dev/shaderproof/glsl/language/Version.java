package dev.shaderproof.glsl.language;

import org.jspecify.annotations.Nullable;

/** A GLSL version that exists, with its profile. */
public record Version(int number, Profile profile) {
  private static final int[] DESKTOP = {
    110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460
  };
  private static final int[] ES = {100, 300, 310, 320};
  private static final int FIRST_WITHOUT_LEGACY = 140;
  private static final int FIRST_WITH_PROFILES = 150;

  public static final Version GLSL_110 = new Version(110, Profile.COMPATIBILITY);
  public static final Version ES_100 = new Version(100, Profile.ES);
  public static final Version LATEST = new Version(460, Profile.CORE);

  /**
   * The version that {@code #version number profile} names, or null if there is none; {@link
   * #problem} then says why.
   */
  public static @Nullable Version of(int number, @Nullable String profile) {
    return problem(number, profile) == null ? nearest(number, profile) : null;
  }

  /** Reads {@code "100"}, {@code "330 core"} or {@code "300 es"}; null if it names no version. */
  public static @Nullable Version parse(String text) {
    String trimmed = text.strip();
    int digits = 0;
    while (digits < trimmed.length()
        && trimmed.charAt(digits) >= '0'
        && trimmed.charAt(digits) <= '9') {
      digits++;
    }
    if (digits != 3) {
      return null;
    }
    String profile = trimmed.substring(digits).strip();
    return of(Integer.parseInt(trimmed, 0, digits, 10), profile.isEmpty() ? null : profile);
  }

  /** What is wrong with {@code #version number profile}, or null if nothing is. */
  public static @Nullable String problem(int number, @Nullable String profile) {
    boolean es = contains(ES, number);
    if (!es && !contains(DESKTOP, number)) {
      return "there is no GLSL version "
          + number
          + "; the nearest is '"
          + nearest(number, profile).directive()
          + "'";
    }
    if (profile == null) {
      return es && number != 100 ? "version " + number + " must be followed by 'es'" : null;
    }
    if (!profile.equals("es") && !profile.equals("core") && !profile.equals("compatibility")) {
      return "'" + profile + "' is not a profile; use 'core', 'compatibility' or 'es'";
    }
    if (number < FIRST_WITH_PROFILES) {
      return "version " + number + " takes no profile";
    }
    return es == profile.equals("es")
        ? null
        : "version " + number + " has no '" + profile + "' profile";
  }

  /** The version to go on with after a wrong {@code #version} line. */
  public static Version nearest(int number, @Nullable String profile) {
    boolean es = contains(ES, number) || ("es".equals(profile) && !contains(DESKTOP, number));
    int best = es ? ES[0] : DESKTOP[0];
    for (int candidate : es ? ES : DESKTOP) {
      if (Math.abs((long) candidate - number) <= Math.abs((long) best - number)) {
        best = candidate;
      }
    }
    if (es) {
      return new Version(best, Profile.ES);
    }
    boolean legacy = best < FIRST_WITHOUT_LEGACY || "compatibility".equals(profile);
    return new Version(best, legacy ? Profile.COMPATIBILITY : Profile.CORE);
  }

  private static boolean contains(int[] numbers, int number) {
    for (int candidate : numbers) {
      if (candidate == number) {
        return true;
      }
    }
    return false;
  }

  public boolean isEs() {
    return profile == Profile.ES;
  }

  /** What follows {@code #version}: {@code "110"}, {@code "330 core"}, {@code "300 es"}. */
  public String directive() {
    if (number < FIRST_WITH_PROFILES) {
      return Integer.toString(number);
    }
    return number + (isEs() ? " es" : profile == Profile.CORE ? " core" : " compatibility");
  }

  /** Whether shaders of the two versions may be linked into one program. */
  public boolean linksWith(Version other) {
    return isEs() == other.isEs() && (!isEs() || number == other.number);
  }

  /** Whether this version is later than another of the same family (desktop or ES). */
  public boolean isAfter(Version other) {
    return number > other.number;
  }

  /** The name in messages: "GLSL 3.30", "GLSL ES 3.00". */
  @Override
  public String toString() {
    int minor = number % 100;
    return (isEs() ? "GLSL ES " : "GLSL ") + number / 100 + (minor == 0 ? ".00" : "." + minor);
  }

  // Written out: the generated forms cost tens of milliseconds on first use.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Version that && number == that.number && profile == that.profile;
  }

  @Override
  public int hashCode() {
    return number * 2 + (profile == Profile.COMPATIBILITY ? 1 : 0);
  }
}
