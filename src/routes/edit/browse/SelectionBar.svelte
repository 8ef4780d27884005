<script lang="ts">
  import { changeMany, rewriteMany } from '$lib/app/changing';
  import { explain } from '$lib/app/failure';
  import type { Search } from '$lib/app/search.svelte';
  import { parseTags } from '$lib/collection/note';
  import { studyDay } from '$lib/collection/study-day';
  import { parsePath, pathText, type Subject } from '$lib/collection/subjects';
  import type { CardChange } from '$lib/features/edit/card-changes';
  import { subjectAt } from '$lib/features/edit/change-subject';
  import type { NoteChange } from '$lib/features/edit/note-changes';
  import type { Store } from '$lib/storage/store';
  import Alert from '$lib/ui/Alert.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { FLAGS } from '$lib/ui/flags';
  import { counted } from '$lib/ui/words';
  import RetypeDialog from '../types/RetypeDialog.svelte';
  import DueDialog from './DueDialog.svelte';
  import EraseForGood from './EraseForGood.svelte';
  import ReplaceDialog from './ReplaceDialog.svelte';

  interface Props {
    store: Store;
    search: Search;
    subjects: Subject[];
  }

  const { store, search, subjects }: Props = $props();
  const cards = $derived(counted(search.selected.size, 'card'));
  const cardIds = $derived([...search.selected]);
  let asking: 'move' | 'tag' | 'more' | 'flag' | 'due' | 'replace' | 'retype' | undefined =
    $state();
  let typed = $state('');
  let problem = $state('');

  function ask(what: typeof asking): void {
    asking = what;
    typed = problem = '';
  }

  const onclose = (): void => ask(undefined);

  async function apply(change: CardChange): Promise<void> {
    // The progress bar takes this component's place, and its props go with it.
    const from = search;
    asking = undefined;
    if (await changeMany([...from.selected], change)) from.select([]);
  }

  function rewrite(change: NoteChange): void {
    asking = undefined;
    void rewriteMany(cardIds, change);
  }

  async function move(): Promise<void> {
    if (parsePath(typed).length === 0) problem = 'Choose a subject, or write a new one.';
    else await apply({ kind: 'move', subjectId: await subjectAt(store, typed) });
  }

  async function tag(kind: 'tag' | 'untag'): Promise<void> {
    const tags = parseTags(typed);
    if (tags.length === 0) problem = 'Write a tag first.';
    else await apply({ kind, tags });
  }

  function onsubmit(event: Event): void {
    event.preventDefault();
    (asking === 'move' ? move() : tag('tag')).catch((error) => (problem = explain(error)));
  }
</script>

<div class="row">
  <p aria-live="polite">{cards} selected</p>
  <button type="button" class="quiet" onclick={() => search.select([])}>Clear</button>
</div>
<div class="actions" role="group" aria-label="Selected cards">
  {#if search.query.state === 'trash' || search.query.state === 'removed'}
    <button type="button" class="primary" onclick={() => apply({ kind: 'restore' })}>
      Restore
    </button>
    {#if search.query.state === 'trash'}
      <EraseForGood {cardIds} ondone={() => search.select([])} />
    {:else}
      <button type="button" class="danger" onclick={() => apply({ kind: 'delete' })}>Delete</button>
    {/if}
  {:else if search.query.state === 'cardless'}
    <button type="button" onclick={() => ask('retype')}>Change note type</button>
    <p class="hint">Open a note to mend or delete it.</p>
  {:else}
    <button type="button" onclick={() => ask('move')}>Move</button>
    <button type="button" onclick={() => ask('tag')}>Tag</button>
    <button type="button" onclick={() => ask('flag')}>Flag</button>
    <button
      type="button"
      title="Leave them out of rounds"
      onclick={() => apply({ kind: 'suspend' })}
    >
      Suspend
    </button>
    <button type="button" class="danger" onclick={() => apply({ kind: 'delete' })}>Delete</button>
    <button type="button" onclick={() => ask('more')}>More</button>
  {/if}
</div>

{#if asking === 'more'}
  <Dialog title="Change {cards}" {onclose}>
    <button type="button" onclick={() => apply({ kind: 'unsuspend' })}>Unsuspend</button>
    <button type="button" onclick={() => apply({ kind: 'bury', day: null })}>Unbury</button>
    <button type="button" onclick={() => ask('due')}>Set due date</button>
    <button type="button" onclick={() => apply({ kind: 'reset' })}>Reset to new</button>
    <button type="button" onclick={() => ask('replace')}>Find and replace</button>
    <button type="button" onclick={() => ask('retype')}>Change note type</button>
  </Dialog>
{:else if asking === 'flag'}
  <Dialog title="Flag {cards}" {onclose}>
    <div class="actions">
      {#each FLAGS as { name, colour }, index (name)}
        <button type="button" onclick={() => apply({ kind: 'flag', flag: index + 1 })}>
          <span class="swatch" style:background={colour}></span>{name}
        </button>
      {/each}
      <button type="button" onclick={() => apply({ kind: 'flag', flag: 0 })}>No flag</button>
    </div>
  </Dialog>
{:else if asking === 'due'}
  <DueDialog
    title="Set the due date of {cards}"
    today={studyDay(store.author.nowMs())}
    ondue={(day) => apply({ kind: 'due', day })}
    {onclose}
  />
{:else if asking === 'replace'}
  <ReplaceDialog {store} {cardIds} onreplace={rewrite} {onclose} />
{:else if asking === 'retype'}
  <RetypeDialog {store} {cardIds} {onclose} />
{:else if asking}
  {@const isMoving = asking === 'move'}
  {@const suggestions = isMoving ? subjects.map(({ path }) => pathText(path)) : search.tags}
  <Dialog title="{isMoving ? 'Move' : 'Tag'} {cards}" {onclose}>
    <form class="stack" {onsubmit}>
      <label class="field">
        {isMoving ? 'To the subject' : 'Tags'}
        <!-- svelte-ignore a11y_autofocus (the dialog asks for nothing else) -->
        <input
          autofocus
          list="suggestions"
          autocomplete="off"
          autocapitalize={isMoving ? undefined : 'off'}
          dir="auto"
          placeholder={isMoving ? 'Spanish, or Spanish::Verbs' : 'Separated by spaces'}
          bind:value={typed}
        />
      </label>
      <datalist id="suggestions">
        {#each suggestions as value (value)}<option {value}></option>{/each}
      </datalist>
      {#if problem}<Alert>{problem}</Alert>{/if}
      <div class="row">
        <button type="submit" class="primary">{isMoving ? 'Move' : 'Add'}</button>
        {#if !isMoving}<button type="button" onclick={() => tag('untag')}>Remove</button>{/if}
      </div>
    </form>
  </Dialog>
{/if}

<style>
  .row > p {
    flex: 1 1 0;
    font-size: min(1rem, 6vw);
    font-weight: 600;
  }

  .actions {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(6rem, 45%), 1fr));
    gap: var(--space-2);
  }

  .swatch {
    flex: none;
    width: 12px;
    height: 12px;
    border-radius: 50%;
  }

  .actions > :global(button),
  .quiet {
    padding-inline: var(--space-1);
    font-size: min(var(--small), 7vw);
  }
</style>
