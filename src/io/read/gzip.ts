// Unpacks gzip as it is read, one window at a time.
import {
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
  ZStream,
} from 'pako';
import { ByteStream } from './byte-stream.js';
import { badFile, CUT_SHORT } from './faults.js';
import { isZeroFilled } from './file-end.js';

/** The largest window, plus 16 for a gzip header and for the check of each member's CRC and length. */
const GZIP_WINDOW_BITS = 15 + 16;
const FIRST_BYTE = 0x1f;

/** The content of all the members, end to end. The last CRC is checked only when the result is read to its end. */
export function gunzip(packed: ByteStream): ByteStream {
  const inflater = new ZStream();
  zlibInflateInit2(inflater, GZIP_WINDOW_BITS);
  let hasEnded = false;

  return new ByteStream((into) => {
    inflater.output = into as Uint8Array<ArrayBuffer>;
    inflater.next_out = 0;
    inflater.avail_out = into.length;
    while (inflater.next_out === 0 && !hasEnded) {
      if (inflateSome(inflater, packed) !== Z_STREAM_END) continue;
      hasEnded = !hasAnotherMember(packed);
      zlibInflateReset(inflater);
    }
    return inflater.next_out;
  });
}

function inflateSome(inflater: ZStream, packed: ByteStream): number {
  packed.fill(1);
  inflater.input = packed.bytes;
  inflater.next_in = packed.at;
  inflater.avail_in = packed.available;
  const status = zlibInflate(inflater, Z_NO_FLUSH);
  packed.at = inflater.next_in;
  if (status === Z_OK || status === Z_STREAM_END) return status;
  // There is room for output, so zlib can stall only for want of input.
  if (status === Z_BUF_ERROR) throw badFile(`The gzip data ends too soon. ${CUT_SHORT}`);
  throw badFile(`The gzip data is damaged: ${inflater.msg}. Copy or compress the file again.`);
}

/** Zeros may pad the last member, as gzip itself allows. */
function hasAnotherMember(packed: ByteStream): boolean {
  if (packed.fill(1) && packed.bytes[packed.at] === FIRST_BYTE) return true;
  if (isZeroFilled(packed)) return false;
  throw badFile('Other bytes follow the gzip data. Copy or compress the file again.');
}
