// A canvas can write PNG too, but it premultiplies alpha first, which changes translucent pixels.

import { deflate } from "../bytes.js";

/** @import {Frame} from "./frame.js" */

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const EIGHT_BIT_RGBA = [8, 6];
const FILTER_SUB = 1;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** @param {Frame} frame */
export async function encodePng(frame) {
  const { width, height } = frame;
  const rgba = frame.toRgba8("rgba");
  const rows = new Uint8Array(rgba.length + height);
  for (let from = 0, to = 0; from < rgba.length;) {
    rows[to++] = FILTER_SUB;
    for (let i = 0; i < width * 4; i++, from++)
      rows[to++] = rgba[from] - (i < 4 ? 0 : rgba[from - 4]);
  }
  const header = new Uint8Array(13);
  new DataView(header.buffer).setUint32(0, width);
  new DataView(header.buffer).setUint32(4, height);
  header.set(EIGHT_BIT_RGBA, 8);
  const chunks = [
    chunk("IHDR", header),
    chunk("IDAT", await deflate(rows)),
    chunk("IEND", new Uint8Array()),
  ];
  return new Blob([new Uint8Array(SIGNATURE), ...chunks], { type: "image/png" });
}

/** @param {string} type @param {Uint8Array} data */
function chunk(type, data) {
  const bytes = new Uint8Array(data.length + 12);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, data.length);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(data, 8);
  const crc = bytes
    .subarray(4, -4)
    .reduce((sum, byte) => CRC_TABLE[(sum ^ byte) & 0xff] ^ (sum >>> 8), -1);
  view.setInt32(bytes.length - 4, ~crc);
  return bytes;
}
