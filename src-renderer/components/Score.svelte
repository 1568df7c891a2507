<script lang="ts">
  import { formatScore } from '../../src-core/base/words/numbers';
  import { showFullScore, showScore, showScoreOfTotal, withUnit } from '../../src-core/output/wording/scores';
  import { getWorkspace } from '../state/workspace';

  interface Props {
    score: number;
    /** All diversity, which sets the digits. */
    total: number;
    /** The whole that the score is a part of, if that is to be said. */
    of?: number;
    testid?: string;
  }

  let { score, total, of, testid }: Props = $props();
  const { project } = getWorkspace();
  const { unit } = $derived(project);
  let isFull = $state(false);
  const brief = $derived(
    of === undefined ? showScore(score, { total, unit }) : showScoreOfTotal(score, of, unit),
  );
  const after = $derived(of === undefined ? withUnit('', unit) : ` of ${showFullScore(of, unit)}`);
</script>

<button
  aria-pressed={isFull}
  title={isFull ? 'Click for fewer digits' : `${showFullScore(score, unit)}. Click for all digits`}
  onclick={() => (isFull = !isFull)}
>
  <span hidden={isFull}>{brief}</span>
  <span hidden={!isFull}><span data-testid={testid}>{formatScore(score)}</span>{after}</span>
</button>

<style>
  button {
    font-variant-numeric: tabular-nums;
    user-select: text;
  }
  button:hover {
    text-decoration: underline dotted;
    text-underline-offset: 3px;
  }
</style>
