# Multi-pass Shadertoy code. Buffer A grows a pattern from its own last frame, and the image lights it.
formatVersion: 1
shaders: [image.frag]
common: {file: common.glsl}
width: 640
height: 360
frames: 900
timeoutMs: 60000
passes:
  - name: A
    shaders: [buffer-a.frag]
    width: 256
    height: 144
    textures:
      iChannel0: {pass: A}
      iChannel1: {pattern: noise}
textures:
  iChannel0: {pass: A}
