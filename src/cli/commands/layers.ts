// The command `layers`: the nested hulls of a file's points.
import type { Command } from 'commander';
import { layerFormats, membersOf, writeLayers, type LayerFormat } from '../../io/write/write-layers.js';
import { convexLayers } from '../../toolbox/layers/convex-layers.js';
import { addLabelOption, readSites, type SiteFlags } from '../extras.js';
import { addInputOptions, inputSummary } from '../input.js';
import { addOutputOptions, chooseOutput, deliver, type OutputFlags } from '../output.js';
import { showProgress } from '../progress.js';
import { printSummary } from '../summary.js';

const FORMATS = layerFormats();

const EXAMPLES = `
Examples:
  hullwright layers survey.csv                             count the layers
  hullwright layers survey.csv --columns x,y -o rings.svg  draw them
  hullwright layers survey.csv --to csv                    list each point with its depth; 0 is the hull`;

export function addLayersCommand(program: Command): void {
  const command = program.command('layers').description('peel the points in a file into nested convex hulls');
  addInputOptions(command);
  addOutputOptions(command, FORMATS);
  addLabelOption(command);
  command.addHelpText('after', EXAMPLES).action(runLayers);
}

function runLayers(file: string | undefined, flags: SiteFlags & OutputFlags<LayerFormat>): void {
  const destination = chooseOutput(flags, FORMATS, file);
  const input = readSites(file, flags, FORMATS, destination?.format);
  const { coordinates, dimension, extras } = input;

  showProgress('Peeling the layers');
  const layers = convexLayers(coordinates, { dimension });
  if (destination) {
    deliver(
      writeLayers(layers, { ...extras, format: destination.format, points: coordinates, dimension }),
      destination,
    );
    if (destination.path === undefined) return;
  }

  const sizes = membersOf(layers).map((members) => members.length);
  const summary = {
    ...inputSummary(input),
    points: layers.depth.length,
    dimension,
    layers: layers.count,
    outermost: sizes[0],
    innermost: sizes.at(-1),
    output: destination?.path,
    sizes,
  };
  printSummary(summary, { outermost: 'points in that layer', innermost: 'points in that layer' }, flags.json);
}
