<script lang="ts" module>
  const TAGS =
    `af ar bg bn ca cs cy da de el en en-GB en-US eo es es-MX et eu fa fi fil fr fr-CA ga gl
    gu he hi hr hu hy id is it ja ka kk kn ko la lt lv mi mk ml mr ms nb nl pa pl pt pt-BR ro ru sk sl
    sq sr sv sw ta te th tr uk ur vi yue zh zh-TW`.split(/\s+/);

  const names = new Intl.DisplayNames(['en'], { type: 'language', languageDisplay: 'standard' });

  /** A tag that came from elsewhere may be malformed, and is then shown as it is. */
  function nameOf(tag: string): string {
    try {
      return names.of(tag) ?? tag;
    } catch {
      return tag;
    }
  }
</script>

<script lang="ts">
  import { optionOf, ownOption } from '$lib/collection/subject-options';
  import type { Subject } from '$lib/collection/subjects';
  import { saveOptions } from './save-options';

  interface Props {
    subject: Subject;
    name: 'questionLanguage' | 'answerLanguage';
    label: string;
  }

  const { subject, name, label }: Props = $props();
  const own = $derived(ownOption(subject, name));
  const inherited = $derived(optionOf(subject.parent, name));
  const languages = $derived(
    [...TAGS, ...(own && !TAGS.includes(own) ? [own] : [])]
      .map((tag) => ({ tag, text: nameOf(tag) }))
      .sort((a, b) => a.text.localeCompare(b.text)),
  );
</script>

<div class="field">
  <label for={name}>{label}</label>
  <select
    id={name}
    bind:value={() => own ?? '', (tag) => saveOptions(subject, { [name]: tag || null })}
  >
    <option value="">{inherited ? `As above: ${nameOf(inherited)}` : 'Not set'}</option>
    {#each languages as { tag, text } (tag)}<option value={tag}>{text}</option>{/each}
  </select>
</div>
