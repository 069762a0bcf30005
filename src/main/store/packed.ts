// Undo steps and versions are kept as deflated JSON.
import { deflateSync, inflateSync } from "node:zlib";
import { LIMITS } from "../../core/model/limits.ts";

export const pack = (value: unknown): Buffer => deflateSync(JSON.stringify(value), { level: 1 });

export const unpack = (bytes: Buffer): unknown =>
  JSON.parse(inflateSync(bytes, { maxOutputLength: LIMITS.unpackedBytes }).toString());
