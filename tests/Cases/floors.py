"""Writes floors.json: three whole floors as shells and beams in OpenSees, apart from the product.

    micromamba create -p ENV -c conda-forge opensees && ENV/bin/python tests/Cases/floors.py

Each floor is one storey of 3 m on fixed feet, in C30, under 7 kN/m². The slab is ASDShellQ4 at 0.1 m. Beams are elastic bars in
the slab's mid-plane, and a column with no beam holds the slab over its own section. In the cases named "-hung", the beams hang under
the slab on rigid offsets, and so work with it as T or L sections.
"""
import json
import pathlib

import opensees as ops

STEP, HEIGHT, LOAD, MODULUS, POISSON, BAND = 0.1, 3.0, 7.0, 26_838_400.0, 0.2, 1.2
SHEAR_MODULUS = MODULUS / (2 * (1 + POISSON))
SHED_TORSION = 0.01
CRACKED = {"columns": 0.8, "beams": 0.4, "slabs": 0.3, "beamTorsion": 0.15}
GROSS = {"columns": 1, "beams": 1, "slabs": 1, "beamTorsion": 0.15}


def spans(xs, ys, width, depth):
    along_x = [[a, y, b, y, width, depth] for y in ys for a, b in zip(xs, xs[1:])]
    return along_x + [[x, a, x, b, width, depth] for x in xs for a, b in zip(ys, ys[1:])]


def bays(xs, ys):
    return [[a, c, b, d] for a, b in zip(xs, xs[1:]) for c, d in zip(ys, ys[1:])]


# Beams are [x0, y0, x1, y1, width, depth]. Faces are [x, y, axis of the bars, sense from the support into the slab].
FLOORS = {
    "beams-and-balcony": {
        "stiffness": CRACKED, "thickness": 0.14, "column": 0.3, "columns": [[x, y] for x in (0, 5, 11, 15) for y in (0, 5, 9)],
        "beams": spans([0, 5, 11, 15], [0, 5, 9], 0.2, 0.5), "panels": bays([0, 5, 11, 15], [0, 5, 9]), "balconies": [[0, -1.5, 15, 0]],
        "checkedBeams": [0, 1, 3, 4, 7, 11, 13], "checkedPanels": [0, 2, 3, 5],
        "faces": [[5.1, 2.5, 0, 1], [10.9, 2.5, 0, -1], [8, 4.9, 1, -1], [8, -0.1, 1, -1]],
    },
    "secondary-beams": {
        "stiffness": GROSS, "thickness": 0.12, "column": 0.4, "columns": [[x, y] for x in (0, 8, 16) for y in (0, 7)],
        "beams": spans([0, 8, 16], [0, 7], 0.2, 0.7) + [[x, 0, x, 7, 0.2, 0.5] for x in (4, 12)],
        "panels": bays([0, 4, 8, 12], [0, 7]) + [[12, 0, 16, 4.5]], "balconies": [],
        "checkedBeams": [0, 1, 3, 5, 7, 8], "checkedPanels": [0, 1, 2], "faces": [[7.9, 3.5, 0, -1], [8.1, 3.5, 0, 1]],
    },
    "flat-slab-with-edge-beams": {
        "stiffness": CRACKED, "thickness": 0.22, "column": 0.4, "columns": [[x, y] for x in (0, 6, 12, 17) for y in (0, 6, 11)],
        "beams": [b for b in spans([0, 6, 12, 17], [0, 6, 11], 0.2, 0.7) if b[1] == b[3] != 6 or b[0] == b[2] in (0, 17)],
        "panels": bays([0, 6, 12, 17], [0, 6, 11]), "balconies": [],
        "checkedBeams": [0, 1, 4, 6, 8], "checkedPanels": [0, 1, 2, 4], "faces": [[6.2, 6, 0, 1], [6, 5.8, 1, -1], [11.8, 6, 0, -1]],
    },
}


def steps(value):
    return round(value / STEP)


def cells_of(box):
    return [(i, j) for i in range(steps(box[0]), steps(box[2])) for j in range(steps(box[1]), steps(box[3]))]


def torsion_constant(a, b):
    short, long = sorted((a, b))
    return long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))


class Floor:
    def __init__(self, data, offset):
        self.data, self.offset, self.nodes, self.count = data, offset, {}, 0
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.geomTransf("Linear", 1, 0, 0, 1)
        ops.geomTransf("Linear", 2, 1, 0, 0)
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        self.shells = self.add_slab()
        self.bars = [self.add_beam(*beam) for beam in data["beams"]]
        for x, y in data["columns"]:
            self.add_column(x, y)
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("UmfPack")
        ops.algorithm("Linear")
        ops.integrator("LoadControl", 1)
        ops.analysis("Static")
        assert ops.analyze(1) == 0

    def tag(self):
        self.count += 1
        return self.count

    def node(self, i, j, z=HEIGHT):
        if (i, j, z) not in self.nodes:
            self.nodes[i, j, z] = self.tag()
            ops.node(self.count, i * STEP, j * STEP, z)
        return self.nodes[i, j, z]

    def add_slab(self):
        ops.section("ElasticMembranePlateSection", 1, MODULUS, POISSON, self.data["thickness"], 0.0, float(self.data["stiffness"]["slabs"]))
        shells = {}
        for i, j in (cell for box in self.data["panels"] + self.data["balconies"] for cell in cells_of(box)):
            corners = [self.node(i, j), self.node(i + 1, j), self.node(i + 1, j + 1), self.node(i, j + 1)]
            shells[i, j] = self.tag()
            ops.element("ASDShellQ4", shells[i, j], *corners, 1)
            for corner in corners:
                ops.load(corner, 0.0, 0.0, -LOAD * STEP**2 / 4, 0.0, 0.0, 0.0)
        return shells

    def drop(self, depth):
        return (depth - self.data["thickness"]) / 2 if self.offset else 0

    def add_beam(self, x0, y0, x1, y1, width, depth):
        factors, count = self.data["stiffness"], steps(x1 - x0 + y1 - y0)
        places = [(steps(x0) + k * (x1 > x0), steps(y0) + k * (y1 > y0)) for k in range(count + 1)]
        transformation = self.tag() + 2
        ops.geomTransf("Linear", transformation, 0, 0, 1, "-jntOffset", *[0.0, 0.0, -self.drop(depth)] * 2)
        bars = []
        for start, end in zip(places, places[1:]):
            ends = self.node(*start), self.node(*end)
            bars.append(self.tag())
            ops.element("elasticBeamColumn", bars[-1], *ends, width * depth * (factors["beams"] if self.offset else 1), MODULUS, SHEAR_MODULUS,
                        (SHED_TORSION if self.offset else factors["beamTorsion"] * factors["slabs"]) * torsion_constant(width, depth),
                        factors["beams"] * width * depth**3 / 12, factors["beams"] * depth * width**3 / 12, transformation)
        return bars

    def add_column(self, x, y):
        side, i, j = self.data["column"], steps(x), steps(y)
        inertia, ends = self.data["stiffness"]["columns"] * side**4 / 12, (self.node(i, j, 0.0), self.node(i, j))
        ops.fix(ends[0], 1, 1, 1, 1, 1, 1)
        ops.element("elasticBeamColumn", self.tag(), *ends, side**2, MODULUS, SHEAR_MODULUS, torsion_constant(side, side), inertia, inertia, 2)
        if not any([x, y] in (beam[:2], beam[2:4]) for beam in self.data["beams"]):
            half = range(-steps(side / 2), steps(side / 2) + 1)
            for a, b in ((a, b) for a in half for b in half if a or b):
                ops.rigidLink("beam", ends[1], self.node(i + a, j + b))

    def moments(self, cell):
        """mx, my and mxy at the centre, with sagging positive."""
        at_points = ops.eleResponse(self.shells[cell], "stresses")
        return [-sum(at_points[3 + k::8]) / 4 for k in range(3)]

    def beam_moments(self, index):
        """At the middle of each bar, about the slab's mid-plane, with sagging positive."""
        forces = [ops.eleResponse(bar, "localForce") for bar in self.bars[index]]
        return [(f[4] - f[10]) / 2 + f[6] * self.drop(self.data["beams"][index][5]) for f in forces]

    def beam_sagging(self, index):
        """At the ends of the bars, where another beam's load makes a peak."""
        forces = [ops.eleResponse(bar, "localForce") for bar in self.bars[index]]
        return max(max(f[4], -f[10]) + f[6] * self.drop(self.data["beams"][index][5]) for f in forces)

    def beam_hogging(self, index):
        along, face = self.beam_moments(index), self.data["column"] / 2 / STEP - 0.5
        at = int(face + 1e-9)
        return max(-(end[at] + (face - at) * (end[at + 1] - end[at])) for end in (along, along[::-1]))

    def panel_sagging(self, index):
        """The greatest of Wood and Armer's design moments for the bottom steel, half a metre clear of the panel's edges."""
        x0, y0, x1, y1 = self.data["panels"][index]
        found = (self.moments(cell) for cell in cells_of([x0 + 0.5, y0 + 0.5, x1 - 0.5, y1 - 0.5]))
        return max(max(mx, my) + (abs(mxy) if min(mx, my) > -abs(mxy) else mxy**2 / -min(mx, my)) for mx, my, mxy in found)

    def face_hogging(self, x, y, axis, sense):
        """Extrapolated to the face from the two cells beside it; at a column, the mean over a band."""
        is_column = any(abs(x - a) + abs(y - b) < self.data["column"] for a, b in self.data["columns"])
        across = range(-steps(BAND / 2), steps(BAND / 2)) if is_column else (-1, 0)

        def row(k):
            along = k if sense > 0 else -1 - k
            cells = [(steps(x) + (side if axis else along), steps(y) + (along if axis else side)) for side in across]
            return sum(self.moments(cell)[axis] for cell in cells) / len(cells)

        return -(1.5 * row(0) - 0.5 * row(1))


def case(name, data, offset):
    floor, rounded = Floor(data, offset), lambda values: [round(value, 2) for value in values]
    hogs = [i for i in data["checkedBeams"] if floor.beam_hogging(i) > 0.25 * floor.beam_sagging(i)]
    expected = {
        "beam_sagging_kNm": rounded(floor.beam_sagging(i) for i in data["checkedBeams"]),
        "beam_hogging_kNm": rounded(floor.beam_hogging(i) for i in hogs),
        "slab_sagging_kNm_m": rounded(floor.panel_sagging(i) for i in data["checkedPanels"]),
        "slab_hogging_kNm_m": rounded(floor.face_hogging(*face) for face in data["faces"]),
    }
    return {"id": name + ("-hung" if offset else ""), "source": "OpenSees 3.8.0, by floors.py", "inputs": data | {"hoggingBeams": hogs}, "expected": expected,
            "tolerance": {"rel": 0.1}}


if __name__ == "__main__":
    cases = [case(name, data, offset) for offset in (False, True) for name, data in FLOORS.items()]
    pathlib.Path(__file__).with_suffix(".json").write_text("[\n" + ",\n".join(json.dumps(one) for one in cases) + "\n]\n")
