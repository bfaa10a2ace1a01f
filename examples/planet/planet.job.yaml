# A textured, lit mesh: the built-in sphere under a map that terrain.frag drew.
formatVersion: 1
shaders: [planet.vert, planet.frag]
width: 512
height: 512
clear: [0.01, 0.012, 0.03, 1]
mesh: {shape: sphere}
state: {cull: back}
textures:
  map: {image: terrain.jpg, mipmaps: true, wrapT: clamp-to-edge}
uniforms:
  spin: 0.6
  tilt: 0.4
  sun: {direction: [-0.6, 0.4, 0.7], color: [1.25, 1.15, 1.0]}
