<script lang="ts">
  import type { ReportText } from '../../src-core/model/study';
  import { getWorkspace } from '../state/workspace';

  const { project } = getWorkspace();
  const { report } = project.study;

  function change(part: ReportText): void {
    project.change((study) => {
      const given = Object.entries({ ...study.report, ...part }).filter(([, value]) => value);
      return { report: given.length > 0 ? Object.fromEntries(given) : undefined };
    }, 'report');
  }
</script>

<div class="fields">
  <input
    aria-label="Title"
    placeholder="Title (optional)"
    maxlength="150"
    value={report?.title ?? ''}
    oninput={({ currentTarget }) => change({ title: currentTarget.value })}
  />
  <input
    aria-label="Author"
    placeholder="Author"
    maxlength="150"
    value={report?.author ?? ''}
    oninput={({ currentTarget }) => change({ author: currentTarget.value })}
  />
  <textarea
    aria-label="Your paragraph"
    placeholder="A paragraph of your own, for the first page. A long one opens the second."
    rows="2"
    value={report?.note ?? ''}
    oninput={({ currentTarget }) => change({ note: currentTarget.value })}></textarea>
  <label class="row">
    <input
      type="checkbox"
      checked={report?.appendices ?? false}
      onchange={({ currentTarget }) => change({ appendices: currentTarget.checked })}
    />
    <span>Add appendices <span class="hint">with the long lists, and the network with every name</span></span>
  </label>
</div>

<style>
  .fields {
    display: grid;
    grid-template-columns: 3fr 2fr;
    gap: 8px;
  }
  textarea,
  label {
    grid-column: 1 / -1;
  }
  textarea {
    padding-block: 3px;
  }
</style>
