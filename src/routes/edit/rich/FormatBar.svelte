<script lang="ts">
  import type { Format } from '$lib/features/edit/insert';
  import Icon from '$lib/ui/Icon.svelte';
  import boldIcon from 'lucide-static/icons/bold.svg?raw';
  import bracketsIcon from 'lucide-static/icons/brackets.svg?raw';
  import moreIcon from 'lucide-static/icons/ellipsis.svg?raw';
  import imageIcon from 'lucide-static/icons/image.svg?raw';
  import italicIcon from 'lucide-static/icons/italic.svg?raw';
  import linkIcon from 'lucide-static/icons/link.svg?raw';
  import numbersIcon from 'lucide-static/icons/list-ordered.svg?raw';
  import bulletsIcon from 'lucide-static/icons/list.svg?raw';
  import micIcon from 'lucide-static/icons/mic.svg?raw';
  import paletteIcon from 'lucide-static/icons/palette.svg?raw';
  import clearIcon from 'lucide-static/icons/remove-formatting.svg?raw';
  import sigmaIcon from 'lucide-static/icons/sigma.svg?raw';
  import subscriptIcon from 'lucide-static/icons/subscript.svg?raw';
  import superscriptIcon from 'lucide-static/icons/superscript.svg?raw';
  import underlineIcon from 'lucide-static/icons/underline.svg?raw';
  import ToolButton from '../ToolButton.svelte';

  interface Props {
    /** The formats at the caret. */
    active: Format['kind'][];
    canHide: boolean;
    isMarkdown: boolean;
    onformat: (format: Format) => void;
    onhide: () => void;
    onask: (what: 'link' | 'formula' | 'recording') => void;
    onattach: (file: File) => void;
  }

  /** Each can be read on a light card and on a dark one. */
  const COLOURS = {
    Red: '#d93a2f',
    Orange: '#c26400',
    Green: '#1f8a45',
    Blue: '#2f74de',
    Purple: '#9a55d6',
  };

  const { active, canHide, isMarkdown, onformat, onhide, onask, onattach }: Props = $props();
  let unfolded: 'more' | 'colours' | undefined = $state();

  function pick({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (input.files?.[0]) onattach(input.files[0]);
    input.value = '';
  }

  function colour(value?: string): void {
    unfolded = 'more';
    onformat({ kind: 'colour', colour: value });
  }

  /** The field keeps the focus, and with it the selection and the keyboard. */
  function keepFocus(bar: HTMLElement): void {
    bar.addEventListener('mousedown', (event) => event.preventDefault());
  }
</script>

{#snippet tool(name: string, svg: string, onclick: () => void, isOn?: boolean)}
  <ToolButton {name} {svg} {onclick} {isOn} />
{/snippet}

{#snippet toggle(name: string, svg: string, format: Format)}
  {@render tool(name, svg, () => onformat(format), active.includes(format.kind))}
{/snippet}

<div class="bar" role="group" aria-label="Formatting" {@attach keepFocus}>
  {@render toggle('Bold', boldIcon, { kind: 'bold' })}
  {@render toggle('Italic', italicIcon, { kind: 'italic' })}
  {@render toggle('Underline', underlineIcon, { kind: 'underline' })}
  {#if canHide}{@render tool('Hide selection', bracketsIcon, onhide)}{/if}
  <label class="button icon" title="Add a picture">
    <Icon svg={imageIcon} size={20} />
    <input
      class="visually-hidden"
      type="file"
      accept="image/*"
      aria-label="Add a picture"
      onchange={pick}
    />
  </label>
  {@render tool(
    'More formatting',
    moreIcon,
    () => (unfolded = unfolded ? undefined : 'more'),
    !!unfolded,
  )}
  {#if unfolded === 'more'}
    {@render toggle('Subscript', subscriptIcon, { kind: 'subscript' })}
    {@render toggle('Superscript', superscriptIcon, { kind: 'superscript' })}
    {#if !isMarkdown}{@render tool('Colour', paletteIcon, () => (unfolded = 'colours'))}{/if}
    {@render toggle('Bulleted list', bulletsIcon, { kind: 'bullets' })}
    {@render toggle('Numbered list', numbersIcon, { kind: 'numbers' })}
    {@render tool('Link', linkIcon, () => onask('link'))}
    {@render tool('Formula', sigmaIcon, () => onask('formula'))}
    {@render tool('Record sound', micIcon, () => onask('recording'))}
    {#if !isMarkdown}
      {@render tool('Clear formatting', clearIcon, () => onformat({ kind: 'clear' }))}
    {/if}
  {:else if unfolded === 'colours'}
    {#each [...Object.entries(COLOURS), ['No colour']] as [name, value] (name)}
      <button
        type="button"
        class="icon"
        aria-label={name}
        title={name}
        onclick={() => colour(value)}
      >
        <span style:background={value ?? 'var(--text)'}></span>
      </button>
    {/each}
  {/if}
</div>

<style>
  .bar {
    position: sticky;
    bottom: 0;
    display: flex;
    flex-wrap: wrap;
    background: var(--page);
  }

  label {
    position: relative;
  }

  span {
    width: 22px;
    height: 22px;
    border-radius: 50%;
  }
</style>
