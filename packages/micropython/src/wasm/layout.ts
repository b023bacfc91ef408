/** Where things lie in the interpreter's memory. True of the one build that build/patch.ts accepts. */

/** The custom section that holds the library's Python, as JSON. */
export const LIBRARY_SECTION = 'library';

/** The constant tables and strings, which lie between the C stack and `mp_state_ctx`. */
export const CONSTANTS = { start: 65536, end: 185108 };

const CONTEXT = CONSTANTS.end;

/** `mp_state_thread_t`. */
export const THREAD = {
  start: CONTEXT,
  size: 48,
  stackTop: CONTEXT,
  pystackStart: CONTEXT + 8,
  pystackEnd: CONTEXT + 12,
  pystackCurrent: CONTEXT + 16,
  /** 16 bits. */
  heapLockDepth: CONTEXT + 20,
  globals: CONTEXT + 28,
  nlrTop: CONTEXT + 32,
};

export const COLLECTOR = {
  firstArea: CONTEXT + 384,
  /** In blocks: how much may be allocated before a collection is asked for. */
  threshold: CONTEXT + 940,
  /** This build only asks for a collection, and makes it when `callDepth` falls to zero. */
  wanted: 186124,
  callDepth: 186120,
  blockSize: 16,
};

/** `mp_state_mem_area_t`. The table has two bits for each block. */
export const AREA = { next: 0, table: 4, poolStart: 16, poolEnd: 20 };
export const Block = { FREE: 0, HEAD: 1, TAIL: 2 } as const;

/** `mp_obj_type_t`. A slot's byte is its place among `slots`, from 1. */
export const TYPE = { name: 6, makeNew: 8, call: 10, buffer: 16, slots: 20 };

/** `mp_obj_dict_t`: after its type comes its `mp_map_t`, whose first word has the flags. */
export const DICT = { map: 4, mapSize: 12, IS_FIXED: 2 };

/** `mp_obj_match_t`. Each group has two pointers into the subject, which are null if it took no part. */
export const MATCH = { groupCount: 4, subject: 8, bounds: 12 };

export const NONE = 6;
export const FALSE = 14;
export const TRUE = 30;
