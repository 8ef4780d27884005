<!-- Saves the study screen for the next launch to paint, and drops the copy once it is out of date. -->
<script lang="ts">
  import { page } from '$app/state';
  import type { LaunchCopy } from '$lib/app/launch';
  import { writeLocal } from '$lib/app/local-state';
  import { store } from '$lib/app/store';
  import { study } from '$lib/app/study';
  import { dayStartMs } from '$lib/collection/study-day';
  import type { CurrentCard } from '$lib/study/rounds/machine';
  import { createRawSnippet, mount, onMount, unmount } from 'svelte';
  import StudyCard from './study/StudyCard.svelte';

  const KEY = 'launch';
  /** The first copy is made soon. Later ones wait, so that they cost a quick learner nothing. */
  const AFTER_MS = { first: 200, later: 3000 };
  const MOST_CHARACTERS = 200_000;
  /** What a picture cannot stand in for. */
  const ALIVE = 'dialog, iframe, audio, video, [role=alert]';
  const NEEDS_FILES = /blob:|<audio|<video|data-speech|<math/;

  /** The collection has changed since the card on the screen was read. */
  let isBehind = false;
  let isSaved = true;
  let afterMs = AFTER_MS.first;

  function answeredCard(shown: CurrentCard, app: Element): string | undefined {
    const { front, back, extra, choices } = shown.faces ?? {};
    if (choices || ![front, back, extra ?? back].every((face) => face?.kind === 'text'))
      return undefined;
    const target = document.createElement('div');
    const nothing = createRawSnippet(() => ({ render: () => '<span></span>' }));
    const props = { store, shown, subject: undefined, turn: 0, isRevealed: true, check: undefined };
    const card = mount(StudyCard, {
      target,
      props: { ...props, tools: nothing, children: nothing },
    });
    target
      .querySelector('.top')
      ?.replaceWith(app.querySelector('.card .top')?.cloneNode(true) ?? '');
    const html = target.querySelector('.card')?.outerHTML;
    void unmount(card);
    return html;
  }

  function copyOfScreen(): LaunchCopy | undefined {
    const app = document.querySelector('.app');
    const { card: shown, typed } = study.snapshot.context;
    const day = study.roundContext?.overview.today.day;
    const isAsking = study.snapshot.matches('question') && typed === '' && !shown?.faces?.choices;
    if (
      !app?.querySelector('#question') ||
      !shown ||
      day === undefined ||
      !isAsking ||
      app.querySelector(ALIVE)
    )
      return undefined;
    const copy = app.cloneNode(true) as HTMLElement;
    const copies = copy.querySelectorAll('#question *');
    const shadows = [...app.querySelectorAll('#question *')].flatMap(({ shadowRoot }, index) => {
      if (!shadowRoot) return [];
      copies[index]?.setAttribute('data-shadow', '');
      const sheets = shadowRoot.adoptedStyleSheets.map(({ cssRules }) =>
        Array.from(cssRules, ({ cssText }) => cssText).join(''),
      );
      return [{ html: shadowRoot.innerHTML, sheets }];
    });
    for (const input of copy.querySelectorAll('input'))
      input.toggleAttribute('checked', input.checked);
    for (const passing of copy.querySelectorAll('.messages, .banner-slot > *, .said'))
      passing.remove();
    return {
      build: document.documentElement.dataset.build ?? '',
      address: location.pathname,
      fromMs: dayStartMs(day),
      untilMs: dayStartMs(day + 1),
      cardId: shown.card.id,
      facts: shown.note.facts.length,
      html: copy.outerHTML,
      shadows,
      answered: answeredCard(shown, app),
    };
  }

  function save(): void {
    // The database is closed once everything has been erased.
    if (page.route.id !== '/' || location.search || isBehind || !store.db.isOpen()) return;
    if (document.querySelector('.launch-copy')) return;
    const copy = copyOfScreen();
    const json = JSON.stringify(copy ?? '');
    if (copy && json.length < MOST_CHARACTERS && !NEEDS_FILES.test(json))
      isSaved = writeLocal(KEY, copy);
    afterMs = AFTER_MS.later;
  }

  function drop(): void {
    if (isSaved) writeLocal(KEY, undefined);
    isSaved = false;
  }

  const shown = $derived(study.snapshot.context.card);
  $effect(() => {
    void [shown, study.choice];
    isBehind = false;
    const timer = setTimeout(save, afterMs);
    return () => {
      clearTimeout(timer);
      drop();
    };
  });

  onMount(() =>
    store.onChange(() => {
      isBehind = true;
      drop();
    }),
  );
</script>

<svelte:window onpagehide={save} />
<svelte:document onvisibilitychange={() => document.hidden && save()} />
