// The page's script: it turns what the user does into questions for the worker, and shows the answers.
import type { WrittenFile } from '../../io/write/format-table.js';
import type { Start } from '../input/packing.js';
import { SAMPLES, type Sample } from '../input/samples.js';
import type { Study } from '../study.js';
import type { Settings } from '../views/view.js';
import { Controls } from './controls.js';
import { byId, element, listFigures, listNotes } from './elements.js';
import { LAYERS } from './models.js';
import { Solver } from './solver.js';
import { Stage } from './stage.js';
import type { Answer, Question } from './worker.js';

const sections = [...document.querySelectorAll('section')];
const samples = byId<HTMLSelectElement>('samples');
const checkbox = (id: string): HTMLInputElement => byId(id);

/** The last question, and the one whose study is on the screen. */
let asked: Question;
let shown: { question: Question; study: Study } | undefined;
let openedFiles = 0;

const stage = openStage();
const solver = new Solver(receive);
const controls = new Controls({
  onView: (view) => ask({ ...asked, view }),
  onSettings: changeSettings,
  // A length that suited other columns means nothing now.
  onColumns: (columns) => ask({ ...asked, columns, settings: {} }),
  onDownload: (product, format) => ask(asked, { product, format }),
});

function openStage(): Stage | undefined {
  try {
    return new Stage([...document.querySelectorAll('canvas')]);
  } catch {
    byId('no-webgl').hidden = false;
    return undefined;
  }
}

function open(file: File, view?: string, tolerance?: number, isPacked?: boolean): void {
  ask({ source: { id: openedFiles++, file, isPacked }, view, settings: { hulls: { value: tolerance } } });
}

function openSample({ name, view, text }: Sample, tolerance?: number): void {
  open(new File([text()], name), view, tolerance);
}

function changeSettings(change: Settings): void {
  const { settings, view = '' } = asked;
  ask({ ...asked, settings: { ...settings, [view]: { ...settings[view], ...change } } });
}

const isOtherScene = ({ source, columns }: Question): boolean =>
  source !== shown?.question.source || columns !== shown.question.columns;
const isOtherView = (question: Question): boolean => isOtherScene(question) || question.view !== shown?.study.view;

function ask(question: Question, download?: Question['download']): void {
  asked = { ...question, download };
  document.body.ariaBusy = 'true';
  // The controls belong to what is on the screen, and must not set what is still to come.
  byId<HTMLFieldSetElement>('settings').disabled = isOtherView(asked);
  byId('refusal').textContent = '';
  solver.ask(asked);
}

function receive(answer: Answer, question: Question, isLast: boolean): void {
  if ('study' in answer) {
    // While a slider moves, the studies that it has overtaken are shown too.
    if (isLast || !isOtherView(question)) show(answer.study, question);
    if (answer.file) save(answer.file, answer.study, question);
  } else if (isLast) byId('refusal').textContent = answer.refusal;
  if (!isLast) return;
  document.body.ariaBusy = 'false';
  if (!shown) return;
  asked = shown.question;
  byId<HTMLFieldSetElement>('settings').disabled = false;
  controls.show(shown.study, asked.columns);
}

function show(study: Study, question: Question): void {
  const [isNewScene, isNewView] = [isOtherScene(question), isOtherView(question)];
  shown = { study, question: { ...question, view: study.view } };
  sections.forEach((section, at) => {
    const pane = study.panes.at(at);
    section.hidden = !pane;
    if (!pane) return;
    section.querySelector('h2')?.replaceChildren(pane.title, ' ', element('small', {}, pane.remark));
    section.querySelector('canvas')?.setAttribute('aria-label', `${pane.title}: ${pane.remark}`);
    listFigures(section.querySelector('dl') as HTMLElement, pane.figures);
  });
  listFigures(byId('figures'), study.figures ?? []);
  listNotes(byId('notes'), study.notes ?? []);
  listNotes(byId('file-notes'), []);
  byId('part-label').hidden = !study.part || study.panes[0].drawing.look === 'opaque';
  if (isNewScene) introduce(study, question.source.file.name);
  stage?.show(study);
  if (isNewScene) stage?.resetView(checkbox('y-up').checked);
  else stage?.fit(isNewView);
}

function introduce({ total, dimension, hasEdges, isYUp }: Study, name: string): void {
  document.title = `${name} · hullwright`;
  byId('name').textContent = name;
  byId('size').textContent = `${total.toLocaleString('en')} ${total === 1 ? 'point' : 'points'} in ${dimension}-d`;
  byId('hint').textContent = `Drag to ${dimension === 3 ? 'turn' : 'move'}, scroll or pinch to zoom`;
  byId('y-up-label').hidden = dimension < 3;
  checkbox('y-up').checked = isYUp;
  checkbox('points').checked = !hasEdges;
  showLayers();
}

function showLayers(): void {
  for (const [id, layer] of Object.entries(LAYERS)) stage?.setLayer(layer, checkbox(id).checked);
}

function save({ bytes, notes }: WrittenFile, { products }: Study, { source, download }: Question): void {
  if (!download) return;
  const stem = source.file.name.replace(/(\.\w+)?(\.gz)?$/, '');
  const product = products[download.product].name.replaceAll(' ', '-');
  const href = URL.createObjectURL(new Blob([bytes.slice()]));
  element('a', { href, download: `${stem}-${product}.${download.format.replace('-ascii', '')}` }).click();
  // The browser has taken the bytes long before this.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  listNotes(byId('file-notes'), notes);
}

function acceptFiles(): void {
  const picker = byId<HTMLInputElement>('file');
  picker.addEventListener('change', () => {
    if (picker.files?.[0]) open(picker.files[0]);
    // The same file can then be chosen again after a change.
    picker.value = '';
  });
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    window.addEventListener(type, (event) => {
      event.preventDefault();
      document.body.classList.toggle('dragging', type === 'dragover');
      const files = type === 'drop' ? event.dataTransfer?.files : undefined;
      if (files?.length === 1) open(files[0]);
      else if (files) byId('refusal').textContent = 'Drop one file.';
    });
  }
}

/** The menu has the page's own file too, so that a sample does not lose it. */
function start({ name, tolerance }: Start): void {
  const choices = SAMPLES.map((sample) => ({ label: sample.label, open: () => openSample(sample, tolerance) }));
  if (name !== undefined) {
    const file = new File([byId('subject').textContent], name);
    byId('name').textContent = name;
    choices.unshift({ label: name, open: () => open(file, undefined, tolerance, true) });
  }
  samples.append(...choices.map(({ label }) => new Option(label)));
  samples.addEventListener('change', () => {
    choices[samples.selectedIndex - 1].open();
    samples.selectedIndex = 0;
  });
  choices[0].open();
}

for (const id of Object.keys(LAYERS)) byId(id).addEventListener('change', showLayers);
for (const id of ['reset', 'y-up']) {
  byId(id).addEventListener('click', () => stage?.resetView(checkbox('y-up').checked));
}
acceptFiles();
start(JSON.parse(byId('start').textContent) as Start);
