<!-- Which of the kinds that need no note type a card is. -->
<script lang="ts">
  import type { Editor } from '$lib/app/editor.svelte';
  import { BASIC, BOTH_WAYS, CLOZE, isBuiltIn } from '$lib/collection/note';
  import { parseChoices, writeChoices } from '$lib/content/choices';
  import type { Draft } from '$lib/features/edit/editing';
  import { plainIfSimple } from '$lib/features/edit/insert';
  import { OCCLUSION_TYPE } from '$lib/features/edit/occlusion-type';

  const CHOICES = 'choices';

  let { editor, draft = $bindable() }: { editor: Editor; draft: Draft } = $props();
  const isNew = $derived(draft.key === undefined);
  const kind = $derived(draft.choices ? CHOICES : draft.note.typeId);
  const kinds = $derived([
    [BASIC, 'One way'],
    [BOTH_WAYS, 'Both ways'],
    [CLOZE, 'Cloze (fill in the blanks)'],
    ...(plainIfSimple(draft.note).format === 'html' && !isNew
      ? []
      : [[CHOICES, 'Multiple choice']]),
    ...(isNew ? [[OCCLUSION_TYPE.id, 'Hide parts of a picture']] : []),
  ] as [string, string][]);

  async function choose(chosen: string): Promise<void> {
    const typeId = chosen === CHOICES ? BASIC : chosen;
    if (editor.type || !isBuiltIn(typeId)) await editor.setType(typeId);
    else [draft.note.typeId, draft.choices] = [typeId, undefined];
    if (chosen !== CHOICES) return;
    draft.note = plainIfSimple(draft.note);
    if (draft.note.format === 'html') {
      editor.problem = 'A multiple-choice card is plain text. Take out the formatting first.';
      return;
    }
    const { question = '', answer = '' } = draft.note.text;
    const options = answer ? [{ text: answer, isRight: true }] : [];
    draft.choices = parseChoices(draft.note) ?? { question, options };
    Object.assign(draft.note.text, writeChoices(draft.choices));
  }
</script>

{#if isNew || !editor.type}
  <fieldset>
    <legend>Kind of card</legend>
    <div class="row">
      {#each kinds as [value, name] (value)}
        <label class="choice">
          <input
            type="radio"
            name="kind"
            {value}
            checked={kind === value}
            onchange={() => choose(value)}
          />
          {name}
        </label>
      {/each}
    </div>
  </fieldset>
{/if}

<style>
  .row {
    gap: 0 var(--space-5);
  }
</style>
