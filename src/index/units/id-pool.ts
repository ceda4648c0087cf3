/** Small ids for things that come and go. A free id is used again, so tables by id do not grow with edits. */
export class IdPool<Thing> {
  private readonly things: (Thing | undefined)[] = [];
  private readonly free: number[] = [];

  /** Every id is below this. */
  get limit(): number {
    return this.things.length;
  }

  get(id: number): Thing | undefined {
    return this.things[id];
  }

  add(thing: Thing): number {
    const id = this.free.pop() ?? this.things.length;
    this.things[id] = thing;
    return id;
  }

  /** Hands a taken id on to another thing. */
  set(id: number, thing: Thing): void {
    this.things[id] = thing;
  }

  remove(id: number): void {
    this.things[id] = undefined;
    this.free.push(id);
  }
}
