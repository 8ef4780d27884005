<script lang="ts">
  import { explain } from '$lib/app/failure';
  import { store } from '$lib/app/store';
  import { DAY_MS } from '$lib/collection/study-day';
  import type { Subject } from '$lib/collection/subjects';
  import { changeOptions } from '$lib/features/edit/subject-options';
  import { examDayOf, examsOf } from '$lib/study/planning/exam';
  import type { Overview } from '$lib/study/rounds/overview';
  import Alert from '$lib/ui/Alert.svelte';
  import { isoDate } from '$lib/ui/dates';
  import ExamPlan from './ExamPlan.svelte';

  const FURTHEST_DAYS = 3650;

  interface Props {
    overview: Overview;
    subjects: Subject[];
    /** The subject that the screen is about; absent for all. */
    subject: Subject | undefined;
    subjectIds: string[] | undefined;
  }

  const { overview, subjects, subject, subjectIds }: Props = $props();
  const today = $derived(overview.today.day);
  const exams = $derived(
    examsOf(overview).filter((exam) =>
      exam.subjectIds.some((id) => subjectIds?.includes(id) ?? true),
    ),
  );
  let pickedKey = $state('');
  const picked = $derived(subject ?? subjects.find(({ key }) => key === pickedKey) ?? subjects[0]);
  const ownDay = $derived(picked && examDayOf(picked, today));
  const date = $derived(ownDay === undefined ? '' : isoDate(ownDay));
  let problem = $state('');

  async function save(day: number | null): Promise<void> {
    problem = '';
    if (!picked) return;
    await changeOptions(store, picked, { examDay: day }).catch(
      (error) => (problem = `Not saved. ${explain(error)}`),
    );
  }

  /** A date that is being typed passes through the years 2, 20 and 202, which are no mistake yet. */
  function change(typed: string, isFinal: boolean): void {
    const day = Date.parse(typed) / DAY_MS;
    if (day === ownDay) return;
    if (day >= today && day <= today + FURTHEST_DAYS) void save(day);
    else if (typed && (isFinal || !typed.startsWith('0'))) {
      problem = 'Choose a date from today to ten years ahead. Nothing was changed.';
    }
  }
</script>

<section class="panel" aria-labelledby="exam-heading">
  <h2 id="exam-heading" tabindex="-1">Ready by a date</h2>
  <div class="fields">
    {#if !subject}
      <div class="field">
        <label for="exam-subject">Exam in</label>
        <select id="exam-subject" bind:value={() => picked?.key ?? '', (key) => (pickedKey = key)}>
          {#each subjects as { key, path } (key)}
            <option value={key}>{path.join(' › ')}</option>
          {/each}
        </select>
      </div>
    {/if}
    <label class="field">
      Exam date
      <input
        type="date"
        min={isoDate(today)}
        value={date}
        onchange={({ currentTarget }) => change(currentTarget.value, false)}
        onblur={({ currentTarget }) =>
          currentTarget.value || ownDay === undefined
            ? change(currentTarget.value, true)
            : save(null)}
      />
    </label>
  </div>
  {#each exams as exam (exam.subject.key)}
    <ExamPlan {overview} {exam} isNamed={exam.subject.key !== subject?.key} />
  {:else}
    <p class="hint">
      A test coming up? Give its date, and Offhand paces the cards so that you know them on the day.
    </p>
  {/each}
  {#if ownDay !== undefined}
    <div>
      <button type="button" class="quiet" onclick={() => save(null)}>Remove the date</button>
    </div>
  {/if}
  {#if problem}<Alert>{problem}</Alert>{/if}
</section>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 12rem), 1fr));
    gap: var(--space-3);
  }
</style>
