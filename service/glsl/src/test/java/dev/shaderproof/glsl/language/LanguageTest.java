package dev.shaderproof.glsl.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.glsl.type.Types;
import java.util.List;
import org.junit.jupiter.api.Test;

class LanguageTest {
  private static Language language(String version) {
    return Language.of(Stage.VERTEX, Version.parse(version));
  }

  @Test
  void aVersionIsReadBackFromItsDirective() {
    for (String text : List.of("100", "110", "140", "150 compatibility", "330 core", "320 es")) {
      assertThat(Version.parse(text).directive()).isEqualTo(text);
    }
    assertThat(Version.parse("450")).isEqualTo(Version.parse("450 core")).hasToString("GLSL 4.50");
  }

  @Test
  void aVersionThatDoesNotExistSaysWhy() {
    assertThat(Version.problem(300, null)).contains("followed by 'es'");
    assertThat(Version.problem(330, "es")).contains("no 'es' profile");
    assertThat(Version.problem(120, "core")).contains("takes no profile");
    assertThat(Version.problem(470, null)).contains("460 core");
    assertThat(Version.parse("")).isNull();
  }

  @Test
  void desktopVersionsLinkWithOneAnotherAndAnEsVersionOnlyWithItself() {
    assertThat(Version.parse("120").linksWith(Version.parse("450"))).isTrue();
    assertThat(Version.parse("310 es").linksWith(Version.parse("310 es"))).isTrue();
    assertThat(Version.parse("300 es").linksWith(Version.parse("310 es"))).isFalse();
    assertThat(Version.parse("100").linksWith(Version.parse("110"))).isFalse();
  }

  @Test
  void anExtensionBringsItsFeaturesUntilItIsDisabled() {
    Language plain = language("330");
    Language enabled = plain.with(Extension.ARB_ARRAYS_OF_ARRAYS, Behavior.ENABLE);
    assertThat(plain.allows(Feature.ARRAYS_OF_ARRAYS)).isFalse();
    assertThat(enabled.allows(Feature.ARRAYS_OF_ARRAYS)).isTrue();
    assertThat(enabled.withAll(Behavior.DISABLE).allows(Feature.ARRAYS_OF_ARRAYS)).isFalse();
  }

  @Test
  void anExtensionEnablesThoseThatItImplies() {
    Language pack =
        language("310 es").with(Extension.ANDROID_EXTENSION_PACK_ES31A, Behavior.REQUIRE);
    assertThat(pack.isEnabled(Extension.EXT_SHADER_IO_BLOCKS)).isTrue();
  }

  @Test
  void aHintOffersOnlyWhatTheShadersOwnFamilyHas() {
    assertThat(Feature.ARRAYS_OF_ARRAYS.hint(language("300 es")))
        .isEqualTo("needs #version 310 es");
    assertThat(Feature.DOUBLES.hint(language("320 es"))).isEqualTo("only desktop GLSL has it");
    assertThat(Feature.ATTRIBUTE_AND_VARYING.hint(language("450"))).contains("450 compatibility");
  }

  @Test
  void aWordIsANameThenReservedThenAKeyword() {
    Keyword precision = Keyword.find("precision");
    assertThat(precision.status(language("110"))).isEqualTo(Keyword.Status.IDENTIFIER);
    assertThat(precision.status(language("120"))).isEqualTo(Keyword.Status.RESERVED);
    assertThat(precision.status(language("130"))).isEqualTo(Keyword.Status.KEYWORD);
  }

  @Test
  void everyBuiltInTypeHasARowInTheKeywordTable() {
    assertThat(Types.keywords()).allMatch(word -> Keyword.find(word) != null);
  }

  @Test
  void noExtensionIsBothModelledAndListedAsUnmodelled() {
    assertThat(RegisteredExtensions.unmodelled())
        .contains("GL_ARB_bindless_texture")
        .allMatch(name -> Extension.byName(name) == null);
  }
}
