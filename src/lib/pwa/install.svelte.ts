interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/** How this browser can put Offhand on the home screen. */
class Install {
  isInstalled = $state(false);
  #prompt: InstallPrompt | undefined = $state.raw();

  /** The browser offers its prompt once, soon after loading, so call this early. */
  listen(): void {
    this.isInstalled = matchMedia('(display-mode: standalone)').matches;
    addEventListener('beforeinstallprompt', (event) => {
      event.preventDefault();
      this.#prompt = event as InstallPrompt;
    });
    addEventListener('appinstalled', () => (this.isInstalled = true));
  }

  get canPrompt(): boolean {
    return this.#prompt !== undefined;
  }

  /** An iPad says that it is a Mac. */
  get isIos(): boolean {
    const { userAgent, maxTouchPoints } = navigator;
    return /iPhone|iPad/.test(userAgent) || (/Macintosh/.test(userAgent) && maxTouchPoints > 1);
  }

  async prompt(): Promise<void> {
    const prompt = this.#prompt;
    this.#prompt = undefined;
    await prompt?.prompt();
  }
}

export const install = new Install();
