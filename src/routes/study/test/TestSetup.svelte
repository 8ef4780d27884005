<script lang="ts">
  import { resolve } from '$app/paths';
  import { explain } from '$lib/app/failure';
  import { optionOf } from '$lib/collection/subject-options';
  import { idsWithin, type Subject } from '$lib/collection/subjects';
  import { MOST_QUESTIONS, noteIdsIn } from '$lib/features/test/draw-test';
  import type { TestKind } from '$lib/features/test/test-state';
  import type { Database } from '$lib/storage/database';
  import type { Overview } from '$lib/study/rounds/overview';
  import Alert from '$lib/ui/Alert.svelte';
  import { counted } from '$lib/ui/words';
  import { onMount } from 'svelte';

  interface Props {
    db: Database;
    overview: Overview;
    subject: Subject;
    onstart: (kind: TestKind, count: number) => Promise<void>;
  }

  /** A list this short is tested whole. */
  const SHORT_LIST = 50;
  const USUAL_COUNT = 20;

  const { db, overview, subject, onstart }: Props = $props();
  const cards = $derived(
    idsWithin(subject)
      .flatMap((id) => overview.totals.get(id) ?? [])
      .reduce((sum, { cards, suspended }) => sum + cards - suspended, 0),
  );
  const most = $derived(Math.min(cards, MOST_QUESTIONS));

  let kind: TestKind = $state('typed');
  let count: number | undefined = $state();
  let isBusy = $state(false);
  let failure: unknown = $state();

  onMount(async () => {
    const notes =
      cards > 2 * SHORT_LIST
        ? Infinity
        : await noteIdsIn(db, subject).then(
            ({ length }) => length,
            () => cards,
          );
    count = Math.min(most, notes <= SHORT_LIST ? notes : USUAL_COUNT);
  });

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (isBusy || !count) return;
    isBusy = true;
    await onstart(kind, count).catch((error) => (failure = error));
    isBusy = false;
  }
</script>

<form class="page" {onsubmit}>
  <h1 class="as-typed">Test: <bdi>{subject.name}</bdi></h1>
  {#if cards === 0}
    <p>This subject has no cards to ask. Add some, or unsuspend them under Edit.</p>
  {:else if count !== undefined}
    <div class="field">
      <label for="test-count">Number of questions</label>
      <input
        id="test-count"
        type="number"
        inputmode="numeric"
        min="1"
        max={most}
        required
        aria-describedby="test-most"
        bind:value={count}
      />
      <p id="test-most" class="hint">
        Drawn at random from {counted(cards, 'card')}{cards > most
          ? `, up to ${most} at a time`
          : ''}.
        {#if optionOf(subject, 'direction') === 'both'}
          Each pair comes once, in either direction, before any comes twice.
        {/if}
      </p>
    </div>
    <fieldset>
      <legend>How you answer</legend>
      <label class="choice">
        <input type="radio" name="kind" value="typed" bind:group={kind} /> Typed
      </label>
      <label class="choice">
        <input type="radio" name="kind" value="choices" disabled={cards < 2} bind:group={kind} /> Choices
      </label>
    </fieldset>
    <p class="hint">
      A test uses up none of today’s cards. You get a score, and then go over what you missed.
    </p>
  {/if}
  {#if failure}<Alert>The test could not be started. {explain(failure)}</Alert>{/if}
  <div class="row">
    {#if cards > 0 && count !== undefined}
      <button class="primary" aria-disabled={isBusy}>Start test</button>
    {/if}
    <a class="button quiet" href={resolve(`/decks?subject=${subject.stored[0].id}`)}>
      Back to the subject
    </a>
  </div>
</form>
