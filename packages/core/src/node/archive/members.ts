import { NO_BYTES } from "../../bytes/as-bytes.ts";
import { Flaw, type Framing, MAX_HELD, resembles } from "./framing.ts";
import type { Lookahead } from "./lookahead.ts";

/** Unpacked bytes. */
export interface Piece {
  readonly bytes: Uint8Array;
  /** On an empty piece after each sound member: where that ends in the file. */
  readonly runEnd?: number;
}

/** A stretch that starts at `offset`, and lasts to the next piece or to the end. */
export interface Damage {
  readonly flaw: Flaw;
  readonly offset: number;
}

const ZEROS = new Uint8Array(4);
/** How many times its size a file may cost in false starts. Only crafted input comes near that. */
const MAX_WASTE = 32;
/** How many bytes are tried as small members at once. */
const BATCH_SIZE = 64 * 1024;

/**
 * Reads members that are laid end to end. A member's content is given only once its checksum is right, unless it is
 * larger than `MAX_HELD` and the input is not read twice. After damage it goes on at the next sound member.
 */
export async function* readMembers(
  input: Lookahead,
  framing: Framing,
): AsyncGenerator<Piece | Damage, void, undefined> {
  const readsTwice = input.origin.reread !== undefined && !input.origin.checksLate;
  const resumer = new Resumer(input, framing);
  let nextBatchAt = 0;
  while (await reachMember(input, framing)) {
    if (framing.unpackMany && input.position >= nextBatchAt) {
      const batch = (await input.peek(1)).subarray(0, BATCH_SIZE);
      // Each byte is tried once. So a batch with damage in it is read member by member, as is each batch's last.
      nextBatchAt = input.position + batch.length;
      for (const { content, size } of framing.unpackMany(batch)) {
        input.skip(size);
        yield { bytes: content };
        yield { bytes: NO_BYTES, runEnd: input.position };
      }
    }
    const start = input.mark();
    const startsAsMember = resembles(framing.magic, await input.peek(framing.magic.length));
    const held: Uint8Array[] = [];
    let size = 0;
    let flaw: Flaw | undefined;
    try {
      for await (const bytes of framing.unpack(input)) {
        size += bytes.length;
        held.push(bytes);
        if (size <= MAX_HELD) continue;
        for (const bytes of held.splice(0)) if (!readsTwice) yield { bytes };
      }
    } catch (error) {
      if (!(error instanceof Flaw)) throw error;
      flaw = error;
    }
    const content = size > MAX_HELD && readsTwice ? readAgain(input, framing, start) : held;
    if (!flaw) {
      for await (const bytes of content) yield { bytes };
      yield { bytes: NO_BYTES, runEnd: input.position };
      continue;
    }
    const damage = { flaw, offset: start };
    if (!flaw.keepsContent) yield damage;
    const goesOn = await resumer.findAfter(damage, startsAsMember);
    if (flaw.keepsContent) {
      // With a member after it, it was not cut but damaged.
      if (!goesOn) for await (const bytes of content) yield { bytes };
      yield damage;
    }
    if (!goesOn) return;
  }
}

/** Steps over padding, and tells whether anything follows. */
async function reachMember(input: Lookahead, { isPadded }: Framing): Promise<boolean> {
  for (;;) {
    const bytes = await input.peek(1);
    if (bytes.length === 0) return false;
    // Zeros at the very start stand where a member was.
    if (!isPadded || input.position === 0) return true;
    const index = bytes.findIndex((byte) => byte !== 0);
    input.skip(index < 0 ? bytes.length : index);
    if (index >= 0) return true;
  }
}

async function* readAgain(input: Lookahead, framing: Framing, start: number): AsyncGenerator<Uint8Array> {
  await input.rewind(start);
  try {
    yield* framing.unpack(input);
  } catch (error) {
    // A cut is known from the first time.
    if (!(error instanceof Flaw && error.keepsContent)) throw error;
  }
}

/** Finds where to go on after damage. */
class Resumer {
  private readonly input: Lookahead;
  private readonly framing: Framing;
  /** The bytes that were read and made for nothing. */
  private waste = 0;

  constructor(input: Lookahead, framing: Framing) {
    this.input = input;
    this.framing = framing;
  }

  /**
   * Leaves the input at the next member whose checksum is right. A damaged member may hold one as data, so within a
   * member a find counts only where the damaged one said that it ends, or if another member or the end follows it.
   */
  async findAfter({ flaw, offset }: Damage, isWithinMember: boolean): Promise<boolean> {
    const { input, framing } = this;
    await this.giveUp(offset);
    while (await input.find(framing.magic)) {
      const start = input.mark();
      const isFound = await this.isSound(isWithinMember && start !== flaw.end);
      if (isFound && (await input.rewind(start))) return true;
      await this.giveUp(start);
    }
    return false;
  }

  private async isSound(needsFollower: boolean): Promise<boolean> {
    const { input, framing } = this;
    let size = 0;
    try {
      for await (const bytes of framing.unpack(input)) {
        size += bytes.length;
        // Chance does not give this much, and the member is checked to its end when it is read.
        if (size > MAX_HELD) return true;
      }
      const next = await input.peek(ZEROS.length);
      if (!needsFollower || resembles(framing.magic, next) || next.subarray(0, ZEROS.length).equals(ZEROS)) return true;
    } catch (error) {
      if (!(error instanceof Flaw)) throw error;
    }
    this.waste += size;
    return false;
  }

  /** Goes on just after the first byte of what was no sound member. */
  private async giveUp(start: number): Promise<void> {
    const { input, framing } = this;
    this.waste += input.position - start;
    if (this.waste > MAX_WASTE * (input.position + MAX_HELD)) {
      throw new Flaw("limit", `the ${framing.name} data has too many false starts to be searched`);
    }
    await input.rewind(start + 1);
  }
}
