import type { Clock } from '../../../base/clock';
import type { LinearProgram } from './linear-program';

/** Mehrotra's predictor-corrector method for: maximise objective · x, with G x + slack = limit and slack ≥ 0. */
export class InteriorPoint {
  readonly x: Float64Array;
  /** For each row, its multiplier. */
  readonly dual: Float64Array;
  private readonly slack: Float64Array;
  private readonly scale: Float64Array;
  private readonly excess: Float64Array;
  private readonly aim: Float64Array;
  private readonly xStep: Float64Array;
  private readonly dualStep: Float64Array;
  private readonly slackStep: Float64Array;
  private primalLength = 0;
  private dualLength = 0;

  /** The objective's entries should be near 1. */
  constructor(
    private readonly program: LinearProgram,
    private readonly objective: Float64Array,
    budgetDual: number,
  ) {
    const byRow = (): Float64Array => new Float64Array(program.rowCount);
    this.x = new Float64Array(objective.length);
    this.xStep = new Float64Array(objective.length);
    this.dual = byRow().fill(0.3);
    this.dual[program.rowCount - 1] = budgetDual;
    this.slack = this.dual.map((dual) => 0.1 / dual);
    this.scale = byRow();
    this.excess = byRow();
    this.aim = byRow();
    this.dualStep = byRow();
    this.slackStep = byRow();
  }

  /** Takes one step, and returns the duality gap that is left. */
  step(clock: Clock): number {
    const { program, x, dual, slack, scale, excess, aim, xStep, dualStep, slackStep } = this;
    const { rowCount, limit } = program;
    program.apply(x, excess);
    let gap = 0;
    for (let row = 0; row < rowCount; row++) {
      excess[row] += slack[row] - limit[row];
      scale[row] = dual[row] / slack[row];
      gap += dual[row] * slack[row];
    }
    program.factor(scale, clock);

    aim.fill(0);
    this.findDirection();
    let predicted = 0;
    for (let row = 0; row < rowCount; row++) {
      predicted +=
        (dual[row] + this.dualLength * dualStep[row]) * (slack[row] + this.primalLength * slackStep[row]);
    }
    const centre = ((predicted / gap) ** 3 * gap) / rowCount;
    for (let row = 0; row < rowCount; row++)
      aim[row] = (centre - dualStep[row] * slackStep[row]) / slack[row];
    this.findDirection();

    const primalLength = 0.995 * this.primalLength;
    const dualLength = 0.995 * this.dualLength;
    for (let node = 0; node < x.length; node++) x[node] += primalLength * xStep[node];
    gap = 0;
    for (let row = 0; row < rowCount; row++) {
      slack[row] += primalLength * slackStep[row];
      dual[row] += dualLength * dualStep[row];
      gap += dual[row] * slack[row];
    }
    return gap;
  }

  /** The Newton step towards dual = aim, and how far it can go before a slack or a multiplier reaches 0. */
  private findDirection(): void {
    const { program, dual, slack, scale, excess, aim, xStep, dualStep, slackStep } = this;
    for (let row = 0; row < program.rowCount; row++) dualStep[row] = -aim[row] - scale[row] * excess[row];
    xStep.set(this.objective);
    program.addTransposed(dualStep, xStep);
    program.solve(xStep);
    program.apply(xStep, slackStep);
    let primalLength = 1;
    let dualLength = 1;
    for (let row = 0; row < program.rowCount; row++) {
      const slackChange = (slackStep[row] = -excess[row] - slackStep[row]);
      const dualChange = (dualStep[row] = aim[row] - dual[row] - scale[row] * slackChange);
      if (slack[row] + primalLength * slackChange < 0) primalLength = -slack[row] / slackChange;
      if (dual[row] + dualLength * dualChange < 0) dualLength = -dual[row] / dualChange;
    }
    this.primalLength = primalLength;
    this.dualLength = dualLength;
  }
}
