<script lang="ts">
  import { explain } from '$lib/app/failure';
  import { store } from '$lib/app/store';
  import { DAY_MS } from '$lib/collection/study-day';
  import type { Subject } from '$lib/collection/subjects';
  import { setExamDay } from '$lib/features/planning/exam-date';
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
  let date = $derived(ownDay === undefined ? '' : isoDate(ownDay));
  let problem = $state('');

  async function save(day: number | null): Promise<void> {
    problem = '';
    if (!picked) return;
    await setExamDay(store, picked, day).catch(
      (error) => (problem = `Not saved. ${explain(error)}`),
    );
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const day = Date.parse(date) / DAY_MS;
    if (day >= today && day <= today + FURTHEST_DAYS) void save(day);
    else problem = 'Choose a date from today to ten years ahead. Nothing was changed.';
  }
</script>

<section class="panel" aria-labelledby="exam-heading">
  <h2 id="exam-heading" tabindex="-1">Ready by a date</h2>
  {#each exams as exam (exam.subject.key)}
    <ExamPlan {overview} {exam} />
  {:else}
    <p>
      Give a subject an exam date. Offhand paces its new cards and brings reviews forward, so that
      you know them on the day. Afterwards the usual schedule resumes.
    </p>
  {/each}
  <form class="stack" novalidate onsubmit={submit}>
    <div class="fields">
      {#if !subject}
        <div class="field">
          <label for="exam-subject">Exam in</label>
          <select
            id="exam-subject"
            bind:value={() => picked?.key ?? '', (key) => (pickedKey = key)}
          >
            {#each subjects as { key, path } (key)}
              <option value={key}>{path.join(' › ')}</option>
            {/each}
          </select>
        </div>
      {/if}
      <label class="field">
        Exam date
        <input type="date" min={isoDate(today)} bind:value={date} />
      </label>
    </div>
    <div class="row">
      <button type="submit">Set the date</button>
      {#if ownDay !== undefined}
        <button type="button" class="quiet" onclick={() => save(null)}>Remove the date</button>
      {/if}
    </div>
  </form>
  {#if problem}<Alert>{problem}</Alert>{/if}
</section>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 12rem), 1fr));
    gap: var(--space-3);
  }
</style>
