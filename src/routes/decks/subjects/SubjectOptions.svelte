<script lang="ts">
  import { NEW_PER_DAY, REVIEWS_PER_DAY, TARGET_RECALL } from '$lib/collection/settings';
  import { optionOf } from '$lib/collection/subject-options';
  import { lineage, type Subject } from '$lib/collection/subjects';
  import { examDayOf } from '$lib/study/planning/exam';
  import type { Overview } from '$lib/study/rounds/overview';
  import NumberField from '$lib/ui/NumberField.svelte';
  import Rederiving from '$lib/ui/Rederiving.svelte';
  import Inherited from './Inherited.svelte';
  import LanguageField from './LanguageField.svelte';
  import { saveOptions } from './save-options';

  type Switch = 'typesAnswers' | 'siblingsTogether' | 'paused';

  const USUAL: Record<Switch, boolean> = {
    typesAnswers: true,
    siblingsTogether: false,
    paused: false,
  };

  const { overview, subject }: { overview: Overview; subject: Subject } = $props();
  const { settings } = $derived(overview);
  const hasExam = $derived(
    lineage(subject).some((one) => examDayOf(one, overview.today.day) !== undefined),
  );
  let showsMore = $state(false);

  /** A value that equals the inherited one is not kept, so that it follows a later change above. */
  function flip(name: Switch, isOn: boolean): void {
    const inherited = optionOf(subject.parent, name) ?? USUAL[name];
    saveOptions(subject, { [name]: isOn === inherited ? null : isOn });
  }
</script>

{#snippet toggle(name: Switch, label: string)}
  <label class="choice">
    <input
      type="checkbox"
      checked={optionOf(subject, name) ?? USUAL[name]}
      onchange={({ currentTarget }) => flip(name, currentTarget.checked)}
    />
    {label}
  </label>
{/snippet}

<section class="panel" aria-labelledby="options-heading">
  <div>
    <h2 id="options-heading">Options</h2>
    <p class="hint">
      Saved as you change them.
      {#if hasExam}Until the exam, its plan may go past these limits.{/if}
      {#if subject.children.length > 0}Subjects inside follow these, unless given their own.{/if}
    </p>
  </div>
  <div class="columns">
    <NumberField
      label="New cards a day"
      min={NEW_PER_DAY.min}
      max={NEW_PER_DAY.max}
      value={optionOf(subject, 'newPerDay') ?? settings.newPerDay}
      onsave={(newPerDay) => saveOptions(subject, { newPerDay })}
    >
      <Inherited {subject} name="newPerDay" />
    </NumberField>
    <NumberField
      label="Reviews a day"
      min={REVIEWS_PER_DAY.min}
      max={REVIEWS_PER_DAY.max}
      value={optionOf(subject, 'reviewsPerDay') ?? settings.reviewsPerDay}
      onsave={(reviewsPerDay) => saveOptions(subject, { reviewsPerDay })}
    >
      <Inherited {subject} name="reviewsPerDay" />
    </NumberField>
    <NumberField
      label="Target recall (%)"
      min={TARGET_RECALL.min * 100}
      max={TARGET_RECALL.max * 100}
      value={Math.round((optionOf(subject, 'targetRecall') ?? settings.targetRecall) * 100)}
      onsave={(percent) => saveOptions(subject, { targetRecall: percent / 100 })}
    >
      <Inherited {subject} name="targetRecall" />
    </NumberField>
    <div class="field">
      <label for="new-order">Order of new cards</label>
      <select
        id="new-order"
        bind:value={
          () => optionOf(subject, 'newOrder') ?? 'written',
          (newOrder) => saveOptions(subject, { newOrder })
        }
      >
        <option value="written">In order</option>
        <option value="shuffled">Shuffled</option>
      </select>
    </div>
  </div>
  <div>
    {@render toggle('typesAnswers', 'Type answers')}
    {@render toggle(
      'siblingsTogether',
      'Let related cards, such as a pair’s two directions, come on one day',
    )}
    {@render toggle('paused', 'Paused')}
  </div>
  <details bind:open={showsMore}>
    <summary>Languages</summary>
    {#if showsMore}
      <div class="stack">
        <p class="hint">For reading cards aloud, and for the letters that a keyboard may lack.</p>
        <div class="columns">
          <LanguageField {subject} name="questionLanguage" label="Language of the questions" />
          <LanguageField {subject} name="answerLanguage" label="Language of the answers" />
        </div>
      </div>
    {/if}
  </details>
  <Rederiving />
</section>
