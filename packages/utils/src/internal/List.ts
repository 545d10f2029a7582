export interface Link<T> {
  previous: T | undefined;
  next: T | undefined;
}

/** A queue whose members hold their own links, so that any of them leaves in constant time. */
export class List<T extends Link<T>> {
  first: T | undefined;
  last: T | undefined;
  size = 0;

  push(member: T): void {
    member.previous = this.last;
    if (this.last) this.last.next = member;
    else this.first = member;
    this.last = member;
    this.size++;
  }

  remove(member: T): void {
    const { previous, next } = member;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    member.previous = member.next = undefined;
    this.size--;
  }
}
