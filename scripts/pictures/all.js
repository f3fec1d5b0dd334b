// Draws every SVG picture of the docs but speed.svg, which the benchmark draws.
import './concepts.js';
import './editable.js';
import './gallery.js';
import './guides/cad.js';
import './guides/collider.js';
import './guides/fuzz.js';
import './guides/map.js';
import './guides/mesh.js';
import './guides/phases.js';
import './guides/terrain.js';
import './meshing.js';
import './nearest.js';
import './outlines.js';
import './periodic.js';
import './solids.js';
import './sphere.js';
import './voronoi.js';
