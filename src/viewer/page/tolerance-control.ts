// The slider and the field that set the tolerance.

/** The slider runs over these powers of ten of the cloud's radius. Its first notch is 0. */
const [LEAST, MOST] = [-16, -1];

/** A logarithmic slider and a text field that show one value. */
export class ToleranceControl {
  private readonly slider: HTMLInputElement;
  private readonly field: HTMLInputElement;
  private radius = 1;

  constructor(slider: HTMLInputElement, field: HTMLInputElement, onChange: (tolerance: number) => void) {
    this.slider = Object.assign(slider, { min: LEAST, max: MOST, step: 0.1 });
    this.field = field;
    slider.addEventListener('input', () => {
      const power = slider.valueAsNumber;
      const tolerance = power === LEAST ? 0 : Number((this.radius * 10 ** power).toPrecision(2));
      this.write(tolerance);
      onChange(tolerance);
    });
    field.addEventListener('change', () => {
      const tolerance = Number(field.value.replace(',', '.'));
      field.setCustomValidity(
        Number.isFinite(tolerance) && tolerance >= 0 ? '' : 'Give a distance of 0 or more, such as 1e-5.',
      );
      if (!field.reportValidity()) return;
      this.set(tolerance, this.radius);
      onChange(tolerance);
    });
  }

  set(tolerance: number, radius: number): void {
    this.radius = radius;
    this.slider.valueAsNumber = Math.max(LEAST, Math.min(MOST, Math.log10(tolerance / radius)));
    this.write(tolerance);
  }

  setEnabled(isEnabled: boolean): void {
    this.slider.disabled = this.field.disabled = !isEnabled;
  }

  private write(tolerance: number): void {
    this.field.value = tolerance > 0 && tolerance < 0.001 ? tolerance.toExponential() : String(tolerance);
    this.field.setCustomValidity('');
    this.slider.ariaValueText = this.field.value;
  }
}
