<script lang="ts">
  import { explain } from '$lib/app/failure';
  import { renderRich } from '$lib/app/rich-cards';
  import type { NoteType } from '$lib/collection/note-type';
  import type { CardFaces } from '$lib/content/card';
  import { cardTexts } from '$lib/content/card-texts';
  import type { Draft } from '$lib/features/edit/editing';
  import CardFace from '$lib/ui/CardFace.svelte';

  const PAUSE_MS = 120;

  interface Props {
    draft: Pick<Draft, 'note' | 'subject' | 'key'>;
    type: NoteType | undefined;
  }

  const { draft, type }: Props = $props();
  const openedKey = $derived(draft.key);
  let keys: string[] = $state.raw([]);
  let chosenKey = $derived(openedKey);
  let shownKey = $state('');
  let faces: CardFaces | undefined = $state.raw();
  let problem = $state('');

  $effect(() => {
    const { note, subject } = $state.snapshot(draft);
    const [wanted, noteType] = [[chosenKey, openedKey], type];
    let isLatest = true;
    const timer = setTimeout(async () => {
      try {
        keys = cardTexts(note, noteType).map(({ key }) => key);
        const key = wanted.find((one) => one && keys.includes(one)) ?? keys[0];
        const rendered = key ? await renderRich({ note, type: noteType, key, subject }) : undefined;
        if (isLatest) [faces, shownKey, problem] = [rendered, key ?? '', ''];
      } catch (error) {
        if (isLatest) [faces, problem] = [undefined, explain(error)];
      }
    }, PAUSE_MS);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  });
</script>

<section class="stack" aria-label="Preview">
  <div class="row">
    <h3>Preview</h3>
    {#if keys.length > 1}
      <select
        aria-label="Card to preview"
        value={shownKey}
        onchange={({ currentTarget }) => (chosenKey = currentTarget.value)}
      >
        {#each keys as key, index (key)}
          <option value={key}>Card {index + 1} of {keys.length}</option>
        {/each}
      </select>
    {/if}
  </div>
  {#if faces}
    <div class="panel"><span class="hint">Front</span><CardFace face={faces.front} /></div>
    <div class="panel">
      <span class="hint">Back</span><CardFace face={faces.back} />{#if faces.extra}<CardFace
          face={faces.extra}
        />{/if}
    </div>
  {:else}
    <p class="hint">{problem || 'The card appears here as you write it.'}</p>
  {/if}
</section>

<style>
  h3 {
    flex: 1;
  }

  select {
    width: auto;
  }
</style>
