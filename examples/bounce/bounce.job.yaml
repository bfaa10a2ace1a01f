# A compute job: balls fall and bounce for two seconds. The buffers go in and come back as typed values.
formatVersion: 1
shaders: [bounce.comp]
dispatch: [1]
frames: 128
uniforms:
  gravity: [0, -9.81, 0]
  seconds: 0.015625
buffers:
  World:
    balls:
      - {position: [0, 1, 0], velocity: [1, 0, 0], springiness: 0.8}
      - {position: [0, 5, 0], velocity: [0, 0, 2], springiness: 0.5}
      - {position: [0, 30, 0], velocity: [-1, 0, 0], springiness: 0.9}
