const HEADER_BYTES = 54;

/** A 24-bit Windows bitmap of opaque RGBA pixels. The canvas has no encoder for it. */
export function encodeBmp(pixels: Uint8ClampedArray, width: number, height: number, dotsPerInch: number): Uint8Array {
  const rowBytes = Math.ceil((width * 3) / 4) * 4;
  const file = Buffer.alloc(HEADER_BYTES + rowBytes * height);
  const dotsPerMetre = Math.round(dotsPerInch / 0.0254);
  const onePlaneOf24Bits = 1 | (24 << 16);
  const fileHeader = [file.length, 0, HEADER_BYTES];
  const infoHeader = [40, width, height, onePlaneOf24Bits, 0, rowBytes * height, dotsPerMetre, dotsPerMetre];
  file.write("BM");
  for (const [index, value] of [...fileHeader, ...infoHeader].entries()) file.writeUInt32LE(value, 2 + 4 * index);
  for (let y = 0; y < height; y++) {
    // Rows run from the bottom up, and channels from blue to red.
    let to = HEADER_BYTES + (height - 1 - y) * rowBytes;
    for (let from = y * width * 4; from < (y + 1) * width * 4; from += 4) {
      file[to++] = pixels[from + 2];
      file[to++] = pixels[from + 1];
      file[to++] = pixels[from];
    }
  }
  return file;
}
