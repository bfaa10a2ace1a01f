package dev.shaderproof.engine.driver;

import static dev.shaderproof.engine.driver.Gl.ES3;
import static dev.shaderproof.engine.driver.Gl.ES31;
import static dev.shaderproof.engine.driver.Gl.floats;
import static dev.shaderproof.engine.driver.Gl.ints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.api.PixelFormat;
import dev.shaderproof.api.Severity;
import dev.shaderproof.api.Stage;
import dev.shaderproof.engine.log.DriverLog;
import dev.shaderproof.engine.log.LogMessage;
import dev.shaderproof.gpu.protocol.BuildLog;
import dev.shaderproof.gpu.protocol.BuiltProgram;
import dev.shaderproof.gpu.protocol.Command;
import dev.shaderproof.gpu.protocol.ProgramInterface;
import dev.shaderproof.gpu.protocol.ProgramSource;
import dev.shaderproof.gpu.protocol.ShaderText;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramsTest {
  @ParameterizedTest
  @ValueSource(strings = {"llvmpipe", "angle"})
  void aRealCompileLogIsParsedToItsLine(String driver) {
    try (Lease lease = Gl.lease(driver)) {
      BuiltProgram built =
          lease.build(Gl.fragment(ES3 + "out vec4 c;\nvoid main() { c = missing; }"));
      assertThat(built.compiles()).extracting(BuildLog::ok).containsExactly(true, false);
      assertThat(built.link()).isEmpty();
      LogMessage first = DriverLog.parse(built.compiles().get(1).text(), false).get(0);
      assertThat(first.line()).isEqualTo(4);
      assertThat(first.text()).contains("missing");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"llvmpipe", "angle"})
  void aRealLinkLogGivesAnError(String driver) {
    try (Lease lease = Gl.lease(driver)) {
      BuildLog link =
          lease
              .build(Gl.fragment(ES3 + "in vec4 unfed; out vec4 c; void main() { c = unfed; }"))
              .link()
              .orElseThrow();
      assertThat(link.ok()).isFalse();
      assertThat(DriverLog.parse(link.text(), false))
          .anyMatch(
              message -> message.severity() == Severity.ERROR && message.text().contains("unfed"));
    }
  }

  @Test
  void warningsAreInTheLogsEvenOfSourcesInMesasDiskCache() {
    String header = "#version 330\n#extension GL_NONE_such : warn\n";
    ShaderText vertex =
        new ShaderText(Stage.VERTEX, header + "void main() { gl_Position = vec4(1); }");
    ShaderText fragment =
        new ShaderText(Stage.FRAGMENT, header + "out vec4 c; void main() { c = vec4(1); }");
    ShaderText broken = new ShaderText(Stage.FRAGMENT, header + "void main() {");
    try (Lease lease = Gl.lease("llvmpipe")) {
      // The output's name gets each source past the worker's own cache.
      for (String name : List.of("first", "second")) {
        for (List<ShaderText> shaders :
            List.of(List.of(vertex, fragment), List.of(vertex, broken), List.of(vertex))) {
          for (ProgramSource.Linking linking : ProgramSource.Linking.values()) {
            assertThat(
                    lease
                        .build(new ProgramSource(ContextKind.CORE, shaders, linking, List.of(name)))
                        .compiles())
                .allSatisfy(log -> assertThat(log.text()).containsOnlyOnce("GL_NONE_such"));
          }
        }
      }
    }
  }

  @Test
  void aCachedProgramsUniformsGoBackToTheirInitializers() {
    ProgramSource source =
        Gl.fragment(
            "#version 330\nuniform float a[2] = float[](5, 6); uniform bool b; uniform uint u = 9u; out vec4 c; void main() { c = vec4(a[0], a[1], b, u); }");
    try (Lease lease = Gl.lease("llvmpipe")) {
      assertThat(
              Gl.color(
                  lease,
                  source,
                  new Command.SetUniform("a[1]", floats(1, 2, 3)),
                  new Command.SetUniform("b", ints(1)),
                  new Command.SetUniform("u", ints(4)),
                  new Command.SetUniform("gone", ints(4))))
          .containsExactly(5, 1, 1, 4);
      assertThat(lease.isCached(source)).isTrue();
      assertThat(Gl.color(lease, source)).containsExactly(5, 6, 0, 9);
    }
  }

  @Test
  void everyNumericTypeOfUniformIsNamedAndSet() {
    Map<String, Integer> components =
        new LinkedHashMap<>(Map.of("float", 1, "int", 1, "uint", 1, "double", 1));
    for (int n = 2; n <= 4; n++) {
      for (String prefix : List.of("vec", "ivec", "uvec", "dvec", "i64vec", "u64vec")) {
        components.put(prefix + n, n);
      }
      for (int rows = 2; rows <= 4; rows++) {
        String shape = "mat" + n + (rows == n ? "" : "x" + rows);
        components.put(shape, n * rows);
        components.put("d" + shape, n * rows);
      }
    }
    StringBuilder declarations =
        new StringBuilder("#version 400\n#extension GL_ARB_gpu_shader_int64 : require\n");
    StringBuilder sum = new StringBuilder("0.0");
    List<Command> sets = new ArrayList<>();
    components.forEach(
        (type, count) -> {
          declarations.append("uniform %s x%s;".formatted(type, type));
          String last =
              type.contains("mat")
                  ? "[%c - 1][%c - 1]"
                      .formatted(type.charAt(type.indexOf('t') + 1), type.charAt(type.length() - 1))
                  : count > 1 ? "[" + (count - 1) + "]" : "";
          sum.append(" + float(x").append(type).append(last).append(")");
          sets.add(new Command.SetUniform("x" + type, countingUp(type, count)));
        });
    ProgramSource source =
        Gl.fragment(declarations + "out vec4 c; void main() { c = vec4(" + sum + "); }");
    try (Lease lease = Gl.lease("llvmpipe")) {
      assertThat(lease.build(source).reflection().uniforms())
          .hasSize(components.size())
          .allMatch(uniform -> uniform.name().equals("x" + uniform.type()));
      assertThat(Gl.color(lease, source, sets.toArray(Command[]::new))[0])
          .isEqualTo((float) components.values().stream().mapToInt(count -> count).sum());
      assertThat(Gl.color(lease, source)[0]).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"llvmpipe", "softpipe", "zink", "angle"})
  void blocksCountersAndImagesAreReflectedBoundAndReadBack(String driver) {
    ProgramSource source =
        Gl.compute(
            ES31
                + """
            layout(local_size_x = 1) in;
            layout(std140) uniform In { float pad; layout(row_major) mat2 m; } ins[2];
            layout(std430, binding = 2) buffer Out { uint size; float values[]; } outs;
            layout(binding = 0, offset = 4) uniform atomic_uint counter;
            layout(r32i, binding = 1) writeonly uniform highp iimage2D image;
            void main() {
              uint i = gl_GlobalInvocationID.x;
              atomicCounterIncrement(counter);
              outs.size = uint(outs.values.length());
              outs.values[i] += ins[0].pad + ins[1].m[1][0];
              imageStore(image, ivec2(i, 0), ivec4(-1 - int(i)));
            }""");
    try (Lease lease = Gl.lease(driver)) {
      ProgramInterface reflection = lease.build(source).reflection();
      List<byte[]> read =
          lease.run(
              ContextKind.ES,
              List.of(
                  Gl.use(lease, source),
                  new Command.CreateBuffer(1, 48, floats(0, 0, 0, 0, 0, 10)),
                  new Command.CreateBuffer(2, 16, new byte[0]),
                  new Command.WriteBuffer(2, 8, floats(0.5)),
                  new Command.CreateBuffer(3, 8, ints(0, 40)),
                  Command.CreateTexture.blank(4, PixelFormat.R32I, 3, 1),
                  new Command.BindUniformBlock("In[1]", 1),
                  new Command.BindStorageBlock("Out", 2),
                  new Command.BindCounters(0, 3),
                  new Command.BindImage("image", 4),
                  new Command.Dispatch(2, 1, 1),
                  new Command.ReadBuffer(2),
                  new Command.ReadBuffer(3),
                  Gl.read(4)));
      assertThat(read)
          .containsExactly(
              ints(3, Float.floatToIntBits(10), Float.floatToIntBits(10.5f), 0),
              ints(0, 42),
              ints(-1, -2, 0));
      assertThat(reflection.uniformBlocks())
          .hasSize(2)
          .allSatisfy(
              block ->
                  assertThat(block.members())
                      .extracting("name", "offset", "matrixStride", "rowMajor")
                      .contains(tuple("In.m", 16, 16, true)));
      assertThat(reflection.storageBlocks().get(0).members())
          .extracting("name", "offset", "arraySize", "arrayStride")
          .contains(tuple("Out.values[0]", 4, 0, 4));
      assertThat(reflection.atomicCounters())
          .extracting("name", "binding", "offset")
          .containsExactly(tuple("counter", 0, 4));
      assertThat(reflection.uniforms())
          .extracting("name", "type", "binding")
          .containsExactly(tuple("image", "iimage2D", 1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"llvmpipe", "softpipe", "zink", "angle"})
  void unassignedVariablesAndSharedMemoryHoldNothingOfTheJobBefore(String driver) {
    ProgramSource source =
        Gl.compute(
            ES31
                + """
            layout(local_size_x = 1) in;
            uniform int count; shared int memory[256]; layout(std430, binding = 0) buffer B { int seen[2]; };
            void main() {
              int local;
              for (int i = 0; i < count; i++) local = memory[i] = count + i;
              seen[0] = memory[100 + count / 1000];
              seen[1] = local;
            }""");
    try (Lease lease = Gl.lease(driver)) {
      for (int count : new int[] {256, 256, 256, 0, 0, 0}) {
        List<Command> commands =
            List.of(
                Gl.use(lease, source),
                new Command.SetUniform("count", ints(count)),
                new Command.CreateBuffer(1, 8, new byte[0]),
                new Command.BindStorageBlock("B", 1),
                new Command.Dispatch(1, 1, 1),
                new Command.ReadBuffer(1));
        assertThat(lease.run(ContextKind.ES, commands).get(0))
            .isEqualTo(count == 0 ? ints(0, 0) : ints(356, 511));
      }
    }
  }

  @Test
  void aLoneStageLinksAsSeparableAndListsItsInterface() {
    ShaderText fragment =
        new ShaderText(
            Stage.FRAGMENT,
            ES3 + "in vec2 uv; layout(location = 1) out uvec2 c; void main() { c = uvec2(uv); }");
    try (Lease lease = Gl.lease("llvmpipe")) {
      assertThat(lease.build(ProgramSource.of(ContextKind.ES, fragment)).linked()).isFalse();
      BuiltProgram built =
          lease.build(
              new ProgramSource(
                  ContextKind.ES, List.of(fragment), ProgramSource.Linking.SEPARABLE, List.of()));
      assertThat(built.reflection().inputs())
          .extracting("name", "type")
          .containsExactly(tuple("uv", "vec2"));
      assertThat(built.reflection().outputs())
          .extracting("name", "type", "location")
          .containsExactly(tuple("c", "uvec2", 1));
    }
  }

  /** The numbers from 1 to {@code count}, in the scalar type of {@code type}. */
  private static byte[] countingUp(String type, int count) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * count).order(ByteOrder.LITTLE_ENDIAN);
    for (int value = 1; value <= count; value++) {
      if (type.contains("64")) {
        bytes.putLong(value);
      } else if (type.startsWith("d")) {
        bytes.putDouble(value);
      } else if (type.startsWith("i") || type.startsWith("u")) {
        bytes.putInt(value);
      } else {
        bytes.putFloat(value);
      }
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }
}
