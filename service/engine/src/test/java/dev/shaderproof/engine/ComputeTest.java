package dev.shaderproof.engine;

import static dev.shaderproof.engine.TestJobs.compute;
import static dev.shaderproof.engine.TestJobs.computeShader;
import static dev.shaderproof.engine.TestJobs.driverOrSkip;
import static dev.shaderproof.engine.TestJobs.engine;
import static dev.shaderproof.engine.TestJobs.faults;
import static dev.shaderproof.engine.TestJobs.fragment;
import static dev.shaderproof.engine.TestJobs.job;
import static dev.shaderproof.engine.TestJobs.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Framebuffer;
import dev.shaderproof.api.Shader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComputeTest {
  private static final String ONE = "layout(local_size_x = 1) in;\n";

  @ParameterizedTest
  @ValueSource(strings = {"std140", "std430", "shared"})
  void buffersComeBackInTheShapeInWhichTheyWentWhateverTheLayout(String layout) {
    Answer answer =
        compute(
            """
            'dispatch': [2],
            'buffers': {'World': {
              'scale': 2, 'turn': [[1, 2, 3], [4, 5, 6]], 'flags': [true, false], 'exact': 0.1,
              'bodies': [{'at': [1, 2, 3], 'hits': [4000000000, 1]}, {'at': [0.5, 0, 0]}]}}
            """,
            ONE
                + """
                struct Body { vec3 at; uint hits[2]; };
                layout(%s) buffer World {
                  float scale; layout(row_major) mat2x3 turn; bvec2 flags; double exact; int count; Body bodies[];
                } world;
                void main() {
                  uint i = gl_GlobalInvocationID.x;
                  world.bodies[i].at = world.bodies[i].at * world.scale + world.turn[1];
                  world.bodies[i].hits[1] += uint(world.flags.x);
                  world.count = -world.bodies.length();
                }
                """
                    .formatted(layout));

    assertThat(json(answer.buffers()))
        .isEqualTo(
            "{'World':{'scale':2.0,'turn':[[1.0,2.0,3.0],[4.0,5.0,6.0]],'flags':[true,false],"
                + "'exact':0.1,'count':-2,'bodies':[{'at':[6.0,9.0,12.0],'hits':[4000000000,2]},"
                + "{'at':[5.0,5.0,6.0],'hits':[0,1]}]}}");
    assertThat(answer.framebuffers()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"llvmpipe", "angle"})
  void anOpenArrayHasAnElementForEachInvocationUnlessTheJobSizesIt(String driver) {
    driverOrSkip(driver);
    String source =
        """
        #version 310 es
        layout(local_size_x = 2) in;
        layout(std430, binding = 1) buffer Out { int squares[]; };
        void main() { int i = int(gl_GlobalInvocationID.x); squares[i] = i * i + squares.length(); }
        """;
    String fields = "'driver': '" + driver + "', 'dispatch': [2]";

    assertThat(json(compute(fields, source).buffers())).isEqualTo("{'Out':{'squares':[4,5,8,13]}}");
    assertThat(json(compute(fields + ", 'buffers': {'Out': {'squares[4]': 9}}", source).buffers()))
        .isEqualTo("{'Out':{'squares':[5,6,9,14,9]}}");
  }

  @Test
  void atomicCountersStartWhereTheyAreToldAndAreReadBack() {
    Answer answer =
        compute(
            "'dispatch': [3, 2], 'buffers': {'total': 10, 'bins[1]': 100, 'idle': 5}",
            ONE
                + """
                layout(binding = 0) uniform atomic_uint total;
                layout(binding = 0, offset = 8) uniform atomic_uint bins[2];
                layout(binding = 1) uniform atomic_uint idle;
                void main() { atomicCounterIncrement(total); atomicCounterIncrement(bins[gl_WorkGroupID.y]); }
                """);

    assertThat(json(answer.buffers())).isEqualTo("{'total':16,'bins':[3,103],'idle':5}");
  }

  @Test
  void anImageThatIsWrittenComesBackTheSizeOfTheFrame() {
    Answer answer =
        compute(
            "'width': 1, 'height': 2, 'dispatch': [1, 2],"
                + "'textures': {'from': {'width': 1, 'height': 2, 'values': [10, 20]}}",
            ONE
                + """
                layout(r32ui) readonly uniform uimage2D from;
                layout(rgba8) writeonly uniform image2D to;
                void main() {
                  ivec2 p = ivec2(gl_GlobalInvocationID.xy);
                  imageStore(to, p, vec4(imageLoad(from, p).x) / 255.0);
                }
                """);

    assertThat(answer.images()).extracting(Framebuffer::name).containsExactly("to");
    assertThat(answer.images().get(0).data()).containsExactly(20, 20, 20, 20, 10, 10, 10, 10);
  }

  @Test
  void aStepWritesOnlyTheMembersThatItGives() {
    Answer answer =
        compute(
            """
            'buffers': {'B[1]': {'v': [1, 1, 1]}},
            'steps': [{'dispatch': [1], 'capture': {}}, {'buffers': {'B[1]': {'v[1]': 10}}, 'dispatch': [1]}]
            """,
            ONE + "buffer B { ivec3 v; } b[2]; void main() { b[1].v *= 2; b[0].v += 1; }");

    assertThat(json(answer.snapshots().get(0).buffers()))
        .isEqualTo("{'B[0]':{'v':[1,1,1]},'B[1]':{'v':[2,2,2]}}");
    assertThat(json(answer.buffers())).isEqualTo("{'B[0]':{'v':[2,2,2]},'B[1]':{'v':[4,20,4]}}");
  }

  @Test
  void framesRepeatTheDispatch() {
    Answer answer =
        compute(
            "'frames': 5, 'buffers': {'n': 1}",
            ONE + "buffer B { int n; }; void main() { n *= 3; }");

    assertThat(json(answer.buffers())).isEqualTo("{'B':{'n':243}}");
  }

  @Test
  void aShortFixedArrayAndTheWrongKindOfJobAreInputsErrors() {
    Shader kernel = computeShader(ONE + "buffer B { float data[4]; }; void main() {}");

    assertThat(faults(engine().compute(job("'buffers': {'B': {'data': [1]}}", kernel))))
        .containsExactly("value-mismatch /buffers/B/data");
    assertThat(faults(engine().render(job("", kernel)))).containsExactly("wrong-job-kind /shaders");
    assertThat(faults(engine().compute(job("", fragment("void main() {}")))))
        .containsExactly("wrong-job-kind /shaders");
  }
}
