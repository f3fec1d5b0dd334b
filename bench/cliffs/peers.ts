// Times native Qhull and cdd on a case of the cliff benchmark.
import { withCloudsFile } from '../files.js';
import type { Rows } from '../inputs/vectors.js';
import { PEERS, type Commands } from '../peers.js';
import { Runner } from '../runner.js';
import type { Call } from './calls.js';

export interface PeerTime {
  readonly peer: string;
  readonly milliseconds: number;
}

/** Below this dimension Qhull is always the faster. */
const LEAST_CDD_DIMENSION = 6;

/** cdd is exact, and is given whole numbers only. */
function suitsCdd({ takes, cdd }: Call, rows: Rows): boolean {
  const dimension = rows[0].length - (takes === 'points' ? 0 : 1);
  return cdd === true && dimension >= LEAST_CDD_DIMENSION && rows.flat().every(Number.isSafeInteger);
}

/** The faster peer, in the better of two passes. None if neither has an answer within the cap, as on a precision error. */
export async function timePeers(
  peers: Commands,
  call: Call,
  rows: Rows,
  capMilliseconds: number,
): Promise<PeerTime | undefined> {
  const { peerJob } = call;
  if (!peerJob) return undefined;
  return withCloudsFile([Float64Array.from(rows.flat())], async (file) => {
    let fastest: PeerTime | undefined;
    for (const [id, command] of peers) {
      if (id === 'cdd' && !suitsCdd(call, rows)) continue;
      const cap = fastest?.milliseconds ?? capMilliseconds;
      const runner = await Runner.start([...command, file, String(rows[0].length), peerJob]);
      for (let pass = 0; pass < 2; pass++) await runner.warmUp(0, cap / 1000);
      const { status } = await runner.finish();
      const milliseconds = runner.bestWarmUp;
      if (status === 'timed' && milliseconds < cap) fastest = { peer: PEERS[id].title, milliseconds };
    }
    return fastest;
  });
}
