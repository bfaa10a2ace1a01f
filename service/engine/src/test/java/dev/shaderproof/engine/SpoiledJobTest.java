package dev.shaderproof.engine;

import static dev.shaderproof.engine.TestJobs.engine;
import static dev.shaderproof.engine.TestJobs.fragment;
import static dev.shaderproof.engine.TestJobs.job;
import static dev.shaderproof.engine.TestJobs.png;
import static dev.shaderproof.engine.TestJobs.vertex;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Diagnostic;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.Json;
import dev.shaderproof.api.ProblemException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Spoils a job that uses every feature, one or two values at a time. */
class SpoiledJobTest {
  private static final long SEED = Long.getLong("seed", 1);
  private static final int ROUNDS = Integer.getInteger("rounds", 600);

  private static final String ODD_VALUES =
      """
      [0, 1, -1, 2, 3, 7, 65536, 2147483647, -2147483648, 0.5, 1e300, "NaN", true, "", "image", "A",
       "cube", "3d", "points", "patches", "quads", "rgba32ui", "depth32f", "r8", "sphere", "AAAA",
       "linear-mipmap-linear", [], [[]], [0], [1, 2, 3, 4, 5], [[1], [1, 2]], {}, {"x": 1}]
      """;
  private static final List<String> ODD_KEYS =
      List.of(
          "",
          "s[",
          "s[1]",
          "s[9].a",
          "s.a",
          "rest[70]",
          "rest[0].m[1][1]",
          "B",
          "n",
          "p[0]",
          "tex",
          "canvas",
          "gl_Vertex",
          "depth",
          "format",
          "kind",
          "mipmaps",
          "primitive",
          "count",
          "first",
          "width",
          "pass",
          "pattern",
          "filter",
          "instances",
          "mipLevels",
          "precheck");

  private static final Job RICH =
      job(
          """
          'readDepth': true, 'clear': [0, 0, 0, 1], 'probes': [[1, 2]], 'format': 'rgba8',
          'uniforms': {'s': [{'a': [1, 2], 'm': [[1, 0], [0, 1]]}], 's[1].a[0]': 1},
          'buffers': {'B': {'k': 1, 'rest': [{'a': [1, 2]}], 'rest[2].m': [1, 0, 0, 1]}, 'n': 4},
          'textures': {
            'tex': {'width': 2, 'height': 1, 'format': 'r8', 'values': [1, 2], 'mipLevels': ['AA==']},
            'canvas': {'width': 1, 'height': 1, 'depth': 2}},
          'passes': [{'name': 'A', 'width': 2, 'format': 'rgba16f', 'mesh': {'shape': 'cube'},
            'shaders': [{'stage': 'fragment', 'source': 'uniform sampler2D tex; void main() { gl_FragColor = texture2D(tex, vec2(0)); }'}],
            'textures': {'tex': {'pass': 'image', 'output': 'c', 'filter': 'nearest'}}}],
          'legacy': {'clipPlanes': [[1, 0, 0, 1]], 'modelView': [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]},
          'expected': {'image': '%s', 'tolerance': 1, 'maxDifferingPixels': 0},
          'steps': [
            {'mesh': {'attributes': {'p': [[0, 0], [1, 0], [0, 1]]}, 'instanceAttributes': {'w': [[1, 2]]}, 'indices': [0, 1, 2]},
             'state': {'viewport': {'x': 0, 'y': 0, 'width': 2, 'height': 2}, 'clipDistances': [0]}},
            {'buffers': {'rest[1]': {'a': [3, 4]}}, 'textures': {'tex': {'pass': 'A'}}, 'clearDepth': 0.5,
             'mesh': {'shape': 'quad', 'first': 3},
             'capture': {'region': {'x': 1, 'y': 1, 'width': 2, 'height': 2}, 'depth': true}}]
          """
              .formatted(png(4, new int[16])),
          vertex("in vec4 p; in float w[2]; void main() { gl_Position = p * w[1]; }"),
          fragment(
              """
              struct S { float a[2]; mat2 m; };
              uniform S s[2]; uniform sampler2D tex; layout(rgba8) uniform image3D canvas;
              layout(binding = 0) uniform atomic_uint n;
              buffer B { int k; S rest[]; };
              out vec4 c;
              void main() {
                c = texture(tex, s[k].m[0]) + rest[0].a[1] + atomicCounterIncrement(n);
                imageStore(canvas, ivec3(0), c);
              }
              """));

  @Test
  void whateverIsSentTheResultIsAnAnswerOrAProblemWithTheRequest() throws IOException {
    assertThat(engine().render(RICH).errors()).isEmpty();
    Random random = new Random(SEED);
    JsonNode odd = Json.mapper().readTree(ODD_VALUES);
    ObjectMapper strict = Json.requestMapper(64);
    Set<String> codes = new HashSet<>();
    for (int round = 0; round < ROUNDS; round++) {
      JsonNode request = Json.mapper().valueToTree(RICH);
      for (int i = random.nextInt(2); i < 2; i++) {
        spoil(request, odd.get(random.nextInt(odd.size())).deepCopy(), random);
      }
      try {
        byte[] body = Json.mapper().writeValueAsBytes(request);
        Answer answer = engine().render(Json.readRequest(strict, body, Job.class));
        assertThat(answer.errors().isEmpty()).as("%s", request).isEqualTo(answer.ok());
        assertThat(answer.hasCode(Diagnostic.DRIVER_CRASH)).as("%s", request).isFalse();
        answer.errors().forEach(error -> codes.add(error.code()));
      } catch (ProblemException e) {
        assertThat(e.problem().status()).as("%s", request).isEqualTo(400);
      } catch (RuntimeException e) {
        throw new AssertionError(request.toString(), e);
      }
    }
    assertThat(codes).contains("value-mismatch", "invalid-texture", "invalid-mesh");
  }

  private static void spoil(JsonNode request, JsonNode odd, Random random) {
    List<JsonNode> containers = new ArrayList<>();
    collect(request, containers);
    JsonNode victim = containers.get(random.nextInt(containers.size()));
    int index = random.nextInt(victim.size());
    if (victim instanceof ArrayNode list) {
      list.set(index, odd);
      return;
    }
    ObjectNode object = (ObjectNode) victim;
    String key = List.copyOf(object.properties()).get(index).getKey();
    String oddKey = ODD_KEYS.get(random.nextInt(ODD_KEYS.size()));
    switch (random.nextInt(4)) {
      case 0 -> object.remove(key);
      case 1 -> object.set(oddKey, object.remove(key));
      case 2 -> object.set(oddKey, odd);
      default -> object.set(key, odd);
    }
  }

  private static void collect(JsonNode node, List<JsonNode> containers) {
    if (!node.isEmpty() && !node.has("source")) {
      containers.add(node);
      node.forEach(child -> collect(child, containers));
    }
  }
}
