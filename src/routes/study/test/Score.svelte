<script lang="ts">
  import { resolve } from '$app/paths';
  import { explain } from '$lib/app/failure';
  import type { Testing } from '$lib/app/testing.svelte';
  import type { Subject } from '$lib/collection/subjects';
  import { isComplete, missesOf, type TestAnswer } from '$lib/features/test/test-state';
  import Alert from '$lib/ui/Alert.svelte';
  import { counted } from '$lib/ui/words';

  const { testing, subject, onend }: { testing: Testing; subject: Subject; onend: () => void } =
    $props();
  const { answers, isGoingOver } = $derived(testing.test);
  const misses = $derived(missesOf(testing.test));

  let score: HTMLElement;
  let failure: unknown = $state();
  let isSaving = false;

  $effect(() => score.focus({ preventScroll: true }));

  async function overrule(miss: TestAnswer): Promise<void> {
    if (isSaving) return;
    isSaving = true;
    failure = undefined;
    await testing.overrule(miss).catch((error) => (failure = error));
    isSaving = false;
    score.focus({ preventScroll: true });
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a long list must scroll by keyboard) -->
<div class="scroller" tabindex="0">
  <section class="page" aria-label="Score" tabindex="-1" bind:this={score}>
    <div class="result">
      <h2>{answers.length - misses.length} of {answers.length}</h2>
      <p class="muted">
        {#if answers.length === 0}
          None of this test’s cards is left to ask.
        {:else if misses.length === 0}
          Every one right.
        {:else if isGoingOver}
          You have gone over every miss, and none is left.
        {:else}
          You missed {counted(misses.length, 'card')}.
        {/if}
      </p>
    </div>
    <ul class="plain-list stack">
      {#each misses as miss (miss.cardId)}
        <li class="panel">
          <strong class="as-typed" dir="auto">{miss.question}</strong>
          <dl>
            <dt>You</dt>
            <dd class="as-typed given" dir="auto">{miss.given || 'No answer'}</dd>
            {#if miss.key}
              <dt>Key</dt>
              <dd class="as-typed key" dir="auto">{miss.key}</dd>
            {/if}
          </dl>
          {#if miss.ruledBy && !isGoingOver}
            <button
              type="button"
              class="quiet"
              aria-label="I was right, {miss.question}"
              onclick={() => overrule(miss)}
            >
              I was right
            </button>
          {/if}
        </li>
      {/each}
    </ul>
  </section>
</div>

<div class="foot stack">
  {#if failure}<Alert>That was not saved. {explain(failure)}</Alert>{/if}
  <div class="row">
    <button type="button" onclick={onend}>New test</button>
    {#if isComplete(testing.test)}
      <a class="button primary" href={resolve(`/decks?subject=${subject.stored[0].id}`)}>Done</a>
    {:else}
      <button type="button" class="primary" onclick={() => testing.goOver()}>
        Go over the misses
      </button>
    {/if}
  </div>
</div>

<style>
  .scroller {
    outline-offset: -2px;
  }

  .result {
    text-align: center;
  }

  h2 {
    font-size: 2.5rem;
  }

  li {
    gap: var(--space-1);
    padding-block: var(--space-3);
  }

  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    gap: var(--space-1) var(--space-3);
  }

  dt {
    color: var(--muted);
    font-size: var(--small);
  }

  .given {
    color: var(--wrong);
  }

  .key {
    color: var(--right);
    font-weight: 600;
  }

  li button {
    align-self: end;
  }

  .row > * {
    flex: 1 1 auto;
    min-height: 56px;
  }
</style>
