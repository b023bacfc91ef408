/** The shape of the control flow: order, dominators, loops and how often each block runs. */
import { Block, type Graph, type Loop, Node } from './graph';

/** How many times a loop is taken to go round. */
const TRIPS = 8;
const RARE = 1 / 64;
const MIN_FREQUENCY = 1e-4;
const MAX_FREQUENCY = 1e12;

/** Every block must be reachable. Leaves them in reverse postorder. */
export function analyseFlow(graph: Graph): void {
  splitEdges(graph);
  graph.blocks = reversePostorder(graph.blocks[0]);
  graph.blocks.forEach((block, index) => (block.index = index));
  findDominators(graph.blocks);
  findLoops(graph.blocks);
  estimateFrequencies(graph.blocks);
}

export function dominates(a: Block, b: Block): boolean {
  while (b.index > a.index) b = b.dominator!;
  return a === b;
}

export function contains(loop: Loop, block: Block | undefined): boolean {
  let inner = block?.loop;
  while (inner && inner !== loop) inner = inner.parent;
  return inner === loop;
}

/** Gives each edge from a fork to a join a block, for the copies that belong to that edge alone. */
function splitEdges(graph: Graph): void {
  for (const block of [...graph.blocks]) {
    // A computed jump lands on the block whose address was taken, so nothing can come between.
    if (block.successors.length < 2 || block.terminator.op === 'computedJump') continue;
    block.successors = block.successors.map((successor) => {
      if (successor.predecessors.length < 2) return successor;
      const edge = new Block();
      const jump = new Node(graph.nodeCount++, 'jump', []);
      jump.effect = true;
      jump.block = edge;
      edge.nodes = [jump];
      edge.predecessors = [block];
      edge.successors = [successor];
      successor.predecessors[successor.predecessors.indexOf(block)] = edge;
      return edge;
    });
  }
}

function reversePostorder(entry: Block): Block[] {
  const order: Block[] = [];
  const seen = new Set([entry]);
  const stack = [{ block: entry, left: entry.successors.length }];
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    const next = top.left > 0 ? top.block.successors[--top.left] : undefined;
    if (!next) {
      order.push(stack.pop()!.block);
    } else if (!seen.has(next)) {
      seen.add(next);
      stack.push({ block: next, left: next.successors.length });
    }
  }
  return order.reverse();
}

/** Cooper, Harvey and Kennedy's iteration. */
function findDominators(blocks: Block[]): void {
  const meet = (a: Block, b: Block): Block => {
    while (a !== b) {
      if (a.index > b.index) a = a.dominator!;
      else b = b.dominator!;
    }
    return a;
  };
  for (let changed = true; changed;) {
    changed = false;
    for (const block of blocks.slice(1)) {
      const dominator = block.predecessors.filter((each) => each.dominator || each.index === 0).reduce(meet);
      changed ||= dominator !== block.dominator;
      block.dominator = dominator;
    }
  }
}

/** Outer loops are found first, so each block ends up in its innermost. */
function findLoops(blocks: Block[]): void {
  for (const header of blocks) {
    const latches = header.predecessors.filter(
      (each) => each.index >= header.index && dominates(header, each),
    );
    if (latches.length === 0) continue;
    const members = new Set([header, ...latches]);
    for (const member of members) {
      if (member !== header) for (const each of member.predecessors) members.add(each);
    }
    const entries = header.predecessors.filter((each) => !members.has(each));
    const loop: Loop = {
      header,
      parent: header.loop,
      blocks: [...members].sort((a, b) => a.index - b.index),
      innermost: true,
      preheader: entries.length === 1 && entries[0].terminator.op === 'jump' ? entries[0] : undefined,
    };
    if (loop.parent) loop.parent.innermost = false;
    for (const member of members) member.loop = loop;
  }
}

function estimateFrequencies(blocks: Block[]): void {
  blocks[0].frequency = 1;
  for (const block of blocks) {
    if (block.loop?.header === block) block.frequency *= TRIPS;
    block.frequency = Math.min(Math.max(block.frequency, MIN_FREQUENCY), MAX_FREQUENCY);
    const odds = block.successors.map((successor, index) => oddsOf(block, successor, index));
    const total = odds.reduce((sum, each) => sum + each, 0);
    block.successors.forEach((successor, index) => {
      if (successor.index > block.index) successor.frequency += (block.frequency * odds[index]) / total;
    });
  }
}

function oddsOf(block: Block, successor: Block, index: number): number {
  if (block.chanceTaken !== undefined)
    return Math.max(RARE, index ? 1 - block.chanceTaken : block.chanceTaken);
  if (successor.terminator.op === 'unreachable') return RARE;
  return block.loop && !contains(block.loop, successor) ? 1 / (TRIPS - 1) : 1;
}
