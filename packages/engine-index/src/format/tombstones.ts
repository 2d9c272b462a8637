import { ByteReader, ByteWriter } from './bytes.js'

/** A byte for each document of a segment: 1 if it has been removed or replaced. It is stored as varint gaps. */
export type Tombstones = Uint8Array

export function encodeTombstones(tombstones: Tombstones): Uint8Array {
  const writer = new ByteWriter()
  let previous = 0
  for (let doc = tombstones.indexOf(1); doc >= 0; doc = tombstones.indexOf(1, doc + 1)) {
    writer.varint(doc - previous)
    previous = doc
  }
  return writer.result()
}

export function decodeTombstones(bytes: Uint8Array, docs: number): Tombstones {
  const tombstones = new Uint8Array(docs)
  const reader = new ByteReader(bytes)
  for (let doc = 0; reader.at < bytes.length; tombstones[doc] = 1) doc += reader.varint()
  return tombstones
}
