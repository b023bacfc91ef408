/** Work that may take long. It yields now and then, so that its driver can stay responsive. */
export type Job<T = void> = Generator<void, T, void>;

/** Does a job in one go. */
export function finish<T>(job: Job<T>): T {
  for (;;) {
    const { done, value } = job.next();
    if (done) return value;
  }
}
