<script lang="ts" module>
  import { Job } from '$lib/app/job.svelte';

  // A check goes on when the learner leaves the screen, and is still shown when they come back.
  const job = new Job();
</script>

<script lang="ts">
  import JobStatus from '$lib/ui/JobStatus.svelte';
  import { runOnce } from '$lib/workers/calls';

  const check = (): Promise<unknown> =>
    job.run((context) => runOnce('rederive', 'rebuild', undefined, context), {
      running: 'Checking…',
      done: () => 'Checked. Your counts, due dates and lists match your edits and reviews.',
      cancelled: 'Cancelled. Nothing was changed.',
      failed: 'The check did not finish, and changed nothing.',
    });
</script>

<div class="item">
  <p>
    If a count or a due date looks wrong, a check works them all out again from your edits and
    reviews. It loses nothing.
  </p>
  <button type="button" aria-disabled={job.progress !== undefined} onclick={check}>
    Check my collection
  </button>
</div>
<JobStatus {job} label="Collection check" progressLabel="Checking" />
