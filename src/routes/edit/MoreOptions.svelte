<script lang="ts">
  import { BASIC, BOTH_WAYS, CLOZE, isBuiltIn, parseTags, type Note } from '$lib/collection/note';
  import Icon from '$lib/ui/Icon.svelte';
  import cameraIcon from 'lucide-static/icons/camera.svg?raw';
  import imageIcon from 'lucide-static/icons/image.svg?raw';
  import musicIcon from 'lucide-static/icons/music.svg?raw';
  import { MediaQuery } from 'svelte/reactivity';

  interface Props {
    note: Note;
    showsHtml: boolean;
    onattach: (file: File) => void;
  }

  let { note = $bindable(), showsHtml = $bindable(), onattach }: Props = $props();

  const isTouch = new MediaQuery('pointer: coarse');
  const kinds = [
    { typeId: BASIC, name: 'One way' },
    { typeId: BOTH_WAYS, name: 'Both ways' },
    { typeId: CLOZE, name: 'Cloze (fill in the blanks)' },
  ];

  /** The box keeps the spaces that are being typed, until the tags change some other way. */
  let typedTags = $state('');
  const tagsText = $derived(
    parseTags(typedTags).join(' ') === note.tags.join(' ') ? typedTags : note.tags.join(' '),
  );

  function typeTags({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    typedTags = currentTarget.value;
    note.tags = parseTags(typedTags);
  }

  function onchange({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (input.files?.[0]) onattach(input.files[0]);
    input.value = '';
  }
</script>

<details>
  <summary>More options</summary>
  <div class="stack">
    {#if isBuiltIn(note.typeId)}
      <fieldset>
        <legend>Kind of card</legend>
        <div class="row kinds">
          {#each kinds as { typeId, name } (typeId)}
            <label class="choice">
              <input type="radio" name="kind" value={typeId} bind:group={note.typeId} />
              {name}
            </label>
          {/each}
        </div>
      </fieldset>
    {/if}
    {#if note.format === 'html'}
      <label class="choice">
        <input type="checkbox" bind:checked={showsHtml} />
        <span>
          Edit as HTML <span class="hint">To add formatting, such as &lt;b&gt;bold&lt;/b&gt;</span>
        </span>
      </label>
    {:else}
      <label class="choice">
        <input
          type="checkbox"
          checked={note.format === 'markdown'}
          onchange={({ currentTarget }) =>
            (note.format = currentTarget.checked ? 'markdown' : 'plain')}
        />
        <span>Markdown <span class="hint">For **bold**, `code`, tables and $formulas$</span></span>
      </label>
    {/if}
    <label class="field">
      Tags
      <input
        autocapitalize="off"
        autocomplete="off"
        placeholder="Separated by spaces"
        value={tagsText}
        oninput={typeTags}
      />
    </label>
    <div class="row">
      <label class="button">
        <Icon svg={imageIcon} size={18} /> Add a picture
        <input class="visually-hidden" type="file" accept="image/*" {onchange} />
      </label>
      {#if isTouch.current}
        <label class="button">
          <Icon svg={cameraIcon} size={18} /> Take a photo
          <input
            class="visually-hidden"
            type="file"
            accept="image/*"
            capture="environment"
            {onchange}
          />
        </label>
      {/if}
      <label class="button">
        <Icon svg={musicIcon} size={18} /> Add audio
        <input
          class="visually-hidden"
          type="file"
          accept="audio/*,.mp3,.m4a,.wav,.ogg"
          {onchange}
        />
      </label>
    </div>
    <p class="hint">
      Pictures and audio go where the cursor last was. You can also paste a picture.
    </p>
  </div>
</details>

<style>
  .choice .hint {
    display: block;
  }

  .kinds {
    gap: 0 var(--space-5);
  }
</style>
