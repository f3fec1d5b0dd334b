// Times one call on one family in one dimension: at both sizes, in each mode, and beside the peers and random input.
import type { Mode } from 'hullwright';
import type { Commands } from '../peers.js';
import type { Call } from './calls.js';
import { Child } from './child.js';
import type { Family } from './families.js';
import { rowsOf, type Input } from './input.js';
import { timePeers, type PeerTime } from './peers.js';
import type { Timed } from './worker.js';

export interface Settings {
  readonly seed: number;
  /** The seconds after which a case is given up. */
  readonly cap: number;
  /** Multiplies the number of rows. */
  readonly scale: number;
  /** A case of fewer milliseconds is no cliff, so nothing is timed beside it and no list has it. */
  readonly floor: number;
  readonly modes: readonly Mode[];
}

export interface Case extends Timed {
  readonly call: string;
  readonly mode: Mode;
  readonly input: Input;
  readonly rowCount: number;
  /** The same call on the smaller input, and in exact mode. */
  readonly smaller?: Case;
  readonly exact?: Case;
  /** These are left out where they are known to be slower than the case. */
  peer?: PeerTime;
  random?: Timed;
}

/** The smaller and the larger input; none if the call does not apply. */
export function inputsOf(call: Call, family: Family, dimension: number, { seed, scale }: Settings): Input[] {
  const usual = call.counts[dimension];
  if (usual === undefined || call.takes !== family.kind) return [];
  const large = { family: family.name, dimension, count: Math.max(dimension + 2, Math.round(scale * usual)), seed };
  if (family.smaller) {
    if (rowsOf(large).length > call.mostExcess * large.count) return [];
    return [{ ...large, dimension: family.smaller(dimension) }, large];
  }
  // The points beyond a simplex are cut to a quarter, or from 6-d up, where answers grow far faster, to a half.
  const share = dimension < 6 ? 1 / 4 : 1 / 2;
  return [{ ...large, count: dimension + Math.ceil(share * (large.count - dimension)) }, large];
}

export class Measurer {
  private readonly child = new Child();
  /** Random input has a process of its own, since it often overruns its cap and takes the compiled code with it. */
  private readonly randomChild = new Child();
  /** For each call, mode and dimension, the times of random input by its number of rows. */
  private readonly randomTimes = new Map<string, Map<number, Timed>>();

  constructor(
    private readonly settings: Settings,
    private readonly peers: Commands,
  ) {}

  async measure(call: Call, inputs: readonly Input[]): Promise<Case[]> {
    const { cap, floor, modes } = this.settings;
    const cases: Case[] = [];
    for (const input of inputs) {
      const rows = rowsOf(input);
      const own: Case[] = [];
      for (const mode of call.modes.filter((one) => modes.includes(one))) {
        const smaller = cases.find((other) => other.mode === mode);
        if (smaller?.failure) continue;
        const request = { call: call.name, mode, input };
        const timed = await this.child.time(request, 1000 * cap);
        own.push({ ...request, ...timed, rowCount: rows.length, smaller, exact: own[0] });
      }
      cases.push(...own);

      const slow = own.filter(({ milliseconds }) => milliseconds >= floor);
      if (slow.length === 0) continue;
      const peer = await timePeers(this.peers, call, rows, Math.max(...slow.map(({ milliseconds }) => milliseconds)));
      for (const one of slow) {
        one.peer = peer;
        one.random = await this.timeRandom(call, one);
      }
    }
    return cases;
  }

  close(): void {
    this.child.close();
    this.randomChild.close();
  }

  private async timeRandom(call: Call, { mode, input, rowCount, milliseconds }: Case): Promise<Timed | undefined> {
    const key = `${call.name} ${mode} ${input.dimension}`;
    const known = this.randomTimes.get(key) ?? new Map<number, Timed>();
    this.randomTimes.set(key, known);
    let timed = known.get(rowCount);
    if (!timed || timed.failure) {
      if ([...known].some(([count, other]) => count <= rowCount && other.milliseconds > milliseconds)) return undefined;
      const request = { call: call.name, mode, input: { ...input, family: call.random, count: rowCount } };
      // The rest is for making the input, and for the runs that warm the code up.
      timed = await this.randomChild.time(request, milliseconds + 600);
      known.set(rowCount, timed);
    }
    return timed.failure ? undefined : timed;
  }
}
