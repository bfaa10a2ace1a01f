package dev.shaderproof.engine.driver;

import static dev.shaderproof.engine.driver.Gl.ES3;
import static dev.shaderproof.engine.driver.Gl.TARGET;
import static dev.shaderproof.engine.driver.Gl.floats;
import static dev.shaderproof.engine.driver.Gl.ints;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.api.CompareFunction;
import dev.shaderproof.api.ContextKind;
import dev.shaderproof.api.Cull;
import dev.shaderproof.api.Filter;
import dev.shaderproof.api.PixelFormat;
import dev.shaderproof.api.PolygonMode;
import dev.shaderproof.api.Primitive;
import dev.shaderproof.api.ProvokingVertex;
import dev.shaderproof.api.Region;
import dev.shaderproof.api.Stage;
import dev.shaderproof.api.TextureKind;
import dev.shaderproof.api.Winding;
import dev.shaderproof.api.Wrap;
import dev.shaderproof.engine.driver.DriverException.Kind;
import dev.shaderproof.gpu.protocol.Attribute;
import dev.shaderproof.gpu.protocol.Command;
import dev.shaderproof.gpu.protocol.ProgramSource;
import dev.shaderproof.gpu.protocol.Sampling;
import dev.shaderproof.gpu.protocol.ShaderText;
import dev.shaderproof.gpu.protocol.Texels;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingTest {
  private static final Sampling NEAREST = Sampling.of(Filter.NEAREST, Wrap.CLAMP_TO_EDGE);

  @ParameterizedTest
  @ValueSource(strings = {"llvmpipe", "softpipe", "zink", "angle"})
  void rowsComeBackInEitherOrderAndByRegion(String driver) {
    ProgramSource source =
        Gl.fragment(
            ES3 + "out vec4 c; void main() { c = vec4(floor(gl_FragCoord.xy), 7, 255) / 255.0; }");
    try (Lease lease = Gl.lease(driver)) {
      List<Command> commands = Gl.frame(lease, source, PixelFormat.RGBA8, 2, 2);
      commands.add(Gl.triangle());
      commands.add(Gl.read(TARGET));
      commands.add(new Command.ReadTexture(TARGET, Optional.of(new Region(1, 0, 1, 2)), true));
      List<byte[]> read = lease.run(ContextKind.ES, commands);
      assertThat(read.get(0))
          .containsExactly(0, 0, 7, 255, 1, 0, 7, 255, 0, 1, 7, 255, 1, 1, 7, 255);
      assertThat(read.get(1)).containsExactly(1, 1, 7, 255, 1, 0, 7, 255);
    }
  }

  @ParameterizedTest
  @CsvSource({"llvmpipe, CORE", "llvmpipe, ES", "angle, ES"})
  void everyDrawableFormatReadsBackAsItWasUploaded(String driver, ContextKind context) {
    try (Lease lease = Gl.lease(driver)) {
      for (PixelFormat format :
          EnumSet.complementOf(EnumSet.of(PixelFormat.RGB32F, PixelFormat.DEPTH24))) {
        byte[] texels = new byte[3 * Texels.bytes(format)];
        for (int i = 0; i < texels.length; i++) {
          // Small enough for every float to be finite and below 1; some halves are subnormal.
          texels[i] = (byte) (i * 7 % 59 + 1);
        }
        Command create =
            new Command.CreateTexture(
                1, TextureKind.TEXTURE_2D, format, 1, 3, 1, List.of(texels), false);
        assertThat(lease.run(context, List.of(create, Gl.read(1))).get(0))
            .as("%s", format)
            .isEqualTo(texels);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TEXTURE_1D | 2 | 1 | 1  | sampler1D        | texture(s, 0.9)                 | 1
          ARRAY_1D   | 2 | 1 | 3  | sampler1DArray   | texture(s, vec2(0.9, 2))        | 5
          RECTANGLE  | 2 | 2 | 1  | sampler2DRect    | texture(s, vec2(0.5, 1.5))      | 2
          TEXTURE_3D | 2 | 2 | 2  | sampler3D        | texture(s, vec3(0.9, 0.1, 0.9)) | 5
          ARRAY_2D   | 1 | 2 | 3  | sampler2DArray   | texture(s, vec3(0.5, 0.9, 1))   | 3
          CUBE       | 1 | 1 | 6  | samplerCube      | texture(s, vec3(0, -1, 0))      | 3
          CUBE_ARRAY | 1 | 1 | 12 | samplerCubeArray | texture(s, vec4(0, 0, 1, 1))    | 10
          BUFFER     | 9 | 1 | 1  | samplerBuffer    | texelFetch(s, 8)                | 8
          """)
  void eachKindOfTextureIsSampledAndReadBack(
      TextureKind kind,
      int width,
      int height,
      int depth,
      String type,
      String lookup,
      float expected) {
    byte[] texels = floats(IntStream.range(0, width * height * depth).asDoubleStream().toArray());
    Command create =
        new Command.CreateTexture(
            1, kind, PixelFormat.R32F, width, height, depth, List.of(texels), false);
    ProgramSource source =
        Gl.fragment(
            "#version 400\nuniform "
                + type
                + " s; out vec4 c; void main() { c = "
                + lookup
                + "; }");
    try (Lease lease = Gl.lease("llvmpipe")) {
      assertThat(lease.build(source).reflection().uniforms().get(0).type()).isEqualTo(type);
      assertThat(Gl.color(lease, source, create, new Command.BindTexture("s", 1, NEAREST))[0])
          .isEqualTo(expected);
      assertThat(lease.run(ContextKind.CORE, List.of(create, Gl.read(1))).get(0)).isEqualTo(texels);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"llvmpipe", "angle"})
  void oneTextureServesTwoSamplersWithTheirOwnFilters(String driver) {
    ProgramSource source =
        Gl.fragment(
            ES3
                + """
            uniform sampler2D s[2]; uniform highp samplerCube unfed; out vec4 c;
            void main() {
              c = vec4(textureLod(s[0], vec2(0.9), 1.0).r, textureLod(s[1], vec2(0.9), 1.0).r, texture(unfed, vec3(1)).ra);
            }""");
    try (Lease lease = Gl.lease(driver)) {
      byte[] pixel =
          Gl.pixel(
              lease,
              source,
              PixelFormat.RGBA8,
              new Command.CreateTexture(
                  1,
                  TextureKind.TEXTURE_2D,
                  PixelFormat.R8,
                  2,
                  2,
                  1,
                  List.of(new byte[] {0, 20, 40, 100}),
                  true),
              new Command.BindTexture("s[0]", 1, NEAREST),
              new Command.BindTexture(
                  "s[1]",
                  1,
                  new Sampling(
                      Filter.NEAREST_MIPMAP_NEAREST,
                      Filter.NEAREST,
                      Wrap.REPEAT,
                      Wrap.REPEAT,
                      Wrap.REPEAT,
                      Optional.empty(),
                      Optional.empty(),
                      List.of(),
                      Sampling.Levels.ALL,
                      List.of())));
      assertThat(pixel).containsExactly(100, 40, 0, 255);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"llvmpipe", "angle"})
  void aBorderColourIsSeenOutsideFloatAndIntegerTextures(String driver) {
    ProgramSource source =
        Gl.fragment(
            ES3
                + """
        uniform highp sampler2D f; uniform highp isampler2D i; out vec4 c;
        void main() { c = vec4(texture(f, vec2(2)).rg, texture(i, vec2(2)).ba); }""");
    Wrap border = Wrap.CLAMP_TO_BORDER;
    Sampling sampling =
        new Sampling(
            Filter.NEAREST,
            Filter.NEAREST,
            border,
            border,
            border,
            Optional.empty(),
            Optional.empty(),
            List.of(0.25, 0.5, -3d, 4d),
            Sampling.Levels.ALL,
            List.of());
    try (Lease lease = Gl.lease(driver)) {
      assertThat(
              Gl.color(
                  lease,
                  source,
                  Command.CreateTexture.blank(1, PixelFormat.RGBA32F, 1, 1),
                  Command.CreateTexture.blank(2, PixelFormat.RGBA32I, 1, 1),
                  new Command.BindTexture("f", 1, sampling),
                  new Command.BindTexture("i", 2, sampling)))
          .containsExactly(0.25f, 0.5f, -3, 4);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"llvmpipe", "angle"})
  void indexedInstancesAreDepthTestedAndDepthIsReadBackInEs(String driver) {
    ProgramSource source =
        Gl.program(
            ES3
                + "in vec2 p; in mat2 m; in int id; flat out int v; void main() { v = id; gl_Position = vec4(p, m[1].y, 1); }",
            ES3 + "flat in int v; out ivec4 c; void main() { c = ivec4(v); }");
    List<Attribute> attributes =
        List.of(
            new Attribute(
                "p", Attribute.Scalar.FLOAT, 1, 2, false, floats(9, 9, -1, -1, 3, -1, -1, 3)),
            new Attribute(
                "m",
                Attribute.Scalar.FLOAT,
                2,
                2,
                true,
                floats(0, 0, 0, 0, 0, 0, 0, -0.5, 0, 0, 0, 0.5)),
            new Attribute("id", Attribute.Scalar.INT, 1, 1, true, ints(-1, -2, -3)));
    try (Lease lease = Gl.lease(driver)) {
      List<Command> commands = Gl.frame(lease, source, PixelFormat.RGBA32I, 1, 1);
      commands.addAll(
          List.of(
              Command.CreateTexture.blank(1, PixelFormat.DEPTH32F, 1, 1),
              new Command.BindTarget(List.of(TARGET), 1),
              new Command.ClearDepth(1),
              Gl.read(1),
              state(Optional.of(CompareFunction.LESS), Cull.NONE),
              new Command.CreateMesh(1, attributes, Optional.of(new int[] {0, 1, 2, 3})),
              new Command.Draw(1, Primitive.TRIANGLES, 1, 3, 3, 3),
              Gl.read(1),
              Gl.read(TARGET)));
      assertThat(lease.run(ContextKind.ES, commands))
          .containsExactly(floats(1), floats(0.25), ints(-2, -2, -2, -2));
    }
  }

  @Test
  void legacyInputsAndMatricesReachTheShaderAndAreGoneAfterwards() {
    ProgramSource source =
        Gl.program(
            "#version 120\nvarying vec4 v; void main() { gl_Position = gl_Vertex; v = vec4(gl_Color.g, gl_MultiTexCoord1.y, gl_ModelViewMatrix[3].x, gl_ClipPlane[1].w); }",
            "#version 120\nvarying vec4 v; void main() { gl_FragColor = v; }");
    Attribute corners =
        new Attribute(
            "gl_Vertex", Attribute.Scalar.FLOAT, 1, 2, false, floats(-1, -1, 3, -1, -1, 3));
    List<Attribute> all =
        List.of(
            corners,
            new Attribute(
                "gl_Color",
                Attribute.Scalar.FLOAT,
                1,
                3,
                false,
                floats(0, 0.5, 0, 0, 0.5, 0, 0, 0.5, 0)),
            new Attribute(
                "gl_MultiTexCoord1",
                Attribute.Scalar.FLOAT,
                1,
                2,
                false,
                floats(0, 2, 0, 2, 0, 2)));
    List<Double> moved = List.of(1d, 0d, 0d, 0d, 0d, 1d, 0d, 0d, 0d, 0d, 1d, 0d, 3d, 0d, 0d, 1d);
    List<Double> plane = List.of(1d, 0d, 0d, 4d);
    try (Lease lease = Gl.lease("llvmpipe")) {
      assertThat(
              Gl.color(
                  lease,
                  source,
                  new Command.CreateMesh(Gl.MESH, all, Optional.empty()),
                  new Command.SetLegacy(moved, List.of(), List.of(plane, plane), false)))
          .containsExactly(0.5f, 2, 3, 4);
      assertThat(
              Gl.color(
                  lease,
                  source,
                  new Command.CreateMesh(Gl.MESH, List.of(corners), Optional.empty())))
          .containsExactly(1, 0, 0, 0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"llvmpipe", "softpipe", "zink", "angle"})
  void neitherStateNorMemoryCarriesOverToTheNextRun(String driver) {
    ProgramSource white = Gl.fragment(ES3 + "out vec4 c; void main() { c = vec4(1); }");
    try (Lease lease = Gl.lease(driver)) {
      assertThat(Gl.pixel(lease, white, PixelFormat.RGBA8, state(Optional.empty(), Cull.FRONT)))
          .containsOnly(0);
      assertThat(Gl.pixel(lease, white, PixelFormat.RGBA8)).containsOnly(255);
      Command blank = Command.CreateTexture.blank(1, PixelFormat.RGBA8, 64, 64);
      Command target = new Command.BindTarget(List.of(1), Command.NONE);
      assertThat(
              lease
                  .run(
                      ContextKind.ES,
                      List.of(blank, target, new Command.Clear(1, 1, 1, 1), Gl.read(1)))
                  .get(0))
          .containsOnly(255);
      assertThat(lease.run(ContextKind.ES, List.of(blank, Gl.read(1))).get(0)).containsOnly(0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"llvmpipe", "softpipe", "zink", "angle"})
  void aDrawReachesItsOwnFrameWhileEarlierOnesAreKeptAndDropped(String driver) {
    ProgramSource grey =
        Gl.fragment(ES3 + "uniform float v; out vec4 c; void main() { c = vec4(v / 255.0); }");
    try (Lease lease = Gl.lease(driver)) {
      // Each size twice, and more sizes than a worker keeps, so that drivers use a name again.
      for (int run = 0; run < 60; run++) {
        int width = 1 + run / 2 % 12;
        List<Command> commands = Gl.frame(lease, grey, PixelFormat.RGBA8, width, 1);
        commands.addAll(
            List.of(
                new Command.SetUniform("v", Gl.floats(run + 1)),
                Gl.triangle(),
                new Command.BindTarget(List.of(Command.NONE, Gl.TARGET), Command.NONE),
                Gl.read(Gl.TARGET)));

        assertThat(lease.run(ContextKind.ES, commands).get(0))
            .hasSize(4 * width)
            .containsOnly(run + 1);
      }
    }
  }

  @Test
  void readBacksTooLargeForTheSharedMemoryComeOverTheSocket() {
    byte[] texels = new byte[3 << 20];
    new Random(1).nextBytes(texels);
    Command create =
        new Command.CreateTexture(
            1, TextureKind.TEXTURE_2D, PixelFormat.RGBA8, 1024, 768, 1, List.of(texels), false);
    Command flipped = new Command.ReadTexture(1, Optional.empty(), true);
    try (Lease lease = Gl.lease("llvmpipe")) {
      List<byte[]> read =
          lease.run(ContextKind.CORE, List.of(create, Gl.read(1), flipped, Gl.read(1), flipped));
      assertThat(Arrays.mismatch(read.get(0), texels)).isEqualTo(-1);
      assertThat(Arrays.mismatch(read.get(2), texels)).isEqualTo(-1);
      assertThat(Arrays.mismatch(read.get(1), read.get(3))).isEqualTo(-1);
    }
  }

  @Test
  void whatDoesNotFitIsRefusedByNameAndTheWorkerGoesOn() {
    ProgramSource source =
        Gl.program(
            ES3 + "in vec4 p; void main() { gl_Position = p; }",
            ES3 + "out vec4 c; void main() { c = vec4(1); }");
    Attribute two = new Attribute("p", Attribute.Scalar.FLOAT, 1, 1, false, floats(0, 0));
    try (Lease lease = Gl.lease("llvmpipe")) {
      Gl.assertFails(
          Kind.REJECTED,
          "past the end of 'p'",
          () ->
              Gl.color(
                  lease, source, new Command.CreateMesh(Gl.MESH, List.of(two), Optional.empty())));
      Gl.assertFails(
          Kind.REJECTED,
          "outside",
          () ->
              Gl.color(
                  lease,
                  source,
                  new Command.ReadTexture(TARGET, Optional.of(new Region(1, 0, 1, 1)), false)));
      Gl.assertFails(
          Kind.UNSUPPORTED,
          "1000000x1",
          () ->
              Gl.color(
                  lease, source, Command.CreateTexture.blank(1, PixelFormat.R8, 1_000_000, 1)));
      assertThat(Gl.color(lease, source, new Command.Clear(1, 2, 3, 4)))
          .containsExactly(1, 2, 3, 4);
    }
  }

  @Test
  void aContextOrStageThatTheDriverLacksIsUnsupported() {
    try (Lease lease = Gl.lease("angle")) {
      Gl.assertFails(
          Kind.UNSUPPORTED,
          "no core context",
          () -> lease.build(Gl.fragment("#version 330\nvoid main() {}")));
    }
    try (Lease lease = Gl.lease("softpipe")) {
      Gl.assertFails(
          Kind.UNSUPPORTED,
          "tessellation",
          () ->
              lease.build(
                  ProgramSource.of(ContextKind.CORE, new ShaderText(Stage.TESS_CONTROL, ""))));
    }
  }

  private static Command state(Optional<CompareFunction> depthTest, Cull cull) {
    return new Command.SetState(
        depthTest,
        true,
        true,
        Optional.empty(),
        cull,
        Winding.COUNTER_CLOCKWISE,
        Optional.empty(),
        0,
        PolygonMode.FILL,
        ProvokingVertex.LAST,
        List.of(),
        List.of());
  }
}
