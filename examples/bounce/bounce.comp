#version 310 es

layout(local_size_x = 64) in;

struct Ball {
  vec3 position;
  vec3 velocity;
  float springiness;
  uint bounces;
};

layout(std430, binding = 0) buffer World {
  Ball balls[];
};

layout(binding = 0) uniform atomic_uint allBounces;

uniform vec3 gravity;
uniform float seconds;

void main() {
  int i = int(gl_GlobalInvocationID.x);
  if (i >= balls.length()) {
    return;
  }
  Ball ball = balls[i];
  ball.velocity += seconds * gravity;
  ball.position += seconds * ball.velocity;
  if (ball.position.y < 0.0) {
    ball.position.y = 0.0;
    ball.velocity.y *= -ball.springiness;
    ball.bounces++;
    atomicCounterIncrement(allBounces);
  }
  balls[i] = ball;
}
