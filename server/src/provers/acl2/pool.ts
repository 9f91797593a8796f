/** Bounds the number of ACL2 processes. */

export interface Member {
  shutDown(): Promise<void>;
}

/** A member may have a process only while it has a place. An idle member keeps its place until another needs it. */
export class Pool {
  /** How many leases each has; the least recently used comes first. */
  private readonly places = new Map<Member, number>();
  private readonly waiting = new Set<() => void>();

  constructor(private readonly size: number) {}

  /** Resolves with the function that ends the lease, or with nothing once `signal` aborts. */
  async lease(member: Member, signal: AbortSignal): Promise<(() => void) | undefined> {
    while (!signal.aborted) {
      const idle = [...this.places].find(([, leases]) => leases === 0)?.[0];
      const hasRoom = this.places.has(member) || this.places.size < this.size;
      if (!hasRoom && !idle) {
        await this.vacancy(signal);
        continue;
      }
      const evicted = hasRoom ? undefined : idle;
      if (evicted) this.places.delete(evicted);
      const leases = this.places.get(member) ?? 0;
      this.places.delete(member);
      this.places.set(member, leases + 1);
      if (evicted) await evicted.shutDown();
      return () => this.release(member);
    }
    return undefined;
  }

  async remove(member: Member): Promise<void> {
    await member.shutDown();
    this.places.delete(member);
    this.wakeAll();
  }

  private release(member: Member): void {
    const leases = this.places.get(member);
    if (leases !== undefined) this.places.set(member, Math.max(0, leases - 1));
    this.wakeAll();
  }

  private wakeAll(): void {
    for (const wake of [...this.waiting]) wake();
  }

  private vacancy(signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        this.waiting.delete(wake);
        signal.removeEventListener('abort', wake);
        resolve();
      };
      this.waiting.add(wake);
      signal.addEventListener('abort', wake);
    });
  }
}
