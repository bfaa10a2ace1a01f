package dev.shaderproof.api;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.Optional;

/** An enum constant that JSON and the command line write in kebab case. */
public interface WireName {
  String name();

  @JsonValue
  default String wireName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static <E extends Enum<E> & WireName> Optional<E> parse(Class<E> type, String text) {
    for (E constant : type.getEnumConstants()) {
      if (constant.wireName().equals(text)) {
        return Optional.of(constant);
      }
    }
    return Optional.empty();
  }
}
