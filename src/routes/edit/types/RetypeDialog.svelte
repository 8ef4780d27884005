<script lang="ts">
  import { asyncState } from '$lib/app/async-state.svelte';
  import { changeTasks, rewriteMany } from '$lib/app/changing';
  import type { Retyping } from '$lib/features/edit/note-changes';
  import { listTypes } from '$lib/features/edit/note-types';
  import {
    cardParts,
    distinctName,
    matchParts,
    OWN_TYPES,
    type Part,
  } from '$lib/features/edit/type-parts';
  import type { Store } from '$lib/storage/store';
  import Alert from '$lib/ui/Alert.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { counted } from '$lib/ui/words';
  import ConsequenceList from './ConsequenceList.svelte';
  import { foresee } from './consequences.svelte';

  type Matches = Record<string, string>;

  const { store, cardIds, onclose }: { store: Store; cardIds: string[]; onclose: () => void } =
    $props();
  const known = asyncState(async () => {
    const [held, types] = await Promise.all([
      changeTasks.run('typesOf', cardIds),
      listTypes(store.db),
    ]);
    return { ...held, types: [...OWN_TYPES, ...types] };
  });
  const { types, typeIds, keys } = $derived(known.value ?? { types: [], typeIds: [], keys: [] });
  let typeId = $state('');
  const [from, to] = $derived(
    [typeIds[0], typeId].map((wanted) => types.find(({ id }) => id === wanted)),
  );

  const oldCards = $derived(from ? cardParts(from, keys) : []);
  const areBothCloze = $derived(from?.kind === 'cloze' && to?.kind === 'cloze');
  const newCards = $derived(to && !areBothCloze ? cardParts(to, oldCards.length) : []);
  let fields = $derived(matchParts(to?.fields ?? [], from?.fields ?? []));
  let cards = $derived(matchParts(newCards, oldCards));

  const change = $derived.by((): Retyping | undefined => {
    if (!from || !to) return undefined;
    const moves = Object.entries(cards).flatMap(([key, old]) => (old ? [[old, key]] : []));
    return { kind: 'retype', fromId: from.id, typeId, fields, cards: Object.fromEntries(moves) };
  });
  const foreseen = foresee(
    () => cardIds,
    () => change,
  );

  /** One card's history cannot go to two. */
  function matchCard(key: string, old: string): void {
    const others = Object.entries(cards).filter(([, taken]) => taken !== old);
    cards = { ...Object.fromEntries(others), [key]: old };
  }

  function apply(): void {
    if (change) void rewriteMany(cardIds, change);
    onclose();
  }
</script>

{#snippet matching(
  legend: string,
  wanted: Part[],
  offered: Part[],
  matches: Matches,
  match: (key: string, old: string) => void,
)}
  <fieldset>
    <legend>{legend}</legend>
    {#each wanted as { key, name } (key)}
      <label class="match">
        <span>{name}</span>
        <select aria-label={name} bind:value={() => matches[key] ?? '', (old) => match(key, old)}>
          <option value="">Nothing</option>
          {#each offered as old (old.key)}<option value={old.key}>{old.name}</option>{/each}
        </select>
      </label>
    {/each}
  </fieldset>
{/snippet}

<Dialog title="Change note type" {onclose}>
  {#if known.failure}
    <Alert>{known.failure}</Alert>
  {:else if !known.value}
    <p class="muted">Reading the notes…</p>
  {:else if typeIds.length > 1}
    <Alert>
      These notes have {typeIds.length} types. Select notes of one, for example with the search note:Basic.
    </Alert>
  {:else if !from}
    <Alert>This note’s type has not arrived on this device yet. Sync, and try again.</Alert>
  {:else}
    <div class="field">
      <label for="new-type">From {from.name} to</label>
      <select id="new-type" bind:value={typeId}>
        <option value="" disabled>Choose a type</option>
        {#each types.filter((type) => type !== from) as type (type.id)}
          <option value={type.id}>{distinctName(type, types)}</option>
        {/each}
      </select>
    </div>
    {#if to}
      {@render matching(
        'Each field takes the text of',
        to.fields,
        from.fields,
        fields,
        (key, old) => (fields = { ...fields, [key]: old }),
      )}
      {#if newCards.length > 0}
        {@render matching('Each card takes the history of', newCards, oldCards, cards, matchCard)}
      {/if}
      <div role="status">
        {#if foreseen.value}
          <ConsequenceList consequences={foreseen.value} cardlessFate="will not be changed" />
        {:else if !foreseen.failure}
          <p class="muted">Counting…</p>
        {/if}
      </div>
      {#if foreseen.failure}<Alert>{foreseen.failure}</Alert>{/if}
      <div class="row">
        <button type="button" class="primary" disabled={!foreseen.value?.notes} onclick={apply}>
          Change {foreseen.value ? counted(foreseen.value.notes, 'note') : ''}
        </button>
      </div>
    {/if}
  {/if}
</Dialog>

<style>
  .match {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: center;
    gap: var(--space-2);
    margin-top: var(--space-1);
    overflow-wrap: anywhere;
  }
</style>
