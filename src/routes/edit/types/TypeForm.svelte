<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { asyncState } from '$lib/app/async-state.svelte';
  import { changeTasks, changing, saveNoteType } from '$lib/app/changing';
  import { explain } from '$lib/app/failure';
  import { Job } from '$lib/app/job.svelte';
  import { notices } from '$lib/app/notices.svelte';
  import { dropTypeDraft, isTypeChanged, keepTypeDraft, typeDrafts } from '$lib/app/type-drafts';
  import { readNote } from '$lib/collection/note';
  import type { Consequences } from '$lib/features/edit/note-changes';
  import { otherVersions, typeDraftOf, type TypeDraft } from '$lib/features/edit/note-types';
  import { newFault, typeFaults } from '$lib/features/edit/type-faults';
  import { sampleNote } from '$lib/features/edit/type-parts';
  import { factsOfRow, getNoteRow } from '$lib/storage/notes';
  import type { Store } from '$lib/storage/store';
  import Alert from '$lib/ui/Alert.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import JobStatus from '$lib/ui/JobStatus.svelte';
  import { untrack } from 'svelte';
  import { editPath } from '../addresses';
  import Preview from '../Preview.svelte';
  import ConsequenceList from './ConsequenceList.svelte';
  import SourceBox from './SourceBox.svelte';
  import TypeCards from './TypeCards.svelte';
  import TypeFields from './TypeFields.svelte';

  interface Props {
    store: Store;
    typeId: string;
    /** Goes up when a type may have changed. */
    revision: number;
    /** A note to show in the preview. */
    sampleId: string | undefined;
  }

  const { store, typeId, revision, sampleId }: Props = $props();
  const counting = new Job();
  let draft = $state(untrack(() => typeDrafts().find(({ type }) => type.id === typeId)));
  let shownKey = $state('');
  let problem = $state('');
  let asking: Consequences | undefined = $state.raw();
  const typed = $derived($state.snapshot(draft));
  const isChanged = $derived(typed !== undefined && isTypeChanged(typed));
  const isBusy = $derived(Boolean(counting.progress ?? changing.progress));
  const faults = $derived(typed ? typeFaults(typed.type) : []);
  const newKey = (): string => store.author.newId();

  const others = asyncState(() => (void revision, otherVersions(store.db, typeId)));
  const sample = asyncState(async () => {
    const row = sampleId && (await getNoteRow(store.db, sampleId));
    return row ? readNote(factsOfRow(row)) : undefined;
  });

  async function load(isForced: boolean): Promise<void> {
    try {
      const stored = await typeDraftOf(store.db, typeId);
      if (isForced || !isChanged) draft = stored;
      if (!draft) problem = 'There is no such note type on this device.';
    } catch (error) {
      problem = `This note type could not be opened. ${explain(error)}`;
    }
  }

  $effect(() => {
    void revision;
    untrack(() => load(false));
  });
  $effect(() => typed && keepTypeDraft(typed));

  async function save(): Promise<void> {
    const saving = typed;
    if (!saving || isBusy || !isChanged) return;
    const fault = newFault(saving.type, saving.opened);
    [problem, shownKey] = [
      fault ? `Not saved. ${fault.message}` : '',
      fault?.templateKey ?? shownKey,
    ];
    if (fault) return;
    const found = await counting.run((context) =>
      changeTasks.run('typeConsequences', saving, context),
    );
    if (found && found.cardsLost + found.cardsGained + found.textsLost > 0) asking = found;
    else if (found) await write(saving);
  }

  async function write(saving: TypeDraft): Promise<void> {
    asking = undefined;
    if (!(await saveNoteType(saving))) return;
    dropTypeDraft(saving.type.id);
    await load(true);
  }

  async function discard(): Promise<void> {
    const dropped = typed;
    if (!dropped) return;
    dropTypeDraft(typeId);
    await (dropped.opened ? load(true) : goto(resolve(editPath('type'))));
    const run = (): unknown => {
      keepTypeDraft(dropped);
      return dropped.opened ? (draft = dropped) : goto(resolve(editPath('type', dropped.type.id)));
    };
    notices.show({ text: 'Changes discarded.', action: { label: 'Undo', run } });
  }
</script>

<div class="form">
  <div class="scroller">
    <div class="page">
      <h1>{draft && !draft.opened ? 'New note type' : 'Note type'}</h1>
      {#if draft && typed}
        <div class="stack parts" inert={isBusy}>
          <label class="field">
            Name <input autocomplete="off" bind:value={draft.type.name} />
          </label>
          <TypeFields bind:type={draft.type} {newKey} />
          <TypeCards
            bind:type={draft.type}
            bind:shownKey
            {faults}
            others={others.value ?? []}
            {newKey}
          />
        </div>
        <div class="preview">
          <Preview
            draft={{
              note: sampleNote(typed.type, sample.value),
              subject: 'Subject',
              key: shownKey,
            }}
            type={typed.type}
          />
        </div>
        <div inert={isBusy}>
          <SourceBox
            label="Styling (CSS)"
            bind:text={draft.type.css}
            fault={faults.find(({ side }) => side === 'css')}
            others={others.value?.filter(({ side }) => side === 'css').map(({ text }) => text) ??
              []}
          />
        </div>
      {/if}
    </div>
  </div>
  <div class="foot stack">
    {#if problem}<Alert>{problem}</Alert>{/if}
    <JobStatus job={counting} label="Counting cards" />
    {#if changing.progress}<JobStatus job={changing} label="Saving the note type" />{/if}
    <div class="row">
      <a class="button" href={resolve(editPath('type'))}>All types</a>
      {#if isChanged}<button type="button" onclick={discard}>Discard</button>{/if}
      <button type="button" class="primary" aria-disabled={!isChanged || isBusy} onclick={save}>
        Save
      </button>
    </div>
  </div>
</div>

{#if asking && typed}
  <Dialog title="Save this note type?" onclose={() => (asking = undefined)}>
    <ConsequenceList consequences={asking} cardlessFate="will be listed under Makes no card" />
    <p class="hint">
      You can undo this. Cards come back with their history, and fields with their text.
    </p>
    <div class="row">
      <button type="button" class="primary" onclick={() => write(typed)}>Save changes</button>
      <button type="button" onclick={() => (asking = undefined)}>Cancel</button>
    </div>
  </Dialog>
{/if}

<style>
  .form {
    display: flex;
    flex-direction: column;
    height: 100%;
  }

  .parts {
    gap: var(--space-5);
  }

  .foot .primary {
    flex: 1 1 auto;
  }

  @media (min-width: 56rem) {
    .page {
      display: grid;
      grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
      column-gap: var(--space-6);
      max-width: 72rem;
    }

    .preview {
      position: sticky;
      top: var(--space-4);
      grid-area: 1 / 2 / span 3;
      align-self: start;
    }
  }
</style>
