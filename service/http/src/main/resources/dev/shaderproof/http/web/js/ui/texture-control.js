// The control for a sampler or an image: a pattern, a pass, or a picture that is dropped on it.

import { toBase64 } from "../bytes.js";
import { button, fill, h, option } from "./dom.js";
import { notify } from "./notices.js";
import { controlRow } from "./value-controls.js";

/** @import {Texture} from "../types.js" */

/** The fields that say where texels come from. The others, such as filters, outlast a new source. */
const CONTENT_FIELDS = [
  "image",
  "images",
  "data",
  "values",
  "pattern",
  "pass",
  "output",
  "mipLevels",
  "width",
  "height",
  "depth",
  "format",
];

/**
 * @param {string} label
 * @param {string} type
 * @param {string[]} passes The names that a texture may read.
 * @param {{get: () => Texture | undefined, set: (texture: Texture | undefined) => void}} binding
 */
export function textureControl(label, type, passes, { get, set }) {
  const chooser = h("select", { "aria-label": `${label} source` });
  const preview = h("img", { className: "texture-preview", alt: "" });
  const picker = h("input", { type: "file", accept: "image/*", hidden: true });
  const drop = button("Drop or choose an image", () => picker.click(), {
    className: "drop",
    "aria-label": `Choose an image for ${label}`,
  });
  const row = controlRow(label, type, [chooser, preview, drop, picker]);

  const show = () => {
    const texture = get();
    const choices = new Map([
      ["null", "none"],
      ...["checker", "noise"].map((pattern) => choice({ pattern }, pattern)),
      ...passes.map((pass) => choice({ pass }, `pass ${pass}`)),
    ]);
    let chosen = JSON.stringify(texture ? { pattern: texture.pattern, pass: texture.pass } : null);
    if (!choices.has(chosen)) choices.set((chosen = "given"), summaryOf(texture ?? {}));
    fill(
      chooser,
      [...choices].map(([value, text]) => option(value, text)),
    );
    chooser.value = chosen;
    preview.hidden = typeof texture?.image !== "string";
    if (!preview.hidden) preview.src = `data:image/png;base64,${texture?.image}`;
  };

  /** @param {Texture | null} content */
  const replace = (content) => {
    const kept = Object.entries(get() ?? {}).filter(([field]) => !CONTENT_FIELDS.includes(field));
    set(content ? { ...content, ...Object.fromEntries(kept) } : undefined);
    show();
  };

  /** @param {File | undefined} file */
  const take = async (file) => {
    if (!file) return;
    try {
      const image = toBase64(await pngOrJpeg(file));
      replace(type === "samplerCube" ? { images: Array(6).fill(image) } : { image });
    } catch {
      notify("texture", `${file.name} is not an image that this browser can read.`, {
        error: true,
      });
    }
  };

  chooser.onchange = () => replace(JSON.parse(chooser.value));
  picker.onchange = () => take(picker.files?.[0]).then(() => (picker.value = ""));
  row.ondragover = () => row.classList.add("dropping");
  row.ondragleave = () => row.classList.remove("dropping");
  row.ondrop = (event) => {
    event.preventDefault();
    event.stopPropagation();
    row.classList.remove("dropping");
    take(event.dataTransfer?.files[0]);
  };
  show();
  return row;
}

/** @param {Texture} content @param {string} text @returns {[string, string]} */
function choice(content, text) {
  return [JSON.stringify(content), text];
}

/** @param {Texture} texture */
function summaryOf({ image, images, data, values, pass, width, height = 1 }) {
  if (pass) return `pass ${pass} (missing)`;
  if (image || images) return "image";
  return data || values || !width ? "data" : `blank, ${width} × ${height}`;
}

/** The API takes PNG and JPEG. These go as they are, and the browser converts any other kind. */
async function pngOrJpeg(/** @type {File} */ file) {
  const bitmap = await createImageBitmap(file);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const magic = (bytes[0] << 8) | bytes[1];
  if (magic === 0x8950 || magic === 0xffd8) return bytes;
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext("2d")?.drawImage(bitmap, 0, 0);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
