/** The identification registers that end the address space of an Arm PrimeCell block. */

export const PRIMECELL_SIZE = 0x1000;

const PERIPHID0 = 0xfe0;
const PCELLID0 = 0xff0;
const PCELLID = [0x0d, 0xf0, 0x05, 0xb1];

export function primeCellIds(
  prefix: string,
  periphId: number[],
): { name: string; offset: number; id: number }[] {
  return [
    ...periphId.map((id, index) => ({
      name: `${prefix}PERIPHID${index}`,
      offset: PERIPHID0 + 4 * index,
      id,
    })),
    ...PCELLID.map((id, index) => ({ name: `${prefix}PCELLID${index}`, offset: PCELLID0 + 4 * index, id })),
  ];
}
