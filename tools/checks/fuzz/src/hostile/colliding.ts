// Numbers that share a bucket in V8's `Map` and `Set`, found by running its hashes backwards.

function inverseOf(odd: bigint, bits: number): bigint {
  let inverse = odd;
  for (let step = 0; step < 6; step++) inverse = BigInt.asUintN(bits, inverse * (2n - odd * inverse));
  return inverse;
}

/** Undoes steps that each multiply and then fold the high bits into the low ones. The first also subtracts one. */
function unhash(hash: bigint, bits: number, steps: [factor: bigint, shift: bigint][]): bigint {
  return steps.reduceRight((folded, [factor, shift], index) => {
    let value = folded;
    for (let part = folded >> shift; part > 0n; part >>= shift) value ^= part;
    return BigInt.asUintN(bits, (value + (index === 0 ? 1n : 0n)) * inverseOf(factor, bits));
  }, hash);
}

export function collidingInt32(index: number): number {
  const steps: [bigint, bigint][] = [
    [32767n, 12n],
    [5n, 4n],
    [2057n, 16n],
  ];
  return Number(BigInt.asIntN(32, unhash(BigInt(index) << 16n, 32, steps)));
}

export function collidingUint64(index: number): bigint {
  return unhash(BigInt(index + 1) << 30n, 64, [
    [262143n, 31n],
    [21n, 11n],
    [65n, 22n],
  ]);
}

export function collidingFloat(index: number): number {
  return new Float64Array(BigUint64Array.of(collidingUint64(index)).buffer)[0];
}
