package dev.shaderproof.conform;

import static dev.shaderproof.conform.Lab.assertPassesUnlessSpoiled;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComputeCommandsTest {
  @ParameterizedTest
  @CsvSource({
    "counter 1 == 13,counter 1 == 12",
    "counter 1 > 15,counter 1 > 16",
    "2 44 == 2.5,2 44 == 2.4",
    "rgba 1 0 1 0,rgba 1 0 1 1"
  })
  void countersBuffersAndImagesAreProbedBetweenDispatches(String right, String spoiled) {
    assertPassesUnlessSpoiled(
        """
        [require]
        GLSL >= 4.30
        [compute shader]
        layout(local_size_x = 1) in;
        layout(binding = 0, offset = 4) uniform atomic_uint hits;
        struct Cell { int tag; vec2 place; };
        layout(std430, binding = 2) buffer Grid { Cell cells[]; };
        layout(rgba8) writeonly uniform image2D canvas;
        void main() {
          atomicCounterIncrement(hits);
          cells[gl_WorkGroupID.x].place.y += 1.0;
          imageStore(canvas, ivec2(gl_WorkGroupID.xy), vec4(1, 0, 1, 0));
        }
        [test]
        atomic counters 2
        atomic counter 0 1 10
        ssbo 2 48
        ssbo 2 subdata float 44 0.5
        texture rgbw 0 (3, 1) GL_RGBA8
        image texture 0 GL_RGBA8
        compute 3 1 1
        probe atomic counter 1 == 13
        compute 3 1 1
        probe atomic counter 1 > 15
        probe ssbo float 2 44 == 2.5
        fb tex 2d 0
        probe all rgba 1 0 1 0
        """,
        right,
        spoiled);
  }
}
