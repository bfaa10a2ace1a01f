package dev.shaderproof.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StageNamesTest {
  @ParameterizedTest
  @CsvSource({
    "a.vert,VERTEX",
    "A.VSH,VERTEX",
    "sky.box.fs,FRAGMENT",
    "a.Frag.GLSL,FRAGMENT",
    "a.gs,GEOMETRY",
    "a.tesc,TESS_CONTROL",
    "a.tese,TESS_EVALUATION",
    "a.comp,COMPUTE"
  })
  void aFileNameGivesItsStage(String name, Stage stage) {
    assertThat(StageNames.ofFile(name)).contains(stage);
  }

  @ParameterizedTest
  @ValueSource(strings = {"noise.glsl", "frag", "Player.cs", "a.frag.bak", ""})
  void otherNamesGiveNone(String name) {
    assertThat(StageNames.ofFile(name)).isEmpty();
  }
}
