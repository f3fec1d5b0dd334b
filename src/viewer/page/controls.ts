// The controls that follow a study: its views, its settings, its columns and its downloads.
import type { Study } from '../study.js';
import type { Settings } from '../views/view.js';
import { byId, element, fill } from './elements.js';
import { ParameterControl } from './parameter-control.js';

export interface Listener {
  onView(view: string): void;
  onSettings(change: Settings): void;
  onColumns(columns: number[]): void;
  onDownload(product: number, format: string): void;
}

const NONE = '';

export class Controls {
  private readonly parameter: ParameterControl;
  private readonly listener: Listener;

  constructor(listener: Listener) {
    this.listener = listener;
    this.parameter = new ParameterControl((value) => listener.onSettings({ value }));
    byId('switches').addEventListener('change', () => {
      const boxes = [...byId('switches').querySelectorAll('input')];
      listener.onSettings({ switches: Object.fromEntries(boxes.map(({ name, checked }) => [name, checked])) });
    });
    byId('columns').addEventListener('change', ({ target }) => this.chooseColumns(target as HTMLSelectElement));
    byId('download').addEventListener('click', () => {
      const [product, format] = byId<HTMLSelectElement>('format').value.split(' ');
      listener.onDownload(Number(product), format);
    });
  }

  /** `columns` are the chosen ones, if they are not the first. */
  show(study: Study, columns?: readonly number[]): void {
    const { views, view, switches = {}, products } = study;
    fill(byId('views'), views, () =>
      views.map(([id, title]) => element('button', { value: id, onclick: () => this.listener.onView(id) }, title)),
    );
    for (const button of byId('views').querySelectorAll('button')) button.ariaPressed = String(button.value === view);
    this.parameter.set(study.parameter);

    const names = Object.keys(switches);
    fill(byId('switches'), names, () =>
      names.map((name) => element('label', {}, element('input', { type: 'checkbox', name }), name)),
    );
    for (const box of byId('switches').querySelectorAll('input')) box.checked = switches[box.name];

    fill(byId('format'), products, () =>
      products.flatMap(({ name, formats }, at) =>
        formats.map((format) => new Option(`${name}, ${format}`, `${at} ${format}`)),
      ),
    );
    this.showColumns(study, columns);
  }

  private showColumns(
    { columnNames, dimension }: Study,
    columns: readonly number[] = [0, 1, 2].slice(0, dimension),
  ): void {
    const axes = columnNames.length > 1 ? [...'xyz'.slice(0, columnNames.length)] : [];
    fill(byId('columns'), columnNames, () =>
      axes.map((axis) => {
        const options = columnNames.map((name, at) => new Option(name, String(at)));
        if (axis !== 'x') options.push(new Option('none', NONE));
        return element('label', {}, axis, element('select', { name: axis }, ...options));
      }),
    );
    this.selects().forEach((select, axis) => {
      select.value = select.dataset.before = String(columns[axis] ?? NONE);
    });
  }

  private selects(): HTMLSelectElement[] {
    return [...byId('columns').querySelectorAll('select')];
  }

  /** An axis whose column is taken gets the one that was given up for it. */
  private chooseColumns(changed: HTMLSelectElement): void {
    const selects = this.selects();
    const other = selects.find((select) => select !== changed && select.value === changed.value);
    if (other && changed.value !== NONE) other.value = changed.dataset.before ?? NONE;
    for (const select of selects) select.dataset.before = select.value;
    this.listener.onColumns(selects.flatMap(({ value }) => (value === NONE ? [] : [Number(value)])));
  }
}
