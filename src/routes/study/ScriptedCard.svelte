<!-- A card that has scripts: the question whether to run them, then the card with or without. -->
<script lang="ts">
  import { explain } from '$lib/app/failure';
  import { notices } from '$lib/app/notices.svelte';
  import type { Subject } from '$lib/collection/subjects';
  import type { CardFaces, ScriptedCard } from '$lib/content/card';
  import { FORMULA_EDGE } from '$lib/content/html-text';
  import { shownKey, type ShownSide } from '$lib/content/shown-key';
  import { chooseScripts, consentFor, deciderOf } from '$lib/features/scripts/consent';
  import { getMedia } from '$lib/storage/media';
  import type { Store } from '$lib/storage/store';
  import type { CurrentCard } from '$lib/study/rounds/machine';
  import { forgetRunning, hasHung } from '$lib/ui/cage/hangs';
  import type { CardToRun, Failure } from '$lib/ui/cage/run-card';
  import type { HtmlFace } from '$lib/ui/rich/show-face';
  import { onDestroy, untrack } from 'svelte';
  import CagedCard from './CagedCard.svelte';
  import Side from './Side.svelte';

  interface Props {
    store: Store;
    shown: CurrentCard;
    subject: Subject | undefined;
    turn: number;
    isRevealed: boolean;
    /** Is given what the scripts have made of the card's faces, or nothing if they do not run. */
    ondrawn?: (drawn: Partial<CardFaces> | undefined) => void;
    onreveal?: () => void;
  }

  type ScriptedFaces = CardFaces & { scripted: ScriptedCard; front: HtmlFace };

  interface Run {
    failure?: Failure;
    front?: ShownSide;
    back?: ShownSide;
    hasThrown?: boolean;
    link?: URL;
  }

  const FAILURES: Record<Failure, string> = {
    failed: 'This card’s script failed',
    blank: 'This card’s script drew nothing',
    hung: 'This card’s script stopped responding',
    unloaded: 'Scripts could not be started',
  };

  const { store, shown, subject, turn, isRevealed, ondrawn, onreveal }: Props = $props();
  // The last scripted card's are kept while this component gives way to a card with no script.
  let kept: ScriptedFaces | undefined;
  const faces = $derived.by(() => {
    if (shown.faces?.scripted) kept = shown.faces as ScriptedFaces;
    return kept as ScriptedFaces;
  });
  const { scripted } = $derived(faces);
  const cardId = $derived(shown.card.id);
  const consent = $derived(consentFor(subject, scripted, shown.note.facts));
  const decider = $derived(subject && deciderOf(subject));
  const runKey = $derived([turn, faces.front.css, scripted.front.html, scripted.back.html].join());

  let run: Run = $derived(runKey && hasHung(cardId) ? { failure: 'hung' } : {});
  const isRunning = $derived(consent === 'run' && !run.failure);
  const plainText = (side: ShownSide | undefined): string =>
    side?.text.replaceAll(FORMULA_EDGE, '') ?? '';

  const card: Omit<CardToRun, 'onleave' | 'ontap'> = $derived({
    id: cardId,
    scripted,
    look: faces.front,
    loadMedia: (hash) => getMedia(store.db, hash),
    onshown: (side, what, hasThrown) => (run = { ...run, [side]: what, hasThrown }),
    onfailure: (failure) => (run = { failure }),
    onlink: (link) => (run = { ...run, link }),
    onreveal: () => onreveal?.(),
  });

  function drawnFaces({ front, back }: Run): Partial<CardFaces> {
    const key = front && back ? shownKey(front, back, scripted.fields) : { answerKey: '' };
    return {
      front: { kind: 'text', text: plainText(front) },
      back: { kind: 'text', text: plainText(back) },
      ...(!scripted.namesKey && key),
    };
  }

  $effect(() => {
    // Without its scripts, a back may show a placeholder where the answer would be.
    const drawn = isRunning ? drawnFaces(run) : { isKeyUnsure: !scripted.namesKey };
    untrack(() => ondrawn?.(drawn));
  });
  onDestroy(() => ondrawn?.(undefined));

  async function choose(runs: boolean): Promise<void> {
    if (!decider) return;
    await chooseScripts(store, decider, runs, shown.note.facts).catch((error) =>
      notices.show({ text: explain(error), isError: true }),
    );
  }

  function tryAgain(): void {
    forgetRunning(cardId);
    run = {};
  }
</script>

{#if consent === 'unasked' || consent === 'changed'}
  <div class="ask stack">
    <p>
      <b>
        {#if consent === 'changed'}The scripts in “{decider?.name}” have changed.
        {:else}Cards in “{decider?.name}” have scripts.{/if}
      </b>
      These small programs by the deck’s author draw such things as choices and hints. They run apart
      from your other cards and your sync key. Run them if you trust the author.
    </p>
    <div class="row">
      <button type="button" class="primary" onclick={() => choose(true)}>Run scripts</button>
      <button type="button" onclick={() => choose(false)}>Show without</button>
    </div>
    <p class="hint">You can change this on the subject’s page, under Decks.</p>
  </div>
{:else if isRunning}
  <div class="caged">
    <CagedCard {card} run={runKey} {isRevealed} />
    <!-- Screen readers announce no change inside a frame. -->
    <p class="visually-hidden">{plainText(isRevealed ? run.back : run.front)}</p>
    {#if run.link}
      <p class="hint one-line">
        <!-- eslint-disable-next-line svelte/no-navigation-without-resolve -- it is on the web -->
        <a href={run.link.href} target="_blank" rel="noopener noreferrer">Open {run.link.href}</a>
      </p>
    {:else if run.hasThrown}
      <p class="hint">
        A script on this card failed.
        <button type="button" class="quiet" onclick={() => (run = { failure: 'failed' })}>
          Show its fields
        </button>
      </p>
    {/if}
  </div>
{:else}
  {@const isInPlace = isRevealed && faces.backReplacesFront}
  {#if run.failure && consent === 'run'}
    <p class="hint" role="status">
      {FAILURES[run.failure]}, so its fields are shown instead.
      <button type="button" class="quiet" onclick={tryAgain}>Try again</button>
    </p>
  {/if}
  <Side {store} face={isInPlace ? faces.back : faces.front} {subject} continues={isInPlace} />
  {#if isRevealed}
    {#if !isInPlace}<div class="below"><Side {store} face={faces.back} {subject} /></div>{/if}
    <details class="below" open={run.failure !== undefined}>
      <summary>All fields</summary>
      <Side {store} face={scripted.allFields} {subject} />
    </details>
  {/if}
{/if}

<style>
  .ask,
  details {
    font-size: 1rem;
  }

  /* As in Anki, the card has a window of its own to fill and to scroll in. */
  .caged {
    display: flex;
    position: absolute;
    inset: 1px;
    flex-direction: column;
    overflow: hidden;
    border-radius: 0 0 var(--radius-large) var(--radius-large);
  }

  .caged .hint {
    padding-inline: var(--space-4);
  }

  a,
  summary {
    line-height: var(--target);
  }

  .below {
    margin-top: var(--space-2);
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
  }
</style>
