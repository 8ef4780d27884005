// Runs in every measured page, the baseline's too, before the page's own scripts.
(() => {
  function questionText() {
    const region = document.querySelector('[aria-label=Question]');
    const hosts = [...(region?.querySelectorAll('*') ?? [])].filter((node) => node.shadowRoot);
    const shown = hosts.flatMap(({ shadowRoot }) => [...shadowRoot.children]);
    const parts = [region, ...shown.filter(({ tagName }) => tagName !== 'STYLE')];
    return parts
      .map((part) => part?.textContent ?? '')
      .join('')
      .trim();
  }

  const find = (selector, start) =>
    [...document.querySelectorAll(selector)].find((node) =>
      node.textContent.trim().startsWith(start),
    );

  /** Resolves to the time just after the first frame in which `isThere` holds. */
  const painted = (isThere) =>
    new Promise((resolve, reject) => {
      const lastMs = performance.now() + 120_000;
      function look() {
        if (performance.now() > lastMs) return reject(new Error(`Never painted: ${isThere}`));
        if (!isThere()) return requestAnimationFrame(look);
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        port2.postMessage(0);
      }
      requestAnimationFrame(look);
    });

  async function time(act, isThere) {
    const startMs = performance.now();
    act();
    return (await painted(isThere)) - startMs;
  }

  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

  /** Submits, waits as a person would, and times Right until another question is painted. */
  async function review(pauseMs) {
    await pause(pauseMs);
    find('button', 'Submit')?.click();
    await pause(pauseMs + Math.random() * 17);
    if (!find('button', 'Right')) await painted(() => find('button', 'Right'));
    const [before, right] = [questionText(), find('button', 'Right')];
    return time(
      () => right.click(),
      () => ![before, ''].includes(questionText()),
    );
  }

  const longTasks = [];
  new PerformanceObserver((list) => {
    longTasks.push(...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });

  // On the other screens there is no question to wait for.
  const launched = location.pathname === '/' && painted(() => questionText() !== '');
  const answered = async () => {
    await launched;
    find('button', 'Submit')?.click();
    return painted(
      () => document.querySelector('[aria-label=Answer]')?.getBoundingClientRect().height > 0,
    );
  };
  const answeredAtOnce = location.hash === '#answer' && answered();
  window.stopwatch = { launched, answeredAtOnce, find, time, review, longTasks };
})();
