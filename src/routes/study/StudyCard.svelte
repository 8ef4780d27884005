<!-- One card, from its question to its answer. -->
<script lang="ts">
  import type { Subject } from '$lib/collection/subjects';
  import type { CardFaces, Face } from '$lib/content/card';
  import type { Store } from '$lib/storage/store';
  import type { Check } from '$lib/study/check/result';
  import type { CurrentCard } from '$lib/study/rounds/machine';
  import type { Snippet } from 'svelte';
  import { late } from './late.svelte';
  import Side from './Side.svelte';

  interface Props {
    store: Store;
    shown: CurrentCard;
    subject: Subject | undefined;
    turn: number;
    isRevealed: boolean;
    check: Check | undefined;
    tools: Snippet;
    /** What comes after the question, such as its choices. */
    children: Snippet;
    question?: HTMLElement;
    /** These two are for a card with scripts. */
    ondrawn?: (drawn: Partial<CardFaces> | undefined) => void;
    onreveal?: () => void;
  }

  const LONG_QUESTION = 120;
  const LONG_ANSWER = 60;

  let {
    store,
    shown,
    subject,
    turn,
    isRevealed,
    check,
    tools,
    children,
    question = $bindable(),
    ondrawn,
    onreveal,
  }: Props = $props();
  const { front, back, extra, choices, backReplacesFront, scripted } = $derived(
    shown.faces ?? ({} as Partial<NonNullable<CurrentCard['faces']>>),
  );
  const asked = $derived(choices?.question ?? front);
  const isInPlace = $derived(isRevealed && !choices && !!(backReplacesFront || scripted));

  const sizeOf = (face: Face | undefined, most: number, lines: RegExp): string | undefined =>
    face?.text === undefined || face.text.length > most || lines.test(face.text)
      ? undefined
      : 'short';

  let isScrolled = false;
  $effect(() => {
    void turn;
    // Setting it forces a layout, which most cards do not need.
    if (isScrolled && question) question.scrollTop = 0;
  });
</script>

{#snippet more()}
  {#if extra}<div class="extra"><Side {store} face={extra} {subject} /></div>{/if}
{/snippet}

<div class="card">
  <div class="top">
    <span class="hint one-line" dir="auto">{subject?.path.join(' › ')}</span>
    {@render tools()}
  </div>
  <div class="sides" class:has-choices={choices} aria-live="polite">
    <section
      id="question"
      class={sizeOf(asked, choices ? LONG_QUESTION / 4 : LONG_QUESTION, /\n.*\n/)}
      aria-label="Question"
      aria-atomic="true"
      tabindex="-1"
      bind:this={question}
      onscroll={({ currentTarget }) => (isScrolled = currentTarget.scrollTop > 0)}
      {@attach late.parts?.tabbableIfScrolling}
    >
      <div role={isInPlace ? 'region' : undefined} aria-label={isInPlace ? 'Answer' : undefined}>
        {#if scripted}
          {#await import('./ScriptedCard.svelte') then { default: ScriptedCard }}
            <ScriptedCard {store} {shown} {subject} {turn} {isRevealed} {ondrawn} {onreveal} />
          {:catch}
            <Side {store} face={isInPlace ? back : asked} {subject} />
          {/await}
        {:else}
          <Side {store} face={isInPlace ? back : asked} {subject} continues={isInPlace} />
        {/if}
        {#if isInPlace}{@render more()}{/if}
        {@render children()}
      </div>
    </section>
    {#if isRevealed && !isInPlace}
      <section
        class={['answer', sizeOf(back, choices ? 0 : LONG_ANSWER, /\n/)]}
        aria-label="Answer"
        tabindex="-1"
        {@attach late.parts?.tabbableIfScrolling}
      >
        <div>
          {#if back?.kind === 'text' && back.text.trim() === ''}
            <p class="hint">This card has no answer yet. You can add one under Edit.</p>
          {:else if back?.kind === 'text' && check?.result === 'covers' && late.parts}
            <p class="as-typed" dir="auto"><late.parts.Runs runs={check.key} tag="mark" /></p>
          {:else}
            <Side {store} face={back} {subject} />
          {/if}
          {@render more()}
        </div>
      </section>
    {/if}
  </div>
</div>

<style>
  .card {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-height: 9rem;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }

  .top {
    display: flex;
    align-items: center;
    min-height: var(--target);
    padding-left: var(--space-4);
  }

  .top > span {
    flex: 1;
  }

  /* Each side gets what it needs. If both are tall they share the room, and each scrolls. */
  .sides {
    display: grid;
    flex: 1 1 0;
    grid-auto-rows: minmax(0, auto);
    grid-template-columns: minmax(0, 1fr);
    min-height: 0;
  }

  section {
    display: grid;
    position: relative;
    grid-template-columns: minmax(0, 1fr);
    align-content: safe center;
    padding: 0 var(--space-4) var(--space-2);
    overflow-y: auto;
    font-size: 1.25rem;
    outline-width: 1px;
    outline-color: var(--edge);
    outline-offset: -1px;
  }

  .has-choices section {
    align-content: start;
  }

  .short {
    font-size: 1.875rem;
    font-weight: 500;
    line-height: 1.3;
    text-align: center;
  }

  .answer {
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
    font-size: 1.125rem;
  }

  .answer.short {
    color: var(--accent);
    font-size: 1.5rem;
  }

  .extra {
    margin-top: var(--space-2);
    color: var(--muted);
    font-size: 1rem;
    font-weight: normal;
  }

  @container (width < 14rem) {
    .short,
    .answer.short {
      font-size: 1.25rem;
    }
  }
</style>
