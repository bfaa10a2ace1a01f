// Shadertoy's source does not say whether a channel is flat or a cube: its texture does.

import { own } from "./shape.js";

/** @import {Diagnostic, Shader, Texture} from "../types.js" */
/** @typedef {Record<string, Texture>} Textures */

const CHANNELS = ["iChannel0", "iChannel1", "iChannel2", "iChannel3"];

/** @param {Texture | undefined} texture @returns {"cube" | "3d" | "2d"} */
function channelKind(texture) {
  const kind = texture?.kind ?? (texture?.images?.length === 6 ? "cube" : "2d");
  return kind === "cube" || kind === "3d" ? kind : "2d";
}

/** Small stand-ins that give a check the channels' types. @param {Textures} [textures] */
export function standIns(textures) {
  const solid = CHANNELS.filter((name) => channelKind(own(textures, name)) !== "2d");
  return Object.fromEntries(
    solid.map((name) => [name, { kind: channelKind(own(textures, name)), pattern: "checker" }]),
  );
}

/**
 * The other kind of texture for each channel that is named on a line with an error, unless the user
 * has given it a picture or a pass.
 *
 * @param {{shaders: Shader[], textures?: Textures}} program
 * @param {Diagnostic[]} diagnostics
 * @returns {Textures}
 */
export function otherKinds({ shaders, textures }, diagnostics) {
  const faulty = diagnostics
    .filter(({ severity }) => severity === "error")
    .map(
      ({ file, line = 0 }) =>
        shaders.find(({ name }) => name === file)?.source.split("\n")[line - 1],
    )
    .join("\n");
  return Object.fromEntries(
    CHANNELS.filter((name) => faulty.includes(name)).flatMap((name) => {
      const texture = own(textures, name) ?? { pattern: "noise" };
      const kind = channelKind(texture) === "2d" ? "cube" : undefined;
      return texture.pattern ? [[name, { ...texture, kind }]] : [];
    }),
  );
}
