// The slider and the field that set a view's number.
import type { Parameter } from '../views/view.js';
import { byId } from './elements.js';

/** A slider and a text field that show one value. */
export class ParameterControl {
  private readonly slider = byId<HTMLInputElement>('slider');
  private readonly field = byId<HTMLInputElement>('value');
  private parameter: Parameter | undefined;

  constructor(onChange: (value: number) => void) {
    const { slider, field } = this;
    slider.addEventListener('input', () => {
      if (!this.parameter) return;
      const value = valueAt(this.parameter, slider.valueAsNumber);
      this.write(value);
      onChange(value);
    });
    field.addEventListener('change', () => {
      if (!this.parameter) return;
      const value = Number(field.value.replace(',', '.'));
      field.setCustomValidity(objectionTo(value, this.parameter));
      if (!field.reportValidity()) return;
      this.set({ ...this.parameter, value });
      onChange(value);
    });
  }

  set(parameter: Parameter | undefined): void {
    this.parameter = parameter;
    byId('parameter').hidden = !parameter;
    if (!parameter) return;
    const { label, value, track, unit } = parameter;
    const [min, max] = track;
    byId('label').textContent = label;
    Object.assign(this.slider, { min, max, step: unit ? (max - min) / 150 : 1, ariaLabel: label });
    // Several notches can give one value, and the slider must be able to pass through them.
    const position = this.slider.valueAsNumber;
    if (valueAt(parameter, position) !== value) {
      this.slider.valueAsNumber = Math.max(min, Math.min(max, unit ? Math.log10(value / unit) : value));
    }
    this.write(value);
  }

  private write(value: number): void {
    const rounded = Number(value.toPrecision(6));
    this.field.value = rounded > 0 && rounded < 0.001 ? rounded.toExponential() : String(rounded);
    this.field.setCustomValidity('');
    this.slider.ariaValueText = this.field.value;
  }
}

function valueAt({ unit, track, startsAtZero, isWhole }: Parameter, position: number): number {
  if (!unit) return position;
  if (startsAtZero && position === track[0]) return 0;
  const value = unit * 10 ** position;
  return isWhole ? Math.round(value) : Number(value.toPrecision(2));
}

/** Empty for a value that will do. */
function objectionTo(value: number, { range: [least, most], isWhole }: Parameter): string {
  if ((isWhole ? Number.isInteger(value) : Number.isFinite(value)) && value >= least && value <= most) return '';
  return `Give a ${isWhole ? 'whole ' : ''}number from ${least} ${most < Infinity ? `to ${most}` : 'up'}.`;
}
