package dev.shaderproof.glsl.reflect;

import static dev.shaderproof.glsl.Checks.check;
import static dev.shaderproof.glsl.Checks.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.glsl.CheckResult;
import dev.shaderproof.glsl.GlslChecker;
import dev.shaderproof.glsl.ShaderSource;
import dev.shaderproof.glsl.constant.NumericConstant;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.type.Types;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReflectionTest {
  private static final String MEMBERS =
      " { float a; vec3 b; float c; vec2 d[2]; mat2 e; S f; dvec3 g; layout(row_major) mat2x3 h; };";

  private static MemoryLayout memoryOf(String block) {
    CheckResult result = check("struct S { vec2 x; float y; };\n" + block);
    assertThat(result.diagnostics()).isEmpty();
    return result.reflection().blocks().get(0).memory();
  }

  private static List<Long> offsets(MemoryLayout layout) {
    return layout.members().stream().map(MemoryLayout.Member::offset).toList();
  }

  @Test
  void std140RoundsArraysAndStructsUpToAVec4() {
    MemoryLayout block = memoryOf("layout(std140) uniform B" + MEMBERS);

    assertThat(offsets(block)).containsExactly(0L, 16L, 28L, 32L, 64L, 96L, 128L, 160L);
    assertThat(block.members().get(3).layout().arrayStride()).isEqualTo(16);
    assertThat(block.members().get(7).layout().size()).isEqualTo(48);
  }

  @Test
  void std430PacksThemTightly() {
    MemoryLayout block = memoryOf("layout(std430) buffer B" + MEMBERS);

    assertThat(offsets(block)).containsExactly(0L, 16L, 28L, 32L, 48L, 64L, 96L, 120L);
    assertThat(block.members().get(4).layout().matrixStride()).isEqualTo(8);
    assertThat(block.members().get(7).layout().rowMajor()).isTrue();
  }

  @Test
  void explicitOffsetsAndAlignmentsMoveMembers() {
    String block =
        "layout(std140) uniform B { layout(offset = 8) int a; layout(align = 64) int b; int c; };";

    assertThat(offsets(memoryOf(block))).containsExactly(8L, 64L, 68L);
  }

  @Test
  void whatCouldBeUnderstoodIsReflectedDespiteErrors() {
    String source =
        """
        #version 120
        uniform vec2 scale = vec2(2.0);
        uniform nonsense broken;
        void main() { gl_FragData[1] = gl_TexCoord[2] + ; gl_FragData[1] = gl_TexCoord[2]; }
        """;

    Reflection reflection = check(Stage.FRAGMENT, source, unit()).reflection();

    assertThat(reflection.uniforms()).extracting(ReflectedVariable::name).containsExactly("scale");
    assertThat(reflection.uniforms().get(0).initializer())
        .isEqualTo(NumericConstant.ofDoubles(Types.VEC2, 2, 2));
    assertThat(reflection.builtIn("gl_TexCoord").highestIndex()).isEqualTo(2);
    assertThat(reflection.builtIn("gl_FragColor")).isNull();
  }

  @Test
  void aProgramShowsItsOuterInterfaceAndEachUniformOnce() {
    String vertex = "layout(location = 3) in vec4 p; out vec2 uv; uniform int u; void main() {}";
    String fragment = "in vec2 uv; out vec4 c; layout(location = 5) uniform int u; void main() {}";

    Reflection program =
        GlslChecker.check(
                List.of(
                    ShaderSource.of(Stage.FRAGMENT, "f", fragment),
                    ShaderSource.of(Stage.VERTEX, "v", vertex)),
                unit().link(true).build())
            .reflection();

    assertThat(program.inputs()).extracting(ReflectedVariable::location).containsExactly(3);
    assertThat(program.outputs()).extracting(ReflectedVariable::name).containsExactly("c");
    assertThat(program.uniforms()).extracting(ReflectedVariable::location).containsExactly(5);
  }

  @Test
  void aLocalSizeIsOneWhereItIsLeftOut() {
    Reflection compute = check(Stage.COMPUTE, "layout(local_size_y = 8) in;", unit()).reflection();

    assertThat(compute.localSize()).containsExactly(1, 8, 1);
  }
}
