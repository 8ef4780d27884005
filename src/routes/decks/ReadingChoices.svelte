<script lang="ts">
  import { LAYOUTS, type Layout, type ReadChoices } from '$lib/formats/reading';
  import { CODE_PAGES } from '$lib/formats/text/code-pages';

  interface Props {
    /** What was chosen, or else detected. Only what applies to the file is present. */
    used: ReadChoices;
    onchoose: (change: ReadChoices) => void;
  }

  const { used, onchoose }: Props = $props();

  const SEPARATORS = {
    '\t': 'Tab',
    ',': 'Comma',
    ';': 'Semicolon',
    '|': 'Bar',
    ' - ': 'Dash',
    ': ': 'Colon',
    '\n': 'New line',
  };
  const CARD_SEPARATORS = { '\n': 'New line', '\n\n': 'Blank line', ';': 'Semicolon' };
  const DETECTED = { columns: undefined, skipped: undefined };
  const OTHER = 'other';

  type SeparatorKey = 'separator' | 'cardSeparator';
  const isTyping = $state({ separator: false, cardSeparator: false });

  function chooseSeparator(key: SeparatorKey, value: string): void {
    if (value !== '') onchoose({ [key]: value, ...DETECTED });
  }
</script>

{#snippet separatorChoice(key: SeparatorKey, label: string, names: Record<string, string>)}
  {@const value = used[key]}
  {#if value !== undefined}
    {@const isOther = isTyping[key] || !Object.hasOwn(names, value)}
    <label class="field">
      {label}
      <select
        value={isOther ? OTHER : value}
        onchange={({ currentTarget }) => {
          isTyping[key] = currentTarget.value === OTHER;
          if (!isTyping[key]) chooseSeparator(key, currentTarget.value);
        }}
      >
        {#each Object.entries(names) as [signs, name] (signs)}<option value={signs}>
            {name}
          </option>{/each}
        <option value={OTHER}>Other…</option>
      </select>
    </label>
    {#if isOther}
      <label class="field">
        Signs {label.toLowerCase()}
        <input
          value={value.replace(/[\t\n]/g, '')}
          autocapitalize="off"
          oninput={({ currentTarget }) => {
            isTyping[key] = true;
            chooseSeparator(key, currentTarget.value);
          }}
        />
      </label>
    {/if}
  {/if}
{/snippet}

<div class="columns">
  {#if used.encoding}
    <label class="field">
      Encoding (if letters look wrong)
      <select
        value={used.encoding}
        onchange={({ currentTarget }) => onchoose({ encoding: currentTarget.value })}
      >
        <option value="utf-8">Unicode (UTF-8)</option>
        {#each CODE_PAGES as { encoding, name } (encoding)}<option value={encoding}>
            {name}
          </option>{/each}
      </select>
    </label>
  {/if}
  {@render separatorChoice('separator', 'Between question and answer', SEPARATORS)}
  {@render separatorChoice('cardSeparator', 'Between cards', CARD_SEPARATORS)}
  {#if used.layout}
    <label class="field">
      Written as
      <select
        value={used.layout}
        onchange={({ currentTarget }) =>
          onchoose({ layout: currentTarget.value as Layout, ...DETECTED })}
      >
        {#each Object.entries(LAYOUTS) as [layout, name] (layout)}<option value={layout}>
            {name}
          </option>{/each}
      </select>
    </label>
  {/if}
</div>
{#if used.isTurned !== undefined}
  <label class="choice">
    <input
      type="checkbox"
      checked={used.isTurned}
      onchange={({ currentTarget }) =>
        onchoose({ isTurned: currentTarget.checked, hasHeader: undefined, ...DETECTED })}
    />
    Each column is a card
  </label>
{/if}
{#if used.hasHeader !== undefined}
  <label class="choice">
    <input
      type="checkbox"
      checked={used.hasHeader}
      onchange={({ currentTarget }) => onchoose({ hasHeader: currentTarget.checked })}
    />
    The first {used.isTurned ? 'column' : 'row'} is a header, not a card
  </label>
{/if}
{#if used.html !== undefined}
  <label class="choice">
    <input
      type="checkbox"
      checked={used.html}
      onchange={({ currentTarget }) => onchoose({ html: currentTarget.checked })}
    />
    Show HTML as formatting
  </label>
{/if}

<style>
  .columns {
    margin-bottom: var(--space-2);
  }
</style>
