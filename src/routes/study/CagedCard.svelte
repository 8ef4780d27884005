<!-- The cage stays from card to card, and each card gets a new frame in it. -->
<script lang="ts">
  import { asset } from '$app/paths';
  import { openCage, type Cage } from '$lib/ui/cage/cage';
  import { runCard, type CardToRun, type RunningCard } from '$lib/ui/cage/run-card';
  import { MOBILE, platformClasses } from '$lib/ui/rich/platform';
  import { textScale } from '$lib/ui/rich/show-face';
  import { untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { isPlainKey } from './keys';

  interface Props {
    card: Omit<CardToRun, 'onleave' | 'ontap'>;
    /** The card starts afresh when this changes. */
    run: string;
    isRevealed: boolean;
  }

  const { card, run, isRevealed }: Props = $props();
  const dark = new MediaQuery('prefers-color-scheme: dark');
  const mobile = new MediaQuery(MOBILE);
  const isBack = $derived(isRevealed);

  let element: HTMLIFrameElement;
  let cage: Cage | undefined;
  let running: RunningCard | undefined = $state.raw();
  let lastFocused: Element | null = document.activeElement;

  function onleave(): void {
    if (document.activeElement !== element) return;
    const isUsable = lastFocused?.isConnected && !lastFocused.matches('body, [hidden]');
    // On a phone, going back to the box would bring up the keyboard.
    const target = isUsable && !mobile.current ? lastFocused : element.closest('section');
    (target as HTMLElement | null)?.focus({ preventScroll: true });
  }

  /** A tap does not leave a frame by itself. Passed on, it does what it does on any card. */
  const ontap = (): void => element.click();

  function sendTheme(to: RunningCard): void {
    const classes = platformClasses(mobile.current);
    const theme = { isDark: dark.current, platformClasses: classes, zoom: textScale() };
    to.send({ type: 'theme', theme });
  }

  $effect(() => {
    void run;
    return untrack(() => {
      const started = runCard((cage ??= openCage(element)), { ...card, onleave, ontap });
      sendTheme(started);
      started.show('front');
      running = started;
      return started.stop;
    });
  });
  $effect(() => running && sendTheme(running));
  $effect(() => {
    if (isBack) running?.show('back');
  });

  /** What is typed in the app's box is never passed on. */
  function passOn(event: KeyboardEvent): void {
    const { key, code, keyCode, altKey, ctrlKey, metaKey, shiftKey } = event;
    const isChord = (altKey || ctrlKey || metaKey) && isRevealed;
    if (/^(?:Enter|Tab| )$/.test(key) || !(isPlainKey(event) || isChord)) return;
    const init = { key, code, keyCode, which: keyCode, altKey, ctrlKey, metaKey, shiftKey };
    const to = running;
    // Later, when the app has had its turn at the key.
    setTimeout(() => event.defaultPrevented || to?.send({ type: 'key', name: event.type, init }));
  }
</script>

<svelte:window
  onkeydown={passOn}
  onkeyup={passOn}
  onfocusin={({ target }) => target !== element && (lastFocused = target as Element)}
/>

<iframe title="Card" src={asset('/cage.html')} allow="autoplay *" bind:this={element}></iframe>

<style>
  iframe {
    flex: 1 1 0;
    width: 100%;
    min-height: 0;
    border: 0;
  }
</style>
