<!-- A multiple-choice card. There is always an empty choice to type the next one in. -->
<script lang="ts">
  import { choiceLetter, MOST_CHOICES, writeChoices } from '$lib/content/choices';
  import type { Choice, ChoiceQuestion } from '$lib/content/choices';
  import type { Draft } from '$lib/features/edit/editing';

  const BLANK: Choice = { text: '', isRight: false };

  let { draft = $bindable(), choices }: { draft: Draft; choices: ChoiceQuestion } = $props();
  const count = $derived(Math.min(MOST_CHOICES, Math.max(3, choices.options.length + 1)));
  const options = $derived(Array.from({ length: count }, (_, at) => choices.options[at] ?? BLANK));

  function write(changes: Partial<ChoiceQuestion>): void {
    draft.choices = { ...choices, ...changes };
    Object.assign(draft.note.text, writeChoices(draft.choices));
  }

  function change(at: number, changes: Partial<Choice>): void {
    const changed = options.map((option, index) => ({ ...option, ...(index === at && changes) }));
    const last = changed.findLastIndex(({ text, isRight }) => text !== '' || isRight);
    write({ options: changed.slice(0, last + 1) });
  }

  function moveOn(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (event.key !== 'Enter' || event.isComposing || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.currentTarget.parentElement?.nextElementSibling?.querySelector('input')?.focus();
  }
</script>

<label class="field">
  Question
  <textarea
    rows="2"
    dir="auto"
    bind:value={() => choices.question, (question) => write({ question })}></textarea>
</label>
<fieldset>
  <legend>Choices <span class="hint">Tick each one that is right</span></legend>
  {#each options as option, at (at)}
    <div class="option">
      <input
        aria-label="Choice {choiceLetter(at)}"
        placeholder="Choice {choiceLetter(at)}"
        autocomplete="off"
        enterkeyhint="next"
        dir="auto"
        bind:value={() => option.text, (text) => change(at, { text })}
        onkeydown={moveOn}
      />
      <label>
        <input
          type="checkbox"
          aria-label="{choiceLetter(at)} is right"
          bind:checked={() => option.isRight, (isRight) => change(at, { isRight })}
        />
      </label>
    </div>
  {/each}
</fieldset>

<style>
  .option {
    display: flex;
    margin-top: var(--space-1);
  }

  .option label {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--target);
  }
</style>
