// The only module that knows three.js. It draws voxels as the engine shades them, fast enough to turn by hand.
import type { Voxels } from "@fractaloom/core";
import {
  Box3,
  BoxGeometry,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  Mesh,
  OrthographicCamera,
  Scene,
  ShaderMaterial,
  Vector3,
  WebGLRenderer,
} from "three";

/** How far a cube reaches from its middle, sideways and in any direction, rounded up. */
const HALF_FACE_DIAGONAL = 0.8;
const HALF_CUBE_DIAGONAL = 0.9;
/** The share of the stage that the figure may take. */
const FILL = 0.96;

const vertexShader = `
attribute vec3 cell;
attribute vec3 tint;
varying vec3 shade;
varying vec2 across;
void main() {
  float light = 0.5 + 0.5 * dot(normalMatrix * normal, vec3(-0.4, 0.75, 0.52));
  shade = mix(vec3(0.06, 0.05, 0.1), tint, 0.12 + 0.88 * light);
  across = uv;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(cell + position, 1.0);
}`;

const fragmentShader = `
varying vec3 shade;
varying vec2 across;
void main() {
  vec2 inset = (0.5 - abs(across - 0.5)) / fwidth(across);
  float rim = (1.0 - smoothstep(0.3, 1.2, min(inset.x, inset.y))) * (1.0 - smoothstep(0.1, 0.3, fwidth(across.x)));
  gl_FragColor = vec4(shade * (1.0 - 0.3 * rim), 1.0);
}`;

export interface Orbit {
  setVoxels(voxels: Voxels): void;
  /** Angles are in degrees, and sizes in device pixels. */
  draw(azimuth: number, elevation: number, zoom: number, width: number, height: number): void;
}

export function createOrbit(canvas: HTMLCanvasElement, context: WebGL2RenderingContext): Orbit {
  const renderer = new WebGLRenderer({ canvas, context, alpha: true });
  const mesh = new Mesh(new InstancedBufferGeometry(), new ShaderMaterial({ vertexShader, fragmentShader }));
  mesh.frustumCulled = false;
  const scene = new Scene().add(mesh);
  const camera = new OrthographicCamera();
  const middle = new Vector3();
  // From the middle: the figure fits a ball of this radius, and an upright cylinder of this girth and tallness.
  let radius = 1;
  let girth = 1;
  let tallness = 1;

  return {
    setVoxels({ data, colours }) {
      const count = data.length / 4;
      const cells = new Float32Array(3 * count);
      const tints = new Uint8Array(3 * count);
      for (let at = 0; at < count; at++) {
        for (let axis = 0; axis < 3; axis++) {
          cells[3 * at + axis] = data[4 * at + axis];
          tints[3 * at + axis] = colours[data[4 * at + 3]][axis];
        }
      }
      const box = new Box3().setFromArray(cells);
      box.getCenter(middle);
      // The figure fits a cylinder about the upright axis, so it keeps its size while it turns.
      radius = 1;
      girth = 1;
      tallness = (box.max.z - box.min.z) / 2 + 0.5;
      for (let at = 0; at < cells.length; at += 3) {
        const squared = (cells[at] - middle.x) ** 2 + (cells[at + 1] - middle.y) ** 2;
        girth = Math.max(girth, Math.sqrt(squared) + HALF_FACE_DIAGONAL);
        radius = Math.max(radius, Math.sqrt(squared + (cells[at + 2] - middle.z) ** 2) + HALF_CUBE_DIAGONAL);
      }
      mesh.geometry.dispose();
      const cube = new BoxGeometry();
      mesh.geometry = Object.assign(new InstancedBufferGeometry(), { index: cube.index, instanceCount: count });
      for (const [name, attribute] of Object.entries(cube.attributes)) mesh.geometry.setAttribute(name, attribute);
      mesh.geometry.setAttribute("cell", new InstancedBufferAttribute(cells, 3));
      mesh.geometry.setAttribute("tint", new InstancedBufferAttribute(tints, 3, true));
    },

    draw(azimuth, elevation, zoom, width, height) {
      const turn = (azimuth * Math.PI) / 180;
      const tilt = (elevation * Math.PI) / 180;
      const upright = Math.min(radius, Math.hypot(girth, tallness));
      const perPixel = Math.max(girth / width, upright / height) / (FILL * zoom);
      const right = width * perPixel;
      const top = height * perPixel;
      Object.assign(camera, { left: -right, right, top, bottom: -top, near: -radius, far: radius });
      camera.position.copy(middle);
      camera.rotation.set(Math.PI / 2 - tilt, 0, turn, "ZYX");
      camera.updateProjectionMatrix();
      if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
      renderer.render(scene, camera);
    },
  };
}
