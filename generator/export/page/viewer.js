// A turntable viewer with a section plane, for the GLB that Kulman writes: matrices, normals, one colour a primitive.
"use strict";

const VERTEX_SHADER = `#version 300 es
  uniform mat4 place, camera, lens;
  layout(location = 0) in vec3 position;
  layout(location = 1) in vec3 normal;
  out vec3 world, facing;
  void main() {
    world = (place * vec4(position, 1)).xyz;
    facing = mat3(camera * place) * normal;
    gl_Position = lens * camera * vec4(world, 1);
  }`;

// Behind the section plane one sees the inside of a solid; painted flat, it looks like the cut face.
// It is drawn a little nearer, to win over the neighbour's face that touches it.
const FRAGMENT_SHADER = `#version 300 es
  precision highp float;
  uniform vec3 colour;
  uniform float cut;
  in vec3 world, facing;
  out vec4 pixel;
  void main() {
    if (world.z > cut) discard;
    vec3 n = normalize(facing), key = normalize(vec3(-0.4, 0.7, 0.6));
    float light = 0.2 + 0.55 * max(dot(n, key), 0.0) + 0.35 * abs(n.z);
    float gleam = 0.2 * pow(max(dot(n, normalize(key + vec3(0, 0, 1))), 0.0), 40.0);
    vec3 lit = gl_FrontFacing ? colour * light + gleam : mix(colour, vec3(0.85, 0.3, 0.08), 0.55);
    pixel = vec4(pow(lit, vec3(1.0 / 2.2)), 1);
    gl_FragDepth = gl_FragCoord.z - (gl_FrontFacing ? 0.0 : 0.00002);
  }`;

function readGlb(base64) {
  const text = atob(base64), bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const jsonStart = 20, jsonEnd = jsonStart + new DataView(bytes.buffer).getUint32(12, true);
  const gltf = JSON.parse(new TextDecoder().decode(bytes.subarray(jsonStart, jsonEnd)));
  return { gltf, binary: bytes.subarray(jsonEnd + 8) };
}

function linkProgram(gl) {
  const program = gl.createProgram();
  for (const [type, source] of [[gl.VERTEX_SHADER, VERTEX_SHADER], [gl.FRAGMENT_SHADER, FRAGMENT_SHADER]]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  return name => gl.getUniformLocation(program, name);
}

function uploadMeshes(gl, gltf, binary) {
  const buffers = gltf.bufferViews.map(view => {
    const buffer = gl.createBuffer(), start = view.byteOffset ?? 0;
    gl.bindBuffer(view.target, buffer);
    gl.bufferData(view.target, binary.subarray(start, start + view.byteLength), gl.STATIC_DRAW);
    return buffer;
  });
  return gltf.meshes.map(mesh => mesh.primitives.map(primitive => {
    const { POSITION, NORMAL } = primitive.attributes, indices = gltf.accessors[primitive.indices];
    const arrays = gl.createVertexArray();
    gl.bindVertexArray(arrays);
    [POSITION, NORMAL].map(index => gltf.accessors[index]).forEach((accessor, location) => {
      gl.bindBuffer(gl.ARRAY_BUFFER, buffers[accessor.bufferView]);
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, 3, gl.FLOAT, false, 0, accessor.byteOffset ?? 0);
    });
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, buffers[indices.bufferView]);
    const colour = gltf.materials[primitive.material].pbrMetallicRoughness.baseColorFactor.slice(0, 3);
    return { arrays, indices, colour, box: gltf.accessors[POSITION] };
  }));
}

// The primitives under a node, each with its place.
function piecesOf(gltf, meshes, node, outer = new DOMMatrix()) {
  const place = outer.multiply(new DOMMatrix(node.matrix));
  return [
    ...(meshes[node.mesh] ?? []).map(primitive => ({ ...primitive, place })),
    ...(node.children ?? []).flatMap(index => piecesOf(gltf, meshes, gltf.nodes[index], place)),
  ];
}

function boundsOf(pieces) {
  const low = [Infinity, Infinity, Infinity], high = low.map(far => -far);
  for (const { box, place } of pieces) {
    for (let corner = 0; corner < 8; corner++) {
      const point = place.transformPoint(new DOMPoint(...[0, 1, 2].map(i => (corner >> i & 1 ? box.max : box.min)[i])));
      [point.x, point.y, point.z].forEach((value, i) => {
        low[i] = Math.min(low[i], value);
        high[i] = Math.max(high[i], value);
      });
    }
  }
  const radius = Math.hypot(...low.map((value, i) => high[i] - value)) / 2;
  return { low, high, radius, centre: low.map((value, i) => (value + high[i]) / 2) };
}

function paint(gl, uniform, view, cutShare) {
  const canvas = gl.canvas, { low, high, radius, centre } = view.bounds;
  const width = canvas.width = canvas.clientWidth * devicePixelRatio;
  const height = canvas.height = canvas.clientHeight * devicePixelRatio;
  const scale = view.zoom * Math.min(width, height) / radius;
  const camera = new DOMMatrix().rotate(view.tilt, 0, 0).rotate(0, view.turn, 0).translate(...centre.map(value => -value));
  const lens = new DOMMatrix().translate(view.x, view.y).scale(scale / width, scale / height, -1 / radius);
  gl.viewport(0, 0, width, height);
  gl.enable(gl.DEPTH_TEST);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.uniformMatrix4fv(uniform.camera, false, camera.toFloat32Array());
  gl.uniformMatrix4fv(uniform.lens, false, lens.toFloat32Array());
  gl.uniform1f(uniform.cut, cutShare ? high[2] - cutShare * (high[2] - low[2]) : high[2] + radius);
  for (const { arrays, indices, colour, place } of view.pieces) {
    gl.bindVertexArray(arrays);
    gl.uniformMatrix4fv(uniform.place, false, place.toFloat32Array());
    gl.uniform3fv(uniform.colour, colour);
    gl.drawElements(gl.TRIANGLES, indices.count, indices.componentType, indices.byteOffset ?? 0);
  }
}

function followPointer(canvas, view, redraw) {
  canvas.oncontextmenu = event => event.preventDefault();
  canvas.onpointerdown = event => canvas.setPointerCapture(event.pointerId);
  canvas.onpointermove = event => {
    if (event.buttons === 1 && !event.shiftKey) {
      view.turn += event.movementX / 2;
      view.tilt = Math.max(-90, Math.min(90, view.tilt + event.movementY / 2));
    } else if (event.buttons) {
      view.x += 2 * event.movementX / canvas.clientWidth;
      view.y -= 2 * event.movementY / canvas.clientHeight;
    } else return;
    redraw();
  };
  canvas.onwheel = event => {
    event.preventDefault();
    const growth = event.deltaY < 0 ? 1.15 : 1 / 1.15;
    const x = 2 * event.offsetX / canvas.clientWidth - 1, y = 1 - 2 * event.offsetY / canvas.clientHeight;
    Object.assign(view, { zoom: view.zoom * growth, x: x + (view.x - x) * growth, y: y + (view.y - y) * growth });
    redraw();
  };
}

function startViewer() {
  const [canvas, unitList, cutSlider, hint] = ["canvas", "unit", "cut", "hint"].map(name => document.getElementById(`viewer-${name}`));
  const gl = canvas.getContext("webgl2");
  if (!gl || typeof MODEL_GLB === "undefined") {
    hint.textContent = gl ? "Нет файла модели в папке preview" : "Для просмотра модели нужен браузер с WebGL 2";
    return;
  }
  const { gltf, binary } = readGlb(MODEL_GLB), locate = linkProgram(gl), meshes = uploadMeshes(gl, gltf, binary);
  const uniform = Object.fromEntries(["place", "camera", "lens", "colour", "cut"].map(name => [name, locate(name)]));
  const units = new Map(gltf.nodes.filter(node => node.children).map(node => [node.name, node]));
  const view = {};
  let frame = 0;
  const redraw = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => paint(gl, uniform, view, cutSlider.value / cutSlider.max));
  };
  unitList.append(...[...units.keys()].map(name => new Option(name)));
  unitList.onchange = () => {
    const pieces = piecesOf(gltf, meshes, units.get(unitList.value));
    Object.assign(view, { pieces, bounds: boundsOf(pieces), turn: -30, tilt: 22, zoom: 1.1, x: 0, y: 0 });
    redraw();
  };
  cutSlider.oninput = redraw;
  followPointer(canvas, view, redraw);
  unitList.onchange();
  new ResizeObserver(redraw).observe(canvas);
}

startViewer();
