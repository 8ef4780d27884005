<script lang="ts">
  import globeIcon from 'lucide-static/icons/globe.svg?raw';
  import { onDestroy, untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { store } from '../../app/store';
  import { getMedia } from '../../storage/media';
  import Icon from '../Icon.svelte';
  import { MOBILE } from './platform';
  import { showFace, type HtmlFace } from './show-face';
  import { showGap } from './show-gap';

  interface Props {
    face: HtmlFace;
    allowWebPictures: boolean;
    onallowwebpictures?: () => void;
    autoplay?: boolean;
    /** It is the back of the face before it, which stays up until this one can take its place. */
    continues?: boolean;
  }

  const UNNOTICED_PX = 8;

  const {
    face,
    allowWebPictures,
    onallowwebpictures,
    autoplay = false,
    continues,
  }: Props = $props();

  const dark = new MediaQuery('prefers-color-scheme: dark');
  const mobile = new MediaQuery(MOBILE);
  // Props are read through these, so that a parent's other changes do not restart a sound.
  const faceJson = $derived(JSON.stringify(face));
  const isWebAllowed = $derived(allowWebPictures);

  let hasBarredPictures = $state(false);
  let hasFailed = $state(false);
  let isTooWide = $state(false);
  let heardJson = '';
  /** Takes down the face that is on the screen. */
  let drawn: AbortController | undefined;
  onDestroy(() => drawn?.abort());

  function show(host: HTMLElement): () => void {
    const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
    const controller = new AbortController();
    const json = faceJson;
    hasBarredPictures = hasFailed = false;
    if (!untrack(() => continues)) drawn?.abort();
    showFace(root, JSON.parse(json), {
      loadMedia: (hash) => getMedia(store.db, hash),
      allowWebPictures: isWebAllowed,
      isDark: dark.current,
      isMobile: mobile.current,
      signal: controller.signal,
    }).then(
      (shown) => {
        if (!shown || controller.signal.aborted) return;
        drawn?.abort();
        drawn = controller;
        // Only a card being studied plays by itself. A preview must not scroll its page.
        if (untrack(() => autoplay)) showGap(root);
        hasBarredPictures = shown.hasBarredPictures;
        if (untrack(() => autoplay) && heardJson !== json) shown.playAll();
        heardJson = json;
      },
      () => {
        drawn?.abort();
        hasFailed = true;
      },
    );
    return () => {
      if (drawn !== controller) controller.abort();
    };
  }

  /** What is too wide for the screen must be reachable by keyboard too. */
  function focusableIfScrolling(box: HTMLElement): () => void {
    const observer = new ResizeObserver(() => {
      // Later, since a change of size within an observer's call is reported as an error.
      const isWide = box.scrollWidth > box.clientWidth + UNNOTICED_PX;
      if (isWide !== isTooWide) setTimeout(() => (isTooWide = isWide));
      const scrolls = box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight;
      if (scrolls) box.tabIndex = 0;
      else box.removeAttribute('tabindex');
    });
    observer.observe(box);
    return () => observer.disconnect();
  }
</script>

<!-- A card's CSS can style its host, but not the box around that, which clips all that is in it. -->
<div class="box" {@attach focusableIfScrolling}>
  <div {@attach show}></div>
</div>
<!-- Phones show no scroll bar. -->
{#if isTooWide}<p class="hint" aria-hidden="true">Scroll sideways for the rest →</p>{/if}
{#if hasFailed}
  <p role="alert">This side of the card cannot be shown. Skip the card, or edit it.</p>
{:else if hasBarredPictures && onallowwebpictures}
  <button type="button" onclick={onallowwebpictures}>
    <Icon svg={globeIcon} size={18} />
    Load pictures from the web for this subject
  </button>
{/if}

<style>
  .box {
    contain: layout paint style;
    isolation: isolate;
    max-height: 20000px;
    overflow: auto;
  }

  .hint {
    text-align: end;
  }

  button {
    margin-top: var(--space-3);
    font-size: var(--small);
  }
</style>
