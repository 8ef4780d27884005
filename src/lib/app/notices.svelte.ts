export interface Notice {
  text: string;
  action?: { label: string; run(): unknown };
  isError?: boolean;
}

const PLAIN_NOTICE_MS = 3000;

/** The one short message beside the screen. One with an action stays until the next. */
class Notices {
  current: Notice | undefined = $state.raw();
  #timer: ReturnType<typeof setTimeout> | undefined;

  show(notice: Notice): void {
    this.clear();
    this.current = notice;
    if (notice.action || notice.isError) return;
    this.#timer = setTimeout(() => this.clear(), PLAIN_NOTICE_MS);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.current = undefined;
  }
}

export const notices = new Notices();
