package dev.shaderproof.glsl.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.glsl.language.Keyword;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WordTableTest {

  @Test
  void eachSpellingHasOneWordOfItsOwnHoweverAlikeTheyEnd() {
    List<String> spellings =
        new ArrayList<>(List.of("", "\0", "\0a", "a", "é", "\u0169", "i", "\u0001i"));
    for (int i = 0; i < 3000; i++) {
      spellings.addAll(List.of(i + "_ending", i + "_longer_ending"));
    }
    WordTable table = new WordTable();
    List<Word> words = spellings.stream().map(table::intern).toList();

    for (int i = 0; i < words.size(); i++) {
      assertThat(words.get(i).text).isEqualTo(spellings.get(i));
      assertThat(table.intern(spellings.get(i))).isSameAs(words.get(i));
    }
  }

  @Test
  void everyKeywordIsKnownAndNoShaderSharesItsWord() {
    WordTable table = new WordTable();
    for (Keyword keyword : Keyword.all()) {
      assertThat(table.intern(keyword.word()).reserved.keyword()).isSameAs(keyword);
    }
    assertThat(table.intern("vec5").reserved).isNull();
    assertThat(table.intern("vec4")).isNotSameAs(new WordTable().intern("vec4"));
  }
}
